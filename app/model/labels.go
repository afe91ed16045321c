package model

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"zonoscope/poly"
	"zonoscope/poly/view"
)

const (
	maxLabels = 1000
	// Sign vectors get longer as they get more. These are the most zones at which there is room
	// for them on edges too, as in Hart's figure; on vertices too; and on faces.
	signedEdgeZones, signedVertexZones, signedFaceZones = 4, 6, 16
)

var unlabelled = fmt.Sprintf("only a whole zonohedron of up to %d zones has them, or a permutation polytope or centroids of up to %s points", signedFaceZones, poly.Grouped(maxLabels))

// CanLabel reports whether the model has few enough parts or Points for Look.Labels.
func (m *Model) CanLabel() bool {
	return m.mayPermute() || m.Whole && len(m.Zones) <= signedFaceZones || m.Points != nil && len(m.Points) <= maxLabels
}

// mayPermute reports whether the model may be a permutation polytope, with few enough vertices to label.
func (m *Model) mayPermute() bool {
	return m.IsWholeZonohedron() && m.Star.Len() == m.Star.Dim*(m.Star.Dim-1)/2 && m.Rank == m.Star.Dim-1 && len(m.Mesh.Positions) <= maxLabels
}

// addLabels names the Points, the vertices of a permutation polytope, and the parts of any other zonohedron by their sign vectors.
func addLabels(_ context.Context, m *Model) error {
	numberPoints(m)
	if m.mayPermute() {
		seen, err := m.View()
		if err != nil {
			return err
		}
		for v, text := range seen.Permutations(m.Zono) {
			m.Labels = append(m.Labels, view.Label{At: m.Mesh.Positions[v], Text: text})
		}
	}
	switch {
	case m.Labels != nil:
	case m.Whole && len(m.Zones) <= signedFaceZones:
		addSignVectors(m)
	default:
		return errors.New(unlabelled)
	}
	return nil
}

func addSignVectors(m *Model) {
	add := func(hit view.Hit) {
		m.Labels = append(m.Labels, view.Label{At: m.Middle(hit), Text: strings.Join(signVector(m, hit), "")})
	}
	for f := range m.Mesh.NumFaces() {
		add(view.Hit{Part: view.Face, Index: f, Zone: m.Mesh.Zones[m.Mesh.Offsets[f]]})
	}
	if len(m.Zones) > signedVertexZones {
		m.Remarks = append(m.Remarks, fmt.Sprintf("Only the faces are labelled: above %d zones there is no room on edges and vertices.", signedVertexZones))
		return
	}
	for v := range m.Mesh.Positions {
		add(view.Hit{Part: view.Vertex, Index: v, Zone: poly.NoZone})
	}
	if len(m.Zones) > signedEdgeZones {
		m.Remarks = append(m.Remarks, fmt.Sprintf("The edges are not labelled: above %d zones there is no room on them.", signedEdgeZones))
		return
	}
	for e := range m.Mesh.Edges() {
		add(view.Hit{Part: view.Edge, Edge: e, Zone: e.Zone})
	}
}
