package parts

import (
	"cmp"
	"math"
	"strconv"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/vec3"
)

// Panel is a type of face, measured on the first face of the type. Its lists run
// counter-clockwise, seen from outside, from the corner at which the longest
// side starts. Types are ordered by their number of sides and then by area.
type Panel struct {
	Label string
	Count int
	Area  float64
	// Sides holds the sides' lengths, Struts their indices in List.Struts, and
	// Angles the angle at the start of each.
	Sides, Angles []float64
	Struts        []int32
	// Outline is the panel's shadow on its own plane, with the first side along +x.
	Outline []r2.Vec
	// Bend is how far the corners stray from that plane; it is 0 for a flat panel.
	Bend float64
	// Mirror is the index of the type's mirror image: its own if it is
	// symmetric, and -1 if the mesh has none.
	Mirror int
	// Floor marks the cap of a cut, which is not built.
	Floor bool
}

func (l *lister) listPanels() (err error) {
	m := l.Mesh
	c := faceCatalog(m, l.tolerance)
	l.FaceTypes, err = c.sort(l.ctx, "Sorting panels", m.NumFaces(), func(f int) int32 {
		if l.floor[f] {
			return 1
		}
		return 0
	})
	if err != nil {
		return err
	}
	mirrors, areas := make([]int32, len(c.types)), make([]float64, len(c.types))
	for t, entry := range c.types {
		if err := progress(l.ctx, "Pairing panels", t, len(mirrors)); err != nil {
			return err
		}
		// Sharing one area puts mirror images side by side.
		mirrors[t] = c.mirrorOf(int32(t))
		if mirrors[t] >= 0 && int(mirrors[t]) < t {
			areas[t] = areas[mirrors[t]]
		} else {
			areas[t] = poly.Length(m.AreaVector(int(entry.item)))
		}
	}
	order, places, counts := reorder(l.FaceTypes, len(c.types), func(a, b int32) int {
		p, q := c.types[a], c.types[b]
		return cmp.Or(cmp.Compare(p.class, q.class), len(m.Face(int(p.item)))-len(m.Face(int(q.item))), cmp.Compare(areas[a], areas[b]))
	})
	l.Panels = make([]Panel, len(order))
	rounding := atLeastRounding(m, 0)
	for place, t := range order {
		if err := progress(l.ctx, "Measuring panels", place, len(order)); err != nil {
			return err
		}
		panel := l.measurePanel(int(c.types[t].item), rounding)
		panel.Label, panel.Count, panel.Mirror = "P"+strconv.Itoa(place+1), counts[place], -1
		if mirrors[t] >= 0 {
			panel.Mirror = int(places[mirrors[t]])
		}
		if panel.Floor {
			panel.Label = floorLabel
		}
		l.Panels[place] = panel
	}
	l.markUp(c)
	return nil
}

func (l *lister) measurePanel(f int, rounding float64) Panel {
	m, normal := l.Mesh, l.normals[f]
	face, n := m.Face(f), len(m.Face(f))
	at := func(i int) r3.Vec { return m.Positions[face[i%n]] }
	side := func(i int) r3.Vec { return r3.Sub(at(i+1), at(i)) }
	start := 0
	for i := range n {
		if poly.Length(side(i)) > poly.Length(side(start))+rounding {
			start = i
		}
	}
	l.panelStarts = append(l.panelStarts, m.Offsets[f]+int32(start))
	up := poly.Unit(r3.Cross(normal, side(start)))
	right := r3.Cross(up, normal)
	p := Panel{Area: l.scale * l.scale * poly.Length(m.AreaVector(f)), Floor: l.floor[f],
		Sides: make([]float64, n), Angles: make([]float64, n), Struts: make([]int32, n), Outline: make([]r2.Vec, n)}
	if bend := facet.Bend(m, f); bend > rounding {
		p.Bend = l.scale * bend
	}
	for k := range n {
		i := start + k
		out := r3.Scale(l.scale, r3.Sub(at(i), at(start)))
		p.Sides[k], p.Struts[k] = l.scale*poly.Length(side(i)), l.CornerTypes[int(m.Offsets[f])+i%n]
		p.Angles[k] = degrees(math.Pi - vec3.Turn(side(i+n-1), side(i), normal))
		p.Outline[k] = r2.Vec{X: r3.Dot(out, right), Y: r3.Dot(out, up)}
	}
	return p
}
