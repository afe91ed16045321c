package globe

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// offAxis returns where a corner is, seen from above the centre.
func (b *builder) offAxis(c Copy) r2.Vec {
	p := b.Points[c.Point]
	return r2.Vec{X: p.X - b.Center.X, Y: p.Y - b.Center.Y}
}

func (b *builder) isPole(c Copy) bool { return r2.Norm(b.offAxis(c)) <= b.slack }

// project gives a polygon its texture coordinates. Each edge takes the short way
// round, and the polygon's middle is on the map. A pole has every longitude, and takes that middle's.
func (b *builder) project(ring []Copy) {
	var last, sum, count float64
	for k, c := range ring {
		p, height := b.offAxis(c), b.Points[c.Point].Z-b.Center.Z
		ring[k].UV.Y = 0.5 + math.Atan2(height, r2.Norm(p))/math.Pi
		if b.isPole(c) {
			continue
		}
		u := 0.5 + math.Atan2(p.Y, p.X)/(2*math.Pi)
		if count > 0 {
			u += math.Round(last - u)
		}
		ring[k].UV.X, last = u, u
		sum += u
		count++
	}
	middle := sum / max(count, 1)
	for k, c := range ring {
		if b.isPole(c) {
			ring[k].UV.X = middle
		}
		ring[k].UV.X -= math.Floor(middle)
	}
}

// aboutPole returns the projected triangles of face f, or of a triangle of it, or nil if
// the axis misses it. They fan out from the pole, so that each has its own longitude there.
func (b *builder) aboutPole(f int, polygon []Copy) (parts [][]Copy) {
	ring, turn := b.withCrossings(polygon)
	known := len(b.Points)
	var pole Copy
	if at := slices.IndexFunc(ring, b.isPole); at >= 0 {
		pole, ring = ring[at], slices.Concat(ring[at+1:], ring[:at])
	} else if math.Abs(turn) > math.Pi {
		pole, ring = b.poleWithin(ring), append(ring, ring[0])
	} else {
		return nil
	}
	for k := range len(ring) - 1 {
		parts = append(parts, []Copy{pole, ring[k], ring[k+1]})
	}
	folds := func(t []Copy) bool {
		return b.isLine(t) || r3.Dot(vec3.AreaVector(b.places(t)), b.source.Normal(f)) < 0
	}
	if len(polygon) > 3 && slices.ContainsFunc(parts, folds) {
		// The pole does not see the whole of the face, but does see any triangle of it that it is in.
		b.Points, b.newest, parts = b.Points[:known], b.newest[:known], nil
		for _, triangle := range pick(polygon, b.splitter.AppendTriangles(nil, f)) {
			fan := b.aboutPole(f, triangle)
			if fan == nil {
				fan = [][]Copy{triangle}
			}
			parts = append(parts, fan...)
		}
	}
	for _, part := range parts {
		b.project(part)
	}
	return parts
}

// withCrossings returns a polygon with a corner wherever the axis crosses an edge, and the angle that it turns about the axis.
func (b *builder) withCrossings(polygon []Copy) (ring []Copy, turn float64) {
	ring = make([]Copy, 0, len(polygon)+1)
	for k, from := range polygon {
		ring = append(ring, from)
		to := polygon[(k+1)%len(polygon)]
		p, q := b.offAxis(from), b.offAxis(to)
		turn += math.Atan2(r2.Cross(p, q), r2.Dot(p, q))
		if r2.Dot(p, q) < 0 && math.Abs(r2.Cross(p, q)) <= b.slack*r2.Norm(r2.Sub(p, q)) && !b.isPole(from) && !b.isPole(to) {
			ring = append(ring, b.poleBetween(from, to))
		}
	}
	return ring, turn
}

func (b *builder) poleBetween(from, to Copy) Copy {
	if from.Point > to.Point {
		from, to = to, from
	}
	near, far := r2.Norm(b.offAxis(from)), r2.Norm(b.offAxis(to))
	share, edge := near/(near+far), [2]int32{from.Point, to.Point}
	point, found := b.crossings[edge]
	if !found {
		point = b.addPole(vec3.Between(b.Points[from.Point], b.Points[to.Point], share).Z)
		b.crossings[edge] = point
	}
	return b.shaded(point, vec3.Between(from.Normal, to.Normal, share), from, to)
}

// poleWithin returns the corner at which the axis meets a polygon's plane.
func (b *builder) poleWithin(ring []Copy) Copy {
	places := b.places(ring)
	normal, middle := vec3.AreaVector(places), vec3.Mean(places)
	var sum r3.Vec
	for _, c := range ring {
		sum = r3.Add(sum, c.Normal)
	}
	return b.shaded(b.addPole(b.Center.Z+r3.Dot(normal, r3.Sub(middle, b.Center))/normal.Z), sum, ring...)
}

func (b *builder) addPole(z float64) int32 {
	b.Points, b.newest = append(b.Points, r3.Vec{X: b.Center.X, Y: b.Center.Y, Z: z}), append(b.newest, 0)
	return int32(len(b.Points) - 1)
}

// shaded returns a new corner among others. Its normal is radial if theirs all are, and otherwise their blend.
func (b *builder) shaded(point int32, blend r3.Vec, among ...Copy) Copy {
	if slices.ContainsFunc(among, func(c Copy) bool { return c.Normal != b.radial(b.Points[c.Point]) }) {
		return Copy{Point: point, Normal: poly.Unit(blend)}
	}
	return Copy{Point: point, Normal: b.radial(b.Points[point])}
}
