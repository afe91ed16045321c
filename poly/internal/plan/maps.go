package plan

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/drawing"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/vec3"
)

// spreadFlat is the azimuthal equidistant projection about a centre on the axis. With
// way 1 the crown is in the middle, and with −1 the bottom. Both are seen from outside.
func spreadFlat(center, way float64) projection {
	return func(p r3.Vec) r3.Vec {
		out := math.Hypot(p.X, p.Y)
		angle := math.Atan2(out, way*(p.Z-center))
		stretch := angle / max(out, roundoff.Tiny) // on the axis x and y are 0, and stay so
		return r3.Vec{X: stretch * p.X, Y: way * stretch * p.Y, Z: math.Hypot(out, p.Z-center)}
	}
}

// maxSpread is how far from the crown one map reaches, in radians. Beyond it the rim is stretched over three times.
const maxSpread = 130 * math.Pi / 180

// drawMaps spreads the model flat, in one piece or as its upper and lower halves.
func (p *planner) drawMaps(ctx context.Context) error {
	if p.Mesh.Pieces != nil {
		p.notices = append(p.notices, "A model of several pieces does not spread flat, so the plan has no maps. The table of pieces lists them.")
		return nil
	}
	all := p.panelsWhere(func(_, _ r3.Vec) bool { return true })
	height, reach := p.Height, 0.0
	for _, foot := range p.Feet {
		reach = max(reach, math.Hypot(foot.X, foot.Y))
	}
	if height == 0 {
		return p.drawMap(ctx, "", fromAbove, all, false)
	}
	// The centre is that of the sphere through the crown and the feet.
	center := height - (reach*reach+height*height)/(2*height)
	if p.HasFloor && math.Atan2(reach, -center) <= maxSpread {
		return p.drawMap(ctx, ", spread flat", spreadFlat(center, 1), all, true)
	}
	center = height / 2
	isUpper := func(middle, _ r3.Vec) bool { return middle.Z >= center*(1-rounding) }
	return cmp.Or(
		p.drawMap(ctx, " of the upper half, spread flat", spreadFlat(center, 1), p.panelsWhere(isUpper), false),
		p.drawMap(ctx, " of the lower half, from below", spreadFlat(center, -1), p.panelsWhere(func(middle, n r3.Vec) bool { return !isUpper(middle, n) }), false))
}

// maxEnlargement is how many pages across a map may grow, to make room for its labels.
const maxEnlargement = 8

// flatMap is some faces spread flat, with one kind of part labelled.
type flatMap struct {
	name     string
	project  projection
	faces    []int
	withFeet bool
	show     shown
}

// drawMap draws a page of struts and one of panels.
func (p *planner) drawMap(ctx context.Context, title string, project projection, faces []int, withFeet bool) error {
	if faces == nil {
		return nil
	}
	if hidden := p.facingAway(project, faces); hidden > 0 {
		p.notices = append(p.notices, fmt.Sprintf("The model does not spread flat: %s panels face inward, so parts of the maps cover others.", poly.Grouped(hidden)))
	}
	return cmp.Or(
		p.drawMapPage(ctx, flatMap{"Struts" + title, project, faces, withFeet, shown{struts: true}}),
		p.drawMapPage(ctx, flatMap{"Panels and hubs" + title, project, faces, withFeet, shown{panels: true}}))
}

// drawMapPage draws a map on a page. If even the smallest labels lack room there, it adds an enlargement.
func (p *planner) drawMapPage(ctx context.Context, m flatMap) error {
	b := p.book
	b.newPage()
	b.heading(m.name)
	b.say("Seen from outside, and not to scale. Any numbers round the rim are the floor's hubs.")
	if m.show.struts {
		b.say("Where a strut's ends differ, a dot marks end 1.")
	}
	size := r2.Vec{X: b.room.X, Y: b.room.Y - b.y - 2*rowHeight}
	figure, unlabelled := p.mapFigure(m, size, maxLabelSize)
	if unlabelled > 0 {
		figure, unlabelled = p.mapFigure(m, size, drawing.MinTextSize)
	}
	if unlabelled > 0 {
		b.say("The labels need more room. The map is enlarged on pages to join, after the lists.")
		// So many labels that most touch would only hide the colours.
		if 10*unlabelled > len(m.faces) {
			figure, _ = p.mapFigure(m, size, 0)
		}
	}
	b.page.Place(figure, r2.Vec{Y: b.y}, 0)
	if unlabelled == 0 {
		return nil
	}
	for times := 2; unlabelled > 0 && times <= maxEnlargement; times++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		side := float64(times) * (min(b.room.X, b.room.Y) - 10) // less the strip that tiles share
		figure, unlabelled = p.mapFigure(m, r2.Vec{X: side, Y: side}, 1.2*drawing.MinTextSize)
	}
	b.pages = append(b.pages, figure)
	if unlabelled > 0 {
		p.notices = append(p.notices, fmt.Sprintf("%s: %s labels find no room, even on the enlarged map.", m.name, poly.Grouped(unlabelled)))
	}
	return nil
}

// mapFigure draws a map with labels no larger than a size, or with 0 without any.
func (p *planner) mapFigure(m flatMap, size r2.Vec, labelSize float64) (figure *drawing.Page, unlabelled int) {
	figure = &drawing.Page{Name: m.name, Size: size}
	v := p.newPicture(figure, r2.Box{Max: size}, m.project, m.faces)
	v.labels.size = min(v.labels.size, max(labelSize, drawing.MinTextSize))
	v.paint(m.show)
	if labelSize > 0 {
		unlabelled = v.label(m.show)
	}
	if m.withFeet {
		v.drawSills(m.show)
		v.numberFeet()
	}
	return figure, unlabelled
}

// drawSills draws the struts across the doors, and labels them or their hubs.
func (v *picture) drawSills(show shown) {
	for _, sill := range v.Sills {
		from, to := v.at(v.place(v.Mesh.Positions[sill.A])), v.at(v.place(v.Mesh.Positions[sill.B]))
		strut, pen := v.Struts[sill.Strut], drawing.Pen{Color: ink, Width: 0.25}
		if show.struts {
			pen = drawing.Pen{Color: strut.Color, Width: 0.3 * v.labels.size}
		}
		v.page.Add(drawing.Fills, drawing.Path{Points: []r2.Vec{from, to}, Pen: pen})
		if show.struts {
			v.labels.put(strut.Label, r2.Scale(0.5, r2.Add(from, to)), strut.Color)
			continue
		}
		// A hub that has its label already has no room for a second.
		v.labels.put(v.HubLabel(sill.A), from, grey)
		v.labels.put(v.HubLabel(sill.B), to, grey)
	}
}

func (p *planner) facingAway(project projection, faces []int) (count int) {
	for _, f := range faces {
		var points []r3.Vec
		for _, v := range p.Mesh.Face(f) {
			points = append(points, project(p.place(p.Mesh.Positions[v])))
		}
		if vec3.AreaVector(points).Z <= 0 {
			count++
		}
	}
	return count
}
