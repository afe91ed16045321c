package cli

import (
	"strings"
	"testing"
)

const lowZome = "Door[Dome[Z[Polar[12,pitch=30]],share=7/12],width=0.9,height=2,sill=true,diameter=6]"

func doorTable(t *testing.T, table string) [][]string {
	t.Helper()
	return rowsOf(t, succeed(t, "export", lowZome, "--diameter", "6m", "--timber", "40x60mm", "--table", table, "--format", "csv", "-o", "-"))
}

func TestAKeptSillHasItsSticksAndTurns(t *testing.T) {
	var onFloor float64
	for _, row := range doorTable(t, "sticks") {
		if strings.Contains(row[2], "sill") {
			onFloor += number(t, row[1])
		}
	}
	near(t, "the floor's sticks", onFloor, 12, 1e-9)
	for _, row := range doorTable(t, "hubs") {
		struts, turns := strings.Fields(row[7]), strings.Fields(row[8])
		if row[5] == "yes" && len(turns) != len(struts)-1 {
			t.Errorf("the hub %q lacks a turn", row)
		}
	}
}

func TestDoorsAndBedsGetTheirNotices(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, c := range []struct{ args, want, not string }{
		{lowZome + " --diameter 5m -o a.obj", "becomes 0.75 m by 1.667 m", ""},
		{lowZome + " --diameter 6000mm -o a.obj", "", "diameter=6"},
		{strings.Replace(lowZome, "diameter=6", "diameter=5", 1) + " -o a.obj", "up to the crown", ""},
		{"Door[Dome[GC[icosahedron,2,0]],width=0.05,height=0.05] -o a.obj", "times the area", "up to the crown"},
		{"Dissect[Z[icosahedron],gap=0.7] --diameter 8cm -o a.3mf", "Before it is laid on the bed", "As it lies"},
	} {
		o := runIn(t.Context(), "", append([]string{"export"}, strings.Fields(c.args)...)...)
		if o.status != 0 || !strings.Contains(o.errors, c.want) || c.not != "" && strings.Contains(o.errors, c.not) {
			t.Errorf("%s: status %d, and %q", c.args, o.status, o.errors)
		}
	}
}
