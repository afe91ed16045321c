package dome_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/dome"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/recipetest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/solid"
)

func upright(t *testing.T, text string) *poly.Mesh {
	t.Helper()
	return recipetest.Mesh(t, "Stand["+text+"]", poly.Sphere)
}

// built returns a dome, which must be a disk, and its notices.
func built(t *testing.T, m *poly.Mesh, center r3.Vec, share float64, level bool) (*dome.Dome, string) {
	t.Helper()
	ctx, notices := specimen.Listen()
	d, err := dome.Build(ctx, m, center, share, level)
	if err != nil {
		t.Fatal(err)
	}
	polytest.Valid(t, d.Mesh, poly.Oriented)
	if d.Mesh.Euler() != 1 {
		t.Fatalf("the Euler number is %d", d.Mesh.Euler())
	}
	return d, *notices
}

// struts lists the edges as domes.csv does: length:count, the shortest first.
func struts(m *poly.Mesh) string {
	counts := map[string]int{}
	for e := range m.Edges() {
		counts[fmt.Sprintf("%.6f", r3.Norm(r3.Sub(m.Positions[e.A], m.Positions[e.B])))]++
	}
	var kinds []string
	for length, count := range counts {
		kinds = append(kinds, fmt.Sprint(length, ":", count))
	}
	slices.Sort(kinds)
	return strings.Join(kinds, " ")
}

func rim(m *poly.Mesh) (hubs []r3.Vec) {
	for c, twin := range m.Twins() {
		if twin == poly.Boundary {
			hubs = append(hubs, m.Positions[m.Corners[c]])
		}
	}
	return hubs
}

func TestStrutsAreThoseOfTheBuildersTables(t *testing.T) {
	file, err := os.Open(polytest.Data(t, "data/domes.csv"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil || len(rows) < 7 {
		t.Fatalf("%d rows: %v", len(rows), err)
	}
	parts := regexp.MustCompile(`^Dome\[(GC\[.*?\])(?:, share=(\d+/\d+))?`)
	for _, row := range rows[1:] {
		found, above, below := parts.FindStringSubmatch(row[0]), 1.0, 2.0
		if found[2] != "" {
			if _, err := fmt.Sscanf(found[2], "%g/%g", &above, &below); err != nil {
				t.Fatal(err)
			}
		}
		d, _ := built(t, upright(t, found[1]), r3.Vec{}, above/below, !strings.Contains(row[0], "level=false"))
		if got := struts(d.Mesh); got != row[2] || fmt.Sprint(d.Mesh.NumFaces()) != row[1] || d.Moved != 0 {
			t.Errorf("%s: %d panels, hubs moved by %g, struts %s", row[0], d.Mesh.NumFaces(), d.Moved, got)
		}
	}
}

func TestAnIcosahedronHasTwoRingsOfFive(t *testing.T) {
	m := upright(t, "icosahedron")
	// The rings lie at the heights ±1/√5. Midway between them the lower is taken.
	for share, panels := range map[float64]int{0: 5, 0.49: 5, 0.5: 15, 1: 15} {
		d, notices := built(t, m, r3.Vec{}, share, true)
		if len(d.Rings) != 2 || d.Mesh.NumFaces() != panels || notices != "" {
			t.Fatalf("share %g: %d rings, %d panels, notices %q", share, len(d.Rings), d.Mesh.NumFaces(), notices)
		}
		for i, height := range []float64{1 / math.Sqrt(5), -1 / math.Sqrt(5)} {
			polytest.Near(t, "the share", d.Rings[i].Share, (1-height)/2, 1e-12)
			if d.Rings[i].Hubs != 5 || !d.Rings[i].Natural() {
				t.Errorf("ring %d: %+v", i, d.Rings[i])
			}
		}
	}
}

func TestLevelledHubsKeepTheirSphereAndTheirMeridians(t *testing.T) {
	center := r3.Vec{X: 3, Y: -1, Z: 2}
	m := specimen.Mapped(upright(t, "GC[icosahedron, 3, 0, method=gnomonic]"), func(p r3.Vec) r3.Vec { return r3.Add(center, r3.Scale(5, p)) })
	uneven, warning := built(t, m, center, 5.0/8, false)
	d, notices := built(t, m, center, 5.0/8, true)
	before, after := rim(uneven.Mesh), rim(d.Mesh)
	if len(before) != 15 || len(after) != 15 || d.Rings[d.Taken].Hubs != 15 || d.Rings[d.Taken].Natural() {
		t.Fatalf("%d hubs became %d, on the ring %+v", len(before), len(after), d.Rings[d.Taken])
	}
	var farthest float64
	for i, p := range after {
		polytest.Near(t, "the height", p.Z, after[0].Z, 0)
		polytest.Near(t, "the radius", r3.Norm(r3.Sub(p, center)), 5, 1e-12)
		if off := r3.Cross(r3.Sub(p, center), r3.Sub(before[i], center)).Z; math.Abs(off) > 1e-12 {
			t.Errorf("hub %d left its meridian by %g", i, off)
		}
		farthest = max(farthest, r3.Norm(r3.Sub(p, before[i])))
	}
	polytest.Near(t, "the farthest move", d.Moved, farthest, 1e-9)
	// Ten of the hubs are level already, and only the other five need move.
	if unmoved := slices.DeleteFunc(after, func(p r3.Vec) bool {
		return !slices.ContainsFunc(before, func(q r3.Vec) bool { return r3.Norm(r3.Sub(p, q)) < 1e-9 })
	}); len(unmoved) != 10 {
		t.Errorf("%d hubs stayed", len(unmoved))
	}
	if want := fmt.Sprintf("up to %.2g%% of the radius", 100*farthest/5); !strings.Contains(notices, want) || !strings.Contains(warning, "not level") {
		t.Errorf("the notices are %q and %q, want %q", notices, warning, want)
	}
}

func TestAZomeStandsOnEachRowOfRhombi(t *testing.T) {
	// The hubs of a polar zonohedron of n zones lie at n − 1 evenly spaced heights between its poles.
	const n = 8
	m := recipetest.Mesh(t, "Z[Polar[8]]", poly.Convex)
	for row := 2; row < n-1; row++ {
		d, notices := built(t, m, r3.Vec{}, float64(row)/n, true)
		polytest.Valid(t, d.Mesh, poly.Flat)
		polytest.Near(t, "the height", d.Mesh.Bounds().Size().Z, m.Bounds().Size().Z*float64(row)/n, 1e-12)
		polytest.Near(t, "the name", dome.FractionOf(d.Rings, d.Taken, 0).Value(), float64(row)/n, 0)
		// Each row has n rhombi, and the floor halves those of the last.
		whole, _ := built(t, m, r3.Vec{}, float64(row)/n, false)
		if d.Mesh.NumFaces() != n*row || whole.Mesh.NumFaces() != n*(row-1) || !strings.Contains(notices, "trims 8 panels") || d.Mesh.Zones == nil {
			t.Errorf("row %d: %d panels, %d whole ones, notices %q", row, d.Mesh.NumFaces(), whole.Mesh.NumFaces(), notices)
		}
	}
}

func TestFlatPanelsStayFlatWhereAHubCanSlideAlongItsStrut(t *testing.T) {
	m := upright(t, "Canonical[Goldberg[2, 0]]")
	first, _ := built(t, m, r3.Vec{}, 0.5, true)
	for _, ring := range first.Rings {
		d, notices := built(t, m, r3.Vec{}, ring.Share, true)
		if bent := d.Mesh.Validate(poly.Flat) != nil; bent != strings.Contains(notices, "bent") {
			t.Errorf("share %g: bent is %t, and the notices are %q", ring.Share, bent, notices)
		}
		if hubs := rim(d.Mesh); len(hubs) != ring.Hubs {
			t.Errorf("share %g: %d hubs on the floor, and %d promised", ring.Share, len(hubs), ring.Hubs)
		}
	}
}

func TestRingsHaveTheBuildersNames(t *testing.T) {
	for frequency, want := range map[int][]string{2: {"1/2"}, 3: {"3/8", "5/8"}, 4: {"5/12", "1/2", "7/12"}} {
		d, _ := built(t, upright(t, fmt.Sprintf("GC[icosahedron, %d, 0, method=gnomonic]", frequency)), r3.Vec{}, 0.5, true)
		var names []string
		for i := range d.Rings {
			name := dome.FractionOf(d.Rings, i, 3*frequency)
			names = append(names, name.String())
			if dome.Nearest(d.Rings, name.Value()) != i {
				t.Errorf("%dV: %s does not choose ring %d", frequency, name, i)
			}
		}
		// Three rows of faces lie between the poles, and each has as many rows of panels as the frequency.
		if len(names) != 3*frequency-1 || !slices.Equal(names[(len(names)-len(want))/2:][:len(want)], want) {
			t.Errorf("%dV: the rings are %v, want %v in the middle", frequency, names, want)
		}
	}
}

func TestOpenTakesFacesAwayAndPartsTheFansThatTouch(t *testing.T) {
	m := solid.Octahedron()
	// Faces f and f + 4 are opposite, and any two of the first four share a vertex only.
	for _, c := range []struct{ gone, counts []int }{
		{[]int{0}, []int{6, 12, 7}},
		{[]int{0, 0}, []int{6, 12, 7}},
		{[]int{0, 4}, []int{6, 12, 6}},
		{[]int{0, 1}, []int{7, 12, 6}},
		{[]int{0, 1, 2, 3}, []int{12, 12, 4}},
	} {
		opened := specimen.Must(dome.Open(m, c.gone))
		polytest.Valid(t, opened, poly.Oriented)
		polytest.Counts(t, opened, c.counts[0], c.counts[1], c.counts[2])
		for f, origin := range opened.Origins {
			if slices.Contains(c.gone, int(origin)) || opened.Center(f) != m.Center(int(origin)) {
				t.Errorf("without %v, face %d comes from face %d", c.gone, f, origin)
			}
		}
	}
}

func TestOpenKeepsEachStrutInItsZone(t *testing.T) {
	m := recipetest.Mesh(t, "Z[Random[5]]", poly.Convex)
	opened := specimen.Must(dome.Open(m, []int{0, 3, 7}))
	polytest.Valid(t, opened, poly.Oriented)
	zones := map[uint16]r3.Vec{}
	for _, mesh := range []*poly.Mesh{m, opened} {
		for e := range mesh.Edges() {
			along := r3.Sub(mesh.Positions[e.A], mesh.Positions[e.B])
			if mesh == m {
				zones[e.Zone] = along
			} else if zone, known := zones[e.Zone]; !known || r3.Norm(r3.Cross(along, zone)) > 1e-12 {
				t.Fatalf("the edge along %v is in zone %d", along, e.Zone)
			}
		}
	}
}

func TestRefusalsNameTheirCause(t *testing.T) {
	_, flat := dome.Build(t.Context(), specimen.Must(solid.Dihedron(5)), r3.Vec{}, 0.5, true)
	_, beyond := dome.Open(solid.Cube(), []int{6})
	_, before := dome.Open(solid.Cube(), []int{-1})
	_, all := dome.Open(solid.Tetrahedron(), []int{0, 1, 2, 3})
	for want, err := range map[string]error{"is flat": flat, "no face 7: the model has 6": beyond, "no face 0": before, "no face would be left": all} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
