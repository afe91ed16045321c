package zonotope

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
)

// Lattice is every face of a zonotope that is centred on the origin. A face is
// known by its dimension and its number, from 0, among the faces of that
// dimension. The one face of dimension Rank is the zonotope itself.
type Lattice struct {
	// Rank is the dimension of the star's span.
	Rank int
	// Zones holds the edge vector of each zone, in the star's order and dimension.
	// Parallel vectors add into one zone, which points the way the first does.
	Zones *poly.Star
	// ZoneOf gives the zone of each of the star's vectors, or -1 for a zero vector.
	ZoneOf []int

	levels    []level // by dimension
	edgeZones []uint16
	vertices  matrix
	axes      matrix // of the span, above rank 3
	// The edges toRoot make a tree of shortest paths to vertex 0, which has rootSigns.
	toRoot    []int32
	rootSigns []int8
}

// level holds the faces of one dimension: face i has facets[offsets[i]:offsets[i+1]].
// Facets come in opposite pairs. Above rank 3, the faces of one flat list theirs
// in the same order.
type level struct {
	offsets, facets []int32
}

// FVector returns the number of faces of each dimension from 0 to Rank − 1.
func (l *Lattice) FVector() []int {
	counts := make([]int, l.Rank)
	for dim := range counts {
		counts[dim] = len(l.levels[dim].offsets) - 1
	}
	return counts
}

// Facets returns the faces of dimension dim − 1 that bound a face, in opposite
// pairs. The slice is the lattice's own.
func (l *Lattice) Facets(dim, face int) []int32 {
	lv := l.levels[dim]
	return slices.Clip(lv.facets[lv.offsets[face]:lv.offsets[face+1]])
}

// Vertex returns a vertex in the star's own dimension. The slice is the lattice's own.
func (l *Lattice) Vertex(v int) []float64 { return l.vertices.row(v) }

// Edge returns the vertices at the ends of an edge; the zone's vector leads from tail to head.
func (l *Lattice) Edge(e int) (tail, head, zone int) {
	ends := l.levels[1].facets[2*e:]
	return int(ends[0]), int(ends[1]), int(l.edgeZones[e])
}

// Signs returns Hart's sign vector of a face: 0 for each of its own zones, and
// for the others +1 or −1 as it lies at their heads or tails. The face's centre
// is half the signed sum of Zones.
func (l *Lattice) Signs(dim, face int) []int8 {
	if dim == l.Rank {
		return make([]int8, l.Zones.Len())
	}
	near, far := face, face // end as opposite vertices of the face
	for ; dim > 0; dim-- {
		near, far = int(l.Facets(dim, near)[0]), int(l.Facets(dim, far)[1])
	}
	signs := l.vertexSigns(near)
	if far != near {
		for zone, sign := range l.vertexSigns(far) {
			signs[zone] = (signs[zone] + sign) / 2
		}
	}
	return signs
}

func (l *Lattice) vertexSigns(v int) []int8 {
	signs := slices.Clone(l.rootSigns)
	for v != 0 {
		tail, head, zone := l.Edge(int(l.toRoot[v]))
		v, signs[zone] = tail+head-v, -signs[zone]
	}
	return signs
}

// growTree sets toRoot, and returns the vertices in order of distance from vertex 0.
func (l *Lattice) growTree() []int32 {
	n, ends := len(l.levels[0].offsets)-1, l.levels[1].facets
	starts, incident := indices.Group(ends, n)
	l.toRoot = slices.Repeat([]int32{-1}, n)
	order := make([]int32, 1, n)
	for i := 0; i < len(order); i++ {
		for _, end := range incident[starts[order[i]]:starts[order[i]+1]] {
			if next := ends[end^1]; next != 0 && l.toRoot[next] < 0 {
				l.toRoot[next], order = end/2, append(order, next)
			}
		}
	}
	return order
}

// placeVertices walks down the tree. A shortest path crosses no zone twice, so
// a position is a sum of at most 2n vectors, and rounding does not build up.
func (l *Lattice) placeVertices(order []int32) {
	l.vertices = newMatrix(len(order), l.Zones.Dim)
	for zone, sign := range l.rootSigns {
		floats.AddScaled(l.Vertex(0), float64(sign)/2, l.Zones.Vector(zone))
	}
	for _, v := range order[1:] {
		tail, head, zone := l.Edge(int(l.toRoot[v]))
		floats.AddScaledTo(l.Vertex(int(v)), l.Vertex(tail+head-int(v)), -float64(l.rootSigns[zone]), l.Zones.Vector(zone))
	}
}

func zoneStar(zones matrix, from *poly.Star) *poly.Star {
	return &poly.Star{Dim: zones.dim, Coords: zones.coords, Precision: from.Precision}
}
