// Package noise tells from geometry how much coordinates were rounded. Their
// digits no longer show it once a program has moved them and saved every digit.
//
// Most models have many equal lengths. Rounding spreads each set of them into a
// tight cluster, and leaves far more small gaps between sorted lengths than chance would.
package noise

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/vec3"
)

const (
	// A cluster of edges may be this wide, as a share of the usual edge: a millimetre's rounding on a metre.
	widestOfEdges = 4e-3
	// Other lengths are often truly close, as the diagonals of a thin face are. This is a share of the shortest edge.
	widestOfOthers = 2e-4
	// ofFloats is the share of a coordinate that a long chain of arithmetic may lose.
	ofFloats = 1e-13
	// sample bounds the faces that are measured, and pairs the vectors that are measured against each other.
	sample, pairs = 5000, 24
	// clear is the factor over a cluster's gaps within which hardly any other gap may be.
	clear = 6
	// unlikely is the probability under which small gaps are taken to be no accident.
	unlikely = 2e-3
	// flattest is the least that a model's curvature bends a face, as a share of side²/radius.
	flattest = 1e-4
)

// OfMesh estimates the error of a coordinate, or returns 0 if it sees none beyond the one that
// is known. It looks for one as large as suspected even where it otherwise would not.
func OfMesh(m *poly.Mesh, known, suspected float64) float64 {
	if m.NumFaces() == 0 {
		return 0
	}
	middle := vec3.Mean(m.Positions)
	radius := vec3.Reach(middle, m.Positions)
	floor := 4*known + ofFloats*(radius+poly.Length(middle))
	var edges, others, bends []float64
	bent := false
	for f := 0; f < m.NumFaces(); f += 1 + m.NumFaces()/sample {
		face := m.Face(f)
		from := func(i, j int) float64 {
			return poly.Length(r3.Sub(m.Positions[face[i]], m.Positions[face[j%len(face)]]))
		}
		for i, v := range face {
			edges = append(edges, from(i, i+1))
			others = append(others, from(i, i+2), poly.Length(r3.Sub(m.Positions[v], middle)))
		}
		if len(face) > 3 {
			bend := facet.Bend(m, f)
			bends = append(bends, bend)
			bent = bent || bend > flattest*from(0, 2)*from(0, 2)/radius
		}
	}
	slices.Sort(edges)
	slices.Sort(others)
	usual := edges[len(edges)/2]
	widest := max(widestOfEdges*usual, min(4*suspected, 10*widestOfEdges*usual))
	found := max(spread(edges, floor, widest), spread(others, floor, widestOfOthers*edges[0])) / 2
	// A solid without equal lengths may still show its rounding, in faces that are all but flat.
	if found == 0 && bends != nil && !bent && slices.Max(bends) > floor {
		return slices.Max(bends)
	}
	return found
}

// OfStar estimates the error of a direction, or returns 0 if it sees none beyond the one that is known.
func OfStar(star *poly.Star, known float64) float64 {
	var longest float64
	for i := range star.Len() {
		longest = max(longest, floats.Norm(star.Vector(i), 2))
	}
	var lengths []float64
	shortest := longest
	for i := 0; i < star.Len() && len(lengths) < pairs*pairs; i++ {
		length := floats.Norm(star.Vector(i), 2)
		if length < longest/20 { // as in the Precision that digits give
			continue
		}
		shortest = min(shortest, length)
		lengths = append(lengths, length)
		for j := range min(i, pairs) {
			lengths = append(lengths, floats.Distance(star.Vector(i), star.Vector(j), 2))
		}
	}
	slices.Sort(lengths)
	found := spread(lengths, (4*known+ofFloats)*longest, widestOfOthers*longest)
	if found == 0 {
		return 0
	}
	return found / shortest
}

// spread returns the usual width of the clusters among sorted lengths, or 0 if it is not between floor and widest.
func spread(lengths []float64, floor, widest float64) (found float64) {
	var gaps []float64
	before := 0.0
	for _, length := range lengths {
		if length-before > floor {
			gaps = append(gaps, length-before)
		}
		before = length
	}
	slices.Sort(gaps)
	// Each gap in turn is tried as the largest within a cluster. Wider clusters need gaps of their own to speak for them.
	settled := 0
	for end := 1; end < len(gaps) && gaps[end-1] <= widest; end++ {
		small, limit, usual := float64(end-settled), gaps[end-1], gaps[(end+len(gaps))/2]
		near, _ := slices.BinarySearch(gaps, clear*limit)
		// Chance makes about equally many gaps of each small size. This bounds the tail of Poisson's distribution.
		expected := float64(len(gaps)-settled) * limit / usual
		if float64(near-end) > small/10 || math.Pow(math.E*expected/small, small) > unlikely {
			continue
		}
		if width := clusterWidth(lengths, floor, limit); width > 0 && width <= widest {
			found, settled = width, end
		}
	}
	return found
}

// clusterWidth cuts sorted lengths at gaps over the limit. It returns the upper quartile of the
// widths over floor, or 0 if few lengths are in such clusters: rounding spares hardly any.
func clusterWidth(lengths []float64, floor, limit float64) float64 {
	var widths []float64
	first, blurred := 0, 0
	for i, length := range lengths {
		if i+1 < len(lengths) && lengths[i+1]-length <= limit {
			continue
		}
		if width := length - lengths[first]; width > floor {
			widths = append(widths, width)
			blurred += i + 1 - first
		}
		first = i + 1
	}
	if 2*blurred < len(lengths) {
		return 0
	}
	slices.Sort(widths)
	return widths[3*len(widths)/4]
}
