package cut

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// clipBent clips the fan of triangles that a bent face stands for, so that the
// volumes of the two sides still add up to the whole.
func (c *cutter) clipBent(face polygon, origin int) {
	center := c.addVertex(c.source.Center(origin))
	for i, v := range face.vertices {
		next := face.vertices[(i+1)%len(face.vertices)]
		c.clip(polygon{[]int32{v, next, center}, []uint16{face.zone(i), poly.NoZone, poly.NoZone}}, origin)
	}
}

// clip adds the pieces of a flat face that are above the plane. One that is not
// convex may leave several.
func (c *cutter) clip(face polygon, origin int) {
	above, below := c.sides(face.vertices)
	if above && !below {
		c.addFace(face, origin)
	}
	if !above || !below {
		return
	}
	arcs, touches := c.arcs(face)
	first := func(a int) int32 { return arcs[a].vertices[0] }
	last := func(a int) int32 { return arcs[a].vertices[len(arcs[a].vertices)-1] }

	// Inside the face the plane runs in chords, each from an arc's end to an
	// arc's start. They all point one way along one line and do not overlap, so
	// the k-th end on that line belongs to the k-th start.
	corners := vec3.At(c.kept.Positions, face.vertices)
	line := r3.Cross(c.Normal, poly.Unit(vec3.AreaVector(corners)))
	place := func(v int32) float64 { return r3.Dot(line, r3.Sub(c.kept.Positions[v], corners[0])) }
	starts, ends := make([]int, len(arcs)), make([]int, len(arcs))
	for a := range arcs {
		starts[a], ends[a] = a, a
	}
	slices.SortFunc(starts, func(a, b int) int { return cmp.Compare(place(first(a)), place(first(b))) })
	slices.SortFunc(ends, func(a, b int) int { return cmp.Compare(place(last(a)), place(last(b))) })
	slices.SortFunc(touches, func(i, j int) int { return cmp.Compare(place(face.vertices[i]), place(face.vertices[j])) })
	following := make([]int, len(arcs))
	for k, a := range ends {
		following[a] = starts[k]
	}

	done := make([]bool, len(arcs))
	for start := range arcs {
		var piece polygon
		for a := start; !done[a]; a = following[a] {
			done[a] = true
			for i, v := range arcs[a].vertices[:len(arcs[a].vertices)-1] {
				piece.add(v, arcs[a].zones[i])
			}
			// A chord passes through the face's own vertices that lie on it.
			from, to := last(a), first(following[a])
			chord := []int32{from}
			for _, i := range touches {
				if v := face.vertices[i]; place(from) < place(v) && place(v) < place(to) {
					chord = append(chord, v)
				}
			}
			chord = append(chord, to)
			for i, v := range chord[:len(chord)-1] {
				if v != chord[i+1] {
					piece.add(v, face.zoneBetween(v, chord[i+1], touches))
				}
			}
		}
		if len(piece.vertices) > 0 {
			c.addFace(piece, origin)
		}
	}
	c.knotty = c.knotty || len(arcs) > 1 || len(touches) > 1 && len(face.vertices) > 3
}

// arcs returns the runs of the face's outline above the plane, each from the
// plane to the plane, and the places of the face's vertices that are on it.
func (c *cutter) arcs(face polygon) (arcs []polygon, touches []int) {
	n := len(face.vertices)
	start := slices.IndexFunc(face.vertices, func(v int32) bool { return c.heights[v] < 0 })
	var arc polygon
	for k := range n {
		i := (start + k) % n
		v, next := face.vertices[i], face.vertices[(i+1)%n]
		if c.heights[v] == 0 {
			touches = append(touches, i)
		}
		switch {
		case c.heights[v] > 0:
			arc.add(v, face.zone(i))
			if c.heights[next] <= 0 {
				arc.add(c.lastKept(v, next), poly.NoZone)
				arcs, arc = append(arcs, arc), polygon{}
			}
		case c.heights[next] > 0:
			arc.add(c.lastKept(next, v), face.zone(i))
		}
	}
	return arcs, touches
}

// zoneBetween returns the zone of the edge from a to b, if it starts at one of the places.
func (p polygon) zoneBetween(a, b int32, places []int) uint16 {
	for _, i := range places {
		if p.vertices[i] == a && p.vertices[(i+1)%len(p.vertices)] == b {
			return p.zone(i)
		}
	}
	return poly.NoZone
}
