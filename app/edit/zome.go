package edit

import (
	"context"
	"errors"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/fault"
	"zonoscope/app/internal/cards"
	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
)

// Zome is a recipe for a polar zonohedron, whole, cut level or as a dome, whose pitch can be fitted to a size.
type Zome struct {
	root, polar, cut, dome *recipe.Expr
	// scale is the length of a strut where the cut is made.
	scale float64
}

// Zome returns nil unless the recipe is one.
func (s Steps) Zome() *Zome {
	z := &Zome{root: s.Root(), polar: s.upright(s.Root())}
	switch card := cards.Of(z.polar); {
	case card == recipe.CutCard && len(z.polar.Given("normal")) == 0:
		z.cut, z.scale = z.polar, r3.Norm(s.axis(z.polar.Inputs()[0]))
	case card == recipe.DomeCard:
		z.dome = z.polar
	}
	if z.cut != nil || z.dome != nil {
		z.polar = s.upright(z.polar.Inputs()[0])
	}
	if cards.Of(z.polar) == recipe.ZonohedronCard {
		z.polar = z.polar.Inputs()[0]
	}
	if z.polar.Arg("pitch") == nil {
		return nil
	}
	return z
}

// upright passes the steps that leave a solid's height and diameter in proportion.
// Moves are among them if they have been built, and keep its axis as it lay.
func (s Steps) upright(e *recipe.Expr) *recipe.Expr {
	const rounding = 1e-12
	e = e.Beneath(recipe.Opens, recipe.Finishes)
	inner := e.Beneath(recipe.Moves, recipe.Opens, recipe.Finishes)
	value := s.Find(e).Value
	if value == nil || value.Kind != recipe.Solid || r3.Norm(r3.Cross(poly.Unit(s.axis(e)), poly.Unit(s.axis(inner)))) > rounding {
		return e
	}
	return inner
}

// axis returns what the steps up to e have made of the star's unit z.
func (s Steps) axis(e *recipe.Expr) r3.Vec {
	if value := s.Find(e).Value; value != nil && value.Turn != nil {
		return value.Turn.VecCol(2)
	}
	return r3.Vec{Z: 1}
}

// Pitch returns the angle of the struts above the horizon, in degrees.
func (z *Zome) Pitch() float64 { return z.polar.Arg("pitch").Number }

// Fit returns the recipe whose height is to its diameter as these are. A cut keeps its share of the whole height.
func (z *Zome) Fit(height, diameter float64) (*recipe.Expr, error) {
	const nudge = 1e-9 // of a step between rings, so that rounding does not choose the ring
	n, share := z.polar.Arg("n").Number, 1.0
	if z.cut != nil {
		share = min(0.5-z.cut.Arg("offset").Number/(z.scale*n*math.Abs(math.Sin(z.Pitch()*math.Pi/180))), 1)
		if z.cut.Arg("whole").Text == "true" {
			share = math.Floor(share*n+nudge) / n // whole faces end on a ring
		}
	}
	if z.dome != nil {
		// The rings lie at equal steps, and of two as near the lower is taken.
		share = min(max(math.Round(z.dome.Arg("share").Number*n+nudge), 1), n-1) / n
	}
	fitted, err := parts.FitZome(int(n), share, height, diameter)
	if err != nil {
		return nil, err
	}
	root := z.root
	if z.cut != nil {
		root = root.Replace(z.cut, z.cut.With("offset", recipe.Num(z.scale*fitted.Offset)))
	}
	return root.Replace(z.polar, z.polar.With("pitch", recipe.Num(fitted.Pitch))), nil
}

// FitZome returns a polar zonohedron's recipe with the pitch that gives it a height and a diameter.
func FitZome(text string, height, diameter float64) (string, error) {
	root, err := recipe.Parse(text)
	if err != nil {
		return "", &fault.RecipeError{Text: text, Err: err}
	}
	zome := listSteps(root).Zome()
	if zome == nil && firstStep(root).Arg("pitch") != nil {
		// Only a build tells whether a move keeps the axis upright. If it fails, the move is not passed.
		built, _ := new(recipe.Evaluator).Eval(context.Background(), root.Beneath(recipe.Opens, recipe.Finishes))
		zome = StepsOf(&model.Model{Root: root, Result: built}).Zome()
	}
	if zome == nil {
		return "", errors.New("only Z[Polar[n]], whole, cut level or as a Dome, can have both a height and a diameter; give one of them")
	}
	root, err = zome.Fit(height, diameter)
	if err != nil {
		return "", err
	}
	return root.String(), nil
}
