//go:build cgo

package panel

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/model"
	"zonoscope/app/plot"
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

// comparison is the table of a subdivision's methods, and its plots. It measures the model as shown, with any later steps.
type comparison struct {
	// bestFor adds a row with the best k for that measure, unless it is "".
	bestFor measure.Goal
	table   host.Task[compared, *gc.Comparison]
	// against is "" while the table is shown.
	against         plot.Against
	alongK, byClass plotView
	// plotted is the measure that the plots show, or "" for all.
	plotted measure.Goal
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
	if i < 0 || cards[i].Expr.Op == nil || cards[i].Expr.Op.Card != recipe.SubdivisionCard {
		return false
	}
	c := cards[i]
	imgui.SetNextItemWidth(widget.Px(140))
	t.against, _ = widget.Choose("view", t.against, comparisonViews...)
	options, err := recipe.GCOptions(c.Expr)
	if err != nil || options.Flat || c.Err != nil || c.Base() == nil || f.Model.Mesh.NumFaces() > comparedFaces {
		widget.Note("For spheres of up to " + poly.Grouped(comparedFaces) + " faces; zonoscope compare takes any size.")
		return true
	}
	imgui.SameLine()
	switch t.against {
	case plot.K:
		t.alongK.draw(c, plot.K, &t.plotted)
	case plot.Class:
		t.byClass.draw(c, plot.Class, &t.plotted)
	default:
		t.drawTable(c, options)
	}
	return true
}

var comparisonViews = []widget.Option[plot.Against]{
	{Label: "Table", Tip: "The measures of each method."},
	{Value: plot.K, Label: "Plot against k", Tip: "The measures of this method as k changes, with the best k for each."},
	{Value: plot.Class, Label: "Plot by class", Tip: "The measures of the operators (a,b) of nearly this T, from class I to class II. Altschuler conjectured that the energy is lower towards class I."},
}

func (t *comparison) drawTable(c card, options gc.Options) {
	f := c.f
	widget.Text(widget.Colors.Dim, "Add the best k for")
	imgui.SameLine()
	imgui.SetNextItemWidth(widget.Px(140))
	t.bestFor, _ = widget.Choose("best for", t.bestFor, slices.Insert(goalOptions(), 0, widget.Option[measure.Goal]{Label: "no measure"})...)
	root, step := c.SpeltOut(c.Expr)
	key := compared{c.Base(), gc.Options{A: options.A, B: options.B, Quad: options.Quad, Factor: options.Factor, Minimize: t.bestFor},
		root.Replace(step, step.Inputs()[0]).String()}
	current := t.table.Get(f.Window, key, func(ctx context.Context) (*gc.Comparison, error) {
		return gc.CompareAs(ctx, key.base, key.options, root.Above(step))
	})
	if t.table.DrawState(current) {
		widget.Disabled(!current, func() { drawMethods(c, t.table.Value) })
	}
}

// ratioOrAspect is for the reader who sees 20.70% beside 1.2070.
const ratioOrAspect = "Edge ratio compares all edges, and Aspect the sides of one face: they agree if one face has the longest and the shortest."

func drawMethods(c card, table *gc.Comparison) {
	grid := widget.Grid{Heads: []string{"Method"}, Tips: []string{"Click a row to use it. Less is better, and the best of each column is green."}, Rows: len(table.Rows)}
	// A measure by which every row is best tells none apart, and so is said once.
	var goals []measure.Goal
	var notes []string
	for _, goal := range table.Goals {
		if len(table.Rows) > 1 && !slices.ContainsFunc(table.Rows, func(row gc.Row) bool { return !row.Best[goal] }) {
			notes = append(notes, fmt.Sprintf("%s is %s by every method.", goal.Label(), model.GoalText(table.Rows[0], goal)))
			continue
		}
		goals = append(goals, goal)
		grid.Heads, grid.Tips = append(grid.Heads, goal.Label()), append(grid.Tips, goal.Help())
	}
	widget.Note(strings.Join(append(notes, ratioOrAspect), " "))
	grid.Selected = func(i int) bool {
		row := table.Rows[i]
		return c.Value != nil && row.Options.Method == c.Value.GC.Method && recipe.WithGCRow(c.Expr, row).String() == c.Expr.With("method", recipe.Word(string(row.Options.Method))).String()
	}
	grid.Cell = func(i, column int) {
		switch row := table.Rows[i]; {
		case column == 0:
			widget.Text(widget.Colors.Text, row.Options.Method.Label())
			imgui.SameLine()
			widget.Text(widget.Colors.Dim, model.MethodText(row))
		case row.Best[goals[column-1]]:
			widget.Text(widget.Colors.Good, model.GoalText(row, goals[column-1])+" ●")
		default:
			widget.Text(widget.Colors.Text, model.GoalText(row, goals[column-1]))
		}
	}
	widget.Small(func() {
		if row := grid.Draw("methods"); row >= 0 {
			c.replace(recipe.WithGCRow(c.Expr, table.Rows[row]))
		}
	})
}
