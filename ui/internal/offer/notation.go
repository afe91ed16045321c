package offer

import (
	"strings"

	"zonoscope/poly/recipe"
)

// Operators offers each of Conway's operators, to be applied after those that the step has.
func (c Card) Operators() (offers []Offer) {
	p := c.Expr.Op.Param("operators")
	for _, letter := range p.Choices {
		name, help := p.Describe(letter)
		offers = append(offers, c.notated(letter+"  "+name, help, letter+c.Expr.Arg(p.Name).Text))
	}
	return offers
}

// DropOperator offers to take back the operator that is applied last, which is written first.
func (c Card) DropOperator() Offer {
	const label, help = "Take back", "Removes the operator that is applied last: the one on the left."
	written := strings.TrimSpace(c.Expr.Arg("operators").Text)
	if written == "" {
		return Offer{Label: label, Help: help, Edit: none, Otherwise: "There is no operator yet."}
	}
	return c.notated(label, help, strings.TrimLeft(written[1:], "0123456789 "))
}

func (c Card) notated(label, help, operators string) Offer {
	o := c.Replace(label, help, c.Expr.With("operators", recipe.Quoted(operators)))
	o.Reframes = true
	return o
}
