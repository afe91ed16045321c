package model

import (
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/scene"
	"zonoscope/poly"
)

func TestATesseractsInnerEdgesAreACubeWithinACube(t *testing.T) {
	var b Builder
	s := scene.New("Perspective[Hypercube[4], eye=2]")
	s.Look.InnerEdges = true
	m, err := b.Build(t.Context(), s)
	if err == nil {
		err = b.Dress(t.Context(), m, s.Look)
	}
	if err != nil || len(m.layers) != 1 || len(m.layers[0].Strokes) != 32 {
		t.Fatalf("%v, with the layers %v", err, m.layers)
	}
	// The cubes' sides are 2/2.5 and 2/1.5, and the fourth zone joins their corners.
	const inner, outer = 0.8, 4.0 / 3
	for _, stroke := range m.layers[0].Strokes {
		edge := r3.Sub(stroke.B, stroke.A)
		along := []float64{edge.X, edge.Y, edge.Z, poly.Length(edge) * 2 / math.Sqrt(3)}[stroke.Zone]
		want := 2 * math.Abs(stroke.A.X)
		if stroke.Zone == 3 {
			want = outer - inner
		}
		if math.Abs(along-want) > 1e-12 {
			t.Errorf("%+v runs %g along its zone, want %g", stroke, along, want)
		}
	}
}

func TestTheReasonForNoInnerEdgesNamesTheLaterStep(t *testing.T) {
	var b Builder
	s := scene.New("Scale[Perspective[Hypercube[4], turn={20}], 2]")
	s.Look.InnerEdges = true
	m, err := b.Build(t.Context(), s)
	if err == nil {
		err = b.Dress(t.Context(), m, s.Look)
	}
	if err != nil {
		t.Fatal(err)
	}
	if remarks := strings.Join(m.Remarks, " "); !strings.Contains(remarks, "no later step moves or scales it") {
		t.Errorf("the remarks are %q", remarks)
	}
}
