// Package model builds a scene, and answers questions about the result: its
// zones, its parts, its measures, and what a picture of it shows.
package model

import (
	"image/color"
	"slices"
	"time"

	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/belt"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// Model is a scene's recipe, built and dressed. It is never changed once returned.
type Model struct {
	*recipe.Result
	Recipe    string
	Root      *recipe.Expr
	BuildTime time.Duration
	// source is the scene that was built, with the files that it read.
	source scene.Scene

	// Arrows is empty, and Rank is 0, unless the mesh has zones. Zones otherwise
	// holds the belts, if they were looked for; see Builder.Belts.
	Zones  []Zone
	Arrows []Arrow
	Rank   int
	belts  *belt.Set
	paged  pagedNet

	// Shape, and the rest that is only for pictures, is nil on a model that was built without Dress.
	Shape  *view.Shape
	Paint  *view.Paint
	Legend Legend
	Labels []view.Label
	// heat holds each face's value, if Paint is a heat map.
	heat []float64
	// Remarks say why something that the look asks for is not shown.
	Remarks []string
	layers  []*view.Layer
	// section outlines a cut, and struts shows Paint.Edges on a solid.
	section, struts *view.Layer
	// sills shows the edges of a solid that have no face behind them.
	sills       *view.Layer
	translucent bool
	// nest is nil unless the source is shown.
	nest *nest
	// landmarks takes the place of Paint in a look that shows them. It may be nil.
	landmarks *view.Paint
	// unlit, if not nil, colours the zones that are not lit.
	unlit []color.NRGBA
	// sheets is nil unless a lit zone lights whole pieces.
	sheets *sheetMemo
	hover  *traceMemo
}

// Source returns the scene that the model was built from, with the files that it read.
func (m *Model) Source() scene.Scene { return m.source }

// HasBase reports whether the mesh was subdivided from another, and still lies on it.
func (m *Model) HasBase() bool {
	return m.GC != nil && m.Mesh.Source != nil && m.Mesh.Zones == nil && m.Subject.Folded == nil
}

// IsWholeZonohedron reports whether the mesh is a zonohedron that is neither cut nor turned.
func (m *Model) IsWholeZonohedron() bool { return m.Whole && m.Turn == nil }

// wholeSolid returns the mesh before it was trimmed, opened or unfolded, and each face's face in that, or −1.
func (m *Model) wholeSolid() (*poly.Mesh, []int32) {
	if m.Subject.FoldedFaces == nil {
		return facesIn(m.Subject.Untrimmed, m.Mesh)
	}
	whole, inWhole := facesIn(m.Subject.Untrimmed, m.Subject.Folded)
	faces := slices.Clone(m.Subject.FoldedFaces)
	for i, f := range faces {
		faces[i] = inWhole[f]
	}
	return whole, faces
}

// firstSource returns the mesh that a mesh was first subdivided or cut from, or else itself.
func firstSource(m *poly.Mesh) *poly.Mesh {
	for m.Source != nil {
		m = m.Source
	}
	return m
}
