package pieces

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// Sheet names the pieces that have an edge of one copy of a zone.
type Sheet struct {
	Zone int
	// Level is the whole part of the sheet's height. Without repeats it is 0.
	Level int
}

// Flip names a flip by its sheets, in rising order of zone. Four sheets name the
// four pieces that fill a rhombic dodecahedron. Three coplanar ones name the
// three that fill a hexagon or, in a solid, a whole column of hexagonal prisms:
// flipping fewer of them would leave faces that do not match.
type Flip []Sheet

// A move takes a piece to the other side of a sheet.
type move struct {
	piece int
	sheet int32
	side  int32 // where it is now, ±1
}

// Flip refills the place that f names the other way, and reports whether there
// is such a place. It changes d, which must not be shared yet.
func (d *Dissection) Flip(f Flip) bool {
	if !d.refill(f) {
		return false
	}
	d.flips = append(d.flips, f)
	return true
}

func (d *Dissection) refill(f Flip) bool {
	sheets := make([]int32, len(f))
	for i, s := range f {
		k := s.Level - lowestLevel(d.repeat)
		if k < 0 || k >= d.repeat {
			return false
		}
		sheets[i] = int32(d.places[s.Zone]*d.repeat + k)
	}
	moves := d.moves(nil, sheets)
	for _, m := range moves {
		p := &d.pieces[m.piece]
		p.key -= 2 * uint64(m.side) * d.weights[m.sheet]
		p.center = r3.Sub(p.center, r3.Scale(float64(m.side), d.vector(m.sheet)))
	}
	return len(moves) > 0
}

// moves returns, in dst's storage, the moves that flip those sheets, or none if they cannot be flipped.
func (d *Dissection) moves(dst []move, sheets []int32) []move {
	dst = dst[:0]
	if len(sheets) == 4 {
		return d.appendCell(dst, [4]int32(sheets), 4)
	}
	if len(sheets) != 3 || d.find([3]int32(sheets)) >= 0 {
		return dst
	}
	a, b, c := sheets[0], sheets[1], sheets[2]
	if d.solid.Rank < 3 {
		return d.appendCell(dst, [4]int32{a, b, c, noSheet}, 3)
	}
	for across := range int32(len(d.weights)) {
		before := len(dst)
		dst = d.appendCell(dst, [4]int32{a, b, c, across}, 3)
		if len(dst) == before && max(d.find([3]int32{a, b, across}), d.find([3]int32{a, c, across}), d.find([3]int32{b, c, across})) >= 0 {
			return dst[:0]
		}
	}
	return dst
}

// appendCell looks at the pieces that each lack one of the first count sheets.
// If no other sheet runs between them they fill a cell, and it appends their moves.
func (d *Dissection) appendCell(dst []move, sheets [4]int32, count int) []move {
	var cell [4]move
	for i := range count {
		cell[i] = move{piece: d.find([3]int32{sheets[(i+1)%4], sheets[(i+2)%4], sheets[(i+3)%4]}), sheet: sheets[i]}
		if cell[i].piece < 0 || d.pieces[cell[i].piece].outer {
			return dst
		}
	}
	// Without the sheet that it lacks, each piece must have the same key.
	for _, side := range [2]int32{-1, 1} {
		common := d.pieces[cell[0].piece].key - uint64(side)*d.weights[sheets[0]]
		fits := true
		for i := range count {
			switch rest, weight := d.pieces[cell[i].piece].key-common, d.weights[sheets[i]]; rest {
			case weight:
				cell[i].side = 1
			case -weight:
				cell[i].side = -1
			default:
				fits = false
			}
		}
		if fits {
			return append(dst, cell[:count]...)
		}
	}
	return dst
}

// Toggled returns flips that lead from the unflipped dissection to d with f
// flipped as well. If f undoes an earlier flip, both are left out, provided that
// the others can be made in some order without it.
func (d *Dissection) Toggled(f Flip) []Flip {
	longer := append(slices.Clone(d.flips), f)
	undone := slices.IndexFunc(d.flips, func(g Flip) bool { return slices.Equal(f, g) })
	if undone < 0 {
		return longer
	}
	trial := *d
	trial.pieces, trial.flips = slices.Clone(d.pieces), nil
	for _, g := range slices.Backward(d.flips) {
		trial.refill(g)
	}
	// A dissection depends only on which flips were made an odd number of times.
	waiting := slices.Delete(slices.Clone(d.flips), undone, undone+1)
	for len(waiting) > 0 {
		var stuck []Flip
		for _, g := range waiting {
			if !trial.Flip(g) {
				stuck = append(stuck, g)
			}
		}
		if len(stuck) == len(waiting) {
			return longer
		}
		waiting = stuck
	}
	return trial.flips
}

// flipOf names the flip of those sheets.
func (d *Dissection) flipOf(sheets []int32) Flip {
	f := make(Flip, len(sheets))
	for i, s := range sheets {
		f[i] = Sheet{d.zoneOf(s), lowestLevel(d.repeat) + int(s)%d.repeat}
	}
	f.Sort()
	return f
}

// Sort puts the sheets in rising order of zone.
func (f Flip) Sort() {
	slices.SortFunc(f, func(a, b Sheet) int { return cmp.Compare(a.Zone, b.Zone) })
}
