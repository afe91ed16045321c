package edit

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"zonoscope/poly/recipe"
)

func TestAddPutsAStepWhereItFits(t *testing.T) {
	const torus = `File["../../poly/testdata/inputs/torus.off"]`
	for _, c := range [][3]string{
		{"cube", "Z", "Z[cube]"},
		{"Polar[5]", "Z", "Z[Z[Polar[5]]]"},
		{"Polar[5]", "Dual", "Dual[Z[Polar[5]]]"},
		{"cube", "Axes", "Z[Axes[cube]]"},
		{"Z[cube]", "Unit", "Z[Unit[Vertices[cube]]]"},
		{"Cut[Z[Polar[5]]]", "Unit", "Cut[Z[Unit[Polar[5]]]]"},
		{"Dissect[Z[cube]]", "Z", "Dissect[Z[Z[cube]]]"},
		{"Cut[Tile[Polar[3]]]", "Axes", "Cut[Tile[Z[Axes[Z[Polar[3]]]]]]"},
		{"Dissect[Z[cube]]", "Mirror", "Mirror[Dissect[Z[cube]]]"},
		{"Stand[Dissect[Z[cube], gap=1]]", "Tile", "Stand[Tile[Z[cube]]]"},
		{"Frame[Z[cube]]", "Dual", "Frame[Dual[Z[cube]]]"},
		{"Frame[Z[cube]]", "Mirror", "Mirror[Frame[Z[cube]]]"},
		{"Z[Hypercube[4]]", "Slice", "Slice[Hypercube[4], {1, 1, 1, 1}]"},
		{"Z[Permutation[5]]", "Slice", "Slice[Permutation[5], {0, 0, 0, 0, 1}]"},
		{"Hypercube[5]", "Slice", "Slice[Hypercube[5], {{1, 1, 1, 1, 1}, {0, 0, 0, 0, 1}}]"},
		{"Z[Hypercube[4]]", "Perspective", "Perspective[Hypercube[4]]"},
		{"Z[cube]", "Slice", "Slice[Z[cube], {1, 1, 1}]"},
		{"Slice[Hypercube[4], {1, 1, 1, 1}]", "Unit", "Slice[Unit[Hypercube[4]], {1, 1, 1, 1}]"},
		{"cube", "GC", "GC[cube, 3, 0]"},
		{"Dihedron[3]", "GC", "GC[Dihedron[3], 3, 0]"},
		{"Dome[icosahedron]", "GC", "GC[Dome[icosahedron], 3, 0]"},
		{torus, "GC", "GC[" + torus + ", 3, 0, sphere=false]"},
		{"Cut[Scale[octahedron, 4], offset=2]", "Cut", "Cut[Cut[Scale[octahedron, 4], offset=2], offset=3]"},
		{"Sum[cube, Polar[5]]", "Unit", "Sum[cube, Unit[Polar[5]]]"},
		{"Sum[Z[cube], RhombicDodecahedron]", "Unit", "Sum[Z[cube], Z[Unit[Vertices[cube]]]]"},
		{"Join[Z[cube], Stand[EasterEgg]]", "Dual", "Dual[Z[Join[Z[cube], Stand[EasterEgg]]]]"},
	} {
		if got := document(t, c[0]).Steps().Add(recipe.Lookup(c[1])).String(); got != c[2] {
			t.Errorf("%s on %s gives %s, want %s", c[1], c[0], got, c[2])
		}
	}
}

func TestRemoveAndSwap(t *testing.T) {
	steps := document(t, "Kis[Dual[Z[Join[Polar[3], Polar[4]]]]]").Steps()
	for i, want := range []string{"Kis[Dual[Z[Join[Polar[4]]]]]", "Kis[Dual[Z[Join[Polar[3]]]]]", "Kis[Dual[Z[Polar[3]]]]", "", "Kis[Z[Join[Polar[3], Polar[4]]]]"} {
		if got := steps.Remove(steps[i].Expr); (got == nil) != (want == "") || got != nil && got.String() != want {
			t.Errorf("without step %d the recipe is %v, want %q", i+1, got, want)
		}
	}
	if got := steps.Swap(steps.Root()).String(); got != "Dual[Kis[Z[Join[Polar[3], Polar[4]]]]]" {
		t.Errorf("the swap gives %s", got)
	}
	if got := steps.Swap(steps[3].Expr); got != nil {
		t.Errorf("Z went before a step on stars: %s", got)
	}
}

// Whatever the panel offers must parse, and give each step the kind of value that it needs.
func TestRandomEditsKeepTheRecipeWellFormed(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	ops := slices.DeleteFunc(slices.Clone(recipe.Ops()), func(op *recipe.Op) bool { return op.ReadsFile || op.Name == "Relax" })
	built := 0
	for range 60 {
		d := document(t, "Z[cube]")
		d.allowed = 1000
		for range 12 {
			steps, op := d.Steps(), ops[random.IntN(len(ops))]
			var root *recipe.Expr
			switch step, roll := steps[random.IntN(len(steps))].Expr, random.IntN(6); {
			case roll == 0:
				root = steps.Remove(step)
			case roll == 1:
				root = steps.Swap(step)
			case roll == 2 && steps.Star() != nil:
				root = steps.Star().Switch(0, random.IntN(2) == 0)
			case op.Input() == nil:
				root = steps.Start(steps[0].Expr, op.New())
			default:
				root = steps.Add(op)
			}
			if root == nil {
				continue
			}
			text := apply(t, d, root)
			switch err := d.Failure(); {
			case err == nil:
				built++
			case strings.Contains(err.Error(), "is needed") || strings.Contains(err.Error(), "internal error"):
				t.Fatalf("%s became %s: %v", steps.Root(), text, err)
			default:
				d.Undo()
				settle(t, d)
			}
		}
	}
	if built < 400 {
		t.Errorf("only %d edits built", built)
	}
}

func TestToggleKeepsAFrameOrANetLast(t *testing.T) {
	for _, c := range [][3]string{
		{"Z[cube]", "Frame", "Frame[Z[cube]]"},
		{"Frame[Z[cube]]", "Frame", "Z[cube]"},
		{"Frame[Z[cube]]", "Dome", "Frame[Dome[Z[cube]]]"},
		{"Frame[Z[cube]]", "Unfold", "Unfold[Z[cube]]"},
		{"Unfold[Dome[Z[cube]]]", "Dome", "Unfold[Z[cube]]"},
		{"Dissect[Z[cube]]", "Tile", "Tile[Z[cube], gap=0.5]"},
		{"Mirror[Frame[Z[cube]]]", "Dome", "Mirror[Frame[Dome[Z[cube]]]]"},
		{"Mirror[Frame[Z[cube]]]", "Unfold", "Mirror[Unfold[Z[cube]]]"},
		{"Unfold[Dissect[Z[cube]]]", "Tile", "Unfold[Tile[Z[cube], gap=0.5]]"},
	} {
		if _, got := document(t, c[0]).Steps().Toggle(recipe.Lookup(c[1])); got.String() != c[2] {
			t.Errorf("%s on %s gives %s, want %s", c[1], c[0], got, c[2])
		}
	}
}

// The editors have never heard of these operations, and know them only by their roles.
func TestANewStepIsPlacedAndSeenThroughByItsRole(t *testing.T) {
	for role, want := range map[recipe.Role]string{
		recipe.Shapes: "Frame[New[Z[Polar[5]]]]", recipe.Moves: "New[Frame[Z[Polar[5]]]]", recipe.Trims: "Frame[New[Z[Polar[5]]]]",
		recipe.Opens: "Frame[New[Z[Polar[5]]]]", recipe.Finishes: "New[Z[Polar[5]]]",
	} {
		op := &recipe.Op{Name: "New", Gives: recipe.Solid, Role: role, Params: []*recipe.Param{{Name: "P", Kind: recipe.Solid, Default: "cube"}}}
		root := document(t, "Frame[Z[Polar[5]]]").Steps().Add(op)
		if root.String() != want {
			t.Errorf("a step of role %d gives %s, want %s", role, root, want)
		}
		if hasZones(root) != (role != recipe.Shapes) {
			t.Errorf("with a step of role %d, hasZones is %v", role, hasZones(root))
		}
	}
}

func TestATiltedZomeIsNotFitted(t *testing.T) {
	if fitted, err := FitZome("Dome[Stand[Z[Polar[8]], on=face]]", 3, 5); err == nil {
		t.Errorf("it became %s", fitted)
	}
}

func TestANewStepNeitherResetsADissectionNorLeavesItOtherZones(t *testing.T) {
	const text = `Dissect[Z[cube], gap=0.3, flips="1 2 3 4", only={2}]`
	for name, want := range map[string]string{"Dissect": text, "Z": "Dissect[Z[Z[cube]], gap=0.3]", "Cut": "Cut[" + text + "]"} {
		if got := document(t, text).Steps().Add(recipe.Lookup(name)).String(); got != want {
			t.Errorf("adding %s gives %s, want %s", name, got, want)
		}
	}
}
