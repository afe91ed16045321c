package zonotope

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/circle"
	"zonoscope/poly/solid"
)

// mostCompared is the most zones for which frames are compared. With more, the
// shadow is so round that any generic frame does as well as another.
const mostCompared = 70

// chooseFrame returns three orthonormal axes on which to cast the shadow of the zones,
// in the span's coordinates. It chooses from a fixed list, the first of which suits
// most stars, so that editing a star seldom changes the view.
func chooseFrame(s *span) matrix {
	units := s.zones.along(s.axes).units()
	n, rank := units.len(), units.dim
	random := rand.New(rand.NewPCG(3, 3))
	best := randomFrame(rank, random)
	if n > mostCompared {
		return best
	}
	cosines := units.along(units)
	for _, frame := range symmetricFrames(rank, s.star.Dim) {
		shadow := shadowOn(units, frame)
		if clearance(shadow, cosines, 0) > 0.3/float64(n*rank) && !flattens(shadow, cosines) {
			return frame
		}
	}
	record := clearance(shadowOn(units, best), cosines, 0)
	for range 400 {
		frame := randomFrame(rank, random)
		if c := clearance(shadowOn(units, frame), cosines, record); c > record {
			best, record = frame, c
		}
	}
	return best
}

// symmetricFrames ends with the one that makes a cube's shadow a polar
// zonohedron or, in 6 and 10 dimensions, an icosahedral one.
func symmetricFrames(rank, dim int) []matrix {
	images := circle.Ring(rank, math.Sqrt2, 1, 0)
	switch rank {
	case 6:
		images = solid.Icosahedron().Positions[:rank]
	case 10:
		images = solid.Dodecahedron().Positions[:rank]
	}
	// These stars spread equally in all directions, which makes the axes orthogonal.
	frame := newMatrix(3, rank)
	for i, p := range images {
		frame.row(0)[i], frame.row(1)[i], frame.row(2)[i] = p.X, p.Y, p.Z
	}
	if rank == 4 && dim == 5 {
		// The first axis of its span faces a facet of the permutation polytope.
		return []matrix{identity(4).rows(1, 4), frame.units()}
	}
	return []matrix{frame.units()}
}

func randomFrame(rank int, random *rand.Rand) matrix {
	candidates := newMatrix(3, rank)
	for i := range candidates.coords {
		candidates.coords[i] = random.NormFloat64()
	}
	frame := matrix{dim: rank}
	frame.extend(candidates, 3, 0)
	return frame
}

func shadowOn(units, frame matrix) []r3.Vec {
	shadow := make([]r3.Vec, units.len())
	for i := range shadow {
		u := units.row(i)
		shadow[i] = r3.Vec{X: floats.Dot(u, frame.row(0)), Y: floats.Dot(u, frame.row(1)), Z: floats.Dot(u, frame.row(2))}
	}
	return shadow
}

// clearance returns the least share of its area that the parallelogram of two
// zones keeps in the shadow. It gives up once that is below the bar.
func clearance(shadow []r3.Vec, cosines matrix, bar float64) float64 {
	const parallel = 1e-12 // the squared sine of two zones that span no parallelogram
	least := 1.0           // squared
	for i := 0; i < len(shadow) && least >= bar*bar; i++ {
		for j, cos := range cosines.row(i)[:i] {
			if area := 1 - cos*cos; area > parallel {
				least = min(least, r3.Norm2(r3.Cross(shadow[i], shadow[j]))/area)
			}
		}
	}
	return math.Sqrt(least)
}

// flattens reports whether three independent zones have coplanar shadows.
func flattens(shadow []r3.Vec, cosines matrix) bool {
	const (
		coplanar    = 1e-9 // a volume of three shadows that may be only rounding
		independent = 1e-8 // the squared volume of three unit zones that are clearly not in one plane
	)
	for i := range shadow {
		for j, a := range cosines.row(i)[:i] {
			normal := r3.Cross(shadow[i], shadow[j])
			for k := range j {
				b, c := cosines.row(i)[k], cosines.row(j)[k]
				if math.Abs(r3.Dot(normal, shadow[k])) < coplanar && 1+2*a*b*c-a*a-b*b-c*c > independent {
					return true
				}
			}
		}
	}
	return false
}
