package hull

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// A fold is an edge that is nearly flat: a side of a triangle.
type fold struct {
	triangle int32
	side     int
	// bend is how far the smaller of its triangles leaves the plane of the larger.
	bend float64
}

const (
	// foldReach is the greatest bend of a fold, in tolerances. A vertex within one tolerance of the rest has such an edge.
	foldReach = 8
	// clearGap is how many times more edges must be clear of a tolerance than in doubt.
	clearGap = 8
	// rare is the share of the edges below which flat ones are put down to chance.
	rare = 1e-3
)

func (s *surface) folds(tolerance float64) (folds []fold) {
	for index, t := range s.living() {
		for side, other := range t.across {
			if other < index {
				continue
			}
			volume := r3.Dot(t.normal, r3.Sub(s.sites[s.opposite(t, side)].at, s.sites[t.corners[side]].at))
			base := math.Sqrt(max(r3.Norm2(t.normal), r3.Norm2(s.triangles[other].normal)))
			if math.Abs(volume) <= foldReach*tolerance*base {
				folds = append(folds, fold{index, side, math.Abs(volume) / base})
			}
		}
	}
	return folds
}

// settle keeps the true corners and joins the faces, and returns what finish makes of them.
//
// Rounding bends a flat face a little, but a curved surface has edges that are as flat in
// truth. So the tolerance is the widest, up to the slack, with a gap between the two kinds,
// both before and after it is used. Points without such a gap are taken as they stand.
func (s *surface) settle(ctx context.Context, g grid, finish func(*surface, *poly.Mesh) *poly.Mesh) (*poly.Mesh, error) {
	folds := s.folds(g.slack)
	for tolerance, tried := g.slack, false; ; tolerance = max(tolerance/2, g.noise) {
		folds = slices.DeleteFunc(folds, func(f fold) bool { return f.bend > foldReach*tolerance })
		above, isGap := s.gap(folds, tolerance)
		lower, goesOn := s.gap(folds, tolerance/2)
		// A gap is tried once, where it is emptiest, which spares the most true bends.
		tried = tried && isGap
		if tolerance > g.noise && (tried || !isGap || goesOn && lower < above) {
			continue
		}
		tried = true
		sharp, sharpFolds, err := s.trueCorners(ctx, folds, tolerance)
		if err != nil {
			return nil, err
		}
		faces, doubtful := sharp.faces(sharpFolds, tolerance)
		m := finish(sharp, faces)
		want := poly.Flat
		if m.Sealed {
			want = poly.Convex
		}
		// The noise is far too small to make a mesh invalid.
		if tolerance == g.noise || clearGap*doubtful <= len(faces.Corners)/2 && m.Validate(want) == nil {
			return m, nil
		}
	}
}

// gap counts the edges that bend by one to two tolerances, and reports whether many more bend by less.
func (s *surface) gap(folds []fold, tolerance float64) (above int, isGap bool) {
	var below int
	for _, f := range folds {
		if f.bend <= tolerance {
			below++
		} else if f.bend <= 2*tolerance {
			above++
		}
	}
	edges := 3 * len(s.triangles) / 2
	return above, below >= clearGap*above && float64(below) > rare*float64(edges)
}

// A joiner grows faces over a surface, a triangle at a time.
type joiner struct {
	*surface
	tolerance float64
	// faceOf gives each triangle its face, from 1, and lastFace each site the latest face that it is in.
	faceOf, lastFace []int32
	// next and previous link the sites round the latest face.
	next, previous []int32
}

// faces joins coplanar triangles. It returns a mesh without positions, whose corners
// are sites, and the count of its edges that bend by no more than twice the tolerance.
func (s *surface) faces(folds []fold, tolerance float64) (m *poly.Mesh, doubtful int) {
	var seeds []int32
	for _, f := range folds {
		seeds = append(seeds, f.triangle, s.triangles[f.triangle].across[f.side])
	}
	slices.Sort(seeds)
	seeds = slices.Compact(seeds)
	// The largest triangles have the surest planes.
	slices.SortFunc(seeds, func(t, u int32) int {
		return cmp.Compare(r3.Norm2(s.triangles[u].normal), r3.Norm2(s.triangles[t].normal))
	})
	n := len(s.sites)
	j := joiner{s, tolerance, make([]int32, len(s.triangles)), make([]int32, n), make([]int32, n), make([]int32, n)}
	m = &poly.Mesh{Offsets: make([]int32, 1, len(s.triangles)+1), Corners: make([]int32, 0, 3*len(s.triangles)), Sealed: true}
	for _, seed := range seeds {
		if j.faceOf[seed] == 0 {
			m.Corners = j.appendFace(m.Corners, seed, int32(len(m.Offsets)))
			m.Offsets = append(m.Offsets, int32(len(m.Corners)))
		}
	}
	for index, t := range s.living() {
		if j.faceOf[index] == 0 {
			m.Corners = append(m.Corners, t.corners[:]...)
			m.Offsets = append(m.Offsets, int32(len(m.Corners)))
		}
	}
	for _, f := range folds {
		if f.bend <= 2*tolerance && j.faceOf[f.triangle] != j.faceOf[s.triangles[f.triangle].across[f.side]] {
			doubtful++
		}
	}
	return m, doubtful
}

// appendFace grows a face from a seed, and appends its corners. Each triangle brings
// a new corner that is near the face's plane and keeps it convex, so the face is a simple polygon.
func (j *joiner) appendFace(corners []int32, seed, face int32) []int32 {
	first := &j.triangles[seed]
	j.faceOf[seed] = face
	for i, v := range first.corners {
		j.link(v, first.corners[(i+1)%3], face)
	}
	// The plane passes through the mean of the corners.
	normal, sum, count := first.normal, r3.Add(r3.Add(j.corner(seed, 0), j.corner(seed, 1)), j.corner(seed, 2)), 3.0
	sides := []fold{{triangle: seed}, {triangle: seed, side: 1}, {triangle: seed, side: 2}}
	// A side that is refused is tried again once the plane is better known.
	for before := 0.0; before < count; {
		before = count
		refused := 0
		for i := 0; i < len(sides); i++ {
			t, side := &j.triangles[sides[i].triangle], sides[i].side
			index := t.across[side]
			a, b, c := t.corners[side], t.corners[(side+1)%3], j.opposite(t, side)
			if j.faceOf[index] != 0 || j.lastFace[c] == face {
				continue
			}
			other := &j.triangles[index]
			off := math.Abs(r3.Dot(normal, r3.Sub(j.sites[c].at, r3.Scale(1/count, sum))))
			if off > j.tolerance*poly.Length(normal) || r3.Dot(normal, other.normal) <= 0 ||
				!j.turnsLeft(j.previous[a], a, c, normal) || !j.turnsLeft(c, b, j.next[b], normal) {
				sides[refused] = sides[i]
				refused++
				continue
			}
			j.faceOf[index] = face
			j.link(a, c, face)
			j.link(c, b, face)
			normal, sum, count = r3.Add(normal, other.normal), r3.Add(sum, j.sites[c].at), count+1
			sides = append(sides, fold{triangle: index, side: other.sideFrom(a)}, fold{triangle: index, side: other.sideFrom(c)})
		}
		sides = sides[:refused]
	}
	v := first.corners[0]
	for range int(count) {
		corners, v = append(corners, v), j.next[v]
	}
	return corners
}

func (j *joiner) link(from, to, face int32) {
	j.next[from], j.previous[to], j.lastFace[from] = to, from, face
}

func (s *surface) turnsLeft(a, b, c int32, normal r3.Vec) bool {
	return r3.Dot(normal, cross(r3.Sub(s.sites[b].at, s.sites[a].at), r3.Sub(s.sites[c].at, s.sites[b].at))) > 0
}

// base returns the polygon under a pyramid's apex, as faces does.
func (s *surface) base() *poly.Mesh {
	for index, t := range s.living() {
		for _, v := range t.corners {
			if s.sites[v].id == apex {
				return poly.NewMesh(nil, [][]int32{slices.Collect(s.ring(v, index))})
			}
		}
	}
	panic("the pyramid has lost its apex")
}

// placed gives a mesh whose corners are sites the points that they stand for, in the points' order.
func (s *surface) placed(m *poly.Mesh, points []r3.Vec, precision float64) *poly.Mesh {
	vertexOf := make([]int32, len(points))
	for c, v := range m.Corners {
		m.Corners[c] = s.sites[v].id
		vertexOf[m.Corners[c]] = 1
	}
	m.Positions = make([]r3.Vec, 0, min(len(points), len(m.Corners)))
	for i, used := range vertexOf {
		if used != 0 {
			vertexOf[i] = int32(len(m.Positions))
			m.Positions = append(m.Positions, points[i])
		}
	}
	for c, id := range m.Corners {
		m.Corners[c] = vertexOf[id]
	}
	m.Precision = precision
	return m
}
