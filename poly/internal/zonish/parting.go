package zonish

import (
	"context"
	"math"
	"slices"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/zono"
)

// A parting makes a sum in general position from the star's own zonohedron. Each face of
// that moves to its anchor, the vertex of the solid that is outermost along its normal.
// Parallelograms fill the seams between faces of different anchors, and the solid's faces the holes that are left.
type parting struct {
	solid     *poly.Mesh
	normals   []r3.Vec // of the solid's faces
	spokes    [][]spoke
	z         *zono.Zonohedron
	tolerance float64

	// anchors has one for each face of the zonohedron, and homes one for each vertex: that of any of its faces.
	anchors, homes []int32
	// parted marks the vertices whose faces have several anchors.
	parted []bool
	// tips holds, for each face of the solid, the zonohedron's outermost vertex along its normal, or -1.
	tips []int32

	sum *poly.Mesh
	// copies numbers the sum's vertices that are away from home. One at home keeps its number.
	copies map[[2]int32]int32
}

// A spoke is an edge of the solid as it leaves a vertex, with the faces on either hand.
type spoke struct {
	unit            r3.Vec
	to, left, right int32
}

// parted returns the sum, or nil if a face of either solid is parallel to an edge of the other.
func parted(ctx context.Context, solid *poly.Mesh, normals []r3.Vec, z *zono.Zonohedron, tolerance float64, faces int) (*poly.Mesh, error) {
	p := &parting{solid: solid, normals: normals, z: z, tolerance: tolerance, spokes: make([][]spoke, len(solid.Positions))}
	faceOf := solid.CornerFaces()
	for corner, twin := range solid.Twins() {
		from, to := solid.Corners[corner], solid.Corners[twin]
		unit := poly.Unit(r3.Sub(solid.Positions[to], solid.Positions[from]))
		p.spokes[from] = append(p.spokes[from], spoke{unit, to, faceOf[corner], faceOf[twin]})
	}
	if z.Rank < 3 || !p.anchorFaces(ctx) {
		return nil, ctx.Err()
	}
	if err := p.moveFaces(ctx, faces); err != nil {
		return nil, err
	}
	if !p.fillSeams(ctx) || !p.fillHoles() || !isSphere(p.sum) {
		return nil, ctx.Err()
	}
	return p.sum, nil
}

func isSphere(m *poly.Mesh) bool { return len(m.Positions)-len(m.Corners)/2+m.NumFaces() == 2 }

// batch faces or vertices are given to a core at a time.
const batch = 1 << 15

// anchorFaces climbs from each face's anchor to the next one's, which is near. It reports whether all are sure.
func (p *parting) anchorFaces(ctx context.Context) bool {
	p.anchors = bulk.Make[int32](p.z.Mesh.NumFaces(), p.z.Mesh.NumFaces())
	var unsure atomic.Bool
	err := job.Parallel(ctx, len(p.anchors), batch, func(from, to int) {
		anchor, sure := int32(0), !unsure.Load()
		for f := from; f < to && sure; f++ {
			anchor, sure = p.climb(f, anchor)
			p.anchors[f] = anchor
		}
		if !sure {
			unsure.Store(true)
		}
	})
	return err == nil && !unsure.Load()
}

// climb goes from a vertex of the solid to a face's anchor. That is not sure if an edge there is level.
func (p *parting) climb(f int, anchor int32) (_ int32, sure bool) {
	g := p.z.Mesh
	zones := g.Zones[g.Offsets[f]:g.Offsets[f+1]]
	normal := poly.Unit(r3.Cross(p.z.Zones[zones[0]], p.z.Zones[zones[len(zones)/4]]))
	if r3.Dot(normal, g.Positions[g.Face(f)[0]]) < 0 {
		normal = r3.Scale(-1, normal)
	}
	for {
		steepest, next := math.Inf(-1), anchor
		for _, s := range p.spokes[anchor] {
			if rise := r3.Dot(normal, s.unit); rise > steepest {
				steepest, next = rise, s.to
			}
		}
		if steepest <= p.tolerance {
			return anchor, steepest < -p.tolerance
		}
		anchor = next
	}
}

// moveFaces starts the sum, with room for about so many faces.
func (p *parting) moveFaces(ctx context.Context, faces int) error {
	g := p.z.Mesh
	added := max(faces-g.NumFaces(), 0)
	p.sum, p.copies = &poly.Mesh{Sealed: true}, make(map[[2]int32]int32)
	var strays [][2]int32
	sideBySide := []func(){func() { strays = p.findHomes() }, func() {
		p.sum.Offsets = append(bulk.Make[int32](0, len(g.Offsets)+added), g.Offsets...)
		p.sum.Corners = append(bulk.Make[int32](0, len(g.Corners)+4*added), g.Corners...)
		p.sum.Zones = append(bulk.Make[uint16](0, len(g.Zones)+4*added), g.Zones...)
	}}
	if err := job.Parallel(ctx, len(sideBySide), 1, func(i, _ int) { sideBySide[i]() }); err != nil {
		return err
	}
	p.sum.Positions = bulk.Make[r3.Vec](len(g.Positions), len(g.Positions)+added)
	err := job.Parallel(ctx, len(g.Positions), batch, func(from, to int) {
		for v := from; v < to; v++ {
			p.sum.Positions[v] = r3.Add(g.Positions[v], p.solid.Positions[p.homes[v]])
		}
	})
	for _, stray := range strays {
		corner, anchor := stray[0], stray[1]
		p.sum.Corners[corner] = p.vertex(g.Corners[corner], anchor)
	}
	return err
}

// findHomes gives each vertex the anchor of its first face. It returns the corners that have another, with that anchor.
func (p *parting) findHomes() (strays [][2]int32) {
	g := p.z.Mesh
	p.homes, p.parted = slices.Repeat([]int32{-1}, len(g.Positions)), make([]bool, len(g.Positions))
	for f, anchor := range p.anchors {
		for i, v := range g.Face(f) {
			switch p.homes[v] {
			case anchor:
			case -1:
				p.homes[v] = anchor
			default:
				p.parted[v], strays = true, append(strays, [2]int32{g.Offsets[f] + int32(i), anchor})
			}
		}
	}
	return strays
}

// vertex returns the sum of a vertex of the zonohedron and one of the solid.
func (p *parting) vertex(v, anchor int32) int32 {
	if p.homes[v] == anchor {
		return v
	}
	number, known := p.copies[[2]int32{v, anchor}]
	if !known {
		number = int32(len(p.sum.Positions))
		p.copies[[2]int32{v, anchor}] = number
		p.sum.Positions = append(p.sum.Positions, r3.Add(p.z.Mesh.Positions[v], p.solid.Positions[anchor]))
	}
	return number
}

// fillSeams pairs the sides between parted vertices, and reports whether each seam could be filled.
func (p *parting) fillSeams(ctx context.Context) bool {
	g := p.z.Mesh
	p.tips = slices.Repeat([]int32{-1}, len(p.normals))
	waiting := map[[2]int32]int32{} // the anchors of sides whose twins are still to come
	atSeam := make([]bool, len(p.anchors))
	err := job.Parallel(ctx, len(atSeam), batch, func(from, to int) {
		for f := from; f < to; f++ {
			atSeam[f] = slices.ContainsFunc(g.Face(f), func(v int32) bool { return p.parted[v] })
		}
	})
	if err != nil {
		return false
	}
	for f, anchor := range p.anchors {
		if !atSeam[f] {
			continue
		}
		for corner := g.Offsets[f]; corner < g.Offsets[f+1]; corner++ {
			a, b := g.Corners[corner], g.Corners[g.Next(f, corner)]
			if !p.parted[a] || !p.parted[b] {
				continue
			}
			beyond, met := waiting[[2]int32{b, a}]
			if !met {
				waiting[[2]int32{a, b}] = anchor
				continue
			}
			delete(waiting, [2]int32{b, a})
			if !p.fillSeam(a, b, g.Zones[corner], anchor, beyond) {
				return false
			}
		}
		if job.Step(ctx, "Filling seams", f, len(p.anchors)) != nil {
			return false
		}
	}
	return true
}

// fillSeam follows the solid's silhouette, as seen along the edge from a to b, from the anchor on its left to that on its right.
func (p *parting) fillSeam(a, b int32, zone uint16, from, to int32) bool {
	points, along := p.z.Mesh.Positions, poly.Unit(p.z.Zones[zone])
	if r3.Dot(along, r3.Sub(points[b], points[a])) < 0 {
		along = r3.Scale(-1, along)
	}
	isOnSilhouette := func(s spoke) bool {
		return r3.Dot(p.normals[s.left], along) > p.tolerance && r3.Dot(p.normals[s.right], along) < -p.tolerance
	}
	for steps := 0; from != to; steps++ {
		i := slices.IndexFunc(p.spokes[from], isOnSilhouette)
		if i < 0 || steps > len(p.spokes) {
			return false
		}
		s := p.spokes[from][i]
		p.sum.Corners = append(p.sum.Corners, p.vertex(b, from), p.vertex(a, from), p.vertex(a, s.to), p.vertex(b, s.to))
		p.sum.Zones = append(p.sum.Zones, zone, poly.NoZone, zone, poly.NoZone)
		p.sum.Offsets = append(p.sum.Offsets, int32(len(p.sum.Corners)))
		p.offerTip(s.left, b)
		p.offerTip(s.right, a)
		from = s.to
	}
	return true
}

// offerTip keeps the outermost of the vertices that the seams beside a face of the solid have.
func (p *parting) offerTip(face, v int32) {
	points := p.z.Mesh.Positions
	if tip := p.tips[face]; tip < 0 || r3.Dot(p.normals[face], r3.Sub(points[v], points[tip])) > 0 {
		p.tips[face] = v
	}
}

// fillHoles adds the solid's faces. One with no seam beside it has its neighbours' tip.
func (p *parting) fillHoles() bool {
	var pending []int32
	for f, tip := range p.tips {
		if tip >= 0 {
			pending = append(pending, int32(f))
		}
	}
	own := make([]outline, len(p.tips))
	for ; len(pending) > 0; pending = pending[1:] {
		f := pending[0]
		for _, v := range p.solid.Face(int(f)) {
			own[f] = outline{append(own[f].corners, p.vertex(p.tips[f], v)), append(own[f].zones, poly.NoZone)}
			for _, s := range p.spokes[v] {
				if s.left == f && p.tips[s.right] < 0 {
					p.tips[s.right], pending = p.tips[f], append(pending, s.right)
				}
			}
		}
	}
	putFirst(p.sum, own)
	return !slices.Contains(p.tips, -1)
}
