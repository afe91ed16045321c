package reshape

import (
	"context"
	"errors"
	"fmt"
	"math"

	"zonoscope/poly"
	"zonoscope/poly/internal/dome"
	"zonoscope/poly/internal/frame"
	"zonoscope/poly/internal/pieces"
	"zonoscope/poly/internal/stand"
	"zonoscope/poly/internal/zonish"
	"zonoscope/poly/zono"
)

// Dome keeps the top of a mesh, down to the ring of hubs nearest a share of its height. It takes the mesh
// as it stands, so call Stand first to choose the crown. With level, the rim is brought into one plane.
func Dome(ctx context.Context, m *poly.Mesh, share float64, level bool) (*poly.Mesh, error) {
	if !(share >= 0 && share <= 1) {
		return nil, fmt.Errorf("the share must be from 0 to 1, not %g", share)
	}
	made, err := dome.Build(ctx, m, stand.Center(m), share, level)
	if err != nil {
		return nil, err
	}
	return made.Mesh, nil
}

// Open takes faces away, for a door or a window. They count from 1, as in a recipe.
func Open(m *poly.Mesh, faces ...int) (*poly.Mesh, error) {
	fromZero := make([]int, len(faces))
	for i, f := range faces {
		fromZero[i] = f - 1
	}
	return dome.Open(m, fromZero)
}

// Frame returns one watertight solid with a hole in each face. Width is the border round
// each hole, and thickness how far the struts reach inward; 0 suits either to the faces.
func Frame(ctx context.Context, m *poly.Mesh, width, thickness float64) (*poly.Mesh, error) {
	if err := errors.Join(requireLength("width", width), requireLength("thickness", thickness)); err != nil {
		return nil, err
	}
	made, err := frame.Build(ctx, m, width, thickness)
	if err != nil {
		return nil, err
	}
	return made.Mesh, nil
}

// Sum returns the Minkowski sum of a convex solid and a zonohedron. The edges that z adds or lengthens have its zones.
func Sum(ctx context.Context, m *poly.Mesh, z *zono.Zonohedron) (*poly.Mesh, error) {
	return zonish.Sum(ctx, m, z)
}

// Dissect cuts a zonohedron into parallelepipeds, in the way that the seed picks.
// Each piece's distance from the middle is multiplied by 1 + gap.
func Dissect(ctx context.Context, z *zono.Zonohedron, seed int, gap float64) (*poly.Mesh, error) {
	if err := requireLength("gap", gap); err != nil {
		return nil, err
	}
	d, err := pieces.Dissect(ctx, z, pieces.Options{Seed: seed, Repeat: 1, IDs: pieces.IDs(z, &poly.Star{})})
	if err != nil {
		return nil, err
	}
	shown, err := d.Visible(ctx, pieces.View{Gap: gap}, nil)
	if err != nil {
		return nil, err
	}
	return d.Mesh(ctx, pieces.View{Gap: gap}, shown)
}

// Tile returns a zonohedron that fills space, and its copies within so many steps across faces. The gap is as in Dissect.
func Tile(ctx context.Context, z *zono.Zonohedron, shells int, gap float64) (*poly.Mesh, error) {
	if shells < 0 || shells > pieces.MaxShells {
		return nil, fmt.Errorf("the shells must be from 0 to %d, not %d", pieces.MaxShells, shells)
	}
	if err := requireLength("gap", gap); err != nil {
		return nil, err
	}
	return pieces.Tile(ctx, z, shells, pieces.View{Gap: gap})
}

func requireLength(name string, value float64) error {
	if !(value >= 0) || math.IsInf(value, 1) {
		return fmt.Errorf("the %s must be 0 or more, not %g", name, value)
	}
	return nil
}
