package gc

import (
	"cmp"
	"fmt"
	"slices"
)

// Lattice is the grid that replaces a face.
type Lattice uint8

const (
	// Triangular holds the Eisenstein integers a + bu, with u a sixth of a turn.
	Triangular Lattice = iota
	// Square holds the Gaussian integers a + bi.
	Square
)

func (l Lattice) sides() int { return 3 + int(l) }

// Operator is a point of a lattice. It is an Eisenstein or Gaussian integer, and
// also the operator Δ(A,B) or □(A,B): to compose operators is to multiply them.
// Its arithmetic is exact while norms stay below 2⁶¹.
type Operator struct {
	Lattice Lattice
	A, B    int
}

// String returns "Δ(5,3)" or "□(5,3)".
func (z Operator) String() string {
	symbol := "Δ"
	if z.Lattice == Square {
		symbol = "□"
	}
	return fmt.Sprintf("%s(%d,%d)", symbol, z.A, z.B)
}

// Norm returns the triangulation number T, by which the operator multiplies the faces.
func (z Operator) Norm() int {
	if z.Lattice == Square {
		return z.A*z.A + z.B*z.B
	}
	return z.A*z.A + z.A*z.B + z.B*z.B
}

// size is Norm as a float, which cannot wrap round.
func (z Operator) size() float64 {
	p := z.Point()
	if size := p.X*p.X + p.Y*p.Y; size > 1e18 {
		return size
	}
	return float64(z.Norm())
}

// Mul returns the product with w, which is read on z's lattice.
func (z Operator) Mul(w Operator) Operator {
	product := Operator{z.Lattice, z.A*w.A - z.B*w.B, z.A*w.B + z.B*w.A}
	if z.Lattice == Triangular {
		product.B += z.B * w.B
	}
	return product
}

// Conj returns the complex conjugate. Its normal form is the other hand, (B,A).
func (z Operator) Conj() Operator {
	if z.Lattice == Square {
		return Operator{Square, z.A, -z.B}
	}
	return Operator{Triangular, z.A + z.B, -z.B}
}

// Normal returns the associate with A > 0 and B ≥ 0, which is the same operator.
// Zero stays zero.
func (z Operator) Normal() Operator {
	for !z.isZero() && (z.A <= 0 || z.B < 0) {
		z = z.Mul(Operator{B: 1})
	}
	return z
}

// Class returns 1 for (n,0), 2 for (n,n) and 3 for the rest, which have two hands.
func (z Operator) Class() int {
	z = z.Normal()
	switch z.B {
	case 0:
		return 1
	case z.A:
		return 2
	}
	return 3
}

// ClassSine runs smoothly from 0 for class I to 1 for class II.
func (z Operator) ClassSine() float64 {
	if class := z.Class(); class < 3 {
		return float64(class - 1)
	}
	a, b, t := float64(z.A), float64(z.B), z.size()
	if z.Lattice == Square {
		return 4 * a * a * b * b / (t * t)
	}
	return 27 * a * a * b * b * (a + b) * (a + b) / (4 * t * t * t)
}

// IsPrime reports whether the operator is no composition of smaller ones, nor the identity.
func (z Operator) IsPrime() bool { return len(z.Factors()) == 1 }

// Factors returns the primes, in normal form and from small to large, whose
// product is an associate of z. Of two hands, z's own comes first. Zero and the
// identity have none.
func (z Operator) Factors() []Operator {
	var factors []Operator
	rest := z
	for _, p := range naturalPrimes(z.Norm()) {
		prime := z.Lattice.primeOver(p)
		for _, factor := range []Operator{prime, prime.Conj().Normal()} {
			if quotient, ok := rest.divide(factor); ok {
				factors, rest = append(factors, factor), quotient
				break
			}
		}
	}
	hand := 1
	z = z.Normal()
	if z.B > z.A {
		hand = -1
	}
	slices.SortFunc(factors, func(x, y Operator) int {
		return cmp.Or(cmp.Compare(x.Norm(), y.Norm()), hand*cmp.Compare(x.B, y.B))
	})
	return factors
}

// primeOver returns a prime of the lattice that divides the natural prime p.
func (l Lattice) primeOver(p int) Operator {
	z := Operator{l, 1, 0}
	for z.Norm() < p {
		z.A++
	}
	// Follow the circle of norm p from class I to class II.
	for z.A >= z.B {
		switch norm := z.Norm(); {
		case norm == p:
			return z
		case norm > p:
			z.A--
		default:
			z.B++
		}
	}
	return Operator{l, p, 0}
}

// divide returns z/w, and whether that is exact.
func (z Operator) divide(w Operator) (Operator, bool) {
	scaled, norm := z.Mul(w.Conj()), w.Norm()
	return Operator{z.Lattice, scaled.A / norm, scaled.B / norm}, scaled.A%norm == 0 && scaled.B%norm == 0
}

func (z Operator) isZero() bool { return z.A == 0 && z.B == 0 }

func (z Operator) add(w Operator) Operator { return Operator{z.Lattice, z.A + w.A, z.B + w.B} }

func (z Operator) sub(w Operator) Operator { return Operator{z.Lattice, z.A - w.A, z.B - w.B} }

// turn rotates z as one side of a cell turns into the next.
func (z Operator) turn() Operator {
	if z.Lattice == Square {
		return Operator{Square, -z.B, z.A}
	}
	return Operator{Triangular, -z.A - z.B, z.A}
}

// parts returns the number of parts into which lattice points divide a side of
// the master polygon: the greatest common divisor of A and B, for normal z.
func (z Operator) parts() int {
	a, b := z.A, z.B
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// naturalPrimes returns the prime factors of n, rising and with repeats.
func naturalPrimes(n int) []int {
	var primes []int
	for p := 2; p*p <= n; p++ {
		for ; n%p == 0; n /= p {
			primes = append(primes, p)
		}
	}
	if n > 1 {
		primes = append(primes, n)
	}
	return primes
}
