package gc

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// step is one subdivision: the operator for each lattice, zero where unused.
type step [2]Operator

// stamper puts a master polygon on every face of a surface.
//
// The new mesh has the base's vertices, then those on its edges, those inside
// its faces and those beyond its open edges. Its faces are the whole cells and
// then the ones across edges. Every number follows from counting, so nothing is
// searched for or welded.
type stamper struct {
	*surface
	out     *poly.Mesh
	masters [2]*master
	parts   int32
	// sideStart gives each corner the first vertex on its edge. They run from
	// the edge's lower vertex, so both faces agree however they are wound.
	sideStart []int32
	// These give each face its first inner vertex, whole cell and corner of one.
	innerStart, cellStart, cornerStart []int32
}

// subdivide applies one step to the surface.
func subdivide(ctx context.Context, s *surface, operators step, how placement) (*poly.Mesh, error) {
	st := &stamper{surface: s}
	for lattice, z := range operators {
		if !z.isZero() {
			st.masters[lattice] = newMaster(z)
			st.parts = st.masters[lattice].parts
		}
	}
	if err := st.allocate(ctx); err != nil {
		return nil, err
	}
	stages := []func() error{
		func() error { return st.placeSides(ctx, how) },
		func() error { return st.placeInner(ctx, how) },
		func() error { return st.stampCells(ctx) },
		func() error { return st.stitch(ctx) },
	}
	for i, stage := range stages {
		if err := job.Progress(ctx, "Subdividing", float64(i)/float64(len(stages))); err != nil {
			return nil, err
		}
		if err := stage(); err != nil {
			return nil, err
		}
	}
	st.mendTriangles()
	return st.out, nil
}

func (st *stamper) master(f int) *master { return st.masters[st.Offsets[f+1]-st.Offsets[f]-3] }

// leads reports whether corner c is the one that stands for its edge.
func (s *surface) leads(c int32) bool { return s.twins[c] == poly.Boundary || c < s.twins[c] }

func (st *stamper) allocate(ctx context.Context) error {
	st.sideStart = make([]int32, len(st.Corners))
	vertices := int32(len(st.Positions))
	var across, beyond int // faces across edges, and those of them at open edges
	for c, twin := range st.twins {
		if !st.leads(int32(c)) {
			st.sideStart[c] = st.sideStart[twin]
			continue
		}
		st.sideStart[c] = vertices
		vertices += st.parts - 1
		pieces := len(st.master(int(st.faces[c])).pieces[0])
		across += pieces
		if twin == poly.Boundary {
			beyond += pieces
		}
	}
	n := st.NumFaces()
	st.innerStart, st.cellStart, st.cornerStart = make([]int32, n+1), make([]int32, n+1), make([]int32, n+1)
	st.innerStart[0] = vertices
	sides := 0
	for f := range n {
		m := st.master(f)
		st.innerStart[f+1] = st.innerStart[f] + int32(len(m.inner))
		st.cellStart[f+1] = st.cellStart[f] + int32(m.numCells())
		st.cornerStart[f+1] = st.cornerStart[f] + int32(len(m.cells))
		sides = max(sides, m.sides)
	}
	cells, corners := int(st.cellStart[n]), int(st.cornerStart[n])
	if err := job.CheckFaces(ctx, float64(cells+across)); err != nil {
		return err
	}
	st.out = &poly.Mesh{
		Positions: make([]r3.Vec, st.innerStart[n], int(st.innerStart[n])+2*beyond),
		Offsets:   make([]int32, cells+1, cells+across+1),
		Corners:   make([]int32, corners, corners+sides*across),
		Source:    st.Source, Origins: make([]int32, cells, cells+across),
		Precision: st.Precision, Sealed: st.Sealed,
	}
	copy(st.out.Positions, st.Positions)
	return nil
}

// vertex returns the new mesh's vertex for a point of face f's master polygon.
func (st *stamper) vertex(f int, point int32) int32 {
	if border := st.master(f).border; point >= border {
		return st.innerStart[f] + point - border
	}
	c, along := st.Offsets[f]+point/st.parts, point%st.parts
	if along == 0 {
		return st.Corners[c]
	}
	if st.Corners[c] > st.end(c) {
		along = st.parts - along
	}
	return st.sideStart[c] + along - 1
}

// eachFace splits the items from and to, which starts deals out to the faces, by
// face. It numbers each face's items from 0.
func eachFace(starts []int32, from, to int, work func(f, from, to int)) {
	from, to = from+int(starts[0]), to+int(starts[0])
	after, _ := slices.BinarySearch(starts, int32(from)+1)
	for f := after - 1; from < to; f++ {
		start, end := int(starts[f]), min(to, int(starts[f+1]))
		if end > from {
			work(f, from-start, end-start)
		}
		from = end
	}
}

func (st *stamper) placeInner(ctx context.Context, how placement) error {
	return job.Parallel(ctx, len(st.out.Positions)-int(st.innerStart[0]), 4096, func(from, to int) {
		var p patch
		eachFace(st.innerStart, from, to, func(f, from, to int) {
			m, positions := st.master(f), st.out.Positions[st.innerStart[f]:]
			p.load(st.surface, f, m.z, how)
			for i := from; i < to; i++ {
				positions[i] = p.vertex(m.place(i))
			}
		})
	})
}

// placeSides places the vertices on the base's edges. They are never lifted, so
// that the two faces of a dihedron meet exactly.
func (st *stamper) placeSides(ctx context.Context, how placement) error {
	if st.parts == 1 {
		return nil
	}
	chords := projections[how.method].chords
	return job.Parallel(ctx, len(st.Corners), max(1, 4096/int(st.parts)), func(from, to int) {
		var p patch
		for c := int32(from); c < int32(to); c++ {
			if !st.leads(c) {
				continue
			}
			positions := st.out.Positions[st.sideStart[c]:][:st.parts-1]
			if how.method == Areal {
				st.placeArealSide(&p, c, positions)
				continue
			}
			low, high := min(st.Corners[c], st.end(c)), max(st.Corners[c], st.end(c))
			side := arc{from: st.Positions[low], to: st.Positions[high]} // without an angle it is the chord
			if !chords {
				side = newArc(side.from, side.to)
			}
			for i := range positions {
				positions[i] = side.at(float64(i+1) / float64(st.parts))
				if !st.flat {
					positions[i] = poly.Unit(positions[i])
				}
			}
		}
	})
}

// placeArealSide takes the middle of the places that the edge's two faces give
// each vertex, as they differ where the faces do.
func (st *stamper) placeArealSide(p *patch, c int32, positions []r3.Vec) {
	for _, c := range [2]int32{c, st.twins[c]} {
		if c == poly.Boundary {
			continue
		}
		f := int(st.faces[c])
		p.load(st.surface, f, st.master(f).z, placement{method: Areal})
		side := masterSides[3][c-st.Offsets[f]]
		for i := range positions {
			t := float64(i+1) / float64(st.parts)
			if st.Corners[c] > st.end(c) {
				t = 1 - t
			}
			positions[i] = poly.Unit(r3.Add(positions[i], p.vertex(side.x+t*side.dx, side.y+t*side.dy)))
		}
	}
}

func (st *stamper) stampCells(ctx context.Context) error {
	return job.Parallel(ctx, len(st.out.Origins), 16384, func(from, to int) {
		eachFace(st.cellStart, from, to, func(f, from, to int) {
			m := st.master(f)
			corners, shift := st.out.Corners[st.cornerStart[f]:], st.innerStart[f]-m.border
			for c := from * m.sides; c < to*m.sides; c++ {
				if point := m.cells[c]; point >= m.border {
					corners[c] = point + shift
				} else {
					corners[c] = st.vertex(f, point)
				}
			}
			ends, origins := st.out.Offsets[st.cellStart[f]+1:], st.out.Origins[st.cellStart[f]:]
			for i := from; i < to; i++ {
				ends[i], origins[i] = st.cornerStart[f]+int32((i+1)*m.sides), st.Origins[f]
			}
		})
	})
}
