package model

import (
	"context"
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/cards"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// maxSourceZones bounds the work of fitting the source, which grows as the cube of the zones.
const maxSourceZones = 500

var sourceless = fmt.Sprintf("only a zonohedron or a slice of up to %d zones has one, which may be moved, cut or opened", maxSourceZones)

// A nest is what a zonohedron was made from, to be seen inside it.
type nest struct {
	// solid is nil for a bare star.
	solid  *view.Shape
	arrows *arrowMesh
	// zones gives each arrow its place in Model.Zones.
	zones []int
}

// zonohedronStep returns the step that has only been moved, trimmed or opened since.
func (m *Model) zonohedronStep() *recipe.Expr {
	return m.Root.Beneath(recipe.Moves, recipe.Trims, recipe.Opens)
}

func (m *Model) hasSource() bool {
	if m.Zono == nil || len(m.Zones) > maxSourceZones {
		return false
	}
	made := m.Steps[m.zonohedronStep()]
	return made.Kind == recipe.Star || (made.Whole || made.Around != nil) && made.Subject.Form == recipe.Shapes
}

// sourceSolid returns P and the centre that its vertices are seen from, or nil if the star is not a solid's vertices.
func (m *Model) sourceSolid(ctx context.Context) (solid *poly.Mesh, center r3.Vec, err error) {
	step, values := m.zonohedronStep(), m.Steps
	if spelled := step.Expand(); len(step.Inputs()) == 0 && spelled != step {
		result, err := new(recipe.Evaluator).Eval(ctx, spelled)
		if err != nil {
			return nil, center, err
		}
		step, values = spelled, result.Steps
	}
	if cards.Of(step) == recipe.ZonohedronCard && values[step.Inputs()[0]].Kind == recipe.Star {
		step = step.Inputs()[0]
	}
	// The steps that have an input and a centre see a solid's vertices from it.
	if len(step.Inputs()) == 0 || step.Op.Param("center") == nil {
		return nil, center, nil
	}
	// A move above a star has changed the star itself, and so is not in m.Turn.
	if m.Steps[m.Root].Kind == recipe.Star && m.Root.Role() != recipe.Shapes {
		return nil, center, nil
	}
	var at [3]float64
	copy(at[:], step.Arg("center").Floats())
	return values[step.Inputs()[0]].Mesh, r3.Vec{X: at[0], Y: at[1], Z: at[2]}, nil
}

func addSource(ctx context.Context, m *Model) error {
	if m.isSlice() {
		return addShadow(ctx, m)
	}
	solid, center, err := m.sourceSolid(ctx)
	if err != nil {
		return err
	}
	n, noun := &nest{}, "The star"
	var vectors []r3.Vec
	if solid == nil {
		m.Remarks = append(m.Remarks, "The star is not just a solid's vertices, so its vectors are shown alone.")
		for _, a := range m.Arrows {
			vectors, n.zones = append(vectors, a.Vector), append(n.zones, max(a.Zone, 0))
		}
	} else {
		noun = "The source solid"
		for _, p := range solid.Positions {
			v := m.Turned(r3.Sub(p, center))
			vectors, n.zones = append(vectors, v), append(n.zones, m.zoneAlong(v))
		}
	}
	hub := m.zonohedronCenter()
	factor, err := m.fitSource(noun, hub, vectors)
	if err != nil {
		return err
	}
	for i, v := range vectors {
		vectors[i] = r3.Scale(factor, v)
	}
	n.arrows = newArrowMesh(hub, vectors)
	if solid != nil {
		n.solid = view.NewShape(m.placed(solid, hub, vectors))
	}
	m.nest, m.translucent = n, true
	return nil
}

// zoneAlong returns the zone that is most nearly parallel to a vector.
func (m *Model) zoneAlong(v r3.Vec) (zone int) {
	var best float64
	for i, z := range m.Zones {
		if along := math.Abs(r3.Dot(v, poly.Unit(z.Vector))); along > best {
			zone, best = i, along
		}
	}
	return zone
}

// zonohedronCenter follows the centre through the moves, which need not keep it at the origin.
func (m *Model) zonohedronCenter() r3.Vec {
	return firstSource(m.Subject.Solid).Bounds().Center()
}

// placed returns a solid's bare faces, with its vertices at the tips of vectors.
func (m *Model) placed(solid *poly.Mesh, hub r3.Vec, vectors []r3.Vec) *poly.Mesh {
	placed := &poly.Mesh{Offsets: solid.Offsets, Corners: slices.Clone(solid.Corners), Wires: solid.Wires, Sealed: solid.Sealed}
	for _, v := range vectors {
		placed.Positions = append(placed.Positions, r3.Add(hub, v))
	}
	axis := func(v r3.Vec) r3.Vec { return poly.Unit(m.Turned(v)) }
	mirrored := r3.Dot(r3.Cross(axis(r3.Vec{X: 1}), axis(r3.Vec{Y: 1})), axis(r3.Vec{Z: 1})) < 0
	for f := 0; mirrored && f < placed.NumFaces(); f++ {
		slices.Reverse(placed.Face(f))
	}
	return placed
}

// fitSource returns the factor at which the source is drawn, and remarks on any but 1. It is a whole
// number or one over it, so that the vectors can still be compared with the edges.
func (m *Model) fitSource(noun string, hub r3.Vec, vectors []r3.Vec) (float64, error) {
	const (
		// A source that takes less than tooSmall of its room is enlarged to take up to roomy.
		tooSmall, roomy = 0.3, 0.75
		// touching lets a vertex lie on the surface, as the cube's do on the rhombic dodecahedron.
		touching = 1 + 1e-6
		// leastRoom is the share of a cut model's radius that must be left round the centre.
		leastRoom = 0.1
	)
	ball := m.Shape.Radius - poly.Length(r3.Sub(hub, m.Shape.Center))
	if ball < leastRoom*m.Shape.Radius {
		return 0, errors.New("too little is left round the zonohedron's centre")
	}
	if m.Section != nil || m.Dome != nil {
		m.Remarks = append(m.Remarks, noun+" is drawn whole, though the zonohedron is cut.")
	}
	taken := max(m.reachWithin(vectors), longest(vectors)/ball)
	switch {
	case taken > touching:
		times := math.Ceil(taken / touching)
		m.Remarks = append(m.Remarks, fmt.Sprintf("%s is drawn at 1/%g of its size, as it would stick out.", noun, times))
		return 1 / times, nil
	case taken < tooSmall:
		times := math.Floor(roomy / taken)
		m.Remarks = append(m.Remarks, fmt.Sprintf("%s is drawn at %g times its size, as it would be too small to see.", noun, times))
		return times, nil
	}
	return 1, nil
}

// reachWithin returns the greatest share of the way from the whole zonohedron's centre to its surface that a vector goes.
func (m *Model) reachWithin(vectors []r3.Vec) (share float64) {
	z := m.Zono
	var normals []r3.Vec
	switch z.Rank {
	case 1:
		normals = z.Zones
	case 2:
		for _, zone := range z.Zones {
			normals = append(normals, r3.Cross(z.Mesh.Normal(0), zone))
		}
	default:
		// The other half are opposite these.
		for f := range z.Mesh.NumFaces() / 2 {
			normals = append(normals, z.Mesh.Normal(f))
		}
	}
	for _, normal := range normals {
		normal = poly.Unit(m.Turned(normal))
		var support float64
		for _, zone := range m.Zones {
			support += math.Abs(r3.Dot(normal, zone.Vector)) / 2
		}
		for _, v := range vectors {
			share = max(share, math.Abs(r3.Dot(normal, v))/support)
		}
	}
	return share
}

// sourceLook is how the source and the zonohedron round it are drawn on one kind of ground.
type sourceLook struct {
	// outerGlass and glass are how much a face of the zonohedron covers, and one of the source.
	outerGlass, glass float64
	surface, ink      scene.Color
}

// The source is blue, to tell its edges from the zonohedron's. On a dark ground pale glass is a fog, and so is thinner.
var (
	sourceOnPale = sourceLook{0.16, 0.28, rgb(0xa4c6f0), rgb(0x3f6fc4)}
	sourceOnDark = sourceLook{0.09, 0.24, rgb(0x3f6fc4), rgb(0x8fbcff)}
)

// litGlass is how much the zonohedron's faces cover if they have ribbons to show.
const litGlass = 0.22

// sourceEdge is the width of the source's edges over the zonohedron's.
const sourceEdge = 1.4

// With more than fewFaces, the zonohedron's edges grow thinner, down to a share of their width, lest they hide the source.
const fewFaces, thinnestOuterEdge = 100, 0.3

// withSource returns a picture of the model with its source inside, if it was dressed with one.
func (m *Model) withSource(p view.Picture, s scene.Scene) view.Picture {
	if m.nest == nil {
		return p
	}
	// Only a zone's own colour is wanted, whether it is lit or not.
	if m.unlit == nil {
		s.Zones.All = true
	}
	byZone, colors := zoneColors(m, s), make([]color.NRGBA, len(m.nest.zones))
	for i, zone := range m.nest.zones {
		colors[i] = byZone[zone]
	}
	look := sourceOnPale
	if isPale(p.Ink) {
		look = sourceOnDark
	}
	plain := view.Picture{Setting: p.Setting}
	plain.Style, plain.Paint, plain.Shadow, plain.GapShading = view.Solid, nil, false, false
	arrows := plain
	arrows.Shape, arrows.Paint, arrows.Translucent, arrows.EdgeWidth = m.nest.arrows.shape, m.nest.arrows.painted(colors), false, 0
	p.Inside, p.Glass = &arrows, look.outerGlass
	p.EdgeWidth *= max(min(math.Sqrt(fewFaces/float64(m.Mesh.NumFaces())), 1), thinnestOuterEdge)
	if p.NumLit() > 0 {
		p.Glass = litGlass
	}
	if m.nest.solid != nil {
		plain.Shape, plain.Inside = m.nest.solid, &arrows
		plain.Surface, plain.Ink, plain.Glass = look.surface.NRGBA(), look.ink.NRGBA(), look.glass
		plain.EdgeWidth *= sourceEdge
		p.Inside = &plain
	}
	return p
}
