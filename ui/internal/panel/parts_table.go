//go:build cgo

package panel

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// partsTable shows one list of parts in the drawer, and lights the chosen row on the model.
type partsTable struct {
	// table is shown. It follows the model until the user has asked for one.
	table, asked model.Table
	found        host.Task[tabled, *export.Sheet]
	// row is lit on the model, if chosenIn is the sheet that is shown.
	row       int
	chosenIn  *export.Sheet
	spotlight model.Spotlight
	// picked is the last part that was clicked on the model, and looked up.
	picked view.Hit
}

type tabled struct {
	sizedModel
	table model.Table
}

// usualTable returns the list that a maker of the model needs first.
func usualTable(f *frame.Frame) model.Table {
	switch timber := f.Scene.Size.Timber; {
	case f.Model.Kind == recipe.Pieces:
		return model.PieceTable
	case timber[0] > 0 && timber[1] > 0:
		return model.StickTable
	}
	return model.CutTable
}

func (t *partsTable) draw(f *frame.Frame) bool {
	shown := cmp.Or(t.asked, usualTable(f))
	imgui.SetNextItemWidth(widget.Px(150))
	t.table = f.ChooseTable("list", shown, export.TableKind.HasRows)
	if t.table != shown {
		t.asked = t.table
	}
	f.View.Table = t.table
	imgui.SameLine()
	if widget.Button("Export table…", "Writes this table for a spreadsheet.") {
		f.Dialogs.Export(export.CSV, t.table)
	}
	kind := export.TableKindOf(t.table)
	by := kind.Coloring
	colored := f.Scene.Look.Coloring == by
	imgui.SameLine()
	widget.Disabled(by == "", func() {
		if widget.Check("Colour by type", "Colours the model by these types.", colored) {
			toggleColoring(f, by)
		}
	})
	key := tabled{sizedModel{f.Model, f.Scene.Size}, t.table}
	current := t.found.Get(f.Window, key, func(ctx context.Context) (*export.Sheet, error) { return kind.Sheet(ctx, key.model, key.size) })
	if !t.found.DrawState(current) {
		return true
	}
	s := t.found.Value
	if len(s.Summary) > 0 {
		widget.Note(strings.Join(s.Summary, " "))
	}
	widget.Notices(s.Notices)
	var classes []model.Class
	if colored {
		classes = f.Model.Legend.Classes
	}
	f.View.Naming = true
	found := -1
	if current && t.picked != f.Pointer.Picked {
		t.picked = f.Pointer.Picked
		found = s.RowOf(t.picked)
	}
	switch row := t.drawGrid(s, classes, found); {
	case found >= 0:
		t.row, t.chosenIn, t.spotlight = found, s, s.Spotlight(found)
		name := s.Row(found)[0]
		if t.table == model.FacetTable || t.table == model.TileTable {
			name = fmt.Sprint("row ", found+1) // its rows have no labels
		}
		f.Status.Say(&widget.Colors.Text, f.Model.PartName(t.picked)+" is "+name+".")
	case row == t.row && t.chosenIn == s:
		t.chosenIn = nil
	case row >= 0:
		t.row, t.chosenIn, t.spotlight = row, s, s.Spotlight(row)
	}
	if t.chosenIn == s {
		f.View.Spotlight = t.spotlight
	}
	return true
}

// drawGrid returns the row that was clicked, or −1. A row whose label names a class gets its colour.
// It scrolls to the row to reveal, unless that is −1.
func (t *partsTable) drawGrid(s *export.Sheet, classes []model.Class, reveal int) int {
	grid := widget.Grid{Reveal: reveal + 1, Rows: s.Len, Selected: func(row int) bool { return t.chosenIn == s && row == t.row }}
	for _, column := range s.Columns {
		grid.Heads = append(grid.Heads, strings.ReplaceAll(column, "_", " "))
	}
	var cells []string
	grid.Cell = func(row, column int) {
		if column == 0 {
			cells = s.Row(row)
			label, _, _ := strings.Cut(cells[0], ".")
			if i := slices.IndexFunc(classes, func(c model.Class) bool { return c.Name == label }); i >= 0 {
				widget.Swatch(classes[i].Color.NRGBA())
			}
		}
		widget.Text(widget.Colors.Text, widget.Shorten(cells[column], 80))
	}
	// Each table keeps its own columns' widths.
	clicked := -1
	widget.Scope(fmt.Sprint(len(s.Columns), " ", t.table), func() { clicked = grid.Draw("part") })
	return clicked
}
