package offer

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"zonoscope/poly"
	"zonoscope/poly/gc"
)

// Unit is what a number counts, by which a subdivision is asked for.
type Unit string

// Atoms are those of the carbon cage, and Subunits the proteins of the capsid.
const (
	T        Unit = "T"
	Faces    Unit = "faces"
	Vertices Unit = "vertices"
	Atoms    Unit = "atoms"
	Subunits Unit = "subunits"
)

// Units lists them all.
var Units = []Unit{T, Faces, Vertices, Atoms, Subunits}

// Number is a count that is asked for.
type Number struct {
	N    int
	Unit Unit
}

// String writes the number as those who use it do: T = 7, C₁₄₀ or 72 faces.
func (n Number) String() string {
	switch n.Unit {
	case T:
		return "T = " + poly.Grouped(n.N)
	case Atoms:
		return "C" + strings.Map(func(digit rune) rune { return '₀' + digit - '0' }, strconv.Itoa(n.N))
	}
	return poly.Grouped(n.N) + " " + string(n.Unit)
}

// ReadNumber reads T = 7, C140, C₁₄₀ or 72 faces, or a bare number of a unit.
func ReadNumber(text string, unit Unit) (Number, error) {
	n, named, ok := gc.ReadCount(text)
	if !ok || n == 0 {
		return Number{}, fmt.Errorf("give a whole number above 0, such as 7, T = 7, C140 or 72 faces, not %.40q", text)
	}
	return Number{n, cmp.Or(Unit(named), unit)}, nil
}

// Census tells the counts of a subdivided solid from T.
type Census struct {
	lattice gc.Lattice
	dual    bool
	// cells is the base's number of faces once larger ones are split.
	cells int
	// rules holds the units whose count follows from T alone.
	rules map[Unit]rule
}

// A rule gives the count perT·T + fixed.
type rule struct{ perT, fixed float64 }

// CensusOf returns the census of a base's subdivisions, or of their duals. It takes time linear in the base.
func CensusOf(base *poly.Mesh, dual bool) Census {
	c := Census{lattice: gc.LatticeOf(base), dual: dual, rules: map[Unit]rule{T: {1, 0}}}
	triangles, quads, vertices := 0, 0, 0
	for f := range base.NumFaces() {
		switch sides := len(base.Face(f)); sides {
		case 3:
			triangles++
		case 4:
			quads++
		default:
			triangles += sides
			vertices++
		}
	}
	c.cells = triangles + quads
	// At a rim, and between a triangle and a quad, the counts depend on a and b as well.
	if triangles > 0 && quads > 0 || !base.Sealed && slices.ContainsFunc(base.Twins(), func(twin int32) bool { return twin < 0 }) {
		return c
	}
	degrees := make([]int32, len(base.Positions))
	for _, v := range base.Corners {
		degrees[v]++
	}
	icosahedral := triangles == 20 && base.NumFaces() == 20
	for _, degree := range degrees {
		if degree > 0 {
			vertices++
			icosahedral = icosahedral && degree == 5
		}
	}
	// By Pick's theorem, a triangle of T cells adds (T−1)/2 vertices and a quad T−1.
	added := float64(triangles)/2 + float64(quads)
	c.rules[Faces], c.rules[Vertices] = rule{float64(c.cells), 0}, rule{added, float64(vertices) - added}
	if dual {
		c.rules[Faces], c.rules[Vertices] = c.rules[Vertices], c.rules[Faces]
	}
	if icosahedral {
		c.rules[Atoms], c.rules[Subunits] = rule{20, 0}, rule{60, 0}
	}
	return c
}

// Refusal returns why the solid cannot be asked for in a unit, or "".
func (c Census) Refusal(unit Unit) string {
	switch _, has := c.rules[unit]; {
	case has:
		return ""
	case unit == Atoms || unit == Subunits:
		return "Atoms and subunits are counted on the icosahedron only."
	}
	return "On a base with a rim, or with both triangles and quads, T alone does not fix the counts. Give T."
}

// Count returns what an operator gives, in a unit that has no Refusal.
func (c Census) Count(z gc.Operator, unit Unit) Number {
	r := c.rules[unit]
	return Number{int(r.perT*float64(z.Norm()) + r.fixed), unit}
}

// Find returns the operators that give a number, and no note. Otherwise the note says why there are none, and the operators are the nearest.
func (c Census) Find(n Number) (found []gc.Operator, note string) {
	if reason := c.Refusal(n.Unit); reason != "" {
		return nil, reason
	}
	r := c.rules[n.Unit]
	t := (float64(n.N) - r.fixed) / r.perT
	if t*float64(c.cells) > poly.MaxFaces {
		return nil, fmt.Sprintf("%v is beyond the limit of %s faces.", n, poly.Grouped(poly.MaxFaces))
	}
	found = c.lattice.NearNorm(t)
	switch {
	case c.Count(found[0], n.Unit) == n:
		return found, ""
	case c.Refusal(Atoms) == "":
		return found, fmt.Sprintf("Only icosahedral cages are made here, and no (a,b) gives %v. The nearest:", n)
	}
	return found, fmt.Sprintf("No (a,b) gives %v. The nearest:", n)
}

// Hand returns a virologist's word for the hand of an icosahedral grid, or "". Seen from outside,
// the way from one five-fold corner to the next turns left after its longer leg if it is laevo.
func (c Census) Hand(z gc.Operator) string {
	switch {
	case c.Refusal(Subunits) != "" || z.Class() < 3:
		return ""
	case z.A > z.B:
		return "laevo"
	}
	return "dextro"
}

// Words says what an operator's solid is to chemists and virologists, or is "" if it is nothing to them.
func (c Census) Words(z gc.Operator) string {
	if c.Refusal(Atoms) != "" || z.Norm() <= 0 || z.Norm() > poly.MaxFaces {
		return ""
	}
	cage := c.Count(z, Atoms).String()
	if !c.dual {
		cage = "dual of " + cage
	}
	capsid := strings.TrimSpace(c.Count(z, T).String() + " " + c.Hand(z))
	return fmt.Sprintf("%s · %s · %v · %v", capsid, cage, c.Count(z, Faces), c.Count(z, Subunits))
}
