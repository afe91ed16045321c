package view

import (
	"cmp"
	"context"
	"image/color"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/inlay"
	"zonoscope/poly/internal/job"
)

// meshWidths returns the widths that the picture has when it shows the whole
// shape, so that a mesh does not depend on the zoom, and the length of a pixel.
func (p Picture) meshWidths() (w Widths, pixel float64) {
	const side = 1600
	p.Camera = NewCamera()
	lens := p.Lens(side, side)
	return p.Widths(lens), 1 / lens.Pixels()
}

// RibbonMesh returns the shape with its lit ribbons as faces of their own, and
// every face in its colour before any light. It is closed wherever the shape is.
// The borders of an Inlay are all in Ink, so that a print needs one filament for them.
func (p Picture) RibbonMesh(ctx context.Context) (*poly.Mesh, error) {
	m := p.Shape.Mesh
	widths, _ := p.meshWidths()
	// A ribbon that is narrower than its face cuts it in three at least.
	least := m.NumFaces()
	for f := 0; f < m.NumFaces() && widths.Ribbon < 1; f++ {
		if p.HasLitRibbon(f) {
			least += 2
		}
	}
	if err := job.CheckFaces(ctx, float64(least)); err != nil {
		return nil, err
	}
	isRibbon := map[color.NRGBA]bool{}
	for _, c := range p.Zones {
		isRibbon[c] = true
	}
	return inlay.Paint(ctx, m, func(f int) (ground color.NRGBA, patches []Patch) {
		for _, patch := range p.Patches(f, widths) {
			if !isRibbon[patch.Color] {
				patch.Color = p.Ink
			}
			patches = append(patches, patch)
		}
		return p.FaceColor(f), patches
	})
}

// A rod is a strut with its radius, or a ball if its ends are one point.
type rod struct {
	a, b   r3.Vec
	radius float64
	color  color.NRGBA
}

// FrameMesh returns a closed ball for each vertex and a closed strut for each edge,
// in their colours. They overlap and share no vertex; a slicer prints their union.
// In a Wireframe they are as thin as its lines. Pieces stay pieces unless some touch,
// and then the frame is one, in which what they share is there once.
func (p Picture) FrameMesh(ctx context.Context) (*poly.Mesh, error) {
	m := p.Shape.Mesh
	l := latheFor(len(m.Positions) + p.Shape.NumEdges())
	if err := job.CheckFaces(ctx, l.numFaces(len(m.Positions), p.Shape.NumEdges())); err != nil {
		return nil, err
	}
	pieces := p.rods()
	frame := l.meshFor(pieces)
	for i, rods := range pieces {
		for k, r := range rods {
			if k%1024 == 0 {
				if err := job.Progress(ctx, "Making struts", (float64(i)+float64(k)/float64(len(rods)))/float64(len(pieces))); err != nil {
					return nil, err
				}
			}
			l.add(frame, r)
		}
		frame.Pieces = append(frame.Pieces, int32(frame.NumFaces()))
	}
	if len(pieces) == 1 {
		frame.Pieces = nil
	} else {
		frame.Pieces = append([]int32{0}, frame.Pieces...)
	}
	return frame, nil
}

// rods returns the struts and then the balls of each piece.
func (p Picture) rods() [][]rod {
	m := p.Shape.Mesh
	widths, pixel := p.meshWidths()
	hubs := p.Shape.firstsInPlace(m.Positions)
	touch := !slices.Equal(hubs, indices.Sequence(len(hubs)))
	pieces := make([][]rod, 1)
	if !touch {
		pieces = make([][]rod, m.NumPieces())
	}
	balls, owners := make([]rod, len(m.Positions)), make([]int, len(m.Positions))
	made := map[[2]int32]bool{}
	for i, e := range p.Shape.Edges() {
		piece, ends := 0, [2]int32{min(hubs[e.A], hubs[e.B]), max(hubs[e.A], hubs[e.B])}
		switch {
		case touch && made[ends]:
			continue
		case touch:
			made[ends] = true
		case e.Face >= 0:
			piece = m.PieceOf(int(e.Face))
		case m.Pieces != nil:
			piece = i
		}
		e.Zone = p.litZone(e)
		strut := p.rodOf(p.EdgeStroke(e), widths, pixel)
		if ends[0] != ends[1] {
			pieces[piece] = append(pieces[piece], strut)
		}
		for _, v := range ends {
			ball := p.rodOf(p.VertexStroke(int(v)), widths, pixel)
			if p.Style == Wireframe {
				// A line has no ball, only a round end that must hold it.
				ball.radius, ball.color = 1.15*strut.radius, strut.color
			}
			if ball.radius > balls[v].radius {
				balls[v], owners[v] = ball, piece
			}
		}
	}
	for v, ball := range balls {
		if ball.radius > 0 {
			pieces[owners[v]] = append(pieces[owners[v]], ball)
		}
	}
	return pieces
}

func (p Picture) rodOf(s Stroke, w Widths, pixel float64) rod {
	r := rod{a: s.A, b: s.B, radius: w.Strut * pixel, color: cmp.Or(s.Color, p.Surface)}
	if s.A == s.B {
		r.radius = w.Ball * pixel
	}
	if p.Style == Wireframe {
		r.radius, r.color = w.Wire/2*pixel, cmp.Or(s.Color, p.Ink)
		if p.IsLit(s.Zone) {
			r.radius *= LitWire
		}
	}
	if p.IsLit(s.Zone) {
		r.color = p.Zones[s.Zone]
	}
	return r
}
