package export

import (
	"context"
	"image"
	"image/color"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/view"
)

// A face without a colour is the grey that most programs give it. The ink shows on it, and on either theme.
var uncolored, previewInk = color.NRGBA{204, 204, 204, 255}, color.NRGBA{0x58, 0x5e, 0x6c, 255}

func (p *Preview) showMesh() {
	j, mesh := p.job, p.job.mesh
	box := r3.Scale(j.options.Scale, mesh.Bounds().Size())
	unit := string(j.FileUnit())
	if unit == "" {
		unit = "units"
	}
	p.tell("Width × depth × height", "%s %s", lengthsText(box.X, box.Y, box.Z), unit)
	if j.Triangulate || j.Holds(Triangles) {
		p.count("Triangles", len(mesh.Corners)-2*mesh.NumFaces())
	} else {
		p.count("Faces", mesh.NumFaces())
	}
	p.count("Pieces", max(len(mesh.Pieces)-1, 1))
	p.drawMesh()
}

func (p *Preview) showAtoms() {
	p.count("Carbon atoms", len(p.job.mesh.Positions))
	p.count("Bonds", p.job.mesh.NumEdges())
	p.tell("Mean bond", "1.42 Å")
	p.drawMesh()
}

func (p *Preview) drawMesh() {
	picture := p.job.meshPicture()
	p.draw = func(ctx context.Context, _ int, room image.Point, shoot Shooter) (*image.RGBA, error) {
		figure := view.Figure{Picture: picture, Size: room}
		layout := view.NewLayout(figure, false)
		layout.Include(figure)
		return shoot(ctx, layout.Apply(figure).Picture, room)
	}
}

// lengthsText writes lengths as "80 × 76.085".
func lengthsText(lengths ...float64) string {
	var texts []string
	for _, length := range lengths {
		texts = append(texts, model.Ruler{}.Length(length))
	}
	return strings.Join(texts, " × ")
}

// meshPicture shows the whole of the job's mesh in the job's colours, and nothing else of the look.
func (j job) meshPicture() view.Picture {
	p := view.Picture{Zones: make([]color.NRGBA, len(j.Model.Zones)), Setting: view.Setting{
		Shape: j.Model.Shape, Camera: j.Scene.Camera, Style: view.Solid, Surface: uncolored, Ink: previewInk, EdgeWidth: 1,
	}}
	p.Camera.Radius = 0
	if j.options.Colors != nil {
		p.Paint = &view.Paint{Faces: j.options.Colors}
	} else if j.Holds(Colors) {
		p.Paint = &view.Paint{Faces: j.mesh.Colors}
	}
	if lines := j.options.Lines; lines.Mesh != nil {
		p.Layers = linesLayers(p, lines.Color)
	}
	if j.mesh != j.Model.Mesh {
		p.Shape = view.NewShape(j.mesh)
	}
	// The edges of ribbons and of balls would hide their colours.
	if j.showsFrame() || j.showsRibbons() {
		p.EdgeWidth = 0
	}
	p.Shape.Prepare()
	return p
}

// linesLayers returns the lines that a file has along a picture's edges, unless they are too dense to be seen.
func linesLayers(p view.Picture, colorOf func(poly.Edge) color.NRGBA) []*view.Layer {
	const thinnest = 0.2 // of the usual width
	widths := p.Widths(p.Lens(PictureSide, PictureSide))
	layer := &view.Layer{Width: widths.Edge / widths.Line}
	if layer.Width < thinnest {
		return nil
	}
	for _, edge := range p.Shape.Edges() {
		stroke := p.EdgeStroke(edge)
		stroke.Color = colorOf(edge)
		layer.Strokes = append(layer.Strokes, stroke)
	}
	return []*view.Layer{layer}
}
