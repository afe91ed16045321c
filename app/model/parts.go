package model

import (
	"cmp"
	"context"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
)

// Dimensions measures the model in its own units. All but the Surface, and the Volume of a frame or of pieces, are its subject's.
func (m *Model) Dimensions() parts.Size {
	subject := m.Subject
	size := parts.Measure(subject.Solid)
	if m.Mesh != subject.Solid {
		size.Surface = parts.Measure(cmp.Or(subject.Folded, m.Mesh)).Surface
	}
	if subject.Unopened != subject.Solid && subject.Folded == nil {
		size.Volume = parts.Measure(subject.Unopened).Volume
	}
	return size
}

// Scale returns the real length of one of the model's units.
func (m *Model) Scale(ctx context.Context, s scene.RealSize) (float64, error) {
	if err := s.Check(); err != nil {
		return 0, err
	}
	var length float64
	switch s.By {
	case scene.Unsized:
		return 1, nil
	case scene.Diameter:
		length = parts.Measure(m.Sized()).Diameter
	case scene.Height:
		length = parts.Measure(m.Sized()).Height
	case scene.Radius:
		sphere, err := parts.FitSphere(m.Sized())
		if err != nil {
			return 0, fmt.Errorf("cannot size the model by its radius: %w", err)
		}
		length = sphere.Radius
	case scene.Edge:
		list, err := parts.NewStrutList(ctx, m.Sized(), parts.Options{})
		if err != nil {
			return 0, err
		}
		length = list.Struts[min(s.Strut, len(list.Struts)-1)].Length
	}
	scale, err := parts.ScaleFor(length, s.Length)
	if err != nil {
		return 0, fmt.Errorf("cannot size the model by its %s: %w", s.By, err)
	}
	return scale, nil
}

// SizeNotices says what Scale assumes, and what cannot be made at that size.
func (m *Model) SizeNotices(s scene.RealSize) []string {
	notices := append(m.radiusNotices(s), m.trimNotices(s)...)
	if m.Wall == 0 || s.By == scene.Unsized {
		return notices
	}
	// A size that cannot be had is reported by whatever uses it.
	if scale, err := m.Scale(context.Background(), s); err == nil {
		notices = append(notices, m.WallNotices(scale*s.Unit.Millimetres())...)
	}
	return notices
}

func (m *Model) radiusNotices(s scene.RealSize) []string {
	if s.By != scene.Radius {
		return nil
	}
	sphere, err := parts.FitSphere(m.Sized())
	if err != nil || sphere.Stray == 0 {
		return nil
	}
	return []string{fmt.Sprintf("The hubs are not on one sphere. The radius is that of the nearest, which they miss by up to %s.", s.Unit.Text(sphere.Stray*s.Length))}
}

// trimNotices warns where a cut has left something else of a frame, a net or pieces than of their solid, to which the size refers.
func (m *Model) trimNotices(s scene.RealSize) []string {
	trim := m.Root.Beneath(recipe.Moves, recipe.Opens, recipe.Finishes)
	if s.By == scene.Unsized || trim.Role() != recipe.Trims {
		return nil
	}
	subject := m.Steps[trim].Subject
	solid, left := subject.Solid.Bounds().Size(), subject.Unopened.Bounds().Size()
	const alike = 0.1 // of the solid's size, since a frame's holes may take a little off its outline
	if poly.Length(r3.Sub(left, solid)) <= alike*poly.Length(solid) {
		return nil
	}
	return []string{fmt.Sprintf("The real size refers to what %s leaves of the solid beneath the frame, the net or the pieces. "+
		"What it leaves of these is larger or smaller, so check the size of the result.", trim.Op.Name)}
}

// Parts lists the model's struts, panels and hubs at a scale.
func (m *Model) Parts(ctx context.Context, s scene.RealSize, scale float64) (*parts.List, error) {
	return parts.NewList(ctx, m.Mesh, m.partOptions(s, scale))
}

func (m *Model) partOptions(s scene.RealSize, scale float64) parts.Options {
	o := parts.Options{Scale: scale, Tolerance: s.Tolerance, Unopened: m.Subject.Unopened}
	// A model's lengths have no unit until it has a size.
	if s.By != scene.Unsized {
		o.Unit = s.Unit
	}
	for _, z := range m.Zones {
		o.ZoneNames = append(o.ZoneNames, z.Label)
		o.ZoneNumbers = append(o.ZoneNumbers, z.Place)
	}
	return o
}
