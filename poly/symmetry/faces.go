package symmetry

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/unionfind"
)

// keyedFaces are the faces of a mesh on the points of its figure.
//
// A face is known by a 64-bit key, made from its edges in any order and from its
// piece. The sum of all keys stands for the mesh, so a symmetry is checked in one
// pass and without a table. A false one passes with a chance of about 2⁻⁶⁴.
type keyedFaces struct {
	mesh    *poly.Mesh
	pointOf []int32
	sum     uint64
	keys    []uint64 // as the last call of sumUnder left them
}

// scramble is the finalizer of SplitMix64.
func scramble(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

func edgeKey(a, b int32) uint64 { return scramble(uint64(min(a, b))<<32 | uint64(max(a, b))) }

// sumUnder sets keys to those of the faces once each point has gone to its image,
// and returns their sum with the wires. Nil images leave the points in place.
func (s *keyedFaces) sumUnder(ctx context.Context, images []int32) (uint64, error) {
	m, at := s.mesh, s.pointOf
	if images != nil {
		at = make([]int32, len(s.pointOf))
		for v, point := range s.pointOf {
			at[v] = images[point]
		}
	}
	err := job.Parallel(ctx, len(s.keys), 1<<14, func(from, to int) {
		for f := from; f < to; f++ {
			face := m.Face(f)
			var key uint64
			before := at[face[len(face)-1]]
			for _, v := range face {
				key += edgeKey(before, at[v])
				before = at[v]
			}
			s.keys[f] = scramble(key)
		}
	})
	for p := 0; p+1 < len(m.Pieces); p++ {
		keys := s.keys[m.Pieces[p]:m.Pieces[p+1]]
		piece := scramble(total(keys))
		for f := range keys {
			keys[f] = scramble(keys[f] + piece)
		}
	}
	sum := total(s.keys)
	for _, w := range m.Wires {
		sum += edgeKey(at[w.A], at[w.B])
	}
	return sum, err
}

func total(keys []uint64) (sum uint64) {
	for _, key := range keys {
		sum += key
	}
	return sum
}

// addFaces makes the figure's symmetries answer for the mesh's faces too. Each point's
// size becomes a code for the faces round it, so that most false symmetries fail at a glance.
func (f *figure) addFaces(ctx context.Context, m *poly.Mesh) (err error) {
	if len(f.points) == 0 {
		return nil
	}
	for face := range m.NumFaces() {
		corners := m.Face(face)
		code := float64(scramble(uint64(len(corners))) >> 44) // small, so that sums are exact
		for _, v := range corners {
			f.sizes[f.pointOf[v]] += code
		}
	}
	f.faces = &keyedFaces{mesh: m, pointOf: f.pointOf, keys: make([]uint64, m.NumFaces())}
	f.faces.sum, err = f.faces.sumUnder(ctx, nil)
	return err
}

func findMeshGroup(ctx context.Context, m *poly.Mesh) (*pointGroup, error) {
	if err := job.Progress(ctx, "Finding the symmetry", -1); err != nil {
		return nil, err
	}
	f := meshFigure(m)
	if err := f.addFaces(ctx, m); err != nil {
		return nil, err
	}
	g, err := findPointGroup(ctx, f)
	if err != nil || m.Precision == 0 || len(f.points) == len(m.Positions) {
		return g, err
	}
	// A wide tolerance has run vertices together, perhaps unevenly. That must not
	// hide a symmetry which the coordinates have as they stand.
	exact := *m
	exact.Precision = 0
	strict, err := findMeshGroup(ctx, &exact)
	if err != nil || strict.name().Order > g.name().Order {
		return strict, err
	}
	return g, nil
}

// FaceOrbits sorts the faces into the sets that the symmetries of MeshGroup carry
// into one another. It returns each face's set, numbered from 0 in order of first
// appearance, and the number of sets.
func FaceOrbits(ctx context.Context, m *poly.Mesh) (orbitOf []int32, count int, err error) {
	g, err := findMeshGroup(ctx, m)
	if err != nil {
		return nil, 0, err
	}
	return g.faceOrbits(ctx, m, append(g.generators, g.improperImages))
}

// AsymmetricUnit is FaceOrbits for the rotations alone, so that an asymmetric unit has a face, or a part of
// one, from each set. The sets are numbered outward from the axes of highest order: a capsid's pentamers are 0.
func AsymmetricUnit(ctx context.Context, m *poly.Mesh) (orbitOf []int32, count int, err error) {
	g, err := findMeshGroup(ctx, m)
	if err != nil {
		return nil, 0, err
	}
	orbitOf, count, err = g.faceOrbits(ctx, m, g.generators)
	axes := g.axes()
	if err != nil || len(axes) == 0 {
		return orbitOf, count, err
	}
	axes = slices.DeleteFunc(slices.Clone(axes), func(a Axis) bool { return a.Order < axes[0].Order })
	// Rounding must not decide between mirror images, which are equally near.
	const steps = 1e8
	centre, nearness := centroid(m), make([]float64, count)
	for f, orbit := range orbitOf {
		direction := poly.Unit(r3.Sub(m.Center(f), centre))
		for _, axis := range axes {
			nearness[orbit] = max(nearness[orbit], math.Round(steps*math.Abs(r3.Dot(direction, axis.Direction))))
		}
	}
	order, places := indices.Sequence(count), make([]int32, count)
	slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(nearness[b], nearness[a]) })
	for place, orbit := range order {
		places[orbit] = int32(place)
	}
	for f, orbit := range orbitOf {
		orbitOf[f] = places[orbit]
	}
	return orbitOf, count, nil
}

// faceOrbits numbers the sets of faces that some of the group's symmetries join, each given by the images of the points.
func (g *pointGroup) faceOrbits(ctx context.Context, m *poly.Mesh, symmetries [][]int32) (orbitOf []int32, count int, err error) {
	if g.faces == nil {
		return make([]int32, m.NumFaces()), min(m.NumFaces(), 1), nil
	}
	if _, err := g.faces.sumUnder(ctx, nil); err != nil {
		return nil, 0, err
	}
	// Faces with one key are one face to a symmetry, so the orbits are those of the keys.
	var table indices.Table
	table.Reset(make([]uint64, m.NumFaces()))
	numbers := make([]int32, m.NumFaces())
	for f, key := range g.faces.keys {
		numbers[f] = table.Number(key)
	}
	orbits := unionfind.New(table.Len())
	for _, images := range symmetries {
		if _, err := g.faces.sumUnder(ctx, images); err != nil {
			return nil, 0, err
		}
		for f, key := range g.faces.keys {
			orbits.Join(numbers[f], table.Number(key))
		}
	}
	orbitOfKey, count := orbits.Number()
	for _, number := range numbers {
		orbitOf = append(orbitOf, orbitOfKey[number])
	}
	return orbitOf, count, nil
}
