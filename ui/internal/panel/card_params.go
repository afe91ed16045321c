//go:build cgo

package panel

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/widget"
)

// replace puts an edited step in the card's place.
func (c card) replace(step *recipe.Expr) { c.f.Adjust(c.name, c.f.Steps.Root().Replace(c.Expr, step)) }

func (c card) param(name string) *recipe.Param { return c.Expr.Op.Param(name) }

// input returns what the step works on, or nil if that is not built yet.
func (c card) input() *recipe.Value { return c.f.Steps.Find(c.Expr.Inputs()[0]).Value }

// set gives a parameter a value from text.
func (c card) set(p *recipe.Param, text string) {
	step, err := c.With(p, text)
	if err != nil {
		c.f.Complain(c.name, err)
		return
	}
	c.replace(step)
}

func labelOf(p *recipe.Param) string { return cmp.Or(p.Label, p.Name) }

// numberFor returns the control for one number of a parameter.
func numberFor(p *recipe.Param, value *recipe.Expr) widget.Number {
	n := widget.Number{Value: value.Number, Written: value.Text, Min: p.Slider.Min, Max: p.Slider.Max, Tip: p.Help}
	n.Whole, n.Bounded = p.Kind == recipe.Integer || p.Kind == recipe.Integers, p.Limits != recipe.Range{}
	n.Min, n.Max = min(n.Min, n.Value), max(n.Max, n.Value)
	if n.Min < 0 && n.Max > 0 {
		n.Stops = []float64{0}
	}
	return n
}

// numberOf is numberFor, kept to the range that works where the step knows one. Item counts the numbers of a list.
func (c card) numberOf(p *recipe.Param, item int, value *recipe.Expr) widget.Number {
	n := numberFor(p, value)
	if ends, fitted := c.Range(p, item); fitted {
		n.Min, n.Max, n.Bounded, n.Stops = ends.Min, ends.Max, true, nil
		if n.Min < 0 && n.Max > 0 {
			n.Stops = []float64{0}
		}
	}
	return n
}

// drawParams draws the usual control for each parameter but those that take models.
func (c card) drawParams(params ...*recipe.Param) {
	for _, p := range params {
		value, _ := c.Slider(p)
		switch {
		case p.Kind.IsModel():
		case p.Kind == recipe.Bool && p.Default != "":
			c.drawSwitch(p)
		case p.Kind == recipe.Bool || p.Kind == recipe.Choice:
			c.drawChoice(p, cmp.Or(value, recipe.Word("automatic")).Text)
		case p.Kind == recipe.Vector:
			c.drawList(p, []string{labelOf(p) + " x", labelOf(p) + " y", labelOf(p) + " z"}, 1)
		case p.Repeats && len(c.Expr.Given(p.Name)) != 1:
			widget.Label(labelOf(p), p.Help)
			widget.Wrapped(widget.Colors.Text, strings.Trim(recipe.Literal(c.Expr.Given(p.Name)...).String(), "{}"))
		case value != nil && p.Kind == recipe.Number && value.Kind == recipe.Numbers:
			c.drawItems(p, len(value.Items))
		case value != nil && (p.Kind == recipe.Integer || p.Kind == recipe.Number):
			n := c.numberOf(p, 0, value)
			if p.Repeats && c.input() != nil && c.input().Star != nil {
				n.Max = float64(max(c.input().Star.Len(), 2))
			}
			c.drawSlider(p, n)
		default:
			c.drawTyped(p)
		}
	}
}

func (c card) drawSlider(p *recipe.Param, n widget.Number) {
	if p.Length {
		n = c.f.AtRealSize(c.name, n)
	}
	widget.Label(labelOf(p), p.Help)
	if text, changed := n.Slider(p.Name); changed {
		c.set(p, text)
	}
}

func (c card) drawSwitch(p *recipe.Param) { c.drawCheck(c.Switch(widget.Capital(labelOf(p)), p)) }

func (c card) drawChoice(p *recipe.Param, shown string) {
	widget.Label(labelOf(p), p.Help)
	widget.Menu(p.Name, shown, func() {
		for _, o := range c.Choices(p) {
			c.drawEntry(o)
		}
	})
	widget.Tip(p.Help)
}

// drawTyped is for lists and text, which are typed without their braces or quotes.
func (c card) drawTyped(p *recipe.Param) {
	value := cmp.Or(c.Expr.Arg(p.Name), &recipe.Expr{})
	current := value.Text
	if value.Kind == recipe.Numbers {
		current = strings.Trim(value.String(), "{}")
	}
	widget.Label(labelOf(p), p.Help)
	text, changed := widget.Line(p.Name, "automatic", current)
	widget.Tip(p.Help)
	switch {
	case !changed:
	case text == "" || value.Kind != recipe.Numbers && (p.Kind == recipe.Number || p.Kind == recipe.Integer):
		c.set(p, text)
	case p.Kind == recipe.Text:
		c.set(p, recipe.Quoted(text).String())
	default:
		c.set(p, "{"+strings.Trim(text, "{} ")+"}")
	}
}

// drawItems draws a numbered slider for each item of a short list. A long one is typed.
func (c card) drawItems(p *recipe.Param, count int) {
	const mostSliders = 20
	if count == 0 || count > mostSliders {
		c.drawTyped(p)
		return
	}
	names := make([]string, count)
	for i := range names {
		names[i] = labelOf(p) + " " + strconv.Itoa(i+1)
	}
	c.drawList(p, names, 1)
}

// drawList draws a slider for each number of a list, with its range multiplied by a factor.
func (c card) drawList(p *recipe.Param, names []string, factor float64) {
	items := slices.Clone(cmp.Or(c.Expr.Arg(p.Name), &recipe.Expr{}).Items)
	for len(items) < len(names) {
		items = append(items, recipe.Num(0))
	}
	scaled := *p
	scaled.Slider = recipe.Range{Min: factor * p.Slider.Min, Max: factor * p.Slider.Max}
	for k, name := range names {
		widget.Label(name, p.Help)
		if text, changed := c.numberOf(&scaled, k, items[k]).Slider(name); changed {
			items[k] = recipe.Word(text)
			c.set(p, recipe.Literal(items...).String())
		}
	}
}
