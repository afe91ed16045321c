package offer

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"zonoscope/app/edit"
	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/recipe"
)

// Card makes the offers of one of a recipe's steps.
type Card struct {
	edit.Step
	Steps edit.Steps
}

// Moves offers to do the step earlier, to do it later, and to remove it.
func (c Card) Moves() []Offer {
	return []Offer{
		restructuring("earlier", "Do this step earlier.", "It needs what the step before it gives.", func() *recipe.Expr { return c.Steps.Swap(c.Expr) }),
		restructuring("later", "Do this step later.", "No step follows that can change places with it.", func() *recipe.Expr { return c.Steps.Swap(c.Parent) }),
		restructuring("remove", "Remove this step.", needed, func() *recipe.Expr { return c.Steps.Remove(c.Expr) }),
	}
}

// Start offers another solid or star in place of a first step.
func (c Card) Start(op *recipe.Op) Offer {
	return restructuring(op.Name, op.Help, "", func() *recipe.Expr {
		first := op.New()
		// A name with no card of its own can be edited only as the steps that it is short for.
		if op.Card == "" {
			first = first.Expand()
		}
		return c.Steps.Start(c.Expr, first)
	})
}

// Branch offers one more input to a step that takes many.
func (c Card) Branch() Offer {
	return restructuring("Join another star", "", "", func() *recipe.Expr { return c.Steps.Branch(c.Expr) })
}

// Replace offers an edited step in the card's place.
func (c Card) Replace(label, help string, step *recipe.Expr) Offer {
	return Offer{Label: label, Help: help, Edit: func() *recipe.Expr { return c.Steps.Root().Replace(c.Expr, step) }}
}

// With returns the step with a parameter's value read from text. An option at its default, or with no text, is left out.
func (c Card) With(p *recipe.Param, text string) (*recipe.Expr, error) {
	if p.Option && strings.TrimSpace(text) == "" {
		return c.Expr.With(p.Name), nil
	}
	value, err := p.Parse(text)
	if err != nil {
		return nil, err
	}
	step := c.Expr.With(p.Name, value)
	if p.Option && value.String() == p.Default {
		step = c.Expr.With(p.Name)
	}
	if step.Op.Card == recipe.SubdivisionCard {
		step = withoutUnused(step, p)
	}
	return step, nil
}

// withoutUnused drops the options of a subdivision that a change of the sphere or the method leaves no use for.
func withoutUnused(step *recipe.Expr, changed *recipe.Param) *recipe.Expr {
	if changed.Name == "sphere" && step.Arg("sphere").Text == "false" {
		return step.With("method").With("k").With("tweak")
	}
	method := gc.Method(step.Arg("method").Text)
	if changed.Name != "method" || method == gc.Auto {
		return step
	}
	if !method.TakesK() {
		step = step.With("k")
	}
	if !method.TakesTweak() {
		step = step.With("tweak")
	}
	return step
}

// Set offers a value for a parameter.
func (c Card) Set(label, help string, p *recipe.Param, text string) Offer {
	step, err := c.With(p, text)
	if err != nil {
		return Offer{Label: label, Help: help, Edit: none, Otherwise: err.Error()}
	}
	o := c.Replace(label, help, step)
	current := c.Expr.Arg(p.Name)
	o.Chosen = current == nil && text == "" || current != nil && current.String() == text
	return o
}

func none() *recipe.Expr { return nil }

// Switch offers to tick or untick a parameter that is true or false.
func (c Card) Switch(label string, p *recipe.Param) Offer {
	on := c.Expr.Arg(p.Name).Text == "true"
	o := c.Set(label, p.Help, p, strconv.FormatBool(!on))
	o.Chosen = on
	return o
}

// Choices offers each word that a parameter takes, such as the projections of a subdivision.
func (c Card) Choices(p *recipe.Param) (offers []Offer) {
	if p.Default == "" {
		offers = append(offers, c.Set("automatic", "", p, ""))
	}
	choices := p.Choices
	if p.Kind == recipe.Bool {
		choices = []string{"true", "false"}
	}
	for _, choice := range choices {
		help := ""
		if p.Describe != nil {
			_, help = p.Describe(choice)
		}
		offers = append(offers, c.Set(choice, help, p, choice))
	}
	return offers
}

// SwapHand offers a subdivision's mirror image.
func (c Card) SwapHand() Offer {
	a, b := c.Expr.Arg("a"), c.Expr.Arg("b")
	swapped := c.Expr.With("a", b).With("b", a)
	if quad := c.Expr.Arg("quad"); quad != nil && len(quad.Items) == 2 {
		swapped = swapped.With("quad", recipe.List(quad.Items[1].Number, quad.Items[0].Number))
	}
	o := c.Replace("Swap hand", "The mirror image: a and b change places.", swapped)
	if a.Number == b.Number || a.Number*b.Number == 0 {
		o.Edit, o.Otherwise = none, "This grid is its own mirror image."
	}
	return o
}

// Dual offers to take the dual of what the step gives, or no longer to.
func (c Card) Dual() Offer {
	isDual, toggled := c.Steps.ToggleDual(c.Step)
	if len(c.Expr.Inputs()) == 0 && !isDual {
		toggled = c.Steps.Root().Replace(c.Expr, dualByName(c.Expr))
	}
	return Offer{
		Label: "Goldberg dual", Help: "Faces and vertices change places: hexagons, and a few pentagons.",
		Chosen: isDual != endsInDual(c.Expr), Edit: func() *recipe.Expr { return toggled },
	}
}

// Sides offers the usual sides for a cut to keep.
func (c Card) Sides() []Offer {
	p := c.Expr.Op.Param("normal")
	return []Offer{c.Set("Top", "", p, "{0, 0, 1}"), c.Set("+x", "", p, "{1, 0, 0}"), c.Set("+y", "", p, "{0, 1, 0}"), c.Set("Bottom", "", p, "{0, 0, -1}")}
}

// Crowns offers to add, change or remove the step that turns the solid before this one.
func (c Card) Crowns() (offers []Offer) {
	crown, choices := edit.Crown(c.Expr)
	asIs := "as is"
	// A dome puts a vertex on top by itself.
	if c.Expr.Op.Card == recipe.DomeCard {
		asIs, crown, choices = choices[0], strings.TrimPrefix(crown, choices[0]), choices[1:]
	}
	for _, part := range append([]string{""}, choices...) {
		o := c.Replace(cmp.Or(part, asIs), "", edit.WithCrown(c.Expr, part))
		o.Chosen, o.Reframes = part == crown, true
		offers = append(offers, o)
	}
	return offers
}

// DomeRing offers to stand a dome on one of its rings, which count from the crown.
func (c Card) DomeRing(dome *recipe.Dome, i int) Offer {
	if i < 0 || i >= len(dome.Rings) {
		return Offer{Edit: none, Otherwise: noRing}
	}
	ring := dome.Rings[i]
	o := c.Replace(fmt.Sprintf("%s, on %s hubs", ring.Fraction, poly.Grouped(ring.Hubs)), "", dome.OnRing(c.Expr, i))
	if ring.Level {
		o.Label += ", level as it is"
	}
	o.Chosen, o.Reframes = i == dome.Taken, true
	return o
}

// CutRing offers to cut through one of the rings of vertices.
func (c Card) CutRing(label string, rings []float64, i int) Offer {
	if i < 0 || i >= len(rings) {
		return Offer{Label: label, Edit: none, Otherwise: noRing}
	}
	return c.Set(label, "", c.Expr.Op.Param("offset"), recipe.Num(rings[i]).Text)
}

const noRing = "There is no further ring."
