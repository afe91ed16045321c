// Package equilateral moves the vertices of a surface until every edge has length 1 and every face is flat.
//
// On a sphere with E edges the vertices and the faces' planes are 3E + 6 unknowns in 3E equations,
// so a form is usually rigid, and there may be none. Schein and Gayed found those of Goldberg polyhedra.
package equilateral

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/canonical"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

const (
	// tolerance is the most by which an edge of a result misses length 1, or a corner its face's plane.
	tolerance = 1e-10
	// mostEdges bounds a search, whose time grows as their number to the power 1.5. It allows T = 1000.
	mostEdges = 30_000
	// nearlyClosed is the miss under which the edges' own directions are taken to fit together.
	nearlyClosed = 1e-3
)

// Form returns an equilateral form of m that lies like it, with its vertices centred on the origin.
// It has no dent that m lacks, and does not cross itself. If none is found, the error says how near the search came.
func Form(ctx context.Context, m *poly.Mesh) (*poly.Mesh, error) {
	if err := topology.RequireSurface(m); err != nil {
		return nil, err
	}
	s := &search{input: m, edges: slices.Collect(m.Edges())}
	shortest, mean, _ := s.lengths(m.Positions)
	if shortest == 0 {
		return nil, errors.New("an edge has no length, and so no direction")
	}
	own := s.scaled(m.Positions)
	start, whole := s.withUnitEdges(own.mesh.Positions)
	if !whole {
		return nil, errors.New("the surface is in several pieces")
	}
	if !(start.miss < min(nearlyClosed, own.miss)) {
		start = own
	}
	judge := newJudge(own.mesh)
	best, flaw, err := s.try(ctx, start, judge)
	if err != nil {
		return nil, err
	}
	if flaw != "" {
		// The canonical form is a second start, which a lopsided input does not spoil. Not every surface has one.
		quiet := job.TermsOf(ctx)
		quiet.Notice = nil
		if round, err := canonical.Form(job.With(ctx, quiet), m); err == nil {
			second, secondFlaw, err := s.try(ctx, s.scaled(round.Positions), judge)
			if err != nil {
				return nil, err
			}
			if secondFlaw == "" || second.miss < best.miss {
				best, flaw = second, secondFlaw
			}
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if flaw != "" {
		return nil, s.refusal(best, flaw)
	}
	form := lineage.Moved(m, s.scaled(best.mesh.Positions).mesh.Positions)
	// A form that can flex keeps the rounding of the edges' directions, which is worst in the shortest.
	form.Precision *= mean / shortest
	return form, nil
}

// unsolved is the flaw of a state that misses the tolerance.
const unsolved = "unsolved"

// try searches from one start. The flaw of a good result is empty.
func (s *search) try(ctx context.Context, start state, judge *judge) (end state, flaw string, err error) {
	end, err = s.solve(ctx, start)
	if err != nil || !(end.worst() < tolerance) {
		return end, unsolved, err
	}
	flaw, err = judge.flaw(ctx, end.mesh)
	return end, flaw, err
}

func (s *search) refusal(nearest state, flaw string) error {
	shortest, _, longest := s.lengths(nearest.mesh.Positions)
	var bend float64
	for f := range nearest.mesh.NumFaces() {
		bend = max(bend, facet.Bend(nearest.mesh, f))
	}
	if flaw != unsolved {
		return fmt.Errorf("found no usable equilateral form: the nearest has edges equal and faces flat to %.0e, but %s",
			max(longest-shortest, bend, settled), flaw)
	}
	faces := "the faces are flat"
	if bend > tolerance {
		faces = fmt.Sprintf("faces are bent by up to %.3g%% of an edge", 100*bend)
	}
	return fmt.Errorf("found no equilateral form: in the nearest, edges differ in length by %.3g%% and %s", 100*(longest/shortest-1), faces)
}

func (s *search) lengths(positions []r3.Vec) (shortest, mean, longest float64) {
	shortest = math.Inf(1)
	var excess float64 // over the first length, so that a sum of equal lengths adds no rounding
	first := vec3.Distance(positions[s.edges[0].A], positions[s.edges[0].B])
	for _, e := range s.edges {
		length := vec3.Distance(positions[e.A], positions[e.B])
		shortest, longest = min(shortest, length), max(longest, length)
		excess += length - first
	}
	return shortest, first + excess/float64(len(s.edges)), longest
}

// scaled centres the positions, and gives them a mean edge of 1.
func (s *search) scaled(positions []r3.Vec) state {
	_, mean, _ := s.lengths(positions)
	center := vec3.Mean(positions)
	return s.stateAt(vec3.Map(positions, func(p r3.Vec) r3.Vec { return r3.Scale(1/mean, r3.Sub(p, center)) }))
}

// withUnitEdges walks from vertex to vertex by steps of length 1 in the edges' own directions, and reports
// whether it reached them all. On a zonohedron or a right prism the steps close up, and that is the form.
func (s *search) withUnitEdges(positions []r3.Vec) (walked state, whole bool) {
	neighbours := make([][]int32, len(positions))
	for _, e := range s.edges {
		neighbours[e.A] = append(neighbours[e.A], e.B)
		neighbours[e.B] = append(neighbours[e.B], e.A)
	}
	placed, reached := slices.Clone(positions), make([]bool, len(positions))
	reached[0] = true
	queue := []int32{0}
	for i := 0; i < len(queue); i++ {
		from := queue[i]
		for _, to := range neighbours[from] {
			if !reached[to] {
				reached[to] = true
				placed[to] = r3.Add(placed[from], poly.Unit(r3.Sub(positions[to], positions[from])))
				queue = append(queue, to)
			}
		}
	}
	return s.stateAt(placed), len(queue) == len(positions)
}
