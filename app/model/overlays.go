package model

import (
	"context"
	"errors"
	"fmt"
	"image/color"
	"math"
	"strings"

	"zonoscope/app/internal/cards"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
	"zonoscope/poly/zonotope"
)

const maxOverlayEdges = 200_000

// overlays holds, by the key of a look's switch, which models can show it and what Dress adds for it.
var overlays = map[string]struct {
	suits func(*Model) bool
	// needs is the reason for a model that it does not suit.
	needs string
	add   func(context.Context, *Model) error
}{
	"landmarks":  {func(m *Model) bool { return m.GC != nil }, "the model is not subdivided", nil},
	"base_edges": {(*Model).HasBase, "the model is not subdivided from a base", addBaseEdges},
	"inner_edges": {(*Model).hasInnerEdges,
		fmt.Sprintf("only a whole zonohedron or a perspective has them, if no later step moves or scales it, and of up to %d zones unless it is the shadow of a zonotope", zonotope.MaxCubeZones), addInnerEdges},
	"source": {(*Model).hasSource, sourceless, addSource},
	"labels": {(*Model).CanLabel, unlabelled, addLabels},
}

// CannotShow returns why the model cannot show a look option, or nil.
func (m *Model) CannotShow(o scene.LookOption) error {
	if overlay, isOverlay := overlays[o.Key]; isOverlay && !overlay.suits(m) {
		return errors.New(overlay.needs)
	}
	if o.Key == "tint" && m.Paint != nil && m.Paint.Faces != nil {
		return errors.New("the faces have colours of their own")
	}
	return nil
}

// addOverlays adds what the look asks for, or a remark on why the model cannot show it.
func addOverlays(ctx context.Context, m *Model, look scene.Look) {
	if m.Section != nil {
		m.section = sectionLayer(m.Section)
	}
	m.sills = sillLayer(m.Mesh)
	if m.Points != nil {
		addPoints(m)
	}
	for _, o := range scene.LookOptions {
		add := overlays[o.Key].add
		if add == nil || !*o.Switch(&look) {
			continue
		}
		err := m.CannotShow(o)
		if err == nil {
			err = add(ctx, m)
		}
		if err != nil {
			m.Remarks = append(m.Remarks, "No "+strings.TrimPrefix(o.Noun, "the ")+": "+err.Error()+".")
		}
	}
}

func sectionLayer(section *recipe.Section) *view.Layer {
	layer := &view.Layer{Width: 2}
	for _, outline := range section.Outlines {
		for i := 1; i < len(outline); i++ {
			layer.Strokes = append(layer.Strokes, view.Stroke{A: outline[i-1], B: outline[i], Color: overlayColor, Zone: poly.NoZone})
		}
	}
	return layer
}

// sillLayer returns a solid's wires in a colour of wood, since the ink of its edges is lost on a dark ground.
func sillLayer(m *poly.Mesh) *view.Layer {
	if len(m.Wires) == 0 || m.NumFaces() == 0 {
		return nil
	}
	layer, wood := &view.Layer{Width: 2}, color.NRGBA{0xb5, 0x83, 0x4a, 255}
	for _, w := range m.Wires {
		layer.Strokes = append(layer.Strokes, view.Stroke{A: m.Positions[w.A], B: m.Positions[w.B], Color: wood, Zone: poly.NoZone})
	}
	return layer
}

var overlayColor = color.NRGBA{0xc2, 0x2a, 0x3c, 255}

func (m *Model) hasInnerEdges() bool {
	return m.Turn == nil && (m.Whole || cards.IsPerspective(m.Root)) && (m.Rank > 3 || len(m.Zones) <= zonotope.MaxCubeZones)
}

func addInnerEdges(ctx context.Context, m *Model) error {
	wires, err := innerWires(ctx, m)
	if err != nil {
		return err
	}
	layer := &view.Layer{Inner: true, Width: min(0.8, 12/math.Sqrt(float64(len(wires.Wires))))}
	for _, w := range wires.Wires {
		layer.Strokes = append(layer.Strokes, view.Stroke{A: wires.Positions[w.A], B: wires.Positions[w.B], Zone: w.Zone})
	}
	m.layers, m.translucent = append(m.layers, layer), true
	return nil
}

func innerWires(ctx context.Context, m *Model) (*poly.Mesh, error) {
	if m.Rank <= 3 {
		return zonotope.CubeWires(m.Zono)
	}
	counts, err := m.FVector(ctx)
	if err != nil {
		return nil, err
	}
	if counts[1] > maxOverlayEdges {
		return nil, &poly.LimitError{What: "edges", Asked: int64(counts[1]), Limit: maxOverlayEdges}
	}
	lattice, latticeErr := m.Lattice(ctx)
	seen, viewErr := m.View()
	if err := errors.Join(latticeErr, viewErr); err != nil {
		return nil, err
	}
	return seen.Wires(lattice, m.Zono), nil
}
