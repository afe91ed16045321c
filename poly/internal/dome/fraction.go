package dome

import (
	"math"
	"math/big"
)

// Fraction is a share of the height, as builders say it.
type Fraction struct{ above, below int64 }

// Value returns the fraction as a number.
func (f Fraction) Value() float64 { return float64(f.above) / float64(f.below) }

// String writes the fraction in its lowest terms.
func (f Fraction) String() string { return big.NewRat(f.above, f.below).String() }

// FractionOf names ring i by a fraction that stands for no other ring. Rows is
// the number of rows of triangles on a class I icosahedral sphere, and else 0.
// Builders count those rows near the equator, but call a 3V dome's 3/8 and 5/8.
func FractionOf(rings []Ring, i, rows int) Fraction {
	var usual Fraction
	switch row := i + 1; {
	case rows == 9 && row == 4:
		usual = Fraction{3, 8}
	case rows == 9 && row == 5:
		usual = Fraction{5, 8}
	case rows > 9 && max(2*row-rows, rows-2*row) <= 2:
		usual = Fraction{int64(row), int64(rows)}
	}
	standsFor := func(f Fraction) bool { return f.above > 0 && Nearest(rings, f.Value()) == i }
	if standsFor(usual) {
		return usual
	}
	share := rings[i].Share
	over := func(below int64) Fraction { return Fraction{int64(math.Round(share * float64(below))), below} }
	// A zome's rings lie at exact fractions. Any other takes the simplest that is near.
	for below := int64(1); below <= 100; below++ {
		if f := over(below); math.Abs(f.Value()-share) <= sameShare && standsFor(f) {
			return f
		}
	}
	for below := int64(2); below <= 1e6; below++ {
		if f := over(below); math.Abs(f.Value()-share) <= 0.02 && f.above < below && standsFor(f) {
			return f
		}
	}
	return over(1e9)
}
