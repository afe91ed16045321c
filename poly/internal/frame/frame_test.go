package frame_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"zonoscope/poly"
	"zonoscope/poly/internal/frame"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/recipetest"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/solid"
)

func built(t polytest.Fataler, text string) *poly.Mesh {
	t.Helper()
	return recipetest.Mesh(t, text, poly.Oriented)
}

// framed builds a frame, and checks all that holds for every one.
func framed(t polytest.Fataler, m *poly.Mesh, width, thickness float64) *frame.Frame {
	t.Helper()
	made, err := frame.Build(context.Background(), m, width, thickness)
	if err != nil {
		t.Fatalf("%v", err)
	}
	polytest.Valid(t, made.Mesh, poly.Solid)
	// A thickened surface has twice its Euler number, and each hole takes 2: on a sphere, 4 − 2F.
	// Gussets join the copies of a vertex, which takes 1 from the surface's for each but the first.
	copies := len(m.Positions) - countPlaces(m)
	if got, want := made.Mesh.Euler(), 2*m.Euler()-2*(m.NumFaces()-made.Closed); got != want-2*copies {
		t.Fatalf("the Euler number is %d, want %d", got, want-2*copies)
	}
	if places := countPlaces(made.Mesh); places != len(made.Mesh.Positions) {
		t.Fatalf("an STL file would have %d of the %d vertices", places, len(made.Mesh.Positions))
	}
	if a, b, crosses := firstCrossing(made.Mesh); crosses {
		t.Fatalf("faces %d and %d cut through each other", a, b)
	}
	return made
}

// countPlaces counts the vertices that float32 tells apart.
func countPlaces(m *poly.Mesh) int {
	places := map[[3]float32]bool{}
	for _, p := range m.Positions {
		places[[3]float32{float32(p.X), float32(p.Y), float32(p.Z)}] = true
	}
	return len(places)
}

// firstCrossing tries the edges of each triangle against all others nearby, by Cramer's rule.
func firstCrossing(m *poly.Mesh) (f, g int, crosses bool) {
	type triangle struct {
		face      int
		at        [3]r3.Vec
		low, high float64
	}
	var all []triangle
	for f := range m.NumFaces() {
		for _, corners := range m.AppendTriangles(nil, f) {
			t := triangle{face: f}
			for i, k := range corners {
				t.at[i] = m.Positions[m.Face(f)[k]]
			}
			t.low, t.high = min(t.at[0].X, t.at[1].X, t.at[2].X), max(t.at[0].X, t.at[1].X, t.at[2].X)
			all = append(all, t)
		}
	}
	slices.SortFunc(all, func(a, b triangle) int { return int(math.Copysign(1, a.low-b.low)) })
	pierces := func(a, b *triangle) bool {
		u, v := r3.Sub(b.at[1], b.at[0]), r3.Sub(b.at[2], b.at[0])
		normal := r3.Cross(u, v)
		for i, from := range a.at {
			back, start := r3.Sub(from, a.at[(i+1)%3]), r3.Sub(from, b.at[0])
			whole := r3.Dot(normal, back)
			along := r3.Dot(normal, start) / whole
			if along < 1e-6 || along > 1-1e-6 || whole*whole < 1e-14*r3.Norm2(normal)*r3.Norm2(back) {
				continue
			}
			if x, y := r3.Dot(r3.Cross(start, v), back)/whole, r3.Dot(r3.Cross(u, start), back)/whole; min(x, y, 1-x-y) > 1e-6 {
				return true
			}
		}
		return false
	}
	for i := range all {
		for j := i + 1; j < len(all) && all[j].low <= all[i].high; j++ {
			if a, b := &all[i], &all[j]; pierces(a, b) || pierces(b, a) {
				return a.face, b.face, true
			}
		}
	}
	return 0, 0, false
}

// checkNoFlap finds a face that has been turned over onto its neighbour, which no edge need pierce.
func checkNoFlap(t polytest.Fataler, m *poly.Mesh) {
	t.Helper()
	faces := m.CornerFaces()
	for c, twin := range m.Twins() {
		if r3.Dot(m.Normal(int(faces[c])), m.Normal(int(faces[twin]))) < -1+1e-9 {
			t.Fatalf("face %d lies back on face %d", faces[c], faces[twin])
		}
	}
}

func TestAnyFrameIsASolidThatDoesNotCutThroughItself(t *testing.T) {
	polytest.Check(t, func(t *rapid.T) {
		n := func(low, high int) int { return rapid.IntRange(low, high).Draw(t, "n") }
		text := rapid.SampledFrom([]string{
			fmt.Sprintf("Z[Random[%d, seed=%d]]", n(3, 7), n(1, 99)),
			fmt.Sprintf("GC[cube, %d, %d]", n(1, 2), n(0, 1)),
			fmt.Sprintf("Kis[Prism[%d], height=%g]", n(3, 6), float64(n(0, 12))/10),
			fmt.Sprintf("Truncate[Antiprism[%d], %g]", n(3, 5), float64(n(1, 9))/20),
			fmt.Sprintf("Z[Polar[%d, pitch=%d]]", n(3, 6), n(10, 80)),
		}).Draw(t, "recipe")
		if n(0, 2) == 0 {
			text = fmt.Sprintf("Cut[%s, offset=%g, cap=%t]", text, float64(n(-10, 5))/100, n(0, 1) == 0)
		}
		checkNoFlap(t, framed(t, built(t, text), float64(n(1, 30))/100, float64(n(1, 40))/100).Mesh)
	})
}

func TestAwkwardMeshesAreFramedOrRefused(t *testing.T) {
	refusals := map[string]string{"dihedron": "too sharp", "Möbius band": "only one side", "segment": "no faces"}
	for _, s := range specimen.All() {
		t.Run(s.Name, func(t *testing.T) {
			if want, refused := refusals[s.Name]; refused {
				if _, err := frame.Build(t.Context(), s.Mesh, 0, 0); err == nil || !strings.Contains(err.Error(), want) {
					t.Errorf("got %v, want %q", err, want)
				}
				return
			}
			usual := framed(t, s.Mesh, 0, 0)
			if slim := framed(t, s.Mesh, usual.Width/2, usual.Thickness/2); slim.Closed > 0 || slim.Thinnest < 0.999*slim.Thickness {
				t.Errorf("%d faces stay closed, and the thinnest strut is %g of %g", slim.Closed, slim.Thinnest, slim.Thickness)
			}
		})
	}
}

func TestACubesFrameIsTwelveBars(t *testing.T) {
	const side, width, thickness = 2 / 1.7320508075688772, 0.1, 0.15
	made := framed(t, solid.Cube(), width, thickness)
	// The shell between two cubes, less a square frustum in each face.
	top, bottom := side-2*width, side-2*thickness-2*width
	want := math.Pow(side, 3) - math.Pow(side-2*thickness, 3) - 6*thickness*(top*top+top*bottom+bottom*bottom)/3
	polytest.Near(t, "the volume", made.Mesh.Volume(), want, 1e-9)
	polytest.Near(t, "the thinnest strut", made.Thinnest, thickness, 1e-9)
	polytest.Near(t, "the thickest strut", made.Thickest, thickness, 1e-9)
	polytest.Valid(t, made.Mesh, poly.Solid|poly.Flat)
	if made.Mesh.Euler() != 4-2*6 || made.Mesh.Bounds() != solid.Cube().Bounds() {
		t.Errorf("Euler number %d, bounds %v", made.Mesh.Euler(), made.Mesh.Bounds())
	}
}

func TestSmallFacesStayClosed(t *testing.T) {
	m := built(t, "Truncate[cube, 0.1]")
	if made := framed(t, m, 0.15, 0.05); made.Closed != 8 {
		t.Errorf("%d faces stay closed, want the 8 corners", made.Closed)
	}
	if made := framed(t, m, 5, 0.05); made.Closed != 14 {
		t.Errorf("%d faces stay closed, want all 14", made.Closed)
	}
}

func TestAnOpenDomeKeepsALevelFoot(t *testing.T) {
	m := built(t, "Cut[GC[icosahedron, 2, 0], offset=0.3, cap=false]")
	made, floor := framed(t, m, 0.03, 0.04), 0
	for f := range made.Mesh.NumFaces() {
		if made.Mesh.Normal(f).Z < -1+1e-12 && math.Abs(made.Mesh.Center(f).Z-0.3) < 1e-9 {
			floor++
		}
	}
	if rim := 2*m.NumEdges() - len(m.Corners); floor != rim || made.Mesh.Bounds().Min.Z < 0.3-1e-9 {
		t.Errorf("%d of %d edges of the rim stand level; the frame reaches down to %g", floor, rim, made.Mesh.Bounds().Min.Z)
	}
}

func TestWallsThatWouldMeetAreThinned(t *testing.T) {
	for _, m := range []*poly.Mesh{specimen.Comb(), specimen.Torus(8, 4), solid.Tetrahedron()} {
		for _, width := range []float64{0.1, 0.4, 0.7} {
			made := framed(t, m, width, 1.3)
			checkNoFlap(t, made.Mesh)
			if made.Thinnest > 0.7 || made.Mesh.Volume() > m.Volume() {
				t.Errorf("walls from %g thick hold %g of %g", made.Thinnest, made.Mesh.Volume(), m.Volume())
			}
		}
	}
}

func TestStrutsKeepTheirZones(t *testing.T) {
	m := built(t, "Z[icosahedron]")
	made, edges := framed(t, m, 0, 0).Mesh, make([]int, 6)
	for e := range made.Edges() {
		if e.Zone != poly.NoZone {
			edges[e.Zone]++
		}
	}
	// Each of a zone's 10 struts has an outer and an inner edge, and two at the hole on either side.
	if !slices.Equal(edges, slices.Repeat([]int{60}, 6)) || made.Source != m {
		t.Errorf("edges in each zone: %v", edges)
	}
}

func TestBadRequestsAreRefused(t *testing.T) {
	var crossed [][]int32
	for f := range 12 {
		face := slices.Clone(solid.Cube().Face(f % 6))
		for i := range face {
			face[i] += int32(8 * (f / 6))
		}
		crossed = append(crossed, face)
	}
	shifted := specimen.Mapped(solid.Cube(), func(p r3.Vec) r3.Vec { return r3.Add(p, r3.Vec{X: 0.1, Y: 0.13, Z: 0.17}) })
	if _, err := frame.Build(t.Context(), poly.NewMesh(slices.Concat(solid.Cube().Positions, shifted.Positions), crossed), 0.3, 0); err == nil || !strings.Contains(err.Error(), "cuts through itself") {
		t.Errorf("two cubes through each other: %v", err)
	}
	if _, err := frame.Build(t.Context(), solid.Cube(), 1e-12, 0); err == nil || !strings.Contains(err.Error(), "at least") {
		t.Errorf("a width within rounding: %v", err)
	}
	if _, err := frame.Build(job.With(t.Context(), job.Terms{MaxFaces: 71}), solid.Cube(), 0, 0); err == nil || !strings.Contains(err.Error(), "72 faces") {
		t.Errorf("over the budget: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := frame.Build(ctx, solid.Cube(), 0, 0); !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled: %v", err)
	}
}

func TestTheUsualStrutsAreAnEighthAndASixthOfAFace(t *testing.T) {
	const side = 2 / 1.7320508075688772
	made := framed(t, solid.Cube(), 0, 0)
	polytest.Near(t, "the grain", made.Grain, side, 1e-12)
	polytest.Near(t, "the width", made.Width, side/8, 0.07)
	polytest.Near(t, "the thickness", made.Thickness, side/6, 0.07)
}
