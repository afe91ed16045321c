package motion

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"zonoscope/app/export"
	"zonoscope/poly/recipe"
)

// Toward returns the motion from one recipe, at 0, to another, at 1, in which all their
// numbers move evenly at once. The two must differ in nothing but numbers.
func Toward(from, to *recipe.Expr) (export.Motion, error) {
	if _, err := blend(from, to, nil, 0); err != nil {
		return export.Motion{}, fmt.Errorf("the two recipes may differ only in their numbers, but %w", err)
	}
	if from.String() == to.String() {
		return export.Motion{}, errors.New("the two recipes are the same")
	}
	at := func(share float64) *recipe.Expr {
		// Whether two recipes blend does not depend on the share.
		blended, _ := blend(from, to, nil, share)
		return blended
	}
	return export.Motion{Name: "toward", Label: "Towards another recipe", To: 1, Range: recipe.Range{Max: 1}, Recipe: at}, nil
}

// blend goes a share of the way between two values of a parameter, which is nil for a whole recipe.
func blend(a, b *recipe.Expr, p *recipe.Param, share float64) (*recipe.Expr, error) {
	switch {
	case a.String() == b.String():
		return a, nil
	case a.Kind != b.Kind || a.Op != b.Op || len(a.Items) != len(b.Items) || a.Kind == recipe.Choice || a.Kind == recipe.Text:
		return nil, fmt.Errorf("one has %.40s where the other has %.40s", a, b)
	case a.Kind == recipe.Model:
		return blendStep(a, b, share)
	case a.Kind == recipe.Number:
		x := (1-share)*a.Number + share*b.Number
		if p != nil && (p.Kind == recipe.Integer || p.Kind == recipe.Integers) {
			x = math.Round(x)
		}
		return recipe.Num(x), nil
	}
	items, err := blendAll(a.Items, b.Items, p, share)
	return &recipe.Expr{Kind: a.Kind, Items: items}, err
}

func blendAll(as, bs []*recipe.Expr, p *recipe.Param, share float64) (values []*recipe.Expr, err error) {
	for i := range as {
		value, err := blend(as[i], bs[i], p, share)
		if err != nil {
			return nil, err
		}
		values = append(values, value)
	}
	return values, nil
}

// blendStep lets an option that only one step has start from its default.
func blendStep(a, b *recipe.Expr, share float64) (*recipe.Expr, error) {
	step := a
	for i, p := range a.Op.Params {
		as, bs := a.Args[i], b.Args[i]
		if len(as)+len(bs) == 1 {
			as, bs = []*recipe.Expr{a.Arg(p.Name)}, []*recipe.Expr{b.Arg(p.Name)}
		}
		if len(as) != len(bs) || slices.Contains(as, nil) || slices.Contains(bs, nil) {
			return nil, fmt.Errorf("they give %s different counts of values for %s", a.Op.Name, p.Name)
		}
		values, err := blendAll(as, bs, p, share)
		if err != nil {
			return nil, err
		}
		step = step.With(p.Name, values...)
	}
	return step, nil
}
