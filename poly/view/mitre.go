package view

import (
	"iter"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// rivals is how many ribbons on each side, in the order of the edges, a ribbon
// is mitred against. In a zonogon one is enough, since all pass through the centre.
const rivals = 4

// ribbonPieces yields the polygons that paint ribbons on a convex face, later
// ones on top. Where ribbons cross, the one whose middle is nearest wins, so
// they meet in a mitre and each stays in sight.
func ribbonPieces(outline []r3.Vec, ribbons []Ribbon, width float64) iter.Seq2[uint16, []r3.Vec] {
	return func(yield func(uint16, []r3.Vec) bool) {
		n := len(ribbons)
		strips := make([][]r3.Vec, n)
		for i, r := range ribbons {
			strips[i] = r.strip(outline, width, Spread(width))
			if !yield(r.Zone, strips[i]) {
				return
			}
		}
		const speckShare = 1e-12 // of the face's area: what clipping leaves by rounding alone
		speck := speckShare * poly.Length(vec3.AreaVector(outline))
		for i := 0; i < n && n > 1; i++ {
			wedges := [][]r3.Vec{strips[i]}
			for step := 1; step < n; step++ {
				if min(step, n-step) <= rivals {
					wedges = nearer(wedges, ribbons[i], ribbons[(i+step)%n], width, speck)
				}
			}
			for _, wedge := range wedges {
				if !yield(ribbons[i].Zone, wedge) {
					return
				}
			}
		}
	}
}

// nearer returns the parts of convex polygons where r's middle is nearer than the other's, if larger than a speck.
func nearer(polygons [][]r3.Vec, r, other Ribbon, width, speck float64) (parts [][]r3.Vec) {
	ratio := r.halfWidth(width) / other.halfWidth(width)
	for _, polygon := range polygons {
		for _, scale := range []float64{-ratio, ratio} {
			part := vec3.Clip(polygon, func(p r3.Vec) float64 { return scale*other.at(p) - r.at(p) })
			part = vec3.Clip(part, func(p r3.Vec) float64 { return scale*other.at(p) + r.at(p) })
			if poly.Length(vec3.AreaVector(part)) > speck {
				parts = append(parts, part)
			}
		}
	}
	return parts
}

// halfWidth returns the value of at on a mitred ribbon's border, taper aside.
func (r Ribbon) halfWidth(width float64) float64 { return width + Spread(width)*(r.Reach-0.98) }
