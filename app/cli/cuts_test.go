package cli

import (
	"os/exec"
	"strings"
	"testing"
)

const gardenDome = "Dome[GC[icosahedron, 2, 0, method=gnomonic]]"

// The published 2V dome has 30 struts of 0.546533 radii and 35 of 0.618034.
func TestASceneKeepsTheWorkshopsAllowances(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "export", gardenDome, "--radius", "2m", "--hub", "4cm", "--stock", "2400mm", "--kerf", "3mm", "-o", "dome.zono")
	o := runIn(t.Context(), "", "export", "dome.zono", "--table", "cuts", "--format", "csv", "-o", "-")
	counts := map[string]float64{}
	for _, row := range rowsOf(t, o.out)[1:] {
		counts[row[1]] += number(t, row[2])
	}
	if len(counts) != 2 || counts["1.013"] != 30 || counts["1.156"] != 35 {
		t.Errorf("got %s", o.out)
	}
	if !strings.Contains(o.errors, "70.85 m in all") || !strings.Contains(o.errors, "Stock: 33 × 2.4 m") {
		t.Errorf("the totals are %s", o.errors)
	}
	// Another unit leaves the hub as long as it was.
	if out := succeed(t, "export", "dome.zono", "--radius", "200cm", "--table", "cuts", "--format", "csv", "-o", "-"); !strings.Contains(out, "A,101.3,30") {
		t.Errorf("in centimetres: %s", out)
	}
}

func TestAllowancesThatCannotApplyAreNamed(t *testing.T) {
	t.Chdir(t.TempDir())
	for flags, want := range map[string]string{
		"--hub 40mm --table cuts -o a.csv":                  "need a real size",
		"--radius 2m --hub 40mm --table struts -o a.csv":    "--hub changes nothing",
		"--radius 2m --hub 40 --table cuts -o a.csv":        "a hub of 40 m at each end leaves nothing",
		"--radius 2m --kerf 3mm --table cuts -o a.csv":      "without a length of stock",
		"--radius 2m --table plan -o a.csv":                 "is for a .pdf or .xlsx file",
		"--radius 2m --table plan --paper 120x120 -o a.pdf": "at least 200 mm",
		"--radius 20m --table plan -o a.pdf":                "only reduced",
	} {
		if o := runIn(t.Context(), "", append([]string{"export", gardenDome}, strings.Fields(flags)...)...); !strings.Contains(o.errors, want) {
			t.Errorf("%s: got %q, want %q", flags, o.errors, want)
		}
	}
}

func TestPopplerReadsThePlan(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("poppler-utils is not installed")
	}
	t.Chdir(t.TempDir())
	succeed(t, "export", gardenDome, "--radius", "2ft", "--table", "plan", "--paper", "letter", "-o", "plan.pdf")
	out, err := exec.Command("pdftotext", "-layout", "plan.pdf", "-").CombinedOutput()
	if err != nil {
		t.Fatal(err, string(out))
	}
	for _, want := range []string{"2V 1/2 dome", "From the side", "From above", "The floor", `Diameter: 4' 0"`, `1' 1 1/8"`, `1' 2 13/16"`, "True scale"} {
		if !strings.Contains(strings.Join(strings.Fields(string(out)), " "), want) {
			t.Errorf("the plan lacks %s", want)
		}
	}
}
