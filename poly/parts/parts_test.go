package parts_test

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/cut"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
)

func model(t testing.TB, text string) *poly.Mesh {
	t.Helper()
	result, err := recipe.Build(t.Context(), text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	polytest.Valid(t, result.Mesh, poly.Surface)
	return result.Mesh
}

func listed(t testing.TB, m *poly.Mesh, o parts.Options) *parts.List {
	t.Helper()
	list, err := parts.NewList(t.Context(), m, o)
	if err != nil {
		t.Fatal(err)
	}
	return list
}

func same[T any](t *testing.T, what string, got, want T, margin float64) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, margin)); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func TestThreeFrequencySphere(t *testing.T) {
	list := listed(t, model(t, "GC[icosahedron, 3, 0, method=gnomonic]"), parts.Options{Scale: 6})
	var struts, panels, hubs [][]float64
	for _, s := range list.Struts {
		struts = append(struts, []float64{float64(s.Count), s.Length})
		dip := math.Asin(s.Length/12) * 180 / math.Pi // half the angle that a chord spans
		same(t, "end angle of "+s.Label, s.EndAngle, parts.Range{Min: dip, Max: dip}, 1e-9)
	}
	for _, p := range list.Panels {
		panels = append(panels, append([]float64{float64(p.Count)}, p.Sides...))
	}
	for _, h := range list.Hubs {
		hubs = append(hubs, []float64{float64(h.Valence), float64(h.Count)})
	}
	const a, b, c = 2.091693, 2.421289, 2.474469
	same(t, "struts", struts, [][]float64{{60, a}, {90, b}, {120, c}}, 5e-7)
	for _, p := range panels {
		slices.Sort(p[1:])
	}
	same(t, "panels", panels, [][]float64{{60, a, a, b}, {120, b, c, c}}, 5e-7)
	slices.SortFunc(hubs, slices.Compare)
	same(t, "hubs", hubs, [][]float64{{5, 12}, {6, 20}, {6, 60}}, 0)
}

func TestPolarZonohedron(t *testing.T) {
	list := listed(t, model(t, "Z[Polar[9]]"), parts.Options{})
	if len(list.Struts) != 1 || list.Struts[0].Count != 144 || len(list.Panels) != 4 {
		t.Fatalf("%+v", list)
	}
	var got, want []float64
	for k, p := range list.Panels {
		got = append(got, slices.Min(p.Angles))
		want = append(want, math.Acos(math.Abs(1+2*math.Cos(2*math.Pi*float64(k+1)/9))/3)*180/math.Pi)
		same(t, "count", p.Count, 18, 0)
	}
	slices.Sort(want)
	same(t, "sharp angles", got, want, 1e-9)
}

func TestMirrorImagesAreToldApart(t *testing.T) {
	list := listed(t, model(t, "Kis[Dual[cuboctahedron]]"), parts.Options{})
	if p := list.Panels; len(p) != 2 || p[0].Count != 24 || p[0].Mirror != 1 || p[1].Mirror != 0 {
		t.Errorf("%+v", p)
	}
	var mirrors []int
	for _, p := range listed(t, model(t, "GC[icosahedron, 2, 1]"), parts.Options{}).Panels {
		mirrors = append(mirrors, p.Mirror)
	}
	if !slices.Contains(mirrors, -1) {
		t.Errorf("a chiral sphere has a mirror image of every panel: %v", mirrors)
	}
}

func TestToleranceMergesParts(t *testing.T) {
	m := model(t, "GC[icosahedron, 3, 0, method=gnomonic]")
	for tolerance, want := range map[float64][2]int{50: {3, 2}, 60: {2, 2}, 400: {1, 1}} {
		list := listed(t, m, parts.Options{Scale: 6000, Unit: parts.Millimetre, Tolerance: tolerance})
		same(t, "struts and panels", [2]int{len(list.Struts), len(list.Panels)}, want, 0)
	}
}

func TestFloorIsMarked(t *testing.T) {
	for text, want := range map[string][3]int{ // edges, faces and vertices of the floor
		"Cut[octahedron]":                          {0, 1, 0},
		"Stand[Cut[octahedron], on=edge]":          {0, 1, 0},
		"Cut[Cut[octahedron], normal={1, 0, 0}]":   {1, 2, 0},
		"Kis[Cut[octahedron], height=0]":           {4, 4, 1},
		"Kis[Cut[octahedron]]":                     {0, 0, 0},
		"GC[Cut[cube], 2, 0]":                      {0, 0, 0},
		"Cut[octahedron, cap=false]":               {0, 0, 0},
		"Cut[octahedron, offset=-0.5, whole=true]": {0, 1, 0},
	} {
		list := listed(t, model(t, text), parts.Options{})
		var got [3]int
		for _, s := range list.EdgeTypes {
			got[0] += oneIf(list.Struts[s].Floor)
		}
		for _, p := range list.FaceTypes {
			got[1] += oneIf(list.Panels[p].Floor)
		}
		for _, h := range list.VertexTypes {
			got[2] += oneIf(list.Hubs[h].Floor)
		}
		same(t, text, got, want, 0)
	}
	capped, open := listed(t, model(t, "Cut[Z[Polar[7]]]"), parts.Options{}), listed(t, model(t, "Cut[Z[Polar[7]], cap=false]"), parts.Options{})
	same(t, "struts without a cap", open.Struts, capped.Struts, 1e-9)
	same(t, "types of hub without a cap", open.VertexTypes, capped.VertexTypes, 0)
}

func oneIf(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// checkList compares every part with its type.
func checkList(t *testing.T, name string, m *poly.Mesh, tolerance float64) {
	list := listed(t, m, parts.Options{Tolerance: tolerance})
	tolerance += 1e-8 * poly.Length(m.Bounds().Size())
	struts, panels, hubs := slices.Clone(list.Struts), slices.Clone(list.Panels), slices.Clone(list.Hubs)
	valences := make([]int, len(m.Positions))
	for i, e := range slices.Collect(m.Edges()) {
		s := &struts[list.EdgeTypes[i]]
		s.Count--
		if math.Abs(poly.Length(r3.Sub(m.Positions[e.A], m.Positions[e.B]))-s.Length) > tolerance || e.Corner >= 0 && list.CornerTypes[e.Corner] != list.EdgeTypes[i] {
			t.Fatalf("%s: edge %d is no %s", name, i, s.Label)
		}
		valences[e.A] += oneIf(!s.Floor)
		valences[e.B] += oneIf(!s.Floor)
	}
	for f := range m.NumFaces() {
		p := &panels[list.FaceTypes[f]]
		p.Count--
		if len(p.Sides) != len(m.Face(f)) || math.Abs(p.Area-poly.Length(m.AreaVector(f))) > 4*tolerance*floats.Sum(p.Sides) {
			t.Fatalf("%s: face %d is no %s", name, f, p.Label)
		}
		if sum := floats.Sum(p.Angles); p.Bend == 0 && math.Abs(sum-180*float64(len(p.Sides)-2)) > 1e-5 {
			t.Fatalf("%s: the angles of %s add up to %g", name, p.Label, sum)
		}
	}
	for v, valence := range valences {
		h := &hubs[list.VertexTypes[v]]
		h.Count--
		if h.Valence != valence {
			t.Fatalf("%s: vertex %d is no %s", name, v, h.Label)
		}
	}
	if slices.ContainsFunc(struts, func(s parts.Strut) bool { return s.Count != 0 }) ||
		slices.ContainsFunc(panels, func(p parts.Panel) bool { return p.Count != 0 }) ||
		slices.ContainsFunc(hubs, func(h parts.Hub) bool { return h.Count != 0 }) {
		t.Fatalf("%s: the counts do not add up to the mesh's", name)
	}
	var text strings.Builder
	err := errors.Join(list.StrutTable().WriteCSV(&text), list.PanelTable().WriteCSV(&text), list.HubTable().WriteCSV(&text))
	if m.NumFaces() > 0 {
		err = errors.Join(err, list.WriteTemplates(&text))
	}
	if err != nil || strings.Contains(text.String(), "NaN") || strings.Contains(text.String(), "Inf") {
		t.Fatalf("%s: %v in %s", name, err, &text)
	}
}

func TestCountsAddUpOnEveryKindOfMesh(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	all := specimen.All()
	for _, text := range []string{"Z[Random[7]]", "GC[cube, 2, 1]", "Dual[GC[icosahedron, 2, 1]]"} {
		all = append(all, specimen.Specimen{Name: text, Mesh: model(t, text)})
	}
	for _, s := range all {
		checkList(t, s.Name, s.Mesh, 0)
		for i := range 8 {
			normal := r3.Unit(r3.Vec{X: float64(i%2) * random.NormFloat64(), Y: 1e-2 * float64(i%3), Z: 1})
			m, _, err := cut.Cut(t.Context(), s.Mesh, cut.Options{Normal: normal, Offset: r3.Dot(normal, s.Mesh.Bounds().Center()), Cap: i < 6, Whole: i == 5})
			if err == nil { // a flat mesh may lie in the plane, and a small one keep no whole face
				checkList(t, "cut "+s.Name, m, 0.05*random.Float64()*poly.Length(m.Bounds().Size()))
			}
		}
	}
}

func TestBadOptionsAndCancelling(t *testing.T) {
	m := model(t, "cube")
	for want, o := range map[string]parts.Options{"scale": {Scale: -1}, "tolerance": {Tolerance: math.NaN()}, "unit": {Unit: "ell"}} {
		if _, err := parts.NewList(t.Context(), m, o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	ctx, stop := context.WithCancel(t.Context())
	stop()
	if _, err := parts.NewList(ctx, m, parts.Options{}); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

func BenchmarkListOfAMillionFaces(b *testing.B) {
	m := model(b, "GC[icosahedron, 224, 0]")
	for b.Loop() {
		listed(b, m, parts.Options{Tolerance: 1e-6})
	}
	polytest.ReportB(b)
}
