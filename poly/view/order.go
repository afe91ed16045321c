package view

import (
	"context"
	"iter"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/vec3"
)

// A body is a face, a strut or a ball, in the order of painting.
type body struct {
	index int     // of the face or the stroke
	depth float64 // of its middle; nearer is greater
	front bool    // whether a face looks at the viewer
	// shade is the mean of Gaps.Shade over what is seen of it.
	shade float32
	// holes are where it is hidden by bodies that are painted before it. No order is
	// right for bodies that overlap in a ring, or that pass through each other.
	holes [][]r2.Vec
}

// An outline is a body as it is seen. Its points are as Lens.Project gives them.
type outline struct {
	points    []r3.Vec
	triangles [][3]int
}

// An outliner appends the body with that index to an empty outline.
type outliner func(index int, o *outline)

// maxSamples bounds the longer side of a depthBuffer.
const maxSamples = 2048

// A depthBuffer knows the nearest body at each point of a grid over the image.
// It decides only their order, which is then wrong at most in slivers between its points.
type depthBuffer struct {
	lens          Lens
	outliner      outliner
	scale         float64 // points to a pixel
	width, height int
	samples       []sample
	outline       outline // reused
}

type sample struct {
	body     int32 // its place in the list, from 1
	nearness float32
}

func newDepthBuffer(l Lens, o outliner) *depthBuffer {
	d := &depthBuffer{lens: l, outliner: o, scale: min(1.5, maxSamples/max(l.Width, l.Height))}
	d.width, d.height = int(math.Ceil(d.scale*l.Width)), int(math.Ceil(d.scale*l.Height))
	d.samples = make([]sample, d.width*d.height)
	return d
}

// order fills the buffer, and returns the bodies so that each comes before those
// that hide part of it. Those that are not seen at all come first. Gaps may be nil.
func (d *depthBuffer) order(ctx context.Context, bodies []body, gaps *Gaps) ([]body, error) {
	hiders, seen, err := d.findHiders(ctx, bodies)
	if err != nil {
		return nil, err
	}
	if gaps != nil {
		d.findShades(bodies, gaps)
	}
	const waiting, begun, placed = 0, 1, 2
	states := make([]byte, len(bodies))
	ordered := make([]body, 0, len(bodies)) // front to back
	var place func(i int32)
	place = func(i int32) {
		states[i] = begun
		for _, hider := range hiders[i] {
			switch states[hider] {
			case waiting:
				place(hider)
			case begun:
				if hole := d.partBefore(bodies[hider], bodies[i]); len(hole) >= 3 {
					bodies[i].holes = append(bodies[i].holes, hole)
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
func (d *depthBuffer) partBefore(hider, hidden body) (pixels []r2.Vec) {
	d.trace(hidden)
	center, normal := vec3.Mean(d.outline.points), vec3.AreaVector(d.outline.points)
	normal = r3.Scale(math.Copysign(1, normal.Z), normal)
	d.trace(hider)
	for _, p := range clip(d.outline.points, func(p r3.Vec) float64 { return r3.Dot(normal, r3.Sub(p, center)) }) {
		pixels = append(pixels, r2.Vec{X: (p.X + 0.5) / d.scale, Y: (p.Y + 0.5) / d.scale})
	}
	return pixels
}

// findHiders returns which bodies are seen, and for each of those the bodies that are seen before a part of it.
func (d *depthBuffer) findHiders(ctx context.Context, bodies []body) (hiders [][]int32, seen []bool, err error) {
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
func (d *depthBuffer) findShades(bodies []body, gaps *Gaps) {
	const step = 3
	counts := make([]float32, len(bodies))
	for y := 0; y < d.height; y += step {
		for x := 0; x < d.width; x += step {
			if s := d.samples[y*d.width+x]; s.body > 0 {
				bodies[s.body-1].shade += float32(gaps.Shade(d.offGrid(r3.Vec{X: float64(x), Y: float64(y), Z: float64(s.nearness)})))
				counts[s.body-1]++
			}
		}
	}
	for i, count := range counts {
		if count > 0 {
			bodies[i].shade /= count
			continue
		}
		d.trace(bodies[i])
		bodies[i].shade = float32(gaps.Shade(d.offGrid(vec3.Mean(d.outline.points))))
	}
}

// partsInSight yields the ends of those parts of a line that no body hides, when it is
// lifted so many pixels towards the viewer. A nil buffer hides nothing.
func (d *depthBuffer) partsInSight(a, b r3.Vec, lift float64) iter.Seq2[r3.Vec, r3.Vec] {
	return func(yield func(r3.Vec, r3.Vec) bool) {
		if d == nil {
			yield(a, b)
			return
		}
		l := &d.lens
		steps := 1 + int(min(d.scale*r2.Norm(pixel(r3.Sub(l.Project(a), l.Project(b)))), 4*maxSamples))
		at := func(step float64) r3.Vec { return vec3.Between(a, b, step/float64(steps)) }
		start := 0
		for step := 0; step <= steps; step++ {
			if step < steps && !d.hides(r3.Add(l.Project(at(float64(step)+0.5)), r3.Vec{Z: lift / l.unit()})) {
				continue
			}
			if start < step && !yield(at(float64(start)), at(float64(step))) {
				return
			}
			start = step + 1
		}
	}
}

func (d *depthBuffer) hides(projected r3.Vec) bool {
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
func (d *depthBuffer) onGrid(p r3.Vec) r3.Vec {
	l := &d.lens
	middle := (l.Near + l.Far) / 2
	nearness := (p.Z - middle) / (l.Near - l.Far) * l.magnify(p.Z) / l.magnify(middle)
	return r3.Vec{X: d.scale*p.X - 0.5, Y: d.scale*p.Y - 0.5, Z: nearness}
}

// offGrid undoes onGrid.
func (d *depthBuffer) offGrid(p r3.Vec) r3.Vec {
	l := &d.lens
	middle, ahead := (l.Near+l.Far)/2, p.Z*(l.Near-l.Far)
	if !l.Orthographic {
		ahead /= 1 + ahead/(l.Eye-middle)
	}
	return r3.Vec{X: (p.X + 0.5) / d.scale, Y: (p.Y + 0.5) / d.scale, Z: middle + ahead}
}

// trace leaves a body's outline, on the grid, in d.outline.
func (d *depthBuffer) trace(b body) {
	o := &d.outline
	o.points, o.triangles = o.points[:0], o.triangles[:0]
	d.outliner(b.index, o)
	for i, p := range o.points {
		o.points[i] = d.onGrid(p)
	}
}

// scan visits the points that a body covers.
func (d *depthBuffer) scan(b body, visit func(s *sample, nearness float32)) {
	d.trace(b)
	for _, t := range d.outline.triangles {
		corners := [3]r3.Vec{d.outline.points[t[0]], d.outline.points[t[1]], d.outline.points[t[2]]}
		scanTriangle(corners, d.width, d.height, func(point int, nearness float32) { visit(&d.samples[point], nearness) })
	}
}

// scanTriangle visits the whole-numbered points of a grid that a triangle covers, each with its index and its z.
func scanTriangle(corners [3]r3.Vec, width, height int, visit func(point int, z float32)) {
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
