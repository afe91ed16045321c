package equilateral

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

const (
	// settled is the root mean square of the misses at which float64 has little more to give.
	settled = 1e-14
	// leastDamping keeps the matrix positive definite, though rigid motions change no equation.
	// With less, rounding would turn the model off its axes.
	leastDamping = 1e-10
	// A search ends after mostSteps, or after patience steps that do not bring the miss to headway of what it was.
	mostSteps, patience, headway = 200, 12, 0.8
	// A factor serves again as long as each step with it leaves at most this share of the miss.
	worthReusing = 0.3
)

// An equation asks that an edge have length 1, or that a corner lie in its face's plane. It depends on two
// nodes, which are the vertices and then the faces. A face's unknown tilts its plane and shifts it.
type equation struct {
	a, b     int32
	byA, byB r3.Vec // the miss's gradients
	miss     float64
}

// A state is a placing of the vertices, and how it misses.
type state struct {
	mesh      *poly.Mesh
	equations []equation
	miss      float64 // the root mean square
}

// A search holds what all placings of one mesh share.
type search struct {
	input  *poly.Mesh
	edges  []poly.Edge
	matrix *cholesky // nil until a step is needed
}

func (s *search) stateAt(positions []r3.Vec) state {
	m := &poly.Mesh{Positions: positions, Offsets: s.input.Offsets, Corners: s.input.Corners}
	equations := make([]equation, 0, len(s.edges)+len(m.Corners))
	for _, e := range s.edges {
		side := r3.Sub(positions[e.A], positions[e.B])
		along := poly.Unit(side)
		equations = append(equations, equation{e.A, e.B, along, r3.Scale(-1, along), poly.Length(side) - 1})
	}
	for f := range m.NumFaces() {
		if len(m.Face(f)) == 3 {
			continue
		}
		normal, center := m.Normal(f), m.Center(f)
		for _, v := range m.Face(f) {
			arm := r3.Sub(positions[v], center)
			height := r3.Dot(normal, arm)
			equations = append(equations, equation{v, int32(len(positions) + f), normal, r3.Sub(arm, r3.Scale(height+1, normal)), height})
		}
	}
	var sum float64
	for _, e := range equations {
		sum += e.miss * e.miss
	}
	return state{m, equations, math.Sqrt(sum / float64(len(equations)))}
}

// solve takes damped Newton steps (Levenberg and Marquardt) as long as they help. Each is
// the least move of the vertices that does its work, so it keeps every symmetry of the start.
func (s *search) solve(ctx context.Context, at state) (state, error) {
	if at.worst() < tolerance {
		return at, nil
	}
	first, caution := at.miss, 0.1
	mark, markedAt := at.miss, 0
	for i := 0; i < mostSteps && i < markedAt+patience && at.miss > settled; i++ {
		if err := job.Progress(ctx, "Equilateral", math.Log(first/at.miss)/math.Log(first/settled)); err != nil {
			return at, err
		}
		slopes := at.equations
		if err := s.factor(ctx, slopes, max(caution*at.miss*at.miss, leastDamping)); err != nil {
			return at, err
		}
		next := s.step(slopes, at)
		if next.miss < at.miss {
			caution /= 4
			for quick := true; quick; quick = next.miss < worthReusing*at.miss {
				at = next
				next = s.step(slopes, at)
			}
		} else {
			caution = 10 * max(caution, leastDamping/(at.miss*at.miss))
		}
		if at.miss < headway*mark {
			mark, markedAt = at.miss, i
		} else if at.worst() < tolerance {
			break // only rounding is left
		}
	}
	return at, nil
}

func (at state) worst() (miss float64) {
	for _, e := range at.equations {
		miss = max(miss, math.Abs(e.miss))
	}
	return miss
}

// factor prepares the normal equations, with a price on moving the vertices.
func (s *search) factor(ctx context.Context, slopes []equation, damping float64) (err error) {
	vertices := len(s.input.Positions)
	if s.matrix == nil {
		if len(s.edges) > mostEdges {
			return &poly.LimitError{What: "edges to make equal", Asked: int64(len(s.edges)), Limit: mostEdges}
		}
		neighbours := make([][]int32, vertices+s.input.NumFaces())
		for _, e := range slopes {
			neighbours[e.a] = append(neighbours[e.a], e.b)
			neighbours[e.b] = append(neighbours[e.b], e.a)
		}
		s.matrix, err = newCholesky(ctx, neighbours)
		if err != nil {
			return err
		}
	}
	s.matrix.reset(func(node int) float64 {
		if node >= vertices {
			return leastDamping
		}
		return damping
	})
	for _, e := range slopes {
		s.matrix.add(e.a, e.a, e.byA, e.byA)
		s.matrix.add(e.a, e.b, e.byA, e.byB)
		s.matrix.add(e.b, e.b, e.byB, e.byB)
	}
	return s.matrix.factor(ctx)
}

// step moves the vertices against their misses, by the slopes that were last factored.
func (s *search) step(slopes []equation, from state) state {
	move := make([]r3.Vec, len(s.matrix.place))
	for i, e := range slopes {
		miss := from.equations[i].miss
		move[e.a] = r3.Sub(move[e.a], r3.Scale(miss, e.byA))
		move[e.b] = r3.Sub(move[e.b], r3.Scale(miss, e.byB))
	}
	s.matrix.solve(move)
	positions := slices.Clone(from.mesh.Positions)
	for v, p := range positions {
		positions[v] = r3.Add(p, move[v])
	}
	return s.stateAt(positions)
}
