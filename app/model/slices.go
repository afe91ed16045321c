package model

import (
	"context"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/view"
	"zonoscope/poly/zono"
	"zonoscope/poly/zonotope"
)

// isSlice reports whether the model's zones are those of whole faces, and not of edges.
func (m *Model) isSlice() bool { return m.Around != nil }

// sharedZones returns the zones that all of a slice's faces at a part have, the hit's own first.
func (m *Model) sharedZones(hit view.Hit) (zones []int) {
	faces := facesAt(m.Mesh, hit)
	if len(faces) == 0 {
		return nil
	}
	for _, zone := range m.Mesh.ZonesOfFace(faces[0]) {
		switch {
		case slices.ContainsFunc(faces, func(f int) bool { return !slices.Contains(m.Mesh.ZonesOfFace(f), zone) }):
		case zone == hit.Zone:
			zones = slices.Insert(zones, 0, int(zone))
		default:
			zones = append(zones, int(zone))
		}
	}
	return zones
}

// paintSlice gives each face the mean colour of its lit zones. Where edges stand in for the faces, they get that of both sides' zones.
func (m *Model) paintSlice(paint *view.Paint, lit []color.NRGBA, edges bool) {
	for f := range paint.Faces {
		if mean := meanColor(lit, m.Mesh.ZonesOfFace(f)); mean.A > 0 {
			paint.Faces[f] = mean
		}
	}
	if !edges {
		return
	}
	unlit, twins, faces := paint.Edges, m.Mesh.Twins(), m.Mesh.CornerFaces()
	paint.Edges = make([]color.NRGBA, len(twins))
	copy(paint.Edges, unlit)
	for c, twin := range twins {
		zones := m.Mesh.ZonesOfFace(int(faces[c]))
		if twin >= 0 {
			zones = slices.Concat(zones, m.Mesh.ZonesOfFace(int(faces[twin])))
		}
		if mean := meanColor(lit, zones); mean.A > 0 {
			paint.Edges[c] = mean
		}
	}
}

// addShadow draws round a slice the edges of the zonotope's shadow along the normals. They are
// lines, and no second solid, so that the slice keeps its colours and can still be pointed at.
func addShadow(ctx context.Context, m *Model) error {
	made := m.Steps[m.zonohedronStep()]
	z, err := zono.Build(ctx, made.Around, zono.Tolerance(made.Around))
	if err != nil {
		return err
	}
	cage := z.Mesh
	// A small cube's inner edges are few, and the slice's corners lie on them.
	const fewZones = 5
	if len(m.Zones) == m.Rank && m.Rank <= fewZones {
		cage, err = zonotope.CubeWires(z)
		if err != nil {
			return err
		}
	}
	whole := firstSource(m.Subject.Solid)
	// Moves keep the vertices' numbers, so any one of them tells where the centre has gone.
	center := r3.Sub(whole.Positions[0], m.Turned(made.Mesh.Positions[0]))
	zones := make([]uint16, len(z.Zones))
	for i, zone := range slices.Backward(z.ZoneOf) {
		if zone >= 0 {
			zones[zone] = uint16(m.Arrows[i].Zone)
		}
	}
	// The shape's ball is what the camera frames and clips to.
	m.Shape = view.NewShape(m.Mesh)
	m.Shape.Center, m.Shape.Radius = center, 0
	for _, p := range cage.Positions {
		m.Shape.Radius = max(m.Shape.Radius, poly.Length(m.Turned(p)))
	}
	layer := &view.Layer{Width: min(0.8, 12/math.Sqrt(float64(cage.NumEdges())))}
	at := func(v int32) r3.Vec { return r3.Add(center, m.Turned(cage.Positions[v])) }
	for e := range cage.Edges() {
		layer.Strokes = append(layer.Strokes, view.Stroke{A: at(e.A), B: at(e.B), Color: shadowInk, Zone: zones[e.Zone]})
	}
	m.layers = append(m.layers, layer)
	return nil
}

// shadowInk shows on a pale ground and on a dark one.
var shadowInk = color.NRGBA{0x5b, 0x8a, 0xd8, 255}
