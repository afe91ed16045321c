package edit

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/symmetry"
	"zonoscope/poly/zono"
)

// Tallness returns the zonohedron's extent along the star's z, over the larger of those
// along x and y. It is 0 if either is nothing, or if the star has not three dimensions.
func (ed *StarEditor) Tallness() float64 {
	var extent r3.Vec
	for row := 0; ed.Rows.Dim == 3 && row < ed.Rows.Len(); row++ {
		if v := ed.Rows.Vec(row); ed.IsOn(row) {
			extent = r3.Add(extent, r3.Vec{X: math.Abs(v.X), Y: math.Abs(v.Y), Z: math.Abs(v.Z)})
		}
	}
	width := max(extent.X, extent.Y)
	if width == 0 {
		return 0
	}
	return extent.Z / width
}

// WithTallness stretches a star whose Tallness is not 0 along z. The map is linear, so every
// count stays. So does the largest extent: a solid that is taller than wide grows slimmer, and stays in view.
func (ed *StarEditor) WithTallness(tallness float64, l scene.Lights) (*recipe.Expr, scene.Lights) {
	old := ed.Tallness()
	across := max(old, 1) / max(tallness, 1)
	factors := [3]float64{across, across, across * tallness / old}
	if !ed.Alone {
		// A group of turns about z survives the stretch, so its seeds can take it.
		if s := ed.Symmetry(); s != nil && s.Group.Kind.HasN() {
			return s.seeds.scaled(factors), s.relit(l, func(seed, rotation int) int { return seed*s.Group.Order() + rotation })
		}
	}
	return ed.scaled(factors), ed.LiteralLights(l)
}

func (ed *StarEditor) scaled(factors [3]float64) *recipe.Expr {
	vectors := make([]*recipe.Expr, ed.Rows.Len())
	for row := range vectors {
		v := ed.Rows.Vec(row)
		vectors[row] = recipe.List(factors[0]*v.X, factors[1]*v.Y, factors[2]*v.Z)
	}
	return ed.withVectors(vectors, ed.off)
}

// Move is Set for a seed that must keep its count of images, unless it is unlocked.
// Then it is as much shorter or longer as keeps the solid's size.
func (s *Symmetry) Move(seed int, coordinates *recipe.Expr, unlocked bool, l scene.Lights) (*recipe.Expr, scene.Lights, error) {
	v, err := s.resized(seed, vectorOf(coordinates), unlocked)
	if err != nil {
		return nil, l, err
	}
	if v != vectorOf(coordinates) {
		coordinates = recipe.ExactSeed(v)
	}
	root, l := s.Set(seed, coordinates, l)
	return root, l, nil
}

// resized scales a seed's new vector by the count of its images before, over that after. Their
// lengths then add up as if none had parted or met, and that sum is twice the solid's mean width.
func (s *Symmetry) resized(seed int, v r3.Vec, unlocked bool) (r3.Vec, error) {
	old := s.Seeds[seed].Vector
	before, after := s.images(old), s.images(v)
	switch {
	case before == after, old == r3.Vec{}, v == r3.Vec{}:
		return v, nil
	case !unlocked:
		return v, fmt.Errorf("there the vector's %d zones would become %d; untick Keep the count of zones to allow that", before, after)
	}
	return r3.Scale(float64(before)/float64(after), v), nil
}

// images returns how many zones a seed gives.
func (s *Symmetry) images(seed r3.Vec) int {
	site := s.site(seed)
	if !isSpecial(site) {
		return s.Group.Order()
	}
	orbit, err := s.Group.Orbit(context.Background(), poly.NewStar(site.Vector))
	if err != nil {
		return s.Group.Order() // the build will fail, and say why
	}
	return orbit.Star.Len()
}

// tolerance is the angle within which Orbit takes a seed to be on an axis or a mirror.
func (s *Symmetry) tolerance() float64 {
	return zono.Tolerance(&poly.Star{Precision: s.seeds.Rows.Precision})
}

func (s *Symmetry) site(seed r3.Vec) symmetry.Snap { return s.Group.Snap(seed, s.tolerance()) }

// isSpecial reports whether a seed is on an axis or a mirror, where some of its images fall together.
func isSpecial(site symmetry.Snap) bool { return site.Axis.Order > 0 || site.Mirror != r3.Vec{} }
