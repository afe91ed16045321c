package cli

import (
	"strings"
	"testing"

	"zonoscope/app/model"
)

func TestStatsOfTwoModels(t *testing.T) {
	both := decode[[]model.Stats](t, succeed(t, "stats", "Z[cube]", "--beside", "Frame[cube]", "--json"))
	if len(both) != 2 || both[0].Faces != 12 || !both[0].Convex || both[1].Convex {
		t.Errorf("got %+v", both)
	}
	table := strings.Join(strings.Fields(succeed(t, "stats", "cube", "--beside", "octahedron")), " ")
	if !strings.Contains(table, "* Vertices 8 6 Edges 12 12 * Faces 6 8") || !strings.Contains(table, "Convex yes yes") {
		t.Error(table)
	}
}
