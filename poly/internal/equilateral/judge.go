package equilateral

import (
	"context"
	"fmt"
	"math"

	"zonoscope/poly"
	"zonoscope/poly/internal/crossing"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/measure"
)

// leastTurn is the angle, in radians, under which an edge is flat or a corner straight.
// Near such a form a miss is the square of the angle, so this is above the root of the tolerance.
const leastTurn = 3e-5

// A turn says how the surface bends across an edge, or a face's outline at a corner.
type turn int

const (
	outward turn = iota
	inward
	straight
	doubledBack
)

// The flaws of a form whose edges or corners have come to turn so.
var (
	edgeFlaws   = [...]string{inward: "it is dented at %d edges", straight: "it is flattened at %d edges", doubledBack: "it collapses at %d edges"}
	cornerFlaws = [...]string{inward: "%d corners of its faces point inward", straight: "%d corners of its faces are straight", doubledBack: "its faces collapse at %d corners"}
)

func turnOf(angle float64) turn {
	switch {
	case math.Abs(angle) < leastTurn:
		return straight
	case math.Abs(angle) > math.Pi-leastTurn:
		return doubledBack
	case angle > 0:
		return outward
	}
	return inward
}

// A judge tells a sound form from a crumpled one: each edge and corner must turn
// outward, or as it does in the input. So a convex input can only give a convex form.
type judge struct {
	edges, corners []turn
}

func newJudge(input *poly.Mesh) *judge {
	edges, corners := turns(input)
	return &judge{edges, corners}
}

func turns(m *poly.Mesh) (edges, corners []turn) {
	fans, normals := topology.NewFans(m), facet.Normals(m)
	for side := range int32(len(m.Corners)) {
		if fans.Twins[side] > side {
			edges = append(edges, turnOf(fans.Fold(side, normals)))
		}
		f := int(fans.Face(side))
		in, out := facet.Side(m, f, side), facet.Side(m, f, m.Next(f, side))
		corners = append(corners, turnOf(vec3.Turn(in, out, normals[f])))
	}
	return edges, corners
}

// flaw says what is wrong with a form, or nothing.
func (j *judge) flaw(ctx context.Context, form *poly.Mesh) (string, error) {
	edges, corners := turns(form)
	for _, kind := range []turn{doubledBack, inward, straight} {
		if n := gained(kind, j.edges, edges); n > 0 {
			return fmt.Sprintf(edgeFlaws[kind], n), nil
		}
		if n := gained(kind, j.corners, corners); n > 0 {
			return fmt.Sprintf(cornerFlaws[kind], n), nil
		}
	}
	// Convexity is far quicker to show, and rules crossings out.
	if convex, err := measure.Convex(ctx, form); convex || err != nil {
		return "", err
	}
	crossed, err := crossing.Faces(ctx, form)
	if len(crossed) > 0 {
		return fmt.Sprintf("%d of its faces cut through others", len(crossed)), err
	}
	return "", err
}

func gained(kind turn, before, after []turn) (count int) {
	for i, t := range after {
		if t == kind && before[i] != kind {
			count++
		}
	}
	return count
}
