package parts

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// Workshop says how the parts are to be made. Its lengths are real ones, and may be 0.
type Workshop struct {
	// Hub is what each end of a strut loses to its hub. A negative length is added, as for flattened conduit.
	Hub float64
	// Thickness is the panels', inward from the model's surface.
	Thickness float64
	// Stock is the length that struts are sawn from, and Kerf the width of the saw's cut.
	Stock, Kerf float64
	// Timber is the section of the sticks that frame the panels: its width in their plane, and its depth.
	Timber [2]float64
	// Unopened stands in for Options.Unopened if that is nil.
	Unopened *poly.Mesh
}

// Cuts holds the pieces to saw. It splits a List's types until each has one
// angle, to a tenth of a degree, at each end and side. A type that is split
// keeps its label, with a number after it: A.1, A.2.
type Cuts struct {
	Types  *List
	Struts []StrutCut
	Panels []PanelCut
	// EdgeCuts gives each edge, in the order of Mesh.Edges, its index in Struts, and FaceCuts each face its index in Panels.
	EdgeCuts, FaceCuts []int32
	// Total is the length of all struts, as sawn.
	Total float64
	// Stock holds the ways in which lengths of stock are sawn up.
	Stock []Pattern
	// Notices says what could not be worked out.
	Notices []string

	workshop Workshop
	mesh     *poly.Mesh
	scale    float64
	stance   stance
	// ups holds the way up of each of Panels.
	ups []upward
	// sillSticks holds a stick for each strut of a kept sill.
	sillSticks []stick
	// cornerCuts gives each corner's edge its index in Struts, and firstEnds the vertex at that edge's first end.
	cornerCuts, firstEnds []int32
}

// StrutCut is a kind of strut to saw.
type StrutCut struct {
	Label string
	// Type is its index in List.Struts.
	Type  int32
	Count int
	// Length is what the hubs leave, rounded for the workshop.
	Length float64
	// Ends holds each end's angle, as in Strut. Bevels holds the left side's and
	// the right's, seen from outside and from the first end. Each is that of
	// the panel there, and 0 where there is none.
	Ends, Bevels [2]float64
	// OnFloor marks the struts that the model stands on.
	OnFloor bool
}

// NewCuts lists the pieces to saw for a mesh.
func NewCuts(ctx context.Context, m *poly.Mesh, o Options, w Workshop) (*Cuts, error) {
	for _, length := range []float64{math.Abs(w.Hub), w.Thickness, w.Stock, w.Kerf} {
		if !(length >= 0) || math.IsInf(length, 1) {
			return nil, fmt.Errorf("a hub must be finite, and a thickness, stock or kerf 0 or more, not %g", length)
		}
	}
	if !(min(w.Timber[0], w.Timber[1]) >= 0) || math.IsInf(w.Timber[0]+w.Timber[1], 1) {
		return nil, fmt.Errorf("a timber's width and depth must be 0 or more, not %g and %g", w.Timber[0], w.Timber[1])
	}
	o.Unopened = cmp.Or(o.Unopened, w.Unopened, m)
	w.Unopened = o.Unopened
	l, err := newLister(ctx, m, o)
	if err != nil {
		return nil, err
	}
	j := l.joints
	j.stance = stanceOf(o.Unopened)
	c := &Cuts{Types: l.List, workshop: w, mesh: m, scale: l.scale, stance: j.stance}
	if err := c.listStruts(l, j); err != nil {
		return nil, err
	}
	if err := c.listPanels(l, j); err != nil {
		return nil, err
	}
	c.listSillSticks(j)
	return c, c.fillStock(ctx)
}

// bevel returns how far off square the panel at a side is cut, to meet its
// neighbour halfway or to sit flat on the floor. It is positive where the inner face is the smaller.
func (j *joints) bevel(side int32) (angle float64, onFloor bool) {
	if side < 0 || j.floor[j.Face(side)] {
		return 0, false
	}
	switch twin, at := j.Twins[side], j.Mesh.Positions; {
	case twin >= 0 && j.floor[j.Face(twin)]:
		return degrees(j.Fold(side, j.normals)) - 90, true
	case twin >= 0:
		return degrees(j.Fold(side, j.normals)) / 2, false
	case j.stance.grounded(at[j.Mesh.Corners[side]]) && j.stance.grounded(at[j.End(side)]):
		return 90 - degrees(poly.Angle(j.normals[j.Face(side)], j.stance.up)), true
	}
	return 0, false
}

// cutOf returns the angles of an edge of the opened mesh, from the end that makes them least.
// It reports whether that is the end of the edge's side, and not its start.
func (j *joints) cutOf(e poly.Edge) (cut StrutCut, backward bool) {
	a, b := e.A, e.B
	side, hasSide := j.sills[[2]int32{a, b}]
	if e.Corner >= 0 {
		side, hasSide = j.side(e.Corner), true
	}
	if hasSide {
		a, b = j.Mesh.Corners[side], j.End(side)
		for k, s := range [2]int32{side, j.Twins[side]} {
			bevel, onFloor := j.bevel(s)
			cut.Bevels[k], cut.OnFloor = sawAngle(bevel), cut.OnFloor || onFloor
		}
	}
	along := r3.Sub(j.Mesh.Positions[b], j.Mesh.Positions[a])
	cut.Ends = [2]float64{sawAngle(j.dip(a, along)), sawAngle(j.dip(b, r3.Scale(-1, along)))}
	turned := cut
	slices.Reverse(turned.Ends[:])
	slices.Reverse(turned.Bevels[:])
	if turned.compare(cut) < 0 {
		return turned, true
	}
	return cut, false
}

func (s StrutCut) compare(t StrutCut) int {
	return cmp.Or(cmp.Compare(s.Type, t.Type), falseFirst(s.OnFloor, t.OnFloor), slices.Compare(s.Ends[:], t.Ends[:]), slices.Compare(t.Bevels[:], s.Bevels[:]))
}

func falseFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case b:
		return -1
	}
	return 1
}

func (c *Cuts) listStruts(l *lister, j *joints) error {
	found, backward := map[StrutCut]int32{}, make([]bool, len(l.EdgeTypes))
	var cuts []StrutCut
	c.EdgeCuts = make([]int32, 0, len(l.EdgeTypes))
	for e := range l.Mesh.Edges() {
		i := len(c.EdgeCuts)
		if err := progress(l.ctx, "Listing cuts", i, len(l.EdgeTypes)); err != nil {
			return err
		}
		var cut StrutCut
		if !l.Struts[l.EdgeTypes[i]].Floor {
			cut, backward[i] = j.cutOf(e)
		}
		cut.Type = l.EdgeTypes[i]
		if _, known := found[cut]; !known {
			found[cut] = int32(len(cuts))
			cuts = append(cuts, cut)
		}
		c.EdgeCuts = append(c.EdgeCuts, found[cut])
	}
	order, _, counts := reorder(c.EdgeCuts, len(cuts), func(a, b int32) int { return cuts[a].compare(cuts[b]) })
	types := make([]int32, len(cuts))
	for i, found := range order {
		c.Struts, types[i] = append(c.Struts, cuts[found]), cuts[found].Type
	}
	c.placeCorners(l, backward)
	for i, suffix := range suffixes(types) {
		cut, strut := &c.Struts[i], l.Struts[types[i]]
		cut.Label, cut.Count, cut.Length = strut.Label+suffix, counts[i], l.Unit.sawn(strut.Length)
		if strut.Floor {
			continue
		}
		if 2*c.workshop.Hub >= strut.Length && c.workshop.Hub > 0 {
			return fmt.Errorf("a hub of %s at each end leaves nothing of strut %s, which is %s long", l.Unit.Text(c.workshop.Hub), strut.Label, l.Unit.Text(strut.Length))
		}
		cut.Length = l.Unit.sawn(strut.Length - 2*c.workshop.Hub)
		c.Total += float64(cut.Count) * cut.Length
	}
	return nil
}

func (c *Cuts) placeCorners(l *lister, backward []bool) {
	c.cornerCuts, c.firstEnds = make([]int32, len(l.Mesh.Corners)), make([]int32, len(l.Mesh.Corners))
	i := -1
	for e := range l.Mesh.Edges() {
		i++
		if e.Corner < 0 {
			continue
		}
		first := l.Mesh.Corners[e.Corner]
		if backward[i] {
			first = l.End(e.Corner)
		}
		for _, side := range [2]int32{e.Corner, l.Twins[e.Corner]} {
			if side >= 0 {
				c.cornerCuts[side], c.firstEnds[side] = c.EdgeCuts[i], first
			}
		}
	}
}

// suffixes numbers the cuts of each type that has several. The types are in order.
func suffixes(types []int32) []string {
	all, first := make([]string, len(types)), 0
	for i, t := range types {
		if t != types[first] {
			first = i
		}
		if first+1 < len(types) && types[first+1] == t {
			all[i] = fmt.Sprint(".", i-first+1)
		}
	}
	return all
}
