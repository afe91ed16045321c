package typing

import "testing"

func TestARecipeBreaksOnlyAfterCommasAndBrackets(t *testing.T) {
	for text, want := range map[string]string{
		"Z[cube]":                               "Z[cube]",
		"Cut[Z[cube], offset=0.5]":              "Cut[Z[cube], \noffset=0.5]",
		"Scale[cube, 1/sqrt(3 + 0.25)]":         "Scale[cube, \n1/sqrt(3 + 0.25)]",
		"Dual[Truncate[Kis[icosahedron]]]":      "Dual[Truncate[\nKis[\nicosahedron]]]",
		"{{0.5, 1.25}, {-0.125, 1e-3}, {0, 1}}": "{{0.5, 1.25}, \n{-0.125, \n1e-3}, {0, 1}}",
		`Z[File["a, b [1].csv"]]`:               "Z[File[\n\"a, b [1].csv\"]]",
	} {
		got := Broken(text, func(line string) bool { return len(line) <= 15 })
		if got != want || Unbroken(got) != text {
			t.Errorf("%s breaks as %q, and joins as %q; want %q", text, got, Unbroken(got), want)
		}
	}
	if rows := "1,0,0\n0,1,0"; Unbroken(rows) != rows {
		t.Error("typed rows were joined")
	}
}
