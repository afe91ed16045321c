package parts_test

import (
	"bytes"
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/parts"
)

func sticksOf(t *testing.T, text string, w parts.Workshop) (*parts.Cuts, *parts.Sticks) {
	t.Helper()
	_, cuts := cutsOf(t, text, parts.Options{Scale: 1000, Unit: "mm"}, w)
	sticks, err := cuts.Sticks(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return cuts, sticks
}

// The golden rhombus has corners of 63.43° and 116.57°, so the inner edge is shorter by 40 × √5.
func TestTheTriacontahedronHas60SticksOfEachHand(t *testing.T) {
	_, sticks := sticksOf(t, "Z[icosahedron]", parts.Workshop{Timber: [2]float64{40, 60}, Stock: 4000, Kerf: 3})
	var csv strings.Builder
	if err := sticks.Table().WriteCSV(&csv); err != nil {
		t.Fatal(err)
	}
	all := csv.String() + strings.Join(sticks.Summary, "\n")
	for _, want := range []string{"label,count,panel,outer,inner,bevel_deg,mitre_1_deg,mitre_2_deg,", ",60,P1,1000,910.6,18.0,58.3,31.7,", ",60,P1,1000,910.6,18.0,31.7,58.3,", "Sticks: 120,", "40 × 4000 mm"} {
		if !strings.Contains(all, want) {
			t.Errorf("no %q in\n%s", want, all)
		}
	}
	_, wide := sticksOf(t, "Z[icosahedron]", parts.Workshop{Timber: [2]float64{450, 60}})
	if len(sticks.Notices) != 0 || len(wide.Notices) != 1 || !strings.Contains(wide.Notices[0], "too wide") {
		t.Errorf("notices %q and %q", sticks.Notices, wide.Notices)
	}
}

func TestFramesCloseFromTheListedFigures(t *testing.T) {
	for _, text := range []string{"Dome[Z[Polar[7]]]", "Open[Dome[GC[icosahedron, 3, 0], share=5/8], 2]", "TruncatedIcosahedron"} {
		cuts, sticks := sticksOf(t, text, parts.Workshop{Timber: [2]float64{20, 30}})
		table, rows := sticks.Table(), map[string][]string{}
		for i := range table.Len {
			row := table.Row(i)
			for place := range strings.FieldsSeq(row[len(row)-1]) {
				rows[place] = row
			}
		}
		for _, panel := range cuts.Panels {
			if cuts.Types.Panels[panel.Type].Floor {
				continue
			}
			figure := func(side, column int) float64 {
				x, err := strconv.ParseFloat(rows[panel.Label+":"+strconv.Itoa(side%len(panel.Sides)+1)][column], 64)
				if err != nil {
					t.Fatal(err)
				}
				return x
			}
			var outer, inner complex128
			heading := 0.0
			for k := range panel.Sides {
				outer += cmplx.Rect(figure(k, 3), heading*math.Pi/180)
				inner += cmplx.Rect(figure(k, 4), heading*math.Pi/180)
				heading += figure(k, 7) + figure(k+1, 6)
			}
			// Each mitre is rounded to a tenth of a degree.
			polytest.Near(t, text+": the turns", heading, 360, 0.5/360)
			if gap := max(cmplx.Abs(outer), cmplx.Abs(inner)); gap > 0.005*figure(0, 3) {
				t.Errorf("%s: %s is open by %g", text, panel.Label, gap)
			}
		}
	}
}

func TestAPlansWorkbookHasEveryListAndItsTrueDimension(t *testing.T) {
	_, cuts := cutsOf(t, "Dome[Z[Polar[6]]]", parts.Options{Scale: 4, Unit: "ft"}, parts.Workshop{Timber: [2]float64{0.125, 0.25}, Stock: 12})
	book, err := cuts.Workbook(t.Context(), parts.PlanOptions{Recipe: "=1+1"})
	if err != nil {
		t.Fatal(err)
	}
	var file bytes.Buffer
	if err := book.Write(t.Context(), &file); err != nil {
		t.Fatal(err)
	}
	read, err := excelize.OpenReader(&file)
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"Summary", "Struts to saw", "Stock", "Panels", "Panels to saw", "Sticks", "Stock for sticks", "Hubs", "Floor"}
	if !slices.Equal(read.GetSheetList(), want) {
		t.Fatalf("sheets %q", read.GetSheetList())
	}
	for _, name := range want {
		rows, _ := read.GetRows(name)
		last, _ := excelize.CoordinatesToCellName(len(rows[0]), len(rows))
		if got, _ := read.GetSheetDimension(name); got != "A1:"+last {
			t.Errorf("%s ends at %s, and states %s", name, last, got)
		}
	}
	for _, cell := range [][3]string{{"Summary", "D3", "=1+1"}, {"Summary", "B10", "1.5"}, {"Struts to saw", "C2", "48"}} {
		if got, _ := read.GetCellValue(cell[0], cell[1]); got != cell[2] {
			t.Errorf("%q is %q", cell, got)
		}
	}
}

// A zome's panels of one kind lie in one ring, and a triacontahedron's in all attitudes.
func TestTemplatesHaveDiagonalsAndOnlyATrueArrow(t *testing.T) {
	svg := func(text string) string {
		cuts, _ := sticksOf(t, text, parts.Workshop{})
		var out strings.Builder
		if err := cuts.Types.WriteTemplates(&out); err != nil {
			t.Fatal(err)
		}
		return out.String()
	}
	const arrow = "the arrow points up"
	if ball := svg("Z[icosahedron]"); strings.Contains(ball, arrow) || !strings.Contains(ball, "1701.3 mm") || !strings.Contains(ball, "1051.5 mm") {
		t.Errorf("the golden rhombus:\n%s", ball)
	}
	if !strings.Contains(svg("Dome[Z[Polar[8]]]"), arrow) {
		t.Error("a zome's panels have no arrow")
	}
}
