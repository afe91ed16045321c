package cli

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"testing"

	"zonoscope/app/export"
	"zonoscope/app/model"
)

// A storedCell is a cell as the file has it, read without the library that wrote it.
type storedCell struct {
	Place   string `xml:"r,attr"`
	Number  string `xml:"v"`
	Text    string `xml:"is>t"`
	Formula string `xml:"f"`
}

func unzipped(t *testing.T, file, name string) []byte {
	t.Helper()
	archive, err := zip.NewReader(strings.NewReader(file), int64(len(file)))
	if err != nil {
		t.Fatal(err)
	}
	data, err := fs.ReadFile(archive, name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// storedCells returns the cells of a workbook's sheet, counted from 1, by their places.
func storedCells(t *testing.T, file string, sheet int) map[string]storedCell {
	t.Helper()
	var stored struct {
		Cells []storedCell `xml:"sheetData>row>c"`
	}
	if err := xml.Unmarshal(unzipped(t, file, fmt.Sprintf("xl/worksheets/sheet%d.xml", sheet)), &stored); err != nil {
		t.Fatal(err)
	}
	cells := map[string]storedCell{}
	for _, c := range stored.Cells {
		cells[c.Place] = c
	}
	return cells
}

func TestEveryTableIsAlsoAWorkbook(t *testing.T) {
	for _, l := range export.Listings {
		if l.Format != export.CSV {
			continue
		}
		recipe := "Z[icosahedron]"
		if !slices.Contains([]model.Table{model.StarTable, model.HubTable, model.FacetTable}, l.Table) {
			recipe = "Dissect[Z[icosahedron]]"
		}
		args := []string{"export", recipe, "--edge", "2m", "--table", string(l.Table), "-o", "-", "--format"}
		rows := rowsOf(t, succeed(t, append(args, "csv")...))
		cells := storedCells(t, succeed(t, append(args, "xlsx")...), 1)
		if len(rows) < 2 {
			t.Errorf("the %s table is empty", l.Table)
		}
		for i, row := range rows {
			for k, want := range row {
				got := cells[fmt.Sprintf("%c%d", 'A'+k, i+1)]
				if x, err := strconv.ParseFloat(want, 64); err == nil && rows[0][k] != "label" {
					near(t, fmt.Sprint(l.Table, " ", got.Place), number(t, got.Number), x, 1e-14)
				} else if got.Text != strings.TrimPrefix(want, "'") || got.Number != "" {
					t.Errorf("%s: row %d has %+v for the text %q", l.Table, i, got, want)
				}
			}
		}
	}
}

func TestLabelsStayTextInAWorkbook(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "star.csv", "name,x,y,z\n=A1+1,1,0,0\n007,0,2,0\n<1/2> & é,0,0,3\n")
	for _, name := range []string{"star", "struts"} {
		succeed(t, "export", "star.csv", "--table", name, "-o", "table.xlsx")
		cells := storedCells(t, readFile(t, "table.xlsx"), 1)
		for i, label := range []string{"=A1+1", "007", "<1/2> & é"} {
			place := fmt.Sprint("A", i+2)
			if want := (storedCell{Place: place, Text: label}); cells[place] != want {
				t.Errorf("%s: %+v, want %+v", name, cells[place], want)
			}
		}
	}
}

func TestAListOfNumbersGetsASheetOfItsOwn(t *testing.T) {
	file := succeed(t, "export", "Z[cube]", "--edge", "30cm", "--table", "panels", "--format", "xlsx", "-o", "-")
	for _, name := range []string{"panels (cm)", "lengths", "angles"} {
		if book := string(unzipped(t, file, "xl/workbook.xml")); !strings.Contains(book, `name="`+name+`"`) {
			t.Errorf("no sheet %q in %s", name, book)
		}
	}
	lengths, angles := storedCells(t, file, 2), storedCells(t, file, 3)
	for _, column := range "BCDE" {
		near(t, "side", number(t, lengths[string(column)+"2"].Number), 30, 0)
	}
	// The rhombic dodecahedron's angles are arccos ±1/3.
	b, c := number(t, angles["B2"].Number), number(t, angles["C2"].Number)
	near(t, "acute angle", min(b, c), 70.528779, 0)
	near(t, "obtuse angle", max(b, c), 109.471221, 0)
}
