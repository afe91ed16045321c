package view

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/flat"
)

// Keys are the small diagrams that explain a figure. Those that are empty take no room.
type Keys struct {
	// Star is drawn as arrows, and Arrangement as the great circles square to its vectors. Both turn with the camera.
	Star, Arrangement []KeyVector
	Legend            []LegendEntry
	Heat              *HeatKey
}

// KeyVector is a vector in the model's space. Where some are Lit, the others are grey.
type KeyVector struct {
	Vector r3.Vec
	Color  color.NRGBA
	Lit    bool
}

// LegendEntry is a line of a legend. Its Note is set to the right, and a Color with alpha 0 has no swatch.
type LegendEntry struct {
	Color      color.NRGBA
	Text, Note string
}

// HeatKey is a histogram over the colours of a heat map, from the value Low to High.
type HeatKey struct {
	Caption, Low, High string
	Counts             []int
	Colors             []color.NRGBA
}

// The keys, in the order in which they stand.
const (
	starKey = iota
	arrangementKey
	heatKey
	legendKey
	keyCount
)

// Lengths in widths of a round key.
const (
	keyText = 0.07
	keyLine = 1.5 * keyText
)

// legendRows is the most entries in one column.
const legendRows = 13

// keyPlaces says where a Layout has put the keys.
type keyPlaces struct {
	// unit is the width of a round key in pixels, or 0 if there are no keys.
	unit  float64
	boxes [keyCount]r2.Box
	// reach is the length of an arrow that fills its key.
	reach float64
	// plated keys lie over the model, on a ground of their own.
	plated bool
}

func (k Keys) sizes() (sizes [keyCount]r2.Vec) {
	if len(k.Star) > 0 {
		sizes[starKey] = r2.Vec{X: 1, Y: 1 + keyLine}
	}
	if len(k.Arrangement) > 0 {
		sizes[arrangementKey] = r2.Vec{X: 1, Y: 1 + keyLine}
	}
	if k.Heat != nil {
		sizes[heatKey] = r2.Vec{X: 1, Y: 0.4 + 2*keyLine}
	}
	if len(k.Legend) > 0 {
		columns, rows, width := k.legendGrid()
		sizes[legendKey] = r2.Vec{X: float64(columns)*(width+keyLine) - keyLine, Y: float64(rows) * keyLine}
	}
	return sizes
}

// legendGrid leaves some room for an SVG reader whose font is wider.
func (k Keys) legendGrid() (columns, rows int, width float64) {
	for _, entry := range k.Legend {
		text := textWidth(entry.Text, keyText)
		if entry.Note != "" {
			text += keyText + textWidth(entry.Note, keyText)
		}
		width = max(width, keyLine+1.08*text)
	}
	columns = (len(k.Legend) + legendRows - 1) / legendRows
	return columns, (len(k.Legend) + columns - 1) / columns, width
}

// A keyPen draws one key, in widths of a round one from its top left corner.
type keyPen struct {
	keyPlaces
	corner r2.Vec
	camera Camera
	// ink is for lettering, faint for what matters less, and ground lies under a round key.
	ink, faint, ground color.NRGBA
	shapes             []flat.Shape
}

func (f Figure) keyShapes() []flat.Shape {
	if f.places.unit == 0 {
		return nil
	}
	k, plate := &keyPen{keyPlaces: f.places, camera: f.lens().Camera}, f.Picture.Background
	if plate.A == 0 {
		plate = white
	}
	k.ink = InkOn(plate)
	k.faint, k.ground = blend(plate, k.ink, 0.6), blend(plate, k.ink, 0.045)
	// A background of middling lightness leaves no room for a second ink, nor for the zones' colours.
	if contrast(k.ink, plate) < 2*legible {
		k.faint, k.ground = k.ink, InkOn(k.ink)
	}
	draws := [keyCount]func(Keys){starKey: k.star, arrangementKey: k.arrangement, heatKey: k.heat, legendKey: k.legend}
	for i, size := range f.Keys.sizes() {
		if size.X == 0 {
			continue
		}
		box := k.boxes[i]
		if rim := (r2.Vec{X: 0.05 * k.unit, Y: 0.05 * k.unit}); k.plated {
			k.shapes = append(k.shapes, flat.Rectangle(r2.Box{Min: r2.Sub(box.Min, rim), Max: r2.Add(box.Max, rim)}, plate))
		}
		k.corner = box.Min
		draws[i](f.Keys)
	}
	return k.shapes
}

// draw takes a shape in the key's own measure.
func (k *keyPen) draw(s flat.Shape) {
	for i, p := range s.Points {
		s.Points[i] = r2.Add(k.corner, r2.Scale(k.unit, p))
	}
	s.Width, s.Size = k.unit*s.Width, k.unit*s.Size
	k.shapes = append(k.shapes, s)
}

func (k *keyPen) write(text string, x, y float64, align flat.Align, c color.NRGBA) {
	if text != "" {
		k.draw(flat.Shape{Kind: flat.Text, Text: text, Points: []r2.Vec{{X: x, Y: y}}, Align: align, Fill: c, Size: keyText})
	}
}

var keyMiddle = r2.Vec{X: 0.5, Y: 0.5}

// onDisc takes a point of the unit disc, with y up, to a round key.
func onDisc(p r2.Vec) r2.Vec { return r2.Vec{X: 0.5 + p.X/2, Y: 0.5 - p.Y/2} }

func (k *keyPen) disc(caption string) {
	const rim = 0.004
	k.draw(flat.Dot(keyMiddle, flat.Faded(k.faint, 0.5), 0.5+rim/2))
	k.draw(flat.Dot(keyMiddle, k.ground, 0.5-rim/2))
	k.write(caption, 0.5, 1+0.7*keyLine, flat.Center, k.ink)
}

// pens returns the colour and the width of each of some vectors' lines. Many lines are thinner.
func (k *keyPen) pens(vectors []KeyVector) func(KeyVector) (color.NRGBA, float64) {
	lit := 0
	for _, v := range vectors {
		if v.Lit {
			lit++
		}
	}
	width := func(count int) float64 { return min(0.016, 0.05/math.Sqrt(float64(count))) }
	return func(v KeyVector) (color.NRGBA, float64) {
		switch {
		case v.Lit:
			return v.Color, width(lit)
		case lit > 0:
			return k.faint, 0.5 * width(len(vectors))
		}
		return v.Color, 0.8 * width(len(vectors))
	}
}

func (k *keyPen) star(keys Keys) {
	k.disc("Star")
	arrows, pen := slices.Clone(keys.Star), k.pens(keys.Star)
	for i, a := range arrows {
		arrows[i].Vector = k.camera.ToView(r3.Scale(0.92/k.reach, a.Vector))
	}
	slices.SortStableFunc(arrows, func(a, b KeyVector) int { return cmp.Compare(a.Vector.Z, b.Vector.Z) })
	for _, a := range arrows {
		c, width := pen(a)
		tip := onDisc(pixel(a.Vector))
		span := r2.Sub(tip, keyMiddle)
		length := r2.Norm(span)
		if length < width {
			k.draw(flat.Dot(tip, c, 1.5*width))
			continue
		}
		head := r2.Scale(min((3.2*width+0.015)/length, 1), span)
		neck, side := r2.Sub(tip, head), r2.Scale(0.42, r2.Vec{X: -head.Y, Y: head.X})
		k.draw(flat.Line(keyMiddle, neck, c, width))
		k.draw(flat.Shape{Points: []r2.Vec{tip, r2.Add(neck, side), r2.Sub(neck, side)}, Fill: c})
	}
	k.draw(flat.Dot(keyMiddle, k.ink, 0.011))
}

func (k *keyPen) arrangement(keys Keys) {
	k.disc("Arrangement")
	pen := k.pens(keys.Arrangement)
	for _, lit := range []bool{false, true} {
		for _, zone := range keys.Arrangement {
			if zone.Lit != lit {
				continue
			}
			c, width := pen(zone)
			points := Chart{}.Circle(k.camera.ToView(zone.Vector), 1)
			for i, p := range points {
				points[i] = onDisc(r2.Scale(0.99, p))
			}
			k.draw(flat.Shape{Kind: flat.Path, Points: points, Stroke: c, Width: 0.8 * width})
		}
	}
}

func (k *keyPen) heat(keys Keys) {
	const floor, foot = keyLine + 0.32, keyLine + 0.4
	heat := keys.Heat
	k.write(heat.Caption, 0, keyLine/2, flat.Left, k.ink)
	bar, tallest := 1/float64(len(heat.Counts)), float64(slices.Max(heat.Counts))
	for i, count := range heat.Counts {
		left := float64(i) * bar
		// Each step of the scale runs on under the next, so that no seam shows.
		k.draw(flat.Rectangle(r2.NewBox(left, floor+0.015, 1, foot), heat.Colors[i]))
		if count > 0 {
			k.draw(flat.Rectangle(r2.NewBox(left, floor-max(0.3*float64(count)/tallest, 0.005), left+0.88*bar, floor), heat.Colors[i]))
		}
	}
	k.write(heat.Low, 0, foot+0.6*keyLine, flat.Left, k.ink)
	k.write(heat.High, 1, foot+0.6*keyLine, flat.Right, k.ink)
}

func (k *keyPen) legend(keys Keys) {
	_, rows, width := keys.legendGrid()
	for i, entry := range keys.Legend {
		x, y := float64(i/rows)*(width+keyLine), (float64(i%rows)+0.5)*keyLine
		if entry.Color.A > 0 {
			swatch := flat.Rectangle(r2.NewBox(x, y-keyText/2, x+keyText, y+keyText/2), entry.Color)
			swatch.Stroke, swatch.Width = k.ink, 0.003
			k.draw(swatch)
		}
		k.write(entry.Text, x+keyLine, y, flat.Left, k.ink)
		k.write(entry.Note, x+width, y, flat.Right, k.faint)
	}
}
