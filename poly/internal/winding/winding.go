// Package winding turns faces over until neighbours agree and closed surfaces face outward.
package winding

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// Report says what Orient found and did.
type Report struct {
	Turned int // faces
	Pieces int // sets of faces that hang together by edges
	// OneSided means that some piece, like a Möbius strip, has no winding on
	// which all its faces agree. Such a piece is left as it was.
	OneSided bool
}

// Orient returns m with each piece wound one way: outward if it is closed, and
// otherwise as most of its faces were. A closed piece that was wound against a
// larger one around it is a cavity, and faces inward. Faces keep their places
// and first vertices. The result is Sealed if it can be. twins is m.Twins().
func Orient(m *poly.Mesh, twins []int32) (*poly.Mesh, Report) {
	w := walker{mesh: m, twins: twins, faces: m.CornerFaces(), side: make([]int8, m.NumFaces())}
	w.order = make([]int32, 0, m.NumFaces())
	var pieces []piece
	for f := range w.side {
		if w.side[f] == 0 {
			pieces = append(pieces, w.walk(int32(f)))
		}
	}
	faceOutward(pieces)

	out, report := *m, Report{Pieces: len(pieces)}
	out.Sealed = len(pieces) > 0
	for _, p := range pieces {
		out.Sealed = out.Sealed && !p.open && !p.oneSided
		report.OneSided = report.OneSided || p.oneSided
		for _, f := range p.faces {
			if p.oneSided || w.side[f] == p.keep {
				continue
			}
			report.Turned++
			if report.Turned == 1 {
				out.Corners, out.Zones = slices.Clone(m.Corners), slices.Clone(m.Zones)
			}
			reverseFace(&out, int(f))
		}
	}
	return &out, report
}

// Reverse turns over every face of a mesh that is being built. Its slices may be another's, and are copied.
func Reverse(m *poly.Mesh) {
	m.Corners, m.Zones = slices.Clone(m.Corners), slices.Clone(m.Zones)
	for f := range m.NumFaces() {
		reverseFace(m, f)
	}
}

// reverseFace makes a face run backward from the same first corner.
func reverseFace(m *poly.Mesh, f int) {
	slices.Reverse(m.Face(f)[1:])
	if m.Zones != nil {
		slices.Reverse(m.Zones[m.Offsets[f]:m.Offsets[f+1]])
	}
}

type piece struct {
	faces          []int32
	open, oneSided bool
	keep           int8    // the side whose faces stay as they are
	volume         float64 // with the faces of the other side turned; 0 unless closed
	box            r3.Box
}

type walker struct {
	mesh         *poly.Mesh
	twins, faces []int32
	side         []int8 // 1 for a face wound like its piece's first, −1 against it, 0 if not yet seen
	order        []int32
}

func (w *walker) walk(first int32) piece {
	m, start := w.mesh, len(w.order)
	w.side[first], w.order = 1, append(w.order, first)
	p, votes := piece{keep: 1}, 0
	for i := start; i < len(w.order); i++ {
		f := w.order[i]
		votes += int(w.side[f])
		for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
			twin := w.twins[c]
			if twin < 0 {
				p.open = true
				continue
			}
			g, side := w.faces[twin], w.side[f]
			if m.Corners[twin] == m.Corners[c] {
				side = -side
			}
			if w.side[g] == 0 {
				w.side[g], w.order = side, append(w.order, g)
			}
			p.oneSided = p.oneSided || w.side[g] != side
		}
	}
	p.faces = w.order[start:]
	if votes < 0 {
		p.keep = -1
	}
	if !p.open && !p.oneSided {
		w.measure(&p)
	}
	return p
}

func (w *walker) measure(p *piece) {
	m := w.mesh
	origin := m.Positions[m.Face(int(p.faces[0]))[0]]
	lo, hi := origin, origin
	var gross float64
	for _, f := range p.faces {
		center, area := m.Center(int(f)), m.AreaVector(int(f))
		arm := r3.Sub(center, origin)
		p.volume += float64(w.side[f]*p.keep) * r3.Dot(area, arm) / 3
		gross += poly.Length(area) * poly.Length(arm)
		lo = r3.Vec{X: min(lo.X, center.X), Y: min(lo.Y, center.Y), Z: min(lo.Z, center.Z)}
		hi = r3.Vec{X: max(hi.X, center.X), Y: max(hi.Y, center.Y), Z: max(hi.Z, center.Z)}
	}
	p.box = (r3.Box{Min: lo, Max: hi})
	const rounding = 1e-14 // of the terms that the volume is summed from
	if !(math.Abs(p.volume) > rounding*gross) {
		p.volume = 0 // a dihedron has no outside, so rounding must not turn it
	}
}

// hosts bounds how many of the largest pieces are searched for one around a cavity.
const hosts = 64

func faceOutward(pieces []piece) {
	slices.SortStableFunc(pieces, func(a, b piece) int { return cmp.Compare(math.Abs(b.volume), math.Abs(a.volume)) })
	cavity := make([]bool, len(pieces))
	for i, p := range pieces {
		// The last host is the smallest, so an island within a cavity faces outward again.
		for j, host := range pieces[:min(i, hosts)] {
			if p.volume != 0 && encloses(host.box, p.box) {
				cavity[i] = cavity[j] != (p.volume < 0 != (host.volume < 0))
			}
		}
		if p.volume != 0 && p.volume < 0 != cavity[i] {
			pieces[i].keep = -p.keep
		}
	}
}

func encloses(a, b r3.Box) bool {
	return a.Min.X < b.Min.X && a.Min.Y < b.Min.Y && a.Min.Z < b.Min.Z && a.Max.X > b.Max.X && a.Max.Y > b.Max.Y && a.Max.Z > b.Max.Z
}
