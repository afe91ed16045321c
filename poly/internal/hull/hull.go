// Package hull finds convex hulls in space, of a list of points or of a solid
// that is known only by its farthest point in any direction.
//
// The points are put on a grid, where every sign is exact, and a surface of
// triangles grows over them. Only then does a tolerance come in: it drops the
// vertices that are no true corners, and joins the triangles of each face.
package hull

import (
	"context"
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/vec3"
)

// ErrLine is the error for points on one line or at one point.
var ErrLine = errors.New("the points lie on one line or at one point, so they span neither a solid nor a polygon")

var errRange = fmt.Errorf("the points must be finite, and from %g to %g across", smallest, largest)

const stage = "Finding the hull"

// Of returns the convex hull of the points, whose precision is as Mesh.Precision.
// It is poly.Convex and Sealed, or else one polygon if the points are flat. Its
// vertices are the true corners among the points, unmoved and in their order.
func Of(ctx context.Context, points []r3.Vec, precision float64) (*poly.Mesh, error) {
	g, err := newGrid(points, precision)
	if err != nil {
		return nil, err
	}
	sites := g.sites(points)
	frame := spanOf(sites)
	if frame.width <= g.slack {
		return nil, ErrLine
	}
	if frame.isFlat(g) {
		sites = frame.pyramid(sites)
	}
	s, err := wrap(ctx, sites)
	if err != nil {
		return nil, err
	}
	m, err := s.settle(ctx, g, func(s *surface, faces *poly.Mesh) *poly.Mesh {
		if frame.isFlat(g) {
			faces = s.base()
		}
		return s.placed(faces, points, precision)
	})
	if err == nil {
		err = job.CheckFaces(ctx, float64(m.NumFaces()))
	}
	if err == nil && precision > 0 {
		err = s.noticeFlattened(ctx, g, len(m.Positions))
	}
	if err != nil {
		return nil, err
	}
	return m, nil
}

// noticeFlattened says how many more corners than those kept the points would have if they were exact.
func (s *surface) noticeFlattened(ctx context.Context, g grid, kept int) error {
	if s.numCorners() == kept {
		return nil
	}
	exact, _, err := s.trueCorners(ctx, s.folds(g.noise), g.noise)
	if err != nil {
		return err
	}
	if all := exact.numCorners(); all > kept {
		job.Notice(ctx, fmt.Sprintf("Kept %d of %d corners. The rest stand out by about %.1g or less, which the input's rounding can explain; "+
			"if they are meant, give more digits.", kept, all, g.slack*g.step))
	}
	return nil
}

// numCorners counts the vertices, without a pyramid's apex.
func (s *surface) numCorners() (count int) {
	seen := make([]bool, len(s.sites))
	for _, t := range s.living() {
		for _, v := range t.corners {
			if !seen[v] && s.sites[v].id != apex {
				seen[v] = true
				count++
			}
		}
	}
	return count
}

// OfFarthest is Of for the polytope whose farthest point along any unit direction
// the function gives. Where several are as far, any point among them will do.
// It asks about once for each vertex and each face, from the caller's goroutine.
func OfFarthest(ctx context.Context, farthest func(direction r3.Vec) r3.Vec, precision float64) (*poly.Mesh, error) {
	var points []r3.Vec
	askBothWays := func(directions ...r3.Vec) {
		for _, d := range directions {
			points = append(points, farthest(d), farthest(r3.Scale(-1, d)))
		}
	}
	askBothWays(r3.Vec{X: 1}, r3.Vec{Y: 1}, r3.Vec{Z: 1})
	g, err := newGrid(points, precision)
	if err != nil {
		return nil, err
	}
	// Those six fix the box, but may lie on a line or in a plane that the polytope leaves.
	askBothWays(vec3.Basis(spanOf(g.sites(points)).along))
	frame := spanOf(g.sites(points))
	if frame.width <= g.slack {
		return nil, ErrLine
	}
	askBothWays(frame.normal)
	sites := g.sites(points)
	frame = spanOf(sites)
	if frame.isFlat(g) {
		// With this above it, a polygon's sides have faces to ask along.
		sites = append(sites, site{at: rounded(r3.Add(frame.middle, r3.Scale(gridReach/2, frame.normal))), id: apex})
	}
	s, err := wrap(ctx, sites)
	if err != nil {
		return nil, err
	}
	points, err = s.explore(ctx, g, points, farthest)
	if err != nil {
		return nil, err
	}
	return Of(ctx, points, precision)
}

// A plane is where normal·x = offset, for a unit normal.
type plane struct {
	normal r3.Vec
	offset float64
}

func (p plane) height(x r3.Vec) float64 { return r3.Dot(p.normal, x) - p.offset }

// explore asks along each triangle's normal, and adds what lies beyond, until
// nothing does. It returns the points with those that it added.
func (s *surface) explore(ctx context.Context, g grid, points []r3.Vec, farthest func(r3.Vec) r3.Vec) ([]r3.Vec, error) {
	var queue []int32
	for t := range s.living() {
		queue = append(queue, t)
	}
	// supports holds, for a triangle on the polytope's boundary, the plane that showed it to be.
	supports := map[int32]plane{}
	for asked := 0; len(queue) > 0; queue = queue[1:] {
		t := queue[0]
		if _, done := supports[t]; done || s.triangles[t].dead || s.inheritSupport(t, supports, g.noise) {
			continue
		}
		if asked%askedBetweenReports == 0 {
			if err := job.Progress(ctx, stage, -1); err != nil {
				return nil, err
			}
			if err := job.CheckFaces(ctx, float64((len(points)-firstPoints)/pointsPerFace)); err != nil {
				return nil, err
			}
		}
		asked++
		normal := poly.Unit(s.triangles[t].normal)
		own := plane{normal, r3.Dot(normal, s.corner(t, 0))}
		point := farthest(normal)
		at := g.snap(point)
		if !(own.height(at) > g.noise) {
			supports[t] = own
			continue
		}
		s.sites = append(s.sites, site{at: at})
		points = append(points, point)
		for _, fresh := range s.add(int32(len(s.sites)-1), t) {
			delete(supports, fresh)
			queue = append(queue, fresh)
		}
	}
	return points, nil
}

const (
	askedBetweenReports = 16
	// firstPoints is how many are asked for before there is a surface.
	firstPoints = 12
	// pointsPerFace is twice the most vertices that a polytope has for each face, to allow for ties.
	pointsPerFace = 4
)

// inheritSupport reports whether triangle t lies in a neighbour's supporting plane, which spares a question.
func (s *surface) inheritSupport(t int32, supports map[int32]plane, tolerance float64) bool {
	for side, neighbour := range s.triangles[t].across {
		support, known := supports[neighbour]
		if known && math.Abs(support.height(s.corner(t, side+2))) <= tolerance {
			supports[t] = support
			return true
		}
	}
	return false
}
