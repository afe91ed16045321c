package cli

import (
	"strings"
	"testing"
)

func TestAPlanWithoutTemplatesIsShort(t *testing.T) {
	for _, method := range []string{"gnomonic", "kruschke"} {
		pdf := succeed(t, "export", "Dome[GC[icosahedron, 3, 0, method="+method+"], share=5/8]", "--diameter", "6m",
			"--hub", "40mm", "--stock", "4.8m", "--kerf", "3mm", "--thickness", "18mm", "--timber", "40x60mm",
			"--table", "plan", "--templates=false", "--format", "pdf", "-o", "-")
		if pages := strings.Count(pdf, "/Type /Page\n"); pages < 5 || pages > 14 {
			t.Errorf("%s: %d pages", method, pages)
		}
	}
}

func TestANegativeHubIsAddedAtEachEnd(t *testing.T) {
	rows := rowsOf(t, succeed(t, "export", "cube", "--edge", "1000mm", "--hub", "-2cm", "--table", "cuts", "--format", "csv", "-o", "-"))
	near(t, "the strut", number(t, rows[len(rows)-1][1]), 1040, 1e-9)
}
