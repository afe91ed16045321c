package model

import (
	"cmp"
	"context"
	"fmt"
	"image/color"
	"maps"
	"math"
	"slices"

	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/measure"
	"zonoscope/poly/parts"
	"zonoscope/poly/view"
)

var heatMaps = map[scene.Coloring]measure.Quantity{
	scene.ByEdge: measure.EdgeLength, scene.ByArea: measure.FaceArea, scene.ByAspect: measure.FaceAspect, scene.ByBent: measure.FaceBentness,
}

// Legend says what the colours mean: a list of classes, or a heat map's histogram.
type Legend struct {
	// Classes holds the first few, and More counts the rest.
	Classes []Class
	More    int
	// Histogram counts the faces in equal steps from Low to High.
	Histogram []int
	Low, High float64
}

// Class is one colour of a legend.
type Class struct {
	Name  string
	Color scene.Color
	Count int
}

const (
	legendClasses = 12
	histogramBars = 32
)

// A painter fills in the Paint and Legend of a model that is being dressed.
type painter struct{ *Model }

func (m painter) paint(ctx context.Context, by scene.Coloring) error {
	if quantity, isHeat := heatMaps[by]; isHeat {
		values, err := measure.PerFace(ctx, m.Mesh, quantity)
		if err == nil && len(values) > 0 {
			m.heat = values
			m.paintHeat(slices.Min(values), slices.Max(values))
		}
		return err
	}
	switch by {
	case scene.BySides:
		m.paintSides()
	case scene.ByOrbit:
		return m.paintFaceOrbits(ctx)
	case scene.ByUnit:
		return m.paintUnit(ctx)
	case scene.ByZoneOrbit:
		return m.paintZoneOrbits(ctx)
	case scene.ByShape:
		if m.Mesh.Pieces != nil && m.paged.net == nil {
			return m.paintPieces(ctx)
		}
		shapes, _, err := parts.FaceShapes(ctx, m.Mesh, 0, true)
		if err != nil {
			return err
		}
		m.Paint = &view.Paint{Faces: m.classify(shapes, numbered("Shape"))}
	case scene.ByBase:
		if m.Mesh.Source == nil {
			m.Remarks = append(m.Remarks, "Each face is its own base face: the model is not subdivided from another.")
		}
		m.Paint = &view.Paint{Faces: m.classify(baseFaces(m.Mesh), numbered("Base face"))}
	case scene.ByValence:
		m.paintValence()
	case scene.ByStruts, scene.ByPanels:
		return m.paintParts(ctx, by)
	default:
		m.Paint = &view.Paint{Faces: m.Mesh.Colors}
		if m.GC != nil && m.Mesh.Colors == nil && m.Mesh.Zones == nil && (m.Mesh.Pieces == nil || m.paged.net != nil) {
			m.landmarks = findLandmarks(m.Mesh)
		}
	}
	return nil
}

func numbered(noun string) func(int32) (string, scene.Color) {
	return func(class int32) (string, scene.Color) { return fmt.Sprint(noun, " ", class+1), ClassColor(int(class)) }
}

// classify colours parts by their classes, of which a negative one is none, and writes the legend.
func (m painter) classify(classes []int32, describe func(int32) (string, scene.Color)) []color.NRGBA {
	return m.classifyListing(legendClasses, classes, describe)
}

// classifyListing is classify with a legend of up to so many classes.
func (m painter) classifyListing(most int, classes []int32, describe func(int32) (string, scene.Color)) []color.NRGBA {
	found := map[int32]*Class{}
	colors := make([]color.NRGBA, len(classes))
	for i, id := range classes {
		if id < 0 {
			continue
		}
		class := found[id]
		if class == nil {
			class = new(Class)
			class.Name, class.Color = describe(id)
			found[id] = class
		}
		class.Count++
		colors[i] = class.Color.NRGBA()
	}
	ids := slices.Sorted(maps.Keys(found))
	m.Legend = Legend{More: max(len(ids)-most, 0)}
	for _, id := range ids[:len(ids)-m.Legend.More] {
		m.Legend.Classes = append(m.Legend.Classes, *found[id])
	}
	return colors
}

// countColor gives a number of sides or neighbours the same colour on every model.
func countColor(n int32) scene.Color {
	usual := []int32{4, 6, 5, 3, 8, 10, 12, 7}
	if i := slices.Index(usual, n); i >= 0 {
		return ClassColor(i)
	}
	return ClassColor(len(usual) + int(n))
}

func (m painter) paintSides() {
	sides := make([]int32, m.Mesh.NumFaces())
	for f := range sides {
		sides[f] = int32(len(m.Mesh.Face(f)))
	}
	m.Paint = &view.Paint{Faces: m.classify(sides, func(n int32) (string, scene.Color) { return fmt.Sprint(n, " sides"), countColor(n) })}
}

// paintValence colours each vertex, and each face like its corner of the rarest valence.
func (m painter) paintValence() {
	valences := make([]int32, len(m.Mesh.Positions))
	for _, e := range m.Shape.Edges() {
		valences[e.A]++
		valences[e.B]++
	}
	counts := make([]int, slices.Max(valences)+1)
	for _, n := range valences {
		counts[n]++
	}
	m.Paint = &view.Paint{
		Vertices: m.classify(valences, func(n int32) (string, scene.Color) { return fmt.Sprint("Valence ", n), countColor(n) }),
		Faces:    make([]color.NRGBA, m.Mesh.NumFaces()),
	}
	for f := range m.Paint.Faces {
		rarest := slices.MinFunc(m.Mesh.Face(f), func(a, b int32) int {
			return cmp.Or(counts[valences[a]]-counts[valences[b]], int(valences[a]-valences[b]))
		})
		m.Paint.Faces[f] = m.Paint.Vertices[rarest]
	}
}

// baseFaces follows each face back to the mesh that it was first made from.
func baseFaces(m *poly.Mesh) []int32 {
	_, faces := facesIn(firstSource(m), m)
	return faces
}

// facesIn follows each face of m back to one of its Sources, or to −1 if it is newer. It returns
// the mesh that it reached, which is m itself if the earlier one is not among its Sources.
func facesIn(earlier, m *poly.Mesh) (reached *poly.Mesh, faces []int32) {
	faces = make([]int32, m.NumFaces())
	for f := range faces {
		faces[f] = int32(f)
	}
	for from := m; from != earlier; from = from.Source {
		if from.Source == nil {
			return facesIn(m, m)
		}
		for i, f := range faces {
			if f >= 0 {
				faces[i] = from.Origins[f]
			}
		}
	}
	return earlier, faces
}

// paintHeat spreads the heat map over a range that holds all the faces' values.
func (m painter) paintHeat(low, high float64) {
	var ramp [256]color.NRGBA
	for i := range ramp {
		ramp[i] = HeatColor(float64(i) / 255).NRGBA()
	}
	m.Legend = Legend{Histogram: make([]int, histogramBars), Low: low, High: high}
	m.Paint = &view.Paint{Faces: make([]color.NRGBA, len(m.heat))}
	for f, value := range m.heat {
		var share float64
		const rounding = 1e-9 // of the highest value
		// Faces that differ only by rounding must not span the whole map.
		if span := m.Legend.High - m.Legend.Low; span > rounding*m.Legend.High {
			share = (value - m.Legend.Low) / span
		}
		m.Paint.Faces[f] = ramp[int(math.Round(share*255))]
		m.Legend.Histogram[min(int(share*histogramBars), histogramBars-1)]++
	}
}

func (m painter) paintParts(ctx context.Context, by scene.Coloring) error {
	scale, err := m.Scale(ctx, m.source.Size)
	if err != nil {
		scale = 1 // the types are the same at any size, but for the tolerance
	}
	table := StrutTable
	if by == scene.ByPanels {
		table = PanelTable
	}
	list, err := m.PartsFor(ctx, table, m.source.Size, scale)
	if err != nil {
		return err
	}
	if by == scene.ByPanels {
		colors := m.panelColors(list.FaceTypes, inOrder(len(list.Panels)))
		m.Paint = &view.Paint{Faces: m.classify(list.FaceTypes, func(t int32) (string, scene.Color) { return list.Panels[t].Label, colors[t] })}
		return nil
	}
	colors := m.strutColors(list.EdgeTypes, inOrder(len(list.Struts)))
	byEdge := m.classify(list.EdgeTypes, func(t int32) (string, scene.Color) { return list.Struts[t].Label, colors[t] })
	m.Paint = &view.Paint{Edges: make([]color.NRGBA, len(m.Mesh.Corners))}
	m.struts = &view.Layer{Width: min(3, 90/math.Sqrt(float64(len(byEdge))))}
	for i, e := range m.Shape.Edges() {
		if e.Corner >= 0 {
			m.Paint.Edges[e.Corner] = byEdge[i]
		}
		m.struts.Strokes = append(m.struts.Strokes, view.Stroke{A: m.Mesh.Positions[e.A], B: m.Mesh.Positions[e.B], Color: byEdge[i], Zone: poly.NoZone})
	}
	return nil
}
