package model

import (
	"cmp"
	"context"
	"image/color"
	"slices"
	"sync"

	"zonoscope/app/scene"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// Flips finds the places of a dissection that can be flipped, and returns nil for any
// other model. It takes about twice as long as the build; edit.Flipped makes one.
func (m *Model) Flips(ctx context.Context) ([]recipe.Flip, error) {
	if m.Dissection == nil {
		return nil, nil
	}
	return m.Dissection.Flips(ctx)
}

// paintPieces gives each kind of piece a colour. The legend counts pieces.
func (m painter) paintPieces(ctx context.Context) error {
	shapes, _, err := parts.PieceShapes(ctx, m.Mesh, 0)
	if err != nil {
		return err
	}
	m.Paint = &view.Paint{Faces: make([]color.NRGBA, m.Mesh.NumFaces())}
	for piece, c := range m.classify(m.bySize(shapes), numbered("Shape")) {
		m.fillPiece(m.Paint.Faces, piece, c)
	}
	return nil
}

// bySize numbers the shapes from the largest down, as the table of pieces does, so that a flip changes no colour.
func (m *Model) bySize(shapes []int32) []int32 {
	type kind struct {
		shape        int
		volume, area float64
	}
	var kinds []kind
	for p, shape := range shapes {
		if int(shape) < len(kinds) {
			continue
		}
		piece := m.Mesh.Piece(p)
		k := kind{shape: len(kinds), area: piece.Area()}
		if piece.Closed() {
			k.volume = piece.Volume()
		}
		kinds = append(kinds, k)
	}
	slices.SortStableFunc(kinds, func(a, b kind) int { return cmp.Or(cmp.Compare(b.volume, a.volume), cmp.Compare(b.area, a.area)) })
	places := make([]int32, len(kinds))
	for place, k := range kinds {
		places[k.shape] = int32(place)
	}
	for p, shape := range shapes {
		shapes[p] = places[shape]
	}
	return shapes
}

func (m *Model) fillPiece(faces []color.NRGBA, piece int, c color.NRGBA) {
	first, end := m.Mesh.PieceFaces(piece)
	for f := first; f < end; f++ {
		faces[f] = c
	}
}

// A sheetMemo keeps the paint for the last lights, since pictures are equal only if they share their Paint.
type sheetMemo struct {
	sync.Mutex
	lit   []color.NRGBA
	style view.Style
	paint *view.Paint
}

// sheetTint is how far a picture pales a lit sheet, so that the ribbons stand out on it.
const sheetTint = 0.5

// showsSheets reports whether lit zones colour whole pieces. Where that would colour every piece
// alike or at random, as in a tiling or with all zones lit, the ribbons alone show the zones.
// A slice has no ribbons, and its zones always colour whole faces.
func (m *Model) showsSheets(l scene.Lights) bool {
	if m.isSlice() {
		return l.All || len(l.Lit) > 0 || m.unlit != nil
	}
	return m.sheets != nil && !l.All && len(l.Lit) > 0
}

// withSheets returns the Paint for a picture.
func (m *Model) withSheets(s scene.Scene) *view.Paint {
	if m.sheets == nil || !m.showsSheets(s.Zones) {
		return m.Paint
	}
	m.sheets.Lock()
	defer m.sheets.Unlock()
	if lit := m.sheetColors(s); !slices.Equal(lit, m.sheets.lit) || s.Look.Style != m.sheets.style {
		m.sheets.lit, m.sheets.style, m.sheets.paint = lit, s.Look.Style, m.paintSheets(s, sheetTint)
	}
	return m.sheets.paint
}

// sheetColors has a slice show the colours of orbits too, which elsewhere are left to the ribbons.
func (m *Model) sheetColors(s scene.Scene) []color.NRGBA {
	if m.isSlice() {
		return zoneColors(m, s)
	}
	return litColors(m, s)
}

// paintSheets returns the model's Paint with the pieces of each lit zone's sheet in that zone's colour, or their mean, paled by a share.
func (m *Model) paintSheets(s scene.Scene, tint float64) *view.Paint {
	lit := m.sheetColors(s)
	var paint view.Paint
	if m.Paint != nil {
		paint = *m.Paint
	}
	unlit := paint.Faces
	paint.Faces = make([]color.NRGBA, m.Mesh.NumFaces())
	copy(paint.Faces, unlit)
	if m.isSlice() {
		m.paintSlice(&paint, lit, s.Look.Style != view.Solid)
		return &paint
	}
	var zones []uint16
	for piece := range m.Mesh.NumPieces() {
		zones = m.Mesh.AppendPieceZones(zones[:0], piece)
		if mean := meanColor(lit, zones); mean.A > 0 {
			if tint > 0 {
				mean = mix(scene.Color{R: mean.R, G: mean.G, B: mean.B}, rgb(0xffffff), tint).NRGBA()
			}
			m.fillPiece(paint.Faces, piece, mean)
		}
	}
	return &paint
}

// hasSheets reports whether the model is pieces that differ in their zones, unlike a tiling's.
func (m *Model) hasSheets() bool {
	if m.Mesh.Pieces == nil || m.Zono == nil || m.paged.net != nil {
		return false
	}
	whole := m.Mesh
	for whole.Source != nil && whole.Source.Pieces != nil {
		whole = whole.Source
	}
	return len(whole.AppendPieceZones(nil, 0)) < len(m.Zones)
}
