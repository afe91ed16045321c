package format

import (
	"slices"
	"strings"
	"testing"
)

func TestAtomsAndCloudsGiveTheirPoints(t *testing.T) {
	rows := func(before, after string) string {
		return before + strings.ReplaceAll(strings.TrimSpace(tetraRows), "\n", after+"\n"+before) + after + "\n"
	}
	atoms := rows("C ", "")
	for _, c := range []struct{ name, text, notice string }{
		{"a.xyz", "4\n-152.07\n" + atoms, ""},
		{"-", "  4\r\n1 2 3\r\n" + atoms, ""},
		{"-", "4\n\n" + atoms + "\n4\n\n" + atoms, "the next starts on line 8"},
		{"-", "4\n i = 1, E = -5.2\n" + atoms + "2\n i = 2, E = -5.3\nH 0 0 0\n", "first frame"},
		{"-", "4\nLattice=\"5 0 0 0 5 0 0 0 5\" Properties=species:S:1:pos:R:3:forces:R:3\n" + rows("Si ", " 0.1 0.2 0.3"), "columns={2,3,4}"},
		{"a.xyz", "4\n-152.07\n" + rows("6 ", ""), "columns={2,3,4}"},
		{"-", "4\n0.5\n" + tetraRows + "4\n0.6\n" + tetraRows, "first frame"},
		{"a.xyz", rows("", " 255 128 0"), "columns={1,2,3}"},
		{"A.XYZ", rows("", " 0.5"), "columns={1,2,3}"},
		{"a.xyz", "//X Y Z R G B\n" + rows("", " 0.5 0.5 1"), "columns={1,2,3}"},
		{"a.pts", "4\n" + rows("", " -1200 255 128 0"), "columns={1,2,3}"},
	} {
		got := mustRead(t, c.name, []byte(c.text), ReadOptions{})
		said := strings.Join(got.Notices, " ")
		if !slices.Equal(got.Star.Coords, []float64{1, 1, 1, 1, -1, -1, -1, 1, -1, -1, -1, 1}) || !strings.Contains(said, c.notice) || c.notice == "" && said != "" {
			t.Errorf("%q: read %v, with %q", c.text, got.Star.Coords, said)
		}
	}
	// Without the name, more columns are more dimensions.
	for text, notice := range map[string]string{rows("", " 255 128 0"): "use columns={1,2,3}", "4\n4\n" + rows("2 ", ""): "count"} {
		if got := mustRead(t, "-", []byte(text), ReadOptions{}); got.Star.Dim < 4 || !strings.Contains(strings.Join(got.Notices, " "), notice) {
			t.Errorf("%q: %d dimensions, with %q", text, got.Star.Dim, got.Notices)
		}
	}
	refused(t, "a.xyz", "4\n-152.07\n"+strings.Replace(atoms, "-1 1 -1", "-1 one -1", 1), "line 5")
}
