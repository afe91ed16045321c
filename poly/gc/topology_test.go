package gc

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/circle"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/measure"
	"zonoscope/poly/solid"
)

func gcd(a, b int) int {
	if b == 0 {
		return a
	}
	return gcd(b, a%b)
}

// wantedFaces counts from the lattice alone: T to a face, and at an open edge
// the outer half of each cell that it cuts.
func wantedFaces(base *poly.Mesh, triangle, quad [2]int) int {
	a, b, c, d := triangle[0], triangle[1], quad[0], quad[1]
	twice, twins := 0, base.Twins()
	for f := range base.NumFaces() {
		sides := len(base.Face(f))
		cells, cut := a*a+a*b+b*b, 2*(a+b-gcd(a, b))
		if sides == 4 {
			cells, cut = c*c+d*d, c+d-gcd(c, d)
		} else if sides > 4 {
			cells *= sides
		}
		twice += 2 * cells
		for _, twin := range twins[base.Offsets[f]:base.Offsets[f+1]] {
			if twin == poly.Boundary {
				twice += cut
			}
		}
	}
	return twice / 2
}

func TestEverySurfaceAndClass(t *testing.T) {
	surfaces := append(specimen.All(), []specimen.Specimen{
		{Name: "square dihedron", Mesh: dihedron(4)},
		{Name: "pentagonal dihedron", Mesh: dihedron(5)},
		{Name: "triangle torus", Mesh: halved(specimen.Torus(3, 3), 1)},
		{Name: "mixed torus", Mesh: halved(specimen.Torus(3, 3), 2)},
		{Name: "triangle patch", Mesh: halved(named("patch"), 1)},
		{Name: "mixed patch", Mesh: halved(named("patch"), 2)},
		{Name: "one triangle", Mesh: poly.NewMesh(circle.Ring(3, 1, 1, 0), [][]int32{{0, 1, 2}})},
		{Name: "Möbius triangles", Mesh: halved(named("Möbius band"), 1)},
		{Name: "Möbius mixed", Mesh: halved(named("Möbius band"), 2)},
		{Name: "Klein bottle", Mesh: kleinBottle()},
		{Name: "half-cut dihedron", Mesh: halved(dihedron(4), 2)},
	}...)
	for _, s := range surfaces {
		if s.Mesh.NumFaces() == 0 {
			continue
		}
		t.Run(s.Name, func(t *testing.T) {
			oneSided, want := s.Mesh.Validate(poly.Oriented) != nil, poly.Oriented
			if oneSided {
				want = poly.Surface
			}
			for a, b := range pairs(8) {
				o := Options{A: a, B: b, Flat: true}
				result, err := Build(t.Context(), s.Mesh, o)
				if oneSided && a*b != 0 && (a != b || censusOf(s.Mesh).mixed()) {
					if err == nil || !strings.Contains(err.Error(), "one-sided") {
						t.Fatalf("%+v: %v, want a refusal", o, err)
					}
					continue
				}
				m, quad := build(t, s.Mesh, o, want), [2]int{a, b}
				if result.Operator.Lattice != LatticeOf(s.Mesh) {
					t.Fatalf("%v is not on the base's lattice", result.Operator)
				}
				if !result.Quad.isZero() {
					quad = [2]int{result.Quad.A, result.Quad.B}
				}
				got := [...]any{m.NumFaces(), m.Euler(), m.Closed(), m.Sealed, m.Validate(poly.Oriented) != nil}
				wanted := [...]any{wantedFaces(s.Mesh, [2]int{a, b}, quad), s.Mesh.Euler(), s.Mesh.Closed(), s.Mesh.Closed() && !oneSided, oneSided}
				if got != wanted {
					t.Fatalf("%+v: faces, Euler, closed, sealed, one-sided = %v, want %v", o, got, wanted)
				}
			}
		})
	}
}

func TestHandsAreMirrorImages(t *testing.T) {
	for _, c := range []struct {
		base *poly.Mesh
		o    Options
	}{
		{solid.Tetrahedron(), Options{}},
		{solid.Octahedron(), Options{Method: GreatCircle}},
		{solid.Octahedron(), Options{Factor: true}},
		{solid.Cube(), Options{Method: Slerp}},
		{solid.Cuboctahedron(), Options{}},
		{dihedron(3), Options{}},
		{dihedron(4), Options{}},
		{specimen.Torus(3, 3), Options{Flat: true}},
		{named("patch"), Options{Flat: true}},
	} {
		for a, b := range pairs(8) {
			o := c.o
			// Classes I and II are their own mirror images, but for prime steps, partners and switched quads.
			count := censusOf(c.base)
			if (a == b || a*b == 0) && (o.Factor || count.quads == 2) || a == b && count.mixed() {
				continue
			}
			o.A, o.B = a, b
			left := mirrored(build(t, c.base, o, poly.Oriented))
			o.A, o.B = b, a
			right := build(t, mirrored(c.base), o, poly.Oriented)
			if !includes(left.Positions, right.Positions) || !sameTopology(left, right) && a+b != 2 {
				t.Fatalf("%+v is not the mirror image of the other hand", o)
			}
		}
	}
	left, right := Options{A: 2, B: 1}, Options{A: 1, B: 2}
	if sameTopology(build(t, solid.Cube(), left, poly.Sphere), build(t, solid.Cube(), right, poly.Sphere)) {
		t.Error("the two hands are the same")
	}
}

func TestComposingIsMultiplying(t *testing.T) {
	for lattice, bases := range [][]*poly.Mesh{
		Triangular: {solid.Tetrahedron(), halved(specimen.Torus(3, 3), 1)},
		Square:     {solid.Cube(), specimen.Torus(3, 3)},
	} {
		for _, base := range bases {
			flat := func(m *poly.Mesh, z Operator) *poly.Mesh {
				return build(t, m, Options{A: z.A, B: z.B, Flat: true}, poly.Oriented)
			}
			for a, b := range pairs(8) {
				z := Operator{Lattice(lattice), a, b}
				w := Operator{z.Lattice, 1 + (a+b)%2, a % 3}
				if !sameTopology(flat(flat(base, z), w), flat(base, z.Mul(w).Normal())) {
					t.Fatalf("%v and then %v is not their product", z, w)
				}
				if !sameTopology(build(t, base, Options{A: a, B: b, Flat: true, Factor: true}, poly.Oriented), flat(base, z)) {
					t.Fatalf("the prime steps of %v do not make it", z)
				}
			}
		}
	}
}

// On a regular patch, the faces kept whole at the border are cells like any other.
func TestPlanePatchIsALattice(t *testing.T) {
	for name, area := range map[string]float64{"patch": 1.0 / 9, "hexagon": math.Sqrt(3) / 4} {
		for a, b := range pairs(8) {
			m := build(t, named(name), Options{A: a, B: b, Flat: true}, poly.Oriented)
			cells := float64(a*a + b*b + a*b*(4-len(m.Face(0))))
			for f := range m.NumFaces() {
				polytest.Near(t, fmt.Sprint(name, a, b, " area"), m.AreaVector(f).Z, area/cells, 1e-12)
			}
			if ratio := valueOf(t, m, measure.Edges); ratio > 1e-12 {
				t.Fatalf("%s (%d,%d): edge ratio %g", name, a, b, ratio)
			}
		}
	}
}

func TestOpenDomeIsPartOfTheSphere(t *testing.T) {
	for _, whole := range []*poly.Mesh{solid.Icosahedron(), solid.Cube()} {
		faces := facesOf(whole)[1:]
		for _, face := range faces {
			slices.Reverse(face) // all inward, which on a sphere is wrong
		}
		for a, b := range pairs(5) {
			o := Options{A: a, B: b}
			dome := build(t, poly.NewMesh(whole.Positions, faces), o, poly.Oriented)
			if !includes(build(t, whole, o, poly.Sphere).Positions, dome.Positions) {
				t.Fatalf("%+v: a vertex of the dome is not the sphere's", o)
			}
		}
	}
}

func TestBadWindingIsMended(t *testing.T) {
	o := Options{A: 2, B: 1}
	want := build(t, solid.Icosahedron(), o, poly.Convex)
	for every, turned := range map[int]string{1: "20 faces", 2: "10 faces", 20: "1 face "} {
		faces := facesOf(solid.Icosahedron())
		for f := 0; f < len(faces); f += every {
			slices.Reverse(faces[f])
		}
		base := poly.NewMesh(solid.Icosahedron().Positions, faces)
		before := slices.Clone(base.Corners)
		m := build(t, base, o, poly.Convex)
		polytest.Counts(t, m, 72, 210, 140)
		if !includes(want.Positions, m.Positions) || !slices.Equal(before, base.Corners) || !strings.Contains(notices(t, base, o), "Rewound "+turned) {
			t.Errorf("with every %d faces turned: wrong hand, changed input or no notice", every)
		}
	}
}

func TestKnownCounts(t *testing.T) {
	polytest.Counts(t, build(t, specimen.Torus(6, 4), Options{A: 2, B: 1, Flat: true}, poly.Solid), 120, 240, 120)
	// A band of 9×3 quads in thirds is one of 27×9.
	polytest.Counts(t, build(t, named("Möbius band"), Options{A: 3, Flat: true}, poly.Surface), 270, 513, 243)
	// Δ(1,1) of the icosahedron is the pentakis dodecahedron, and □(1,1) of the cube the rhombic one.
	polytest.Counts(t, build(t, solid.Icosahedron(), Options{A: 1, B: 1}, poly.Convex), 32, 90, 60)
	polytest.Counts(t, build(t, solid.Cube(), Options{A: 1, B: 1}, poly.Sphere), 14, 24, 12)
}

func TestDihedraHaveNoDanglingFace(t *testing.T) {
	for a, b := range pairs(8) {
		for _, method := range []Method{NSlerp, Disk} {
			o := Options{A: a, B: b, Method: method}
			if a+b > 2 || a == b {
				m := build(t, dihedron(3), o, poly.Sphere)
				cells := a*a + a*b + b*b
				polytest.Counts(t, m, cells+2, 3*cells, 2*cells)
				coversSphere(t, fmt.Sprint(o), m)
				if slices.Min(valences(m)) < 3 {
					t.Fatalf("%+v: a vertex has two faces", o)
				}
				o.Factor = true
				polytest.Counts(t, build(t, dihedron(3), o, poly.Sphere), cells+2, 3*cells, 2*cells)
				o.Factor = false
			}
			if a+b > 1 {
				m := build(t, dihedron(4), o, poly.Sphere)
				cells := a*a + b*b
				polytest.Counts(t, m, 2*cells+2, 4*cells, 2*cells)
				coversSphere(t, fmt.Sprint("quads ", o), m)
				if cells > 4 && slices.Min(valences(m)) < 3 {
					t.Fatalf("quads %+v: a vertex has two faces", o)
				}
				polytest.Valid(t, triangulated(m), poly.Sphere)
				o.Factor = true
				if cells > 4 && slices.Min(valences(build(t, dihedron(4), o, poly.Sphere))) < 3 {
					t.Fatalf("quads %+v: a vertex has two faces", o)
				}
			}
		}
	}
	polytest.Counts(t, build(t, dihedron(3), Options{A: 2}, poly.Oriented), 6, 12, 8)
	polytest.Counts(t, build(t, dihedron(3), Options{A: 1}, poly.Sphere), 3, 3, 2)
}

func TestOriginsLeadToTheBase(t *testing.T) {
	base := specimen.Mapped(solid.Dodecahedron(), func(p r3.Vec) r3.Vec { return r3.Scale(7, p) })
	base.Precision = 1e-7
	for a, b := range pairs(6) {
		m := build(t, base, Options{A: a, B: b, Factor: a%2 == 0}, poly.Sphere)
		if m.Source.NumFaces() != 12 || !measure.OnUnitSphere(m.Source) || m.Precision != 1e-7 {
			t.Fatalf("(%d,%d): the source is not the placed base", a, b)
		}
		reach := math.Sqrt(4 * math.Pi / float64(m.NumFaces()))
		for f, origin := range m.Origins {
			for g := range 12 {
				if r3.Dot(m.Center(f), r3.Sub(m.Source.Normal(g), m.Source.Normal(int(origin)))) > 3*reach {
					t.Fatalf("(%d,%d): face %d lies in base face %d, not %d", a, b, f, g, origin)
				}
			}
		}
	}
	shares := make([]int, 20)
	for _, origin := range build(t, solid.Icosahedron(), Options{A: 5, B: 3}, poly.Sphere).Origins {
		shares[origin]++
	}
	if slices.Min(shares) != 49 {
		t.Errorf("faces by origin: %v, want 49 each", shares)
	}
}

// Every pair that the rule allows is tried: it is a partner exactly if the mesh is valid.
func TestPartnersAreThePairsThatWork(t *testing.T) {
	s, err := prepare(t.Context(), solid.Cuboctahedron(), false)
	if err != nil {
		t.Fatal(err)
	}
	for a, b := range pairs(8) {
		z := Operator{Triangular, a, b}.Normal()
		partners := slices.Collect(z.Partners())
		for sum, c := 2*(a+b)-gcd(a, b), 1; c <= sum; c++ {
			quad, works := Operator{Square, c, sum - c}, false
			if gcd(c, sum-c) == gcd(a, b) {
				m, _ := subdivide(t.Context(), s, step{z, quad}, placement{method: Gnomonic})
				works = m.Validate(poly.Sphere) == nil
			}
			_, err := Build(t.Context(), solid.Cuboctahedron(), Options{A: a, B: b, Quad: [2]int{quad.A, quad.B}})
			if works != slices.Contains(partners, quad) || works != (err == nil) {
				t.Fatalf("%v with %v: valid %v, but partners %v and error %v", z, quad, works, partners, err)
			}
		}
		if a == b && !slices.Equal(partners, []Operator{{Square, 2 * a, a}, {Square, a, 2 * a}}) {
			t.Fatalf("partners of %v: %v", z, partners)
		}
	}
	for a, b := range pairs(40) {
		if _, err := partnerOf(Operator{Triangular, a, b}.Normal(), Operator{}); err != nil {
			t.Error(err)
		}
	}
}
