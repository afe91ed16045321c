package symmetry

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/grid"
	"zonoscope/poly/internal/vec3"
)

// A figure is a set of distinct points in the unit ball, with a table to find them by place.
type figure struct {
	points []r3.Vec
	// sizes tells apart points that a rotation must not exchange.
	sizes []float64
	// tolerance is how far a rotated point, and its size, may be from another's.
	tolerance float64
	// spacings returns each point's distance from its nearest neighbour.
	spacings func() []float64
	// lengthsCount says that sizeOf is to tell zones of different lengths apart.
	lengthsCount bool
	// pointOf gives the point of each vertex, if the figure is a mesh's.
	pointOf []int32
	// faces are those that a symmetry must keep, or nil if only points count.
	faces *keyedFaces
	// places files the points.
	places *grid.Grid
}

const (
	// widestTolerance keeps the points of very rough data from running together.
	widestTolerance = 0.05
	// fineSpacing is about that of ten million points on the unit sphere. A cell that wide holds few.
	fineSpacing = 1e-3
	// zoneTolerance lets directions pass that were typed to nine decimals.
	zoneTolerance = 1e-8
	// meshTolerance lets a relaxed mesh pass.
	meshTolerance = 1e-6
	// lastPlaces is the share of a coordinate that a few float64 steps may lose.
	lastPlaces = 1e-15
)

func newFigure(capacity int, tolerance float64) *figure {
	tolerance = min(tolerance, widestTolerance)
	// Cells much wider than the tolerance seldom make a search look in two.
	width := max(min(64*tolerance, fineSpacing), 4*tolerance)
	return &figure{points: make([]r3.Vec, 0, capacity), sizes: make([]float64, 0, capacity), tolerance: tolerance, places: grid.New(width, capacity)}
}

// zoneFigure has both ends of each direction. Lengths are kept apart from places,
// so that a tiny zone is compared as closely as a long one.
func zoneFigure(zones []r3.Vec, precision float64, lengthsCount bool) *figure {
	return directionFigure(zones, max(zoneTolerance, 8*precision), lengthsCount)
}

func directionFigure(zones []r3.Vec, tolerance float64, lengthsCount bool) *figure {
	f := newFigure(2*len(zones), tolerance)
	f.lengthsCount = lengthsCount
	for _, v := range zones {
		if isDirection(v) {
			f.add(poly.Unit(v), f.sizeOf(v))
			f.add(r3.Scale(-1, poly.Unit(v)), f.sizeOf(v))
		}
	}
	f.spacings = f.sweepSpacings
	return f
}

func (f *figure) sizeOf(zone r3.Vec) float64 {
	if !f.lengthsCount {
		return 0
	}
	return math.Log(poly.Length(zone))
}

func meshFigure(m *poly.Mesh) *figure {
	n := len(m.Positions)
	if n == 0 {
		return &figure{}
	}
	mean := centroid(m)
	radius := vec3.Reach(mean, m.Positions)
	if !(radius > 0 && radius < math.Inf(1)) {
		return &figure{}
	}
	noise := m.Precision + lastPlaces*poly.Length(mean)/radius
	// The tolerance must not swallow a fine ring's spacing.
	f := newFigure(n, max(min(meshTolerance, 0.1/float64(n)), 16*noise))
	f.pointOf = make([]int32, n)
	for v, p := range m.Positions {
		f.pointOf[v] = f.add(r3.Scale(1/radius, r3.Sub(p, mean)), 0)
	}
	f.spacings = func() []float64 { return f.shortestEdges(m, f.pointOf) }
	return f
}

// centroid returns the mean of the vertices, which every symmetry keeps.
func centroid(m *poly.Mesh) r3.Vec {
	// Measuring from a vertex keeps a mesh far from the origin accurate.
	var sum r3.Vec
	for _, p := range m.Positions {
		sum = r3.Add(sum, r3.Sub(p, m.Positions[0]))
	}
	return r3.Add(m.Positions[0], r3.Scale(1/float64(len(m.Positions)), sum))
}

// add returns the point's number, which is an older point's if the two cannot be told apart.
func (f *figure) add(p r3.Vec, size float64) int32 {
	if known := f.find(p, size); known >= 0 {
		return known
	}
	f.points, f.sizes = append(f.points, p), append(f.sizes, size)
	f.places.Add(f.places.CellOf(p))
	return int32(len(f.points) - 1)
}

// find returns the nearest point of that size within the tolerance, or -1.
func (f *figure) find(p r3.Vec, size float64) int32 {
	t := f.tolerance
	found, nearest := int32(-1), t*t
	for i := range f.places.Near(p, t) {
		if d := r3.Norm2(r3.Sub(p, f.points[i])); d <= nearest && math.Abs(size-f.sizes[i]) <= t {
			found, nearest = i, d
		}
	}
	return found
}
