package page

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/view"
)

// View is a model in a scene, as assets/page/stored.js reads it. Colours are packed, unless they are strings for CSS.
type View struct {
	Camera view.Camera `json:"camera"`
	// Center and Radius give the ball that all points are stored relative to.
	Center [3]float64 `json:"center"`
	Radius float64    `json:"radius"`
	// Background is "transparent" or #rrggbb.
	Background string `json:"background"`
	// Lamp has the ambient light, and then the slope of each channel.
	Lamp [4][3]float64 `json:"lamp"`

	Zones []Zone `json:"zones"`
	// ZoneWord is "zone" or "belt".
	ZoneWord    string `json:"zoneWord"`
	Stretchable bool   `json:"stretchable"`
	// Unlit colours the zones that are not lit.
	Unlit Span `json:"unlit"`
	// RibbonWidth is 0 where it suits the number of lit zones.
	RibbonWidth float64 `json:"ribbonWidth"`
	Weave       bool    `json:"weave"`
	Tint        bool    `json:"tint"`

	// Bodies has the model, and then each body that is seen inside the one before.
	Bodies      []Body   `json:"bodies"`
	Layers      []Layer  `json:"layers"`
	Labels      []string `json:"labels"`
	LabelPoints Span     `json:"labelPoints"`
	Shadow      Shadow   `json:"shadow"`

	// Notices say what the page leaves out.
	Notices []string `json:"-"`
}

// Zone is a zone or a belt, with the number that the panel shows.
type Zone struct {
	Number int    `json:"number"`
	Label  string `json:"label,omitempty"`
	Color  string `json:"color"`
	Lit    bool   `json:"lit"`
}

// Layer is a view.Layer whose strokes share their ends.
type Layer struct {
	Mesh   Mesh    `json:"mesh"`
	Colors Span    `json:"colors"`
	Width  float64 `json:"width"`
	Inner  bool    `json:"inner"`
}

// Shadow is a square of ground, seen from above, at the height Level in radii. Cover is empty if there is no shadow.
type Shadow struct {
	Cover Span    `json:"cover"`
	Level float64 `json:"level"`
	Color int32   `json:"color"`
}

// Add stores a dressed model as it looks in a scene, with all that is needed to light any of its zones.
func (st *Store) Add(ctx context.Context, m *model.Model, s scene.Scene, backdrop model.Backdrop) (View, error) {
	if err := ctx.Err(); err != nil {
		return View{}, err
	}
	under := func(lights scene.Lights) view.Picture {
		relit := s
		relit.Zones.All, relit.Zones.Lit, relit.Zones.NoBelts = lights.All, lights.Lit, false
		return m.Picture(relit, backdrop)
	}
	p, allLit := under(scene.Lights{}), under(scene.Lights{All: true})
	ball, lamp := p.Shape, cmp.Or(p.Lamp, view.Light)
	v := View{
		Camera: p.Lens(1, 1).Camera, Center: triple(ball.Center), Radius: ball.Radius, Background: css(packed(p.Background)),
		Lamp:  [4][3]float64{lamp.Ambient, triple(lamp.Slope[0]), triple(lamp.Slope[1]), triple(lamp.Slope[2])},
		Zones: zonesOf(m, s), ZoneWord: m.ZoneWord(), Unlit: st.putColors(p.Zones),
		RibbonWidth: s.Look.RibbonWidth, Weave: p.Weave, Tint: allLit.Tint > 0,
		Layers: []Layer{}, Labels: []string{}, Shadow: st.putShadow(p),
	}
	for inner := &p; inner != nil; inner = inner.Inside {
		v.Bodies = append(v.Bodies, st.putBody(*inner, ball))
	}
	if len(m.Zones) > 0 {
		body := &v.Bodies[0]
		body.LitGlass = allLit.Glass
		body.Ribbons = st.putRibbons(p)
		if oneLit := under(scene.Lights{Lit: m.Zones[0].Numbers}); oneLit.Paint != p.Paint {
			body.Sheets = st.putSheets(m.Mesh)
		}
	}
	for _, layer := range p.Layers {
		v.Layers = append(v.Layers, st.putLayer(layer, ball))
	}
	var points []r3.Vec
	for _, label := range p.Labels {
		v.Labels, points = append(v.Labels, label.Text), append(points, label.At)
	}
	v.LabelPoints = st.putPoints(points, ball)

	// Only what is joined by the zones' own edges can follow them.
	hasLooseParts := p.Inside != nil || len(p.Labels) > 0 || slices.ContainsFunc(p.Layers, func(l *view.Layer) bool { return !l.Inner })
	v.Stretchable = m.Whole && len(m.Zones) > 0 && !hasLooseParts
	if m.Whole && hasLooseParts {
		v.Notices = append(v.Notices, "The page cannot stretch zones while it shows labels, the source or coloured edges.")
	}
	if p.HasGaps() && m.Mesh.NumFaces() > maxGapFaces {
		v.Notices = append(v.Notices, fmt.Sprintf("The page does not shade the gaps of a model of more than %d faces.", maxGapFaces))
	}
	return v, ctx.Err()
}

func triple(v r3.Vec) [3]float64 { return [3]float64{v.X, v.Y, v.Z} }

func css(packed int32) string {
	if packed < 0 {
		return "transparent"
	}
	return fmt.Sprintf("#%06x", packed)
}

func zonesOf(m *model.Model, s scene.Scene) []Zone {
	zones := make([]Zone, len(m.Zones))
	for i, z := range m.Zones {
		zones[i] = Zone{Number: z.Place, Label: z.Label, Color: css(packed(s.ZoneColor(z.Number()).NRGBA()))}
	}
	for _, i := range m.LitZones(s.Zones) {
		zones[i].Lit = true
	}
	return zones
}

func (st *Store) putLayer(layer *view.Layer, ball *view.Shape) Layer {
	var wires poly.Mesh
	numbers := map[r3.Vec]int32{}
	numberOf := func(p r3.Vec) int32 {
		if _, known := numbers[p]; !known {
			numbers[p], wires.Positions = int32(len(wires.Positions)), append(wires.Positions, p)
		}
		return numbers[p]
	}
	var colors []int32
	for _, stroke := range layer.Strokes {
		wires.Wires = append(wires.Wires, poly.Wire{A: numberOf(stroke.A), B: numberOf(stroke.B), Zone: stroke.Zone})
		colors = append(colors, packed(stroke.Color))
	}
	return Layer{st.putMesh(&wires, nil, ball), put(st, colors, 1), layer.Width, layer.Inner}
}

// putShadow photographs the shadow from straight above. It is so soft that few cells hold it.
func (st *Store) putShadow(p view.Picture) Shadow {
	const (
		cells = 64
		reach = 1.4 // half the square's side, in radii
		full  = 510 // stands for a cover of 1, so that the darkest shadow fits a byte
	)
	p.Camera = view.Camera{Rotation: [4]float64{1}, Target: triple(p.Shape.Center), Radius: p.Shape.Radius, Orthographic: true}
	p.Camera.Radius *= p.Lens(cells, cells).Pixels() * p.Shape.Radius / (cells / (2 * reach))
	grid := p.GroundShadow(p.Lens(cells, cells))
	if grid == nil {
		return Shadow{}
	}
	cover := make([]int32, cells*cells)
	for i := range cover {
		cover[i] = int32(full*grid.At(float64(i%cells)+0.5, float64(i/cells)+0.5) + 0.5)
	}
	return Shadow{put(st, cover, cells), p.Shape.Local(p.Shape.Mesh.Bounds().Min).Z, packed(p.ShadowColor())}
}
