package gc

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"
)

// squarePerTriangle is the area of a square over that of a regular triangle on the same side.
var squarePerTriangle = 4 / math.Sqrt(3)

// Partners yields the square operators that can share a base edge with the
// triangular operator z, the nearest to it in face area first.
func (z Operator) Partners() iter.Seq[Operator] {
	return func(yield func(Operator) bool) {
		z := z.Normal()
		if z.Lattice != Triangular || z.isZero() {
			return
		}
		var candidates []Operator
		for sum, c := crossingSum(z), 1; c <= sum; c++ {
			if quad := (Operator{Square, c, sum - c}); quad.parts() == z.parts() {
				candidates = append(candidates, quad)
			}
		}
		misfit := func(quad Operator) float64 { return math.Abs(math.Log(quad.size() / z.size() / squarePerTriangle)) }
		if z.A >= z.B {
			slices.Reverse(candidates) // a tie goes to the same hand
		}
		slices.SortStableFunc(candidates, func(x, y Operator) int { return cmp.Compare(misfit(x), misfit(y)) })
		tips := tipsAlong(z)
		for _, quad := range candidates {
			if !makesDigon(tips, quad) && !yield(quad) {
				return
			}
		}
	}
}

// crossingSum returns the c + d at which □(c,d) crosses a base edge as often as z does.
func crossingSum(z Operator) int { return 2*(z.A+z.B) - z.parts() }

// isTip reports whether the cut leaves just one corner of the cell, between two crossings.
func (c cut) isTip() bool { return c.count == 1 && !c.hasFirst && !c.atEnd }

// tipsAlong says of each cell along z's side whether it is a tip.
func tipsAlong(z Operator) []bool {
	var tips []bool
	for c := range z.cuts() {
		tips = append(tips, c.isTip())
	}
	return tips
}

// makesDigon reports whether a tip of quad would meet one of the neighbour's,
// whose side runs the other way.
func makesDigon(tips []bool, quad Operator) bool {
	i := len(tips)
	for c := range quad.cuts() {
		i--
		if c.isTip() && tips[i] {
			return true
		}
	}
	return false
}

// partnerOf returns the operator for the quads of a mesh whose triangles take z.
// That is wanted, unless it is zero.
func partnerOf(z, wanted Operator) (Operator, error) {
	var fault string
	switch {
	case wanted.isZero():
		for quad := range z.Partners() {
			return quad, nil
		}
		fault = fmt.Sprintf("no operator on the quads fits %v on the triangles", z)
	case wanted.parts() != z.parts() || wanted.A+wanted.B != crossingSum(z):
		fault = fmt.Sprintf("%v on the quads is not compatible with %v on the triangles: their edges do not meet along a base edge", wanted, z)
	case makesDigon(tipsAlong(z), wanted):
		fault = fmt.Sprintf("%v on the quads and %v on the triangles would make two-sided faces", wanted, z)
	default:
		return wanted, nil
	}
	const most = 12
	var pairs []string
	for quad := range z.Partners() {
		if len(pairs) == most {
			pairs = append(pairs, "more")
			break
		}
		pairs = append(pairs, fmt.Sprintf("quad={%d,%d}", quad.A, quad.B))
	}
	if len(pairs) == 0 {
		return Operator{}, fmt.Errorf("%s; classes I and II always fit", fault)
	}
	return Operator{}, fmt.Errorf("%s; use %s", fault, anyOf(pairs))
}

// anyOf returns "a", "a or b", "a, b or c".
func anyOf(words []string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return strings.Join(words[:last], ", ") + " or " + words[last]
}
