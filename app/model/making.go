package model

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/scene"
	"zonoscope/poly/drawing"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
	"zonoscope/poly/unfold"
	"zonoscope/poly/view"
)

// thinnestWall is two lines of a usual 0.4 mm nozzle, in millimetres.
const thinnestWall = 0.8

// WallNotices warns of a frame that is too thin to print, where one of the model's units is so many millimetres.
func (m *Model) WallNotices(millimetres float64) []string {
	const rounding = 1e-9 // of the wall, so that one made just thick enough passes
	wall := m.Wall * millimetres
	if m.Wall == 0 || wall >= thinnestWall*(1-rounding) {
		return nil
	}
	return []string{fmt.Sprintf("The frame's thinnest wall is %.3g mm at this size, and most printers need %g mm. "+
		"Make the model larger, or the frame wider and thicker.", wall, thinnestWall)}
}

// DrawNet draws a paper model at a scale, in the scene's unit, or at a handy size if that is 0. It
// has the colours that the scene shows. A model that ends in Unfold gives the net of the solid beneath.
func (m *Model) DrawNet(ctx context.Context, s scene.Scene, scale float64, paper drawing.Paper) (*drawing.Drawing, error) {
	return m.DrawNetWith(ctx, s, scale, paper, unfold.Finish{})
}

// DrawNetWith is DrawNet with a choice of tabs and marks.
func (m *Model) DrawNetWith(ctx context.Context, s scene.Scene, scale float64, paper drawing.Paper, finish unfold.Finish) (*drawing.Drawing, error) {
	net, solid, notices, err := m.unfolded(ctx, s)
	if err != nil {
		return nil, err
	}
	o := unfold.DrawOptions{Scale: scale, Paper: paper, Paint: solid.paperPaint(s), PaintsCreased: m.Net != nil, Finish: finish}
	if s.Size.By != scene.Unsized {
		o.Scale, o.Inches = scale*s.Size.Unit.Millimetres(), s.Size.Unit == parts.Inch || s.Size.Unit == parts.Foot
	}
	d, err := net.Draw(ctx, o)
	if err != nil {
		return nil, err
	}
	d.Notices = append(notices, d.Notices...)
	return d, nil
}

// paperPaint returns what colours the faces of a dressed model on paper.
func (m *Model) paperPaint(s scene.Scene) func(face int, part []r3.Vec) []view.Patch {
	// The paper itself stands for the usual surface.
	p, paper := m.Picture(s, Transparent), scene.New("").Look.Surface.NRGBA()
	p.Camera = view.NewCamera() // so that the zoom does not change the ribbons
	widths := p.Widths(p.Lens(1600, 1600))
	return func(face int, part []r3.Vec) (patches []view.Patch) {
		if ground := p.FaceColor(face); ground != paper {
			patches = append(patches, view.Patch{Outline: part, Color: ground})
		}
		return append(patches, p.PatchesWithin(face, part, widths)...)
	}
}

// unfolded returns the net to print, the dressed model of its solid, and what was assumed.
func (m *Model) unfolded(ctx context.Context, s scene.Scene) (net *unfold.Net, solid *Model, notices []string, err error) {
	solid, net = new(*m), m.Net
	builder := new(Builder)
	if folded := m.Subject.Folded; folded != nil {
		// Folded up, the net has the faces, zones and belts that are shown.
		value := *m.Value
		value.Mesh, value.Subject.Unopened = folded, folded
		solid = &Model{Result: &recipe.Result{Value: &value, Steps: m.Steps}, Recipe: m.Recipe, Root: m.Root, source: m.source, Zones: m.Zones, Arrows: m.Arrows, Rank: m.Rank}
		if m.belts != nil {
			err = builder.findBelts(ctx, solid)
		}
	} else if m.Subject.Form == recipe.Finishes && m.Wall == 0 {
		notices = append(notices, "Other steps follow Unfold, so its cuts count as open edges and get no tabs. Put Unfold last.")
	}
	if err == nil && solid.Shape == nil {
		err = builder.Dress(ctx, solid, s.Look)
	}
	if m.Shape != nil && !slices.Equal(m.Legend.Classes, solid.Legend.Classes) {
		notices = append(notices, "The net has the colours of the folded solid, which differ from those of its unfolded faces on the screen.")
	}
	if err != nil || net != nil {
		return net, solid, notices, err
	}
	net, err = unfold.Find(ctx, solid.Mesh)
	if err == nil && net.Creased > 0 {
		notices = append(notices, net.CreaseNotice())
	}
	return net, solid, notices, err
}
