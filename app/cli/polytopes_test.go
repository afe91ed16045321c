package cli

import (
	"encoding/json"
	"testing"
)

func TestStatsGivesTheKnownPolytopes(t *testing.T) {
	rows := rowsOf(t, readFile(t, "../../poly/testdata/data/polytopes.csv"))
	for _, row := range rows[1:] {
		t.Run(row[0], func(t *testing.T) {
			stats := decode[map[string]json.RawMessage](t, succeed(t, "stats", row[0], "--json"))
			for i, key := range rows[0] {
				if i > 0 && row[i] != "" {
					near(t, key, number(t, string(stats[key])), number(t, row[i]), 1e-8)
				}
			}
		})
	}
}

// The tesseract's middle section is an octahedron of volume 4/3, and its perspective from 2 a cube of side 4/3.
func TestAScaledZonotopeKeepsItsFourthDimension(t *testing.T) {
	for text, want := range map[string]float64{
		"Slice[Scale[Z[Hypercube[4]], 2], {1, 1, 1, 1}]": 8 * 4.0 / 3,
		"Perspective[Scale[Z[Hypercube[4]], 2], eye=4]":  8 * 64.0 / 27,
	} {
		stats := decode[map[string]json.RawMessage](t, succeed(t, "stats", text, "--json"))
		near(t, text, number(t, string(stats["volume"])), want, 1e-9)
	}
}
