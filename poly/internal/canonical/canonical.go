// Package canonical puts a polyhedron into its canonical form: every edge
// touches the unit sphere, the points of touch average to the origin, and every
// face is flat.
//
// The sphere then meets each face in a circle and is seen from each vertex as a
// circle, and the two kinds cross at right angles. That pattern of circles is
// found in the plane, where its radii minimise a convex function (Bobenko and
// Springborn), so the input's positions cannot tangle the search.
package canonical

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

const (
	// tolerance is how nearly each of the three conditions holds on a result without a notice.
	tolerance = 1e-11
	// usable is the largest miss at which there is still a result.
	usable = 1e-6
)

// Form returns the canonical form of m, turned to lie like it. It refuses a
// mesh whose faces fit no convex polyhedron, and says so if it does not converge.
func Form(ctx context.Context, m *poly.Mesh) (*poly.Mesh, error) {
	if err := topology.RequireSurface(m); err != nil {
		return nil, err
	}
	g := newGraph(topology.NewFans(m))
	if err := requirePolyhedron(g); err != nil {
		return nil, fmt.Errorf("no convex polyhedron has these faces: %w", err)
	}
	p := newPattern(g)
	if err := p.solve(ctx); err != nil {
		return nil, err
	}
	touches := onSphere(p.layOut())
	center(touches)
	p.turnLikeInput(touches)

	form := lineage.Moved(m, p.vertices(touches))
	form.Sealed, form.Precision = true, 0 // the form depends on the faces alone
	switch miss := miss(form); {
	case !(miss <= usable):
		return nil, fmt.Errorf("did not converge: the faces would differ too much in size (error %.1e)", miss)
	case miss > tolerance:
		form.Precision = miss
		job.Notice(ctx, fmt.Sprintf("Canonical did not converge fully: the form is right to %.1e, not to %g.", miss, tolerance))
	}
	return form, ctx.Err()
}

// plane holds the points x with normal·x = offset.
type plane struct {
	normal r3.Vec
	offset float64
}

// circlePlane returns the plane of a node's circle on the sphere.
func (p *pattern) circlePlane(node int32, touches []r3.Vec) plane {
	ring := make([]r3.Vec, 0, 8)
	for _, link := range p.links(node) {
		ring = append(ring, touches[p.edge(link)])
	}
	normal := poly.Unit(vec3.AreaVector(ring))
	return plane{normal, r3.Dot(normal, vec3.Mean(ring))}
}

// vertices returns for each vertex the tip of the cone that touches the sphere along its edges.
func (p *pattern) vertices(touches []r3.Vec) []r3.Vec {
	positions, faces := make([]r3.Vec, len(p.Mesh.Positions)), make([]plane, p.Mesh.NumFaces())
	for f := range faces {
		faces[f] = p.circlePlane(int32(len(positions)+f), touches)
	}
	var planes []plane
	for v := range positions {
		// A small circle fixes its tip poorly sideways, which would bend a large
		// face. So the tip is moved to fit its faces as well as its tangent planes.
		planes = planes[:0]
		for _, link := range p.links(int32(v)) {
			planes = append(planes, faces[p.Face(link)], plane{touches[p.edge(link)], 1})
		}
		circle := p.circlePlane(int32(v), touches)
		positions[v] = nearestTo(planes, r3.Scale(1/circle.offset, circle.normal))
	}
	return positions
}

// nearestTo improves a guess at the point that lies on all the planes, by least squares.
func nearestTo(planes []plane, guess r3.Vec) r3.Vec {
	const hold = 1e-6 // a small diagonal, which holds the guess in a direction that the planes do not fix
	x, y, z, pull := r3.Vec{X: hold}, r3.Vec{Y: hold}, r3.Vec{Z: hold}, r3.Vec{}
	for _, p := range planes {
		n := p.normal
		x, y, z = r3.Add(x, r3.Scale(n.X, n)), r3.Add(y, r3.Scale(n.Y, n)), r3.Add(z, r3.Scale(n.Z, n))
		pull = r3.Add(pull, r3.Scale(p.offset-r3.Dot(n, guess), n))
	}
	move := r3.Vec{X: r3.Dot(pull, r3.Cross(y, z)), Y: r3.Dot(pull, r3.Cross(z, x)), Z: r3.Dot(pull, r3.Cross(x, y))}
	return r3.Add(guess, r3.Scale(1/r3.Dot(x, r3.Cross(y, z)), move))
}

// miss returns the most by which a closed mesh fails any of the three conditions.
func miss(m *poly.Mesh) float64 {
	var worst float64
	var sum r3.Vec
	for e := range m.Edges() {
		a := m.Positions[e.A]
		along := poly.Unit(r3.Sub(m.Positions[e.B], a))
		touch := r3.Sub(a, r3.Scale(r3.Dot(a, along), along))
		worst, sum = max(worst, math.Abs(poly.Length(touch)-1)), r3.Add(sum, touch)
	}
	for f := range m.NumFaces() {
		worst = max(worst, facet.Bend(m, f))
	}
	return max(worst, poly.Length(sum)/float64(m.NumEdges()))
}
