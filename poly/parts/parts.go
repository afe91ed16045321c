// Package parts turns a mesh into something to build: its real size, and its
// struts, panels and hubs grouped into types, as tables and as templates.
//
// Every edge is a strut, every face a panel and every vertex a hub, so the
// counts add up to the mesh's. The cap of a cut is the floor and is not built:
// its faces, and any edges and vertices inside it, form types of their own,
// which are marked Floor and come last. Angles are in degrees.
package parts

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/topology"
)

// Options say how to list the parts. The zero value lists them in the mesh's own units.
type Options struct {
	// Scale is the real length of one unit of the mesh; 0 means 1.
	Scale float64
	Unit  Unit
	// Tolerance is the real length by which equal parts may differ. Rounding is
	// always forgiven. Hubs' angles may differ by as much as moves the far end of
	// an average strut that far.
	Tolerance float64
	// ZoneNames, by zone, label the types of strut that lie in a single named zone.
	ZoneNames []string
	// ZoneNumbers, by zone, are what the kinds of piece call the zones. Without them zones count from 1.
	ZoneNumbers []int
	// Unopened, if not nil, is the Source from which the mesh's doors and windows
	// were taken. Angles are measured there, so that an opening changes none.
	Unopened *poly.Mesh
}

// List holds the types of a mesh's parts, in real lengths.
type List struct {
	Unit   Unit
	Struts []Strut
	Panels []Panel
	Hubs   []Hub
	// EdgeTypes gives each edge, in the order of Mesh.Edges, its index in Struts.
	// CornerTypes does so for each corner's edge, FaceTypes gives each face's
	// index in Panels, and VertexTypes each vertex's in Hubs.
	EdgeTypes, CornerTypes, FaceTypes, VertexTypes []int32
	// Pieces holds the kinds of piece, and PieceTypes each piece's index in it.
	// Both are nil unless the mesh has Pieces.
	Pieces     []Piece
	PieceTypes []int32

	// ups, if not nil, holds the way up of each of Panels.
	ups []upward
}

// lister holds what the kinds of part share while they are listed.
type lister struct {
	*List
	*topology.Fans
	orientation
	joints    *joints
	ctx       context.Context
	scale     float64
	tolerance float64 // on the mesh
	// panelStarts gives each type of panel the corner at which its lists start.
	panelStarts []int32
}

// NewList groups the parts of a mesh into types.
func NewList(ctx context.Context, m *poly.Mesh, o Options) (*List, error) {
	l, err := newLister(ctx, m, o)
	if err != nil {
		return nil, err
	}
	return l.List, nil
}

// NewStrutList is NewList for the struts alone, which takes a fraction of the time. It fills in Unit, Struts,
// EdgeTypes and CornerTypes.
func NewStrutList(ctx context.Context, m *poly.Mesh, o Options) (*List, error) {
	l, err := newStrutLister(ctx, m, o)
	if err != nil {
		return nil, err
	}
	return l.List, nil
}

func newStrutLister(ctx context.Context, m *poly.Mesh, o Options) (*lister, error) {
	if o.Scale == 0 {
		o.Scale = 1
	}
	if err := requirePositive("scale", o.Scale); err != nil {
		return nil, err
	}
	if !(o.Tolerance >= 0) {
		return nil, fmt.Errorf("the tolerance must be 0 or more, not %g", o.Tolerance)
	}
	if o.Unit.Millimetres() == 0 {
		return nil, fmt.Errorf("the unit must be mm, cm, m, in or ft, not %q", o.Unit)
	}
	if !m.Sealed {
		if err := m.Validate(poly.Surface); err != nil {
			return nil, fmt.Errorf("the model is not a surface: %w", err)
		}
	}
	l := &lister{List: &List{Unit: o.Unit}, ctx: ctx, scale: o.Scale, tolerance: atLeastRounding(m, o.Tolerance/o.Scale)}
	// The orientation and the lengths need nothing of each other, and each keeps one core busy for most of its time.
	var lengths []float64
	var sortErr, jointsErr error
	err := job.Parallel(ctx, 2, 1, func(task, _ int) {
		if task == 0 {
			l.Fans = topology.NewFans(m)
			l.joints, l.orientation, jointsErr = newJoints(l.Fans, cmp.Or(o.Unopened, m))
		} else {
			lengths, sortErr = sortedLengths(ctx, m)
		}
	})
	if err := cmp.Or(err, sortErr, jointsErr); err != nil {
		return nil, err
	}
	if err := l.listStruts(lengths, o.ZoneNames); err != nil {
		return nil, err
	}
	return l, nil
}

func newLister(ctx context.Context, m *poly.Mesh, o Options) (*lister, error) {
	l, err := newStrutLister(ctx, m, o)
	if err != nil {
		return nil, err
	}
	if err := l.listPanels(); err != nil {
		return nil, err
	}
	if err := l.listHubs(); err != nil {
		return nil, err
	}
	if err := l.listPieces(o.ZoneNumbers); err != nil {
		return nil, err
	}
	return l, nil
}

// reorder sorts so many types, of which equal ones keep their order, and gives each item the place
// of its type. It returns the types in order, each type's place, and the count of items at each place.
func reorder(types []int32, count int, compare func(a, b int32) int) (order, places []int32, counts []int) {
	order, places, counts = indices.Sequence(count), make([]int32, count), make([]int, count)
	slices.SortFunc(order, func(a, b int32) int { return cmp.Or(compare(a, b), cmp.Compare(a, b)) })
	for place, t := range order {
		places[t] = int32(place)
	}
	for item, t := range types {
		types[item] = places[t]
		counts[places[t]]++
	}
	return order, places, counts
}

func requirePositive(what string, value float64) error {
	if !(value > 0) || math.IsInf(value, 1) {
		return fmt.Errorf("the %s must be a number above 0, not %g", what, value)
	}
	return nil
}

func degrees(radians float64) float64 { return radians * (180 / math.Pi) }
