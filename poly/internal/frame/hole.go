package frame

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

const (
	// sliver is the share of the width below which a hole is not worth having, and speck that for a side of one.
	sliver, speck = 0.02, 1e-6
	// rounding is the sine of an angle, or the share of the width, that may be no more than an error of float64.
	rounding = 1e-9
)

// holeIn returns the corners of the hole that leaves a border of some width in
// face f, one for each of the face's, or nil if there is no room for one.
// Where a side is too short to reach the hole, both its corners have the same point.
func holeIn(m *poly.Mesh, f int, width float64) []r3.Vec {
	normal, center := m.Normal(f), m.Center(f)
	right, up := vec3.Basis(normal)
	outline, heights := make([]r2.Vec, len(m.Face(f))), make([]float64, len(m.Face(f)))
	for i, v := range m.Face(f) {
		p := r3.Sub(m.Positions[v], center)
		outline[i], heights[i] = r2.Vec{X: r3.Dot(p, right), Y: r3.Dot(p, up)}, r3.Dot(p, normal)
	}
	flat := inset(outline, width)
	if flat == nil || !bordersAreSound(outline, flat, width) {
		return nil
	}
	isBent := max(slices.Max(heights), -slices.Min(heights)) > rounding*width
	hole := make([]r3.Vec, len(flat))
	for i, p := range flat {
		hole[i] = r3.Add(center, r3.Add(r3.Scale(p.X, right), r3.Scale(p.Y, up)))
		if isBent {
			hole[i] = r3.Add(hole[i], r3.Scale(heightAt(p, outline, heights), normal))
		}
	}
	return hole
}

// A front is a side of a polygon on its way inward.
type front struct {
	side int
	// along is its direction, and start the corner at which it starts.
	along, start r2.Vec
}

// inset moves the sides of a counter-clockwise polygon inward, and drops each as
// it shrinks to nothing. It returns where each corner ends, or nil if the polygon vanishes.
func inset(outline []r2.Vec, width float64) []r2.Vec {
	n := len(outline)
	var fronts []front
	for i, p := range outline {
		if side := r2.Sub(outline[(i+1)%n], p); side != (r2.Vec{}) {
			fronts = append(fronts, front{i, r2.Unit(side), p})
		}
	}
	speeds := make([]r2.Vec, n)
	for left := width; ; {
		count := len(fronts)
		if count < 3 {
			return nil
		}
		for i, f := range fronts {
			before := fronts[(i+count-1)%count].along
			sum, scale := r2.Add(before, f.along), 1+r2.Dot(before, f.along)
			if scale < rounding { // two sides have met head on
				return nil
			}
			speeds[i] = r2.Vec{X: -sum.Y / scale, Y: sum.X / scale}
		}
		// Looking a little further than the width also drops a side that would be left as a speck.
		first, soonest := -1, left+speck*width
		for i, f := range fronts {
			j := (i + 1) % count
			length, closing := r2.Dot(f.along, r2.Sub(fronts[j].start, f.start)), r2.Dot(f.along, r2.Sub(speeds[i], speeds[j]))
			if closing > 0 && length < soonest*closing {
				first, soonest = i, max(length/closing, 0)
			}
		}
		step := min(soonest, left)
		for i := range fronts {
			fronts[i].start = r2.Add(fronts[i].start, r2.Scale(step, speeds[i]))
		}
		if first < 0 {
			break
		}
		// Only a side between corners that together turn by less than half a circle leaves a polygon behind.
		before, after := fronts[(first+count-1)%count].along, fronts[(first+1)%count].along
		if r2.Cross(before, fronts[first].along) > 0 && r2.Cross(fronts[first].along, after) > 0 && r2.Cross(before, after) <= 0 {
			return nil
		}
		fronts, left = slices.Delete(fronts, first, first+1), left-step
	}
	corners, next := make([]r2.Vec, n), 0
	for i := range corners {
		if next < len(fronts) && fronts[next].side < i {
			next++
		}
		corners[i] = fronts[next%len(fronts)].start
	}
	return corners
}

// bordersAreSound reports whether the hole is more than a sliver, and lies
// clear of every side, as it may not where a face has a dent.
func bordersAreSound(outline, hole []r2.Vec, width float64) bool {
	n := len(outline)
	var area, perimeter float64
	var dents []int
	for i, a := range outline {
		j := (i + 1) % n
		b := outline[j]
		area += r2.Cross(hole[i], hole[j]) / 2
		perimeter += r2.Norm(r2.Sub(hole[j], hole[i]))
		if r2.Cross(r2.Sub(b, a), r2.Sub(hole[i], a)) <= 0 || r2.Cross(r2.Sub(b, a), r2.Sub(hole[j], a)) <= 0 {
			return false
		}
		if r2.Cross(r2.Unit(r2.Sub(b, a)), r2.Unit(r2.Sub(outline[(i+2)%n], b))) < -rounding {
			dents = append(dents, j)
		}
	}
	// The hole turns over on itself where the corner of a dent has passed through another
	// of its sides, or has passed beside one, so that the sides at that corner cross it.
	for _, dent := range dents {
		tip := hole[dent]
		for _, from := range [3]r2.Vec{outline[dent], hole[(dent+n-1)%n], hole[(dent+1)%n]} {
			for i, a := range hole {
				b := hole[(i+1)%n]
				if a != tip && b != tip && a != from && b != from && cross(from, tip, a, b) {
					return false
				}
			}
		}
	}
	return 2*area > sliver*width*perimeter
}

// cross reports whether the segment from a to b meets the one from c to d, other than by running along it.
func cross(a, b, c, d r2.Vec) bool {
	parts := func(a, b, c, d r2.Vec) bool {
		one, other := r2.Cross(r2.Sub(b, a), r2.Sub(c, a)), r2.Cross(r2.Sub(b, a), r2.Sub(d, a))
		return one != other && min(one, other) <= 0 && max(one, other) >= 0
	}
	return parts(a, b, c, d) && parts(c, d, a, b)
}

// heightAt spreads the heights of a polygon's corners smoothly over its inside, by mean value coordinates.
func heightAt(p r2.Vec, outline []r2.Vec, heights []float64) float64 {
	var sum, weights float64
	for i := range outline {
		j := (i + 1) % len(outline)
		u, v := r2.Sub(outline[i], p), r2.Sub(outline[j], p)
		near, far := math.Sqrt(r2.Norm2(u)), math.Sqrt(r2.Norm2(v))
		halfTangent := r2.Cross(u, v) / (near*far + r2.Dot(u, v))
		sum += halfTangent * (heights[i]/near + heights[j]/far)
		weights += halfTangent * (1/near + 1/far)
	}
	return sum / weights
}
