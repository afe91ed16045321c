package parts

import (
	"context"
	"io"
	"slices"
	"strings"

	"zonoscope/poly/internal/sheet"
)

// Workbook holds a plan's lists as sheets.
type Workbook struct {
	// Names and Sheets start with the summary.
	Names   []string
	Sheets  []Table
	Notices []string
}

// Workbook gathers the lists of a plan. It leaves out those that are empty, and the sticks without a timber.
func (c *Cuts) Workbook(ctx context.Context, o PlanOptions) (*Workbook, error) {
	b := &Workbook{Notices: c.Notices}
	totals := slices.Concat(c.dimensions(o.Solid), c.StrutSummary(), c.PanelSummary())
	var sticks, stickStock Table
	if c.workshop.Timber[0] > 0 {
		s, err := c.Sticks(ctx)
		if err != nil {
			return nil, err
		}
		sticks, stickStock, b.Notices = s.Sheet(), s.stockSheet(), s.Notices
		totals = append(totals, s.Summary...)
	}
	add := func(name string, t Table) {
		if t.Len > 0 {
			b.Names, b.Sheets = append(b.Names, name), append(b.Sheets, withInches(t))
		}
	}
	add("Summary", c.summarySheet(o, slices.Concat(totals, b.Notices)))
	add("Struts to saw", c.StrutSheet())
	add("Stock", c.StockSheet())
	add("Panels", c.shapeSheet())
	add("Panels to saw", c.PanelSheet())
	add("Sticks", sticks)
	add("Stock for sticks", stickStock)
	add("Hubs", c.hubSheet())
	add("Floor", c.floorSheet(c.site().Feet))
	return b, nil
}

// Write writes an .xlsx file.
func (b *Workbook) Write(ctx context.Context, w io.Writer) error {
	var grids []sheet.Grid
	for _, t := range b.Sheets {
		grids = append(grids, sheet.Grid{Columns: t.Columns, Len: t.Len, Row: t.fileRow})
	}
	return sheet.WriteSheets(ctx, w, b.Names, grids)
}

// summarySheet has a row for each figure, and then one for each note.
func (c *Cuts) summarySheet(o PlanOptions, notes []string) Table {
	var rows []func(*row)
	words := func(name, text string) {
		rows = append(rows, func(r *row) {
			r.text(name)
			r.text("")
			r.text("")
			r.text(text)
		})
	}
	figure := func(name string, value float64, unit Unit) {
		rows = append(rows, func(r *row) {
			r.text(name)
			r.numbers([]float64{value}, func(x float64) string { return significant(x, 7) })
			r.text(string(unit))
			r.text("")
		})
	}
	w, unit, size := c.workshop, c.Types.Unit, c.stance.Size
	if o.Solid != nil {
		size = Measure(o.Solid)
	}
	tape, _ := unit.tape()
	allowance := func(name string, length float64) { figure(name, length*unit.Millimetres()/tape.Millimetres(), tape) }
	words("Title", o.Title)
	words("Recipe", o.Recipe)
	figure("Diameter", size.Diameter*c.scale, unit)
	figure("Height", size.Height*c.scale, unit)
	allowance("Hub", w.Hub)
	allowance("Panel thickness", w.Thickness)
	figure("Stock", w.Stock, unit)
	allowance("Kerf", w.Kerf)
	allowance("Timber width", w.Timber[0])
	allowance("Timber depth", w.Timber[1])
	figure("Length of all struts", c.Total, unit)
	if c.Stock != nil {
		figure("Lengths of stock for struts", float64(c.StockCount()), "")
	}
	for _, note := range notes {
		words("Note", note)
	}
	return Table{Columns: []string{"Item", "Value", "Unit", "Text"}, Len: len(rows), row: func(i int, r *row) { rows[i](r) }}
}

// shapeSheet lists the panels by shape, without the floor.
func (c *Cuts) shapeSheet() Table {
	l := c.Types
	panels := slices.DeleteFunc(slices.Clone(l.Panels), func(p Panel) bool { return p.Floor })
	area := "Area of each"
	if l.Unit != "" {
		area += ", " + string(l.Unit) + "²"
	}
	return tableOf(len(panels), []column{
		textColumn("", "Panel", func(i int) string { return panels[i].Label }),
		{head: "Count", cell: func(i int, r *row) { r.count(panels[i].Count) }},
		{head: "Sides", cell: func(i int, r *row) { r.count(len(panels[i].Sides)) }},
		{head: area, cell: func(i int, r *row) {
			r.numbers([]float64{panels[i].Area}, func(x float64) string { return significant(x, 5) })
		}},
		{head: "Mirror image", cell: func(i int, r *row) { r.mirror(i, panels[i].Mirror, l.Panels[max(panels[i].Mirror, 0)].Label) }},
	}, false)
}

// withInches puts a column of numbers after each one of feet, inches and sixteenths, since a spreadsheet cannot add those.
func withInches(t Table) Table {
	wide := Table{Len: t.Len}
	onTape := make([]bool, len(t.Columns))
	for k, head := range t.Columns {
		wide.Columns = append(wide.Columns, head)
		name, unit, _ := strings.Cut(head, ", ")
		onTape[k] = unit == "in" || unit == "ft in"
		if onTape[k] {
			wide.Columns = append(wide.Columns, name+", decimal in")
		}
	}
	wide.row = func(i int, r *row) {
		for k, cell := range t.fileRow(i) {
			r.cells = append(r.cells, cell)
			if !onTape[k] {
				continue
			}
			text, negative := strings.CutPrefix(cell.Text, "-")
			switch inches, err := Inch.Parse(text); {
			case err != nil: // the cell is empty
				r.text("")
			case negative:
				r.lengths(-inches)
			default:
				r.lengths(inches)
			}
		}
	}
	return wide
}
