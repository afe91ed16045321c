package parts

import (
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/plan"
)

// diagonal returns the distance from corner k to the next but one. With the sides, these fix the panel's shape.
func (p Panel) diagonal(k int) float64 {
	return r2.Norm(r2.Sub(p.Outline[(k+2)%len(p.Outline)], p.Outline[k]))
}

// diagonals returns each diagonal once, in the order of the corners: a triangle has none, and a quadrilateral two.
func (p Panel) diagonals() (lengths []float64) {
	n := len(p.Outline)
	for k := range min(n, n*(n-3)/2) {
		lengths = append(lengths, p.diagonal(k))
	}
	return lengths
}

// upward is the way uphill on all panels of a kind, if they agree on one.
type upward struct {
	// way is a unit vector in the plane of the kind's Outline.
	way    r2.Vec
	varies bool
}

const (
	// sameWay is the cosine of 5°, within which one arrow serves.
	sameWay = 0.9962
	// leastSlope is the sine of a slope under which a panel is level, and has no way up.
	leastSlope = 1e-3
)

// add takes in face f, which fits the kind's Outline from any of some corners.
func (u *upward) add(l *lister, f int, starts []int, up r3.Vec) {
	face, at, normal := l.Mesh.Face(f), l.Mesh.Positions, l.normals[f]
	for _, start := range starts {
		along := poly.Unit(r3.Sub(at[face[(start+1)%len(face)]], at[face[start]]))
		way := r2.Vec{X: r3.Dot(up, along), Y: r3.Dot(up, r3.Cross(normal, along))}
		switch {
		case r2.Norm(way) < leastSlope:
		case u.way == r2.Vec{}:
			u.way = r2.Unit(way)
			return
		case r2.Dot(u.way, r2.Unit(way)) >= sameWay:
			return
		}
	}
	u.varies = true
}

// mark returns the way up, or 0 if an arrow would be wrong for some panel of the kind.
func (u upward) mark() r2.Vec {
	if u.varies {
		return r2.Vec{}
	}
	return u.way
}

// markUp finds each type's way up, on a model that is small enough to be built.
func (l *lister) markUp(shapes *catalog) {
	if n := l.Mesh.NumFaces(); n == 0 || n > MaxPlanStruts {
		return
	}
	up := stanceOf(l.joints.Mesh).up
	l.ups = make([]upward, len(l.Panels))
	for f, t := range l.FaceTypes {
		if !l.ups[t].varies && !l.floor[f] {
			l.ups[t].add(l, f, l.fittingStarts(shapes, f), up)
		}
	}
}

// fittingStarts returns the corners of a face from which its sides are those of its type. A symmetric face has several.
func (l *lister) fittingStarts(shapes *catalog, f int) (starts []int) {
	m, start := l.Mesh, l.panelStarts[l.FaceTypes[f]]
	first := int(l.Face(start))
	shapes.ring, shapes.first = faceRing(shapes.ring, m, f), faceRing(shapes.first, m, first)
	n, lead := len(shapes.ring), int(start-m.Offsets[first])
	for shift := range n {
		fits := true
		for k := 0; k < n && fits; k++ {
			fits = shapes.near(shapes.ring[(shift+k)%n][:], shapes.first[(lead+k)%n][:])
		}
		if fits {
			starts = append(starts, shift)
		}
	}
	return starts
}

// marks returns what is drawn inside a panel.
func (p Panel) marks(up upward, length func(float64) string) plan.Marks {
	marks := plan.Marks{Up: up.mark()}
	for _, diagonal := range p.diagonals() {
		marks.Diagonals = append(marks.Diagonals, length(diagonal))
	}
	return marks
}
