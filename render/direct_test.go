//go:build cgo && linux

package render

import (
	"image"
	"image/color"
	"testing"

	"zonoscope/poly/view"
)

func TestDirectFacesAreThoseOfTheLists(t *testing.T) {
	r := useRenderer(t)
	looks := map[string]func(*view.Picture){
		"woven":       func(*view.Picture) {},
		"wide mitres": func(p *view.Picture) { p.Weave, p.RibbonWidth = false, 0.9 },
		"painted": func(p *view.Picture) {
			p.Tint, p.Paint = 0, &view.Paint{Faces: make([]color.NRGBA, p.Shape.Mesh.NumFaces())}
			for f := range p.Paint.Faces {
				p.Paint.Faces[f] = color.NRGBA{uint8(90 * f), uint8(37 * f), 200, uint8(255 * min(f%3, 1))}
			}
		},
	}
	for _, text := range append(models, "Cut[Z[Axes[cube]], offset=0.2]", "Tile[cube]", "Z[Random[9]]", "Unfold[Z[icosahedron]]") {
		for name, look := range looks {
			p := pictureOf(t, text, 13)
			look(&p)
			r.software = true
			listed := shoot(r, p, 120)
			r.software = false
			if share := shareThatDiffers(listed, shoot(r, p, 120)); share > 0.002 {
				t.Errorf("%s, %s: %.2g of the pixels differ", text, name, share)
			}
		}
	}
}

func TestMovedVerticesSendNoListToACard(t *testing.T) {
	r := useRenderer(t)
	r.software = false
	for _, style := range []view.Style{view.Solid, view.Struts} {
		canvas, p := r.NewCanvas(), pictureOf(t, "Z[Random[8]]", 8)
		p.Style = style
		list := &canvas.store.direct.depths
		if style == view.Struts {
			list = &canvas.store.direct.edges
		}
		canvas.Update(p, image.Pt(120, 120), true)
		first := &list.data[0]
		stretched := pictureOf(t, "Z[Stretch[Random[8], 3, 1]]", 0).Shape
		p.Shape = p.Shape.Next(stretched.Mesh, nil)
		shown := canvas.rest(p, 120)
		if &list.data[0] != first {
			t.Errorf("%s: the list was sent again", style)
		}
		p.Shape = stretched
		if share := shareThatDiffers(shown, shoot(r, p, 120)); share > 0 {
			t.Errorf("%s: %g of the pixels differ from those of a fresh shape", style, share)
		}
	}
}

func TestIndexedStrokesAreThoseOfTheLists(t *testing.T) {
	r := useRenderer(t)
	defer func() { r.limits = askLimits() }()
	paint := func(count int) (colors []color.NRGBA) {
		for i := range count {
			colors = append(colors, color.NRGBA{uint8(90 * i), uint8(37 * i), 200, uint8(255 * min(i%3, 1))})
		}
		return colors
	}
	for _, text := range []string{"GC[icosahedron, 2, 1]", "Cut[Z[icosahedron], offset=0.3, cap=false]"} {
		for _, style := range []view.Style{view.Wireframe, view.Struts} {
			p := pictureOf(t, text, 3)
			m := p.Shape.Mesh
			p.Style, p.EdgeWidth, p.Paint = style, 3, &view.Paint{Edges: paint(len(m.Corners)), Vertices: paint(len(m.Positions))}
			r.limits = askLimits()
			indexed := shoot(r, p, 150)
			r.limits.texels = len(m.Corners) - 1
			if share := shareThatDiffers(indexed, shoot(r, p, 150)); share > 0.001 {
				t.Errorf("%s as %s: %.2g of the pixels differ", text, style, share)
			}
		}
	}
}
