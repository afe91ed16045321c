package centroid_test

import (
	"context"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"zonoscope/poly"
	"zonoscope/poly/internal/centroid"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/vec3"
)

// near is far below the gap between any two means of such small whole numbers.
const near = 1e-9

// extremeMeans tries every corner of the box of weights, and every place where one of its edges reaches a bound of the total.
func extremeMeans(points []r3.Vec, w centroid.Weights) (means []r3.Vec) {
	add := func(moment r3.Vec, sum float64) {
		if sum > 0 && sum >= w.Least && sum <= w.Most {
			means = append(means, r3.Scale(1/sum, moment))
		}
	}
	for corner := range 1 << len(points) {
		var moment r3.Vec
		var sum float64
		for i, p := range points {
			weight := []float64{w.Low[i], w.High[i]}[corner>>i&1]
			moment, sum = r3.Add(moment, r3.Scale(weight, p)), sum+weight
		}
		add(moment, sum)
		for i, p := range points {
			for _, total := range []float64{w.Least, w.Most} {
				if more := total - sum; corner>>i&1 == 0 && more > 0 && more < w.High[i]-w.Low[i] {
					add(r3.Add(moment, r3.Scale(more, p)), total)
				}
			}
		}
	}
	return means
}

// rank returns the dimension that some points span, or −1 for none.
func rank(points []r3.Vec) int {
	var basis []r3.Vec
	for _, p := range points {
		rest := r3.Sub(p, points[0])
		for _, b := range basis {
			rest = r3.Sub(rest, r3.Scale(r3.Dot(rest, b), b))
		}
		if r3.Norm(rest) > near {
			basis = append(basis, r3.Unit(rest))
		}
	}
	return min(len(basis), len(points)-1)
}

func drawProblem(t *rapid.T) (points []r3.Vec, w centroid.Weights) {
	whole := func(least, most int) float64 { return float64(rapid.IntRange(least, most).Draw(t, "number")) }
	depth := min(rapid.IntRange(0, 6).Draw(t, "depth"), 2)
	for range 10 - rapid.IntRange(0, 9).Draw(t, "fewer") {
		points = append(points, r3.Vec{X: whole(-2, 2), Y: whole(-2, 2), Z: whole(-depth, depth)})
		low := whole(0, 2)
		w.Low, w.High = append(w.Low, low), append(w.High, low+3-whole(0, 3))
	}
	lightest, heaviest := int(floats.Sum(w.Low)), int(floats.Sum(w.High))
	w.Least = whole(2*lightest, 2*heaviest+1) / 2
	w.Most = w.Least
	switch rapid.IntRange(0, 2).Draw(t, "total") {
	case 0:
		w.Least, w.Most = 0, math.Inf(1)
	case 1:
		w.Most += whole(1, 6)
	}
	return points, w
}

// checkIsHullOf fails unless the mesh's vertices are exactly the corners of the means' hull, and its faces are whole.
func checkIsHullOf(t *rapid.T, m *poly.Mesh, means []r3.Vec) {
	var walls []r3.Vec
	if rank(means) == 3 {
		polytest.Valid(t, m, poly.Convex)
		for f := range m.NumFaces() {
			walls = append(walls, m.Normal(f))
		}
	} else {
		polytest.Valid(t, m, poly.Oriented|poly.Flat)
		polytest.Counts(t, m, len(m.Positions), len(m.Positions), 1)
		walls = append(walls, m.Normal(0), r3.Scale(-1, m.Normal(0)))
		for i, v := range m.Face(0) {
			side := r3.Sub(m.Positions[m.Face(0)[(i+1)%len(m.Positions)]], m.Positions[v])
			walls = append(walls, r3.Unit(r3.Cross(side, m.Normal(0))))
		}
	}
	touched := make([]int, len(m.Positions))
	for i, wall := range walls {
		_, got := vec3.Extent(m.Positions, wall)
		if _, want := vec3.Extent(means, wall); math.Abs(got-want) > near {
			t.Fatalf("it reaches %g along %v, want %g", got, wall, want)
		}
		if slices.ContainsFunc(walls[:i], func(other r3.Vec) bool { return vec3.Distance(wall, other) < near }) {
			t.Fatalf("two walls face %v", wall)
		}
		for v, p := range m.Positions {
			if r3.Dot(p, wall) > got-near {
				touched[v]++
			}
		}
	}
	for v, p := range m.Positions {
		if touched[v] < 3 || !slices.ContainsFunc(means, func(mean r3.Vec) bool { return vec3.Distance(p, mean) < near }) {
			t.Fatalf("%v is no corner of the means", p)
		}
	}
}

func TestThePolytopeIsTheHullOfAllExtremeMeans(t *testing.T) {
	polytest.Check(t, func(t *rapid.T) {
		points, w := drawProblem(t)
		means := extremeMeans(points, w)
		m, err := centroid.Polytope(context.Background(), points, w, 0)
		if (err != nil) != (rank(means) < 2) {
			t.Fatalf("the means have rank %d, and the error is %v", rank(means), err)
		}
		if err == nil {
			checkIsHullOf(t, m, means)
		}

		// Turning, moving and scaling the points, and scaling the weights, turns every tie into a matter of rounding.
		turn := r3.NewRotation(rapid.Float64Range(0.1, 6).Draw(t, "angle"), r3.Vec{X: 1, Y: 2, Z: 3.3})
		factors := rapid.SampledFrom([]float64{0.1, 1.0 / 3, 7e-30, 3e40})
		scale, heavier := factors.Draw(t, "scale"), factors.Draw(t, "heavier")
		move := func(p r3.Vec) r3.Vec { return r3.Scale(scale, r3.Add(turn.Rotate(p), r3.Vec{X: 10, Y: -7})) }
		floats.Scale(heavier, w.Low)
		floats.Scale(heavier, w.High)
		w.Least, w.Most = heavier*w.Least, heavier*w.Most
		moved, movedErr := centroid.Polytope(context.Background(), vec3.Map(points, move), w, 0)
		if (movedErr != nil) != (err != nil) {
			t.Fatalf("moved, the error is %v in place of %v", movedErr, err)
		}
		if err != nil {
			return
		}
		polytest.Valid(t, moved, poly.Oriented|poly.Flat)
		polytest.Counts(t, moved, len(m.Positions), m.NumEdges(), m.NumFaces())
		for _, p := range m.Positions {
			if !slices.ContainsFunc(moved.Positions, func(q r3.Vec) bool { return vec3.Distance(move(p), q) < near*scale }) {
				t.Fatalf("moved, it lacks the vertex %v", p)
			}
		}
	})
}
