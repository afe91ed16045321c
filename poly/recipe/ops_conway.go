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
		Name: "Conway", Group: groupSolidSteps, Gives: Solid, takes: need{made: 29}, Card: NotationCard, counts: conwayCounts, Example: `Conway[dodecahedron, "dk5a"]`,
		Help:   "Applies Conway's operators to a closed, two-sided surface. A convex solid stays convex, with flat faces.",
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

func conwayCounts(step *Expr, n counts) counts {
	steps, fault := conway.Parse(step.Arg("operators").Text)
	if fault != nil || !n.closed {
		return counts{}
	}
	size := conway.Size{Vertices: n.vertices.total(), Edges: n.corners / 2, Faces: n.faces.total()}.After(steps)
	return counts{faces: tally{unsure: size.Faces}, vertices: tally{unsure: size.Vertices}, corners: 2 * size.Edges, spokes: 2 * size.Edges, closed: true}
}
