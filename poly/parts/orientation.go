package parts

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/topology"
)

// orientation says which faces are floor, and which way the faces and hubs point.
type orientation struct {
	floor         []bool
	normals, axes []r3.Vec
}

func newOrientation(fans *topology.Fans) orientation {
	m := fans.Mesh
	o := orientation{floor: floorFaces(m), normals: facet.Normals(m), axes: make([]r3.Vec, len(m.Positions))}
	sphere, slack := hubSphere(m)
	var blades []topology.Blade
	for v, p := range m.Positions {
		if arm := r3.Sub(p, sphere.Center); sphere.Radius > 0 && math.Abs(poly.Length(arm)-sphere.Radius) <= slack {
			o.axes[v] = poly.Unit(arm)
			continue
		}
		blades, _ = fans.About(blades, int32(v))
		blades = slices.DeleteFunc(blades, func(b topology.Blade) bool { return o.floor[b.Face] })
		o.axes[v] = fans.Normal(blades, int32(v), o.normals)
	}
	return o
}

// dip returns how far a strut that leaves vertex v falls below the plane square to that hub's axis.
func (o orientation) dip(v int32, spoke r3.Vec) float64 {
	if o.axes[v] == (r3.Vec{}) {
		return 0
	}
	return degrees(poly.Angle(o.axes[v], spoke)) - 90
}

// sphereRadius returns the radius of the sphere about the origin that holds
// every vertex of m, or of a mesh that it comes from; 0 if there is none.
func sphereRadius(m *poly.Mesh) float64 {
	for ; m != nil; m = m.Source {
		radius, slack := poly.Length(m.Positions[0]), roundoff.Slack(m)
		if !slices.ContainsFunc(m.Positions, func(p r3.Vec) bool { return math.Abs(poly.Length(p)-radius) > slack }) {
			return radius
		}
	}
	return 0
}

// floorFaces marks the caps of cuts, and what later steps have left of them in their planes.
func floorFaces(m *poly.Mesh) []bool {
	floor, slack := make([]bool, m.NumFaces()), roundoff.Slack(m)
	type origin struct {
		in   *poly.Mesh
		face int
	}
	normals := map[origin]r3.Vec{}
	for f := range floor {
		from := origin{m, f}
		for from.in.Source != nil && from.in.Origins[from.face] >= 0 {
			from = origin{from.in.Source, int(from.in.Origins[from.face])}
		}
		if from.in.Source == nil {
			continue
		}
		if _, known := normals[from]; !known {
			normals[from] = from.in.Normal(from.face)
		}
		normal, corner := normals[from], from.in.Positions[from.in.Face(from.face)[0]]
		floor[f] = from.in == m || !slices.ContainsFunc(m.Face(f), func(v int32) bool {
			return math.Abs(r3.Dot(normal, r3.Sub(m.Positions[v], corner))) > 4*slack
		})
	}
	return floor
}

// panelsAt counts the faces along a side that are not floor.
func (l *lister) panelsAt(side int32) (count int) {
	for _, s := range [2]int32{side, l.Twins[side]} {
		if s >= 0 && !l.floor[l.Face(s)] {
			count++
		}
	}
	return count
}
