package palette

import (
	"math"
	"testing"

	"github.com/lucasb-eyer/go-colorful"
)

// An eye is a map of linear RGB. The dichromats' are those of Viénot, Brettel and Mollon.
type eye [3][3]float64

var (
	normal      = eye{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
	protanope   = eye{{0.11238, 0.88762, 0}, {0.11238, 0.88762, 0}, {0.00401, -0.00401, 1}}
	deuteranope = eye{{0.29275, 0.70725, 0}, {0.29275, 0.70725, 0}, {-0.02234, 0.02234, 1}}
	greyPrinter = eye{{0.2126, 0.7152, 0.0722}, {0.2126, 0.7152, 0.0722}, {0.2126, 0.7152, 0.0722}}
)

// leastDistance returns that in OKLab between any two of a palette's first colours. About 0.02 can just be seen.
func (e eye) leastDistance(name string, count int) float64 {
	least := math.Inf(1)
	var labs [][3]float64
	for place := range count {
		r8, g8, b8 := Color(name, place)
		r, g, b := colorful.Color{R: float64(r8) / 255, G: float64(g8) / 255, B: float64(b8) / 255}.LinearRgb()
		row := func(i int) float64 { return e[i][0]*r + e[i][1]*g + e[i][2]*b }
		l, u, v := colorful.LinearRgb(row(0), row(1), row(2)).Clamped().OkLab()
		for _, other := range labs {
			least = min(least, math.Hypot(l-other[0], math.Hypot(u-other[1], v-other[2])))
		}
		labs = append(labs, [3]float64{l, u, v})
	}
	return least
}

func TestColoursCanBeToldApart(t *testing.T) {
	for _, c := range []struct {
		name  string
		eyes  []eye
		count int
		least float64
	}{
		{Usual, []eye{normal}, 31, 0.068}, // as the nearest two of the first ten are
		{ColourBlind, []eye{normal, protanope, deuteranope}, 12, 0.1},
		{ColourBlind, []eye{normal, protanope, deuteranope}, 31, 0.055},
		{Grey, []eye{greyPrinter}, 5, 0.095},
		{Grey, []eye{greyPrinter}, 9, 0.045},
		{Jewel, []eye{normal}, 13, 0.08},
		{Dusk, []eye{normal}, 13, 0.08},
	} {
		for i, e := range c.eyes {
			got := e.leastDistance(c.name, c.count)
			t.Logf("%s, %d colours, eye %d: %.3f", c.name, c.count, i, got)
			if got < c.least {
				t.Errorf("two of %d colours of %s are %.3f apart for eye %d", c.count, c.name, got, i)
			}
		}
	}
	if got := deuteranope.leastDistance(Usual, 31); got > 0.03 {
		t.Errorf("the simulation confuses none of the usual colours: they stay %.3f apart", got)
	}
}

func TestNoColourComesAgainSoon(t *testing.T) {
	for name, count := range map[string]int{Usual: 900, ColourBlind: 400, Jewel: 169, Dusk: 169, Grey: 12} {
		if normal.leastDistance(name, count) == 0 {
			t.Errorf("%s repeats a colour among its first %d", name, count)
		}
	}
}

func TestTheReleasedTenComeFirstAndClassicRepeatsThem(t *testing.T) {
	released := []uint32{0xd55e00, 0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xf0e442, 0xaa4499, 0x999933, 0x44aa99}
	for name, count := range map[string]int{Usual: 10, Classic: 200, "": 200} {
		for place := range count {
			r, g, b := Color(name, place)
			if got := uint32(r)<<16 | uint32(g)<<8 | uint32(b); got != released[place%10] {
				t.Errorf("colour %d of %q is %06x", place, name, got)
			}
		}
	}
}
