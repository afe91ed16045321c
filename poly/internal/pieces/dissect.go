// Package pieces makes models of many pieces from a zonohedron: its dissection
// into parallelepipeds, and the tiling of space by its copies.
//
// A dissection is dual to an arrangement of planes, each square to a zone. A
// plane stands for a sheet of pieces, and a point where three planes meet for
// the piece that their sheets share. The side of every other plane on which
// that point lies says where the piece is.
package pieces

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/zono"
)

// MaxRepeat keeps a height, with its 40 bits after the point, exact in a float64.
const MaxRepeat = 5000

// Options choose among the dissections of a zonohedron.
type Options struct {
	Seed int
	// Repeat is how many times each zone is taken, from 1 to MaxRepeat.
	Repeat int
	// IDs gives each zone a lasting identity. With Seed it decides the zone's
	// height, so that the other zones can come, go and move without changing it.
	IDs []int
	// Middle keeps in view only the pieces whose planes meet between the first and last planes of every other zone.
	Middle bool
}

// IDs returns Options.IDs for the zonohedron of a star: the ID + 1 of each zone's first vector.
func IDs(z *zono.Zonohedron, star *poly.Star) []int {
	ids := make([]int, len(z.Zones))
	for i, zone := range slices.Backward(z.ZoneOf) {
		if zone >= 0 {
			ids[zone] = star.ID(i) + 1
		}
	}
	return ids
}

// Dissection is a zonohedron cut into parallelepipeds, a zonogon into
// parallelograms, or a segment into segments.
type Dissection struct {
	*flats
	solid  *zono.Zonohedron
	repeat int
	middle bool
	// weights holds a random number for each sheet; see piece.key.
	weights []uint64
	// pieces is sorted by sheets.
	pieces []piece
	flips  []Flip
}

// A sheet is numbered place·repeat + copy, by the place of its zone in flats.order.
// noSheet stands in for those that a piece of rank 1 or 2 lacks.
const noSheet = math.MaxInt32

type piece struct {
	sheets [3]int32 // rising
	// outer says that Options.Middle leaves it out. It takes part in no flip, so the outline stays.
	outer bool
	// key is the sum of the other sheets' weights, each signed as its vector is
	// in center. It tells whether two pieces meet, free of rounding and of scale;
	// two different sums agree by a chance of about one in 2⁶³.
	key    uint64
	center r3.Vec
}

// Dissect returns the dissection of z that the options' heights give.
func Dissect(ctx context.Context, z *zono.Zonohedron, o Options) (*Dissection, error) {
	d := &Dissection{flats: findFlats(z), solid: z, repeat: o.Repeat, middle: o.Middle}
	count := d.bases(z.Rank) * math.Pow(float64(o.Repeat), float64(z.Rank))
	if err := checkPieces(ctx, count, [...]int{1: 1, 2: 1, 3: 6}[z.Rank]); err != nil {
		return nil, err
	}
	d.weights = make([]uint64, len(z.Zones)*o.Repeat)
	for s := range d.weights {
		d.weights[s] = scramble(uint64(s))
	}
	d.pieces = bulk.Make[piece](int(count), int(count))
	if z.Rank == 1 {
		for s := range d.pieces {
			d.pieces[s] = piece{sheets: [3]int32{int32(s), noSheet, noSheet}, center: r3.Scale(float64(o.Repeat-1)/2-float64(s), z.Zones[0])}
		}
		return d, nil
	}
	if err := d.placePieces(ctx, newPlanes(d, o)); err != nil {
		return nil, err
	}
	return d, nil
}

// checkPieces refuses that many pieces if their faces are over the budget.
func checkPieces(ctx context.Context, count float64, facesEach int) error {
	if err := job.CheckFaces(ctx, count*float64(facesEach)); err != nil {
		return fmt.Errorf("%s pieces are too many: %w", poly.Grouped(int64(min(count, 9e18))), err)
	}
	return nil
}

// placePieces finds each piece on the line in which the planes of its first two
// sheets meet. A flat star's lines are those of one sheet in the star's plane.
func (d *Dissection) placePieces(ctx context.Context, planes *planes) error {
	n, rank := len(d.order), d.solid.Rank
	if rank == 3 {
		d.tabulate()
	}
	// starts holds where the pieces begin whose first sheet is s.
	starts := make([]int, len(d.weights)+1)
	for a := range n {
		count := (n - 1 - a) * d.repeat
		if rank == 3 {
			count = 0
			for b := a + 1; b < n; b++ {
				count += d.thirds(a, b) * d.repeat * d.repeat
			}
		}
		for s := a * d.repeat; s < (a+1)*d.repeat; s++ {
			starts[s+1] = starts[s] + count
		}
	}
	err := job.Parallel(ctx, len(d.weights), 1, func(s, _ int) {
		rest := d.pieces[starts[s]:starts[s+1]]
		if len(rest) == 0 || job.Progress(ctx, "Dissecting", float64(starts[s])/float64(len(d.pieces))) != nil {
			return
		}
		w, a := newWalker(d, planes), s/d.repeat
		if rank == 2 {
			w.walk(int32(s), planes.axis(d.all[0].normal), nil, rest)
			return
		}
		for t := (a + 1) * d.repeat; len(rest) > 0 && ctx.Err() == nil; t++ {
			if count := d.thirds(a, t/d.repeat) * d.repeat; count > 0 {
				w.walk(int32(s), int32(t), d.through(a, t/d.repeat), rest[:count])
				rest = rest[count:]
			}
		}
	})
	d.table = nil
	d.pieces = slices.DeleteFunc(d.pieces, func(p piece) bool { return p.sheets[0] == noSheet })
	return err
}

func (d *Dissection) zoneOf(sheet int32) int { return d.order[int(sheet)/d.repeat] }

func (d *Dissection) vector(sheet int32) r3.Vec { return d.solid.Zones[d.zoneOf(sheet)] }

// find returns the piece that three sheets share, or −1.
func (d *Dissection) find(sheets [3]int32) int {
	slices.Sort(sheets[:])
	i, found := slices.BinarySearchFunc(d.pieces, sheets, func(p piece, want [3]int32) int {
		return cmp.Or(cmp.Compare(p.sheets[0], want[0]), cmp.Compare(p.sheets[1], want[1]), cmp.Compare(p.sheets[2], want[2]))
	})
	if !found {
		return -1
	}
	return i
}
