package view

import (
	"image"
	"image/color"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
)

// topmost returns the body that is painted last at a pixel, or −1.
func topmost(s *sketch, at r2.Vec) int {
	for _, b := range slices.Backward(s.bodies) {
		inHole := slices.ContainsFunc(b.Holes, func(hole []r2.Vec) bool { return encloses(hole, at) })
		if !inHole && encloses(s.pixels(s.Shape.outline(b.Index)), at) {
			return b.Index
		}
	}
	return -1
}

func encloses(polygon []r2.Vec, p r2.Vec) (inside bool) {
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		if (a.Y > p.Y) != (b.Y > p.Y) && p.X < a.X+(b.X-a.X)*(p.Y-a.Y)/(b.Y-a.Y) {
			inside = !inside
		}
	}
	return inside
}

// loosePolygons returns a picture of polygons that share no vertex.
func loosePolygons(t *testing.T, polygons ...[]r3.Vec) Picture {
	m := &poly.Mesh{Offsets: []int32{0}}
	for _, polygon := range polygons {
		for _, p := range polygon {
			m.Corners, m.Positions = append(m.Corners, int32(len(m.Positions))), append(m.Positions, p)
		}
		m.Offsets = append(m.Offsets, int32(len(m.Corners)))
	}
	polytest.Valid(t, m, poly.Oriented)
	p := pictureOf(t, unitCube)
	p.Shape, p.Zones = NewShape(m), nil
	return p
}

func TestFacesArePaintedAsARaySeesThem(t *testing.T) {
	// Three planks, each of which lies on the next; and three golden rectangles, which pass through each other.
	var planks, rectangles [][]r3.Vec
	for k := range 3 {
		turn := r3.NewRotation(2*math.Pi*float64(k)/3, r3.Vec{Z: 1})
		cycle := r3.NewRotation(2*math.Pi*float64(k)/3, r3.Vec{X: 1, Y: 1, Z: 1})
		planks, rectangles = append(planks, nil), append(rectangles, nil)
		for _, corner := range []r2.Vec{{X: -1, Y: -1}, {X: 1, Y: -1}, {X: 1, Y: 1}, {X: -1, Y: 1}} {
			planks[k] = append(planks[k], turn.Rotate(r3.Vec{X: 3 * corner.X, Y: 1 + 0.3*corner.Y, Z: 0.3 * corner.X}))
			rectangles[k] = append(rectangles[k], cycle.Rotate(r3.Vec{X: math.Phi * corner.X, Y: corner.Y}))
		}
	}
	pictures := map[string]Picture{"planks": loosePolygons(t, planks...), "rectangles": loosePolygons(t, rectangles...)}
	for _, text := range []string{
		"Dissect[Z[dodecahedron]]", "Dissect[Z[icosahedron], repeat=2, gap=0.2]", "Cut[Tile[Random[4], gap=0.1]]", "Kis[dodecahedron, height=6]",
	} {
		pictures[text] = pictureOf(t, text)
	}
	for name, p := range pictures {
		lens := p.Lens(400, 400)
		s, err := newSketch(t.Context(), p, lens)
		if err != nil {
			t.Fatal(err)
		}
		for y := 0.37; y < 400; y += 13 {
			for x := 0.61; x < 400; x += 13 {
				top := topmost(s, r2.Vec{X: x, Y: y})
				if seen, _ := p.Shape.cast(lens.ray(x, y)); seen != top {
					t.Errorf("%s: face %d is painted at (%g, %g), where face %d is seen", name, top, x, y, seen)
				}
			}
		}
	}
}

// nearestRod casts a pixel's ray at true cylinders and balls. It returns the one that it
// meets first, or −1, and whether the ray is clear of every outline and every joint.
func nearestRod(s *sketch, x, y float64) (nearest int, clear bool) {
	origin, direction := s.lens.ray(x, y)
	first, second := math.Inf(1), math.Inf(1)
	nearest, clear = -1, true
	for i, stroke := range s.strokes {
		radius, axis := s.widths.Strut/s.lens.Pixels(), poly.Unit(r3.Sub(stroke.B, stroke.A))
		if stroke.A == stroke.B {
			radius = s.widths.Ball / s.lens.Pixels()
		}
		across := func(v r3.Vec) r3.Vec { return r3.Sub(v, r3.Scale(r3.Dot(v, axis), axis)) }
		from, along := across(r3.Sub(origin, stroke.A)), across(direction)
		middle := -r3.Dot(from, along) / r3.Norm2(along)
		miss := r3.Norm(r3.Add(from, r3.Scale(middle, along)))
		met := middle - math.Sqrt(max(radius*radius-miss*miss, 0)/r3.Norm2(along))
		if at := r3.Dot(r3.Sub(r3.Add(origin, r3.Scale(met, direction)), stroke.A), axis); at < 0 || at > distance(stroke.A, stroke.B) {
			continue
		}
		clear = clear && math.Abs(miss-radius) > 0.25*radius
		if miss < radius {
			second = min(second, max(first, met))
			if met < first {
				nearest, first = i, met
			}
		}
	}
	return nearest, clear && !(second-first < s.widths.Ball/s.lens.Pixels())
}

func TestStrutsArePaintedAsARaySeesThem(t *testing.T) {
	p := pictureOf(t, "Dissect[Z[icosahedron], gap=0.5]")
	p.Style, p.EdgeWidth = Struts, 2
	// Each rod is pure red, green or blue, which the light leaves the strongest channel.
	m, primaries := p.Shape.Mesh, []color.NRGBA{red, green, {B: 200, A: 255}}
	p.Paint = &Paint{Edges: make([]color.NRGBA, len(m.Corners)), Vertices: make([]color.NRGBA, len(m.Positions))}
	for _, colors := range [][]color.NRGBA{p.Paint.Edges, p.Paint.Vertices} {
		for i := range colors {
			colors[i] = primaries[i%3]
		}
	}
	f := Figure{Picture: p, Size: image.Pt(500, 500)}
	img, drawErr := f.Draw(t.Context())
	s, err := newSketch(t.Context(), p, f.lens())
	if err != nil || drawErr != nil {
		t.Fatal(err, drawErr)
	}
	tried, wrong := 0, 0
	for y := 0; y < 500; y += 4 {
		for x := 0; x < 500; x += 4 {
			rod, clear := nearestRod(s, float64(x)+0.5, float64(y)+0.5)
			if rod < 0 || !clear {
				continue
			}
			tried++
			c := img.RGBAAt(x, y)
			channels := []uint8{c.R, c.G, c.B}
			if primaries[slices.Index(channels, slices.Max(channels))] != s.strokes[rod].Color {
				wrong++
			}
		}
	}
	// Flat shapes cannot follow the curve in which two rods meet.
	if tried < 500 || wrong > tried/200 {
		t.Errorf("%d of %d pixels show another rod than the nearest", wrong, tried)
	}
}

func TestALineIsCutWhereTheSolidHidesIt(t *testing.T) {
	p := pictureOf(t, unitCube)
	p.Camera = p.Camera.From(-90, 0)
	p.Camera.Orthographic = true
	s, err := newSketch(t.Context(), p, p.Lens(400, 400))
	if err != nil {
		t.Fatal(err)
	}
	var ends []float64
	for a, b := range s.partsInSight(r3.Vec{X: -0.8, Y: 0.6}, r3.Vec{X: 0.8, Y: 0.6}, 0) {
		ends = append(ends, a.X, b.X)
	}
	if !slices.EqualFunc(ends, []float64{-0.8, -0.5, 0.5, 0.8}, func(a, b float64) bool { return math.Abs(a-b) < 0.005 }) {
		t.Errorf("a line behind the cube shows between %v", ends)
	}
}
