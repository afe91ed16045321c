package cli

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"
)

func TestStatsGivesTheKnownStructures(t *testing.T) {
	for _, row := range rowsOf(t, readFile(t, "../../poly/testdata/data/structures.csv"))[1:] {
		text, key, want := row[0], row[1], row[2]
		got := string(decode[map[string]json.RawMessage](t, succeed(t, "stats", text, "--json"))[key])
		if key == "volume" {
			near(t, text, number(t, got), number(t, want), 1e-9)
		} else if strings.Trim(got, `"`) != want {
			t.Errorf("%s has %s %s, want %s", text, key, got, want)
		}
	}
}

func TestStatsSaysTheSymmetryInWords(t *testing.T) {
	for text, want := range map[string]string{
		"snub cube":    "Symmetry O: octahedral, without mirrors",
		"Z[Polar[5]]":  "D5d: a 5-fold axis with mirrors and half turns, as an antiprism Fills space no",
		"Pyramid[12]":  "C12v: a 12-fold axis with mirrors through it",
		"Z[Random[3]]": "Ci: a centre only Fills space yes",
		"Tile[cube]":   "Pieces 7",
	} {
		if got := strings.Join(strings.Fields(succeed(t, "stats", text)), " "); !strings.Contains(got, want) {
			t.Errorf("%s lacks %q: %s", text, want, got)
		}
	}
}

func TestTableOfPieces(t *testing.T) {
	rows := rowsOf(t, succeed(t, "export", "Dissect[Z[icosahedron]]", "--table", "pieces", "--format", "csv", "-o", "-"))
	count, volume := slices.Index(rows[0], "count"), slices.Index(rows[0], "volume")
	if len(rows) != 3 || rows[1][count] != "10" || rows[2][count] != "10" {
		t.Fatalf("the table is %v", rows)
	}
	near(t, "the acute piece", number(t, rows[1][volume]), 0.7608452, 1e-6)
	near(t, "the obtuse piece", number(t, rows[2][volume]), 0.4702282, 1e-6)

	table := succeed(t, "export", "Dissect[Without[Vertices[cube], 2]]", "--table", "pieces", "--format", "csv", "-o", "-")
	if !strings.Contains(table, "1 2 3") {
		t.Errorf("the zones are not numbered as --zones counts them: %s", table)
	}
	if o := runIn(t.Context(), "", "export", "cube", "--table", "pieces", "--format", "csv", "-o", "-"); o.status == 0 || !strings.Contains(o.errors, "Dissect") {
		t.Errorf("a solid's pieces: %+v", o)
	}
}

func TestCompareMeasuresWhatIsShown(t *testing.T) {
	for _, c := range []struct {
		args  []string
		start string
	}{
		{[]string{"icosahedron", "3", "0", "--dual", "--minimize", "edges"}, "Dual[GC[icosahedron, 3, 0"},
		{[]string{"Cut[Goldberg[2, 1]]"}, "Cut[Dual[GC[icosahedron, 2, 1"},
	} {
		rows := decode[[]comparedRow](t, succeed(t, append([]string{"compare", "--json"}, c.args...)...))
		if len(rows) < 5 {
			t.Errorf("%q has only %d rows", c.args, len(rows))
		}
		for i, row := range rows {
			if !strings.HasPrefix(row.Recipe, c.start) {
				t.Errorf("row %d of %q is %s", i+1, c.args, row.Recipe)
			}
			near(t, row.Recipe, *statsOf(t, row.Recipe).EdgeMax, *row.EdgeMax, 1e-12)
		}
	}
	if o := runIn(t.Context(), "", "compare", "Z[cube]"); o.status != 2 || !strings.Contains(o.errors, "a GC step") {
		t.Errorf("without a GC step: %+v", o)
	}
}

// The less a dihedron is inflated, the flatter its faces are.
func TestCompareMarksAKAtTheLimit(t *testing.T) {
	args := []string{"compare", "Dihedron[4]", "2", "1", "--minimize", "bent"}
	rows := decode[[]comparedRow](t, succeed(t, append(args, "--json")...))
	if table := succeed(t, args...); rows[0].AtEdge || !rows[1].AtEdge || !strings.Contains(table, "(at the limit)") {
		t.Errorf("the rows are %+v, and the table\n%s", rows, table)
	}
}
