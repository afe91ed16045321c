package view

import (
	"image"
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// Placement enlarges and moves a picture within its image, as one would a print:
// the perspective stays. The zero Placement leaves it as the camera has it.
type Placement struct {
	Zoom float64
	// Shift is right and down, in shares of the image's shorter side.
	Shift r2.Vec
}

const (
	// marginShare is a share of an image's shorter side.
	marginShare = 0.05
	// A round key takes keyShare of the mean side, or more if its text would be under legibleText pixels, where there is room.
	keyShare    = 0.3
	legibleText = 12
)

// Layout makes a model fill its page up to an even margin, with its keys beside or below it.
// One layout can hold all the frames of a film, which then stays steady.
type Layout struct {
	size          image.Point
	crop, closeUp bool
	// model holds what the figures draw before they are placed, in pixels.
	model extent
	// keys holds the size of each key, in widths of a round one.
	keys [keyCount]r2.Vec
	// reach is the length of the star's longest vector.
	reach float64
}

// NewLayout returns an empty layout for figures like f. With crop, the page
// shrinks in one direction until the margin is the same on all four sides.
func NewLayout(f Figure, crop bool) *Layout {
	seen := f.Picture.solidExtent(f.lens())
	closeUp := f.Picture.Camera.Radius != 0 && (min(seen.Min.X, seen.Min.Y) < 0 || seen.Max.X > float64(f.Size.X) || seen.Max.Y > float64(f.Size.Y))
	return &Layout{size: f.Size, crop: crop && !closeUp, closeUp: closeUp}
}

// IsCloseUp reports whether the camera shows only a part of the model. That was
// chosen, so the picture is neither moved nor cropped, and the keys lie over it.
func (l *Layout) IsCloseUp() bool { return l.closeUp }

// Include makes room for a figure.
func (l *Layout) Include(f Figure) {
	drawn := f.Picture.drawnExtent(f.lens())
	l.model.add(drawn.Min, r2.Vec{})
	l.model.add(drawn.Max, r2.Vec{})
	for i, size := range f.Keys.sizes() {
		l.keys[i] = r2.Vec{X: max(l.keys[i].X, size.X), Y: max(l.keys[i].Y, size.Y)}
	}
	for _, arrow := range f.Keys.Star {
		l.reach = max(l.reach, poly.Length(arrow.Vector))
	}
}

// Apply returns an included figure with its picture and its keys in their places.
func (l *Layout) Apply(f Figure) Figure {
	page := r2.Vec{X: float64(l.size.X), Y: float64(l.size.Y)}
	margin := marginShare * min(page.X, page.Y)
	a, below := l.arrange(page, margin, false), l.arrange(page, margin, true)
	// Neither a large model nor large keys are worth much without the other.
	if below.zoom*math.Sqrt(below.keys.unit) > 1.05*a.zoom*math.Sqrt(a.keys.unit) && !l.closeUp {
		a = below
	}
	middle := r2.Scale(0.5, page)
	if l.crop {
		f.Size = image.Pt(int(a.size.X+2*margin+0.5), int(a.size.Y+2*margin+0.5))
		f.Size = image.Pt(min(max(f.Size.X, 1), l.size.X), min(max(f.Size.Y, 1), l.size.Y))
	}
	final := r2.Vec{X: float64(f.Size.X), Y: float64(f.Size.Y)}
	corner := r2.Scale(0.5, r2.Sub(final, a.size))
	if l.closeUp {
		corner.X = final.X - margin - a.size.X
	} else {
		side := min(final.X, final.Y)
		target := r2.Add(r2.Add(corner, a.model), r2.Scale(a.zoom, r2.Sub(middle, l.model.Center())))
		f.Picture.Placement = Placement{Zoom: a.zoom * min(page.X, page.Y) / side, Shift: r2.Scale(1/side, r2.Sub(target, r2.Scale(0.5, final)))}
	}
	f.places = a.keys
	f.places.reach, f.places.plated = l.reach, l.closeUp
	for i, box := range f.places.boxes {
		f.places.boxes[i] = box.Add(corner)
	}
	return f
}

// An arrangement is a model and its keys side by side, measured from their top left corner.
type arrangement struct {
	size r2.Vec
	// model is the middle of the model, which is enlarged by zoom.
	model r2.Vec
	zoom  float64
	keys  keyPlaces
}

// arrange puts the keys in a column on the right, or else in a row below, which is the same with x and y exchanged.
func (l *Layout) arrange(page r2.Vec, margin float64, below bool) (a arrangement) {
	const between = 0.1 // keys, in widths of a round one
	turned := func(v r2.Vec) r2.Vec {
		if below {
			return r2.Vec{X: v.Y, Y: v.X}
		}
		return v
	}
	room, model := turned(r2.Sub(page, r2.Vec{X: 2 * margin, Y: 2 * margin})), turned(l.model.Size())
	column := r2.Vec{Y: -between}
	for _, size := range l.keys {
		if size.X > 0 {
			column = r2.Vec{X: max(column.X, turned(size).X), Y: column.Y + between + turned(size).Y}
		}
	}
	var gap float64
	if column.X > 0 {
		gap, a.keys.unit = margin, min(max(keyShare*math.Sqrt(page.X*page.Y), legibleText/keyText), 0.42*room.X/column.X, room.Y/column.Y)
	}
	column = r2.Scale(a.keys.unit, column)
	// A model that is seen as a mere point is not enlarged without end.
	const maxZoom = 1e4
	a.zoom = min((room.X-gap-column.X)/model.X, room.Y/model.Y, maxZoom)
	model = r2.Scale(a.zoom, model)
	size := r2.Vec{X: model.X + gap + column.X, Y: max(model.Y, column.Y)}
	a.size, a.model = turned(size), turned(r2.Vec{X: model.X / 2, Y: size.Y / 2})
	top := (size.Y - column.Y) / 2
	for i, key := range l.keys {
		if key.X > 0 {
			key = r2.Scale(a.keys.unit, turned(key))
			corner := r2.Vec{X: size.X - (column.X+key.X)/2, Y: top}
			a.keys.boxes[i] = r2.Box{Min: turned(corner), Max: turned(r2.Add(corner, key))}
			top += key.Y + between*a.keys.unit
		}
	}
	return a
}

// An extent is a box that grows to hold what is added. The zero extent holds nothing.
type extent struct {
	r2.Box
	begun bool
}

// add takes in all that is within some way of a point, across and down.
func (e *extent) add(at, within r2.Vec) {
	low, high := r2.Sub(at, within), r2.Add(at, within)
	if !e.begun {
		e.Min, e.Max, e.begun = low, high, true
	}
	e.Min = r2.Vec{X: min(e.Min.X, low.X), Y: min(e.Min.Y, low.Y)}
	e.Max = r2.Vec{X: max(e.Max.X, high.X), Y: max(e.Max.Y, high.Y)}
}

func pixel(projected r3.Vec) r2.Vec { return r2.Vec{X: projected.X, Y: projected.Y} }

// solidExtent returns the pixels of the mesh, with its balls or the width of its lines.
func (p Picture) solidExtent(l Lens) (e extent) {
	widths := p.Widths(l)
	for _, position := range p.Shape.Mesh.Positions {
		at, radius := l.Project(position), widths.Wire/2
		if p.Style == Struts {
			radius = widths.Ball * l.magnify(at.Z)
		}
		e.add(pixel(at), r2.Vec{X: radius, Y: radius})
	}
	return e
}

// drawnExtent also has the layers, the labels and as much of the shadow as can be noticed.
func (p Picture) drawnExtent(l Lens) extent {
	e := p.solidExtent(l)
	if p.Inside != nil {
		inside := p.Inside.drawnExtent(l)
		e.add(inside.Min, r2.Vec{})
		e.add(inside.Max, r2.Vec{})
	}
	for _, layer := range p.Layers {
		for _, stroke := range layer.Strokes {
			e.add(pixel(l.Project(stroke.A)), r2.Vec{})
			e.add(pixel(l.Project(stroke.B)), r2.Vec{})
		}
	}
	size := p.labelSize(l)
	for at, text := range p.LabelsInSight(l) {
		e.add(pixel(at), labelReach(text, size))
	}
	p.addShadow(&e, l)
	return e
}

func (p Picture) addShadow(e *extent, l Lens) {
	const noticed = 0.05
	strength := p.shadowStrength(l)
	if strength == 0 {
		return
	}
	ground := p.Shape.ground()
	along := func(cell int) float64 { return groundReach * (2*(float64(cell)+0.5)/gridCells - 1) }
	for i, cover := range ground.shadow.Values {
		if strength*float64(cover) > noticed {
			local := r3.Vec{X: along(i % gridCells), Y: along(i / gridCells), Z: ground.level}
			e.add(pixel(l.Project(r3.Add(p.Shape.Center, r3.Scale(p.Shape.Radius, local)))), r2.Vec{})
		}
	}
}
