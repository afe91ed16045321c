package conway

import (
	"context"
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

// Dual returns the mesh with a vertex for each face of m and a face for each
// inner vertex with three edges or more. The vertices are the poles of the
// faces' planes in the unit sphere, so flat faces give flat faces. Where there
// are no such poles it says what it used instead.
func Dual(ctx context.Context, m *poly.Mesh) (*poly.Mesh, error) {
	b, err := start(ctx, m, len(m.Positions), len(m.Corners))
	if err != nil {
		return nil, err
	}
	var blades []topology.Blade
	for v := range m.Positions {
		if err := job.Step(ctx, "Dual", v, len(m.Positions)); err != nil {
			return nil, err
		}
		var closed bool
		blades, closed = b.About(blades, int32(v))
		if closed && len(blades) >= 3 {
			for _, blade := range blades {
				b.corner(blade.Face)
			}
			b.endFace(b.typical(blades))
		}
	}
	if len(b.parents) == 0 {
		return nil, errors.New("the dual would have no faces: no vertex has three faces or more all round it")
	}
	b.result.Positions = b.dualVertices()
	dual := b.finish(0)
	if len(b.parents) == len(m.Positions) && !b.facesMeetTwice() {
		return dual, nil
	}
	topology.Mend(dual, nil)
	if err := dual.Validate(poly.Surface); err != nil {
		return nil, fmt.Errorf("two faces meet along separate edges, so the dual is not a surface (%w); apply Kis first", err)
	}
	return dual, nil
}

// facesMeetTwice reports whether some face has the same neighbour on two sides.
func (b *builder) facesMeetTwice() bool {
	lastMet := make([]int32, b.Mesh.NumFaces())
	for side, twin := range b.Twins {
		if twin >= 0 {
			f, g := b.Face(int32(side)), b.Face(twin)
			if lastMet[g] == f+1 {
				return true
			}
			lastMet[g] = f + 1
		}
	}
	return false
}

// samePole is the share of their distance from the origin by which rounding may part the poles of two faces in one plane.
const samePole = 1e-11

func (b *builder) dualVertices() []r3.Vec {
	m := b.Mesh
	slack := roundoff.Slack(m)
	points := make([]r3.Vec, m.NumFaces())
	centered := !poles(points, m, r3.Vec{}, slack)
	switch {
	case !m.Sealed && !b.Oriented():
		job.Notice(b.ctx, "The surface is one-sided, so the dual joins the faces' centres.")
	case centered && !poles(points, m, vec3.Mean(m.Positions), slack):
		job.Notice(b.ctx, "Not every face is turned away from the model's centre, so the dual joins the faces' centres.")
	case b.anyEdge(func(f, g int32) bool {
		return poly.Length(r3.Sub(points[f], points[g])) <= (samePole+16*m.Precision)*poly.Length(points[f])
	}):
		job.Notice(b.ctx, "Some neighbouring faces lie in one plane, so the dual joins the faces' centres.")
	default:
		if centered {
			job.Notice(b.ctx, "The origin is not inside the model, so the model was centred before its dual was taken.")
		}
		b.mentionShape(points, slack)
		b.mentionSize(centered)
		return points
	}
	for f := range points {
		points[f] = m.Center(f)
	}
	return points
}

// mentionSize tells where the unit sphere is far from the model's own, whose radius r would make the dual r² times as large.
func (b *builder) mentionSize(centered bool) {
	var center r3.Vec
	if centered {
		center = vec3.Mean(b.Mesh.Positions)
	}
	square := math.Pow(vec3.Reach(center, b.Mesh.Positions), 2)
	times, than := square, "smaller"
	if square < 1 {
		times, than = 1/square, "larger"
	}
	if times >= 10 {
		job.Notice(b.ctx, fmt.Sprintf("The dual is taken in the unit sphere, so it is %.4g times %s than it would be at the solid's size. Scale[…, %.4g] undoes that.", times, than, square))
	}
}

// mentionShape tells where the poles will not make a convex solid with flat faces.
func (b *builder) mentionShape(poles []r3.Vec, slack float64) {
	m := b.Mesh
	var bent, dented bool
	for f, pole := range poles {
		bent = bent || facet.Bend(m, f) > 100*slack
		dented = dented || facet.HasDent(m, f, poly.Unit(pole), slack)
	}
	if bent {
		job.Notice(b.ctx, "The model has bent faces, so its dual may have too. Canonical makes them flat.")
	}
	isAbove := func(f, g int32) bool {
		return r3.Dot(poly.Unit(poles[f]), r3.Sub(m.Center(int(g)), m.Center(int(f)))) > slack
	}
	if dented || b.anyEdge(func(f, g int32) bool { return isAbove(f, g) || isAbove(g, f) }) {
		job.Notice(b.ctx, "The model is not convex, so its dual may have spikes, and faces that cross themselves. Apply Canonical first for a convex one.")
	}
}

// poles finds the pole of each face as seen from the centre, and reports
// whether the centre is behind every face.
func poles(dst []r3.Vec, m *poly.Mesh, center r3.Vec, slack float64) bool {
	for f := range dst {
		normal := m.Normal(f)
		distance := r3.Dot(normal, r3.Sub(m.Center(f), center))
		if !(distance > 10*slack) {
			return false
		}
		dst[f] = r3.Scale(1/distance, normal)
	}
	return true
}

// anyEdge reports whether the two faces of some edge pass the test.
func (b *builder) anyEdge(test func(f, g int32) bool) bool {
	for side, twin := range b.Twins {
		if int(twin) > side && test(b.Face(int32(side)), b.Face(twin)) {
			return true
		}
	}
	return false
}
