package view

import (
	"image/color"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// Patch is a polygon of one colour on a face.
type Patch = poly.Patch

// Patches returns the lit ribbons of face f as polygons, in the order of
// painting: a later one covers an earlier one. They are convex if the face is.
// In an Inlay a woven ribbon is a dark patch, for its borders, under a narrower bright one.
//
// For a picture of no particular size, take the widths of p.Lens(1600, 1600).
func (p Picture) Patches(f int, w Widths) []Patch {
	if !p.HasLitRibbon(f) {
		return nil
	}
	return p.PatchesWithin(f, p.Shape.outline(f), w)
}

// PatchesWithin is Patches for the part of face f within an outline.
func (p Picture) PatchesWithin(f int, outline []r3.Vec, w Widths) (patches []Patch) {
	ribbons := p.litRibbons(f)
	if len(ribbons) == 0 {
		return nil
	}
	add := func(outline []r3.Vec, c color.NRGBA) {
		if len(outline) >= 3 {
			patches = append(patches, Patch{Outline: outline, Color: c})
		}
	}
	if !p.Weave {
		for zone, piece := range ribbonPieces(outline, ribbons, w.Ribbon) {
			add(piece, p.Zones[zone])
		}
		return patches
	}
	for r, part := range p.woven(outline, ribbons) {
		c := p.Zones[r.Zone]
		if !p.Inlay {
			add(r.strip(part, w.Ribbon, 0), c)
			continue
		}
		dark := color.NRGBA{uint8(BorderShade * float64(c.R)), uint8(BorderShade * float64(c.G)), uint8(BorderShade * float64(c.B)), c.A}
		margin := min(w.borderReach*r3.Norm(r.Across), w.Ribbon/2)
		add(r.strip(part, min(w.Ribbon+margin, 1), 0), dark)
		add(r.strip(part, w.Ribbon-margin, 0), c)
	}
	return patches
}

func (s *Shape) outline(f int) []r3.Vec {
	outline := make([]r3.Vec, 0, 4)
	for _, v := range s.Mesh.Face(f) {
		outline = append(outline, s.Mesh.Positions[v])
	}
	return outline
}

func (p Picture) litRibbons(f int) []Ribbon {
	if !p.HasLitRibbon(f) {
		return nil
	}
	return slices.DeleteFunc(p.AppendRibbons(nil, f), func(r Ribbon) bool { return !p.IsLit(r.Zone) })
}

// HasLitRibbon reports whether a lit zone or belt meets face f. It is much quicker than finding the ribbons.
func (p *Picture) HasLitRibbon(f int) bool {
	isLit := func(zone uint16) bool { return int(zone) < len(p.Zones) && p.Zones[zone].A > 0 }
	if belts := p.Shape.belts; belts != nil {
		for pass := range belts.Passes(f) {
			if isLit(pass.Belt) {
				return true
			}
		}
		return false
	}
	m, f := wholeFace(p.Shape.Mesh, f)
	return m.Zones != nil && f >= 0 && slices.ContainsFunc(m.Zones[m.Offsets[f]:m.Offsets[f+1]], isLit)
}
