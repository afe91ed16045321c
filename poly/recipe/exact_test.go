package recipe

import (
	"math"
	"math/rand/v2"
	"testing"

	"zonoscope/poly/internal/typeset"
)

func TestExactForms(t *testing.T) {
	const noise = 1e-14
	root5 := math.Sqrt(5)
	for want, x := range map[string]float64{
		"−φ²": -(3 + root5) / 2, "φ": 2 * math.Cos(math.Pi/5), "1/φ": (root5 - 1) / 2, "φ³": 2 + root5, "φ⁴": (7 + 3*root5) / 2,
		"φ⁵": (11 + 5*root5) / 2, "−1/φ⁶": 4*root5 - 9, "φ/2": math.Cos(math.Pi / 5), "1/(2φ)": math.Sin(math.Pi / 10), "2φ": 1 + root5,
		"1/3": 1.0 / 3, "−22/7": -22.0 / 7, "7": 7, "√5": root5, "√3/2": math.Sin(math.Pi / 3), "√2/2": math.Sin(math.Pi / 4), "2√2": math.Sqrt(8),
		"4 + φ": (9 + root5) / 2, "φ − 5": (root5 - 9) / 2, "(4 − φ)/3": (7 - root5) / 6, "−√(2 + φ)": -2 * math.Sin(2*math.Pi/5),
	} {
		if got := ExactText(x, noise); got != want || !typeset.IsBuiltIn(got) {
			t.Errorf("%v is written %q, want %q in letters that the font has", x, got, want)
		}
		if back, err := (&Param{Kind: Number}).Parse(exactForm(x, noise)); err != nil || math.Abs(back.Number-x) > noise {
			t.Errorf("%v does not read back from %q: %v", x, exactForm(x, noise), err)
		}
	}
	for _, x := range []float64{0, 1.618034, 1.6180339887, 0.333333333333, math.Pi, 1e-7, 1e300, math.NaN(), math.Inf(1)} {
		if got := ExactText(x, noise); got != "" {
			t.Errorf("%v is taken for %s", x, got)
		}
	}
	if got := ExactText(math.Phi, 1e-6); got != "" {
		t.Errorf("a number known to six places is taken for %s", got)
	}
}

func TestNoFormIsFoundByChance(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 100_000 {
		x := random.NormFloat64() * math.Pow10(random.IntN(4)-2)
		if got := ExactText(x, maxNoise); got != "" {
			t.Errorf("%v is taken for %s", x, got)
		}
	}
}
