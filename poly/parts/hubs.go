package parts

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/plan"
	"zonoscope/poly/internal/topology"
)

// Hub is a type of vertex, measured on the first vertex of the type. Hubs are
// grouped by the types and directions of their struts, and by their axis. Its lists
// run counter-clockwise, seen from outside. Types are ordered by valence, with
// those on the rim after the others.
type Hub struct {
	Label   string
	Count   int
	Valence int
	// Angles holds the angle from each strut to the next, across each panel.
	Angles []float64
	// EndAngles holds how far each strut dips below the plane square to the
	// hub's axis. The axis is the radius on a sphere about the origin, and
	// otherwise the mean normal of the hub's panels.
	EndAngles []float64
	// Mirror is as for a Panel.
	Mirror int
	// Rim marks a hub whose panels do not go all the way round.
	Rim bool
	// Floor marks the vertices inside a floor, which have no struts.
	Floor bool

	// arms holds the struts as the hub's maker sees them, in the order of EndAngles.
	arms []plan.Arm
}

// spoke is the direction of a strut from a hub.
type spoke struct {
	r3.Vec
	strut     int32 // its type
	beforeGap bool  // no panel lies between it and the next
}

// hubWalker finds the struts at each vertex.
type hubWalker struct {
	*lister
	wires  map[int32][]spoke
	blades []topology.Blade
	spokes []spoke
}

// walk returns the spokes of vertex v, in a slice that is reused.
func (w *hubWalker) walk(v int32) []spoke {
	var closed bool
	w.blades, closed = w.About(w.blades, v)
	w.spokes = w.spokes[:0]
	add := func(side int32, beforeGap bool) {
		if w.panelsAt(side) > 0 {
			w.spokes = append(w.spokes, spoke{poly.Unit(w.Spoke(side, v)), w.CornerTypes[side], beforeGap})
		}
	}
	for i, b := range w.blades {
		add(b.In, w.floor[b.Face])
		if !closed && i == len(w.blades)-1 {
			add(b.Out, true)
		}
	}
	w.spokes = append(w.spokes, w.wires[v]...)
	if w.hasSill(v) {
		first := w.spokes[0].Vec
		slices.SortStableFunc(w.spokes[1:], func(a, b spoke) int {
			return cmp.Compare(turnAbout(w.axes[v], first, a.Vec), turnAbout(w.axes[v], first, b.Vec))
		})
	}
	return w.spokes
}

func (w *hubWalker) hasSill(v int32) bool { return len(w.joints.sills) > 0 && len(w.wires[v]) > 0 }

// ring returns the marks of vertex v in dst's storage: each strut's angle to the
// next, the angle between its neighbours, how far out of their plane it lies, its angle to the axis, and its type.
func (w *hubWalker) ring(dst []mark, v int) []mark {
	const gap = 100 // far from any angle
	spokes := w.walk(int32(v))
	dst = dst[:0]
	if len(spokes) == 0 {
		return append(dst, mark{})
	}
	for i, s := range spokes {
		before, after := spokes[(i+len(spokes)-1)%len(spokes)].Vec, spokes[(i+1)%len(spokes)].Vec
		dst = append(dst, mark{poly.Angle(s.Vec, after), poly.Angle(before, after), r3.Dot(s.Vec, r3.Cross(before, after)), poly.Angle(w.axes[v], s.Vec), gap * float64(s.strut)})
		if s.beforeGap {
			dst[i][0] += gap
		}
	}
	return dst
}

func (l *lister) listHubs() (err error) {
	m := l.Mesh
	w := &hubWalker{lister: l, wires: map[int32][]spoke{}}
	wireTypes := l.EdgeTypes[len(l.EdgeTypes)-len(m.Wires):] // Edges gives the wires last
	for i, wire := range m.Wires {
		along := poly.Unit(r3.Sub(m.Positions[wire.B], m.Positions[wire.A]))
		w.wires[wire.A] = append(w.wires[wire.A], spoke{along, wireTypes[i], true})
		w.wires[wire.B] = append(w.wires[wire.B], spoke{r3.Scale(-1, along), wireTypes[i], true})
	}
	var meanLength float64
	for _, strut := range l.Struts {
		meanLength += strut.Length / l.scale * float64(strut.Count) / float64(len(l.EdgeTypes))
	}
	c := &catalog{tolerance: min(l.tolerance/meanLength, 10), ringOf: w.ring}
	l.VertexTypes, err = c.sort(l.ctx, "Sorting hubs", len(m.Positions), func(int) int32 { return 0 })
	if err != nil {
		return err
	}
	hubs := make([]Hub, len(c.types))
	for t, entry := range c.types {
		if err := progress(l.ctx, "Measuring hubs", t, len(hubs)); err != nil {
			return err
		}
		hubs[t] = w.measure(entry.item)
		hubs[t].Mirror = int(c.mirrorOf(int32(t)))
	}
	order, places, counts := reorder(l.VertexTypes, len(hubs), func(a, b int32) int {
		return cmp.Or(hubs[a].rank()-hubs[b].rank(), hubs[a].Valence-hubs[b].Valence)
	})
	l.Hubs = make([]Hub, len(hubs))
	for place, t := range order {
		hub := hubs[t]
		hub.Label, hub.Count = "H"+strconv.Itoa(place+1), counts[place]
		if hub.Floor {
			hub.Label = floorLabel
		}
		if hub.Mirror >= 0 {
			hub.Mirror = int(places[hub.Mirror])
		}
		l.Hubs[place] = hub
	}
	return nil
}

func (h *Hub) rank() int {
	switch {
	case h.Floor:
		return 2
	case h.Rim:
		return 1
	}
	return 0
}

// measure starts a hub's lists after its gap, if it has one. Beside a sill that is the widest gap, and the doorway has its turn.
func (w *hubWalker) measure(v int32) Hub {
	spokes := w.walk(v)
	gap := slices.IndexFunc(spokes, func(s spoke) bool { return s.beforeGap })
	turn := func(i int) float64 { return turnAbout(w.axes[v], spokes[i].Vec, spokes[(i+1)%len(spokes)].Vec) }
	for i, s := range spokes {
		if w.hasSill(v) && s.beforeGap && turn(i) > turn(gap) {
			gap = i
		}
	}
	hub := Hub{Valence: len(spokes), Rim: gap >= 0, Floor: len(spokes) == 0}
	for i := range spokes {
		s, next := spokes[(gap+1+i)%len(spokes)], spokes[(gap+2+i)%len(spokes)]
		dip := w.dip(v, s.Vec)
		inDoorway := s.beforeGap && w.hasSill(v) && i < len(spokes)-1
		hub.EndAngles = append(hub.EndAngles, dip)
		hub.arms = append(hub.arms, plan.Arm{Label: w.Struts[s.strut].Label, Dip: dip, Turn: turnAbout(w.axes[v], s.Vec, next.Vec), BeforeGap: s.beforeGap && !inDoorway, BeforeDoorway: inDoorway})
		if !s.beforeGap {
			hub.Angles = append(hub.Angles, degrees(poly.Angle(s.Vec, next.Vec)))
		}
	}
	return hub
}

// turnAbout returns the angle from a to b as seen down a unit axis, counter-clockwise, from 0 up to 360°.
func turnAbout(axis, a, b r3.Vec) float64 {
	a, b = r3.Cross(axis, a), r3.Cross(axis, b)
	return math.Mod(360+degrees(math.Atan2(r3.Dot(axis, r3.Cross(a, b)), r3.Dot(a, b))), 360)
}

// letters returns the labels of the hub's struts, in order.
func (h *Hub) letters() string {
	labels := make([]string, len(h.arms))
	for i, arm := range h.arms {
		labels[i] = arm.Label
	}
	return strings.Join(labels, " ")
}

// turns returns the angles about the axis from each strut to the next. Like Angles, it has none for a gap.
func (h *Hub) turns() (turns []float64) {
	for _, arm := range h.arms {
		if !arm.BeforeGap {
			turns = append(turns, arm.Turn)
		}
	}
	return turns
}
