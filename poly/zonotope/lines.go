package zonotope

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"zonoscope/poly"
)

// lines sorts vectors by the line through the origin that they lie on.
type lines struct {
	// of gives each vector's line, or -1 for one that is left out.
	of []int32
	// reversed says that a vector points against its line.
	reversed []bool
	count    int
	// planar says that the lines lie in a plane, point into one half of it, and
	// are numbered in order of angle.
	planar bool
}

// oblique is a direction that no symmetric star favours. Its length is below 1.
var oblique = func() (v [poly.MaxDimension]float64) {
	for i, prime := range [...]float64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37} {
		v[i] = math.Log(prime) / 9
	}
	return v
}()

// A run is neighbouring vectors that lie on one line, and is known by its longest.
// Vectors on one line are about equally steep to any axis, so only runs whose
// ranges of steepness overlap need to be compared.
type run struct {
	low, high, length float64
	longest, number   int32
}

func (r run) parallel(other run, units matrix, slack float64) bool {
	return r.low <= other.high && other.low <= r.high &&
		min(r.length, other.length)*sine(units.row(int(r.longest)), units.row(int(other.longest))) <= slack
}

// findRuns scales the vectors to length 1, and gives each its run, or -1 if it is
// zero. Runs spare the sort most of a large flat, whose zones tend to come together.
func findRuns(vectors matrix, slack float64, runOf []int32) []run {
	runs := make([]run, 0, min(len(runOf), 64))
	for i := range runOf {
		length := normalise(vectors.row(i))
		runOf[i] = -1
		if length == 0 {
			continue
		}
		steepness, width := math.Abs(floats.Dot(vectors.row(i), oblique[:vectors.dim])), 2*slack/length
		r := run{steepness - width, steepness + width, length, int32(i), int32(len(runs))}
		if last := len(runs) - 1; last < 0 || !r.parallel(runs[last], vectors, slack) {
			runs = append(runs, r)
		} else if r.number--; length > runs[last].length {
			runs[last] = r
		}
		runOf[i] = r.number
	}
	return runs
}

// findLines puts two vectors on one line if the shorter is within the slack of
// the longer's. It leaves out zero vectors, and scales the others to length 1.
func findLines(vectors matrix, slack float64) lines {
	found := lines{of: make([]int32, vectors.len()), reversed: make([]bool, vectors.len())}
	runs := findRuns(vectors, slack, found.of)
	slices.SortFunc(runs, func(a, b run) int { return cmp.Compare(a.low, b.low) })

	longest, lineOf := make([]run, 0, len(runs)), make([]int32, len(runs))
	var open []int32
	for _, r := range runs {
		open = slices.DeleteFunc(open, func(l int32) bool { return longest[l].high < r.low })
		at := slices.IndexFunc(open, func(l int32) bool { return r.parallel(longest[l], vectors, slack) })
		if at < 0 {
			at, open, longest = len(open), append(open, int32(len(longest))), append(longest, r)
		}
		lineOf[r.number] = open[at]
		if r.length > longest[open[at]].length {
			longest[open[at]] = r
		}
	}
	found.renumber(lineOf)

	found.count = len(longest)
	directions := matrix{vectors.dim, make([]float64, 0, found.count*vectors.dim)}
	for _, r := range longest {
		directions.add(vectors.row(int(r.longest)))
	}
	if vectors.dim == 2 {
		directions = found.orderByAngle(directions)
	}
	for i, l := range found.of {
		found.reversed[i] = l >= 0 && floats.Dot(vectors.row(i), directions.row(int(l))) < 0
	}
	return found
}

// orderByAngle makes the lines planar, and returns their new directions.
func (ls *lines) orderByAngle(directions matrix) matrix {
	angles, order := make([]float64, ls.count), make([]int, ls.count)
	for l := range angles {
		v := directions.row(l)
		if cmp.Or(v[1], v[0]) < 0 {
			floats.Scale(-1, v)
		}
		angles[l] = -v[0] / (math.Abs(v[0]) + v[1]) // rises with the angle
	}
	floats.Argsort(angles, order)
	sorted, numbers := newMatrix(ls.count, 2), make([]int32, ls.count)
	for number, l := range order {
		numbers[l] = int32(number)
		copy(sorted.row(number), directions.row(l))
	}
	ls.renumber(numbers)
	ls.planar = true
	return sorted
}

func (ls *lines) renumber(numbers []int32) {
	for i, l := range ls.of {
		if l >= 0 {
			ls.of[i] = numbers[l]
		}
	}
}

// sine returns the sine of the angle between two unit vectors, accurately even if it is tiny.
func sine(u, v []float64) float64 {
	cosine := floats.Dot(u, v)
	var sum float64
	for i := range u {
		across := u[i] - cosine*v[i]
		sum += across * across
	}
	return math.Sqrt(sum)
}

// linesAcross returns the lines on which the unit vectors fall when seen along a
// flat of the given rank. The flat's own members are left out.
func linesAcross(units matrix, members []uint16, rank int, tolerance, noise float64) lines {
	dim := units.dim
	spanning := matrix{dim, make([]float64, 0, len(members)*dim)}
	for _, zone := range members {
		spanning.add(units.row(int(zone)))
	}
	basis := matrix{dim, make([]float64, 0, dim*dim)}
	thickness := basis.extend(spanning, rank, 0)
	basis.extend(identity(dim), dim, 0)
	seen := units.along(basis.rows(rank, dim))
	for _, zone := range members {
		clear(seen.row(int(zone)))
	}
	// The thinner the flat, the more noise in its members can tilt it.
	return findLines(seen, tolerance+noise/thickness)
}
