package view

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// Trace returns dashed lines that point out a zone or belt without painting it:
// along the borders of its ribbon, or where no faces show, along its edges. On a slice they go round its faces.
func (p Picture) Trace(zone uint16, c color.NRGBA) *Layer {
	const (
		dashesInGrain = 5
		inked         = 0.5 // the share of a line that its dashes cover
		widestRibbon  = 0.9 // keeps the lines off the edges
	)
	widths, _ := p.meshWidths()
	// The lines thin out with the edges, but stay in sight.
	p.EdgeWidth = 1
	usual, _ := p.meshWidths()
	layer := &Layer{Width: max(1.7*usual.Edge/usual.Line, 0.9)}
	period := max(p.Shape.grain/dashesInGrain, p.Shape.Radius/40)
	dashed := func(a, b r3.Vec) {
		count := math.Ceil(r3.Norm(r3.Sub(a, b)) / period)
		for i := 0.5; i < count; i++ {
			from, to := vec3.Between(a, b, (i-inked/2)/count), vec3.Between(a, b, (i+inked/2)/count)
			layer.Strokes = append(layer.Strokes, Stroke{A: from, B: to, Color: c, Zone: poly.NoZone})
		}
	}
	p.Zones = make([]color.NRGBA, int(zone)+1)
	p.Zones[zone] = c
	for f := range p.Shape.Mesh.NumFaces() {
		if !slices.Contains(p.Shape.Mesh.ZonesOfFace(f), zone) {
			continue
		}
		center := p.Shape.Mesh.Center(f)
		outline := vec3.Map(p.Shape.outline(f), func(corner r3.Vec) r3.Vec { return vec3.Between(center, corner, widestRibbon) })
		for i, a := range outline {
			dashed(a, outline[(i+1)%len(outline)])
		}
	}
	if !p.showsFaces() {
		for _, e := range p.Shape.Edges() {
			if p.litZone(e) == zone {
				dashed(p.Shape.Mesh.Positions[e.A], p.Shape.Mesh.Positions[e.B])
			}
		}
		return layer
	}
	for f := range p.Shape.Mesh.NumFaces() {
		if !p.HasLitRibbon(f) {
			continue
		}
		outline := p.Shape.outline(f)
		for _, r := range p.litRibbons(f) {
			for _, side := range []float64{-1, 1} {
				ends := crossings(outline, r.inside(side, min(widths.Ribbon, widestRibbon), 0))
				for ; len(ends) >= 2; ends = ends[2:] {
					dashed(ends[0], ends[1])
				}
			}
		}
	}
	return layer
}

// crossings returns the points of a polygon's outline where a linear function changes sign.
func crossings(polygon []r3.Vec, height func(r3.Vec) float64) (points []r3.Vec) {
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		if ha, hb := height(a), height(b); (ha >= 0) != (hb >= 0) {
			points = append(points, vec3.Between(a, b, ha/(ha-hb)))
		}
	}
	return points
}
