package recipe

import (
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// withoutNoise takes vectors measured on a mesh. It drops those that are zero but
// for the mesh's rounding, and returns the precision of the others' directions.
func withoutNoise(m *poly.Mesh, vectors []r3.Vec) (kept []r3.Vec, precision float64) {
	reach, radius := vec3.Reach(r3.Vec{}, m.Positions), vec3.Reach(m.Bounds().Center(), m.Positions)
	// A vector is the difference of two points, or one point with three rounded coordinates.
	slip := 2 * m.Precision * radius
	var longest float64
	kept = make([]r3.Vec, 0, len(vectors))
	const ofFloats = 1e-13 // of the farthest vertex's distance: what float64 alone may leave of a zero vector
	for _, v := range vectors {
		if length := poly.Length(v); length > ofFloats*reach+2*slip {
			kept, longest = append(kept, v), max(longest, length)
		}
	}
	// A vertex close to the centre has hardly any direction, but must not blur those of the rest.
	for _, v := range kept {
		if length := poly.Length(v); length > longest/20 {
			precision = max(precision, slip/length)
		}
	}
	return kept, precision
}
