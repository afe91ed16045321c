package parts

import (
	"bufio"
	"context"
	"io"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/sheet"
)

// Table sets out one kind of part as text. Row i describes type i.
type Table struct {
	Columns []string
	Len     int
	row     func(i int, r *row)
}

// StrutTable returns the cut list.
func (l *List) StrutTable() Table {
	return newTable(len(l.Struts), "label length count end_angle_min end_angle_max bevel_min bevel_max", func(i int, r *row) {
		s := l.Struts[i]
		r.text(s.Label)
		r.lengths(s.Length)
		r.count(s.Count)
		for _, span := range []Range{s.EndAngle, s.Bevel} {
			if span.Empty() {
				r.text("")
				r.text("")
			} else {
				r.angles(span.Min)
				r.angles(span.Max)
			}
		}
	})
}

// PanelTable returns the list of panels.
func (l *List) PanelTable() Table {
	return newTable(len(l.Panels), "label sides count area lengths angles struts mirror bend", func(i int, r *row) {
		p := l.Panels[i]
		r.text(p.Label)
		r.count(len(p.Sides))
		r.count(p.Count)
		r.lengths(p.Area)
		r.lengths(p.Sides...)
		r.angles(p.Angles...)
		struts := make([]string, len(p.Struts))
		for k, t := range p.Struts {
			struts[k] = l.Struts[t].Label
		}
		r.text(strings.Join(struts, " "))
		r.mirror(i, p.Mirror, l.Panels[max(p.Mirror, 0)].Label)
		r.lengths(p.Bend)
	})
}

// HubTable returns the list of hubs.
func (l *List) HubTable() Table {
	return newTable(len(l.Hubs), "label valence count angles end_angles rim mirror struts turns", func(i int, r *row) {
		h := l.Hubs[i]
		r.text(h.Label)
		r.count(h.Valence)
		r.count(h.Count)
		r.angles(h.Angles...)
		r.angles(h.EndAngles...)
		r.yesOrNo(h.Rim)
		r.mirror(i, h.Mirror, l.Hubs[max(h.Mirror, 0)].Label)
		r.text(h.letters())
		r.angles(h.turns()...)
	})
}

// FacetTable returns a list of half-spaces normal·x ≤ offset in so many dimensions, with the numbers of the zones in each.
func FacetTable(dim, facets int, halfSpace func(facet int) (normal []float64, offset float64, zones []int)) Table {
	var columns string
	for axis := range dim {
		columns += "n" + strconv.Itoa(axis+1) + " "
	}
	return newTable(facets, columns+"offset zones", func(i int, r *row) {
		normal, offset, zones := halfSpace(i)
		for _, x := range append(normal[:dim:dim], offset) {
			r.lengths(x)
		}
		numbers := make([]string, len(zones))
		for k, zone := range zones {
			numbers[k] = strconv.Itoa(zone)
		}
		r.text(strings.Join(numbers, " "))
	})
}

// Tile is a face as a place on a globe.
type Tile struct {
	Center r3.Vec
	// Latitude and Longitude are in degrees.
	Latitude, Longitude, Area float64
	// Neighbours has the face across each side, from 0, or −1.
	Neighbours []int
}

// TileTable returns a list of faces, which it numbers from 1.
func TileTable(faces int, tile func(face int) Tile) Table {
	return newTable(faces, "face sides x y z latitude longitude area neighbours", func(i int, r *row) {
		t := tile(i)
		r.count(i + 1)
		r.count(len(t.Neighbours))
		r.lengths(t.Center.X)
		r.lengths(t.Center.Y)
		r.lengths(t.Center.Z)
		r.angles(t.Latitude)
		r.angles(t.Longitude)
		r.lengths(t.Area)
		numbers := make([]string, len(t.Neighbours))
		for k, face := range t.Neighbours {
			numbers[k] = strconv.Itoa(face + 1)
		}
		r.text(strings.Join(numbers, " "))
	})
}

func newTable(rows int, columns string, fill func(int, *row)) Table {
	return Table{Columns: strings.Fields(columns), Len: rows, row: fill}
}

// Row returns the cells of row i, rounded for reading.
func (t Table) Row(i int) (texts []string) {
	r := row{digits: 7, decimals: 2}
	t.row(i, &r)
	for _, cell := range r.cells {
		texts = append(texts, cell.Text)
	}
	return texts
}

// The digits of a length and the decimals of an angle in a file.
const fileDigits, fileDecimals = 12, 6

// fileRow returns the cells of row i with the digits that a file has.
func (t Table) fileRow(i int) []sheet.Cell {
	r := row{digits: fileDigits, decimals: fileDecimals}
	t.row(i, &r)
	return r.cells
}

// WriteCSV writes the table with a header, and with more digits than Row gives.
// Text that a spreadsheet would run as a formula is escaped.
func (t Table) WriteCSV(w io.Writer) error {
	out := bufio.NewWriter(w)
	_, err := out.WriteString(strings.Join(t.Columns, ",") + "\n")
	r := row{digits: fileDigits, decimals: fileDecimals, textOnly: true}
	for i := 0; i < t.Len && err == nil; i++ {
		r.cells = r.cells[:0]
		t.row(i, &r)
		line := out.AvailableBuffer()
		for k, cell := range r.cells {
			if k > 0 {
				line = append(line, ',')
			}
			if len(cell.Numbers) == 1 {
				line = append(line, cell.Text...)
			} else {
				line = sheet.AppendText(line, cell.Text)
			}
		}
		_, err = out.Write(append(line, '\n'))
	}
	return out.Flush() // which repeats a failed write's error
}

// WriteXLSX writes the columns and digits of WriteCSV as a sheet of that name in a
// workbook, with numbers as numbers and labels as text. A column that lists
// several numbers to a row also gets a sheet of its own, with one to a cell.
func (t Table) WriteXLSX(ctx context.Context, w io.Writer, name string) error {
	return sheet.WriteWorkbook(ctx, w, name, sheet.Grid{Columns: t.Columns, Len: t.Len, Row: t.fileRow})
}

// row gathers cells. Lengths have that many significant digits, and angles that many decimals.
type row struct {
	cells            []sheet.Cell
	digits, decimals int
	// textOnly saves reading each rounded number back, where only its text is written.
	textOnly bool
}

// text adds a cell that stays text, since a label may look like a number.
func (r *row) text(text string) { r.cells = append(r.cells, sheet.Cell{Text: text}) }

func (r *row) count(n int) {
	r.cells = append(r.cells, sheet.Cell{Text: strconv.Itoa(n), Numbers: []float64{float64(n)}})
}

func (r *row) lengths(values ...float64) {
	r.numbers(values, func(x float64) string { return significant(x, r.digits) })
}

func (r *row) angles(values ...float64) {
	r.numbers(values, func(x float64) string { return rounded(x, r.decimals) })
}

// numbers adds one cell: a number, or a list of several. Its values are rounded as its text is.
func (r *row) numbers(values []float64, format func(float64) string) {
	if r.textOnly && len(values) == 1 {
		r.cells = append(r.cells, sheet.Cell{Text: format(values[0]), Numbers: values})
		return
	}
	words, numbers := make([]string, len(values)), make([]float64, len(values))
	for i, x := range values {
		words[i] = format(x)
		numbers[i], _ = strconv.ParseFloat(words[i], 64)
	}
	r.cells = append(r.cells, sheet.Cell{Text: strings.Join(words, " "), Numbers: numbers})
}

func (r *row) yesOrNo(yes bool) {
	if yes {
		r.text("yes")
	} else {
		r.text("no")
	}
}

func (r *row) mirror(own, mirror int, label string) {
	if mirror < 0 || mirror == own {
		label = ""
	}
	r.text(label)
}

// significant rounds to that many digits, and writes an exponent only for a very large or small number.
func significant(x float64, digits int) string {
	short := strconv.FormatFloat(x, 'g', digits, 64)
	if !strings.Contains(short, "e") {
		return short
	}
	x, _ = strconv.ParseFloat(short, 64)
	const leastPlain, mostPlain = 1e-6, 1e15 // beyond these the zeros are too many to count by eye
	if math.Abs(x) < leastPlain || math.Abs(x) > mostPlain {
		return short
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}

// rounded rounds to that many decimals, and never writes −0.
func rounded(x float64, decimals int) string {
	unit := math.Pow10(decimals)
	x = math.Round(x*unit) / unit
	if x == 0 {
		return "0"
	}
	return strconv.FormatFloat(x, 'f', -1, 64)
}
