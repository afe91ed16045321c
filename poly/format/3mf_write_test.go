package format

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"io/fs"
	"strings"
	"testing"

	"zonoscope/poly/solid"
)

type parsed3MF struct {
	Unit     string   `xml:"unit,attr"`
	Metadata []string `xml:"metadata"`
	Colors   []struct {
		Color string `xml:"color,attr"`
	} `xml:"resources>colorgroup>color"`
	Materials []struct{} `xml:"resources>basematerials"`
	Vertices  []struct {
		X float64 `xml:"x,attr"`
		Y float64 `xml:"y,attr"`
		Z float64 `xml:"z,attr"`
	} `xml:"resources>object>mesh>vertices>vertex"`
	Item struct {
		Transform string `xml:"transform,attr"`
	} `xml:"build>item"`
	Triangles []struct {
		Color    int    `xml:"p1,attr"`
		Filament string `xml:"http://schemas.slic3r.org/3mf/2017/06 mmu_segmentation,attr"`
	} `xml:"resources>object>mesh>triangles>triangle"`
}

func parse3MF(t *testing.T, file []byte) (model parsed3MF) {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	text, err := fs.ReadFile(archive, "3D/3dmodel.model")
	if err == nil {
		err = xml.Unmarshal(text, &model)
	}
	if err != nil {
		t.Fatal(err)
	}
	return model
}

func Test3MFNamesItsUnitAndKeepsItsComment(t *testing.T) {
	const comment = "File[\"<a> & b\"]\n]]>"
	for symbol, want := range map[string]string{"": "millimeter", "cm": "centimeter", "m": "meter", "in": "inch", "ft": "foot"} {
		model := parse3MF(t, written(t, Write3MF, solid.Cube(), WriteOptions{Unit: symbol, Comment: comment}))
		if model.Unit != want || model.Metadata[1] != comment || len(model.Triangles) != 12 {
			t.Errorf("%q gave %+v", symbol, model)
		}
	}
	if Write3MF(t.Context(), io.Discard, solid.Cube(), WriteOptions{Unit: "yd"}) == nil {
		t.Error("wrote yards")
	}
}

// Readers disagree on the unit of the build's shift, so only millimetres may have one.
func Test3MFInOtherUnitsLiesOnThePlateWithoutAShift(t *testing.T) {
	for _, unit := range []string{"cm", "m", "in", "ft"} {
		model := parse3MF(t, written(t, Write3MF, solid.Cube(), WriteOptions{Unit: unit, Scale: 3}))
		least := model.Vertices[0]
		for _, v := range model.Vertices {
			least.X, least.Y, least.Z = min(least.X, v.X), min(least.Y, v.Y), min(least.Z, v.Z)
		}
		if least.X != 0 || least.Y != 0 || least.Z != 0 || model.Item.Transform != "1 0 0 0 1 0 0 0 1 0 0 0" {
			t.Errorf("in %s it starts at %v, and is moved by %q", unit, least, model.Item.Transform)
		}
	}
}

func Test3MFWithoutColoursHasNoColourGroup(t *testing.T) {
	model := parse3MF(t, written(t, Write3MF, solid.Cube(), WriteOptions{}))
	if model.Colors != nil || model.Materials != nil {
		t.Errorf("it has the colours %v and %d groups of materials", model.Colors, len(model.Materials))
	}
}

func Test3MFPaintsEachColourAsAFilament(t *testing.T) {
	m := solid.Icosahedron()
	var notice string
	o := WriteOptions{Colors: make([]color.NRGBA, 20), Notify: func(notices ...string) { notice = notices[0] }}
	for f := range o.Colors {
		o.Colors[f] = color.NRGBA{R: uint8(10 * min(f, 16)), A: 255}
	}
	model := parse3MF(t, written(t, Write3MF, m, o))
	// The last four faces cover most, so they are the first filament. Of the two colours
	// that are left over, one is nearest to the fifteenth and the other to the first.
	codes := strings.Fields("8 0C 1C 2C 3C 4C 5C 6C 7C 8C 9C AC BC CC CC 4 4 4 4 4")
	for f, triangle := range model.Triangles {
		want := fmt.Sprintf("#%02X0000FF", o.Colors[f].R)
		if got := model.Colors[triangle.Color].Color; got != want || triangle.Filament != codes[f] {
			t.Errorf("face %d is %s with the code %s, want %s and %s", f, got, triangle.Filament, want, codes[f])
		}
	}
	if !strings.Contains(notice, "1 #a00000, 2 #000000,") || !strings.Contains(notice, "17 colours") {
		t.Errorf("the notice is %q", notice)
	}
}
