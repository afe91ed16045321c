package equilateral_test

import (
	"context"
	"encoding/csv"
	"errors"
	"flag"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/equilateral"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/recipetest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/internal/vec3"
	"zonoscope/poly/recipe"
	"zonoscope/poly/symmetry"
)

var everyMethod = flag.Bool("every-method", false, "try each Goldberg polyhedron by every method and in both hands, not by one in turn")

// formOf returns the form of m, which must have the property, unit edges, flat faces and its centre at the origin.
func formOf(t *testing.T, m *poly.Mesh, want poly.Property) *poly.Mesh {
	t.Helper()
	form, err := equilateral.Form(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	exact := *form
	exact.Precision = 0
	polytest.Valid(t, &exact, want)
	worst := poly.Length(vec3.Mean(form.Positions))
	for e := range form.Edges() {
		worst = max(worst, math.Abs(vec3.Distance(form.Positions[e.A], form.Positions[e.B])-1))
	}
	for f := range form.NumFaces() {
		worst = max(worst, facet.Bend(form, f))
	}
	if !(worst < 1e-9) {
		t.Fatalf("misses by %g", worst)
	}
	return form
}

// sameSymmetry compares the point groups.
func sameSymmetry(t *testing.T, a, b *poly.Mesh) {
	t.Helper()
	want, errA := symmetry.MeshGroup(t.Context(), a)
	got, errB := symmetry.MeshGroup(t.Context(), b)
	if errA != nil || errB != nil || got.Name != want.Name {
		t.Errorf("symmetry %s, want %s; %v, %v", got.Name, want.Name, errA, errB)
	}
}

func TestEveryGoldbergPolyhedronUpToT100(t *testing.T) {
	methods := []string{"gnomonic", "areal", "nslerp", "nslerp, k=0", "nslerp, k=energy", "greatcircle", "subgrid"}
	turn := 0
	for a := 1; a <= 10; a++ {
		for b := 0; b <= a && a*a+a*b+b*b <= 100; b++ {
			var texts []string
			for _, method := range methods {
				for _, hand := range [][2]int{{a, b}, {b, a}} {
					texts = append(texts, fmt.Sprintf("Dual[GC[icosahedron, %d, %d, method=%s]]", hand[0], hand[1], method))
				}
			}
			if !*everyMethod {
				texts = texts[turn%len(texts):][:1]
				turn++
			}
			if b == 0 && (a == 3 || a == 4) {
				texts = append(texts, fmt.Sprintf("Dual[GC[icosahedron, %d, 0, method=kruschke]]", a))
			}
			var volume float64
			for _, text := range texts {
				t.Run(text, func(t *testing.T) {
					m := recipetest.Mesh(t, text, poly.Sphere)
					form := formOf(t, m, poly.Convex)
					sameSymmetry(t, m, form)
					if volume == 0 {
						volume = form.Volume()
					}
					polytest.Near(t, "the volume, against another method's", form.Volume(), volume, 1e-10)
					for f := range m.NumFaces() {
						if len(m.Face(f)) == 5 && vec3.Distance(m.Normal(f), form.Normal(f)) > 1e-11 {
							t.Fatalf("pentagon %d has turned by %g", f, vec3.Distance(m.Normal(f), form.Normal(f)))
						}
					}
				})
			}
		}
	}
}

func TestKnownVolumes(t *testing.T) {
	text, err := os.ReadFile(polytest.Data(t, "goldberg.csv"))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(strings.NewReader(string(text))).ReadAll()
	rows = slices.DeleteFunc(rows, func(row []string) bool { return !strings.HasPrefix(row[0], "Equilateral") })
	if err != nil || len(rows) != 5 {
		t.Fatalf("%d rows, %v", len(rows), err)
	}
	for _, row := range rows {
		m := recipetest.Mesh(t, row[0], poly.Convex)
		volume, _ := strconv.ParseFloat(row[3], 64)
		polytest.Near(t, row[0], m.Volume(), volume, 1e-9)
		if got := fmt.Sprint(len(m.Positions), m.NumFaces()); got != row[1]+" "+row[2] {
			t.Errorf("%s has %s vertices and faces", row[0], got)
		}
	}
}

func TestAnglesOfTheChamferedDodecahedron(t *testing.T) {
	m := recipetest.Mesh(t, "Equilateral[Goldberg[2, 0]]", poly.Convex)
	counts := map[string]int{}
	for c, f := range m.CornerFaces() {
		in, out := facet.Side(m, int(f), int32(c)), facet.Side(m, int(f), m.Next(int(f), int32(c)))
		counts[fmt.Sprintf("%.3f", math.Acos(-r3.Dot(in, out))*180/math.Pi)]++
	}
	if got := fmt.Sprint(counts); got != "map[108.000:60 116.565:60 121.717:120]" {
		t.Error(got)
	}
}

func TestOtherSolids(t *testing.T) {
	for text, volume := range map[string]float64{
		"cube": 1, "icosahedron": 5 * (3 + math.Sqrt(5)) / 12, "Pyramid[4]": math.Sqrt2 / 6, "Prism[6]": 1.5 * math.Sqrt(3),
		"Antiprism[5]": (5 + 2*math.Sqrt(5)) / 6, "Truncate[cube, depth=0.1]": 7 + 14*math.Sqrt2/3,
		"Ambo[cuboctahedron]": 4 + 10*math.Sqrt2/3, "Truncate[cuboctahedron]": 22 + 14*math.Sqrt2,
		"Z[{{9, 0, 0}, {0, 0.01, 0}, {0, 3, 4}}]": 0.8,
		"Prism[11000]":  11000 / 4 / math.Tan(math.Pi/11000),
		"Z[Random[30]]": recipetest.Mesh(t, "Z[Unit[Random[30]]]", poly.Convex).Volume(),
	} {
		t.Run(text, func(t *testing.T) {
			polytest.Near(t, "the volume", formOf(t, recipetest.Mesh(t, text, poly.Sphere), poly.Convex).Volume(), volume, 1e-11)
		})
	}
	// A star stays a star: this is a cube with a regular pyramid on each face.
	star := formOf(t, recipetest.Mesh(t, "Kis[cube, height=4]", poly.Sphere), poly.Sphere)
	polytest.Near(t, "the star's volume", star.Volume(), 1+math.Sqrt2, 1e-11)
	for _, text := range []string{"Dome[Z[Polar[6]]]", "Dual[GC[tetrahedron, 2, 0]]", "Grid[3, 2]", "Cut[Goldberg[2, 0], whole=true, cap=false]"} {
		t.Run(text, func(t *testing.T) {
			m := recipetest.Mesh(t, text, poly.Oriented)
			sameSymmetry(t, m, formOf(t, m, poly.Oriented))
		})
	}
}

func TestPlacingAndRoundingChangeNoForm(t *testing.T) {
	turn := r3.NewRotation(1, r3.Vec{X: 1, Y: 2, Z: 3})
	for _, text := range []string{"Goldberg[3, 1]", "Z[Polar[7]]", "Prism[5]", "Z[Z[cube]]"} {
		t.Run(text, func(t *testing.T) {
			m := recipetest.Mesh(t, text, poly.Convex)
			want := formOf(t, m, poly.Convex)
			for _, scale := range []float64{1e-9, 1, 1e9} {
				placed := specimen.Mapped(m, func(p r3.Vec) r3.Vec {
					p = r3.Scale(1e5, turn.Rotate(p))
					return r3.Scale(scale/1e5, r3.Vec{X: math.Round(p.X) + 1e8, Y: math.Round(p.Y), Z: math.Round(p.Z)})
				})
				placed.Precision = 1e-5
				got := formOf(t, placed, poly.Convex)
				polytest.Near(t, "the volume", got.Volume(), want.Volume(), 1e-4)
				sameSymmetry(t, want, got)
			}
		})
	}
}

func TestALopsidedStartFindsTheSameForm(t *testing.T) {
	m := recipetest.Mesh(t, "Goldberg[3, 2]", poly.Convex)
	squashed := specimen.Mapped(m, func(p r3.Vec) r3.Vec {
		return r3.Scale(1/(1.1+p.X), r3.Vec{X: p.X, Y: 5 * p.Y, Z: p.Z / 20})
	})
	polytest.Near(t, "the volume", formOf(t, squashed, poly.Convex).Volume(), formOf(t, m, poly.Convex).Volume(), 1e-10)
}

func TestRefusalsSayHowNear(t *testing.T) {
	for text, want := range map[string]string{
		"Dual[GC[octahedron, 2, 1]]":  "edges differ in length by",
		"Pyramid[7]":                  "% and the faces are flat",
		"Moebius[9]":                  "faces are bent by up to",
		"Kis[dodecahedron]":           "dented at 30 edges",
		"Geodesic[2, 0]":              "flattened at 60 edges",
		"Geodesic[2, 1]":              "dented",
		"Dual[GC[tetrahedron, 2, 1]]": "point inward",
		"Pyramid[6]":                  "collapses at 6 edges",
		"Torus[8, 6]":                 "found no",
		"Dissect[Z[cube], gap=0.5]":   "several pieces",
		"Goldberg[32, 0]":             "30,000",
	} {
		if _, err := recipe.Build(t.Context(), "Equilateral["+text+"]"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v, want %q", text, err, want)
		}
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	ctx = job.With(ctx, job.Terms{Progress: func(string, float64) { cancel() }})
	if _, err := equilateral.Form(ctx, recipetest.Mesh(t, "Goldberg[5, 0]", poly.Convex)); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}
