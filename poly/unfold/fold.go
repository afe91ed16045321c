package unfold

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/num/quat"
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/vec3"
)

// A flatNet is the net as a mesh, and what leads from it back to the surface.
type flatNet struct {
	mesh *poly.Mesh
	// faces gives each face's face in the surface, and corners one of each vertex's corners there.
	faces, corners []int32
	// ends gives the end of each piece's run of vertices.
	ends []int
}

// layOut makes the net's mesh, with its pieces moved to their places in the level plane through the solid's middle.
func (n *Net) layOut(moves []motion) *flatNet {
	l, m := n.layout, n.layout.Mesh
	flat := &flatNet{mesh: &poly.Mesh{Offsets: []int32{0}}, ends: make([]int, n.Pieces)}
	net, middle := flat.mesh, m.Bounds().Center()
	vertices := make([]int32, len(m.Corners))
	for _, f := range l.order {
		hinge := l.hinges[f]
		for c := m.Offsets[f]; c < m.Offsets[f+1]; c++ {
			switch {
			case c == hinge:
				vertices[c] = vertices[l.next(l.Twins[hinge])]
			case hinge >= 0 && c == l.next(hinge):
				vertices[c] = vertices[l.Twins[hinge]]
			default:
				p := moves[l.pieces[f]].apply(l.at[c])
				vertices[c] = int32(len(net.Positions))
				net.Positions, flat.corners = append(net.Positions, r3.Add(middle, r3.Vec{X: p.X, Y: p.Y})), append(flat.corners, c)
			}
		}
		flat.ends[l.pieces[f]] = len(net.Positions)
	}

	flat.faces = indices.Sequence(m.NumFaces())
	slices.SortStableFunc(flat.faces, func(f, g int32) int { return int(l.pieces[f] - l.pieces[g]) })
	parents := make([]int32, len(flat.faces))
	for i, f := range flat.faces {
		if n.Pieces > 1 && int(l.pieces[f]) == len(net.Pieces) {
			net.Pieces = append(net.Pieces, int32(i))
		}
		net.Corners = append(net.Corners, vertices[m.Offsets[f]:m.Offsets[f+1]]...)
		net.Offsets, parents[i] = append(net.Offsets, int32(len(net.Corners))), l.parents[f]
		if m.Zones != nil {
			net.Zones = append(net.Zones, m.Zones[m.Offsets[f]:m.Offsets[f+1]]...)
		}
		if zones := m.ZonesOfFace(int(f)); zones != nil {
			if net.FaceZones == nil {
				net.FaceZones = make([][]uint16, len(parents))
			}
			net.FaceZones[i] = zones
		}
	}
	if net.Pieces != nil {
		net.Pieces = append(net.Pieces, int32(len(flat.faces)))
	}
	net.Colors, net.Precision = lineage.Colors(n.Solid, parents), m.Precision
	if m.Zones == nil {
		lineage.Inherit(net, n.Solid, parents)
	}
	return flat
}

// sideBySide returns the motions that put the pieces in rows about the origin, the tallest first.
func (l *layout) sideBySide() []motion {
	moves, sizes := make([]motion, len(l.spans)), make([]r2.Vec, len(l.spans))
	gap, area := l.edge/3, 0.0
	for i := range moves {
		moves[i], sizes[i] = l.spans[i].box(boundless)
		area += (sizes[i].X + gap) * (sizes[i].Y + gap)
	}
	order := indices.Sequence(len(moves))
	slices.SortStableFunc(order, func(i, j int32) int { return int(1e3 * (sizes[j].Y - sizes[i].Y) / l.edge) })
	var at, used r2.Vec
	for _, i := range order {
		if at.X > 0 && at.X+sizes[i].X > max(used.X, 1.3*math.Sqrt(area)) {
			at = r2.Vec{Y: used.Y + gap}
		}
		moves[i].shift = r2.Add(moves[i].shift, at)
		used = r2.Vec{X: max(used.X, at.X+sizes[i].X), Y: max(used.Y, at.Y+sizes[i].Y)}
		at.X += sizes[i].X + gap
	}
	for i := range moves {
		moves[i].shift = r2.Sub(moves[i].shift, r2.Scale(0.5, used))
	}
	return moves
}

// A pose takes a face from its place on the solid to its place in the net.
type pose struct {
	turn  r3.Rotation
	shift r3.Vec
}

func (p pose) apply(v r3.Vec) r3.Vec { return r3.Add(p.turn.Rotate(v), p.shift) }

// after returns the rotation that does first and then second.
func after(second, first r3.Rotation) r3.Rotation {
	return r3.Rotation(quat.Mul(quat.Number(second), quat.Number(first)))
}

// Folded returns the net with every fold made by a share of its angle. At 0 it
// lies level, outside up. At 1 it is the solid again, in its place, with its
// cuts closed and its creases kept. On the way faces may pass through each other.
func (n *Net) Folded(share float64) *poly.Mesh {
	l := n.layout
	if share >= 1 {
		return l.Mesh
	}
	flat := n.flat()
	net, poses := *flat.mesh, n.poses(share)
	net.Positions = make([]r3.Vec, len(flat.corners))
	onSolid := make([]r3.Vec, len(flat.corners))
	for v, c := range flat.corners {
		onSolid[v] = l.Mesh.Positions[l.Mesh.Corners[c]]
		net.Positions[v] = poses[l.Face(c)].apply(onSolid[v])
	}
	// Each piece's middle goes straight to its place, so the model stays in view.
	shifts, start := make([]r3.Vec, n.Pieces), 0
	for piece, end := range flat.ends {
		middle := vec3.Between(vec3.Mean(flat.mesh.Positions[start:end]), vec3.Mean(onSolid[start:end]), share)
		shifts[piece] = r3.Sub(middle, vec3.Mean(net.Positions[start:end]))
		for v := start; v < end; v++ {
			net.Positions[v] = r3.Add(net.Positions[v], shifts[piece])
		}
		start = end
	}
	if share <= 0 {
		net.Positions = flat.mesh.Positions // the same, without the rounding
	}
	for f := range poses {
		poses[f].shift = r3.Add(poses[f].shift, shifts[l.pieces[f]])
	}
	if m := l.Mesh; m.Zones != nil && m.Source != nil && m.Source.Zones != nil {
		net.Source, net.Origins = uncutFaces(m, flat.faces, poses)
	}
	return &net
}

// Faces gives each face of the net, at any share below 1, its face in Folded(1). Do not change it.
func (n *Net) Faces() []int32 { return n.flat().faces }

// poses returns each face's pose, but for a shift of each piece.
func (n *Net) poses(share float64) []pose {
	l, m, flat := n.layout, n.layout.Mesh, n.flat()
	poses, up := make([]pose, m.NumFaces()), r3.Vec{Z: 1}
	for _, f := range l.order {
		if hinge := l.hinges[f]; hinge >= 0 {
			parent, pivot := poses[l.Face(l.Twins[hinge])], m.Positions[m.Corners[hinge]]
			turn := after(parent.turn, r3.NewRotation((1-share)*l.folds[hinge], poly.Unit(facet.Side(m, int(f), hinge))))
			poses[f] = pose{turn, r3.Sub(parent.apply(pivot), turn.Rotate(pivot))}
			continue
		}
		// The first face of a piece has its first vertices. It tilts to lie level, and spins to its heading.
		first := 0
		if piece := l.pieces[f]; piece > 0 {
			first = flat.ends[piece-1]
		}
		tilt, axis := poly.Angle(l.normals[f], up), poly.Unit(r3.Cross(l.normals[f], up))
		if axis == (r3.Vec{}) {
			axis = r3.Vec{X: 1}
		}
		tilted := r3.NewRotation(tilt, axis).Rotate(facet.Side(m, int(f), m.Offsets[f]))
		spin := vec3.Turn(tilted, r3.Sub(flat.mesh.Positions[first+1], flat.mesh.Positions[first]), up)
		poses[f].turn = after(r3.NewRotation((1-share)*spin, up), r3.NewRotation((1-share)*tilt, axis))
	}
	return poses
}

// uncutFaces returns, as a Source and Origins, the whole faces of the zonohedron
// that some faces of m were cut from, each moved with its part. Ribbons are drawn from those.
func uncutFaces(m *poly.Mesh, faces []int32, poses []pose) (source *poly.Mesh, origins []int32) {
	source = &poly.Mesh{Offsets: []int32{0}, Zones: []uint16{}}
	for _, f := range faces {
		whole, origin := m, f
		for origin >= 0 && whole.Source != nil && whole.Source.Zones != nil {
			whole, origin = whole.Source, whole.Origins[origin]
		}
		if origin < 0 {
			origins = append(origins, -1)
			continue
		}
		origins = append(origins, int32(source.NumFaces()))
		for c := whole.Offsets[origin]; c < whole.Offsets[origin+1]; c++ {
			source.Corners, source.Zones = append(source.Corners, int32(len(source.Positions))), append(source.Zones, whole.Zones[c])
			source.Positions = append(source.Positions, poses[f].apply(whole.Positions[whole.Corners[c]]))
		}
		source.Offsets = append(source.Offsets, int32(len(source.Corners)))
	}
	return source, origins
}
