package recipe

import (
	"slices"

	"zonoscope/poly/internal/conway"
)

func conwayOps() []*Op {
	// The Choices are the letters. Whether one takes a number is told by Param.Parse.
	operators := &Param{Name: "operators", Kind: Text, Default: `"a"`, check: checkNotation,
		Help: "The operators, applied from right to left. A number after k, t, n or z picks the faces or vertices with that many edges."}
	for _, o := range conway.Operators {
		operators.Choices = append(operators.Choices, string(o.Letter))
	}
	operators.Describe = func(letter string) (label, help string) {
		o := conway.Operators[slices.Index(operators.Choices, letter)]
		return o.Name, o.Help
	}
	return []*Op{{
		Name: "Conway", Group: groupSolidSteps, Gives: Solid, Card: NotationCard, Example: `Conway[dodecahedron, "dk5a"]`,
		Help:   "Applies Conway's operators to a closed, two-sided surface.",
		Params: []*Param{solidParam(), operators},
		run:    func(c *call) (*Value, error) { return solidValue(conway.Apply(c.ctx, c.solid(), c.text("operators"))) },
	}}
}

// checkNotation places a fault at its letter, which comes after the opening quote.
func checkNotation(text *Expr) error {
	if _, fault := conway.Parse(text.Text); fault != nil {
		return &Error{Offset: text.offset + 1 + fault.Offset, Err: fault}
	}
	return nil
}
