package zonotope

import (
	"context"
	"errors"
	"math"

	"gonum.org/v1/gonum/stat/combin"

	"zonoscope/poly"
	"zonoscope/poly/zono"
)

// Auto stands for the tolerance that suits the star: 1e-10, or for rounded data
// enough to restore the dependencies that the rounding has hidden.
const Auto = -1

// settled is a star's flats, with the span and the tolerance that gave them.
type settled struct {
	span      *span
	flats     flats
	tolerance float64
}

// findFlats takes a rounded star as it stands, unless it was told a tolerance or
// finds more dependencies than chance would give.
func findFlats(ctx context.Context, s *span) (settled, error) {
	found, err := settle(ctx, s, s.tolerance)
	if exact := zono.Tolerance(&poly.Star{}); err == nil && s.auto && found.tolerance > exact && s.tolerance > exact && found.byChance() {
		return settle(ctx, s, exact)
	}
	return found, err
}

// byChance reports whether there are dependencies, but so few that random vectors could have as many.
func (f settled) byChance() bool {
	n, rank := float64(f.span.zones.len()), f.span.rank()
	// Each dependent set of rank zones makes one hyperplane of what would be rank.
	lost := combin.GeneralizedBinomial(n, float64(rank-1)) - float64(len(f.flats[rank-1]))
	found := math.Round(lost / float64(rank-1))
	expected := combin.GeneralizedBinomial(n, float64(rank)) * float64(rank) * f.tolerance
	return found > 0 && found < min(30, 3*expected+2*math.Sqrt(expected))
}

// settle uses the wanted tolerance if the flats within it agree, and otherwise the
// nearest at which they do. If there is none it takes the star's numbers as exact,
// which cannot fail.
func settle(ctx context.Context, given *span, wanted float64) (settled, error) {
	var tooLarge error
	for _, tolerance := range tolerancesNear(wanted) {
		s, tighter := given, tolerance < wanted
		if tighter && tooLarge != nil {
			continue
		}
		if tolerance > given.tolerance {
			// A looser tolerance may merge zones or lose a dimension, but a shadow must stay one.
			var err error
			s, err = newSpan(given.star, tolerance)
			if err != nil || s.rank() <= 3 {
				continue
			}
		}
		found, err := s.flatsWithin(ctx, tolerance, tighter)
		_, overLimit := errors.AsType[*poly.LimitError](err)
		switch {
		case overLimit && tighter:
			tooLarge = err
		case !errors.Is(err, errContradiction):
			return settled{s, found, tolerance}, err
		}
	}
	if tooLarge != nil {
		return settled{}, tooLarge
	}
	exact := newExactStar(given.zones.along(given.axes))
	found, err := growFlats(ctx, len(exact), given.rank(), 0, exact.linesAcross)
	return settled{given, found, 0}, err
}

// tolerancesNear goes outward both ways by factors of 4: down to nothing, but up
// only as far as errors in the data could add up to.
func tolerancesNear(tolerance float64) []float64 {
	near := []float64{tolerance}
	for factor := 4.0; factor <= 256 || tolerance/factor >= roundoff; factor *= 4 {
		if factor <= 256 && tolerance*factor <= 0.01 {
			near = append(near, tolerance*factor)
		}
		if tolerance/factor >= roundoff {
			near = append(near, tolerance/factor)
		}
	}
	return append(near, 0)
}

// flatsWithin allows for float64's own rounding too, unless it is to work strictly.
func (s *span) flatsWithin(ctx context.Context, tolerance float64, strictly bool) (flats, error) {
	units := s.zones.along(s.axes).units()
	size, err := sampleSize(ctx, units, tolerance)
	if err != nil {
		return nil, err
	}
	noise := roundoff
	if strictly {
		noise = 0
	}
	return growFlats(ctx, units.len(), s.rank(), size, func(members []uint16, rank int) lines {
		return linesAcross(units, members, rank, tolerance, noise)
	})
}
