package model

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/view"
)

// listed writes the start of a list that may be very long.
func listed[T any](items []T, text func(T) string) string {
	const most = 12
	var texts []string
	for _, item := range items[:min(len(items), most)] {
		texts = append(texts, text(item))
	}
	if len(items) > most {
		texts = append(texts, "…")
	}
	return strings.Join(texts, ", ")
}

func shortNumber(x float64) string { return fmt.Sprintf("%.5g", x+0) }

// VectorText writes a vector, with what is only rounding as 0.
func VectorText(v []float64) string {
	return listed(withoutRounding(v), shortNumber)
}

func withoutRounding(v []float64) []float64 {
	const rounding = 1e-12 // of the largest coordinate
	v, size := slices.Clone(v), floats.Norm(v, math.Inf(1))
	for i, x := range v {
		if math.Abs(x) < rounding*size {
			v[i] = 0
		}
	}
	return v
}

func degrees(radians float64) string { return fmt.Sprintf("%.6g°", radians*180/math.Pi) }

// Inspection describes a part of a model.
type Inspection struct {
	Readings []Reading
	// Opposite is the part across the centre of a zonohedron, or nothing.
	Opposite view.Hit
}

// Inspect describes a part in the model's own units.
func (m *Model) Inspect(hit view.Hit) Inspection { return Ruler{}.Inspect(m, hit) }

// Inspect describes a part of a model, in time linear in the mesh.
func (r Ruler) Inspect(m *Model, hit view.Hit) Inspection {
	var result Inspection
	g := r.gauge(m)
	zones := m.ZonesAt(hit)
	switch hit.Part {
	case view.Vertex:
		fan := m.Mesh.Fan(int32(hit.Index))
		result.Readings = g.vertexReadings(m.Mesh, hit.Index, fan)
		zones = nil
		for _, spoke := range fan {
			if m.HasBelts() && m.belts.OnEdge(spoke.Corner)[0] != poly.NoZone {
				zones = append(zones, int(m.belts.OnEdge(spoke.Corner)[0]))
			}
			if m.Mesh.Zones != nil && m.Mesh.Zones[spoke.Corner] != poly.NoZone {
				zones = append(zones, int(m.Mesh.Zones[spoke.Corner]))
			}
		}
	case view.Edge:
		result.Readings = g.edgeReadings(m.Mesh, hit.Edge)
	case view.Face:
		result.Readings = g.faceReadings(m.Mesh, hit.Index)
		result.Readings = append(result.Readings, Reading{"Neighbours", listed(m.Neighbours()(hit.Index), neighbourText)})
	default:
		return result
	}
	result.Readings = append(r.listing(m, hit), result.Readings...)
	if len(zones) > 0 {
		name := "Zones"
		if m.HasBelts() {
			name = "Belts"
		}
		result.Readings = append(result.Readings, Reading{name, m.ZonesText(slices.Compact(slices.Sorted(slices.Values(zones))))})
	}
	if m.Whole {
		result.Readings = append(result.Readings, Reading{"Sign vector", strings.Join(signVector(m, hit), " ")})
		result.Opposite = opposite(m.Mesh, hit)
	}
	return result
}

// InspectZone describes one of a model's Zones.
func (r Ruler) InspectZone(m *Model, zone int) []Reading {
	readings := []Reading{{"Faces", poly.Grouped(m.ZoneFaces(zone))}}
	if len(m.Arrows) == 0 {
		return readings
	}
	g, vector := r.gauge(m), m.ZoneVector(zone)
	return append(readings, Reading{"Vector", g.vector(vector)}, Reading{"Length", g.lengths(floats.Norm(vector, 2))})
}

func distance(mesh *poly.Mesh, a, b int32) float64 {
	return poly.Length(r3.Sub(mesh.Positions[b], mesh.Positions[a]))
}

func (g gauge) vertexReadings(mesh *poly.Mesh, vertex int, fan []poly.Spoke) []Reading {
	p, lengths := mesh.Positions[vertex], make([]float64, len(fan))
	for k, spoke := range fan {
		lengths[k] = distance(mesh, int32(vertex), spoke.After)
	}
	return []Reading{
		{"Position", g.vector([]float64{p.X, p.Y, p.Z})},
		{"Faces", fmt.Sprint(len(fan))},
		{"Lengths", g.lengths(lengths...)},
		{"Angles", listed(fan, func(s poly.Spoke) string {
			return degrees(mesh.CornerAngle(s.Face, int(s.Corner-mesh.Offsets[s.Face])))
		})},
	}
}

func (g gauge) edgeReadings(mesh *poly.Mesh, e poly.Edge) []Reading {
	readings := []Reading{{"Length", g.lengths(distance(mesh, e.A, e.B))}}
	if angle, ok := mesh.Dihedral(e); ok {
		readings = append(readings, Reading{"Dihedral angle", degrees(angle)})
	}
	return readings
}

func (g gauge) faceReadings(mesh *poly.Mesh, f int) []Reading {
	face := mesh.Face(f)
	lengths, angles := make([]float64, len(face)), make([]float64, len(face))
	for k, v := range face {
		lengths[k], angles[k] = distance(mesh, v, face[(k+1)%len(face)]), mesh.CornerAngle(f, k)
	}
	return []Reading{
		{"Sides", fmt.Sprint(len(face))},
		{"Lengths", g.lengths(lengths...)},
		{"Angles", listed(angles, degrees)},
		{"Area", g.area(poly.Length(mesh.AreaVector(f)), floats.Sum(lengths))},
	}
}

// signVector returns Hart's signs: which side of each zone a part lies on, or 0 if it spans it.
func signVector(m *Model, hit view.Hit) []string {
	signs := m.Zono.Signs(int(verticesOf(m.Mesh, hit)[0]))
	for _, zone := range m.ZonesAt(hit) {
		if hit.Part != view.Vertex {
			signs[zone] = 0
		}
	}
	texts := make([]string, len(signs))
	for i, sign := range signs {
		texts[i] = []string{"−", "0", "+"}[sign+1]
	}
	return texts
}
