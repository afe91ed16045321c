package pieces

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// rounding bounds the error of a crossing's slope, and of its offset over
// planes.highest. Each is a sum of products of numbers up to 1, reached in
// fewer than 45 roundings of 2⁻⁵³ each, and this is twice that.
const rounding = 1e-14

// A walker goes along the line in which two planes meet. Each plane that it
// crosses gives a piece, and turns one sign in the sum that places the next.
type walker struct {
	*Dissection
	*planes
	i, j int32
	// The line's points are (point + t·along)/square.
	point, along r3.Vec
	square       float64
	crossings    []crossing
}

// A crossing is where a plane meets the line: at t, give or take doubt.
type crossing struct {
	t, doubt float64
	sheet    int32
	// before is the sign of height − normal·x before the crossing.
	before int32
	// slot is the place of its piece among those of the line, or −1 if another line has it.
	slot int32
}

func newWalker(d *Dissection, p *planes) *walker {
	return &walker{Dissection: d, planes: p, crossings: make([]crossing, 0, len(d.weights))}
}

// walk fills in the pieces whose lowest sheets are i and j, which lie in the
// given flat or in none. For a flat star j is a coordinate plane.
func (w *walker) walk(i, j int32, in *flat, pieces []piece) {
	u, v := w.normals[i], w.normals[j]
	w.i, w.j, w.along = i, j, r3.Cross(u, v)
	w.square = r3.Norm2(w.along)
	w.point = r3.Add(r3.Scale(w.heights[i], r3.Cross(v, w.along)), r3.Scale(w.heights[j], r3.Cross(w.along, u)))

	var at piece
	// sums adds up the signs of each zone's sheets, which all agree at a point beyond its grid.
	var sums []int
	if w.middle {
		sums = make([]int, len(w.order))
	}
	add := func(sheet, sign int32) {
		if w.middle {
			sums[int(sheet)/w.repeat] += int(sign)
		}
		at.key += uint64(sign) * w.weights[sheet]
		at.center = r3.Add(at.center, r3.Scale(float64(sign)/2, w.vector(sheet)))
	}
	w.gather(in, pieces, add)
	slices.SortFunc(w.crossings, w.compare)
	for _, c := range w.crossings {
		add(c.sheet, -c.before)
		if c.slot >= 0 {
			at.sheets = [3]int32{i, j, c.sheet}
			if w.solid.Rank == 2 {
				at.sheets = [3]int32{i, c.sheet, noSheet}
			}
			at.outer = slices.Contains(sums, w.repeat) || slices.Contains(sums, -w.repeat)
			pieces[c.slot] = at
		}
		add(c.sheet, -c.before)
	}
}

// gather lists the crossings, and passes to add the side of every plane on which the line starts.
func (w *walker) gather(in *flat, pieces []piece, add func(sheet, sign int32)) {
	repeat := int32(w.repeat)
	placeI, placeJ, lastOwn := w.i/repeat, w.j/repeat, w.j/repeat
	if w.solid.Rank == 2 {
		placeJ, lastOwn = -1, placeI
	}
	// Planes of the line's own flat count as parallel to it. Their sides are all
	// taken in one section through the middle, where they agree with each other.
	var coplanar []int
	middle := w.axis(w.along)
	if in != nil {
		coplanar, middle = in.places, w.axis(in.normal)
	}
	w.crossings = w.crossings[:0]
	slots := int32(0)
	for place := range int32(len(w.order)) {
		parallel := len(coplanar) > 0 && coplanar[0] == int(place)
		if parallel {
			coplanar = coplanar[1:]
		}
		for s := place * repeat; s < (place+1)*repeat; s++ {
			switch {
			case place == placeI:
				add(s, max(-1, min(s-w.i, 1)))
			case place == placeJ:
				add(s, max(-1, min(s-w.j, 1)))
			case parallel:
				add(s, w.sideAt(middle, s))
			default:
				c := w.cross(s)
				if place > lastOwn {
					c.slot = slots
					slots++
				}
				if c.before != 0 {
					add(s, c.before)
					w.crossings = append(w.crossings, c)
					continue
				}
				// Three zones can be exactly coplanar, and yet have been left out of a crowded face.
				add(s, w.sideAt(middle, s))
				if c.slot >= 0 {
					pieces[c.slot].sheets[0] = noSheet
				}
			}
		}
	}
}

// measure returns height − normal·x along the line, times square, as offset − t·slope.
func (w *walker) measure(plane int32) (offset, slope float64) {
	u := w.normals[plane]
	return w.heights[plane]*w.square - r3.Dot(u, w.point), r3.Dot(u, w.along)
}

// cross returns the crossing of a plane. Its before is 0 if the plane is parallel to the line.
func (w *walker) cross(plane int32) crossing {
	offset, slope := w.measure(plane)
	c := crossing{sheet: plane, slot: -1}
	if math.Abs(slope) <= 2*rounding {
		c.doubt, c.before = math.Inf(1), int32(w.determinant(w.i, w.j, plane).Sign())
		return c
	}
	c.t, c.before = offset/slope, int32(math.Copysign(1, slope))
	c.doubt = rounding * (w.highest + math.Abs(c.t)) / (math.Abs(slope) - rounding)
	return c
}

// compare puts crossings in their exact order along the line.
func (w *walker) compare(a, b crossing) int {
	switch apart, doubt := b.t-a.t, a.doubt+b.doubt; {
	case apart > doubt:
		return -1
	case apart < -doubt:
		return 1
	case a.sheet == b.sheet:
		return 0
	}
	return -w.side(w.i, w.j, a.sheet, b.sheet) * int(b.before)
}

// sideAt returns the exact sign of height − normal·x for a plane, where the line meets another one.
func (w *walker) sideAt(other, plane int32) int32 {
	c := w.cross(other)
	offset, slope := w.measure(plane)
	value := offset - c.t*slope
	if math.Abs(value) > rounding*(w.highest+math.Abs(c.t))+c.doubt*(math.Abs(slope)+rounding) {
		return int32(math.Copysign(1, value))
	}
	return int32(w.side(w.i, w.j, other, plane))
}
