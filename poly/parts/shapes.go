package parts

import (
	"context"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/roundoff"
)

// FaceShapes sorts the faces into congruent shapes, and returns each face's
// shape and how many there are. Shapes count from 0 in the order of their first
// faces. The time is about linear in the number of faces.
//
// A face has a shape if its sides, its short diagonals and its corners'
// distances from its centre and its plane are within the tolerance of those of
// the shape's first face. The tolerance is a length on the mesh; 0 forgives
// only rounding. A face and its mirror image, both seen from outside, differ
// unless mirrorsAlike is set.
func FaceShapes(ctx context.Context, m *poly.Mesh, tolerance float64, mirrorsAlike bool) (shapes []int32, count int, err error) {
	c := faceCatalog(m, tolerance)
	c.mirrorsAlike = mirrorsAlike
	shapes, err = c.sort(ctx, "Sorting faces", m.NumFaces(), func(int) int32 { return 0 })
	return shapes, len(c.types), err
}

// atLeastRounding raises a tolerance to what rounding may do to two lengths on m.
func atLeastRounding(m *poly.Mesh, tolerance float64) float64 {
	if least := max(2*roundoff.Slack(m), roundoff.Tiny); !(tolerance > least) {
		return least
	}
	return min(tolerance, 1e300)
}

func faceCatalog(m *poly.Mesh, tolerance float64) *catalog {
	return &catalog{tolerance: atLeastRounding(m, tolerance), ringOf: func(dst []mark, f int) []mark { return faceRing(dst, m, f) }}
}

// faceRing returns the marks of face f in dst's storage.
func faceRing(dst []mark, m *poly.Mesh, f int) []mark {
	face := m.Face(f)
	dst = dst[:0]
	var center, normal r3.Vec
	if len(face) > 3 {
		center, normal = m.Center(f), m.Normal(f)
	}
	before, at := m.Positions[face[len(face)-1]], m.Positions[face[0]]
	for i := range face {
		after := m.Positions[face[(i+1)%len(face)]]
		corner := mark{poly.Length(r3.Sub(after, at))}
		if len(face) > 3 { // its sides fix a triangle
			out := r3.Sub(at, center)
			corner[1], corner[2], corner[3] = poly.Length(r3.Sub(after, before)), poly.Length(out), r3.Dot(out, normal)
		}
		dst, before, at = append(dst, corner), at, after
	}
	return dst
}

// progress reports now and then that step i of n is reached.
func progress(ctx context.Context, stage string, i, n int) error {
	if i%(1<<13) != 0 {
		return nil
	}
	return job.Progress(ctx, stage, float64(i)/float64(n))
}
