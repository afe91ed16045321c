package cli

import (
	"encoding/json"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// Scripts rest on these keys.
func TestStatsHasTheKeysThatApply(t *testing.T) {
	const (
		counts    = "recipe vertices edges faces closed convex symmetry area edge_min edge_max "
		faces     = "face_area_min face_area_max aspect_max "
		zonotope  = "zones dimension content f_vector "
		spherical = "angle_min angle_max angle_aspect_max solid_angle_min solid_angle_max energy "
		operator  = "triangulation_number class class_sine factors "
	)
	for model, keys := range map[string]string{
		"Z[cube]":                         counts + faces + zonotope + "volume bent_max fills_space",
		"Dissect[Z[cube]]":                counts + faces + "volume bent_max pieces",
		"{{1,0},{0,1}}":                   counts + faces + zonotope + "bent_max",
		"{{1,2,3}}":                       counts + zonotope,
		"Random[300, dim=4]":              counts + faces + "zones dimension content volume bent_max",
		"GC[icosahedron, 5, 3]":           counts + faces + spherical + operator + "volume k belts",
		"GC[cube, 2, 1, method=gnomonic]": counts + faces + spherical + operator + "volume bent_max belts",
		"Cut[octahedron, offset=0.5]":     counts + faces + "volume bent_max section_corners section_area belts",
	} {
		got := slices.Sorted(maps.Keys(decode[map[string]json.RawMessage](t, succeed(t, "stats", model, "--json"))))
		if want := slices.Sorted(strings.FieldsSeq(keys)); !slices.Equal(got, want) {
			t.Errorf("%s has the keys\n%v, want\n%v", model, got, want)
		}
	}
}

func TestStatsValues(t *testing.T) {
	s := statsOf(t, "Permutation[5]")
	if s.Zones != 10 || s.Dimension != 4 || !slices.Equal(s.FVector, []int{120, 240, 150, 30}) {
		t.Errorf("Permutation[5]: %+v", s)
	}
	s = statsOf(t, "GC[icosahedron, 7, 0]")
	if s.TriangulationNumber != 49 || s.Class != 1 || *s.ClassSine != 0 || s.Faces != 980 || len(s.Factors) != 2 || !s.Closed {
		t.Errorf("GC[icosahedron, 7, 0]: %+v", s)
	}
	s = statsOf(t, "octahedron")
	near(t, "volume", *s.Volume, 4.0/3, 1e-14)
	near(t, "energy", *s.Energy, 12/math.Sqrt2+1.5, 1e-14)
	near(t, "solid angle", *s.SolidAngleMax, math.Pi/2, 1e-14)
	if text := succeed(t, "stats", "Z[octahedron]"); !strings.Contains(strings.Join(strings.Fields(text), " "), "Faces 6 Convex yes Symmetry Oh: octahedral, with mirrors Fills space yes Area 6 Volume 1") {
		t.Errorf("the plain table is\n%s", text)
	}
}

func TestEnergyOfManyVerticesIsOnlyOnRequest(t *testing.T) {
	const model = "GC[icosahedron, 45, 0]" // 20,252 vertices
	if statsOf(t, model).Energy != nil {
		t.Error("the energy was worked out unasked")
	}
	// The least energy of n charges tends to this, and an even sphere comes close to it.
	n := 20252.0
	near(t, "energy", *decode[comparedRow](t, succeed(t, "stats", model, "--json", "--energy")).Energy, n*n/2-0.5523*math.Pow(n, 1.5), 1e-4)
}

func TestStandardInputIsAFile(t *testing.T) {
	for input, faces := range map[string]int{
		"x;y;z\r\n1,5;0;0\r\n0;1;0\r\n0;0;1\r\n":                  6,
		succeed(t, "export", "Z[cube]", "--format=off", "-o-"):    12,
		succeed(t, "export", "octahedron", "--format=stl", "-o-"): 8,
		succeed(t, "export", "Polar[5]", "--format=zono", "-o-"):  20,
		succeed(t, "export", "Polar[6]", "--format=png", "-o-"):   30,
	} {
		if o := runIn(t.Context(), input, "stats", "-", "--json"); o.status != 0 || !strings.Contains(o.out, `"faces":`+strconv.Itoa(faces)+",") {
			t.Errorf("%.30q gives %s%s; want %d faces", input, o.out, o.errors, faces)
		}
	}
}

// The figures are from the table in Recht's antitile documentation.
func TestCompare(t *testing.T) {
	table := strings.Join(strings.Fields(succeed(t, "compare", "icosahedron", "5", "3")), " ")
	for _, want := range []string{"gnomonic 115160.217 43.30%", "areal 115022.315 22.69%"} {
		if !strings.Contains(table, want) {
			t.Errorf("the table lacks %q: %s", want, table)
		}
	}
	rows := decode[[]comparedRow](t, succeed(t, "compare", "cube", "3", "1", "--json", "--minimize", "edges"))
	if len(rows) < 5 {
		t.Errorf("only %d rows", len(rows))
	}
	for _, row := range rows {
		near(t, row.Recipe, *statsOf(t, row.Recipe).EdgeMax, *row.EdgeMax, 1e-12)
	}
}
