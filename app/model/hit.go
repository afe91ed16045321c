package model

import (
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/view"
)

// verticesOf returns those of a part, in order.
func verticesOf(mesh *poly.Mesh, hit view.Hit) []int32 {
	switch hit.Part {
	case view.Vertex:
		return []int32{int32(hit.Index)}
	case view.Edge:
		return []int32{hit.Edge.A, hit.Edge.B}
	case view.Face:
		return mesh.Face(hit.Index)
	}
	return nil
}

// Outline returns a vertex, the ends of an edge, or the way round a face and back to its start.
func (m *Model) Outline(hit view.Hit) (points []r3.Vec) {
	for _, v := range verticesOf(m.Mesh, hit) {
		points = append(points, m.Mesh.Positions[v])
	}
	if hit.Part == view.Face {
		points = append(points, points[0])
	}
	return points
}

// Middle returns the mean of a part's vertices.
func (m *Model) Middle(hit view.Hit) (middle r3.Vec) {
	vertices := verticesOf(m.Mesh, hit)
	for _, v := range vertices {
		middle = r3.Add(middle, r3.Scale(1/float64(len(vertices)), m.Mesh.Positions[v]))
	}
	return middle
}

// ZonesAt returns the places in Zones of those that cross an edge or a face, the nearest
// first. For a vertex it is the nearest alone, so that a click on a dense solid is never lost.
func (m *Model) ZonesAt(hit view.Hit) (zones []int) {
	if hit.Part == view.Nothing || int(hit.Zone) >= len(m.Zones) {
		return nil
	}
	if m.isSlice() {
		return m.sharedZones(hit)
	}
	shape := m.Shape
	if shape == nil {
		shape = view.NewBeltedShape(m.Mesh, m.belts)
	}
	for _, zone := range shape.ZonesAt(hit) {
		zones = append(zones, int(zone))
	}
	return zones
}

// PartName names a part, counting from 1, or returns "".
func (m *Model) PartName(hit view.Hit) string {
	switch hit.Part {
	case view.Vertex:
		return fmt.Sprint("Vertex ", hit.Index+1)
	case view.Edge:
		return fmt.Sprintf("Edge %d–%d", hit.Edge.A+1, hit.Edge.B+1)
	case view.Face:
		return fmt.Sprint("Face ", hit.Index+1)
	}
	return ""
}

// ZonesText names some of Zones.
func (m *Model) ZonesText(zones []int) string {
	return listed(slices.Sorted(slices.Values(zones)), func(zone int) string {
		if z := m.Zones[zone]; z.Label != "" {
			return fmt.Sprintf("%d (%s)", z.Place, z.Label)
		}
		return fmt.Sprint(m.Zones[zone].Place)
	})
}

// facesAt returns the faces that a part belongs to; those of a vertex in order round it.
func facesAt(mesh *poly.Mesh, hit view.Hit) (faces []int) {
	switch hit.Part {
	case view.Face:
		return []int{hit.Index}
	case view.Edge:
		return mesh.EdgeFaces(hit.Edge.A, hit.Edge.B)
	}
	for _, spoke := range mesh.Fan(int32(hit.Index)) {
		faces = append(faces, spoke.Face)
	}
	return faces
}

// opposite returns the part across the centre of a zonohedron, whose second half is the negative of its first.
func opposite(mesh *poly.Mesh, hit view.Hit) view.Hit {
	across := func(i, count int) int { return (i + count/2) % count }
	vertices := len(mesh.Positions)
	switch hit.Part {
	case view.Vertex:
		hit.Index = across(hit.Index, vertices)
	case view.Face:
		hit.Index = across(hit.Index, mesh.NumFaces())
	case view.Edge:
		a, b := int32(across(int(hit.Edge.A), vertices)), int32(across(int(hit.Edge.B), vertices))
		for e := range mesh.Edges() {
			if e.A == a && e.B == b || e.A == b && e.B == a {
				hit.Edge = e
			}
		}
	}
	return hit
}
