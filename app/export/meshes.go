package export

import (
	"context"
	"errors"
	"image/color"
	"io"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/format"
	"zonoscope/poly/parts"
	"zonoscope/poly/view"
)

func meshWriter(write func(context.Context, io.Writer, *poly.Mesh, format.WriteOptions) error) func(context.Context, io.Writer, job) error {
	return func(ctx context.Context, w io.Writer, j job) error { return write(ctx, w, j.mesh, j.options) }
}

func needsEdges(m *model.Model) error {
	if m.Mesh.NumFaces() == 0 && len(m.Mesh.Wires) == 0 {
		return errors.New("an .xyz file takes its size from the edges, and the model has none")
	}
	return nil
}

// globe is about the model's own centre, whatever mesh shows it.
func (e Export) globe() format.Globe {
	const mostShift = 0.01 // of the radius: a sphere about another point has other radii
	center := e.Model.GlobeCenter()
	sphere, err := parts.FitSphere(e.Model.Mesh)
	round := err == nil && poly.Length(r3.Sub(sphere.Center, center)) < mostShift*sphere.Radius
	return format.Globe{UV: e.UV, Smooth: e.Smooth, Center: center, Round: round}
}

// showsFrame reports whether the file gets balls and struts in place of the faces.
func (e Export) showsFrame() bool {
	return e.AsShown && e.Holds(Surfaces) && e.Scene.Look.Style != view.Solid
}

// showsRibbons reports whether the file gets ribbons as faces of their own.
func (e Export) showsRibbons() bool {
	return e.AsShown && e.Holds(Surfaces) && e.Holds(Colors) && !e.showsFrame() && e.hasRibbons()
}

func (e Export) hasRibbons() bool {
	return e.Model.Around == nil && e.Model.Picture(e.Scene, e.Backdrop).NumLit() > 0
}

// hasTint reports whether the picture marks any landmarks.
func (e Export) hasTint() bool {
	tinted := e.Model.Picture(e.Scene, e.Backdrop).Paint
	e.Scene.Look.Landmarks = false
	return tinted != e.Model.Picture(e.Scene, e.Backdrop).Paint && (tinted.Faces != nil || e.showsFrame())
}

// ribbonsNeedAsShown reports whether the picture has ribbons that the file would get as shown, and only so.
func (e Export) ribbonsNeedAsShown() bool {
	return e.Holds(Surfaces) && e.Holds(Colors) && e.hasRibbons()
}

// AsShownIsIdle reports whether AsShown is set, but the mesh is the same without it.
func (e Export) AsShownIsIdle() bool {
	return e.AsShown && e.Holds(Surfaces) && !e.showsFrame() && !e.ribbonsNeedAsShown()
}

// chooseMesh gives the job the mesh that it writes, with its colours and lines.
func (j *job) chooseMesh(ctx context.Context) (err error) {
	j.Backdrop = model.Transparent // so that no background changes the ink
	switch {
	case j.showsFrame():
		j.mesh, err = j.Model.Picture(j.Scene, j.Backdrop).FrameMesh(ctx)
		// An edge is from centre to centre in any case.
		if err == nil && j.HasRealSize() && j.Scene.Size.By != scene.Edge {
			j.notify(j.extentNotices(j.mesh)...)
		}
		return err
	case j.showsRibbons():
		p := j.Model.Picture(j.Scene, j.Backdrop)
		if j.Format == ThreeMF {
			p = j.inlaid(p)
		}
		j.mesh, err = p.RibbonMesh(ctx)
	case j.Holds(Colors):
		j.options.Colors = j.Model.FaceColors(j.Scene, j.Format.kind().alwaysColored)
	}
	if j.Holds(Edges) {
		j.options.Lines = linesOf(j.Model.Picture(j.Scene, j.Backdrop))
	}
	if m := j.Model.Mesh; j.Format == ThreeMF && m.NumFaces() > 0 && !m.Closed() {
		j.notify("The model is not closed, so a slicer finds nothing solid to print. Frame gives it a thickness, and so do balls and struts as shown.")
	}
	return err
}

// inlaid returns a picture as a printer wants it, for which each colour is a filament.
func (j *job) inlaid(p view.Picture) view.Picture {
	if p.Tint > 0 {
		j.notify("The .3mf file cannot hold the tint beside the ribbons, which would take a second filament for each zone.")
	}
	p.Inlay, p.Tint = true, 0
	return p
}

// linesOf returns a picture's edges. A viewer draws every line one pixel wide, so
// where the picture would thin them, as on a dense mesh, they are faint instead.
func linesOf(p view.Picture) format.Lines {
	const side = 1000 // pixels, about those of a viewer in a web page
	p.Camera = view.NewCamera()
	ink := p.Ink
	ink.A = uint8(255 * min(p.Widths(p.Lens(side, side)).Edge, 1))
	return format.Lines{Mesh: p.Shape.Mesh, Color: func(e poly.Edge) color.NRGBA {
		switch own := p.EdgeStroke(e).Color; {
		case e.Face < 0 && p.IsLit(e.Zone):
			return p.Zones[e.Zone]
		case own.A > 0:
			return own
		case e.Face < 0:
			return p.Ink
		}
		return ink
	}}
}
