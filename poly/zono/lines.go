package zono

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

const (
	// negligible is the share of the longest vector at which another counts as
	// zero: adding it to a vertex would change only the last digits.
	negligible = 1e-14
	// Between these lengths a volume can neither overflow nor underflow.
	shortest, longest = 1e-90, 1e90
)

// Lines sorts vectors by the line through the origin that they lie on, within
// tolerance radians. It returns each vector's line, numbered in order of first
// appearance, or -1 for a zero vector, and the number of lines. The time is n log n.
func Lines(vectors []r3.Vec, tolerance float64) (lineOf []int, count int) {
	// Vectors on one line are equally steep to any axis. No symmetry favours this one.
	axis := r3.Unit(r3.Vec{X: math.E, Y: math.Pi, Z: math.Ln2})
	type entry struct {
		steepness float64
		index     int
	}
	reach := vec3.Reach(r3.Vec{}, vectors)
	entries := make([]entry, 0, len(vectors))
	lineOf = make([]int, len(vectors))
	for i, v := range vectors {
		lineOf[i] = -1
		if length := poly.Length(v); length > negligible*reach {
			entries = append(entries, entry{math.Abs(r3.Dot(v, axis)) / length, i})
		}
	}
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Compare(a.steepness, b.steepness) })

	type line struct {
		steepness float64
		unit      r3.Vec
	}
	var lines []line
	for _, e := range entries {
		unit := poly.Unit(vectors[e.index])
		for l := len(lines) - 1; l >= 0 && lines[l].steepness >= e.steepness-2*tolerance; l-- {
			if r3.Norm2(r3.Cross(unit, lines[l].unit)) <= tolerance*tolerance {
				lineOf[e.index] = l
				break
			}
		}
		if lineOf[e.index] < 0 {
			lineOf[e.index] = len(lines)
			lines = append(lines, line{e.steepness, unit})
		}
	}

	numbers := make([]int, len(lines)) // from 1
	for i, l := range lineOf {
		if l < 0 {
			continue
		}
		if numbers[l] == 0 {
			count++
			numbers[l] = count
		}
		lineOf[i] = numbers[l] - 1
	}
	return lineOf, count
}

// gatherZones sets Zones and ZoneOf, leaving no two zones within the tolerance.
func (z *Zonohedron) gatherZones(star *poly.Star) error {
	z.Zones, z.ZoneOf = make([]r3.Vec, star.Len()), make([]int, star.Len())
	var reach float64
	for i := range z.Zones {
		z.Zones[i], z.ZoneOf[i] = star.Vec(i), i
		length := poly.Length(z.Zones[i])
		if math.IsNaN(length) || math.IsInf(length, 0) {
			return fmt.Errorf("vector %d of the star is not finite", i+1)
		}
		reach = max(reach, length)
	}
	if reach == 0 {
		return errEmpty
	}
	if reach < shortest || reach > longest {
		return fmt.Errorf("the star's longest vector has length %g; it must be from %g to %g", reach, shortest, longest)
	}
	// A sum can come closer to another zone than its parts were, so repeat.
	for {
		lineOf, count := Lines(z.Zones, z.Tolerance)
		if count == len(z.Zones) {
			return nil
		}
		sums := make([]r3.Vec, count)
		for i, v := range z.Zones {
			switch l := lineOf[i]; {
			case l < 0:
			case r3.Dot(sums[l], v) < 0:
				sums[l] = r3.Sub(sums[l], v)
			default:
				sums[l] = r3.Add(sums[l], v)
			}
		}
		for i, zone := range z.ZoneOf {
			if zone >= 0 {
				z.ZoneOf[i] = lineOf[zone]
			}
		}
		z.Zones = sums
	}
}
