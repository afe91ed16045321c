package parts

import (
	"errors"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/topology"
)

// joints measures the angles of a mesh on the mesh that it was opened from.
type joints struct {
	*topology.Fans
	orientation
	// stance is set only for cuts.
	stance stance
	// sides gives each side of the opened mesh its place in this one. It is nil if the two are the same.
	sides []int32
	// sills gives the ends of each sill that a door has kept its side in this mesh.
	sills map[[2]int32]int32
}

// newJoints also returns the orientation of the opened mesh, whose hubs keep the axes that they had.
func newJoints(opened *topology.Fans, unopened *poly.Mesh) (*joints, orientation, error) {
	m := opened.Mesh
	if m == unopened {
		j := &joints{Fans: opened, orientation: newOrientation(opened)}
		return j, j.orientation, nil
	}
	j := &joints{Fans: topology.NewFans(unopened), sides: make([]int32, len(m.Corners))}
	j.orientation = newOrientation(j.Fans)
	left := orientation{axes: make([]r3.Vec, len(m.Positions))}
	for f := range m.NumFaces() {
		origin := lineage.FaceIn(unopened, m, f)
		if origin < 0 || len(unopened.Face(origin)) != len(m.Face(f)) {
			return nil, orientation{}, errors.New("the mesh is not a part of the one that it is said to be opened from")
		}
		left.floor, left.normals = append(left.floor, j.floor[origin]), append(left.normals, j.normals[origin])
		for k, v := range m.Face(f) {
			side := unopened.Offsets[origin] + int32(k)
			j.sides[int(m.Offsets[f])+k], left.axes[v] = side, j.axes[unopened.Corners[side]]
		}
	}
	j.sills = map[[2]int32]int32{}
	for _, w := range m.Wires {
		for side, v := range unopened.Corners {
			if end := j.End(int32(side)); unopened.Positions[v] == m.Positions[w.A] && unopened.Positions[end] == m.Positions[w.B] {
				j.sills[[2]int32{w.A, w.B}], left.axes[w.A], left.axes[w.B] = int32(side), j.axes[v], j.axes[end]
			} else if unopened.Positions[v] == m.Positions[w.B] && unopened.Positions[end] == m.Positions[w.A] {
				j.sills[[2]int32{w.A, w.B}], left.axes[w.B], left.axes[w.A] = int32(side), j.axes[v], j.axes[end]
			}
		}
	}
	return j, left, nil
}

func (j *joints) side(opened int32) int32 {
	if j.sides == nil {
		return opened
	}
	return j.sides[opened]
}

// halfFold returns half the fold at a side of the opened mesh, if that lay between two panels.
func (j *joints) halfFold(opened int32) (angle float64, ok bool) {
	side := j.side(opened)
	if twin := j.Twins[side]; twin < 0 || j.floor[j.Face(twin)] || j.floor[j.Face(side)] {
		return 0, false
	}
	return degrees(j.Fold(side, j.normals)) / 2, true
}
