package offer

import (
	"slices"
	"strconv"

	"zonoscope/poly/recipe"
)

// Weights offers one pair of bounds for all the points, or a pair for each.
func (c Card) Weights() []Offer {
	alike, each := c.Expr, c.Expr
	for name, widest := range map[string]func([]float64) float64{"low": slices.Min[[]float64], "high": slices.Max[[]float64]} {
		switch bound := c.Expr.Arg(name); {
		case len(bound.Items) > 0:
			alike = alike.With(name, recipe.Num(widest(bound.Floats())))
		case bound.Kind == recipe.Number && c.Value != nil:
			each = each.With(name, &recipe.Expr{Kind: recipe.Numbers, Items: slices.Repeat([]*recipe.Expr{bound}, len(c.Value.Points))})
		}
	}
	offers := []Offer{
		c.Replace("Alike", "One low and one high for all the points.", alike),
		c.Replace("Each", "A low and a high for each point. Labels, on the Style page, numbers the points.", each),
	}
	offers[0].Chosen = alike == c.Expr
	offers[1].Chosen = alike != c.Expr && each == c.Expr
	if c.Value == nil {
		offers[1].Edit, offers[1].Otherwise = none, "The step must have been built once."
	}
	return offers
}

// Totals offers to leave the weights' sum free, to fix it, or to bound it. The new values lie amid those that work.
func (c Card) Totals() []Offer {
	p := c.Expr.Op.Param("total")
	first, _ := c.Range(p, 0)
	last, _ := c.Range(p, 1)
	at := func(share float64) string {
		const digits = 4
		return strconv.FormatFloat(first.Min+share*(last.Max-first.Min), 'g', digits, 64)
	}
	texts, chosen := []string{"", at(0.5), "{" + at(0.4) + ", " + at(0.6) + "}"}, 0
	if total := c.Expr.Arg(p.Name); total != nil {
		chosen = 1
		if total.Kind == recipe.Numbers {
			chosen = 2
		}
		texts[chosen] = total.String()
	}
	return []Offer{
		c.Set("Free", "The weights may add up to anything.", p, texts[0]),
		c.Set("Fixed", "The weights add up to one number.", p, texts[1]),
		c.Set("Between", "The weights' sum has a least and a most.", p, texts[2]),
	}
}
