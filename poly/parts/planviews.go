package parts

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/drawing"
	"zonoscope/poly/internal/vec3"
)

// site places a model on the ground: x to the right, y away, z up from the floor, in real lengths.
type site struct {
	origin, right, away, up r3.Vec
	stretch                 float64
	// feet holds the hubs on the floor, counter-clockwise from above. The origin is their middle.
	feet []r3.Vec
}

func newSite(c *Cuts) *site {
	whole, up := c.workshop.Unopened, c.stance.up
	s := &site{up: up, stretch: c.scale}
	if s.right = poly.Unit(r3.Sub(r3.Vec{X: 1}, r3.Scale(up.X, up))); math.Abs(up.X) > 0.9 {
		s.right, _ = vec3.Basis(up)
	}
	s.away = r3.Cross(up, s.right)
	floor, built := floorFaces(whole), make([]bool, len(whole.Positions))
	for corner, f := range whole.CornerFaces() {
		built[whole.Corners[corner]] = built[whole.Corners[corner]] || !floor[f]
	}
	for v, p := range whole.Positions {
		if built[v] && c.stance.grounded(p) {
			s.feet = append(s.feet, p)
		}
	}
	if len(s.feet) >= 3 {
		s.origin = vec3.Mean(s.feet)
	} else {
		s.feet, s.origin = nil, vec3.Mean(whole.Positions)
	}
	s.origin = r3.Add(s.origin, r3.Scale(c.stance.ground-r3.Dot(s.origin, up), up))
	for i, p := range s.feet {
		s.feet[i] = s.place(p)
	}
	bearing := func(p r3.Vec) float64 { return math.Mod(math.Atan2(p.Y, p.X)+2*math.Pi+1e-6, 2*math.Pi) }
	slices.SortFunc(s.feet, func(p, q r3.Vec) int { return cmp.Compare(bearing(p), bearing(q)) })
	return s
}

func (s *site) place(p r3.Vec) r3.Vec {
	p = r3.Scale(s.stretch, r3.Sub(p, s.origin))
	return r3.Vec{X: r3.Dot(p, s.right), Y: r3.Dot(p, s.away), Z: r3.Dot(p, s.up)}
}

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
)

// newPicture fits faces, and the floor too if they stand on it, into a box.
func (p *planner) newPicture(page *drawing.Page, box r2.Box, project projection, faces []int) *picture {
	v := &picture{planner: p, page: page, project: project, faces: slices.Clone(faces)}
	xs, ys := Range{math.Inf(1), math.Inf(-1)}, Range{math.Inf(1), math.Inf(-1)}
	depths := make([]float64, p.mesh.NumFaces())
	for _, f := range faces {
		depths[f] = project(p.place(p.mesh.Center(f))).Z
		for _, vertex := range p.mesh.Face(f) {
			at := project(p.place(p.mesh.Positions[vertex]))
			xs.add(at.X)
			ys.add(at.Y)
		}
	}
	slices.SortStableFunc(v.faces, func(f, g int) int { return cmp.Compare(depths[f], depths[g]) })
	v.fit(box, xs, ys)
	return v
}

func (v *picture) fit(box r2.Box, xs, ys Range) {
	size := r2.Vec{X: xs.Max - xs.Min, Y: ys.Max - ys.Min}
	v.zoom = min((box.Size().X-2*viewMargin)/size.X, (box.Size().Y-2*viewMargin)/size.Y)
	size = r2.Scale(v.zoom, size)
	v.bounds.Min = r2.Vec{X: box.Center().X - size.X/2, Y: box.Min.Y + viewMargin}
	v.bounds.Max = r2.Add(v.bounds.Min, size)
	v.shift = r2.Vec{X: v.bounds.Min.X - v.zoom*xs.Min, Y: v.bounds.Min.Y + v.zoom*ys.Max}
	// Lettering is a sixth of a typical strut, as far as it stays readable and modest.
	typical := math.Sqrt(size.X * size.Y / float64(max(1, len(v.faces))))
	v.labels = &labeller{page: v.page, size: min(max(typical/6, drawing.MinTextSize), maxLabelSize), taken: map[[2]int][]r2.Box{}}
}

// at returns where a point of the site is on the page.
func (v *picture) at(p r3.Vec) r2.Vec {
	p = v.project(p)
	return r2.Vec{X: v.shift.X + v.zoom*p.X, Y: v.shift.Y - v.zoom*p.Y}
}

func (v *picture) outline(f int) (points []r2.Vec) {
	for _, vertex := range v.mesh.Face(f) {
		points = append(points, v.at(v.place(v.mesh.Positions[vertex])))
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
			fill = v.PanelColors[v.FaceCuts[f]]
		}
		if show.panels && show.struts {
			fill = paler(fill)
		}
		v.page.Add(drawing.Fills, drawing.Path{Points: points, Closed: true, Fill: fill})
		for k, from := range points {
			pen := drawing.Pen{Color: ink, Width: 0.25}
			if show.struts {
				pen = drawing.Pen{Color: v.StrutColors[v.cornerCuts[int(v.mesh.Offsets[f])+k]], Width: 0.3 * v.labels.size}
			}
			v.page.Add(drawing.Fills, drawing.Path{Points: []r2.Vec{from, points[(k+1)%len(points)]}, Pen: pen})
		}
	}
}

// label returns how many labels found no room. The nearest come first. In a true view, a face that is seen nearly edge on gets none.
func (v *picture) label(show shown) (unlabelled int) {
	trueView, done := show.panels && show.struts, map[[2]int32]bool{}
	for _, f := range slices.Backward(v.faces) {
		points, face := v.outline(f), v.mesh.Face(f)
		middle, inradius := middleOf(points)
		if trueView && inradius < 1.3*v.labels.size {
			continue
		}
		if show.panels && !v.labels.put(v.Panels[v.FaceCuts[f]].Label, middle, color.NRGBA{}) {
			unlabelled++
		}
		for k, a := range face {
			next := (k + 1) % len(face)
			edge := [2]int32{min(a, face[next]), max(a, face[next])}
			if show.struts && !done[edge] && !v.labelStrut(int(v.mesh.Offsets[f])+k, points[k], points[next], !trueView) {
				unlabelled++
			}
			done[edge] = true
		}
	}
	if !show.struts {
		v.labelHubs()
	}
	return unlabelled
}

// labelStrut reports whether a side's label found room. With marksEnd, a dot tells end 1 from an end that differs.
func (v *picture) labelStrut(side int, from, to r2.Vec, marksEnd bool) bool {
	cut := v.Struts[v.cornerCuts[side]]
	if v.firstEnds[side] != v.mesh.Corners[side] {
		from, to = to, from
	}
	along := func(share float64) r2.Vec { return r2.Add(from, r2.Scale(share, r2.Sub(to, from))) }
	if marksEnd && cut.Ends[0] != cut.Ends[1] {
		// A line of no length, with its round ends, is a dot.
		v.page.Add(drawing.Fills, drawing.Path{Points: []r2.Vec{along(0.18), along(0.1801)}, Pen: drawing.Pen{Color: ink, Width: 0.4 * v.labels.size}})
	}
	return slices.ContainsFunc([]float64{0.5, 0.64, 0.36, 0.78}, func(share float64) bool {
		return v.labels.put(cut.Label, along(share), v.StrutColors[v.cornerCuts[side]])
	})
}

// labelHubs labels those that have room.
func (v *picture) labelHubs() {
	for _, f := range v.faces {
		for k, at := range v.outline(f) {
			v.labels.put(v.Types.Hubs[v.Types.VertexTypes[v.mesh.Face(f)[k]]].Label, at, grey)
		}
	}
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
	for i, foot := range v.feet {
		at := v.at(foot)
		out := r2.Unit(r2.Sub(at, v.at(r3.Vec{Z: v.stretch * v.stance.Height})))
		if !math.IsNaN(out.X) {
			v.labels.put(fmt.Sprint(i+1), r2.Add(at, r2.Scale(1.9*v.labels.size, out)), color.NRGBA{})
		}
	}
}

// panelsWhere lists the faces that are built, and for whose middle and normal on the site keep holds.
func (p *planner) panelsWhere(keep func(middle, normal r3.Vec) bool) (faces []int) {
	for f, t := range p.Types.FaceTypes {
		n := p.mesh.Normal(f)
		normal := r3.Vec{X: r3.Dot(n, p.right), Y: r3.Dot(n, p.away), Z: r3.Dot(n, p.up)}
		if !p.Types.Panels[t].Floor && keep(p.place(p.mesh.Center(f)), normal) {
			faces = append(faces, f)
		}
	}
	return faces
}

func (p *planner) drawFromSide() {
	faces := p.panelsWhere(func(_, normal r3.Vec) bool { return normal.Y < -1e-9 })
	if faces == nil {
		return
	}
	p.book.heading("From the side")
	box := p.book.rest()
	v := p.newPicture(p.book.page, box, fromSide, faces)
	v.drawTrue()
	b, height := v.bounds, p.stance.Height*p.scale
	ground, top := v.at(r3.Vec{}).Y, v.at(r3.Vec{Z: height}).Y
	v.dimension(r2.Vec{X: b.Min.X, Y: b.Max.Y + 8.5}, r2.Vec{X: b.Max.X, Y: b.Max.Y + 8.5}, p.Types.Unit.Text(b.Size().X/v.zoom)+" across, in this view")
	if top > box.Min.Y && ground < box.Max.Y { // which it is unless the crown or the floor is opened away
		v.dimension(r2.Vec{X: b.Min.X - 5, Y: ground}, r2.Vec{X: b.Min.X - 5, Y: top}, p.Types.Unit.Text(height))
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
	v.page.Write(drawing.Lettering, drawing.Text{Text: length, At: at, Align: drawing.Center, Size: bodySize, Turn: degrees(math.Atan2(along.Y, along.X))})
}

func (p *planner) drawFromAbove() {
	faces := p.panelsWhere(func(_, normal r3.Vec) bool { return normal.Z > 1e-9 })
	if faces == nil {
		return
	}
	p.book.newPage()
	p.book.heading("From above")
	p.book.say("The side is seen from the foot of this page. The maps that follow also have the parts that are hidden or too steep to label here.")
	box := p.book.rest()
	p.newPicture(p.book.page, box, fromAbove, faces).drawTrue()
}

// labeller writes labels where they cover no other.
type labeller struct {
	page *drawing.Page
	size float64
	// taken holds the labels' boxes, by each cell of a grid that they reach into.
	taken map[[2]int][]r2.Box
}

// put reports whether there was room. With a colour, the label stands on a white tag with that border.
func (l *labeller) put(label string, at r2.Vec, border color.NRGBA) bool {
	const cell = 10
	text := drawing.Text{Text: label, At: at, Align: drawing.Center, Size: l.size}
	half := r2.Vec{X: text.Width()/2 + 0.15*l.size, Y: 0.55 * l.size}
	box := r2.Box{Min: r2.Sub(at, half), Max: r2.Add(at, half)}
	var cells [][2]int
	for x := int(box.Min.X / cell); x <= int(box.Max.X/cell); x++ {
		for y := int(box.Min.Y / cell); y <= int(box.Max.Y/cell); y++ {
			cells = append(cells, [2]int{x, y})
		}
	}
	for _, c := range cells {
		for _, other := range l.taken[c] {
			if box.Min.X < other.Max.X && other.Min.X < box.Max.X && box.Min.Y < other.Max.Y && other.Min.Y < box.Max.Y {
				return false
			}
		}
	}
	for _, c := range cells {
		l.taken[c] = append(l.taken[c], box)
	}
	if border.A > 0 {
		l.page.Add(drawing.Lettering, drawing.Path{Points: box.Vertices(), Closed: true, Fill: white, Pen: drawing.Pen{Color: border, Width: 0.2}})
	}
	l.page.Write(drawing.Lettering, text)
	return true
}
