package export

import (
	"context"
	"errors"
	"fmt"
	"image"
	"image/color"
	"io"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/app/internal/quickpng"
	"zonoscope/app/model"
	"zonoscope/poly/drawing"
)

func needsSubdivision(m *model.Model) error {
	if m.Masters() == nil {
		return errors.New("the model is not subdivided, so it has no master polygon; GC[…] gives it one")
	}
	return nil
}

// drawMaster puts the master polygons side by side on one page.
func drawMaster(_ context.Context, j job) (*drawing.Drawing, error) {
	const side, pen, margin = 150, 0.25, 5 // millimetres
	// Vectors can be enlarged, so their text may be finer than print's.
	const leastText, leastTextPixels = 0.7, 7
	masters := j.Model.Masters()
	page := &drawing.Page{Size: r2.Vec{X: margin + float64(len(masters))*(side+margin), Y: side + 2*margin}}
	d := &drawing.Drawing{Title: "Master polygon", Pages: []*drawing.Page{page}}
	diagram := model.Diagram{
		Side: side, Pen: pen, LeastText: leastText, Labels: j.PointLabels,
		Grid: color.NRGBA{0xc4, 0xc8, 0xd0, 255}, Polygon: color.NRGBA{0x00, 0x72, 0xb2, 255},
		Walk: color.NRGBA{0xe6, 0x9f, 0x00, 255}, Ink: color.NRGBA{0x2a, 0x2d, 0x36, 255},
	}
	advice := ""
	if j.Format == PNG {
		diagram.LeastText = leastTextPixels * page.Size.X / float64(fitted(page.Size, j.sizeAsked()).X)
		advice = " More pixels, or an .svg or .pdf file, may have room."
	}
	for i, z := range masters {
		diagram.Operator, diagram.Box = z, model.DiagramBox(z)
		figure, tooFine := diagram.Draw()
		page.Place(figure, r2.Vec{X: margin + float64(i)*(side+margin), Y: margin}, 0)
		switch tooFine {
		case "lattice":
			d.Notices = append(d.Notices, fmt.Sprintf("The lattice of %v is too fine to draw, so the figure has only the polygon.", z))
		case "labels":
			d.Notices = append(d.Notices, fmt.Sprintf("The labels of %v are left out, as they would be too small to read.%s", z, advice))
		}
	}
	return d, nil
}

// writePixels paints a page as large as the size allows.
func (j job) writePixels(ctx context.Context, w io.Writer, page *drawing.Page) error {
	img := image.NewRGBA(image.Rectangle{Max: fitted(page.Size, j.sizeAsked())})
	if err := page.Paint(ctx, img); err != nil {
		return err
	}
	return quickpng.Encode(w, img)
}
