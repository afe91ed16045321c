package plan

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/drawing"
	"zonoscope/poly/internal/grid"
)

// projection takes a point of the site to a picture, with y up, and z towards the viewer.
type projection func(r3.Vec) r3.Vec

func fromAbove(p r3.Vec) r3.Vec { return p }
func fromSide(p r3.Vec) r3.Vec  { return r3.Vec{X: p.X, Y: p.Z, Z: -p.Y} }

// picture is some faces of the model, fitted into a box of a page.
type picture struct {
	*planner
	page *drawing.Page
	// faces runs from the farthest to the nearest.
	faces   []int
	project projection
	// zoom and shift take the projection to the page, where the picture covers bounds.
	zoom   float64
	shift  r2.Vec
	bounds r2.Box
	labels *labeller
}

const (
	// viewMargin is the room round a picture for dimensions and the feet's numbers, in mm.
	viewMargin   = 10
	maxLabelSize = 4
	// rounding is the most that arithmetic leaves of 0, in a unit vector or on a page.
	rounding = 1e-9
)

// newPicture fits faces, and the floor too if they stand on it, into a box.
func (p *planner) newPicture(page *drawing.Page, box r2.Box, project projection, faces []int) *picture {
	v := &picture{planner: p, page: page, project: project, faces: slices.Clone(faces)}
	var seen []r2.Vec
	depths := make([]float64, p.Mesh.NumFaces())
	for _, f := range faces {
		depths[f] = project(p.place(p.Mesh.Center(f))).Z
		for _, vertex := range p.Mesh.Face(f) {
			at := project(p.place(p.Mesh.Positions[vertex]))
			seen = append(seen, r2.Vec{X: at.X, Y: at.Y})
		}
	}
	slices.SortStableFunc(v.faces, func(f, g int) int { return cmp.Compare(depths[f], depths[g]) })
	v.fit(box, boundsOf(seen))
	return v
}

func boundsOf(points []r2.Vec) r2.Box {
	b := r2.Box{Min: points[0], Max: points[0]}
	for _, p := range points {
		b = r2.NewBox(min(b.Min.X, p.X), min(b.Min.Y, p.Y), max(b.Max.X, p.X), max(b.Max.Y, p.Y))
	}
	return b
}

// fit makes what the projection shows within some bounds fill a box.
func (v *picture) fit(box, seen r2.Box) {
	size := seen.Size()
	v.zoom = min((box.Size().X-2*viewMargin)/size.X, (box.Size().Y-2*viewMargin)/size.Y)
	size = r2.Scale(v.zoom, size)
	v.bounds.Min = r2.Vec{X: box.Center().X - size.X/2, Y: box.Min.Y + viewMargin}
	v.bounds.Max = r2.Add(v.bounds.Min, size)
	v.shift = r2.Vec{X: v.bounds.Min.X - v.zoom*seen.Min.X, Y: v.bounds.Min.Y + v.zoom*seen.Max.Y}
	// Lettering is a sixth of a typical strut, as far as it stays readable and modest.
	typical := math.Sqrt(size.X * size.Y / float64(max(1, len(v.faces))))
	v.labels = &labeller{page: v.page, size: min(max(typical/6, drawing.MinTextSize), maxLabelSize), near: grid.New(10*maxLabelSize, len(v.faces))}
}

// at returns where a point of the site is on the page.
func (v *picture) at(p r3.Vec) r2.Vec {
	p = v.project(p)
	return r2.Vec{X: v.shift.X + v.zoom*p.X, Y: v.shift.Y - v.zoom*p.Y}
}

func (v *picture) outline(f int) (points []r2.Vec) {
	for _, vertex := range v.Mesh.Face(f) {
		points = append(points, v.at(v.place(v.Mesh.Positions[vertex])))
	}
	return points
}

// shown says which kinds of part a picture colours and labels.
type shown struct{ struts, panels bool }

// drawTrue draws a true view, with both kinds of part.
func (v *picture) drawTrue() {
	v.paint(shown{struts: true, panels: true})
	v.label(shown{struts: true, panels: true})
}

func (v *picture) paint(show shown) {
	for _, f := range v.faces {
		points, fill := v.outline(f), color.NRGBA{244, 244, 244, 255}
		if show.panels {
			fill = v.Panels[v.FacePanels[f]].Color
		}
		if show.panels && show.struts {
			fill = paler(fill)
		}
		v.page.Add(drawing.Fills, drawing.Path{Points: points, Closed: true, Fill: fill})
		for k, from := range points {
			pen := drawing.Pen{Color: ink, Width: 0.25}
			if show.struts {
				pen = drawing.Pen{Color: v.Struts[v.CornerStruts[int(v.Mesh.Offsets[f])+k]].Color, Width: 0.3 * v.labels.size}
			}
			v.page.Add(drawing.Fills, drawing.Path{Points: []r2.Vec{from, points[(k+1)%len(points)]}, Pen: pen})
		}
	}
}

// label returns how many labels found no room. The nearest come first. In a true view, a face that is seen nearly edge on gets none.
func (v *picture) label(show shown) (unlabelled int) {
	trueView, done := show.panels && show.struts, map[[2]int32]bool{}
	for _, f := range slices.Backward(v.faces) {
		points, face := v.outline(f), v.Mesh.Face(f)
		middle, inradius := middleOf(points)
		if trueView && inradius < 1.3*v.labels.size {
			continue
		}
		if show.panels && !v.labels.put(v.Panels[v.FacePanels[f]].Label, middle, color.NRGBA{}) {
			unlabelled++
		}
		for k, a := range face {
			next := (k + 1) % len(face)
			edge := [2]int32{min(a, face[next]), max(a, face[next])}
			if show.struts && !done[edge] && !v.labelStrut(int(v.Mesh.Offsets[f])+k, points[k], points[next], !trueView) {
				unlabelled++
			}
			done[edge] = true
		}
	}
	if !show.struts {
		unlabelled += v.labelHubs()
	}
	return unlabelled
}

// labelStrut reports whether a side's label found room. With marksEnd, a dot tells end 1 from an end that differs.
func (v *picture) labelStrut(side int, from, to r2.Vec, marksEnd bool) bool {
	strut := v.Struts[v.CornerStruts[side]]
	if v.FirstEnds[side] != v.Mesh.Corners[side] {
		from, to = to, from
	}
	along := func(share float64) r2.Vec { return r2.Add(from, r2.Scale(share, r2.Sub(to, from))) }
	if marksEnd && strut.EndsDiffer {
		// A line of no length, with its round ends, is a dot.
		v.page.Add(drawing.Fills, drawing.Path{Points: []r2.Vec{along(0.18), along(0.1801)}, Pen: drawing.Pen{Color: ink, Width: 0.4 * v.labels.size}})
	}
	return slices.ContainsFunc([]float64{0.5, 0.64, 0.36, 0.78}, func(share float64) bool {
		return v.labels.put(strut.Label, along(share), strut.Color)
	})
}

// labelHubs returns how many found no room.
func (v *picture) labelHubs() (unlabelled int) {
	done := map[int32]bool{}
	for _, f := range v.faces {
		for k, at := range v.outline(f) {
			hub := v.Mesh.Face(f)[k]
			if !done[hub] && !v.labels.put(v.HubLabel(hub), at, grey) {
				unlabelled++
			}
			done[hub] = true
		}
	}
	return unlabelled
}

func paler(c color.NRGBA) color.NRGBA {
	return color.NRGBA{128 + c.R/2, 128 + c.G/2, 128 + c.B/2, 255}
}

// middleOf returns the mean of a polygon's corners, and about the radius of a circle that fits in it.
func middleOf(points []r2.Vec) (middle r2.Vec, inradius float64) {
	var twiceArea, perimeter float64
	for k, p := range points {
		q := points[(k+1)%len(points)]
		middle = r2.Add(middle, r2.Scale(1/float64(len(points)), p))
		twiceArea += r2.Cross(p, q)
		perimeter += r2.Norm(r2.Sub(q, p))
	}
	return middle, math.Abs(twiceArea) / perimeter
}

// numberFeet writes each foot's number outside it, by which the pictures are matched to the floor.
func (v *picture) numberFeet() {
	for i, foot := range v.Feet {
		at := v.at(foot)
		out := r2.Unit(r2.Sub(at, v.at(r3.Vec{Z: v.Height})))
		if !math.IsNaN(out.X) {
			v.labels.put(fmt.Sprint(i+1), r2.Add(at, r2.Scale(1.9*v.labels.size, out)), color.NRGBA{})
		}
	}
}

// panelsWhere lists the faces that are built, and for whose middle and normal on the site keep holds.
func (p *planner) panelsWhere(keep func(middle, normal r3.Vec) bool) (faces []int) {
	for f, panel := range p.FacePanels {
		if !p.Panels[panel].Floor && keep(p.place(p.Mesh.Center(f)), p.turn(p.Mesh.Normal(f))) {
			faces = append(faces, f)
		}
	}
	return faces
}

func (p *planner) drawFromSide() {
	faces := p.panelsWhere(func(_, normal r3.Vec) bool { return normal.Y < -rounding })
	if faces == nil {
		return
	}
	p.book.heading("From the side")
	box := p.book.rest()
	v := p.newPicture(p.book.page, box, fromSide, faces)
	v.drawTrue()
	b, height := v.bounds, p.Height
	ground, top := v.at(r3.Vec{}).Y, v.at(r3.Vec{Z: height}).Y
	v.dimension(r2.Vec{X: b.Min.X, Y: b.Max.Y + 8.5}, r2.Vec{X: b.Max.X, Y: b.Max.Y + 8.5}, p.Length(b.Size().X/v.zoom)+" across, in this view")
	if top > box.Min.Y && ground < box.Max.Y { // which it is unless the crown or the floor is opened away
		v.dimension(r2.Vec{X: b.Min.X - 5, Y: ground}, r2.Vec{X: b.Min.X - 5, Y: top}, p.Length(height))
	}
}

// dimension draws a line with ticks, and its length to its left.
func (v *picture) dimension(from, to r2.Vec, length string) {
	along := r2.Unit(r2.Sub(to, from))
	left := r2.Vec{X: along.Y, Y: -along.X}
	v.page.Line(drawing.Guides, from, to)
	for _, end := range []r2.Vec{from, to} {
		v.page.Line(drawing.Guides, r2.Add(end, left), r2.Sub(end, left))
	}
	at := r2.Add(r2.Scale(0.5, r2.Add(from, to)), r2.Scale(2.2, left))
	v.page.Write(drawing.Lettering, drawing.Text{Text: length, At: at, Align: drawing.Center, Size: bodySize, Turn: math.Atan2(along.Y, along.X) * 180 / math.Pi})
}

func (p *planner) drawFromAbove() {
	faces := p.panelsWhere(func(_, normal r3.Vec) bool { return normal.Z > rounding })
	if faces == nil {
		return
	}
	p.book.newPage()
	p.book.heading("From above")
	p.book.say("The side is seen from the foot of this page. The maps that follow also have the parts that are hidden or too steep to label here.")
	box := p.book.rest()
	p.newPicture(p.book.page, box, fromAbove, faces).drawTrue()
}
