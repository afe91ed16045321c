package pull

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/view"
)

func built(t *testing.T, d *edit.Document) *model.Model {
	t.Helper()
	d.Update(false, 0)
	_, m, err := d.Snapshot().Built(t.Context())
	if err == nil {
		err = m.Mesh.Validate(poly.Surface)
	}
	if err != nil {
		t.Fatal(err)
	}
	d.Update(false, 0)
	return m
}

// offered returns a model, and one of its zones as the window has it.
func offered(t *testing.T, text string, zone int) (*edit.Document, Zone) {
	t.Helper()
	d := edit.NewDocument(scene.Source{Scene: scene.New(text)}, func() {})
	m := built(t, d)
	star := d.Steps().Star()
	star.Alone, star.Locked, star.KeepSize = star.IsLiteral(), true, true
	z := Of(m, star, zone)
	if z.IsSure() {
		return d, z
	}
	z, err := z.Tried(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return d, z
}

func anywhere(r3.Vec) bool { return true }

// wantPulled pulls the best handle of the first zone that has one, and looks in the new mesh for an edge that ends under the pixel.
func wantPulled(t *testing.T, text string, orthographic bool, by r2.Vec) {
	t.Helper()
	for zone := range 2 {
		d, z := offered(t, text, zone)
		picture := z.model.Picture(d.Scene(), model.Dark)
		picture.Camera.Orthographic = orthographic
		lens := picture.Lens(900, 700)
		h, found := Best(z.Handles, Handle{}, picture, lens, 14, anywhere)
		if !found {
			continue
		}
		start := lens.Project(h.Tip)
		pixel := r2.Add(r2.Vec{X: start.X, Y: start.Y}, by)
		pulled, reached := h.To(lens, pixel)
		root, _, err := z.Grab(scene.Lights{}).To(z.model.Unturned(pulled.Vector()), Exact)
		if err != nil || !reached {
			t.Fatalf("%s: reached %v, %v", text, reached, err)
		}
		if err := d.Adjust(root.String()); err != nil {
			t.Fatal(err)
		}
		after := built(t, d)
		mesh := surface(after)
		isAt := func(v int32, x, y float64) bool {
			seen := lens.Project(mesh.Positions[v])
			return math.Hypot(seen.X-x, seen.Y-y) < 1
		}
		tail := lens.Project(pulled.Tail())
		isArrow := func(e poly.Edge) bool {
			return isAt(e.A, pixel.X, pixel.Y) && isAt(e.B, tail.X, tail.Y) || isAt(e.B, pixel.X, pixel.Y) && isAt(e.A, tail.X, tail.Y)
		}
		if !slices.ContainsFunc(slices.Collect(mesh.Edges()), isArrow) || len(after.Zones) != len(z.model.Zones) {
			t.Errorf("%s, pulled by %v, gave %s with %d zones and no edge under the arrow", text, by, after.Recipe, len(after.Zones))
		}
		return
	}
	t.Errorf("%s has no handle", text)
}

const lopsided = "Z[{{1, 0, 0.2}, {0.1, 1, 0}, {0, 0.2, 1}, {0.6, 0.6, 0.5}}]"

func TestTheTipEndsUnderThePointer(t *testing.T) {
	for _, text := range []string{
		"Z[dodecahedron]", "RhombicTriacontahedron", "Z[Z[cube]]", lopsided, "Z[{{1, 0}, {0, 1}, {1, 1}}]",
		"Z[Polar[7]]", "Z[Orbit[{{1, 0.3, 0.6}}, tetrahedral]]",
		"Cut[Z[dodecahedron], offset=-0.5]", "Dome[Z[Polar[7]], share=0.7]", "Stand[Z[Polar[7]]]", "Dome[Z[Polar[12]]]", "Z[truncatedicosahedron]",
		"Scale[Z[dodecahedron], 1000]", "Scale[Z[Polar[7]], -0.5]", "Mirror[" + lopsided + "]", "Mirror[Z[Polar[7]]]",
		"Frame[Z[icosahedron]]", "Dissect[Z[cube], gap=0.4]", "Dissect[Z[icosahedron]]", "Sum[cube, Vertices[icosahedron]]",
	} {
		wantPulled(t, text, false, r2.Vec{X: 7, Y: -4})
		wantPulled(t, text, true, r2.Vec{X: -3, Y: 6})
	}
}

func TestALoneVectorKeepsItsEdgeHoweverFarItTurns(t *testing.T) {
	for _, by := range []r2.Vec{{X: 120}, {X: -120}, {Y: 120}, {Y: -120}} {
		wantPulled(t, "Z[dodecahedron]", false, by)
	}
}

func TestNoHandleWhereTheSolidCouldNotFollow(t *testing.T) {
	for _, text := range []string{"Unfold[Z[cube]]", "Dome[Z[dodecahedron]]", "Stand[" + lopsided + ", on=vertex]", "Z[{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}}]", "Z[{{1, 0, 0}}]"} {
		if _, z := offered(t, text, 0); len(z.Handles) > 0 {
			t.Errorf("%s has %d handles", text, len(z.Handles))
		}
	}
}

func TestAPixelBeyondTheHorizonIsNotReached(t *testing.T) {
	lens := view.Picture{Setting: view.Setting{Shape: &view.Shape{Radius: 1}, Camera: view.Camera{Rotation: [4]float64{1}, Radius: 1}}}.Lens(100, 100)
	// This plane rises at 45° away from the eye, which is at 5, so its horizon is 5 units of 42 pixels above the middle.
	ways := [2]r3.Vec{{X: 1}, {Y: 1, Z: -1}}
	h := Handle{ways: ways, moves: ways}
	if pulled, reached := h.To(lens, r2.Vec{X: 50, Y: 50 - 105}); !reached || math.Abs(pulled.Tip.Y-5) > 1e-9 {
		t.Errorf("half way to the horizon the tip is %v", pulled.Tip)
	}
	if pulled, reached := h.To(lens, r2.Vec{X: 50, Y: 50 - 300}); reached {
		t.Errorf("beyond the horizon the tip is %v", pulled.Tip)
	}
}

func TestANearlyStraightPullKeepsTheHexagons(t *testing.T) {
	const reach = 5
	for stray, keeps := range map[float64]bool{3: true, -3: true, 8: false} {
		d, z := offered(t, "Z[Z[cube]]", 0)
		picture := z.model.Picture(d.Scene(), model.Dark)
		lens := picture.Lens(900, 700)
		h, _ := Best(z.Handles, Handle{}, picture, lens, 14, anywhere)
		tip, tail := lens.Project(h.Tip), lens.Project(h.Tail())
		along := r2.Unit(r2.Vec{X: tip.X - tail.X, Y: tip.Y - tail.Y})
		pixel := r2.Vec{X: tip.X + 40*along.X - stray*along.Y, Y: tip.Y + 40*along.Y + stray*along.X}
		pulled, reached := h.To(lens, h.Straightened(lens, pixel, reach))
		root, _, err := z.Grab(scene.Lights{}).To(z.model.Unturned(pulled.Vector()), Exact)
		if err != nil || !reached {
			t.Fatalf("reached %v, %v", reached, err)
		}
		if err := d.Adjust(root.String()); err != nil {
			t.Fatal(err)
		}
		// The truncated rhombic dodecahedron has 12 hexagons and 6 squares.
		if faces := built(t, d).Mesh.NumFaces(); (faces == 18) != keeps {
			t.Errorf("a pull that strays by %v pixels gave %d faces", stray, faces)
		}
	}
}
