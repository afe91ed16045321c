package model

import (
	"context"
	"image/color"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/cards"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
	"zonoscope/poly/zonotope"
)

// OfStep returns a model of what one of the recipe's steps gave, which serves only for its Picture.
// No step is built again. A star is shown as arrows, in the colours that it gives its zones.
func (m *Model) OfStep(ctx context.Context, v *recipe.Value, s scene.Scene) (*Model, error) {
	step := &Model{Result: &recipe.Result{Value: v}}
	if v.Kind == recipe.Star {
		return step, step.dressStar(s)
	}
	// The scene's lights mean nothing on another solid's zones.
	if v.Zono != nil && v.Zono == m.Zono {
		step.Zones, step.Arrows = m.Zones, m.Arrows
	}
	if err := new(Builder).Dress(ctx, step, scene.New("").Look); err != nil {
		return nil, err
	}
	step.Shape.Prepare()
	return step, nil
}

func (m *Model) dressStar(s scene.Scene) error {
	seen := m.Star
	if seen.Dim > 3 {
		shadow, err := zonotope.NewView(seen, zonotope.Auto, nil)
		if err != nil {
			return err
		}
		seen = shadow.Star
	}
	vectors, colors := make([]r3.Vec, seen.Len()), make([]color.NRGBA, seen.Len())
	for i := range vectors {
		vectors[i], colors[i] = seen.Vec(i), s.ZoneColor(m.Star.ID(i)+1).NRGBA()
	}
	arrows := newArrowMesh(r3.Vec{}, vectors)
	m.Value = &recipe.Value{Kind: recipe.Star, Mesh: arrows.shape.Mesh}
	m.Shape, m.Paint = arrows.shape, arrows.painted(colors)
	m.Shape.Prepare()
	return nil
}

// A larger zonohedron than this does not swell, since finding its start, and then each frame, must not keep input waiting.
const (
	maxSwellingFaces = 20_000
	// maxSwellingPairs bounds its vertices times the old solid's faces.
	maxSwellingPairs = 4_000_000
)

// SwellingFrom returns the stages, for shares from 0 to 1, by which a dressed Z[P] grows out of the model of P. They serve
// only for their Picture, and are all as large as the end. It returns nil for any other two models, and for large ones.
func (m *Model) SwellingFrom(old *Model) func(share float64) *Model {
	if old == nil || cards.Of(m.Root) != recipe.ZonohedronCard || m.Steps[m.Root.Inputs()[0]].Mesh != old.Mesh {
		return nil
	}
	if m.Mesh.NumFaces() > maxSwellingFaces || len(m.Mesh.Positions)*old.Mesh.NumFaces() > maxSwellingPairs {
		return nil
	}
	start := laidOn(old.Shape, m.Mesh.Positions)
	return func(share float64) *Model {
		mesh := *m.Mesh
		mesh.Positions = slices.Clone(mesh.Positions)
		for i, end := range mesh.Positions {
			mesh.Positions[i] = r3.Add(r3.Scale((1-share)*m.Shape.Radius, start[i]), r3.Scale(share, end))
		}
		stage := *m
		stage.Shape, stage.layers, stage.struts, stage.Labels = m.Shape.Next(&mesh, nil), nil, nil, nil
		return &stage
	}
}

// laidOn returns where rays from a shape's centre first meet a face's plane or its ball, as the shape's Local points.
// On a convex solid that is its surface.
func laidOn(s *view.Shape, directions []r3.Vec) []r3.Vec {
	// A plane this near the centre, as on a dome's floor or a torus, would crush what is laid on it.
	const nearest = 0.2
	// A point is beyond a plane if its product with the plane's pole is over 1.
	var poles []r3.Vec
	for f := range s.Mesh.NumFaces() {
		normal := s.Mesh.Normal(f)
		poles = append(poles, r3.Scale(1/max(r3.Dot(normal, s.Local(s.Mesh.Center(f))), nearest), normal))
	}
	points := make([]r3.Vec, len(directions))
	for i, direction := range directions {
		unit, beyond := poly.Unit(direction), 1.0
		for _, pole := range poles {
			beyond = max(beyond, r3.Dot(unit, pole))
		}
		points[i] = r3.Scale(1/beyond, unit)
	}
	return points
}
