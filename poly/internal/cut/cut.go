// Package cut keeps the part of a mesh on one side of a plane, and closes the
// opening with a flat cap.
//
// Each vertex is judged once to be above the plane, on it or below it, and
// everything else follows from that by index. The result is therefore
// watertight however the plane meets the mesh.
package cut

import (
	"context"
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/vec3"
)

// Options say where and how to cut. The side kept is Normal·x ≥ Offset, with
// Normal taken as a unit vector.
type Options struct {
	Normal r3.Vec
	Offset float64
	// Cap closes the opening where its rim is a flat loop.
	Cap bool
	// Whole leaves out the faces that the plane crosses, rather than trimming them.
	Whole bool
}

// cutter builds the kept part. Until it is mended, its vertices are those of
// the source followed by the new ones.
type cutter struct {
	Options
	ctx          context.Context
	source, kept *poly.Mesh
	slack        float64

	heights   []float64 // over the plane; exactly 0 for a vertex on it
	exposed   []bool    // the vertices that may lie on the rim
	crossings map[[2]int32]int32
	uses      map[[2]int32]int // once mended, the number of faces on each edge between exposed vertices
	// knotty is set by the rare steps that a self-crossing mesh can lead astray.
	knotty bool
}

// Cut returns the kept part, whose Source is m, and a description of the opening.
func Cut(ctx context.Context, m *poly.Mesh, o Options) (*poly.Mesh, Section, error) {
	o.Normal = poly.Unit(o.Normal)
	if !(r3.Norm2(o.Normal) > 0.5) {
		return nil, Section{}, errors.New("the normal must have a direction: it cannot be {0, 0, 0}")
	}
	if !m.Sealed {
		if err := m.Validate(poly.Surface); err != nil {
			return nil, Section{}, fmt.Errorf("the model is not a surface: %w", err)
		}
	}
	c := &cutter{Options: o, ctx: ctx, source: m, slack: roundoff.Slack(m)}
	section := survey(m, o.Normal, c.slack)
	if err := c.requireMeeting(section.Lowest, section.Highest); err != nil {
		return nil, Section{}, err
	}
	if m.Pieces != nil {
		return c.cutPieces(section)
	}
	return c.cut(section)
}

// cut cuts the source, and adds the opening to its section.
func (c *cutter) cut(section Section) (*poly.Mesh, Section, error) {
	m := c.source
	c.crossings = map[[2]int32]int32{}
	if err := c.trim(); err != nil {
		return nil, Section{}, err
	}
	rims := c.mend()
	section.trace(rims, c.kept.Positions, c.Normal, c.slack)
	open, err := c.cap(rims, section.Highest)
	if err != nil {
		return nil, Section{}, err
	}
	c.kept.Sealed = !open && c.kept.NumFaces() > 0 && (m.Sealed || c.kept.Closed() && c.kept.Validate(poly.Oriented) == nil)
	c.kept.Colors = lineage.Colors(m, c.kept.Origins)
	if c.knotty {
		if err := c.kept.Validate(poly.Surface); err != nil {
			return nil, Section{}, fmt.Errorf("the model crosses or touches itself in the plane (%w); try another offset", err)
		}
	}
	c.mentionStubs()
	return c.kept, section, job.CheckFaces(c.ctx, float64(c.kept.NumFaces()))
}

func (c *cutter) requireMeeting(lowest, highest float64) error {
	switch reach := fmt.Sprintf("which reaches from offset %.6g to %.6g", lowest, highest); {
	case !(c.Offset >= lowest-c.slack && c.Offset <= highest+c.slack):
		return fmt.Errorf("the plane at offset %g misses the model, %s", c.Offset, reach)
	case highest-lowest <= c.slack:
		return errors.New("the model lies in the plane; choose another normal")
	case highest-c.Offset <= c.slack:
		return fmt.Errorf("nothing is kept: the plane only touches the top of the model, %s", reach)
	}
	return nil
}

// trim keeps what is above the plane of each face and wire. A face in the plane goes, and the cap takes its place.
func (c *cutter) trim() error {
	m := c.source
	c.makeRoom()
	bent := 0
	for f := range m.NumFaces() {
		if err := job.Step(c.ctx, "Cut", f, m.NumFaces()); err != nil {
			return err
		}
		face := polygon{vertices: m.Face(f)}
		if m.Zones != nil {
			face.zones = m.Zones[m.Offsets[f]:m.Offsets[f+1]]
		}
		switch above, below := c.sides(face.vertices); {
		case !above && !c.Whole:
		case !above, below && c.Whole:
			for _, v := range face.vertices {
				c.exposed[v] = true
			}
		case below && facet.Bend(m, f) > 4*c.slack:
			bent++
			c.clipBent(face, f)
		default:
			c.clip(face, f)
		}
	}
	for _, w := range m.Wires {
		if above, below := c.sides([]int32{w.A, w.B}); above && !(below && c.Whole) {
			c.kept.Wires = append(c.kept.Wires, poly.Wire{A: c.lastKept(w.B, w.A), B: c.lastKept(w.A, w.B), Zone: w.Zone})
		}
	}
	if c.kept.NumFaces()+len(c.kept.Wires) == 0 {
		return errors.New("no whole face lies on the kept side; lower the offset, or use whole=false")
	}
	if bent > 0 {
		job.Notice(c.ctx, fmt.Sprintf("The plane crosses bent faces (%s), which were split into triangles about their centres.", poly.Grouped(bent)))
	}
	return nil
}

// makeRoom starts the kept mesh with the source's vertices, and room for a
// little more than the faces that reach above the plane.
func (c *cutter) makeRoom() {
	m, roomy := c.source, func(n int) int { return n + n/16 }
	c.kept = &poly.Mesh{Source: m, Precision: m.Precision, Positions: make([]r3.Vec, 0, roomy(len(m.Positions)))}
	c.heights = make([]float64, 0, cap(c.kept.Positions))
	for _, p := range m.Positions {
		c.addVertex(p)
	}
	faces, corners := 0, 0
	for f := range m.NumFaces() {
		if above, _ := c.sides(m.Face(f)); above {
			faces, corners = faces+1, corners+len(m.Face(f))
		}
	}
	c.kept.Offsets, c.kept.Origins = make([]int32, 1, roomy(faces)+1), make([]int32, 0, roomy(faces))
	c.kept.Corners = make([]int32, 0, roomy(corners))
	if m.Zones != nil {
		c.kept.Zones = make([]uint16, 0, roomy(corners))
	}
}

func (c *cutter) addVertex(p r3.Vec) int32 {
	height := r3.Dot(p, c.Normal) - c.Offset
	if math.Abs(height) <= c.slack {
		height = 0
	}
	c.kept.Positions, c.heights, c.exposed = append(c.kept.Positions, p), append(c.heights, height), append(c.exposed, height == 0)
	return int32(len(c.heights) - 1)
}

// sides reports whether any of the vertices is above the plane, and whether any is below.
func (c *cutter) sides(vertices []int32) (above, below bool) {
	for _, v := range vertices {
		above, below = above || c.heights[v] > 0, below || c.heights[v] < 0
	}
	return above, below
}

// lastKept returns the vertex at which the edge from a to b ends or leaves the kept side.
func (c *cutter) lastKept(a, b int32) int32 {
	if c.heights[b] >= 0 {
		return b
	}
	v, known := c.crossings[[2]int32{a, b}]
	if !known {
		v = c.addVertex(vec3.Between(c.kept.Positions[a], c.kept.Positions[b], c.heights[a]/(c.heights[a]-c.heights[b])))
		c.crossings[[2]int32{a, b}], c.heights[v], c.exposed[v] = v, 0, true
	}
	return v
}

// addFace adds a polygon that comes from a face of the source, or from -1 for a cap.
func (c *cutter) addFace(p polygon, origin int) {
	kept := c.kept
	kept.Corners = append(kept.Corners, p.vertices...)
	kept.Offsets, kept.Origins = append(kept.Offsets, int32(len(kept.Corners))), append(kept.Origins, int32(origin))
	if c.source.Zones != nil {
		kept.Zones = append(kept.Zones, p.zones...)
	}
}

// polygon is a list of vertices. Its zones, unless nil, are those of the edges that leave them.
type polygon struct {
	vertices []int32
	zones    []uint16
}

func (p polygon) zone(i int) uint16 {
	if p.zones == nil {
		return poly.NoZone
	}
	return p.zones[i]
}

func (p *polygon) add(v int32, zone uint16) {
	p.vertices, p.zones = append(p.vertices, v), append(p.zones, zone)
}
