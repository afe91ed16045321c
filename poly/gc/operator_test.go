package gc

import (
	"fmt"
	"math"
	"math/cmplx"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"pgregory.net/rapid"

	"zonoscope/poly/internal/polytest"
)

func asComplex(z Operator) complex128 {
	unit := cmplx.Rect(1, math.Pi/float64(3-z.Lattice))
	return complex(float64(z.A), 0) + complex(float64(z.B), 0)*unit
}

func TestArithmeticIsThatOfComplexNumbers(t *testing.T) {
	polytest.Check(t, func(t *rapid.T) {
		lattice, part := Lattice(rapid.IntRange(0, 1).Draw(t, "lattice")), rapid.IntRange(-3000, 3000)
		z := Operator{lattice, part.Draw(t, "a"), part.Draw(t, "b")}
		w := Operator{lattice, part.Draw(t, "c"), part.Draw(t, "d")}
		if z.isZero() {
			return
		}
		x, normal := asComplex(z), z.Normal()
		product := Operator{lattice, 1, 0}
		for _, factor := range z.Factors() {
			product = product.Mul(factor)
			if !factor.IsPrime() || factor != factor.Normal() {
				t.Fatalf("factor %v is not a normal prime", factor)
			}
		}
		units := float64(6 - 2*lattice)
		for what, miss := range map[string]complex128{
			"product":    asComplex(z.Mul(w)) - x*asComplex(w),
			"conjugate":  asComplex(z.Conj()) - cmplx.Conj(x),
			"norm":       complex(float64(z.Norm()), 0) - x*cmplx.Conj(x),
			"point":      complex(z.Point().X, z.Point().Y) - x,
			"normal":     cmplx.Pow(asComplex(normal)/x, complex(units, 0)) - 1,
			"factors":    asComplex(product.Normal()) - asComplex(normal),
			"class sine": complex(z.ClassSine()-math.Pow(math.Sin(units/2*cmplx.Phase(x)), 2), 0),
		} {
			if !(cmplx.Abs(miss) < 1e-6) || normal.A <= 0 || normal.B < 0 {
				t.Fatalf("%s of %v is out by %v", what, z, miss)
			}
		}
		if near := lattice.Nearest(r2.Add(z.Point(), r2.Scale(0.49, r2.Unit(r2.Add(w.Point(), r2.Vec{X: 0.1}))))); near != z {
			t.Fatalf("%v is nearest to a point beside %v", near, z)
		}
	})
}

func TestPrimesHaveNoDivisor(t *testing.T) {
	for _, lattice := range []Lattice{Triangular, Square} {
		composite := map[Operator]bool{{lattice, 1, 0}: true}
		for a, b := range pairs(18) {
			for c, d := range pairs(18) {
				if z, w := (Operator{lattice, a, b}), (Operator{lattice, c, d}); z.Norm() > 1 && w.Norm() > 1 {
					composite[z.Mul(w).Normal()] = true
				}
			}
		}
		for a, b := range pairs(12) {
			if z := (Operator{lattice, a, b}); z.IsPrime() == composite[z.Normal()] {
				t.Errorf("%v: IsPrime is %v", z, z.IsPrime())
			}
		}
	}
}

func TestKnownFactors(t *testing.T) {
	for z, want := range map[Operator]string{
		{Square, 16, 4}:    "3 [□(1,1) □(1,1) □(1,1) □(1,1) □(4,1)]",
		{Square, 0, 5}:     "1 [□(2,1) □(1,2)]",
		{Triangular, 3, 0}: "1 [Δ(1,1) Δ(1,1)]",
		{Triangular, 2, 2}: "2 [Δ(1,1) Δ(2,0)]",
		{Triangular, 5, 3}: "3 [Δ(1,2) Δ(1,2)]",
		{Triangular, 1, 0}: "1 []",
	} {
		if got := fmt.Sprint(z.Class(), z.Factors()); got != want {
			t.Errorf("class and factors of %v: %s, want %s", z, got, want)
		}
	}
}

func TestDiagram(t *testing.T) {
	if got := fmt.Sprint(Operator{Square, 3, 2}.Outline()); got != "[{0 0} {3 2} {1 5} {-2 3}]" {
		t.Errorf("outline %s", got)
	}
	// The box is crossed by 2 rows, and 3 columns or twice 3 slanted lines.
	box := r2.Box{Min: r2.Vec{X: -1.1, Y: -0.1}, Max: r2.Vec{X: 1.1, Y: 1.1}}
	for lattice, want := range map[Lattice]int{Square: 5, Triangular: 8} {
		lines := 0
		for from, to := range lattice.Lines(box) {
			for _, p := range []r2.Vec{from, to} {
				if off := max(math.Abs(p.X)-1.1, math.Abs(p.Y-0.5)-0.6); math.Abs(off) > 1e-12 {
					t.Errorf("%v is not on the box", p)
				}
			}
			lines++
		}
		if lines != want {
			t.Errorf("%d lines, want %d", lines, want)
		}
	}
}
