package parts

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/drawing"
	"zonoscope/poly/internal/plan"
)

// PlanOptions say how to draw a plan.
type PlanOptions struct {
	// Title heads the first page, above the Recipe.
	Title, Recipe string
	Paper         drawing.Paper
	// Solid, if not nil, is what the mesh is a frame, a net or the pieces of. The plan states its dimensions first.
	Solid *poly.Mesh
	// StrutColors and PanelColors hold a colour for each of Cuts.Struts and Cuts.Panels.
	StrutColors, PanelColors []color.NRGBA
	// NoTemplates leaves out the pages at true scale.
	NoTemplates bool
}

// MaxPlanStruts is more than can be labelled on a few dozen pages.
const MaxPlanStruts = 20_000

// Plan draws what is needed on site: the model from the side and from above, maps
// that label every strut and panel, the floor, the lists, and the templates.
func (c *Cuts) Plan(ctx context.Context, o PlanOptions) (*drawing.Drawing, error) {
	rows, unit := c.PanelRows(), c.Types.Unit
	switch {
	case len(rows) == 0:
		return nil, errors.New("the model has no panels to draw a plan of")
	case len(c.EdgeCuts) > MaxPlanStruts:
		return nil, &poly.LimitError{What: "struts in a plan", Asked: int64(len(c.EdgeCuts)), Limit: MaxPlanStruts}
	case len(o.StrutColors) != len(c.Struts) || len(o.PanelColors) != len(c.Panels):
		return nil, errors.New("a plan needs a colour for each kind of strut and of panel")
	}
	site := c.site()
	p := plan.Plan{
		Title: o.Title, Recipe: o.Recipe, Paper: o.Paper,
		Summary: slices.Concat(c.dimensions(o.Solid), DoorNotes(c.mesh, c.workshop.Unopened, func(x float64) string { return c.Types.Unit.Text(c.scale * x) }), c.StrutSummary(), c.PanelSummary(), c.Notices),
		Length:  unit.Text, Tape: unit.tapeText, Inches: unit.Imperial(),
		Mesh: c.mesh, Site: site, FacePanels: c.FaceCuts, CornerStruts: c.cornerCuts, FirstEnds: c.firstEnds, Sills: c.sills(),
		HubLabel:  func(v int32) string { return c.Types.Hubs[c.Types.VertexTypes[v]].Label },
		FloorList: c.floorSheet(site.Feet).planList(nil, nil),
		StrutList: c.StrutSheet().planList(c.StrutSummary(), func(i int) color.NRGBA { return o.StrutColors[i] }),
		StockList: c.StockSheet().planList(nil, nil),
		PanelList: c.PanelSheet().planList(c.PanelSummary(), func(i int) color.NRGBA { return o.PanelColors[rows[i]] }),
		HubList:   c.hubSheet().planList(nil, nil),
	}
	// A space alone is too narrow to part one angle from the next.
	for _, cells := range p.HubList.Rows {
		for k, cell := range cells {
			cells[k] = strings.ReplaceAll(cell, " ", ", ")
		}
	}
	if !o.NoTemplates {
		p.Templates = c.Types.Templates
	}
	for _, hub := range c.Types.Hubs {
		if !hub.Floor {
			p.Hubs = append(p.Hubs, plan.Hub{Label: hub.Label, Count: hub.Count, Arms: hub.arms})
		}
	}
	for i, cut := range c.Struts {
		p.Struts = append(p.Struts, plan.Strut{Label: cut.Label, Color: o.StrutColors[i], EndsDiffer: cut.Ends[0] != cut.Ends[1]})
	}
	for i, cut := range c.Panels {
		outer := c.Types.Panels[cut.Type]
		panel := plan.Panel{Label: cut.Label, Count: cut.Count, Color: o.PanelColors[i], Floor: outer.Floor, Outline: outer.Outline, Marks: outer.marks(c.ups[i], unit.tapeText)}
		for k, side := range cut.Sides {
			panel.Sides = append(panel.Sides, plan.Side{Length: outer.Sides[k], Bevel: sawAngle(side.Bevel), OnFloor: side.OnFloor})
		}
		p.Panels = append(p.Panels, panel)
	}
	ofSticks, err := c.addSticks(ctx, &p)
	if err != nil {
		return nil, err
	}
	d, err := p.Draw(ctx)
	if err != nil {
		return nil, err
	}
	d.Notices = slices.Concat(c.Notices, ofSticks, d.Notices)
	return d, nil
}

func (t Table) planList(summary []string, swatch func(row int) color.NRGBA) plan.List {
	list := plan.List{Summary: summary, Heads: t.Columns, Swatch: swatch}
	for i := range t.Len {
		list.Rows = append(list.Rows, t.Row(i))
	}
	return list
}

// site stands the model as it was before it was opened, so that a door moves nothing on the floor.
func (c *Cuts) site() *plan.Site {
	whole := c.workshop.Unopened
	floor, built := floorFaces(whole), make([]bool, len(whole.Positions))
	for corner, f := range whole.CornerFaces() {
		built[whole.Corners[corner]] = built[whole.Corners[corner]] || !floor[f]
	}
	var feet []r3.Vec
	for v, p := range whole.Positions {
		if built[v] && c.stance.grounded(p) {
			feet = append(feet, p)
		}
	}
	site := plan.NewSite(whole.Positions, feet, c.stance.up, c.stance.ground, c.scale)
	site.Height, site.HasFloor = c.stance.Height*c.scale, c.stance.FloorArea > 0 && site.Feet != nil
	site.Survey(whole, c.mesh)
	return site
}

// dimensions states those of a solid, which may be nil, and those of what is drawn if they differ.
func (c *Cuts) dimensions(solid *poly.Mesh) []string {
	unit, drawn := c.Types.Unit, c.stance.Size.Scaled(c.scale)
	size := drawn
	if solid != nil {
		size = Measure(solid).Scaled(c.scale)
	}
	text := fmt.Sprintf("Diameter: %s. Height: %s.", unit.Text(size.Diameter), unit.Text(size.Height))
	if size.FloorArea > 0 {
		text += " Floor: " + unit.areaText(size.FloorArea) + "."
	}
	lines := []string{text}
	sphere, err := FitSphere(cmp.Or(solid, c.workshop.Unopened))
	if err == nil && sphere.Stray == 0 && size.FloorArea > 0 {
		lines = append(lines, "Radius of the sphere: "+unit.Text(c.scale*sphere.Radius)+".")
	}
	across, high := unit.Text(drawn.Diameter), unit.Text(drawn.Height)
	if across == unit.Text(size.Diameter) && high == unit.Text(size.Height) {
		return lines
	}
	return append(lines, fmt.Sprintf("That is the plain solid. As drawn here, the whole is %s across and %s high.", across, high))
}

// floorSheet lists how to mark out a site's feet.
func (c *Cuts) floorSheet(feet []r3.Vec) Table {
	unit := c.Types.Unit
	distance := func(i, k int) float64 { return poly.Length(r3.Sub(feet[i], feet[k%len(feet)])) }
	// What is only rounding is written as 0.
	exact := func(x float64) float64 {
		if math.Abs(x) <= c.stance.slack*c.scale {
			return 0
		}
		return x
	}
	return tableOf(len(feet), slices.Concat(
		[]column{{head: "Hub", cell: func(i int, r *row) { r.count(i + 1) }}},
		unit.lengthColumns("", "From centre", func(i int) float64 { return poly.Length(feet[i]) }),
		unit.lengthColumns("", "To next", func(i int) float64 { return distance(i, i+1) }),
		unit.lengthColumns("", "From hub 1", func(i int) float64 { return distance(i, 0) }),
		unit.lengthColumns("", "Right", func(i int) float64 { return exact(feet[i].X) }),
		unit.lengthColumns("", "Up the page", func(i int) float64 { return exact(feet[i].Y) }),
	), false)
}

// hubSheet lists the hubs, without the vertices inside a floor.
func (c *Cuts) hubSheet() Table {
	hubs := slices.DeleteFunc(slices.Clone(c.Types.Hubs), func(h Hub) bool { return h.Floor })
	tenths := func(x float64) string { return rounded(sawAngle(x), 1) }
	return tableOf(len(hubs), []column{
		textColumn("", "Hub", func(i int) string { return hubs[i].Label }),
		{head: "Count", cell: func(i int, r *row) { r.count(hubs[i].Count) }},
		textColumn("", "Struts", func(i int) string { return hubs[i].letters() }),
		{head: "Turn to the next, °", cell: func(i int, r *row) { r.numbers(hubs[i].turns(), tenths) }},
		{head: "Dip, °", cell: func(i int, r *row) { r.numbers(hubs[i].EndAngles, tenths) }},
		{head: "Gap", cell: func(i int, r *row) { r.yesOrNo(hubs[i].Rim) }},
	}, false)
}
