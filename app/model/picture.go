package model

import (
	"context"
	"image/color"
	"slices"

	"zonoscope/app/scene"
	"zonoscope/assets"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// Backdrop is what a model is seen against.
type Backdrop int

// The backdrops.
const (
	White Backdrop = iota
	Transparent
	Light // the window's light theme
	Dark  // the window's dark theme
)

// Color returns the backdrop's colour.
func (b Backdrop) Color() color.NRGBA {
	return [...]color.NRGBA{{255, 255, 255, 255}, {}, {0xfb, 0xfb, 0xfc, 255}, {0x1b, 0x1e, 0x25, 255}}[b]
}

// slate takes the place of the usual surface on shaded struts, which would be lost on a pale backdrop.
var slate = color.NRGBA{0x8a, 0x93, 0xa3, 255}

// Picture returns the picture of a dressed model in a scene. The hovered zones
// show faintly if they are not lit, the first less so, and brighter if they are.
func (m *Model) Picture(s scene.Scene, backdrop Backdrop, hovered ...int) view.Picture {
	p := view.Picture{Layers: m.layers, Labels: m.Labels, Zones: zoneColors(m, s.Zones), Setting: view.Setting{
		Shape: m.Shape, Camera: s.Camera, Style: s.Look.Style, Paint: m.withSheets(s.Zones),
		Surface: s.Look.Surface.NRGBA(), Ink: color.NRGBA{0x2a, 0x2d, 0x36, 255}, Background: backdrop.Color(),
		EdgeWidth: s.Look.EdgeWidth, Translucent: m.translucent,
		Weave: s.Look.Weave, Shadow: s.Look.Shadow, GapShading: s.Look.GapShading,
	}}
	lit := p.NumLit()
	p.RibbonWidth = s.Look.RibbonWidthFor(lit)
	// Edges as strong as the ribbons' borders would join with them into false cubes.
	if p.Weave && p.Style == view.Solid && !p.Translucent && m.Kind != recipe.Pieces {
		p.EdgeWidth *= 0.25 + 0.75/float64(1+lit)
	}
	if p.Style == view.Struts && p.GapShading && backdrop != Dark && s.Look.Surface == scene.New("").Look.Surface {
		p.Surface = slate
	}
	if s.Look.Landmarks && m.landmarks != nil {
		p.Paint = m.landmarks
	}
	if onBackdrop := p.Style != view.Solid || p.Translucent || m.Mesh.NumFaces() == 0; onBackdrop && backdrop == Dark {
		p.Ink = color.NRGBA{0xe6, 0xe8, 0xee, 255}
	}
	if m.struts != nil && p.Style == view.Solid {
		p.Layers = append(slices.Clip(p.Layers), m.struts)
	}
	for i, zone := range hovered {
		own := s.Zones.Color(m.Zones[zone].Number())
		if p.Zones[zone].A > 0 {
			p.Zones[zone] = mix(own, rgb(0xffffff), 0.22).NRGBA()
		} else {
			p.Zones[zone] = mix(own, s.Look.Surface, []float64{0.58, 0.8}[min(i, 1)]).NRGBA()
		}
	}
	return m.withSource(p, s)
}

// Thumbnail builds the picture of a model of the gallery, with edges that show at a small size.
func Thumbnail(ctx context.Context, exhibit assets.Exhibit) (view.Picture, error) {
	var builder Builder
	s := scene.OfExhibit(exhibit)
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

func litColors(m *Model, l scene.Lights) []color.NRGBA {
	colors := make([]color.NRGBA, len(m.Zones))
	for _, zone := range m.LitZones(l) {
		colors[zone] = l.Color(m.Zones[zone].Number()).NRGBA()
	}
	return colors
}

// FaceColors returns one colour for each face, as near the screen's as that can
// be: a face on lit zones has their mean. If all are plain, in the usual colour, it returns nil, unless always is set.
func (m *Model) FaceColors(s scene.Scene, always bool) []color.NRGBA {
	s.Look.GapShading = false // it darkens plain struts, which is no colour of the model
	p := m.Picture(s, White)
	if m.showsSheets(s.Zones) {
		p.Paint = m.paintSheets(litColors(m, s.Zones), 0)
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
