package frame

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

// A shell is a surface with a second one inside it, vertex for vertex.
type shell struct {
	*topology.Fans
	normals []r3.Vec
	// inward leads from each vertex to its inner one.
	inward []r3.Vec
	// onFloor marks the vertices at which an open model stands on the ground.
	onFloor []bool
	// copies gives a vertex at a joint all those that are there.
	copies  map[int32][]int32
	gussets []gusset
}

func newShell(m *poly.Mesh) (*shell, error) {
	s := &shell{Fans: topology.NewFans(m), normals: facet.Normals(m), inward: make([]r3.Vec, len(m.Positions)), onFloor: make([]bool, len(m.Positions))}
	if !s.Oriented() {
		return nil, errors.New("the surface has only one side, so a frame has no inside")
	}
	if f := slices.Index(s.normals, r3.Vec{}); f >= 0 {
		return nil, fmt.Errorf("face %d has no area", f+1)
	}
	s.findFloor()
	s.findJoints()
	return s, nil
}

// findFloor marks the rim's lowest vertices, if it has an edge between two of them.
// A door may have taken both edges of one, which must not reach below the rest.
func (s *shell) findFloor() {
	// A face that lies flatter than this, some 26°, would need too wide a foot.
	const flattest = 0.9
	m, stands := s.Mesh, false
	ground := m.Bounds().Min.Z + 4*roundoff.Slack(m)
	for side, twin := range s.Twins {
		if twin >= 0 || math.Abs(s.normals[s.Face(int32(side))].Z) >= flattest {
			continue
		}
		a, b := m.Corners[side], s.End(int32(side))
		for _, v := range [2]int32{a, b} {
			s.onFloor[v] = s.onFloor[v] || m.Positions[v].Z <= ground
		}
		stands = stands || s.onFloor[a] && s.onFloor[b]
	}
	if !stands {
		clear(s.onFloor)
	}
}

// inner returns the inner surface, wound like the outer.
func (s *shell) inner() *poly.Mesh {
	m := &poly.Mesh{Positions: make([]r3.Vec, len(s.inward)), Offsets: s.Mesh.Offsets, Corners: s.Mesh.Corners}
	for v, p := range s.Mesh.Positions {
		m.Positions[v] = r3.Add(p, s.inward[v])
	}
	return m
}

// offset sets the inner surface. Mitred corners give every strut the same depth,
// but a small face between sharp folds is then turned inside out. A smaller copy
// of the model has no such fault, if the middle sees all faces. Failing that, walls are thinned.
func (s *shell) offset(thickness float64) error {
	err := s.mitre(thickness)
	if err == nil && len(s.invertedFaces()) == 0 || s.shrink(thickness) {
		return nil
	}
	if err != nil {
		return err
	}
	// However short an edge, sixty halvings bring the wall below it.
	for range 60 {
		inverted := s.invertedFaces()
		if len(inverted) == 0 {
			break
		}
		s.thin(inverted)
	}
	return nil
}

// mitre moves each vertex so that it lies at least thickness below each of its faces, and as nearly so as can be.
func (s *shell) mitre(thickness float64) error {
	for v := range int32(len(s.inward)) {
		out, found := s.outward(s.copiesOf(v))
		if !found {
			return fmt.Errorf("the model is too sharp at vertex %d for a frame to have an inside", v+1)
		}
		s.inward[v] = r3.Scale(-thickness, out)
	}
	return nil
}

// outward is aboveAll for the faces at the copies of a vertex. On the floor it is
// level, so that the foot is, unless a face that lies flat there rules that out.
func (s *shell) outward(copies []int32) (out r3.Vec, found bool) {
	var normals, level []r3.Vec
	stands := false
	for _, v := range copies {
		stands = stands || s.onFloor[v]
		blades, _ := s.About(nil, v)
		for _, b := range blades {
			normals = append(normals, s.normals[b.Face])
		}
	}
	if stands {
		for _, normal := range normals {
			level = append(level, r3.Vec{X: normal.X, Y: normal.Y})
		}
		out, found = aboveAll(level)
	}
	if found {
		return out, true
	}
	return aboveAll(normals)
}

// copiesOf returns the vertices that are one hub with v, itself among them.
func (s *shell) copiesOf(v int32) []int32 {
	if copies, joined := s.copies[v]; joined {
		return copies
	}
	return []int32{v}
}

// aboveAll returns a short vector whose least product with the normals is 1, and whose others are near 1.
func aboveAll(normals []r3.Vec) (out r3.Vec, found bool) {
	// The least-squares answer, by damped steps: a direction that the normals
	// hardly fix is left near zero, and the others converge.
	const damping, steps = 1e-3, 8
	rows := [3]r3.Vec{{X: damping}, {Y: damping}, {Z: damping}}
	weight := 1 / float64(len(normals))
	for _, n := range normals {
		for i, along := range [3]float64{n.X, n.Y, n.Z} {
			rows[i] = r3.Add(rows[i], r3.Scale(weight*along, n))
		}
	}
	cofactors := [3]r3.Vec{r3.Cross(rows[1], rows[2]), r3.Cross(rows[2], rows[0]), r3.Cross(rows[0], rows[1])}
	determinant := r3.Dot(rows[0], cofactors[0])
	for range steps {
		var pull r3.Vec
		for _, n := range normals {
			pull = r3.Add(pull, r3.Scale(weight*(1-r3.Dot(n, out))/determinant, n))
		}
		out = r3.Add(out, r3.Vec{X: r3.Dot(cofactors[0], pull), Y: r3.Dot(cofactors[1], pull), Z: r3.Dot(cofactors[2], pull)})
	}
	// At a saddle that may lie near or below a face. Leaning towards the worst finds a way if there is one.
	for range 1000 {
		worst := normals[0]
		for _, n := range normals {
			if r3.Dot(n, out) < r3.Dot(worst, out) {
				worst = n
			}
		}
		if least := r3.Dot(worst, out); least > 0.5 {
			return r3.Scale(1/least, out), true
		}
		out = r3.Add(out, r3.Scale(0.25, worst))
	}
	return out, false
}

// shrink makes the inner surface a smaller copy of the outer, and reports
// whether it could. The middle of a model that stands open is that of its floor.
func (s *shell) shrink(thickness float64) bool {
	m := s.Mesh
	var floor []r3.Vec
	for v, p := range m.Positions {
		if s.onFloor[v] {
			floor = append(floor, p)
		}
	}
	middle := vec3.Mean(m.Positions)
	if floor != nil {
		middle = vec3.Mean(floor)
	}
	nearest, furthest := math.Inf(1), 0.0
	for f, normal := range s.normals {
		for _, v := range m.Face(f) {
			height := r3.Dot(normal, r3.Sub(m.Positions[v], middle))
			nearest, furthest = min(nearest, height), max(furthest, height)
		}
	}
	// The depths differ as the faces' distances do.
	const mostUneven, deepest = 10, 0.9
	if !(nearest > furthest/mostUneven && nearest > roundoff.Slack(m)) {
		return false
	}
	for v, p := range m.Positions {
		s.inward[v] = r3.Scale(min(thickness/nearest, deepest), r3.Sub(middle, p))
	}
	return true
}

// invertedFaces returns those whose inner face has turned over, or has an edge that has all but vanished.
func (s *shell) invertedFaces() (faces []int32) {
	const least = 0.05
	outer, inner := s.Mesh, s.inner()
	for f := range outer.NumFaces() {
		sound := r3.Dot(inner.AreaVector(f), s.normals[f]) > least*least*poly.Length(outer.AreaVector(f))
		for c := outer.Offsets[f]; sound && c < outer.Offsets[f+1]; c++ {
			edge := facet.Side(outer, f, c)
			sound = r3.Dot(facet.Side(inner, f, c), edge) > least*r3.Norm2(edge)
		}
		if !sound {
			faces = append(faces, int32(f))
		}
	}
	return faces
}

// isConvexAndParallel reports whether both surfaces are convex, with parallel faces.
// Between each pair there is then a convex slab that meets no other, and a convex hole through it.
func (s *shell) isConvexAndParallel() bool {
	const parallel = 1e-9 // the angle between two normals that is only rounding
	inner := s.inner()
	for f, normal := range s.normals {
		if poly.Length(r3.Sub(inner.Normal(f), normal)) > parallel {
			return false
		}
	}
	return inner.Validate(poly.Convex) == nil && s.Mesh.Validate(poly.Convex) == nil && len(s.invertedFaces()) == 0
}

// thin halves the wall at every corner of some faces.
func (s *shell) thin(faces []int32) {
	done := make([]bool, len(s.inward))
	for _, f := range faces {
		for _, v := range s.Mesh.Face(int(f)) {
			for _, v := range s.copiesOf(v) {
				if !done[v] {
					done[v], s.inward[v] = true, r3.Scale(0.5, s.inward[v])
				}
			}
		}
	}
}

// depths returns the least and the greatest depth of an inner corner below its face.
func (s *shell) depths() (least, greatest float64) {
	least = math.Inf(1)
	for f, normal := range s.normals {
		for _, v := range s.Mesh.Face(f) {
			depth := -r3.Dot(normal, s.inward[v])
			least, greatest = min(least, depth), max(greatest, depth)
		}
	}
	return least, greatest
}
