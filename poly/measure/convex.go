package measure

import (
	"context"
	"math"
	"slices"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/vec3"
)

const (
	// unevenness is the share of its size by which a relaxed solid's faces may still miss being flat.
	unevenness = 1e-8
	// convexSample is how many faces are held against how many vertices, however far apart they are.
	convexSample = 512
	// safeScale bounds the size of a mesh whose products of six lengths neither overflow nor vanish.
	safeScale = 1e20
)

// Convex reports whether the mesh is the whole surface of one convex solid, with flat
// faces, or is one flat convex figure, as nearly as its precision can tell. The winding
// of a solid's faces plays no part. The time is linear.
func Convex(ctx context.Context, m *poly.Mesh) (bool, error) {
	if m.NumFaces() == 0 || len(m.Wires) > 0 || m.NumPieces() > 1 {
		return false, nil
	}
	if scale := scaleOf(m); scale > safeScale || scale < 1/safeScale {
		m = new(*m)
		m.Positions = vec3.Map(m.Positions, func(p r3.Vec) r3.Vec { return r3.Scale(scale, p) })
	}
	c := convexity{Mesh: m}

	// The middle of a large tetrahedron is well inside, however the vertices crowd.
	p := c.farthest(func(v r3.Vec) float64 { return r3.Norm2(r3.Sub(v, c.Positions[0])) })
	q := c.farthest(func(v r3.Vec) float64 { return r3.Norm2(r3.Sub(v, p)) })
	across := func(v r3.Vec) r3.Vec { return r3.Cross(r3.Sub(q, p), r3.Sub(v, p)) }
	r := c.farthest(func(v r3.Vec) float64 { return r3.Norm2(across(v)) })
	normal := poly.Unit(across(r))
	height := func(v r3.Vec) float64 { return math.Abs(r3.Dot(normal, r3.Sub(v, p))) }
	s := c.farthest(height)
	c.inner = vec3.Mean([]r3.Vec{p, q, r, s})
	c.slack = roundoff.Slack(m) + unevenness*vec3.Distance(p, q)
	if height(s) <= c.slack {
		return c.figure(normal), ctx.Err()
	}
	return c.solid(ctx)
}

// convexity tests a mesh of a safe size.
type convexity struct {
	*poly.Mesh
	slack float64
	inner r3.Vec
}

func (c *convexity) farthest(distance func(r3.Vec) float64) (far r3.Vec) {
	most := -1.0
	for _, p := range c.Positions {
		if d := distance(p); d > most {
			far, most = p, d
		}
	}
	return far
}

// A wall is a plane that a convex mesh lies behind. Width is that of the face or the edge that fixes it.
type wall struct {
	point, outward r3.Vec
	width          float64
}

func (c *convexity) wall(point, normal r3.Vec, width float64) wall {
	if r3.Dot(normal, r3.Sub(c.inner, point)) > 0 {
		normal = r3.Scale(-1, normal)
	}
	return wall{point, normal, width}
}

// beyond allows for rounding having tilted the wall, which counts for more the narrower it is and the farther off p is.
func (c *convexity) beyond(w *wall, p r3.Vec) bool {
	offset := r3.Sub(p, w.point)
	excess := r3.Dot(w.outward, offset) - c.slack
	return excess > 0 && excess*w.width > c.slack*poly.Length(offset)
}

// faceWall reports false for a bent face, which has corners on both sides of its middle plane.
func (c *convexity) faceWall(f int, center r3.Vec) (w wall, flat bool) {
	face, area := c.Face(f), c.AreaVector(f)
	var reach float64
	for _, v := range face {
		reach = max(reach, r3.Norm2(r3.Sub(c.Positions[v], center)))
	}
	size := poly.Length(area)
	if size == 0 {
		return wall{}, true
	}
	w = c.wall(center, r3.Scale(1/size, area), size/math.Sqrt(reach))
	return w, len(face) == 3 || !slices.ContainsFunc(face, func(v int32) bool { return c.beyond(&w, c.Positions[v]) })
}

func sampleStride(count int) int { return count/convexSample + 1 }

func (c *convexity) anyBeyond(w *wall, points []r3.Vec) bool {
	stride := sampleStride(len(points))
	for i := 0; i < len(points); i += stride {
		if c.beyond(w, points[i]) {
			return true
		}
	}
	return false
}

// solid asks that no edge bend inward. That leaves a surface that winds round twice, and a hollow
// so gentle that each edge's share passes for rounding. Both are large, so a sample of faces finds them.
func (c *convexity) solid(ctx context.Context) (bool, error) {
	for f := 0; f < c.NumFaces(); f += sampleStride(c.NumFaces()) {
		w, flat := c.faceWall(f, c.Center(f))
		if !flat || c.anyBeyond(&w, c.Positions) {
			return false, nil
		}
	}
	twins := c.Twins()
	if slices.Min(twins) < 0 || len(c.Positions)-len(twins)/2+c.NumFaces() != 2 {
		return false, nil
	}
	if len(twins) == 3*c.NumFaces() && c.plainlyConvex(ctx, twins) {
		return true, nil
	}
	faces, centers := c.CornerFaces(), make([]r3.Vec, c.NumFaces())
	err := job.Parallel(ctx, len(centers), batch, func(from, to int) {
		for f := from; f < to; f++ {
			centers[f] = c.Center(f)
		}
	})
	if err != nil {
		return false, err
	}
	var dented atomic.Bool
	err = job.Parallel(ctx, len(centers), batch, func(from, to int) {
		for f := from; f < to && !dented.Load(); f++ {
			w, flat := c.faceWall(f, centers[f])
			rises := func(twin int32) bool { return c.beyond(&w, centers[faces[twin]]) }
			if !flat || slices.ContainsFunc(twins[c.Offsets[f]:c.Offsets[f+1]], rises) {
				dented.Store(true)
			}
		}
	})
	return !dented.Load(), err
}

// plainlyConvex clears most meshes of triangles, at a fraction of the cost: it needs no lengths, as it allows nothing for rounding.
func (c *convexity) plainlyConvex(ctx context.Context, twins []int32) bool {
	var doubtful atomic.Bool
	err := job.Parallel(ctx, c.NumFaces(), batch, func(from, to int) {
		at, corners := c.Positions, c.Corners
		for first := 3 * from; first < 3*to && !doubtful.Load(); first += 3 {
			p := at[corners[first]]
			normal := r3.Cross(r3.Sub(at[corners[first+1]], p), r3.Sub(at[corners[first+2]], p))
			inward := r3.Dot(normal, r3.Sub(c.inner, p))
			for _, twin := range twins[first : first+3] {
				opposite := at[corners[twin-twin%3+(twin+2)%3]]
				if inward*r3.Dot(normal, r3.Sub(opposite, p)) <= 0 {
					doubtful.Store(true)
				}
			}
		}
	})
	return err == nil && !doubtful.Load()
}

// figure asks the same of the rim of a mesh that lies in one plane: where it ends, or turns over into its other side.
func (c *convexity) figure(normal r3.Vec) bool {
	twins, faces := c.Twins(), c.CornerFaces()
	up := make([]bool, c.NumFaces())
	for f := range up {
		up[f] = r3.Dot(normal, c.AreaVector(f)) > 0
	}
	next := map[int32]int32{}
	var rim []int32
	for corner, twin := range twins {
		f := faces[corner]
		if up[f] == up[0] && (twin < 0 || up[faces[twin]] != up[f]) {
			rim = append(rim, c.Corners[corner])
			next[c.Corners[corner]] = c.Corners[c.Next(int(f), int32(corner))]
		}
	}
	points := vec3.At(c.Positions, rim)
	for i, v := range rim {
		side := r3.Sub(c.Positions[next[v]], points[i])
		w := c.wall(points[i], poly.Unit(r3.Cross(side, normal)), poly.Length(side))
		inSample := i%sampleStride(len(rim)) == 0
		if c.beyond(&w, c.Positions[next[next[v]]]) || inSample && c.anyBeyond(&w, points) {
			return false
		}
	}
	return true
}
