package topology

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/rank"
	"zonoscope/poly/internal/vec3"
)

// Fans walks round the vertices of a surface, which may be open or one-sided.
type Fans struct {
	Mesh *poly.Mesh
	// Twins is the mesh's Twins.
	Twins   []int32
	faces   rank.Set
	entries []int32 // the side at which each vertex's walk starts, or -1
}

// Blade is one face of the fan about a vertex. The walk comes in over the
// face's side In and goes out over Out; a side is named by its corner.
type Blade struct{ Face, In, Out int32 }

// NewFans prepares the walks.
func NewFans(m *poly.Mesh) *Fans {
	f := &Fans{Mesh: m, Twins: m.Twins(), faces: rank.NewSet(len(m.Corners), slices.Values(m.Offsets))}
	f.entries = slices.Repeat([]int32{-1}, len(m.Positions))
	for c := len(m.Corners) - 1; c >= 0; c-- {
		f.entries[m.Corners[c]] = int32(c)
	}
	// An open fan starts at the rim, on a side that leaves the vertex if it has one.
	for c, twin := range f.Twins {
		if twin < 0 {
			f.entries[f.End(int32(c))] = int32(c)
		}
	}
	for c, twin := range f.Twins {
		if twin < 0 {
			f.entries[m.Corners[c]] = int32(c)
		}
	}
	return f
}

// About returns the fan of vertex v in dst's storage, counter-clockwise where
// the faces agree in winding, and whether it goes all the way round.
func (f *Fans) About(dst []Blade, v int32) (blades []Blade, closed bool) {
	m := f.Mesh
	dst = dst[:0]
	for in := f.entries[v]; in >= 0; {
		face := f.Face(in)
		out := in - 1
		if m.Corners[in] != v {
			out = m.Next(int(face), in)
		} else if in == m.Offsets[face] {
			out = m.Offsets[face+1] - 1
		}
		dst = append(dst, Blade{face, in, out})
		in = f.Twins[out]
		if in == f.entries[v] {
			return dst, true
		}
	}
	return dst, false
}

// Face returns the face that has the side.
func (f *Fans) Face(side int32) int32 { return f.faces.Index(side) }

// End returns the vertex at which a side ends.
func (f *Fans) End(side int32) int32 { return f.Mesh.Corners[f.Mesh.Next(int(f.Face(side)), side)] }

// Far returns the end of a side that is not v.
func (f *Fans) Far(side, v int32) int32 { return f.Mesh.Corners[side] + f.End(side) - v }

// Spoke returns a side as a vector that leaves its end v.
func (f *Fans) Spoke(side, v int32) r3.Vec {
	return r3.Sub(f.Mesh.Positions[f.Far(side, v)], f.Mesh.Positions[v])
}

// Spread returns the angle of a blade at its vertex v, over π at an inward corner.
func (f *Fans) Spread(b Blade, v int32, normals []r3.Vec) float64 {
	turn := vec3.Turn(f.Spoke(b.In, v), f.Spoke(b.Out, v), normals[b.Face])
	if f.Mesh.Corners[b.In] != v {
		turn = -turn
	}
	if turn < 0 {
		turn += 2 * math.Pi
	}
	return turn
}

// Normal returns the outward direction at vertex v: the mean of its faces'
// normals, weighted by angle so that splitting a face does not change it.
func (f *Fans) Normal(blades []Blade, v int32, normals []r3.Vec) r3.Vec {
	var sum r3.Vec
	for _, b := range blades {
		weight := f.Spread(b, v, normals)
		if f.Mesh.Corners[b.In] != v {
			weight = -weight
		}
		sum = r3.Add(sum, r3.Scale(weight, normals[b.Face]))
	}
	return poly.Unit(sum)
}

// Fold returns the angle by which the surface turns across a side with two
// faces: 0 where it is flat, negative in a valley, and π at a knife's edge.
func (f *Fans) Fold(side int32, normals []r3.Vec) float64 {
	twin, v := f.Twins[side], f.Mesh.Corners[side]
	beyond := normals[f.Face(twin)]
	if f.Mesh.Corners[twin] == v {
		beyond = r3.Scale(-1, beyond)
	}
	fold := vec3.Turn(normals[f.Face(side)], beyond, f.Spoke(side, v))
	const backToBack = 1e-9 // within it, only rounding would choose between π and −π
	if fold < backToBack-math.Pi {
		return math.Pi
	}
	return fold
}

// Oriented reports whether neighbouring faces agree in winding.
func (f *Fans) Oriented() bool {
	for c, twin := range f.Twins {
		if twin >= 0 && f.Mesh.Corners[twin] == f.Mesh.Corners[c] {
			return false
		}
	}
	return true
}

// Open reports whether some edge lacks a second face.
func (f *Fans) Open() bool {
	return slices.ContainsFunc(f.Twins, func(twin int32) bool { return twin < 0 })
}

// EdgeNumbers numbers the edges from 0, in the order of their first sides. It
// returns the number of a side's edge, and the count of edges.
func (f *Fans) EdgeNumbers() (number func(side int32) int32, count int) {
	// As an unsigned number, a twin that is missing comes after every side.
	first := func(side int32) int32 { return int32(min(uint32(side), uint32(f.Twins[side]))) }
	firsts := rank.NewSet(len(f.Twins), func(yield func(int32) bool) {
		for side := range int32(len(f.Twins)) {
			if first(side) == side && !yield(side) {
				return
			}
		}
	})
	return func(side int32) int32 { return firsts.Index(first(side)) }, int(firsts.Index(int32(len(f.Twins)))) + 1
}
