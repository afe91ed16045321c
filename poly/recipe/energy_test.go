package recipe_test

import (
	"context"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/internal/relax"
	"zonoscope/poly/internal/specimen"
	"zonoscope/poly/measure"
	"zonoscope/poly/symmetry"
)

func energyOf(t *testing.T, m *poly.Mesh) float64 {
	t.Helper()
	energy, ok, err := measure.Energy.Of(t.Context(), m)
	if err != nil || !ok {
		t.Fatalf("no energy: %v", err)
	}
	return energy
}

// The answers are those of version 0.1.0, which summed every pair and had no preconditioner.
func TestLargeModelsReachTheEnergiesOfThePlainMethod(t *testing.T) {
	m := built(t, "GC[icosahedron, 63, 0, k=energy]", poly.Sphere).Mesh
	polytest.Near(t, "energy at the best k", energyOf(t, m), 783368571.4129676, 1e-13)
	m = built(t, "Relax[GC[icosahedron, 32, 0]]", poly.Sphere).Mesh
	specimen.Unfolded(t, m)
	polytest.Near(t, "relaxed energy", energyOf(t, m), 51876797.709523216, 1e-13)
	if axes, err := symmetry.MeshAxes(t.Context(), m); err != nil || len(axes) != 31 {
		t.Errorf("the relaxed sphere has %d axes, want the icosahedron's 31; %v", len(axes), err)
	}
}

func TestEnergyByOrbitsIsTheSumOverAllPairs(t *testing.T) {
	nudge := func(p r3.Vec) r3.Vec { return r3.Unit(r3.Add(p, r3.Vec{X: 1e-8 * math.Sin(1e3*p.Y+p.Z+1)})) }
	// By Burnside's lemma. Only the axes of order 5 and 2 pass through vertices of the first.
	for text, want := range map[string]int32{"GC[icosahedron, 8, 4]": (1122 + 24*2 + 15*2) / 60, "GC[cube, 13, 4]": (1112 + 8*2) / 24} {
		exact := built(t, text, poly.Sphere).Mesh
		for m, want := range map[*poly.Mesh]int32{exact: want, specimen.Mapped(exact, nudge): 0} {
			orbits, err := symmetry.VertexOrbits(t.Context(), m)
			var count int32
			for _, orbit := range orbits {
				count = max(count, orbit+1)
			}
			if err != nil || count != want {
				t.Errorf("%s has %d orbits, want %d; %v", text, count, want, err)
			}
			var sum float64
			for i, p := range m.Positions {
				var row float64
				for _, q := range m.Positions[:i] {
					row += 1 / r3.Norm(r3.Sub(p, q))
				}
				sum += row
			}
			polytest.Near(t, text, energyOf(t, m), sum, 1e-13)
		}
	}
}

func TestRelaxNeedsNoSymmetryToBeQuick(t *testing.T) {
	even := built(t, "GC[icosahedron, 9, 4]", poly.Sphere).Mesh
	random := rand.New(rand.NewPCG(1, 2))
	shaken := specimen.Mapped(even, func(p r3.Vec) r3.Vec {
		twisted := r3.Rotate(p, 0.1*p.Z, r3.Vec{Z: 1})
		return r3.Add(twisted, r3.Scale(0.01, r3.Vec{X: random.Float64(), Y: random.Float64(), Z: random.Float64()}))
	})
	steps := 0
	ctx := job.With(context.Background(), job.Terms{Progress: func(string, float64) { steps++ }})
	m := specimen.Must(relax.Relax(ctx, shaken, measure.Energy))
	specimen.Unfolded(t, m)
	polytest.Near(t, "energy", energyOf(t, m), energyOf(t, specimen.Must(relax.Relax(t.Context(), even, measure.Energy))), 1e-12)
	if steps > 80 {
		t.Errorf("it took %d steps", steps)
	}
}
