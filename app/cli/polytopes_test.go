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
