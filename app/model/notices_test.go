package model_test

import (
	"slices"
	"strings"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
)

func mentions(notices []string, text string) bool {
	return slices.ContainsFunc(notices, func(notice string) bool { return strings.Contains(notice, text) })
}

// Bilinski's four vectors had the numbers 3 to 6, so a 3 alone could be either.
func TestAStepNumbersAllItsZonesInOneWay(t *testing.T) {
	now, old := built(t, `Dissect[BilinskiDodecahedron, flips="1 2 3 4", only={1}]`), built(t, `Dissect[BilinskiDodecahedron, flips="3 4 5 6", only={3}]`)
	if !slices.Equal(now.Mesh.Positions, old.Mesh.Positions) {
		t.Error("the two recipes show different pieces")
	}
	flips, err := old.Dissection.Flips(t.Context())
	apptest.Check(t, err)
	if got := old.Dissection.Toggled(old.Root, flips[0]).String(); got != "Dissect[BilinskiDodecahedron, only={1}]" {
		t.Errorf("flipping back gives %s", got)
	}
}

func TestASizeThatACutTakesFarFromTheModelGetsANotice(t *testing.T) {
	size := scene.New("").Size
	size.By, size.Length = scene.Height, 1000
	for text, want := range map[string]bool{
		"Cut[Tile[cube], offset=0.5]":                     true,
		"Unfold[Cut[Tile[cube], offset=0.5]]":             true,
		"Cut[Dissect[Z[icosahedron], gap=1], offset=1.3]": true,
		"Mirror[Cut[Unfold[cube], normal={1, 0, 0}]]":     true,
		"Dome[Frame[Geodesic[2, 0]]]":                     true,
		"Cut[Frame[Z[dodecahedron]]]":                     false,
		"Cut[Dissect[Z[icosahedron], gap=0]]":             false,
		"Unfold[Open[Cut[cube], 1]]":                      false,
		"Tile[cube]":                                      false,
		"Scale[Vertices[cube], 2]":                        false,
	} {
		m := built(t, text)
		if notices := m.ExtentNotices(size, m.Mesh); mentions(notices, "leaves of the plain solid") != want {
			t.Errorf("%s has the notices %q", text, notices)
		}
	}
}

func TestALevelMethodIsAdvisedOnlyForADomeWithAVertexOnTop(t *testing.T) {
	for text, want := range map[string]bool{
		"Dome[Geodesic[3, 0]]":                                         true,
		"Dome[Mirror[Stand[Geodesic[3, 0]]]]":                          true,
		"Dome[Mirror[Stand[Geodesic[3, 0], on=face]]]":                 false,
		"Dome[Stand[GC[icosahedron, 3, 0, method=kruschke], on=face]]": false,
	} {
		result, err := recipe.Build(t.Context(), text)
		apptest.Check(t, err)
		if mentions(result.AllNotices, "stands level as it is") != want {
			t.Errorf("%s has the notices %q", text, result.AllNotices)
		}
	}
}
