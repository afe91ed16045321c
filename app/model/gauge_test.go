package model_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/measure"
	"zonoscope/poly/parts"
)

func TestTheInspectorWritesExactForms(t *testing.T) {
	said := func(r model.Ruler, m *model.Model) string {
		text := fmt.Sprint(r.InspectZone(m, 0))
		for _, hit := range allParts(m) {
			text += fmt.Sprint(r.Inspect(m, hit).Readings)
		}
		return text
	}
	golden := apptest.Dressed(t, scene.New("Z[{{0,1,phi}, {0,-1,phi}, {1,phi,0}, {-1,phi,0}, {phi,0,1}, {phi,0,-1}}]"))
	text := said(model.Ruler{}, golden)
	for _, want := range []string{"Position −φ², 0, φ\n≈ -2.618, 0, 1.618", "Vector 0, 1, φ\n≈ 0, 1, 1.618", "Length √(2 + φ) ≈ 1.9021", "Area 2φ ≈ 3.2361"} {
		if !strings.Contains(text, want) {
			t.Errorf("the triacontahedron's readings lack %q", want)
		}
	}
	rounded := *golden
	rounded.Result = new(*golden.Result)
	rounded.Value = new(*golden.Value)
	rounded.Mesh = new(*golden.Mesh)
	rounded.Mesh.Precision = 1e-6
	for name, text := range map[string]string{
		"rounded data":   said(model.Ruler{}, &rounded),
		"a real size":    said(model.Ruler{Scale: 3, Unit: parts.Inch}, golden),
		"typed decimals": said(model.Ruler{}, apptest.Dressed(t, scene.New("Z[{{0,1,1.618034}, {0.5,0,0}, {0,1.41421356,0}}]"))),
		"a random star":  said(model.Ruler{}, apptest.Dressed(t, scene.New("Z[Random[12]]"))),
	} {
		if at := strings.Index(text, "≈"); at >= 0 {
			t.Errorf("%s has a form: %s", name, text[max(at-40, 0):at])
		}
	}
}

func TestMeasuresSayWhichAreTheShadows(t *testing.T) {
	for text, want := range map[string][]string{
		"Hypercube[4]": {"The 4D zonotope", "Zones", "Dimension", "f-vector", "Content", "Its 3D shadow", "Vertices"},
		"Z[cube]":      {"Zones", "Dimension", "Vertices"},
	} {
		stats, err := apptest.Dressed(t, scene.New(text)).Stats(t.Context(), measure.QuickEnergy)
		apptest.Check(t, err)
		got := stats.Readings(6)[:len(want)]
		if !slices.EqualFunc(got, want, func(r model.Reading, name string) bool { return r.Name == name }) {
			t.Errorf("%s has the readings %v, want %q", text, got, want)
		}
	}
}
