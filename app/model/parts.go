package model

import (
	"cmp"
	"context"
	"fmt"
	"math"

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

// SizeNotices says what Scale assumes, how large the doors are, and what cannot be made at that size.
func (m *Model) SizeNotices(s scene.RealSize) []string {
	notices := m.radiusNotices(s)
	if m.Wall == 0 && m.Mesh == m.Subject.Unopened || s.By == scene.Unsized {
		return notices
	}
	// A size that cannot be had is reported by whatever uses it.
	if scale, err := m.Scale(context.Background(), s); err == nil {
		notices = append(notices, m.WallNotices(scale*s.Unit.Millimetres())...)
		notices = append(notices, m.doorNotices(s, scale)...)
		notices = append(notices, parts.DoorNotes(m.Mesh, m.Subject.Unopened, func(x float64) string { return s.Unit.Text(scale * x) })...)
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

// ExtentNotices says what a real size refers to, and what a mesh measures as it lies, unless the two agree.
// The mesh is the model's, or that of its balls and struts.
func (m *Model) ExtentNotices(s scene.RealSize, mesh *poly.Mesh) []string {
	if s.By == scene.Unsized {
		return nil
	}
	scale, err := m.Scale(context.Background(), s)
	if err != nil {
		return nil // whatever uses the size reports that
	}
	// Without faces a mesh has no floor to stand on, so z is up.
	points := &poly.Mesh{Positions: mesh.Positions, Offsets: mesh.Offsets[:1], Sealed: true}
	solid, whole := parts.Measure(m.Sized()), parts.Measure(points)
	const alike = 1e-4 // of the diameter: the panel shows five digits
	if max(math.Abs(whole.Diameter-solid.Diameter), math.Abs(whole.Height-solid.Height)) <= alike*solid.Diameter {
		return nil
	}
	what := m.sizedName()
	if mesh != m.Mesh {
		what += ", between the balls' centres"
	}
	height := "flat"
	if whole.Height > 0 {
		height = s.Unit.Text(scale*whole.Height) + " high"
	}
	return []string{fmt.Sprintf("The real size is that of %s. As it lies, the whole is %s across and %s.", what, s.Unit.Text(scale*whole.Diameter), height)}
}

// sizedName says in words what a real size refers to.
func (m *Model) sizedName() string {
	const severalTiles = 1.5 // times the volume of one
	subject, trim := m.Subject, m.Root.Beneath(recipe.Moves, recipe.Opens, recipe.Finishes)
	switch {
	case trim.Role() == recipe.Trims && m.Steps[trim].Subject.Form != recipe.Shapes:
		return "what " + trim.Op.Name + " leaves of the plain solid"
	case subject.Form == recipe.Divides && subject.Solid.Sealed && subject.Unopened.Volume() > severalTiles*subject.Solid.Volume():
		return "one tile"
	case subject.Form == recipe.Divides:
		return "all the pieces put together"
	case subject.Folded != nil:
		return "the folded solid"
	case m.Mesh != subject.Solid:
		return "the plain solid"
	case parts.Measure(subject.Solid).FloorArea > 0:
		return "the model standing on its floor"
	}
	return "the model"
}

// Parts lists the model's struts, panels and hubs at a scale.
func (m *Model) Parts(ctx context.Context, s scene.RealSize, scale float64) (*parts.List, error) {
	return parts.NewList(ctx, m.Mesh, m.partOptions(s, scale))
}

// TemplateParts is Parts, but soon refuses a model that has far too many shapes of panel to draw.
func (m *Model) TemplateParts(ctx context.Context, s scene.RealSize, scale float64) (*parts.List, error) {
	if err := parts.ForeseeTemplates(ctx, m.Mesh, m.partOptions(s, scale)); err != nil {
		return nil, err
	}
	return m.Parts(ctx, s, scale)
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
