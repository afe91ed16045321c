//go:build cgo

package exporter

import (
	"context"
	"image"
	"slices"

	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
	"zonoscope/render"
)

// A shot is a picture that the window draws bit by bit, for a goroutine that waits at drawn.
type shot struct {
	*render.Shot
	ctx   context.Context
	drawn chan *image.RGBA
}

// shoot has the window's thread draw a picture, and so must not be called on it.
func (x *Exporter) shoot(ctx context.Context, p view.Picture, size image.Point) (*image.RGBA, error) {
	drawn := make(chan *image.RGBA, 1)
	x.f.Post(func() { x.shots = append(x.shots, shot{x.f.Renderer.NewShot(p, size), ctx, drawn}) })
	select {
	case img := <-drawn:
		return img, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// stepShots draws a part of each picture, and drops those that are whole or that nobody waits for.
func (x *Exporter) stepShots() {
	x.shots = slices.DeleteFunc(x.shots, func(s shot) (ended bool) {
		if s.ctx.Err() != nil {
			s.Free()
			return true
		}
		x.f.RedrawIn(0)
		whole, share := s.Step()
		recipe.Report(s.ctx, "Drawing", share)
		if whole != nil {
			recipe.Report(s.ctx, "Exporting", -1)
			s.drawn <- whole
		}
		return whole != nil
	})
}
