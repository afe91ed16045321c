//go:build cgo

package gallery

import (
	"context"
	"image"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
	"zonoscope/render"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// ThumbnailSide is unscaled.
const ThumbnailSide = 132

// Thumbnails draws each when it first comes into sight, one at a time.
type Thumbnails struct {
	textures map[string]*imgui.TextureRef // by name; nil for one that failed
	picture  host.Task[string, view.Picture]
	// shot is being drawn, for the scene that is named.
	shot  *render.Shot
	named string
	// missing are those that this frame has asked for in vain.
	missing []namedScene
}

type namedScene struct {
	name  string
	scene scene.Scene
}

// Of returns the thumbnail of a scene that is in sight, or nil. Scenes that differ must have different names.
func (t *Thumbnails) Of(name string, s scene.Scene) *imgui.TextureRef {
	texture, tried := t.textures[name]
	if !tried {
		t.missing = append(t.missing, namedScene{name, s})
	}
	return texture
}

// DrawNext follows a frame's calls of Of, and works on one that was missing. The side is unscaled.
func (t *Thumbnails) DrawNext(f *frame.Frame, side float32) {
	missing := t.missing
	t.missing = nil
	if t.textures == nil {
		t.textures = map[string]*imgui.TextureRef{}
	}
	if t.shot != nil {
		if img, _ := t.shot.Step(); img != nil {
			t.textures[t.named], t.shot = imgui.NewTextureRefTextureID(imgui.TextureID(f.Renderer.Texture(img))), nil
		}
		f.RedrawIn(0)
		return
	}
	if len(missing) == 0 {
		return
	}
	// One that is begun goes on for as long as it stays in sight.
	next := missing[max(slices.IndexFunc(missing, func(s namedScene) bool { return s.name == t.named }), 0)]
	t.named = next.name
	if !t.picture.Get(f.Window, next.name, func(ctx context.Context) (view.Picture, error) { return model.SceneThumbnail(ctx, next.scene) }) {
		return
	}
	f.RedrawIn(0)
	if t.picture.Err != nil {
		t.textures[next.name] = nil
		return
	}
	pixels := int(widget.Px(side) * imgui.CurrentIO().DisplayFramebufferScale().X)
	t.shot = f.Renderer.NewShot(t.picture.Value, image.Pt(pixels, pixels))
}
