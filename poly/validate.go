package poly

import (
	"errors"
	"fmt"
	"math"

	"zonoscope/poly/internal/unionfind"

	"gonum.org/v1/gonum/spatial/r3"
)

// Property is a set of things that Validate can demand of a mesh.
type Property uint8

const (
	wound Property = 1 << iota
	closed
	sphere
	flat
	convex
)

// Each property includes those that it depends on. Join them with |.
const (
	// Surface is always checked: sound indices, finite positions, no loose
	// vertex, at most two faces on an edge and one fan of faces about a vertex.
	Surface Property = 0
	// Oriented means that neighbouring faces agree in winding.
	Oriented = wound
	// Solid means closed and wound outward.
	Solid = Oriented | closed
	// Sphere means a solid with the Euler number 2.
	Sphere = Solid | sphere
	// Flat means that every face lies in a plane.
	Flat = flat
	// Convex means a sphere with flat faces and no inward edge or corner.
	Convex = Sphere | Flat | convex
)

// shapeTolerance is the share of a mesh's size by which it may miss being flat
// or convex, beyond what its Precision excuses.
const shapeTolerance = 1e-8

// Validate returns nil if the mesh has every property in want, and otherwise
// an error that names the first fault and where it is. Indices count from 0.
// Where the mesh has Pieces, each must have the properties by itself.
func (m *Mesh) Validate(want Property) error {
	if err := m.checkIndices(); err != nil {
		return err
	}
	if m.Sealed {
		want |= Oriented
	}
	twins, faces := m.Twins(), m.CornerFaces()
	if err := m.checkEdges(twins, want); err != nil {
		return err
	}
	if err := m.checkFans(twins, faces); err != nil {
		return err
	}
	slack := (shapeTolerance + 8*m.Precision) * Length(m.Bounds().Size())
	if m.Pieces != nil {
		return m.checkPieces(want, slack)
	}
	return m.checkShape(twins, faces, want, slack)
}

func (m *Mesh) checkShape(twins, faces []int32, want Property, slack float64) error {
	if want&sphere != 0 && m.Euler() != 2 {
		return fmt.Errorf("the Euler number is %d, not 2", m.Euler())
	}
	// The two faces of a dihedron enclose nothing, whichever way they turn.
	if want&closed != 0 && m.NumFaces() != 2 && !(m.Volume() > 0) {
		return errors.New("the faces are wound inward or enclose no volume")
	}
	if want&flat != 0 {
		if err := m.checkFlat(slack); err != nil {
			return err
		}
	}
	if want&convex != 0 {
		return m.checkConvex(twins, faces, slack)
	}
	return nil
}

func (m *Mesh) checkIndices() error {
	faces := m.NumFaces()
	switch {
	case faces == 0 && len(m.Wires) == 0:
		return errors.New("the mesh has no faces")
	case faces > 0 && (m.Offsets[0] != 0 || int(m.Offsets[faces]) != len(m.Corners)), faces == 0 && len(m.Corners) > 0:
		return errors.New("the face offsets do not span the corners")
	case m.Zones != nil && len(m.Zones) != len(m.Corners):
		return fmt.Errorf("%d zones for %d corners", len(m.Zones), len(m.Corners))
	case m.FaceZones != nil && len(m.FaceZones) != faces:
		return fmt.Errorf("%d lists of zones for %d faces", len(m.FaceZones), faces)
	case m.Colors != nil && len(m.Colors) != faces:
		return fmt.Errorf("%d colours for %d faces", len(m.Colors), faces)
	case m.Source != nil && len(m.Origins) != faces:
		return fmt.Errorf("%d origins for %d faces", len(m.Origins), faces)
	}
	seenIn := make([]int32, len(m.Positions)) // the last face to use a vertex, from 1
	for f := range faces {
		if m.Offsets[f+1]-m.Offsets[f] < 3 || int(m.Offsets[f+1]) > len(m.Corners) {
			return fmt.Errorf("face %d has fewer than three sides", f)
		}
		if m.Source != nil && (m.Origins[f] < -1 || int(m.Origins[f]) >= m.Source.NumFaces()) {
			return fmt.Errorf("face %d comes from face %d, which does not exist", f, m.Origins[f])
		}
		for _, v := range m.Face(f) {
			if v < 0 || int(v) >= len(m.Positions) {
				return fmt.Errorf("face %d uses vertex %d, which does not exist", f, v)
			}
			if seenIn[v] == int32(f+1) {
				return fmt.Errorf("face %d repeats vertex %d", f, v)
			}
			seenIn[v] = int32(f + 1)
		}
	}
	for i, w := range m.Wires {
		if min(w.A, w.B) < 0 || int(max(w.A, w.B)) >= len(m.Positions) || w.A == w.B {
			return fmt.Errorf("wire %d does not join two vertices", i)
		}
		seenIn[w.A], seenIn[w.B] = -1, -1
	}
	for v, p := range m.Positions {
		if nan := p.X*0 + p.Y*0 + p.Z*0; nan != 0 {
			return fmt.Errorf("vertex %d is not finite", v)
		}
		if seenIn[v] == 0 {
			return fmt.Errorf("vertex %d is in no face", v)
		}
	}
	return nil
}

func (m *Mesh) checkEdges(twins []int32, want Property) error {
	if want&closed != 0 && len(m.Wires) > 0 {
		return fmt.Errorf("edge %d-%d is in no face", m.Wires[0].A, m.Wires[0].B)
	}
	for e := range m.sides() {
		switch twin := twins[e.Corner]; {
		case twin == Crowded:
			return fmt.Errorf("edge %d-%d has more than two faces", e.A, e.B)
		case twin == Boundary:
			if want&closed != 0 || m.Sealed {
				return fmt.Errorf("edge %d-%d has only one face", e.A, e.B)
			}
		case want&wound != 0 && m.Corners[twin] == e.A:
			return fmt.Errorf("edge %d-%d runs the same way in both its faces", e.A, e.B)
		case m.Zones != nil && m.Zones[twin] != e.Zone:
			return fmt.Errorf("edge %d-%d has a different zone in each face", e.A, e.B)
		}
	}
	return nil
}

// checkFans joins the corners that meet across an edge; each vertex must be left with one set.
func (m *Mesh) checkFans(twins, faces []int32) error {
	fans := unionfind.New(len(m.Corners))
	for e := range m.sides() {
		atA := twins[e.Corner]
		if atA < e.Corner {
			continue
		}
		atB := m.Next(int(faces[atA]), atA)
		if m.Corners[atA] != e.A {
			atA, atB = atB, atA
		}
		fans.Join(atA, e.Corner)
		fans.Join(atB, m.Next(int(e.Face), e.Corner))
	}
	hasFan := make([]bool, len(m.Positions))
	for c, v := range m.Corners {
		if fans[c] != int32(c) {
			continue
		}
		if hasFan[v] {
			return fmt.Errorf("two fans of faces meet at vertex %d", v)
		}
		hasFan[v] = true
	}
	return nil
}

func (m *Mesh) checkFlat(slack float64) error {
	for f := range m.NumFaces() {
		if m.isSliver(f, slack) {
			continue
		}
		normal, center := m.Normal(f), m.Center(f)
		for _, v := range m.Face(f) {
			if math.Abs(r3.Dot(normal, r3.Sub(m.Positions[v], center))) > slack {
				return fmt.Errorf("face %d is not flat at vertex %d", f, v)
			}
		}
	}
	return nil
}

// isSliver reports whether face f is narrower than slack. Its normal is then
// mostly rounding, and it lies within slack of every plane along it.
func (m *Mesh) isSliver(f int, slack float64) bool {
	face := m.Face(f)
	var reach float64
	for _, v := range face[1:] {
		reach = max(reach, Length(r3.Sub(m.Positions[v], m.Positions[face[0]])))
	}
	return Length(m.AreaVector(f)) <= slack*reach
}

func (m *Mesh) checkConvex(twins, faces []int32, slack float64) error {
	normals, centers := make([]r3.Vec, m.NumFaces()), make([]r3.Vec, m.NumFaces())
	for f := range normals {
		centers[f] = m.Center(f)
		if !m.isSliver(f, slack) {
			normals[f] = m.Normal(f)
		}
	}
	for e := range m.sides() {
		f, g := e.Face, faces[twins[e.Corner]]
		a, b := m.Positions[e.A], m.Positions[e.B]
		// An inward edge puts each face above the other. Asking both ways lets
		// the wider face, whose plane is the better known, clear the edge.
		if r3.Dot(normals[f], r3.Sub(centers[g], a)) > slack && r3.Dot(normals[g], r3.Sub(centers[f], a)) > slack {
			return fmt.Errorf("edge %d-%d bends inward", e.A, e.B)
		}
		along := r3.Sub(b, a)
		onward := r3.Sub(m.Positions[m.Corners[m.Next(int(f), m.Next(int(f), e.Corner))]], b)
		if r3.Dot(normals[f], r3.Cross(along, onward)) < -slack*max(Length(along), Length(onward)) {
			return fmt.Errorf("face %d has an inward corner at vertex %d", f, e.B)
		}
	}
	return nil
}
