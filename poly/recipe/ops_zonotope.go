package recipe

import (
	"context"
	"errors"
	"fmt"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/zonotope"
)

func zonotopeOps() []*Op {
	return []*Op{{
		Name: "Hypercube", Group: groupStars, Gives: Star, Example: "Z[Hypercube[4], turn={20, 0, 10}]",
		Help:   "The axes of d dimensions, whose zonotope is the d-dimensional cube.",
		Params: []*Param{{Name: "d", Label: "dimensions", Kind: Integer, Default: "4", Limits: Range{1, poly.MaxDimension}, Slider: Range{1, poly.MaxDimension}, Help: "The number of dimensions."}},
		run: func(c *call) (*Value, error) {
			star, err := zonotope.Hypercube(c.integer("d"))
			return &Value{Star: star}, err
		},
	}, {
		Name: "Permutation", Group: groupStars, Gives: Star, Example: "Z[Permutation[5]]",
		Help:   "The differences of k axes. Its zonotope has rank k − 1, and a vertex for each permutation of 1 to k.",
		Params: []*Param{{Name: "k", Label: "things", Kind: Integer, Default: "4", Limits: Range{2, poly.MaxDimension}, Slider: Range{2, 9}, Help: "The number of things permuted."}},
		run: func(c *call) (*Value, error) {
			star, err := zonotope.Permutation(c.integer("k"))
			return &Value{Star: star}, err
		},
	}}
}

// shadow returns the star as Z shows it, in at most three dimensions, vector for vector.
func shadow(c *call, star *poly.Star) (*poly.Star, error) {
	if star.Dim <= 3 && !c.given("turn") {
		return star, nil
	}
	view, err := viewOf(c.step, star)
	if err != nil {
		return nil, err
	}
	if view.Rank > 3 {
		job.Notice(c.ctx, fmt.Sprintf("The zonotope has %d dimensions; the mesh is its shadow in three.", view.Rank))
	}
	return view.Star, nil
}

func viewOf(z *Expr, star *poly.Star) (*zonotope.View, error) {
	return zonotope.NewView(star, toleranceOf(z), z.Arg("turn").Floats())
}

func toleranceOf(z *Expr) float64 {
	if given := z.Arg("tolerance"); given != nil {
		return given.Number
	}
	return zonotope.Auto
}

// zStep returns the Z step that made r.Zono, or a plain one if it was only implied.
func (r *Result) zStep() (*Expr, error) {
	if r.Value == nil || r.Zono == nil {
		return nil, errors.New("the model is not a zonotope")
	}
	z := Lookup("Z")
	for step, value := range r.Steps {
		if step.Op == z && value.Zono == r.Zono {
			return step, nil
		}
	}
	return z.New(), nil
}

// View returns the view in which r.Zono shows r.Star.
func (r *Result) View() (*zonotope.View, error) {
	z, err := r.zStep()
	if err != nil {
		return nil, err
	}
	for _, value := range r.Steps {
		if value.view != nil && value.Zono == r.Zono {
			return value.view, nil
		}
	}
	return viewOf(z, r.Star)
}

// Lattice builds the face lattice of r.Star, with the recipe's tolerance.
func (r *Result) Lattice(ctx context.Context) (*zonotope.Lattice, error) {
	z, err := r.zStep()
	if err != nil {
		return nil, err
	}
	return zonotope.Build(ctx, r.Star, toleranceOf(z))
}

// FVector counts the faces of r.Star's zonotope by dimension, up to one below its
// rank. It builds no lattice, and up to rank 3 no second mesh.
func (r *Result) FVector(ctx context.Context) ([]int, error) {
	z, err := r.zStep()
	if err != nil {
		return nil, err
	}
	if r.Star.Dim > 3 {
		view, err := viewOf(z, r.Star)
		if err != nil {
			return nil, err
		}
		if view.Rank > 3 {
			return zonotope.FVector(ctx, r.Star, toleranceOf(z))
		}
	}
	return zonotope.MeshFVector(r.Zono), nil
}
