package parts

import (
	"fmt"
	"slices"
	"strings"

	"zonoscope/poly"
)

// StrutTable returns the struts to saw, for a file. Row i is Struts[i].
func (c *Cuts) StrutTable() Table { return c.strutTable(true) }

// StrutSheet returns StrutTable as people read it: with heads in words, and each length once.
func (c *Cuts) StrutSheet() Table { return c.strutTable(false) }

func (c *Cuts) strutTable(forFile bool) Table {
	unit := c.Types.Unit
	length := func(i int) float64 { return c.Struts[i].Length }
	// A file has the length in the size's unit, as the other tables do, and last in the tape's.
	var inHeads, inKeys []column
	for _, tape := range unit.lengthColumns("length", "Length", length) {
		inHeads = append(inHeads, column{head: tape.head, cell: tape.cell})
		if unit != "" {
			inKeys = append(inKeys, column{key: tape.key, cell: tape.cell})
		}
	}
	if c.workshop.Hub < 0 && !forFile {
		inHeads = append(inHeads, unit.lengthColumns("", "Hole to hole", func(i int) float64 { return unit.sawn(c.Types.Struts[c.Struts[i].Type].Length) })...)
	}
	return tableOf(len(c.Struts), slices.Concat([]column{
		textColumn("label", "Strut", func(i int) string { return c.Struts[i].Label }),
		{key: "length", cell: func(i int, r *row) {
			r.numbers([]float64{length(i)}, func(x float64) string { return significant(x, 7) })
		}},
	}, inHeads, []column{
		{"count", "Count", func(i int, r *row) { r.count(c.Struts[i].Count) }},
		angleColumn("end_1", "End 1", func(i int) float64 { return c.Struts[i].Ends[0] }),
		angleColumn("end_2", "End 2", func(i int) float64 { return c.Struts[i].Ends[1] }),
		angleColumn("bevel_left", "Left bevel", func(i int) float64 { return c.Struts[i].Bevels[0] }),
		angleColumn("bevel_right", "Right bevel", func(i int) float64 { return c.Struts[i].Bevels[1] }),
		floorColumn(func(i int) bool { return c.Struts[i].OnFloor }),
	}, inKeys), forFile)
}

// PanelTable returns the panels to saw, for a file, with a row for each side. Only a
// panel's first row has its count. The floor is left out.
func (c *Cuts) PanelTable() Table { return c.panelTable(true) }

// PanelSheet returns PanelTable as people read it.
func (c *Cuts) PanelSheet() Table { return c.panelTable(false) }

// PanelRows gives each row of PanelTable and PanelSheet its index in Panels.
func (c *Cuts) PanelRows() (panels []int) {
	for i, cut := range c.Panels {
		if !c.Types.Panels[cut.Type].Floor {
			panels = append(panels, slices.Repeat([]int{i}, len(cut.Sides))...)
		}
	}
	return panels
}

func (c *Cuts) panelTable(forFile bool) Table {
	rows, unit := c.PanelRows(), c.Types.Unit
	place := func(i int) int {
		first, _ := slices.BinarySearch(rows, rows[i])
		return i - first
	}
	outer := func(i int) *Panel { return &c.Types.Panels[c.Panels[rows[i]].Type] }
	side := func(i int) SideCut { return c.Panels[rows[i]].Sides[place(i)] }
	var inner []column
	if forFile || c.workshop.Thickness > 0 {
		inner = unit.lengthColumns("inner", "Inner", func(i int) float64 { return side(i).Inner })
	}
	var diagonals []column
	if slices.ContainsFunc(c.Types.Panels, func(p Panel) bool { return len(p.Sides) > 3 && !p.Floor }) {
		for _, length := range unit.lengthColumns("", "Diagonal", func(i int) float64 { return outer(i).diagonal(place(i)) }) {
			diagonals = append(diagonals, column{head: length.head, cell: func(i int, r *row) {
				if len(outer(i).Sides) > 3 {
					length.cell(i, r)
				} else {
					r.text("")
				}
			}})
		}
	}
	return tableOf(len(rows), slices.Concat([]column{
		textColumn("label", "Panel", func(i int) string { return c.Panels[rows[i]].Label }),
		{"count", "Count", func(i int, r *row) {
			if place(i) == 0 {
				r.count(c.Panels[rows[i]].Count)
			} else {
				r.text("")
			}
		}},
		{"side", "Side", func(i int, r *row) { r.count(place(i) + 1) }},
		textColumn("strut", "Strut", func(i int) string { return c.Types.Struts[outer(i).Struts[place(i)]].Label }),
	}, unit.lengthColumns("outer", "Outer", func(i int) float64 { return outer(i).Sides[place(i)] }), inner, []column{
		angleColumn("corner", "Corner", func(i int) float64 { return outer(i).Angles[place(i)] }),
		angleColumn("bevel", "Bevel", func(i int) float64 { return side(i).Bevel }),
		floorColumn(func(i int) bool { return side(i).OnFloor }),
	}, diagonals), forFile)
}

// StockSheet returns, for reading, how each length of stock is sawn up.
func (c *Cuts) StockSheet() Table {
	return patternSheet(c.Stock, c.Types.Unit, func(kind int32) string { return c.Types.Struts[kind].Label })
}

func patternSheet(stock []Pattern, unit Unit, label func(kind int32) string) Table {
	return tableOf(len(stock), slices.Concat([]column{
		{head: "Lengths", cell: func(i int, r *row) { r.count(stock[i].Count) }},
		textColumn("", "Each gives", func(i int) string {
			var batches []string
			for _, b := range stock[i].Struts {
				batches = append(batches, fmt.Sprintf("%d × %s", b.Count, label(b.Type)))
			}
			return strings.Join(batches, ", ")
		}),
	}, unit.lengthColumns("", "Offcut", func(i int) float64 { return stock[i].Offcut })), false)
}

// StrutSummary gives the struts' total length and the stock that they take, in sentences.
func (c *Cuts) StrutSummary() []string {
	w, unit, count := c.workshop, c.Types.Unit, 0
	for _, strut := range c.Types.Struts {
		if !strut.Floor {
			count += strut.Count
		}
	}
	hubs := "from hub centre to hub centre"
	if w.Hub > 0 {
		hubs = "after " + unit.tapeText(w.Hub) + " is taken off each end"
	} else if w.Hub < 0 {
		hubs = "after " + unit.tapeText(-w.Hub) + " is added at each end"
	}
	lines := []string{fmt.Sprintf("Struts: %s, and %s in all, %s.", poly.Grouped(count), unit.Text(c.Total), hubs)}
	if c.Stock == nil {
		return lines
	}
	return append(lines, "Stock: "+w.stockText(c.Stock, unit))
}

func (w Workshop) stockText(stock []Pattern, unit Unit) string {
	kerf := "no kerf"
	if w.Kerf > 0 {
		kerf = "a kerf of " + unit.tapeText(w.Kerf)
	}
	return fmt.Sprintf("%s × %s, with %s.", poly.Grouped(lengthsOf(stock)), unit.Text(w.Stock), kerf)
}

// PanelSummary gives the panels' number and area, in sentences.
func (c *Cuts) PanelSummary() []string {
	var count, bent int
	var area float64
	for _, panel := range c.Types.Panels {
		if panel.Floor {
			continue
		}
		count += panel.Count
		area += float64(panel.Count) * panel.Area
		if panel.Bend > 0 {
			bent += panel.Count
		}
	}
	thickness := "no allowance for thickness"
	if c.workshop.Thickness > 0 {
		thickness = "a thickness of " + c.Types.Unit.tapeText(c.workshop.Thickness)
	}
	lines := []string{fmt.Sprintf("Panels: %s, and %s in all, with %s.", poly.Grouped(count), c.Types.Unit.areaText(area), thickness)}
	if bent > 0 {
		lines = append(lines, fmt.Sprintf("%s of them are bent; their angles are those of their mean planes.", poly.Grouped(bent)))
	}
	return lines
}

func (u Unit) areaText(area float64) string {
	if u == "" {
		return significant(area, 4)
	}
	return significant(area, 4) + " " + string(u) + "²"
}
