package parts

import (
	"cmp"
	"encoding/binary"
	"fmt"
	"math"
	"slices"
)

// PanelCut is a kind of panel to saw. Its outer face is the Panel of its type.
type PanelCut struct {
	Label string
	// Type is its index in List.Panels.
	Type  int32
	Count int
	// Sides is in the order of the Panel's.
	Sides []SideCut
}

// SideCut is how one side of a panel is sawn.
type SideCut struct {
	// Bevel is the saw's tilt off square, positive where the inner face is the
	// smaller: half the fold to the next panel, or the panel's lean on the floor.
	Bevel float64
	// Inner is the side's length on the inner face.
	Inner   float64
	OnFloor bool
}

func (s SideCut) compare(t SideCut) int {
	return cmp.Or(falseFirst(t.OnFloor, s.OnFloor), cmp.Compare(sawAngle(s.Bevel), sawAngle(t.Bevel)))
}

func (c *Cuts) listPanels(l *lister, j *joints) error {
	m, shapes := l.Mesh, faceCatalog(l.Mesh, l.tolerance)
	var cuts []PanelCut
	var ups []upward
	var key []byte
	found := map[string]int32{}
	c.FaceCuts = make([]int32, m.NumFaces())
	for f, t := range l.FaceTypes {
		if err := progress(l.ctx, "Listing bevels", f, m.NumFaces()); err != nil {
			return err
		}
		sides, starts := sideCuts(l, j, shapes, f)
		key = binary.AppendVarint(key[:0], int64(t))
		for _, side := range sides {
			key = binary.AppendVarint(key, int64(math.Round(10*sawAngle(side.Bevel))))
			key = binary.AppendVarint(key, int64(falseFirst(side.OnFloor, false)))
		}
		if _, known := found[string(key)]; !known {
			found[string(key)] = int32(len(cuts))
			cuts = append(cuts, PanelCut{Type: t, Sides: sides})
			ups = append(ups, upward{})
		}
		c.FaceCuts[f] = found[string(key)]
		ups[c.FaceCuts[f]].add(l, f, starts, j.stance.up)
	}
	types := make([]int32, len(cuts))
	order, _, counts := reorder(c.FaceCuts, len(cuts), func(a, b int32) int {
		return cmp.Or(cmp.Compare(cuts[a].Type, cuts[b].Type), slices.CompareFunc(cuts[b].Sides, cuts[a].Sides, SideCut.compare))
	})
	for i, found := range order {
		c.Panels, types[i] = append(c.Panels, cuts[found]), cuts[found].Type
		c.ups = append(c.ups, ups[found])
	}
	var spent []string
	for i, suffix := range suffixes(types) {
		cut, panel := &c.Panels[i], l.Panels[types[i]]
		cut.Label, cut.Count = panel.Label+suffix, counts[i]
		if !cut.allowFor(c.workshop.Thickness, panel) {
			spent = append(spent, cut.Label)
		}
	}
	if spent != nil {
		c.Notices = append(c.Notices, fmt.Sprintf("At that thickness the bevels leave nothing of a side on the inner face of %d kinds of panel, such as %s. Its length is given as 0.", len(spent), spent[0]))
	}
	return nil
}

// sideCuts returns the bevels of a face in the order of its type's sides. Of the ways in which a symmetric
// face fits its type, it takes those that give the least list, and returns the corners that they start at.
func sideCuts(l *lister, j *joints, shapes *catalog, f int) (least []SideCut, starts []int) {
	n := len(l.Mesh.Face(f))
	// Twice round, so that every start is followed by a whole list.
	sides := make([]SideCut, 2*n)
	for k := range n {
		sides[k].Bevel, sides[k].OnFloor = j.bevel(j.side(l.Mesh.Offsets[f] + int32(k)))
		sides[n+k] = sides[k]
	}
	for _, start := range l.fittingStarts(shapes, f) {
		list := sides[start : start+n]
		switch order := slices.CompareFunc(list, least, SideCut.compare); {
		case least == nil || order < 0:
			least, starts = list, []int{start}
		case order == 0:
			starts = append(starts, start)
		}
	}
	return least, starts
}

// allowFor works out the inner face, whose sides lie thickness × tan(bevel)
// inside the outer ones. It reports whether all of them are left.
func (p *PanelCut) allowFor(thickness float64, panel Panel) (whole bool) {
	n := len(p.Sides)
	inset := func(k int) float64 { return thickness * math.Tan(p.Sides[k%n].Bevel*math.Pi/180) }
	// loss is what a side loses at the corner that it shares with another.
	loss := func(side, other, corner int) float64 {
		sin, cos := math.Sincos(panel.Angles[corner%n] * math.Pi / 180)
		const inLine = 1e-6         // a sine too small to divide by
		if math.Abs(sin) < inLine { // the inner face just steps
			return 0
		}
		return (inset(other) + inset(side)*cos) / sin
	}
	whole = true
	for k := range p.Sides {
		inner := panel.Sides[k] - loss(k, k+n-1, k) - loss(k, k+1, k+1)
		p.Sides[k].Inner, whole = max(inner, 0), whole && inner >= 0
	}
	return whole
}
