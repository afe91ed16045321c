package parts

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"zonoscope/poly"
	"zonoscope/poly/internal/plan"
)

// Sticks holds the pieces of the panels' frames. A frame has a stick inside each side, mitred to its neighbours.
type Sticks struct {
	// Summary gives their total length and the stock that they take. Notices has those of the Cuts, and then what the timber does not allow.
	Summary, Notices []string

	cuts  *Cuts
	kinds []stick
	// sides gives each side of each of Cuts.Panels its index in kinds. The floor has none.
	sides [][]int
	stock []Pattern
}

// stickShape is what equal sticks share, rounded for the workshop. End 1 is at the
// start of the side, so a stick's mirror image has its mitres the other way round.
type stickShape struct {
	outer, inner, bevel float64
	mitres              [2]float64
	onFloor             bool
}

type stick struct {
	stickShape
	label string
	count int
	// blank is the length of timber that it takes, from tip to tip.
	blank float64
	// panels names those that have it, and places their sides that do, as P1:2.
	panels, places []string
}

func tanDegrees(angle float64) float64 { return math.Tan(angle * math.Pi / 180) }

// Sticks lists the frames for the workshop's timber. Sticks that are sawn alike are one kind, whatever their panels.
func (c *Cuts) Sticks(ctx context.Context) (*Sticks, error) {
	s := &Sticks{Notices: slices.Clone(c.Notices), cuts: c, sides: make([][]int, len(c.Panels))}
	found := map[stickShape]int{}
	add := func(next stick, count int, panel, place string) (row int) {
		row, known := found[next.stickShape]
		if !known {
			row = len(s.kinds)
			found[next.stickShape] = row
			next.label = fmt.Sprint("S", row+1)
			s.kinds = append(s.kinds, next)
		}
		kind := &s.kinds[row]
		kind.count += count
		kind.places = appendNew(kind.places, place)
		kind.panels = appendNew(kind.panels, panel)
		return row
	}
	for i, cut := range c.Panels {
		if err := progress(ctx, "Listing sticks", i, len(c.Panels)); err != nil {
			return nil, err
		}
		if c.Types.Panels[cut.Type].Floor {
			continue
		}
		for k := range cut.Sides {
			panel := c.Types.Panels[cut.Type]
			next := c.stickAt(panel.Sides[k], [2]float64{panel.Angles[k], panel.Angles[(k+1)%len(panel.Angles)]}, cut.Sides[k])
			s.sides[i] = append(s.sides[i], add(next, cut.Count, cut.Label, fmt.Sprint(cut.Label, ":", k+1)))
		}
	}
	for _, sill := range c.sillSticks {
		add(sill, 1, "sill", "sill")
	}
	s.checkTimber()
	return s, s.addUp(ctx)
}

// appendNew adds a name to a list that does not end in it.
func appendNew(names []string, name string) []string {
	if len(names) > 0 && names[len(names)-1] == name {
		return names
	}
	return append(names, name)
}

// stickAt measures the stick inside a panel's side, between two corners in degrees. Its mitres are square to the panel.
func (c *Cuts) stickAt(length float64, corners [2]float64, side SideCut) stick {
	unit := c.Types.Unit
	width, depth := c.workshop.Timber[0], c.workshop.Timber[1]
	// overhang is how far a negative bevel takes the underside beyond the panel's side.
	overhang := max(0, -depth*tanDegrees(side.Bevel))
	shape := stickShape{outer: unit.sawn(length), bevel: sawAngle(side.Bevel), onFloor: side.OnFloor}
	inner, blank := length, length
	for end := range shape.mitres {
		mitre := 90 - corners[end]/2
		shape.mitres[end] = sawAngle(mitre)
		inner -= width * tanDegrees(mitre)
		blank += max(overhang*tanDegrees(mitre), -width*tanDegrees(mitre))
	}
	shape.inner = unit.sawn(max(inner, 0))
	return stick{stickShape: shape, blank: unit.sawn(blank)}
}

// underside is the width that the bevel leaves at the timber's depth.
func (s *Sticks) underside(k stick) float64 {
	timber := s.cuts.workshop.Timber
	return timber[0] - timber[1]*tanDegrees(k.bevel)
}

func (s *Sticks) checkTimber() {
	c := s.cuts
	width := c.workshop.Timber[0]
	warn := func(holds func(stick) bool, text string) {
		const most = 6
		var labels []string
		for _, k := range s.kinds {
			if holds(k) {
				labels = append(labels, k.label)
			}
		}
		if len(labels) > most {
			labels = append(labels[:most], "and "+poly.Grouped(len(labels)-most)+" more")
		}
		if labels != nil {
			s.Notices = append(s.Notices, fmt.Sprintf(text, strings.Join(labels, ", ")))
		}
	}
	warn(func(k stick) bool { return min(k.mitres[0], k.mitres[1]) < 0 },
		"A negative mitre, at a panel's dented corner, leans the other way and lengthens the inner edge: %s. Check that the frame has room there.")
	if slices.ContainsFunc(c.Types.Panels, func(p Panel) bool { return p.Bend > 0 && !p.Floor }) {
		s.Notices = append(s.Notices, "Some panels are bent, so their frames will not close flat; the angles are those of their mean planes.")
	}
	if width == 0 {
		s.Notices = append(s.Notices, "The timber has no width, so each inner length is the outer one. Give a real size and a timber, such as 40x60mm.")
		return
	}
	warn(func(k stick) bool { return k.inner == 0 },
		"Timber "+c.Types.Unit.tapeText(width)+" wide is too wide for some panels: the mitres leave no inner edge on %s. Its length is given as 0.")
	warn(func(k stick) bool { return s.underside(k) <= 0 },
		"The bevel leaves no underside on %s. Use wider or shallower timber.")
	warn(func(k stick) bool { return s.underside(k) > width },
		"A negative bevel makes the underside the wider face of %s. Rip those from timber of the underside's width.")
}

// addUp writes the Summary, for which it saws up the stock.
func (s *Sticks) addUp(ctx context.Context) (err error) {
	w, unit := s.cuts.workshop, s.cuts.Types.Unit
	var pieces []demand
	count, total := 0, 0.0
	for i, k := range s.kinds {
		count += k.count
		total += float64(k.count) * k.blank
		pieces = append(pieces, demand{Batch{int32(i), k.count}, k.blank + w.Kerf})
	}
	s.Summary = []string{fmt.Sprintf("Sticks: %s, and %s in all, from tip to tip.", poly.Grouped(count), unit.Text(total))}
	if w.Timber[0] > 0 {
		s.Summary[0] += fmt.Sprintf(" The timber is %s wide and %s deep.", unit.tapeText(w.Timber[0]), unit.tapeText(w.Timber[1]))
	}
	slices.SortStableFunc(pieces, func(a, b demand) int { return cmp.Compare(b.size, a.size) })
	var notices []string
	s.stock, notices, err = w.sawUp(ctx, pieces, "stick")
	s.Notices = append(s.Notices, notices...)
	if s.stock != nil {
		s.Summary = append(s.Summary, "Stock for the sticks, if framed panels take the place of struts: "+w.stockText(s.stock, unit))
	}
	return err
}

// InPanel reports whether the frame of one of Cuts.Panels has the stick of a row.
func (s *Sticks) InPanel(row int, panel int32) bool { return slices.Contains(s.sides[panel], row) }

// Table returns the sticks for a file.
func (s *Sticks) Table() Table { return s.table(true) }

// Sheet returns Table as people read it.
func (s *Sticks) Sheet() Table { return s.table(false) }

func (s *Sticks) table(forFile bool) Table {
	unit, kinds := s.cuts.Types.Unit, s.kinds
	var plain, onTape []column
	add := func(key, head string, length func(i int) float64) {
		plain = append(plain, column{key: key, cell: func(i int, r *row) {
			r.numbers([]float64{length(i)}, func(x float64) string { return significant(x, 7) })
		}})
		for _, tape := range unit.lengthColumns(key, head, length) {
			plain = append(plain, column{head: tape.head, cell: tape.cell})
			if unit != "" {
				onTape = append(onTape, column{key: tape.key, cell: tape.cell})
			}
		}
	}
	add("outer", "Outer", func(i int) float64 { return kinds[i].outer })
	add("inner", "Inner", func(i int) float64 { return kinds[i].inner })
	return tableOf(len(kinds), slices.Concat([]column{
		textColumn("label", "Stick", func(i int) string { return kinds[i].label }),
		{"count", "Count", func(i int, r *row) { r.count(kinds[i].count) }},
		textColumn("panel", "", func(i int) string { return strings.Join(kinds[i].panels, " ") }),
	}, plain, []column{
		angleColumn("bevel", "Bevel", func(i int) float64 { return kinds[i].bevel }),
		angleColumn("mitre_1", "Mitre 1", func(i int) float64 { return kinds[i].mitres[0] }),
		angleColumn("mitre_2", "Mitre 2", func(i int) float64 { return kinds[i].mitres[1] }),
		floorColumn(func(i int) bool { return kinds[i].onFloor }),
	}, onTape, unit.lengthColumns("underside", "Underside", func(i int) float64 { return max(0, s.underside(kinds[i])) }), []column{
		textColumn("sides", "Panel:side", func(i int) string { return strings.Join(kinds[i].places, " ") }),
	}), forFile)
}

// stockSheet returns how each length of stock is sawn up.
func (s *Sticks) stockSheet() Table {
	return patternSheet(s.stock, s.cuts.Types.Unit, func(kind int32) string { return s.kinds[kind].label })
}

// addSticks gives a plan the sticks, if the workshop has a timber. The plan has its Panels already.
func (c *Cuts) addSticks(ctx context.Context, p *plan.Plan) (notices []string, err error) {
	if c.workshop.Timber[0] == 0 {
		return nil, nil
	}
	s, err := c.Sticks(ctx)
	if err != nil {
		return nil, err
	}
	notices = s.Notices[len(c.Notices):]
	p.Summary = append(p.Summary, s.Summary...)
	p.Frames = plan.Frames{Width: c.workshop.Timber[0], Depth: c.workshop.Timber[1], Summary: slices.Concat(s.Summary, notices), Stock: s.stockSheet().planList(nil, nil)}
	for _, k := range s.kinds {
		p.Frames.Sticks = append(p.Frames.Sticks, plan.Stick{
			Label: k.label, Count: k.count, Panels: k.panels, OnFloor: k.onFloor,
			Outer: k.outer, Inner: k.inner, Underside: max(0, s.underside(k)), Bevel: k.bevel, Mitres: k.mitres,
		})
	}
	for i, sides := range s.sides {
		for k, kind := range sides {
			p.Panels[i].Sides[k].Stick = s.kinds[kind].label
		}
	}
	return notices, nil
}
