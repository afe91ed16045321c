package recipe

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

func perspectiveOf(t *testing.T, text string) *Result {
	t.Helper()
	r, err := Build(t.Context(), text)
	if err == nil {
		err = r.Mesh.Validate(poly.Convex)
	}
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return r
}

func TestATesseractInPerspectiveIsItsNearCell(t *testing.T) {
	for text, side := range map[string]float64{
		"Perspective[Hypercube[4], eye=2]": 4.0 / 3, "Perspective[Hypercube[4], eye=-2]": 4.0 / 3, "Perspective[Hypercube[4]]": 1.5,
		"Perspective[Z[Hypercube[4]], eye=1, turn={90}]": 2, "Perspective[Scale[Hypercube[4], 1e30]]": 1.5e30, "Perspective[Hypercube[4], eye=1e300]": 1,
	} {
		r := perspectiveOf(t, text)
		m := r.Mesh
		if len(m.Positions) != 8 || m.NumFaces() != 6 || len(r.Zono.Zones) != 4 || math.Abs(m.Area()/(6*side*side)-1) > 1e-9 || math.Abs(m.Volume()/math.Pow(side, 3)-1) > 1e-9 {
			t.Errorf("%s has %d vertices, %d faces, %d zones and the volume %g; want a cube of side %g", text, len(m.Positions), m.NumFaces(), len(r.Zono.Zones), m.Volume(), side)
		}
	}
}

// Each of the cube's 2ⁿ corners is projected by the formula. The surface must hold them all, and have no other vertex.
func TestAPerspectiveIsTheHullOfTheProjectedCorners(t *testing.T) {
	const tied = "{{1,0,0,0},{0,1,0,0},{0,0,1,0},{0,0,0,1},{1,1,0,0},{1,0,0,1},{1,1,1,1},{0,1,-1,0}}"
	for _, star := range []string{"Hypercube[4]", "Random[7, dim=4]", tied} {
		for _, degrees := range []float64{0, 30, 45, 170} {
			for _, eye := range []float64{3, 4.5, -6} {
				text := fmt.Sprintf("Perspective[%s, eye=%g, turn={0, %g}]", star, eye, degrees)
				r := perspectiveOf(t, text)
				sin, cos := math.Sincos(degrees * math.Pi / 180)
				seen := make([]r3.Vec, 1<<r.Star.Len())
				for corner := range seen {
					var p [4]float64
					for i, x := range r.Star.Coords {
						p[i%4] += (float64(corner>>(i/4)&1) - 0.5) * x
					}
					y, w := cos*p[1]+sin*p[3], cos*p[3]-sin*p[1]
					seen[corner] = r3.Scale(eye/(eye-w), r3.Vec{X: p[0], Y: y, Z: p[2]})
					for f := range r.Mesh.NumFaces() {
						if r3.Dot(r.Mesh.Normal(f), r3.Sub(seen[corner], r.Mesh.Center(f))) > 1e-9 {
							t.Fatalf("%s: corner %d is beyond face %d", text, corner, f)
						}
					}
				}
				for e := range r.Mesh.Edges() {
					isAt := func(corner int, v int32) bool { return poly.Length(r3.Sub(seen[corner], r.Mesh.Positions[v])) < 1e-9 }
					isCorner, joined := false, false
					for corner := range seen {
						isCorner = isCorner || isAt(corner, e.A)
						joined = joined || isAt(corner, e.A) && isAt(corner^1<<e.Zone, e.B)
					}
					// Only a tied star has faces that are seen edge on.
					if !isCorner || !joined && (star != tied || e.Zone != poly.NoZone) || star != tied && e.Zone == poly.NoZone {
						t.Fatalf("%s: edge %+v is no edge of its zone", text, e)
					}
				}
			}
		}
	}
}

func TestAPerspectiveSaysWhatWorks(t *testing.T) {
	for text, says := range map[string]string{
		"Perspective[Hypercube[4], eye=0]":              "above 0.5 or below -0.5",
		"Perspective[Hypercube[4], eye=0.5]":            "above 0.5 or below -0.5",
		"Perspective[Hypercube[4], eye=0.6, turn={45}]": "above 0.70711",
		"Perspective[Hypercube[4], turn={1, 2, 3, 4}]":  "at most 3 angles",
		"Perspective[Hypercube[5]]":                     "has rank 5",
		"Perspective[Permutation[4]]":                   "has rank 3",
	} {
		if _, err := Build(t.Context(), text); err == nil || !strings.Contains(err.Error(), says) {
			t.Errorf("%s gives %v, want %q", text, err, says)
		}
	}
	r := perspectiveOf(t, "Perspective[Permutation[5], turn={10, 20, 30}]")
	ends := r.Ranges("eye")[0]
	for _, eye := range []float64{ends.Min, ends.Max} {
		perspectiveOf(t, fmt.Sprintf("Perspective[Permutation[5], eye=%g, turn={10, 20, 30}]", eye))
	}
}
