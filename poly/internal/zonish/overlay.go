package zonish

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/unionfind"
	"zonoscope/poly/zono"
)

// An overlay makes a sum from one zonohedron, the guide, which has a zone for each of the
// star's and for each direction of the solid's edges. The sum is the guide with other lengths: an edge
// is the star's vector of its zone, if there is one, plus the solid's edge along it, if one is
// outermost there. Edges that have neither shrink to points, and faces with them.
type overlay struct {
	solid *poly.Mesh
	// star holds the vectors of the guide's first zones.
	star  []r3.Vec
	guide *zono.Zonohedron
	// exits lists the edges that leave each vertex of the solid, and inSolid the zones that have any.
	exits   [][]exit
	inSolid []bool
	// Each vertex of the guide becomes the sum of a vertex of the solid, its anchor, and one of the star's zonohedron.
	anchors []int32
	offsets []r3.Vec
}

// An exit is an edge of the solid: where it leads, the face on its left, and its zone in the guide.
type exit struct {
	to, face int32
	zone     uint16
}

// overlaid returns the sum, or nil if the solid's edges have too many
// directions for this way to pay, or if rounding has made it inconsistent.
func overlaid(ctx context.Context, solid *poly.Mesh, star []r3.Vec, tolerance float64) (*poly.Mesh, error) {
	o := &overlay{solid: solid, star: star}
	err := o.buildGuide(ctx, tolerance)
	if o.guide == nil {
		return nil, err
	}
	err = o.spread(ctx)
	if err != nil {
		return nil, err
	}
	return o.shrink(), nil
}

// buildGuide leaves the guide nil if there is none to use.
func (o *overlay) buildGuide(ctx context.Context, tolerance float64) error {
	m, faces := o.solid, o.solid.CornerFaces()
	head := func(corner int) int32 { return m.Corners[m.Next(int(faces[corner]), int32(corner))] }
	units := make([]r3.Vec, 0, len(o.star)+len(m.Corners))
	for _, v := range o.star {
		units = append(units, poly.Unit(v))
	}
	for corner, v := range m.Corners {
		units = append(units, poly.Unit(r3.Sub(m.Positions[head(corner)], m.Positions[v])))
	}
	lineOf, count := zono.Lines(units, tolerance)
	if count > min(2*len(o.star), poly.MaxZones) || lineOf[len(o.star)-1] != len(o.star)-1 || slices.Contains(lineOf, -1) {
		return nil
	}
	lines := &poly.Star{Dim: 3}
	for i, line := range lineOf {
		if line == lines.Len() {
			lines.Coords = append(lines.Coords, units[i].X, units[i].Y, units[i].Z)
		}
	}
	// The guide has more faces than the sum, so the caller's budget is not for it.
	guide, err := zono.Build(job.With(ctx, job.Terms{Progress: job.TermsOf(ctx).Progress}), lines, tolerance)
	if err != nil || guide.Rank < 3 || len(guide.Zones) != count {
		return ctx.Err()
	}
	o.guide, o.exits, o.inSolid = guide, make([][]exit, len(m.Positions)), make([]bool, count)
	for corner, v := range m.Corners {
		zone := lineOf[len(o.star)+corner]
		o.exits[v] = append(o.exits[v], exit{head(corner), faces[corner], uint16(zone)})
		o.inSolid[zone] = true
	}
	return nil
}

// cross returns the edge by which an anchor moves when the guide's zone is crossed, or nil if it stays.
// An edge of that zone bounds the directions in which the anchor is outermost, so it is always taken.
func (o *overlay) cross(anchor int32, zone uint16) *exit {
	if !o.inSolid[zone] {
		return nil
	}
	for i, e := range o.exits[anchor] {
		if e.zone == zone {
			return &o.exits[anchor][i]
		}
	}
	return nil
}

// start places the guide's first vertex. Its anchor is the one from which no edge leads the way of its signs.
func (o *overlay) start() {
	signs := o.guide.Signs(0)
	for zone, v := range o.star {
		o.offsets[0] = r3.Add(o.offsets[0], r3.Scale(float64(signs[zone])/2, v))
	}
	o.anchors[0] = 0
	for v, at := range o.solid.Positions {
		leadsOut := func(e exit) bool {
			return float64(signs[e.zone])*r3.Dot(o.guide.Zones[e.zone], r3.Sub(o.solid.Positions[e.to], at)) > 0
		}
		if !slices.ContainsFunc(o.exits[v], leadsOut) {
			o.anchors[0] = int32(v)
		}
	}
}

// spread carries anchors and offsets round each face from a vertex that has them.
// The faces come in the order in which they were laid side by side, so few passes are needed.
func (o *overlay) spread(ctx context.Context) error {
	g := o.guide.Mesh
	o.anchors = slices.Repeat([]int32{-1}, len(g.Positions))
	o.offsets = bulk.Make[r3.Vec](len(g.Positions), len(g.Positions))
	o.start()
	for placed := 1; placed < len(g.Positions); {
		for f := range g.NumFaces() {
			if err := job.Step(ctx, "Adding zones", f, g.NumFaces()); err != nil {
				return err
			}
			corner := g.Offsets[f]
			for corner < g.Offsets[f+1] && o.anchors[g.Corners[corner]] < 0 {
				corner++
			}
			if corner == g.Offsets[f+1] {
				continue
			}
			for range len(g.Face(f)) - 1 {
				next := g.Next(f, corner)
				if o.anchors[g.Corners[next]] < 0 {
					o.place(g.Corners[corner], g.Corners[next], g.Zones[corner])
					placed++
				}
				corner = next
			}
		}
	}
	return nil
}

// place finds a vertex from its neighbour across a zone.
func (o *overlay) place(from, to int32, zone uint16) {
	o.anchors[to], o.offsets[to] = o.anchors[from], o.offsets[from]
	if e := o.cross(o.anchors[from], zone); e != nil {
		o.anchors[to] = e.to
	}
	if int(zone) >= len(o.star) {
		return
	}
	points := o.guide.Mesh.Positions
	if r3.Dot(r3.Sub(points[to], points[from]), o.guide.Zones[zone]) > 0 {
		o.offsets[to] = r3.Add(o.offsets[to], o.star[zone])
	} else {
		o.offsets[to] = r3.Sub(o.offsets[to], o.star[zone])
	}
}

// An outline is a face's corners, and the zones of the edges that leave them.
type outline struct {
	corners []int32
	zones   []uint16
}

// shrink turns the guide's mesh into the sum, in place. It returns nil if that is no sphere with the solid's faces.
func (o *overlay) shrink() *poly.Mesh {
	g := o.guide.Mesh
	sum := &poly.Mesh{Offsets: g.Offsets[:1], Corners: g.Corners[:0], Zones: g.Zones[:0], Sealed: true, Precision: g.Precision}
	same := unionfind.New(len(g.Positions))
	own := make([]outline, o.solid.NumFaces())
	var face outline
	start := int32(0)
	for _, end := range g.Offsets[1:] {
		solidFace, consistent := o.trim(outline{g.Corners[start:end], g.Zones[start:end]}, &face, same)
		start = end
		switch {
		case !consistent || solidFace >= 0 && own[solidFace].corners != nil:
			return nil
		case solidFace >= 0:
			own[solidFace], face = face, outline{}
		case len(face.corners) >= 3:
			sum.Corners, sum.Zones = append(sum.Corners, face.corners...), append(sum.Zones, face.zones...)
			sum.Offsets = append(sum.Offsets, int32(len(sum.Corners)))
		}
	}
	if slices.ContainsFunc(own, func(face outline) bool { return face.corners == nil }) {
		return nil
	}
	putFirst(sum, own)
	vertexOf, count := same.Number()
	sum.Positions = g.Positions[:count]
	for v, number := range vertexOf {
		sum.Positions[number] = r3.Add(o.offsets[v], o.solid.Positions[o.anchors[v]])
	}
	for corner, v := range sum.Corners {
		sum.Corners[corner] = vertexOf[v]
	}
	if !isSphere(sum) {
		return nil
	}
	return sum
}

// trim copies the edges of a guide's face that keep a length, and joins the ends of the others. It
// returns the solid's face that lies in it, or -1, and whether the anchors moved as the zones say.
func (o *overlay) trim(whole outline, kept *outline, same unionfind.Sets) (solidFace int32, consistent bool) {
	kept.corners, kept.zones = kept.corners[:0], kept.zones[:0]
	solidEdges := 0
	for i, from := range whole.corners {
		zone := whole.zones[i]
		if !o.inSolid[zone] {
			kept.corners, kept.zones = append(kept.corners, from), append(kept.zones, zone)
			continue
		}
		to, anchor := whole.corners[(i+1)%len(whole.corners)], o.anchors[from]
		e := o.cross(anchor, zone)
		if e != nil {
			anchor, solidFace = e.to, e.face
			solidEdges++
		}
		switch {
		case anchor != o.anchors[to]:
			return -1, false
		case int(zone) < len(o.star):
			kept.corners, kept.zones = append(kept.corners, from), append(kept.zones, zone)
		case e != nil:
			kept.corners, kept.zones = append(kept.corners, from), append(kept.zones, poly.NoZone)
		default:
			same.Join(from, to)
		}
	}
	// Two are one edge of the solid, there and back.
	if solidEdges < 3 {
		return -1, true
	}
	return solidFace, true
}

// putFirst inserts faces before those of a mesh.
func putFirst(m *poly.Mesh, faces []outline) {
	var all outline
	var starts []int32
	for _, face := range faces {
		starts = append(starts, int32(len(all.corners)))
		all = outline{append(all.corners, face.corners...), append(all.zones, face.zones...)}
	}
	for f := range m.Offsets {
		m.Offsets[f] += int32(len(all.corners))
	}
	m.Offsets = slices.Insert(m.Offsets, 0, starts...)
	m.Corners, m.Zones = slices.Insert(m.Corners, 0, all.corners...), slices.Insert(m.Zones, 0, all.zones...)
}
