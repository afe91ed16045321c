package hull

import (
	"math"
	"math/bits"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/vec3"
)

const (
	gridBits = 40
	// gridReach bounds a coordinate on the grid. A difference is then exact in
	// float64, and a determinant of differences, under 6·2¹²³, in 128 bits.
	gridReach = 1 << gridBits
	// heightError bounds the error of a triangle's normal times a difference: each of
	// the three terms is under 2¹²⁴, and is off by less than 8 parts in 2⁵³.
	heightError = 3 * (1 << 74)
	// noiseShare is the share of an exact mesh's slack that is surely rounding: 3 to 7 steps of the grid.
	noiseShare = 1.0 / 16
	// Between these sizes a volume can neither overflow nor underflow.
	smallest, largest = 1e-90, 1e90
	// leastSection is the cross-section of a needle whose volume float64 can just tell from 0.
	leastSection = 1e-14 * gridReach * gridReach
)

// A grid takes points to whole numbers. Its step is a power of two, so small whole numbers keep their ties.
type grid struct {
	center r3.Vec
	step   float64
	// slack is the widest tolerance that the points' precision allows, and noise the narrowest. Both are in steps.
	slack, noise float64
}

func newGrid(points []r3.Vec, precision float64) (grid, error) {
	box := (&poly.Mesh{Positions: points}).Bounds()
	size := poly.Length(box.Size())
	if size != 0 && !(size >= smallest && size <= largest) {
		return grid{}, errRange
	}
	_, exponent := math.Frexp(size)
	g := grid{center: box.Center(), step: math.Ldexp(1, exponent-gridBits)}
	ends := []r3.Vec{box.Min, box.Max}
	// A point is compared with the plane of three others, each as uncertain.
	slack := roundoff.Slack(&poly.Mesh{Positions: ends, Precision: 2 * precision})
	if size <= slack {
		return grid{}, ErrLine
	}
	g.slack = slack / g.step
	g.noise = noiseShare * roundoff.Slack(&poly.Mesh{Positions: ends}) / g.step
	return g, nil
}

func (g grid) snap(p r3.Vec) r3.Vec {
	p = r3.Sub(p, g.center)
	return rounded(r3.Vec{X: p.X / g.step, Y: p.Y / g.step, Z: p.Z / g.step})
}

func rounded(p r3.Vec) r3.Vec {
	return r3.Vec{X: math.RoundToEven(p.X), Y: math.RoundToEven(p.Y), Z: math.RoundToEven(p.Z)}
}

// A site is a point on the grid.
type site struct {
	at r3.Vec
	// id is the point's place among the caller's, or apex.
	id int32
	// next is the next site that waits beyond the same triangle, or none.
	next int32
}

// apex is the id of the top of the pyramid that is put on flat points.
const apex = -1

// sites returns the points on the grid. Many are sorted into cells, so that neighbours are close in memory too.
func (g grid) sites(points []r3.Vec) []site {
	cellBits := bits.Len(uint(len(points))) / 3
	cell := func(p r3.Vec) int {
		index := func(x float64) int { return int(int64(x)+gridReach/2) >> (gridBits - cellBits) & (1<<cellBits - 1) }
		return (index(p.X)<<cellBits|index(p.Y))<<cellBits | index(p.Z)
	}
	starts := make([]int32, 1<<(3*cellBits)+1)
	for _, p := range points {
		starts[cell(g.snap(p))+1]++
	}
	for c := range starts[1:] {
		starts[c+1] += starts[c]
	}
	sites := make([]site, len(points))
	for i, p := range points {
		at := g.snap(p)
		place := &starts[cell(at)]
		sites[*place] = site{at: at, id: int32(i)}
		*place++
	}
	return sites
}

// cross is r3.Cross with each coordinate right to two roundings, however thin the triangle (Kahan).
func cross(u, v r3.Vec) r3.Vec {
	return r3.Vec{X: minor(u.Y, v.Z, u.Z, v.Y), Y: minor(u.Z, v.X, u.X, v.Z), Z: minor(u.X, v.Y, u.Y, v.X)}
}

func minor(a, b, c, d float64) float64 {
	cd := float64(c * d)
	return math.FMA(a, b, -cd) - math.FMA(c, d, -cd)
}

// isPositive reports exactly whether the determinant of three differences of sites is above 0.
func isPositive(u, v, w r3.Vec) bool {
	var high, low uint64
	for _, term := range [...][3]float64{
		{u.X, v.Y, w.Z}, {u.Y, v.Z, w.X}, {u.Z, v.X, w.Y}, {-u.Z, v.Y, w.X}, {-u.X, v.Z, w.Y}, {-u.Y, v.X, w.Z},
	} {
		// The product is taken in two's complement, modulo 2¹²⁸.
		hi, lo := uint64(0), uint64(1)
		for _, x := range term {
			factor := int64(x)
			over, under := bits.Mul64(lo, uint64(factor))
			hi, lo = over+hi*uint64(factor)+lo*uint64(factor>>63), under
		}
		sum, carry := bits.Add64(low, lo, 0)
		high, low = high+hi+carry, sum
	}
	return int64(high) >= 0 && high|low != 0
}

// A span is a large tetrahedron among some sites, which tells how many dimensions they have.
type span struct {
	corners [4]int32
	// along is the unit direction of the first two corners. Normal and middle are those of the first three.
	along, normal, middle r3.Vec
	// width is the greatest distance from that line, and height from that plane.
	width, height float64
}

func spanOf(sites []site) (s span) {
	var at [4]r3.Vec
	choose := func(corner int, distance func(r3.Vec) float64) float64 {
		most := -1.0
		for i := range sites {
			if d := distance(r3.Sub(sites[i].at, at[0])); d > most {
				most, s.corners[corner] = d, int32(i)
			}
		}
		at[corner] = sites[s.corners[corner]].at
		return most
	}
	choose(0, r3.Norm2)
	choose(1, r3.Norm2)
	s.along = poly.Unit(r3.Sub(at[1], at[0]))
	s.width = math.Sqrt(choose(2, func(v r3.Vec) float64 { return r3.Norm2(r3.Cross(s.along, v)) }))
	s.normal = poly.Unit(cross(r3.Sub(at[1], at[0]), r3.Sub(at[2], at[0])))
	s.height = choose(3, func(v r3.Vec) float64 { return math.Abs(r3.Dot(s.normal, v)) })
	s.middle = vec3.Mean(at[:3])
	return s
}

func (s span) isFlat(g grid) bool { return s.height <= g.slack || s.width*s.height <= leastSection }

// pyramid lays flat sites in the plane z = 0, and adds an apex on the side that
// their polygon is to face: up, or else towards y, or else towards x.
func (s span) pyramid(sites []site) []site {
	const lean = 1e-3
	normal := s.normal
	if r3.Dot(normal, r3.Vec{X: lean * lean, Y: lean, Z: 1}) < 0 {
		normal = r3.Scale(-1, normal)
	}
	right, up := vec3.Basis(normal)
	for i := range sites {
		from := r3.Sub(sites[i].at, s.middle)
		sites[i].at = rounded(r3.Vec{X: r3.Dot(from, right), Y: r3.Dot(from, up)})
	}
	return append(sites, site{at: r3.Vec{Z: gridReach}, id: apex})
}
