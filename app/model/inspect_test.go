package model_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/view"
)

func allParts(m *model.Model) (hits []view.Hit) {
	for v := range m.Mesh.Positions {
		hits = append(hits, view.Hit{Part: view.Vertex, Index: v, Zone: poly.NoZone})
	}
	for e := range m.Mesh.Edges() {
		hits = append(hits, view.Hit{Part: view.Edge, Edge: e, Zone: e.Zone})
	}
	for f := range m.Mesh.NumFaces() {
		hits = append(hits, view.Hit{Part: view.Face, Index: f, Zone: m.Mesh.Zones[m.Mesh.Offsets[f]]})
	}
	return hits
}

func reading(i model.Inspection, name string) string {
	if at := slices.IndexFunc(i.Readings, func(r model.Reading) bool { return r.Name == name }); at >= 0 {
		return i.Readings[at].Value
	}
	return ""
}

// A part's middle is half the sum of the zones, each taken with its sign.
func TestSignVectorsPlaceEveryPart(t *testing.T) {
	for _, text := range []string{"Z[icosahedron]", "Z[Axes[cube]]", "Stand[Z[Random[7]], on=face]", "Z[{{1,0,0}, {-2,0,0}, {0,0,0}, {0,1,0}, {0,0,-1}, {1,1,0}}]"} {
		m := apptest.Dressed(t, scene.New(text))
		for _, hit := range allParts(m) {
			found := m.Inspect(hit)
			var sum r3.Vec
			for i, sign := range strings.Fields(reading(found, "Sign vector")) {
				sum = r3.Add(sum, r3.Scale(map[string]float64{"+": 0.5, "−": -0.5}[sign], m.Zones[i].Vector))
			}
			if middle := m.Middle(hit); r3.Norm(r3.Sub(sum, middle)) > 1e-9 || r3.Norm(r3.Add(middle, m.Middle(found.Opposite))) > 1e-9 {
				t.Fatalf("%s of %s is at %v, its signs give %v, and its opposite is at %v", m.PartName(hit), text, middle, sum, m.Middle(found.Opposite))
			}
		}
	}
}

// The golden rhombus has the acute angle atan 2, and the triacontahedron the dihedral angle 144°.
func TestReadingsOfTheTriacontahedron(t *testing.T) {
	m := apptest.Dressed(t, scene.New("Z[icosahedron]"))
	for _, hit := range allParts(m) {
		found := m.Inspect(hit)
		angles := reading(found, "Angles")
		switch {
		case hit.Part == view.Edge && reading(found, "Dihedral angle") == "144°" && reading(found, "Length") == "1":
		case hit.Part == view.Face && strings.Count(angles, "63.4349°") == 2 && strings.Count(angles, "116.565°") == 2 && reading(found, "Area") == "2/√5 ≈ 0.89443":
		case hit.Part == view.Vertex && (strings.Count(angles, "63.4349°") == 5 || strings.Count(angles, "116.565°") == 3):
		default:
			t.Errorf("%s: %v", m.PartName(hit), found.Readings)
		}
	}
	apptest.Near(t, "the faces of a zone", float64(m.ZoneFaces(4)), 10)
}

func TestTheArrangementAndTheSolidAgree(t *testing.T) {
	m := apptest.Dressed(t, scene.New("Z[Axes[cube]]"))
	for _, hit := range allParts(m) {
		var direction r3.Vec
		for _, normal := range m.Normals(hit) {
			direction = r3.Add(direction, normal)
		}
		if back := m.PartToward(direction, m.ZonesAt(hit)); m.PartName(back) != m.PartName(hit) {
			t.Errorf("%s leads to %s", m.PartName(hit), m.PartName(back))
		}
	}
}

func TestFamiliesOfTheThirtyOneZones(t *testing.T) {
	m := apptest.Dressed(t, scene.New("Z[Axes[icosahedron]]"))
	families, err := m.Families(t.Context())
	apptest.Check(t, err)
	counts := map[int]int{}
	for zone := range m.Zones {
		counts[len(m.LitZones(m.WithFamilies(m.Toggled(scene.Lights{}, zone), families)))]++
	}
	if got := fmt.Sprint(counts); got != "map[6:6 10:10 15:15]" {
		t.Errorf("the zones' families have the sizes %s", got)
	}
}
