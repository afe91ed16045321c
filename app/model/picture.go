package model

import (
	"cmp"
	"context"
	"image/color"
	"slices"

	"zonoscope/app/scene"
	"zonoscope/assets"
	"zonoscope/poly/view"
)

// Picture returns the picture of a dressed model in a scene. The first of the hovered zones gets a dashed outline.
func (m *Model) Picture(s scene.Scene, backdrop Backdrop, hovered ...int) view.Picture {
	p := view.Picture{Layers: m.layers, Labels: m.Labels, Zones: zoneColors(m, s), Setting: view.Setting{
		Shape: m.Shape, Camera: s.Camera, Style: s.Look.Style, Paint: m.withSheets(s),
		Surface: s.Look.Surface.NRGBA(), Ink: color.NRGBA{0x2a, 0x2d, 0x36, 255}, Background: backdrop.ColorIn(s.Look),
		EdgeWidth: s.Look.EdgeWidth, Translucent: m.translucent, Lamp: lamps[s.Look.Lighting],
		Weave: s.Look.Weave, Shadow: s.Look.Shadow, GapShading: s.Look.GapShading,
	}}
	lit := p.NumLit()
	p.RibbonWidth = s.Look.RibbonWidthFor(lit)
	// Faces whose colours mean something keep them.
	if s.Look.Tint && lit > 0 && (p.Paint == nil || p.Paint.Faces == nil) {
		p.Tint = tintFor(lit, len(p.Zones))
	}
	if p.Style == view.Struts && p.GapShading && isPale(p.Background) && s.Look.Surface == scene.New("").Look.Surface {
		p.Surface = slate
	}
	if s.Look.Landmarks && m.landmarks != nil {
		p.Paint = m.landmarks
	}
	if onBackdrop := p.Style != view.Solid || p.Translucent || m.Mesh.NumFaces() == 0; onBackdrop {
		p.Ink = view.InkOn(p.Background)
	}
	if p.Translucent && m.Rank > 3 && m.nest == nil {
		p.Glass = shadowGlass
	}
	if edges := cmp.Or(m.struts, m.sills); edges != nil && p.Style == view.Solid {
		p.Layers = append(slices.Clip(p.Layers), edges)
	}
	if len(hovered) > 0 {
		own := s.ZoneColor(m.Zones[hovered[0]].Number())
		p.Layers = append(slices.Clip(p.Layers), m.hover.trace(p, hovered[0], own))
	}
	return m.withSource(p, s)
}

// shadowGlass is how much a face covers when a zonotope's own edges are shown within its shadow. They are the subject, and thicker glass fogs them.
const shadowGlass = 0.1

// tintFor returns the tint of a lit zone's faces. For a few zones it is strong enough to
// tell from shade. It pales as they leave fewer faces bare, or the solid would be a patchwork.
func tintFor(lit, zones int) float64 {
	const forOne, forAll = 0.38, 0.12
	share := float64(lit-1) / float64(max(zones-1, 1))
	return forOne + share*share*(forAll-forOne)
}

// Thumbnail builds the picture of a model of the gallery, with edges that show at a small size.
func Thumbnail(ctx context.Context, exhibit assets.Exhibit) (view.Picture, error) {
	return SceneThumbnail(ctx, scene.OfExhibit(exhibit))
}

// SceneThumbnail is Thumbnail for any scene. One that would take long to build has none.
func SceneThumbnail(ctx context.Context, s scene.Scene) (view.Picture, error) {
	const mostFaces = 1_000_000
	builder := Builder{MaxFaces: mostFaces}
	s.Look.Background = "auto"
	s.Look.EdgeWidth, s.Look.Labels, s.Look.Shadow = 2, false, false
	if s.Look.InnerEdges {
		// Coloured lines show on either theme, where a translucent solid would not.
		s.Look.Style, s.Zones.All = view.Wireframe, true
	}
	m, err := builder.Build(ctx, s)
	if err == nil {
		err = builder.Dress(ctx, m, s.Look)
	}
	if err != nil {
		return view.Picture{}, err
	}
	return m.Picture(s, Transparent), nil
}

func litColors(m *Model, s scene.Scene) []color.NRGBA {
	colors := make([]color.NRGBA, len(m.Zones))
	for _, zone := range m.LitZones(s.Zones) {
		colors[zone] = s.ZoneColor(m.Zones[zone].Number()).NRGBA()
	}
	return colors
}

// FaceColors returns one colour for each face, as near the screen's as that can
// be: a face on lit zones has their mean. If all are plain, in the usual colour, it returns nil, unless always is set.
func (m *Model) FaceColors(s scene.Scene, always bool) []color.NRGBA {
	s.Look.GapShading = false // it darkens plain struts, which is no colour of the model
	s.Look.Tint = false
	p := m.Picture(s, Transparent)
	if m.showsSheets(s.Zones) {
		p.Paint = m.paintSheets(s, 0)
	}
	anyLit := p.NumLit() > 0
	if !always && !anyLit && s.Look.Surface == scene.New("").Look.Surface && (p.Paint == nil || p.Paint.Faces == nil) {
		return nil
	}
	colors := make([]color.NRGBA, m.Mesh.NumFaces())
	for f := range colors {
		colors[f] = p.FaceColor(f)
		// A lit piece has its colour already, the same on all its faces.
		if !anyLit || m.showsSheets(s.Zones) || m.Mesh.Source != nil && m.Mesh.Origins[f] < 0 {
			continue
		}
		var zones []uint16
		if m.HasBelts() {
			for pass := range m.belts.Passes(f) {
				zones = append(zones, pass.Belt)
			}
		} else {
			zones = m.Mesh.Zones[m.Mesh.Offsets[f]:m.Mesh.Offsets[f+1]]
		}
		if mean := meanColor(p.Zones, zones); mean.A > 0 {
			colors[f] = mean
		}
	}
	return colors
}

// meanColor returns the mean colour of those zones that have one, or alpha 0.
func meanColor(colors []color.NRGBA, zones []uint16) color.NRGBA {
	var r, g, b, count int
	for _, zone := range zones {
		if int(zone) < len(colors) && colors[zone].A > 0 {
			r, g, b, count = r+int(colors[zone].R), g+int(colors[zone].G), b+int(colors[zone].B), count+1
		}
	}
	if count == 0 {
		return color.NRGBA{}
	}
	return color.NRGBA{uint8(r / count), uint8(g / count), uint8(b / count), 255}
}
