package globe

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/unionfind"
)

const (
	// crease is the bend past which an edge stays sharp. A dodecahedron's, of 63.4°, is under it, and an octahedron's over.
	crease = 65 * math.Pi / 180
	// mostLean is how far from its radius a round solid's normal may be. An icosahedron's faces lean 37.4° at their corners.
	mostLean = 40 * math.Pi / 180
)

func (o Options) radial(p r3.Vec) r3.Vec { return poly.Unit(r3.Sub(p, o.Center)) }

// cornerNormals gives each corner the mean normal, weighted by angle, of the faces about its
// vertex that no crease parts from it. On a round solid, a vertex off the creases takes its radius.
func cornerNormals(m *poly.Mesh, o Options) []r3.Vec {
	facing, faceOf := facet.Normals(m), m.CornerFaces()
	fans, sharp := unionfind.New(len(m.Corners)), make([]bool, len(m.Positions))
	for c, twin := range m.Twins() {
		if twin < 0 {
			continue
		}
		v, across := m.Corners[c], m.Next(int(faceOf[twin]), twin)
		if m.Corners[across] == v && r3.Dot(facing[faceOf[c]], facing[faceOf[twin]]) > math.Cos(crease) {
			fans.Join(int32(c), across)
		} else {
			sharp[v] = true
		}
	}
	sums := make([]r3.Vec, len(m.Corners))
	for c, f := range faceOf {
		fan := fans.Root(int32(c))
		sums[fan] = r3.Add(sums[fan], r3.Scale(m.CornerAngle(int(f), c-int(m.Offsets[f])), facing[f]))
	}
	normals, round, smooth := make([]r3.Vec, len(m.Corners)), o.Round, 0
	for c, v := range m.Corners {
		// A face without area has no normal, but a file must give one.
		normals[c] = cmp.Or(poly.Unit(sums[fans.Root(int32(c))]), r3.Vec{Z: 1})
		if !sharp[v] {
			smooth++
			// A thin ring, or balls and struts, may be near a sphere and yet face every way.
			round = round && r3.Dot(normals[c], o.radial(m.Positions[v])) > math.Cos(mostLean)
		}
	}
	// A box has its corners on a sphere too, but is mostly creases.
	round = round && 2*smooth > len(m.Corners)
	for c, v := range m.Corners {
		if round && !sharp[v] {
			normals[c] = o.radial(m.Positions[v])
		}
	}
	return normals
}
