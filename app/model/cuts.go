package model

import (
	"context"
	"image/color"
	"slices"
	"strings"

	"zonoscope/app/scene"
	"zonoscope/poly/drawing"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// Cuts lists the pieces to saw, at a scale and with the size's allowances.
func (m *Model) Cuts(ctx context.Context, s scene.RealSize, scale float64) (*parts.Cuts, error) {
	var w parts.Workshop
	if s.By != scene.Unsized {
		w.Hub, w.Thickness, w.Stock, w.Kerf = s.Hub, s.Thickness, s.Stock, s.Kerf
		w.Timber = s.Timber
	}
	cuts, err := parts.NewCuts(ctx, m.Mesh, m.partOptions(s, scale), w)
	switch {
	case err != nil:
	case m.Subject.Form == recipe.Finishes:
		cuts.Notices = append(cuts.Notices, "These are the parts of the frame or the net itself. Take that step away to list those of the solid.")
	case s.By == scene.Unsized && s.HasWorkshop():
		cuts.Notices = append(cuts.Notices, "The hub, thickness, stock and kerf are left out: they need a real size, such as a diameter.")
	case s.By == scene.Unsized && s.Timber[0] > 0:
		cuts.Notices = append(cuts.Notices, "The timber is left out: it needs a real size, such as a diameter.")
	case s.Kerf > 0 && s.Stock == 0:
		cuts.Notices = append(cuts.Notices, "The kerf changes nothing without a length of stock.")
	}
	return cuts, err
}

// Plan draws the pages to take to the site.
func (m *Model) Plan(ctx context.Context, cuts *parts.Cuts, paper drawing.Paper) (*drawing.Drawing, error) {
	return cuts.Plan(ctx, m.PlanOptions(cuts, paper))
}

// PlanOptions gives a plan the model's name and colours.
func (m *Model) PlanOptions(cuts *parts.Cuts, paper drawing.Paper) parts.PlanOptions {
	o := parts.PlanOptions{Title: "Assembly plan", Recipe: m.Recipe, Paper: paper, Solid: m.Sized()}
	switch {
	case m.Dome != nil && m.Zono != nil:
		o.Title += ": " + m.Dome.Name() + " zome"
	case m.Dome != nil:
		o.Title += ": " + m.Dome.Name() + " dome"
	}
	var struts, panels []int32
	for _, cut := range cuts.Struts {
		struts = append(struts, cut.Type)
	}
	for _, cut := range cuts.Panels {
		panels = append(panels, cut.Type)
	}
	o.StrutColors = opaque(m.strutColors(cuts.EdgeCuts, afterTypes(struts)))
	o.PanelColors = opaque(m.panelColors(cuts.FaceCuts, afterTypes(panels)))
	return o
}

// afterTypes gives the first cut of each type that type's place in the palette,
// as in the window, and the others places after all types. The types are in order.
func afterTypes(types []int32) []int {
	places, later := make([]int, len(types)), 0
	for i, t := range types {
		places[i] = int(t)
		if i > 0 && t == types[i-1] {
			later++
			places[i] = int(types[len(types)-1]) + later
		}
	}
	return places
}

func opaque(colors []scene.Color) (all []color.NRGBA) {
	for _, c := range colors {
		all = append(all, c.NRGBA())
	}
	return all
}

// maxLabelled is the most faces whose parts are sorted just to answer a click.
const maxLabelled = 50_000

// listing returns what the lists and the plan call a part, if anything, and for a hub its struts and turns.
func (r Ruler) listing(m *Model, hit view.Hit) []Reading {
	if m.Mesh.NumFaces() > maxLabelled {
		return nil
	}
	cuts, err := m.Cuts(context.Background(), scene.RealSize{Tolerance: r.tolerance}, 1)
	switch {
	case err != nil:
		return nil
	case hit.Part == view.Face:
		return []Reading{{"Label", cuts.Panels[cuts.FaceCuts[hit.Index]].Label}}
	case hit.Part == view.Vertex:
		table := cuts.Types.HubTable()
		row := table.Row(int(cuts.Types.VertexTypes[hit.Index]))
		readings := []Reading{{"Label", row[0]}}
		if turns := strings.Fields(row[slices.Index(table.Columns, "turns")]); len(turns) > 0 {
			readings = append(readings, Reading{"Struts", row[slices.Index(table.Columns, "struts")]},
				Reading{"Turns", listed(turns, func(turn string) string { return turn + "°" })})
		}
		return readings
	}
	i := 0
	for e := range m.Mesh.Edges() {
		if e.A == hit.Edge.A && e.B == hit.Edge.B || e.A == hit.Edge.B && e.B == hit.Edge.A {
			return []Reading{{"Label", cuts.Struts[cuts.EdgeCuts[i]].Label}}
		}
		i++
	}
	return nil
}
