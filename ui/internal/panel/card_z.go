//go:build cgo

package panel

import (
	"cmp"
	"slices"

	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/zonotope"
	"zonoscope/ui/internal/widget"
)

func (c card) drawZonohedron() {
	input := c.input()
	if input == nil {
		return
	}
	// A step that has never been built keeps the controls that may mend it.
	tolerance := c.param("tolerance").Slider.Min
	if c.Value != nil {
		tolerance = c.Value.Zono.Tolerance
		c.drawTurns()
	}
	showsSource := c.drawSourceSwitch("")
	title := "Tolerance"
	if input.Kind == recipe.Solid {
		title = "Centre and tolerance"
	}
	widget.Fold(title, len(c.Expr.Given("center")) > 0, func() {
		if input.Kind == recipe.Solid {
			c.drawList(c.param("center"), []string{"centre x", "centre y", "centre z"}, reach(input.Mesh))
		}
		p := c.param("tolerance")
		n := numberFor(p, cmp.Or(c.Expr.Arg(p.Name), recipe.Num(tolerance)))
		n.Log, n.Min = true, p.Slider.Min
		c.drawSlider(p, n)
	})
	// They come and go as a slider moves, and so stand below it.
	if showsSource {
		widget.Notices(c.f.Model.Remarks)
	}
}

// drawSourceSwitch repeats the Style page's switch on the last Z or Slice card, under
// another label if one is given, and reports whether it is there and on.
func (c card) drawSourceSwitch(label string) (on bool) {
	for _, later := range slices.Backward(c.Steps) {
		if later.Expr == c.Expr {
			break
		}
		if later.Expr.Op != nil && (later.Expr.Op.Card == recipe.ZonohedronCard || later.Expr.Op.Card == recipe.SliceCard) {
			return false
		}
	}
	if c.f.Model == nil {
		return false
	}
	source := scene.LookOptions[slices.IndexFunc(scene.LookOptions, func(o scene.LookOption) bool { return o.Key == "source" })]
	source.Label = cmp.Or(label, source.Label)
	drawLookSwitch(c.f, source, widget.Sentence(source.Help))
	return c.f.Scene.Look.Source
}

// drawTurns is for a zonotope of more than three dimensions.
func (c card) drawTurns() {
	rank := c.Value.Star.Dim
	if m := c.f.Model; rank > 3 && m != nil && m.Star == c.Value.Star {
		rank = m.Rank
	}
	if rank <= 3 {
		return
	}
	widget.Fold("Turn in the further planes", true, func() { c.drawPlanes(rank) })
}

func (c card) drawPlanes(rank int) {
	var names []string
	for _, plane := range zonotope.TurnNames(rank) {
		names = append(names, "turn "+plane)
	}
	c.drawList(c.param("turn"), names, 1)
}

func (c card) drawPerspective() {
	c.drawParams(c.param("eye"))
	c.drawPlanes(4)
	if c.f.Model != nil {
		inner := scene.LookOptions[slices.IndexFunc(scene.LookOptions, func(o scene.LookOption) bool { return o.Key == "inner_edges" })]
		drawLookSwitch(c.f, inner, widget.Sentence(inner.Help))
	}
}

// reach returns about the size of a solid, from a sample of its vertices.
func reach(solid *poly.Mesh) (size float64) {
	for i := 0; i < len(solid.Positions); i += 1 + len(solid.Positions)/500 {
		size = max(size, poly.Length(solid.Positions[i]))
	}
	return cmp.Or(size, 1)
}
