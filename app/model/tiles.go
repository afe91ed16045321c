package model

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/parts"
)

// Neighbours takes time linear in the mesh, and returns a quick way to list the face across each
// side of a face, in the order of its corners. A side with no face across it, or several, has −1.
func (m *Model) Neighbours() func(face int) []int {
	mesh := m.Mesh
	twins, faces := mesh.Twins(), mesh.CornerFaces()
	return func(face int) []int {
		across := make([]int, len(mesh.Face(face)))
		for side, twin := range twins[mesh.Offsets[face]:mesh.Offsets[face+1]] {
			across[side] = -1
			if twin >= 0 {
				across[side] = int(faces[twin])
			}
		}
		return across
	}
}

func neighbourText(face int) string {
	if face < 0 {
		return "none"
	}
	return fmt.Sprint(face + 1)
}

// Tiles takes time linear in the mesh, and returns a quick way to describe a face in the model's own units.
// Latitude and longitude are about the centre of the whole solid, so trimming and opening do not change them.
func (m *Model) Tiles() func(face int) parts.Tile {
	const (
		rounding  = 1e-12 // of the solid's size
		perRadian = 180 / math.Pi
	)
	whole, _ := m.wholeSolid()
	centre, neighbours := surfaceCentre(whole), m.Neighbours()
	// Without this, rounding would choose the longitude of a pole, and between 180° and −180°.
	least := rounding * poly.Length(whole.Bounds().Size())
	clean := func(v r3.Vec) r3.Vec {
		for _, x := range []*float64{&v.X, &v.Y, &v.Z} {
			if math.Abs(*x) <= least {
				*x = 0
			}
		}
		return v
	}
	return func(face int) parts.Tile {
		middle := m.Mesh.Center(face)
		out := clean(r3.Sub(middle, centre))
		if m.Subject.FoldedFaces != nil {
			out = clean(r3.Sub(m.Subject.Folded.Center(int(m.Subject.FoldedFaces[face])), centre))
		}
		return parts.Tile{
			Center:     clean(middle),
			Latitude:   perRadian * math.Atan2(out.Z, math.Hypot(out.X, out.Y)),
			Longitude:  perRadian * math.Atan2(out.Y, out.X),
			Area:       poly.Length(m.Mesh.AreaVector(face)),
			Neighbours: neighbours(face),
		}
	}
}

// GlobeCenter returns the point that latitudes and longitudes are about.
func (m *Model) GlobeCenter() r3.Vec {
	whole, _ := m.wholeSolid()
	return surfaceCentre(whole)
}

// surfaceCentre weighs each face by its area, so that a finely divided part does not draw the centre to it.
func surfaceCentre(mesh *poly.Mesh) r3.Vec {
	centre, total := mesh.Bounds().Center(), mesh.Area()
	if total == 0 {
		return centre
	}
	var shift r3.Vec
	for f := range mesh.NumFaces() {
		share := poly.Length(mesh.AreaVector(f)) / total
		shift = r3.Add(shift, r3.Scale(share, r3.Sub(mesh.Center(f), centre)))
	}
	return r3.Add(centre, shift)
}
