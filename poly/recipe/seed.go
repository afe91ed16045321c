package recipe

import (
	"context"
	"fmt"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/symmetry"
)

// dragDigits is how many digits of its length a dragged seed is written to: about a pixel.
const dragDigits = 3

// SnappedSeed writes a dragged seed for an Orbit step: snapped as by Group.Snap,
// and rounded to three digits in a way that leaves it exactly on its axis or mirror,
// such as {0, 0.6, 0.6*phi}. The Snap's Vector is the value of what was written.
//
// The seed is never exchanged for an image that would read shorter, since that
// would give every zone another number in the middle of a drag.
func SnappedSeed(group symmetry.Group, v r3.Vec, angle float64) (*Expr, symmetry.Snap, error) {
	snap := group.Snap(v, angle)
	seed, err := writeSnap(group, snap, dragDigits)
	if err != nil {
		return nil, snap, err
	}
	snap.Vector = Literal(seed).Star().Vec(0)
	return seed, snap, nil
}

// ExactSeed writes a finite vector as briefly as its rounding allows, such as {0, 1, phi}.
func ExactSeed(v r3.Vec) *Expr {
	const lastPlaces = 4e-15 // of the length: some twenty units in the last place
	noise := lastPlaces * poly.Length(v)
	seed, err := vectorExpr([3]string{recognize(v.X, noise), recognize(v.Y, noise), recognize(v.Z, noise)})
	if err != nil {
		return List(v.X, v.Y, v.Z)
	}
	return seed
}

func vectorExpr(coordinates [3]string) (*Expr, error) {
	return (&Param{Name: "a seed", Kind: Vector}).Parse("{" + strings.Join(coordinates[:], ", ") + "}")
}

func coordinatesOf(v r3.Vec) [3]float64 { return [3]float64{v.X, v.Y, v.Z} }

// writeSnap rounds the numbers that an axis or a mirror leaves free, and writes the others in terms of them.
func writeSnap(group symmetry.Group, snap symmetry.Snap, digits int) (*Expr, error) {
	length := poly.Length(snap.Vector)
	if math.IsNaN(length) || math.IsInf(length, 0) {
		return nil, fmt.Errorf("the seed %v is not finite", coordinatesOf(snap.Vector))
	}
	round := rounder(length, digits)
	v, normal := coordinatesOf(snap.Vector), coordinatesOf(snap.Mirror)
	var text [3]string
	for k, x := range v {
		text[k] = Num(round(x)).Text
	}
	onAxis, onMirror := snap.Axis.Order > 0, snap.Mirror != r3.Vec{}
	switch {
	case !onAxis && !onMirror:
	case group.Kind.HasN():
		// Upright mirrors and level axes stand at multiples of a quarter of the group's turn.
		steps := int(math.Round(math.Atan2(v[1], v[0]) / math.Pi * float64(2*group.N)))
		if normal[2] == 0 && steps%group.N != 0 {
			radius, angle := round(math.Hypot(v[0], v[1])), shareOfPi(steps, 2*group.N)
			text[0], text[1] = times(radius, "*cos("+angle+")"), times(radius, "*sin("+angle+")")
		}
	case onAxis:
		// The coordinates of an axis are 0, or in golden ratios to the least of the others.
		least := length
		for _, x := range v {
			if x != 0 {
				least = min(least, math.Abs(x))
			}
		}
		for k, x := range v {
			text[k] = times(math.Copysign(round(least), x), goldenFactor(x/least))
			if x == 0 {
				text[k] = "0"
			}
		}
	default:
		const rounding = 1e-9 // within this, a coordinate of the unit normal is 1/2
		// So are those of a mirror's normal. The coordinate in which that is nearest 1/2 follows from the others.
		bound := 0
		for k, x := range normal {
			if x != 0 && (normal[bound] == 0 || math.Abs(math.Abs(x)-0.5) < rounding) {
				bound = k
			}
		}
		var terms []string
		for k, x := range normal {
			if ratio := -x / normal[bound]; k != bound && x != 0 && round(v[k]) != 0 {
				terms = append(terms, times(math.Copysign(1, ratio)*round(v[k]), goldenFactor(ratio)))
			}
		}
		text[bound] = strings.ReplaceAll(strings.Join(terms, " + "), "+ -", "- ")
		if len(terms) == 0 {
			text[bound] = "0"
		}
	}
	return vectorExpr(text)
}

// rounder rounds to the decimal place that leaves a length that many digits.
func rounder(length float64, digits int) func(float64) float64 {
	if length == 0 {
		return func(float64) float64 { return 0 }
	}
	// The margin gives a unit vector the same places whichever way its length was rounded.
	place := int(math.Ceil(math.Log10(length)-0.3)) - digits
	return func(x float64) float64 {
		// Going through text gives the float nearest to the decimal, which so prints short.
		rounded, _ := strconv.ParseFloat(fmt.Sprintf("%.0fe%d", x/math.Pow10(place), place), 64)
		return rounded
	}
}

// goldenFactor returns the factor for a ratio that is, but for its sign, a power of phi from −1 to 2.
func goldenFactor(ratio float64) string {
	switch size := math.Abs(ratio); {
	case size < 0.8:
		return "/phi"
	case size < 1.3:
		return ""
	case size < 2:
		return "*phi"
	}
	return "*phi^2"
}

// times writes a number and a factor that starts with * or /, or is empty.
func times(x float64, factor string) string {
	if x == 0 {
		return "0"
	}
	if math.Abs(x) == 1 && strings.HasPrefix(factor, "*") {
		return strings.TrimSuffix(Num(x).Text, "1") + factor[1:]
	}
	return Num(x).Text + factor
}

// shareOfPi writes p/q of π in lowest terms.
func shareOfPi(p, q int) string {
	divisor := q
	for rest := max(p, -p); rest != 0; {
		divisor, rest = rest, divisor%rest
	}
	return times(float64(p/divisor), "*pi") + "/" + strconv.Itoa(q/divisor)
}

// shortestImage writes the image of a seed that reads shortest. Of equals it takes
// the one nearest z, and then y, where the zones of a small orbit get the lowest numbers.
func shortestImage(ctx context.Context, group symmetry.Group, seed r3.Vec, precision float64) (*Expr, error) {
	seeds := poly.NewStar(seed)
	seeds.Precision = precision
	o, err := group.Orbit(ctx, seeds)
	if err != nil {
		return nil, err
	}
	var best *Expr
	var bestRank float64
	const onMirror = 1e-12 // the image of a seed on an axis or a mirror is off one only by rounding
	for i := range 2 * min(o.Star.Len(), 60) {
		v := r3.Scale(float64(1-i%2*2), o.Star.Vec(i/2))
		var image *Expr
		if precision > 0 {
			image, err = writeSnap(group, group.Snap(v, onMirror), min(int(-math.Log10(precision))+2, 15))
		} else {
			image = ExactSeed(v)
		}
		if err != nil {
			return nil, err
		}
		rank := float64(len(image.String()))
		if !group.Kind.HasN() {
			rank -= r3.Dot(poly.Unit(v), r3.Vec{X: 0.01, Y: 0.1, Z: 0.3})
		}
		if best == nil || rank < bestRank {
			best, bestRank = image, rank
		}
	}
	return best, nil
}
