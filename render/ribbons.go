//go:build cgo

package render

import (
	"slices"

	"github.com/go-gl/gl/v4.1-core/gl"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/view"
)

// A ribbonLister lays out ribbons as face.vert reads them. Its slices are reused.
//
// The table starts with a texel for each entry: the first texel of its face's ribbons,
// their count, and the one that passes nearest. A ribbon has three: its Depth, Reach, Shift and Splay; the
// plane of Across; and the plane of its Slope.
type ribbonLister struct {
	texels [][4]float32
	found  []view.Ribbon
}

// table lists all ribbons of the entries' faces, lit or not.
func (l *ribbonLister) table(c *choice, entries []entry) table {
	l.texels = slices.Grow(l.texels[:0], len(entries))[:len(entries)]
	listed, first := -1, 0
	for i, e := range entries {
		if f := c.ownFace(int(e.tile)); f != listed {
			listed, first = f, len(l.texels)
			l.addFace(c.picture, f)
		}
		count := len(l.found)
		l.texels[i] = [4]float32{float32(first), float32(count), float32(c.side(int(e.tile)) % max(count, 1))}
	}
	return newTable(gl.RGBA32F, l.texels)
}

func (l *ribbonLister) addFace(p view.Picture, f int) {
	l.found = p.AppendRibbons(l.found[:0], f)
	for _, r := range l.found {
		center := p.Shape.Local(r.Center)
		plane := func(slope r3.Vec) [4]float32 {
			slope = r3.Scale(p.Shape.Radius, slope)
			return [4]float32{float32(slope.X), float32(slope.Y), float32(slope.Z), float32(-r3.Dot(slope, center))}
		}
		traits := [4]float32{float32(r.Depth()), float32(r.Reach), float32(r.Taper.Shift), float32(r.Taper.Splay)}
		l.texels = append(l.texels, traits, plane(r.Across), plane(r.Taper.Slope))
	}
}
