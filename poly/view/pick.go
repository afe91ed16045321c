package view

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// Part is a kind of part of a mesh.
type Part int

// The parts. The zero Hit is nothing.
const (
	Nothing Part = iota
	Vertex
	Edge
	Face
)

// Hit is the part of a mesh under a pixel.
type Hit struct {
	Part Part
	// Index is that of the vertex or the face.
	Index int
	// Edge is the edge that was hit.
	Edge poly.Edge
	// Zone is the edge's zone or belt, or poly.NoZone. On a face or a vertex it is the one that passes nearest.
	Zone uint16
}

// blockSize is the number of faces that share a bounding ball. Builders write
// neighbouring faces together, so the balls are small.
const blockSize = 64

type ball struct {
	center r3.Vec
	radius float64
}

func (s *Shape) findBlocks() []ball {
	m := s.Mesh
	blocks := make([]ball, (m.NumFaces()+blockSize-1)/blockSize)
	inParallel(m.NumFaces(), func(from, to int) {
		for f := from; f < to; f += blockSize {
			corners := m.Corners[m.Offsets[f]:m.Offsets[min(f+blockSize, to)]]
			center := m.Positions[corners[len(corners)/2]]
			var most float64
			for _, v := range corners {
				if square := r3.Norm2(r3.Sub(m.Positions[v], center)); square > most {
					most = square
				}
			}
			blocks[f/blockSize] = ball{center, math.Sqrt(most)}
		}
	})
	return blocks
}

// Pick returns what lies under a pixel. An edge or a vertex within reach pixels counts as hit.
func (p Picture) Pick(l Lens, x, y, reach float64) Hit {
	m, pointer := p.Shape.Mesh, r2.Vec{X: x, Y: y}
	// A small face must keep some room of its own.
	near := nearest{lens: l, shape: p.Shape, pointer: pointer, reach: min(reach, 0.15*p.Shape.grain*l.Pixels())}
	if p.Style == Struts {
		near.reach = max(near.reach, p.Widths(l).Strut*1.2)
	}
	if (p.Style != Solid || m.NumFaces() == 0) && m.NumFaces() < 100_000 {
		for _, e := range p.Shape.Edges() {
			near.try(e)
		}
	}
	f, point := p.Shape.cast(l.ray(x, y))
	if f < 0 {
		return near.hit
	}
	for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
		e := poly.Edge{A: m.Corners[c], B: m.Corners[m.Next(f, c)], Face: int32(f), Corner: c, Zone: poly.NoZone}
		if m.Zones != nil {
			e.Zone = m.Zones[c]
		}
		near.try(e)
	}
	if zones := m.ZonesOfFace(f); zones != nil {
		if near.hit.Part == Nothing {
			near.hit = Hit{Part: Face, Index: f}
		}
		near.hit.Zone = p.zoneNear(f, zones, point)
		return near.hit
	}
	if near.hit.Part == Edge {
		return near.hit
	}
	hit, best := Hit{Part: Face, Index: f, Zone: poly.NoZone}, math.Inf(1)
	for _, r := range p.Shape.appendRibbons(nil, f) {
		if off := math.Abs(r.at(point)); off < best {
			hit.Zone, best = r.Zone, off
		}
	}
	if near.hit.Part == Nothing {
		return hit
	}
	if hit.Zone != poly.NoZone {
		near.hit.Zone = hit.Zone
	}
	return near.hit
}

// zoneNear chooses among the zones of a slice's face. A lit one comes first, so that a second click
// undoes the first. Each has a sector of the face.
func (p Picture) zoneNear(f int, zones []uint16, point r3.Vec) uint16 {
	if lit := slices.DeleteFunc(slices.Clone(zones), func(zone uint16) bool { return !p.IsLit(zone) }); len(lit) > 0 {
		zones = lit
	}
	m := p.Shape.Mesh
	center := m.Center(f)
	angle := vec3.Turn(r3.Sub(m.Positions[m.Face(f)[0]], center), r3.Sub(point, center), m.Normal(f))
	return zones[int((angle/(2*math.Pi)+1)*float64(len(zones)))%len(zones)]
}

// nearest keeps, of the edges within reach of the pointer, the one nearest the viewer.
type nearest struct {
	lens         Lens
	shape        *Shape
	pointer      r2.Vec
	reach, depth float64
	hit          Hit
}

func (n *nearest) try(e poly.Edge) {
	positions := n.shape.Mesh.Positions
	a, b := n.lens.Project(positions[e.A]), n.lens.Project(positions[e.B])
	along, to := r2.Vec{X: b.X - a.X, Y: b.Y - a.Y}, r2.Sub(n.pointer, r2.Vec{X: a.X, Y: a.Y})
	const endOn = 1e-30 // in square pixels: keeps an edge seen end on from dividing by zero
	t := min(max(r2.Dot(to, along)/(r2.Norm2(along)+endOn), 0), 1)
	var hit Hit
	zones := n.shape.edgeZones(e)
	switch corner := 2.5 * n.reach * n.reach; {
	case r2.Norm2(to) < corner:
		hit, t = Hit{Part: Vertex, Index: int(e.A), Zone: zones[0]}, 0
	case r2.Norm2(r2.Sub(to, along)) < corner:
		hit, t = Hit{Part: Vertex, Index: int(e.B), Zone: zones[0]}, 1
	case r2.Norm2(r2.Sub(to, r2.Scale(t, along))) > n.reach*n.reach:
		return
	default:
		// Of two zigzags, take the one that turns round the nearer end.
		hit = Hit{Part: Edge, Edge: e, Zone: zones[0]}
		if t > 0.5 && zones[1] != poly.NoZone {
			hit.Zone = zones[1]
		}
	}
	// Of edges that are equally near, as at a vertex, the first wins, and not rounding.
	const tie = 1e-9
	if depth := a.Z + t*(b.Z-a.Z); n.hit.Part == Nothing || depth > n.depth+tie {
		n.hit, n.depth = hit, depth
	}
}

// cast returns the first face on a ray and where it is met, or -1.
func (s *Shape) cast(origin, direction r3.Vec) (face int, point r3.Vec) {
	m := s.Mesh
	face, first := -1, math.Inf(1)
	var triangles [][3]int
	for i, block := range s.blocks() {
		if r3.Norm2(r3.Cross(r3.Sub(block.center, origin), direction)) > block.radius*block.radius {
			continue
		}
		for f := i * blockSize; f < min((i+1)*blockSize, m.NumFaces()); f++ {
			corners := m.Face(f)
			triangles = m.AppendTriangles(triangles[:0], f)
			for _, t := range triangles {
				a, b, c := r3.Sub(m.Positions[corners[t[0]]], origin), r3.Sub(m.Positions[corners[t[1]]], origin), r3.Sub(m.Positions[corners[t[2]]], origin)
				if distance, ok := meet(direction, a, b, c); ok && distance < first {
					face, first = f, distance
				}
			}
		}
	}
	return face, r3.Add(origin, r3.Scale(first, direction))
}

// meet returns how far along a ray from the origin it passes through a triangle.
func meet(direction, a, b, c r3.Vec) (float64, bool) {
	u, v, w := r3.Dot(direction, r3.Cross(b, c)), r3.Dot(direction, r3.Cross(c, a)), r3.Dot(direction, r3.Cross(a, b))
	if min(u, v, w) < 0 && max(u, v, w) > 0 || u+v+w == 0 {
		return 0, false
	}
	return (u*r3.Dot(direction, a) + v*r3.Dot(direction, b) + w*r3.Dot(direction, c)) / (u + v + w), true
}

// Sees reports whether no face lies clearly before a point.
func (p Picture) Sees(l Lens, point r3.Vec) bool {
	_, seen := p.faceBefore(l, point)
	return seen
}

// faceBefore returns the first face on the line of sight through a point, or -1, and what Sees does.
func (p Picture) faceBefore(l Lens, point r3.Vec) (face int, seen bool) {
	pixel := l.Project(point)
	f, met := p.Shape.cast(l.ray(pixel.X, pixel.Y))
	return f, f < 0 || l.View(met).Z < pixel.Z+0.01*(l.Near-l.Far)
}
