package model_test

import (
	"fmt"
	"image/color"
	"slices"
	"testing"

	"github.com/lucasb-eyer/go-colorful"

	"zonoscope/app/scene"
)

func TestACapsidHasTColoursOfSixtySubunits(t *testing.T) {
	for _, c := range [][2]int{{1, 0}, {1, 1}, {2, 0}, {2, 1}, {1, 2}, {3, 1}, {4, 0}, {5, 0}} {
		a, b := c[0], c[1]
		m := colored(t, fmt.Sprintf("Kis[Goldberg[%d, %d]]", a, b), scene.ByUnit)
		classes := m.Legend.Classes
		if len(classes) != a*a+a*b+b*b {
			t.Fatalf("%v has %d colours", c, len(classes))
		}
		for i, class := range classes {
			if class.Count != 60 {
				t.Errorf("%v: %s has %d faces", c, class.Name, class.Count)
			}
			own, _ := colorful.MakeColor(class.Color.NRGBA())
			for _, earlier := range classes[:i] {
				other, _ := colorful.MakeColor(earlier.Color.NRGBA())
				if own.DistanceLab(other) < 0.1 {
					t.Errorf("%v: %s looks like %s", c, class.Name, earlier.Name)
				}
			}
		}
		valences := make([]int, len(m.Mesh.Positions))
		for _, v := range m.Mesh.Corners {
			valences[v]++
		}
		for f, paint := range m.Paint.Faces {
			inPentamer := slices.ContainsFunc(m.Mesh.Face(f), func(v int32) bool { return valences[v] == 5 })
			if inPentamer != (paint == classes[0].Color.NRGBA()) {
				t.Fatalf("%v: the first colour is not just the pentamers', at face %d", c, f)
			}
		}
	}
}

func TestTheAsymmetricUnitIgnoresMirrors(t *testing.T) {
	for text, want := range map[string][]int{
		"Goldberg[2, 1]":         {12, 60},
		"Unfold[Goldberg[2, 1]]": {12, 60},
		"Geodesic[2, 1]":         {60, 60, 20},
		"Dual[Geodesic[3, 0]]":   {12, 60, 20},
		"Kis[Kis[cube]]":         {24, 24, 24},
	} {
		var counts []int
		for _, class := range colored(t, text, scene.ByUnit).Legend.Classes {
			counts = append(counts, class.Count)
		}
		if !slices.Equal(counts, want) {
			t.Errorf("%s has classes of %v, want %v", text, counts, want)
		}
	}
}

func TestAPartOfACapsidKeepsItsColours(t *testing.T) {
	const capsid = "Kis[Goldberg[2, 1]]"
	whole := colored(t, capsid, scene.ByUnit)
	for _, steps := range []string{"Dome[%s]", "Cut[%s]", "Open[%s, 1, 2]", "Mirror[Dome[Open[%s, 7]]]", "Frame[Dome[%s]]",
		"Unfold[Dome[%s]]", "Unfold[Open[%s, 1]]", "Mirror[Unfold[Cut[%s], fold=0.5]]"} {
		m := colored(t, fmt.Sprintf(steps, capsid), scene.ByUnit)
		if len(m.Legend.Classes) != 7 {
			t.Errorf("%s has %d colours", steps, len(m.Legend.Classes))
		}
		if slices.ContainsFunc(m.Paint.Faces, func(c color.NRGBA) bool { return c.A > 0 && !slices.Contains(whole.Paint.Faces, c) }) {
			t.Errorf("%s has a colour that the whole has not", steps)
		}
	}
	if opened := colored(t, "Open["+capsid+", 1, 2]", scene.ByUnit); !slices.Equal(opened.Paint.Faces, whole.Paint.Faces[2:]) {
		t.Error("opening two faces changed the colours of others")
	}
}
