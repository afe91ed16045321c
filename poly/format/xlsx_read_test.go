package format

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"errors"
	"slices"
	"strings"
	"testing"

	"zonoscope/poly"
)

// workbook writes the parts of a workbook as XlsxWriter does. Each sheet is a name and its rows.
func workbook(t testing.TB, sheets ...[2]string) []byte {
	const spaces = ` xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"`
	relations := func(list string) string {
		return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` + list + `</Relationships>`
	}
	relation := func(id, kind, target string) string {
		return `<Relationship Id="` + id + `" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/` + kind + `" Target="` + target + `"/>`
	}
	parts := map[string]string{
		"_rels/.rels":          relations(relation("rId1", "officeDocument", "xl/workbook.xml")),
		"xl/sharedStrings.xml": "<sst" + spaces + "><si><t>grün</t></si></sst>",
	}
	var listed, related string
	for i, sheet := range sheets {
		n := string(rune('1' + i))
		listed += `<sheet name="` + sheet[0] + `" sheetId="` + n + `" r:id="rId` + n + `"/>`
		related += relation("rId"+n, "worksheet", "worksheets/sheet"+n+".xml")
		parts["xl/worksheets/sheet"+n+".xml"] = "<worksheet" + spaces + "><sheetData>" + sheet[1] + "</sheetData></worksheet>"
	}
	parts["xl/workbook.xml"] = "<workbook" + spaces + "><sheets>" + listed + `</sheets><calcPr calcId="124519" fullCalcOnLoad="1"/></workbook>`
	parts["xl/_rels/workbook.xml.rels"] = relations(related)
	return zipped(t, parts)
}

func workbookWithRows(t testing.TB, rows string) []byte { return workbook(t, [2]string{"Star", rows}) }

func numberRow(values ...string) string {
	return "<row><c><v>" + strings.Join(values, "</v></c><c><v>") + "</v></c></row>"
}

func textCell(text string) string { return `<c t="inlineStr"><is><t>` + text + `</t></is></c>` }

func TestWorkbookGivesStoredValues(t *testing.T) {
	got := mustRead(t, "-", workbookWithRows(t, `<row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3"><v>1.125</v></c>`+
		`<c r="D3"><f>C3*2</f><v>2.25</v></c><c r="E3"><v>0.52573099999999995</v></c></row>`+
		`<row r="4"><c r="A4"/>`+textCell("007")+textCell("0,5")+`<c><v>-1E-3</v></c><c><v>0.85065100000000005</v></c></row>`), ReadOptions{Columns: []int{3, 4, 5}})
	star := got.Star
	if !slices.Equal(star.Coords, []float64{1.125, 2.25, 0.525731, 0.5, -0.001, 0.850651}) || !slices.Equal(star.Labels, []string{"grün", "007"}) {
		t.Errorf("read %+v", star)
	}
	if star.Precision < 1e-7 || star.Precision > 1e-5 {
		t.Errorf("six decimals give a precision of %g", star.Precision)
	}
	refused(t, "a.xlsx", string(workbookWithRows(t, `<row r="1"><c r="A1"><v>1</v></c><c r="B1"><f>A1</f><v></v></c></row>`)), "cell B1 has a formula but no stored value")
	refused(t, "a.xlsx", string(workbookWithRows(t, numberRow("1", "0")+`<row><c><v>1</v></c><c t="e"><v>#DIV/0!</v></c></row>`)), `sheet "Star": line 2: "#DIV/0!"`)
}

func TestFormulasThatWereNeverCalculated(t *testing.T) {
	row := func(n string, cells ...string) string {
		text := `<row r="` + n + `">`
		for i, cell := range cells {
			text += `<c r="` + string(rune('A'+i)) + n + `">` + cell + `</c>`
		}
		return text + "</row>"
	}
	const one, zero = "<v>1</v>", "<v>0</v>"
	heads := `<row r="1">` + textCell("x") + textCell("y") + textCell("z") + textCell("length") + "</row>"
	for _, formula := range []string{"<f>SQRT(2)</f><v>0</v>", "<f>SQRT(2)</f><v>0.0</v>", "<f>SQRT(2)</f>", "<f>SQRT(2)</f><v/>", `<f t="array" ref="B2">SQRT(2)</f><v>0</v>`} {
		refused(t, "a.xlsx", string(workbookWithRows(t, heads+row("2", zero, formula, one))), "cell B2 has a formula but no stored value, since it was never calculated; open")
		// Beside the vector it does no harm.
		got := mustRead(t, "a.xlsx", workbookWithRows(t, heads+row("2", zero, one, one, strings.Replace(formula, "B2", "D2", 1))), ReadOptions{})
		if !slices.Equal(got.Star.Coords, []float64{0, 1, 1}) {
			t.Errorf("beside %s: read %v", formula, got.Star.Coords)
		}
	}
	// A script may store the values that it has worked out, and 0 may be one.
	got := mustRead(t, "a.xlsx", workbookWithRows(t, heads+row("2", "<f>SIN(0)</f>"+zero, "<f>COS(0)</f>"+one, one)), ReadOptions{})
	if !slices.Equal(got.Star.Coords, []float64{0, 1, 1}) || !strings.Contains(strings.Join(got.Notices, " "), "some formulas store 0") {
		t.Errorf("read %v, with %q", got.Star.Coords, got.Notices)
	}
}

func TestWorkbookSheets(t *testing.T) {
	book := workbook(t, [2]string{"Notes", "<row>" + textCell("Read me") + "</row>"}, [2]string{"Red", numberRow("1", "2", "3")}, [2]string{"Blue", numberRow("4", "5", "6")})
	for sheet, first := range map[string]float64{"": 1, "blue": 4, "3": 4, "Red": 1} {
		got := mustRead(t, "", book, ReadOptions{Sheet: sheet})
		if said := strings.Join(got.Notices, " "); got.Star.Coords[0] != first || strings.Contains(said, `is read: "Red"`) != (sheet == "") {
			t.Errorf("sheet=%q: read %v, with %q", sheet, got.Star.Coords, said)
		}
	}
	if _, err := Read(t.Context(), "", book, ReadOptions{Sheet: "Green"}); !errors.Is(err, ErrNeedsOption) || !strings.Contains(err.Error(), `"Notes", "Red", "Blue"`) {
		t.Errorf("a sheet that is not there: %v", err)
	}
	if _, err := Read(t.Context(), "", []byte("1 0 0"), ReadOptions{Sheet: "Red"}); err == nil || !strings.Contains(err.Error(), "no workbook") {
		t.Errorf("sheet= for a text: %v", err)
	}
}

func TestHugeWorkbookIsRefusedUnread(t *testing.T) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, name := range []string{"xl/worksheets/sheet1.xml", "xl/sharedStrings.xml"} {
		if _, err := archive.CreateRaw(&zip.FileHeader{Name: name, Method: zip.Deflate, UncompressedSize64: 150e6}); err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	var err error
	taken := allocated(func() { _, err = Read(t.Context(), "", data.Bytes(), ReadOptions{}) })
	if limit, ok := errors.AsType[*poly.LimitError](err); !ok || limit.Asked != 300e6 || taken > 200_000 {
		t.Errorf("%v, after taking %d bytes", err, taken)
	}
	// A part that is larger than it declares is not unpacked past that.
	lying := zipped(t, map[string]string{"xl/worksheets/sheet1.xml": strings.Repeat(" ", 5e6)})
	const sizeInDirectory = 24
	binary.LittleEndian.PutUint32(lying[bytes.LastIndex(lying, []byte("PK\x01\x02"))+sizeInDirectory:], 1000)
	if taken := allocated(func() { refused(t, "", string(lying), "the workbook is damaged") }); taken > 500_000 {
		t.Errorf("a false size took %d bytes", taken)
	}
	// One cell in the last column stands for 16,384.
	refused(t, "", string(workbookWithRows(t, strings.Repeat(`<row><c r="XFD1"><v>1</v></c></row>`, 400))), "at most 5,000,000 cells")
}
