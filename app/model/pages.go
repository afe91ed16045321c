package model

import (
	"context"
	"image/color"
	"maps"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/unfold"
	"zonoscope/poly/view"
)

// A pagedNet is a net as it is printed at a size, or else the reason why it cannot be.
type pagedNet struct {
	from *unfold.Net
	size scene.RealSize

	net    *unfold.Net
	sheets []unfold.Sheet
	err    error
	// value stands in for the step's own.
	step, value *recipe.Value
}

// putOnPages gives a model that ends in a net the pieces that are printed, if its scene has chosen a paper.
func (b *Builder) putOnPages(ctx context.Context, m *Model, size scene.RealSize) error {
	if m.Net == nil || !size.Net.HasPaper() {
		return nil
	}
	p := b.paged
	if p.from != m.Net || p.size != size {
		p = pagedNet{from: m.Net, size: size}
		o := unfold.DrawOptions{Paper: size.Net.Paper, Finish: size.Net.Finish()}
		if size.By != scene.Unsized {
			o.Scale, p.err = m.Scale(ctx, size)
			o.Scale *= size.Unit.Millimetres()
		}
		if p.err == nil {
			p.net, p.sheets, p.err = m.Net.OnPages(ctx, o)
		}
		if ctx.Err() != nil {
			return ctx.Err()
		}
	}
	result := *m.Result
	if p.err != nil {
		result.AllNotices = append(slices.Clip(result.AllNotices), "The net is shown without pages: "+p.err.Error()+".")
	} else {
		// The step's own count of pieces is not the one that is shown.
		withoutCount := func(notices []string) []string {
			return slices.DeleteFunc(slices.Clone(notices), func(notice string) bool { return notice == m.Net.PiecesNotice() })
		}
		if p.step != m.Value {
			p.step, p.value = m.Value, new(*m.Value.CutAs(p.net))
			p.value.Notices = withoutCount(p.value.Notices)
		}
		result.Value, result.AllNotices, result.Steps = p.value, withoutCount(m.AllNotices), maps.Clone(m.Steps)
		result.Steps[m.Root] = p.value
	}
	b.paged, m.paged, m.Result = p, p, &result
	return nil
}

// Printed counts the pieces and pages of a net that lies on its pages. Both are 0 for any other model.
func (m *Model) Printed() (pieces, pages int, err error) {
	if m.paged.net == nil {
		return 0, 0, m.paged.err
	}
	return m.paged.net.Pieces, len(m.paged.sheets), nil
}

// pageCorners returns the points that keep the pages in view. They draw in as the net folds, so the view does not jump.
func (m *Model) pageCorners() (corners []r3.Vec) {
	if m.paged.net == nil || m.Fold >= 1 {
		return nil
	}
	middle := m.Subject.Folded.Bounds().Center()
	for _, sheet := range m.paged.sheets {
		for _, at := range sheet.Corners {
			corners = append(corners, r3.Add(middle, r3.Scale(1-m.Fold, r3.Sub(at, middle))))
		}
	}
	return corners
}

// addPages outlines and numbers the pages of a flat net, with its tabs and strips.
func addPages(m *Model) {
	if m.paged.net == nil || m.Fold > 0 {
		return
	}
	layer, grey := &view.Layer{Width: 0.8}, color.NRGBA{0x80, 0x86, 0x92, 255}
	outline := func(points []r3.Vec, ink color.NRGBA) {
		for i, at := range points {
			layer.Strokes = append(layer.Strokes, view.Stroke{A: at, B: points[(i+1)%len(points)], Color: ink, Zone: poly.NoZone})
		}
	}
	for i, sheet := range m.paged.sheets {
		outline(sheet.Corners[:], grey)
		for _, cut := range sheet.Cuts {
			outline(cut, overlayColor)
		}
		for _, at := range sheet.Maps {
			m.Labels = append(m.Labels, view.Label{At: at, Text: "map"})
		}
		foot := r3.Scale(0.5, r3.Add(sheet.Corners[2], sheet.Corners[3]))
		m.Labels = append(m.Labels, view.Label{At: foot, Text: strconv.Itoa(i + 1)})
	}
	m.layers = append(m.layers, layer)
}
