//go:build cgo

package panel

import (
	"context"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/measure"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// comparedFaces bounds the meshes that are built once for each method without being asked twice.
const comparedFaces = 500_000

// comparison is the table of a subdivision's methods. It measures the model as shown, with any later steps.
type comparison struct {
	// bestFor adds a row with the best k for that measure, unless it is "".
	bestFor measure.Goal
	table   host.Task[compared, *gc.Comparison]
}

// compared is all that the table depends on.
type compared struct {
	base    *poly.Mesh
	options gc.Options
	// later is the recipe of the steps above.
	later string
}

// draw reports whether the recipe still has the card of that name.
func (t *comparison) draw(f *frame.Frame, name string) bool {
	cards := cardsOf(f)
	i := slices.IndexFunc(cards, func(c card) bool { return c.name == name })
	if i < 0 {
		return false
	}
	c := cards[i]
	widget.Text(widget.Colors.Dim, "Add rows with the best k for")
	imgui.SameLine()
	imgui.SetNextItemWidth(widget.Px(160))
	t.bestFor, _ = widget.Choose("best for", t.bestFor, slices.Insert(goalOptions(), 0, widget.Option[measure.Goal]{Label: "no measure"})...)

	options, err := recipe.GCOptions(c.Expr)
	if err != nil || options.Flat || c.Value == nil || c.Err != nil || c.input() == nil || f.Model.Mesh.NumFaces() > comparedFaces {
		widget.Note("For spheres of up to " + poly.Grouped(comparedFaces) + " faces; zonoscope compare takes any size.")
		return true
	}
	root := f.Steps.Root()
	key := compared{c.input().Mesh, gc.Options{A: options.A, B: options.B, Quad: options.Quad, Factor: options.Factor, Minimize: t.bestFor},
		root.Replace(c.Expr, c.Expr.Inputs()[0]).String()}
	current := t.table.Get(f.Window, key, func(ctx context.Context) (*gc.Comparison, error) {
		return gc.CompareAs(ctx, key.base, key.options, root.Above(c.Expr))
	})
	if t.table.DrawState(current) {
		widget.Disabled(!current, func() { drawMethods(c, t.table.Value) })
	}
	return true
}

func drawMethods(c card, table *gc.Comparison) {
	grid := widget.Grid{Heads: []string{"Method"}, Tips: []string{"Click a row to use it. Less is better, and the best of each column is green."}, Rows: len(table.Rows)}
	for _, goal := range table.Goals {
		grid.Heads, grid.Tips = append(grid.Heads, goal.Label()), append(grid.Tips, goal.Help())
	}
	grid.Selected = func(i int) bool {
		row := table.Rows[i]
		return row.Options.Method == c.Value.GC.Method && recipe.WithGCRow(c.Expr, row).String() == c.Expr.With("method", recipe.Word(string(row.Options.Method))).String()
	}
	grid.Cell = func(i, column int) {
		switch row := table.Rows[i]; {
		case column == 0:
			widget.Text(widget.Colors.Text, row.Options.Method.Label())
			imgui.SameLine()
			widget.Text(widget.Colors.Dim, model.MethodText(row))
		case row.Best[table.Goals[column-1]]:
			widget.Text(widget.Colors.Good, model.GoalText(row, table.Goals[column-1])+" ●")
		default:
			widget.Text(widget.Colors.Text, model.GoalText(row, table.Goals[column-1]))
		}
	}
	widget.Small(func() {
		if row := grid.Draw("methods"); row >= 0 {
			c.replace(recipe.WithGCRow(c.Expr, table.Rows[row]))
		}
	})
}
