//go:build cgo

package viewport

import (
	"context"
	"math"
	"slices"
	"strconv"

	"zonoscope/app/model"
	"zonoscope/poly/view"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// mostNeighbours bounds the marks round a face with very many sides, such as a dome's floor.
const mostNeighbours = 64

type pickedTile struct {
	model *model.Model
	face  int
}

func (t pickedTile) neighbours(context.Context) ([]int, error) {
	return slices.DeleteFunc(t.model.Neighbours()(t.face), func(face int) bool { return face < 0 }), nil
}

// pickedTiles returns the face that was clicked and then its neighbours, or nil.
// On a zonohedron a click is for the zones, so they show only beside the Inspector.
func (p *Pane) pickedTiles(f *frame.Frame) []view.Hit {
	picked := f.Pointer.Picked
	if picked.Part != view.Face || f.View.Opening || f.Model.Mesh.Zones != nil && !f.View.Inspecting {
		return nil
	}
	tiles, key := []view.Hit{picked}, pickedTile{f.Model, picked.Index}
	if p.neighbours.Get(f.Window, key, key.neighbours) && len(p.neighbours.Value) <= mostNeighbours {
		for _, face := range p.neighbours.Value {
			tiles = append(tiles, view.Hit{Part: view.Face, Index: face})
		}
	}
	return tiles
}

// drawNumbers numbers the tiles in sight. Where they are too small for that, the neighbours' numbers stand off in a ring.
func (p *Pane) drawNumbers(f *frame.Frame, tiles []view.Hit, picture view.Picture, lens view.Lens) {
	if len(tiles) == 0 {
		return
	}
	hub := p.pixel(lens.Project(f.Model.Middle(tiles[0])))
	room := widget.TagSize(strconv.Itoa(f.Model.Mesh.NumFaces())).X + widget.Px(6)
	for _, tile := range slices.Backward(tiles) {
		middle := f.Model.Middle(tile)
		if picture.Style == view.Solid && !picture.Sees(lens, middle) {
			continue
		}
		at := p.pixel(lens.Project(middle))
		out := at.Sub(hub)
		far := float32(math.Hypot(float64(out.X), float64(out.Y)))
		if far > 0 && far < room {
			at = hub.Add(out.Mul(room / far))
		}
		widget.Tag(at, strconv.Itoa(tile.Index+1))
	}
}
