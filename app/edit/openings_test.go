package edit_test

import (
	"fmt"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/assets"
)

func hasFaceAt(m *model.Model, center r3.Vec) bool {
	for f := range m.Mesh.NumFaces() {
		if r3.Norm(r3.Sub(m.Mesh.Center(f), center)) < 1e-9 {
			return true
		}
	}
	return false
}

func TestClickedFacesOpenAndCloseAgain(t *testing.T) {
	for start, closed := range map[string]string{
		"Dome[GC[icosahedron, 2, 0]]": "Dome[GC[icosahedron, 2, 0]]",
		"Dome[Z[Polar[8]]]":           "Dome[Z[Polar[8]]]",
		"Polar[6]":                    "Z[Polar[6]]",
	} {
		m := apptest.Dressed(t, scene.New(start))
		for _, face := range []int{7, 7, 0, 20} {
			center, faces := m.Mesh.Center(face), m.Mesh.NumFaces()
			m = apptest.Dressed(t, scene.New(edit.OpenFace(m, face).String()))
			if hasFaceAt(m, center) || m.Mesh.NumFaces() != faces-1 {
				t.Fatalf("%s does not lack just the face that was clicked", m.Recipe)
			}
		}
		if want := "Open[" + closed + ", 1, 8, 9, 24]"; m.Recipe != want {
			t.Errorf("got %s, want %s", m.Recipe, want)
		}
		for _, opening := range edit.Openings(m) {
			m = apptest.Dressed(t, scene.New(edit.CloseFace(m, opening).String()))
			if !slices.Contains(m.Mesh.Positions, opening.Outline[1]) {
				t.Errorf("%s lacks a corner of face %d", m.Recipe, opening.Face)
			}
		}
		if m.Recipe != closed {
			t.Errorf("closed again, %s is %s", start, m.Recipe)
		}
	}
}

func TestAClickReachesAnOpenBeneathLaterSteps(t *testing.T) {
	m := apptest.Dressed(t, scene.New("Stand[Open[cube, 1], on=face]"))
	if got := edit.OpenFace(m, 0).String(); got != "Stand[Open[cube, 1, 2], on=face]" {
		t.Error(got)
	}
}

// At fold=1 a net lies on its solid, as a frame's outside does, so a face's normal tells its panel.
func TestAClickOnAFrameOrANetOpensTheSolidBeneath(t *testing.T) {
	for _, around := range []string{"Unfold[%s, fold=1]", "Frame[%s]"} {
		for _, solid := range []string{"Dome[Geodesic[2, 0]]", "Open[Dome[Geodesic[2, 0]], 1]", "Dome[Z[Polar[7]]]", "Open[Dome[Z[Polar[7]]], 1]", "Z[cube]"} {
			m, before := apptest.Dressed(t, scene.New(fmt.Sprintf(around, solid))), apptest.Dressed(t, scene.New(solid))
			const panel = 9
			face, normal := -1, before.Mesh.Normal(panel)
			for f := range m.Mesh.NumFaces() {
				if r3.Dot(m.Mesh.Normal(f), normal) > 1-1e-9 && r3.Dot(r3.Sub(m.Mesh.Center(f), before.Mesh.Center(panel)), normal) > -1e-9 {
					face = f
				}
			}
			if face < 0 {
				t.Fatalf("%s has no face on the panel", m.Recipe)
			}
			if got, want := edit.OpenFace(m, face).String(), fmt.Sprintf(around, edit.OpenFace(before, panel)); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		}
	}
}

func TestAClickOnAFlatNetOpensAPanelOfThatShape(t *testing.T) {
	net := apptest.Dressed(t, scene.New("Unfold[Dome[Z[Polar[7]]]]"))
	for face := 0; face < net.Mesh.NumFaces(); face += 3 {
		opened := edit.OpenFace(net, face)
		if opened.Op != net.Root.Op {
			t.Fatalf("face %d gives %s", face, opened)
		}
		left := apptest.Dressed(t, scene.New(opened.String()))
		apptest.Near(t, "the area that went", net.Mesh.Area()-left.Mesh.Area(), r3.Norm(net.Mesh.AreaVector(face)))
	}
}

func TestDoorsLeaveTheRealSizeAlone(t *testing.T) {
	const dome = "Dome[GC[icosahedron, 2, 0]]"
	whole := apptest.Dressed(t, scene.New(dome))
	onePanel := "Open[" + dome
	for face := 2; face <= 40; face++ {
		onePanel += fmt.Sprint(", ", face)
	}
	opened := apptest.Dressed(t, scene.New(onePanel+"]"))
	for by, want := range map[scene.Dimension]float64{scene.Diameter: 3, scene.Height: 6, scene.Radius: 6} {
		scale, err := opened.Scale(t.Context(), scene.RealSize{By: by, Length: 6, Unit: "m"})
		apptest.Check(t, err)
		apptest.Near(t, "the scale by "+string(by), scale, want)
	}
	apptest.Near(t, "the floor", opened.Dimensions().FloorArea, whole.Dimensions().FloorArea)
	apptest.Near(t, "the surface", opened.Dimensions().Surface, opened.Mesh.Area())
}

func TestAZomesPitchFitsBeneathDomeAndOpen(t *testing.T) {
	for _, text := range []string{
		"Dome[Z[Polar[12]]]", "Dome[Z[Polar[9]]]", "Open[Dome[Z[Polar[8]], share=0.6], 1, 2]", "Dome[Z[Polar[10]], share=0.3, level=false]",
		"Dome[Z[Polar[5]], share=1]", "Open[Cut[Z[Polar[8]], offset=-0.3], 4]",
		"Scale[Dome[Z[Polar[8]]], 2]", "Dome[Mirror[Z[Polar[7]]]]", "Cut[Scale[Z[Polar[8]], 3], offset=-2]",
	} {
		fitted, err := edit.FitZome(text, 3, 5)
		apptest.Check(t, err)
		size := apptest.Dressed(t, scene.New(fitted)).Dimensions()
		apptest.Near(t, "height over diameter of "+fitted, size.Height/size.Diameter, 0.6)
	}
}

func TestTheGallerysDomesHaveRealSizes(t *testing.T) {
	for _, exhibit := range assets.Gallery {
		if exhibit.Group != "Domes and zomes" {
			continue
		}
		s := scene.OfExhibit(exhibit)
		m := apptest.Dressed(t, s)
		ruler, err := m.Ruler(t.Context(), s.Size)
		apptest.Check(t, err)
		if metres := m.Dimensions().Height * ruler.Scale * ruler.Unit.Millimetres() / 1000; metres < 1.8 || metres > 7 || m.Dome.Moved != 0 {
			t.Errorf("%s is %g m high, and its hubs moved by %g", exhibit.Name, metres, m.Dome.Moved)
		}
	}
}

func TestOpeningsMoveOnlyWhenTheFacesDo(t *testing.T) {
	built := func(text string) *model.Model { return apptest.Dressed(t, scene.New(text)) }
	before := built("Open[Dome[GC[icosahedron, 3, 0]], 4]")
	for text, want := range map[string]bool{
		"Open[Dome[GC[icosahedron, 3, 0], share=3/4], 4]": true, "Open[Dome[GC[icosahedron, 4, 0]], 4]": true,
		"Open[Dome[GC[icosahedron, 3, 0]], 4, 5]": false, "Frame[Open[Dome[GC[icosahedron, 3, 0]], 4]]": false, "cube": false,
	} {
		if got := edit.OpeningsMoved(before, built(text)); got != want {
			t.Errorf("in %s the openings have moved: %t", text, got)
		}
	}
}

func TestAKeptSillShowsOnADarkGround(t *testing.T) {
	s := scene.New("Door[Dome[Z[Polar[16]]], sill=true]")
	m := apptest.Dressed(t, s)
	layers := m.Picture(s, model.Transparent).Layers
	if len(layers) != 1 || len(layers[0].Strokes) != len(m.Mesh.Wires) || layers[0].Strokes[0].Color.R < 128 {
		t.Errorf("the %d struts of the sill have the layers %v", len(m.Mesh.Wires), layers)
	}
}
