package zonish

import (
	"cmp"
	"errors"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/indices"
)

// A surface is a convex solid without a place: faces with their normals, and edges with their vectors.
type surface struct {
	sides   []side
	normals []r3.Vec
	// steps holds the edges' vectors in pairs: step i^1 is the reverse of step i.
	steps []step
	// normalError is how far rounding may have tilted the normal of one of the first faces.
	normalError float64
	// spare is the last belt's links, whose memory the next one takes.
	spare []link
}

// A side is an edge as one of its two faces has it, running counter-clockwise.
type side struct{ next, twin, face, step int32 }

type step struct {
	vector r3.Vec
	zone   uint16
}

func (s *surface) addStep(vector r3.Vec, zone uint16) int32 {
	s.steps = append(s.steps, step{vector, zone}, step{r3.Scale(-1, vector), zone})
	return int32(len(s.steps) - 2)
}

// reserve makes room for about so many faces, since growing by steps would leave several copies behind.
func (s *surface) reserve(faces int) {
	added := max(faces-len(s.normals), 0)
	s.normals = append(bulk.Make[r3.Vec](0, len(s.normals)+added), s.normals...)
	s.sides = append(bulk.Make[side](0, len(s.sides)+4*added), s.sides...)
}

func (s *surface) vector(side int32) r3.Vec { return s.steps[s.sides[side].step].vector }

// newSurface joins the faces of a convex mesh that lie in one plane, and the edges
// that then lie in one line. It also returns a face of the mesh for each face that is left.
func newSurface(m *poly.Mesh) (*surface, []int32, error) {
	twins, faces := m.Twins(), m.CornerFaces()
	planeOf, originals := planes(m, twins, faces)
	plane := func(corner int32) int32 { return planeOf[faces[corner]] }
	isEdge := func(corner int32) bool { return plane(corner) != plane(twins[corner]) }
	after := func(corner int32) int32 { return m.Next(int(faces[corner]), corner) }
	valences := make([]int32, len(m.Positions))
	for corner, v := range m.Corners {
		if isEdge(int32(corner)) {
			valences[v]++
		}
	}
	isVertex := func(corner int32) bool { return valences[m.Corners[corner]] > 2 || len(originals) == 2 }

	s := &surface{normals: make([]r3.Vec, len(originals))}
	sideOf := make([]int32, len(m.Corners)) // for the corners at which a side starts
	var starts []int32
	for corner := range int32(len(m.Corners)) {
		if isEdge(corner) && isVertex(corner) {
			sideOf[corner], starts = int32(len(starts)), append(starts, corner)
		}
	}
	s.sides = make([]side, len(starts))
	longest := make([]float64, len(originals))
	for i, start := range starts {
		last, next := start, after(start)
		for !isEdge(next) || !isVertex(next) {
			if isEdge(next) {
				last, next = next, after(next)
			} else {
				next = after(twins[next])
			}
		}
		vector := r3.Sub(m.Positions[m.Corners[next]], m.Positions[m.Corners[start]])
		s.sides[i] = side{next: sideOf[next], twin: sideOf[twins[last]], face: plane(start)}
		if twin := s.sides[i].twin; int(twin) < i {
			s.sides[i].step = s.sides[twin].step ^ 1
		} else {
			s.sides[i].step = s.addStep(vector, poly.NoZone)
		}
		longest[plane(start)] = max(longest[plane(start)], poly.Length(vector))
	}
	vertices := 0
	for _, valence := range valences {
		if valence > 2 || valence == 2 && len(originals) == 2 {
			vertices++
		}
	}
	if vertices-len(s.sides)/2+len(originals) != 2 || len(s.sides) == 0 {
		return nil, nil, errors.New("the solid's faces are so nearly in one plane that its edges cannot be told")
	}
	for f, plane := range planeOf {
		s.normals[plane] = r3.Add(s.normals[plane], m.AreaVector(f))
	}
	slip := m.Precision * poly.Length(m.Bounds().Size())
	for plane, area := range s.normals {
		s.normals[plane] = poly.Unit(area)
		// A face's area over its longest side is about its width.
		s.normalError = max(s.normalError, min(slip*longest[plane]/poly.Length(area), 100*m.Precision))
	}
	return s, originals, nil
}

// planes sorts the faces by the plane that they lie in, and returns the largest face
// of each. A plane spreads from that face, whose normal is the best known.
func planes(m *poly.Mesh, twins, faces []int32) (planeOf, largest []int32) {
	areas := make([]float64, m.NumFaces())
	for f := range areas {
		areas[f] = poly.Length(m.AreaVector(f))
	}
	bySize := indices.Sequence(len(areas))
	slices.SortStableFunc(bySize, func(f, g int32) int { return cmp.Compare(areas[g], areas[f]) })
	const ofFloats = 1e-13 // of the diagonal: how far float64 alone may put a vertex off its plane
	slack := (ofFloats + 4*m.Precision) * poly.Length(m.Bounds().Size())
	leaderOf := slices.Repeat([]int32{-1}, len(areas))
	for _, leader := range bySize {
		if leaderOf[leader] >= 0 {
			continue
		}
		leaderOf[leader], largest = leader, append(largest, leader)
		normal, center := m.Normal(int(leader)), m.Center(int(leader))
		isBelow := func(v int32) bool { return r3.Dot(normal, r3.Sub(center, m.Positions[v])) > slack }
		for pending := []int32{leader}; len(pending) > 0; pending = pending[1:] {
			for _, twin := range twins[m.Offsets[pending[0]]:m.Offsets[pending[0]+1]] {
				f := faces[twin]
				if leaderOf[f] < 0 && r3.Dot(normal, m.Normal(int(f))) > 0.9 && !slices.ContainsFunc(m.Face(int(f)), isBelow) {
					leaderOf[f], pending = leader, append(pending, f)
				}
			}
		}
	}
	slices.Sort(largest)
	for f, leader := range leaderOf {
		plane, _ := slices.BinarySearch(largest, leader)
		leaderOf[f] = int32(plane)
	}
	return leaderOf, largest
}

// mesh places the vertices by adding up edges, and moves the centre of their box to a point.
func (s *surface) mesh(center r3.Vec) *poly.Mesh {
	vertices := len(s.sides)/2 - len(s.normals) + 2
	m := &poly.Mesh{Positions: make([]r3.Vec, 0, vertices), Sealed: true}
	vertexOf := slices.Repeat([]int32{-1}, len(s.sides)) // where each side starts
	firstSides := make([]int32, 0, vertices)
	round := func(side int32) int32 { return s.sides[s.sides[side].twin].next }
	addVertex := func(first int32, at r3.Vec) {
		for side := first; vertexOf[side] < 0; side = round(side) {
			vertexOf[side] = int32(len(m.Positions))
		}
		m.Positions, firstSides = append(m.Positions, at), append(firstSides, first)
	}
	// Going breadth first keeps the sums short, and so their rounding small.
	addVertex(0, r3.Vec{})
	for v := 0; v < len(firstSides); v++ {
		for side := round(firstSides[v]); ; side = round(side) {
			if twin := s.sides[side].twin; vertexOf[twin] < 0 {
				addVertex(twin, r3.Add(m.Positions[v], s.vector(side)))
			}
			if side == firstSides[v] {
				break
			}
		}
	}
	shift := r3.Sub(center, m.Bounds().Center())
	for v, p := range m.Positions {
		m.Positions[v] = r3.Add(p, shift)
	}

	firstOfFace := make([]int32, len(s.normals))
	for i, side := range slices.Backward(s.sides) {
		firstOfFace[side.face] = int32(i)
	}
	m.Offsets = make([]int32, 1, len(s.normals)+1)
	m.Corners, m.Zones = make([]int32, 0, len(s.sides)), make([]uint16, 0, len(s.sides))
	for _, first := range firstOfFace {
		for side := first; ; {
			m.Corners, m.Zones = append(m.Corners, vertexOf[side]), append(m.Zones, s.steps[s.sides[side].step].zone)
			side = s.sides[side].next
			if side == first {
				break
			}
		}
		m.Offsets = append(m.Offsets, int32(len(m.Corners)))
	}
	return m
}
