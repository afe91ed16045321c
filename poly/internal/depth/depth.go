// Package depth finds the order in which to paint overlapping bodies as flat shapes.
//
// A point is a pixel's x and y, with the z of view space, in which nearer is greater.
package depth

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/vec3"
)

// A Body is a face, a strut or a ball, in the order of painting.
type Body struct {
	Index int     // of the face or the stroke
	Depth float64 // of its middle; nearer is greater
	Front bool    // whether a face looks at the viewer
	// Shade is the mean shading over what is seen of it.
	Shade float32
	// Holes are where it is hidden by bodies that are painted before it. No order is
	// right for bodies that overlap in a ring, or that pass through each other.
	Holes [][]r2.Vec
}

// An Outline is a body as it is seen.
type Outline struct {
	Points    []r3.Vec
	Triangles [][3]int
}

// An Outliner appends the body with that index to an empty outline.
type Outliner func(index int, o *Outline)

// View is the size of an image in pixels, and the z of the Near and the Far side of what it shows.
// The Eye is at that z, which is infinite in an orthographic view.
type View struct{ Width, Height, Near, Far, Eye float64 }

// maxSamples bounds the longer side of a Buffer.
const maxSamples = 2048

// A Buffer knows the nearest body at each point of a grid over the image.
// It decides only their order, which is then wrong at most in slivers between its points.
type Buffer struct {
	view     View
	outliner Outliner
	// Scale is the points to a pixel.
	Scale         float64
	width, height int
	samples       []sample
	outline       Outline // reused
}

type sample struct {
	body     int32 // its place in the list, from 1
	nearness float32
}

// NewBuffer returns an empty buffer.
func NewBuffer(l View, o Outliner) *Buffer {
	d := &Buffer{view: l, outliner: o, Scale: min(1.5, maxSamples/max(l.Width, l.Height))}
	d.width, d.height = int(math.Ceil(d.Scale*l.Width)), int(math.Ceil(d.Scale*l.Height))
	d.samples = make([]sample, d.width*d.height)
	return d
}

// Order fills the buffer, and returns the bodies so that each comes before those
// that hide part of it. Those that are not seen at all come first. Shade, unless nil,
// gives the factor on the colour of a point.
func (d *Buffer) Order(ctx context.Context, bodies []Body, shade func(r3.Vec) float64) ([]Body, error) {
	hiders, seen, err := d.findHiders(ctx, bodies)
	if err != nil {
		return nil, err
	}
	if shade != nil {
		d.findShades(bodies, shade)
	}
	const waiting, begun, placed = 0, 1, 2
	states := make([]byte, len(bodies))
	ordered := make([]Body, 0, len(bodies)) // front to back
	var place func(i int32)
	place = func(i int32) {
		states[i] = begun
		for _, hider := range hiders[i] {
			switch states[hider] {
			case waiting:
				place(hider)
			case begun:
				if hole := d.partBefore(bodies[hider], bodies[i]); len(hole) >= 3 {
					bodies[i].Holes = append(bodies[i].Holes, hole)
				}
			}
		}
		states[i] = placed
		ordered = append(ordered, bodies[i])
	}
	for _, wanted := range []bool{true, false} {
		for i := range slices.Backward(bodies) {
			if seen[i] == wanted && states[i] == waiting {
				place(int32(i))
			}
		}
	}
	slices.Reverse(ordered)
	return ordered, nil
}

// partBefore returns the pixels of the part of one body that is before the plane of another.
func (d *Buffer) partBefore(hider, hidden Body) (pixels []r2.Vec) {
	d.trace(hidden)
	center, normal := vec3.Mean(d.outline.Points), vec3.AreaVector(d.outline.Points)
	normal = r3.Scale(math.Copysign(1, normal.Z), normal)
	d.trace(hider)
	for _, p := range vec3.Clip(d.outline.Points, func(p r3.Vec) float64 { return r3.Dot(normal, r3.Sub(p, center)) }) {
		pixels = append(pixels, r2.Vec{X: (p.X + 0.5) / d.Scale, Y: (p.Y + 0.5) / d.Scale})
	}
	return pixels
}

// findHiders returns which bodies are seen, and for each of those the bodies that are seen before a part of it.
func (d *Buffer) findHiders(ctx context.Context, bodies []Body) (hiders [][]int32, seen []bool, err error) {
	progress := func(i int, done float64) error {
		if i%256 != 0 {
			return nil
		}
		return job.Progress(ctx, "Sorting by depth", done/float64(2*len(bodies)))
	}
	for i, b := range bodies {
		if err := progress(i, float64(i)); err != nil {
			return nil, nil, err
		}
		d.scan(b, func(s *sample, nearness float32) {
			if s.body == 0 || nearness > s.nearness {
				*s = sample{int32(i + 1), nearness}
			}
		})
	}
	hiders, seen = make([][]int32, len(bodies)), make([]bool, len(bodies))
	for _, s := range d.samples {
		if s.body > 0 {
			seen[s.body-1] = true
		}
	}
	// Faces that meet along an edge are equally near there, but for rounding.
	const tie = 1e-5
	lastHidden := make([]int32, len(bodies)) // from 1
	for i, b := range bodies {
		if err := progress(i, float64(len(bodies)+i)); err != nil {
			return nil, nil, err
		}
		if !seen[i] {
			continue
		}
		d.scan(b, func(s *sample, nearness float32) {
			if hider := s.body - 1; s.nearness > nearness+tie && int(hider) != i && lastHidden[hider] != int32(i+1) {
				lastHidden[hider] = int32(i + 1)
				hiders[i] = append(hiders[i], hider)
			}
		})
	}
	return hiders, seen, nil
}

// findShades looks at every third point each way, since the shading is smooth. A body that it misses is shaded by its middle.
func (d *Buffer) findShades(bodies []Body, shade func(r3.Vec) float64) {
	const step = 3
	counts := make([]float32, len(bodies))
	for y := 0; y < d.height; y += step {
		for x := 0; x < d.width; x += step {
			if s := d.samples[y*d.width+x]; s.body > 0 {
				bodies[s.body-1].Shade += float32(shade(d.offGrid(r3.Vec{X: float64(x), Y: float64(y), Z: float64(s.nearness)})))
				counts[s.body-1]++
			}
		}
	}
	for i, count := range counts {
		if count > 0 {
			bodies[i].Shade /= count
			continue
		}
		d.trace(bodies[i])
		bodies[i].Shade = float32(shade(d.offGrid(vec3.Mean(d.outline.Points))))
	}
}

// Hides reports whether a body lies before a point.
func (d *Buffer) Hides(projected r3.Vec) bool {
	p := d.onGrid(projected)
	x, y := math.Round(p.X), math.Round(p.Y)
	if !(x >= 0 && y >= 0 && x < float64(d.width) && y < float64(d.height)) {
		return false
	}
	s := d.samples[int(y)*d.width+int(x)]
	return s.body > 0 && float64(s.nearness) > p.Z
}

// onGrid returns a projected point's place on the grid, with a nearness that is linear
// there, and that changes by about 1 from the shape's far side to its near one.
func (d *Buffer) onGrid(p r3.Vec) r3.Vec {
	l := &d.view
	middle := (l.Near + l.Far) / 2
	ahead := p.Z - middle
	nearness := ahead / (1 - ahead/(l.Eye-middle)) / (l.Near - l.Far)
	return r3.Vec{X: d.Scale*p.X - 0.5, Y: d.Scale*p.Y - 0.5, Z: nearness}
}

// offGrid undoes onGrid.
func (d *Buffer) offGrid(p r3.Vec) r3.Vec {
	l := &d.view
	middle, ahead := (l.Near+l.Far)/2, p.Z*(l.Near-l.Far)
	ahead /= 1 + ahead/(l.Eye-middle)
	return r3.Vec{X: (p.X + 0.5) / d.Scale, Y: (p.Y + 0.5) / d.Scale, Z: middle + ahead}
}

// trace leaves a body's outline, on the grid, in d.outline.
func (d *Buffer) trace(b Body) {
	o := &d.outline
	o.Points, o.Triangles = o.Points[:0], o.Triangles[:0]
	d.outliner(b.Index, o)
	for i, p := range o.Points {
		o.Points[i] = d.onGrid(p)
	}
}

// scan visits the points that a body covers.
func (d *Buffer) scan(b Body, visit func(s *sample, nearness float32)) {
	d.trace(b)
	for _, t := range d.outline.Triangles {
		corners := [3]r3.Vec{d.outline.Points[t[0]], d.outline.Points[t[1]], d.outline.Points[t[2]]}
		ScanTriangle(corners, d.width, d.height, func(point int, nearness float32) { visit(&d.samples[point], nearness) })
	}
}

// ScanTriangle visits the whole-numbered points of a grid that a triangle covers, each with its index and its z.
func ScanTriangle(corners [3]r3.Vec, width, height int, visit func(point int, z float32)) {
	top, middle, bottom := corners[0], corners[1], corners[2]
	if middle.Y < top.Y {
		top, middle = middle, top
	}
	if bottom.Y < middle.Y {
		middle, bottom = bottom, middle
	}
	if middle.Y < top.Y {
		top, middle = middle, top
	}
	for y := max(math.Ceil(top.Y), 0); y < min(bottom.Y, float64(height)); y++ {
		at := func(a, b r3.Vec) r3.Vec { return vec3.Between(a, b, (y-a.Y)/(b.Y-a.Y)) }
		left, right := at(top, bottom), at(middle, bottom)
		if y < middle.Y {
			right = at(top, middle)
		}
		if right.X < left.X {
			left, right = right, left
		}
		row, slope := int(y)*width, (right.Z-left.Z)/(right.X-left.X)
		for x, end := max(math.Ceil(left.X), 0), min(right.X, float64(width)); x < end; x++ {
			visit(row+int(x), float32(left.Z+slope*(x-left.X)))
		}
	}
}
