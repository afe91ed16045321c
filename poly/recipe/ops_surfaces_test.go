package recipe_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/recipe"
)

func surfaceOf(t *testing.T, text string, want poly.Property) *poly.Mesh {
	t.Helper()
	result, err := recipe.Build(t.Context(), text)
	if err == nil {
		err = result.Mesh.Validate(want)
	}
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return result.Mesh
}

func TestSurfacesHaveTheirKnownSizes(t *testing.T) {
	for _, c := range []struct {
		text            string
		want            poly.Property
		vertices, faces int
		area            float64
	}{
		{"GC[Torus[8, 4], 2, 1, sphere=false]", poly.Solid, 160, 160, 0},
		{"Torus[6, 4, shape=triangle]", poly.Solid, 24, 48, 0},
		{"GC[Moebius[9], 3, 0, sphere=false]", poly.Surface, 108, 81, 0},
		{"Grid[3, 2]", poly.Oriented, 12, 6, 6},
		{"Grid[3, 2, shape=triangle]", poly.Oriented, 12, 12, 3 * math.Sqrt(3)},
		{"Disk[6, 0]", poly.Oriented, 28, 36, 3.07818129},
		{"Disk[1, 1]", poly.Oriented, 7, 6, 1.5 * math.Sqrt(3)},
	} {
		m := surfaceOf(t, c.text, c.want)
		if len(m.Positions) != c.vertices || m.NumFaces() != c.faces || c.area > 0 && math.Abs(m.Area()-c.area) > 1e-8 {
			t.Errorf("%s has %d vertices, %d faces and the area %g", c.text, len(m.Positions), m.NumFaces(), m.Area())
		}
	}
	// A fine torus has Pappus's volume.
	if volume := surfaceOf(t, "Torus[200, 200, tube=0.3]", poly.Solid|poly.Flat).Volume(); math.Abs(volume/(2*math.Pi*math.Pi*0.09)-1) > 1e-3 {
		t.Errorf("the torus has the volume %g", volume)
	}
}

func TestSurfacesHaveTheirTopologyAndNoPlaceOnTheSphere(t *testing.T) {
	for _, shape := range []string{"quad", "triangle"} {
		for i := range 16 {
			m, n := i/4, i%4
			for text, euler := range map[string]int{
				fmt.Sprintf("Grid[%d, %d", m+1, n+1): 1, fmt.Sprintf("Disk[%d, %d", m+1, n): 1,
				fmt.Sprintf("Torus[%d, %d", m+3, n+3): 0, fmt.Sprintf("Moebius[%d", i+3): 0,
			} {
				text += ", shape=" + shape + "]"
				mesh := surfaceOf(t, text, poly.Surface)
				twoSided := mesh.Validate(poly.Oriented) == nil
				if mesh.Euler() != euler || gc.SuitsSphere(mesh) || twoSided == strings.HasPrefix(text, "Moebius") {
					t.Errorf("%s: Euler number %d, suits the sphere: %v, two-sided: %v", text, mesh.Euler(), gc.SuitsSphere(mesh), twoSided)
				}
			}
		}
	}
}

func TestSurfacesRefuseBadSizes(t *testing.T) {
	for text, want := range map[string]string{
		"Grid[0, 2]": "1", "Torus[8, 2]": "3", "Moebius[2]": "3", "Torus[8, 4, tube=1]": "0.999",
		"Disk[0, 0]": "both be 0", "Disk[3, 0, disk=nslerp2]": "shape=quad",
		"Grid[100000, 100000]": "10,000,000,000", "Torus[100000, 100000, shape=triangle]": "20,000,000,000", "Disk[100000, 0]": "10,000,000,000",
	} {
		if _, err := recipe.Build(t.Context(), text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, without %q", text, err, want)
		}
	}
}
