package cli

import (
	"encoding/json"
	"regexp"
	"slices"
	"testing"

	"zonoscope/poly/recipe"
)

func TestStatsGivesTheKnownPolytopes(t *testing.T) {
	rows := rowsOf(t, readFile(t, "../../poly/testdata/data/polytopes.csv"))
	for _, row := range rows[1:] {
		t.Run(row[0], func(t *testing.T) {
			names := regexp.MustCompile(`\b[A-Z]\w*`).FindAllString(row[0], -1)
			if slices.ContainsFunc(names, func(name string) bool { return recipe.Lookup(name) == nil }) {
				t.Skip("a step of the recipe does not exist")
			}
			stats := decode[map[string]json.RawMessage](t, succeed(t, "stats", row[0], "--json"))
			for i, key := range rows[0] {
				if i > 0 && row[i] != "" {
					near(t, key, number(t, string(stats[key])), number(t, row[i]), 1e-8)
				}
			}
		})
	}
}
