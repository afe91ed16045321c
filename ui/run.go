//go:build cgo

package ui

import (
	"context"
	"errors"
	"fmt"
	"image"

	"github.com/go-gl/glfw/v3.3/glfw"

	"zonoscope/app/scene"
	"zonoscope/poly/view"
	"zonoscope/render"
	"zonoscope/ui/internal/host"
)

// Run shows a scene until the window is closed or the context ends. It must run on the main thread.
func Run(ctx context.Context, source scene.Source) error { return run(ctx, source, func(*viewer) {}) }

// run calls drawn after each frame, which is how tests see the window.
func run(ctx context.Context, source scene.Source, drawn func(*viewer)) error {
	err := host.WithContext(image.Pt(1280, 800), func(window *glfw.Window, renderer *render.Renderer) error {
		v := newViewer(host.New(window, renderer), source)
		v.Run(ctx, host.Client{
			Theme:   func() (bool, float32) { return v.Settings.LightTheme, v.zoom() },
			Draw:    v.draw,
			Work:    v.work,
			Screens: func() []host.Screen { return v.viewport.Screens(v.Frame) },
			Dropped: func(path string) {
				v.endPresenting()
				v.files.open(path)
			},
			Closing: v.quit,
			Done:    func() bool { drawn(v); return v.files.quitting },
			End:     v.end,
		})
		return nil
	})
	if errors.Is(err, host.ErrNoDisplay) {
		return fmt.Errorf("%w to open the window on; export, stats and list work without one (see zonoscope --help)", err)
	}
	return err
}

// Draw renders a picture off screen. It must run on the main thread.
func Draw(ctx context.Context, p view.Picture, size image.Point) (whole *image.RGBA, err error) {
	err = host.WithContext(image.Pt(64, 64), func(_ *glfw.Window, renderer *render.Renderer) error {
		for shot := renderer.NewShot(p, size); whole == nil && ctx.Err() == nil; {
			whole, _ = shot.Step()
		}
		if notice := renderer.Notice(); notice != "" {
			return errors.New(notice)
		}
		return errors.Join(ctx.Err(), renderer.Err())
	})
	return whole, err
}
