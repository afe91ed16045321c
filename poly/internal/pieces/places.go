package pieces

import (
	"cmp"
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// Place is a place that can be flipped.
type Place struct {
	Flip   Flip
	Pieces []int
	// Center is the middle of what the pieces fill, or of a column's outermost prism. The flip does not move it.
	Center r3.Vec
}

// Places returns all the places that can be flipped. The time is n log n in the pieces.
func (d *Dissection) Places(ctx context.Context) ([]Place, error) {
	s := &search{Dissection: d}
	if d.solid.Rank == 3 {
		if err := s.findCells(ctx); err != nil {
			return nil, err
		}
	}
	for _, in := range d.all {
		if err := s.findHexagons(ctx, in); err != nil {
			return nil, err
		}
	}
	return s.found, nil
}

// A search looks along rows: pieces that have two sheets in common. The pieces
// of a flip are neighbours in such rows, so only neighbours need be tried.
type search struct {
	*Dissection
	found []Place
	ends  []end
	moved []move
}

// An end is one of the two faces by which a piece touches the rest of its row.
type end struct {
	key   uint64
	sheet int32 // the piece's third one
}

func (s *search) findCells(ctx context.Context) error {
	for i, p := range s.pieces {
		if err := job.Step(ctx, "Finding flips", i, len(s.pieces)); err != nil {
			return err
		}
		s.addToRow(i, p.sheets[2])
		if i+1 == len(s.pieces) || [2]int32(s.pieces[i+1].sheets[:2]) != [2]int32(p.sheets[:2]) {
			s.tryRow(p.sheets[0], p.sheets[1])
		}
	}
	return nil
}

// findHexagons looks in one layer of the flat's columns.
func (s *search) findHexagons(ctx context.Context, in flat) error {
	across := int32(noSheet)
	if s.solid.Rank == 3 {
		outside := 0
		for outside < len(in.places) && in.places[outside] == outside {
			outside++
		}
		across = int32(outside * s.repeat)
	}
	var sheets []int32
	for _, place := range in.places {
		for k := range s.repeat {
			sheets = append(sheets, int32(place*s.repeat+k))
		}
	}
	for i, a := range sheets {
		if err := ctx.Err(); err != nil {
			return err
		}
		for _, b := range sheets[i+1:] {
			if p := s.find([3]int32{a, b, across}); p >= 0 {
				s.addToRow(p, b)
			}
		}
		s.tryRow(a)
	}
	return nil
}

func (s *search) addToRow(piece int, sheet int32) {
	key := s.pieces[piece].key
	s.ends = append(s.ends, end{key - s.weights[sheet], sheet}, end{key + s.weights[sheet], sheet})
}

// tryRow tries the common sheets with those of each two neighbours in the row, and empties it.
func (s *search) tryRow(common ...int32) {
	slices.SortFunc(s.ends, func(a, b end) int { return cmp.Compare(a.key, b.key) })
	var room [4]int32
	for i := 1; i < len(s.ends); i++ {
		if s.ends[i-1].key != s.ends[i].key {
			continue
		}
		sheets := append(append(room[:0], common...), s.ends[i-1].sheet, s.ends[i].sheet)
		s.moved = s.moves(s.moved, sheets)
		if len(s.moved) > 0 {
			s.found = append(s.found, s.placeOf(sheets))
		}
	}
	s.ends = s.ends[:0]
}

func (s *search) placeOf(sheets []int32) Place {
	place := Place{Flip: s.flipOf(sheets)}
	for i, m := range s.moved {
		place.Pieces = append(place.Pieces, m.piece)
		center := r3.Sub(s.pieces[m.piece].center, r3.Scale(float64(m.side)/2, s.vector(m.sheet)))
		if i == 0 || poly.Length(center) > clearly*poly.Length(place.Center) {
			place.Center = center
		}
	}
	slices.Sort(place.Pieces)
	return place
}
