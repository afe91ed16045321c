package export

import (
	"context"
	"fmt"
	"image"
	"io"
	"slices"

	"zonoscope/app/model"
	"zonoscope/poly/view"
)

// The pixels each way of a picture and of a GIF for which no size is asked.
const (
	PictureSide = 1600
	GIFSide     = 512
)

func (e Export) sizeAsked() image.Point {
	switch {
	case e.Size != image.Point{}:
		return e.Size
	case e.Format == GIF:
		return image.Pt(GIFSide, GIFSide)
	}
	return image.Pt(PictureSide, PictureSide)
}

// looseFigure returns the figure before it is laid out.
func (e Export) looseFigure() view.Figure {
	p := e.Model.Picture(e.Scene, e.Backdrop)
	if e.Format == GIF && p.Background.A == 0 {
		p.Shadow = false
	}
	return view.Figure{Picture: p, Size: e.sizeAsked(), Title: e.Model.Recipe, Keys: e.Model.Keys(e.Scene, e.Keys)}
}

// newLayout crops a PDF or a GIF of no given size. SVG and PNG were released with a size that they keep.
func (e Export) newLayout(f view.Figure) *view.Layout {
	return view.NewLayout(f, e.Crop || e.Size == image.Point{} && (e.Format == PDF || e.Format == GIF))
}

// Figure returns what a still picture shows, laid out. Its Size is the file's, which Crop may have made smaller.
func (e Export) Figure() view.Figure {
	f := e.looseFigure()
	layout := e.newLayout(f)
	layout.Include(f)
	return layout.Apply(f)
}

// Picture returns the picture of Figure.
func (e Export) Picture() view.Picture { return e.Figure().Picture }

func writeSVG(ctx context.Context, w io.Writer, j job) error { return j.Figure().WriteSVG(ctx, w) }

func writePDF(ctx context.Context, w io.Writer, j job) error { return j.Figure().WritePDF(ctx, w) }

func writePNG(ctx context.Context, w io.Writer, j job) (err error) {
	f, img := j.Figure(), j.Image
	switch {
	case img == nil:
		img, err = f.Draw(ctx)
	case j.Keys == (model.KeyChoice{}):
	case img.Rect.Size() != f.Size:
		err = fmt.Errorf("the image was drawn at %v pixels, but the figure has %v", img.Rect.Size(), f.Size)
	default:
		// The caller's image stays as it was.
		img = &image.RGBA{Pix: slices.Clone(img.Pix), Stride: img.Stride, Rect: img.Rect}
		err = f.DrawKeys(ctx, img)
	}
	if err != nil {
		return err
	}
	// Whoever passes on a picture of one view does not mean to pass on the other slides and their files.
	return j.builtScene().WithoutLesson().WritePNG(w, img)
}

// pictureNotices says what a picture will show otherwise than was asked.
func (e Export) pictureNotices() []string {
	notices := e.Model.KeyNotices(e.Scene, e.Keys)
	if e.Crop && e.newLayout(e.looseFigure()).IsCloseUp() {
		notices = append(notices, "The picture is not cropped: the scene's camera shows only a part of the model.")
	}
	if len(e.Model.Labels) > 0 {
		if dropped := e.Figure().DroppedLabels(); dropped > 0 {
			notices = append(notices, fmt.Sprintf("The picture has no room for %d of the labels in sight. A larger one, or another view, may have.", dropped))
		}
	}
	if e.Format != GIF {
		return notices
	}
	if e.Backdrop.ColorIn(e.Scene.Look).A == 0 {
		notices = append(notices, "A GIF has no half-transparent pixels, so its outline is hard and it has no shadow.")
	}
	return notices
}
