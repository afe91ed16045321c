//go:build cgo

// Package viewport is the part of the window that shows the model: its panes,
// the star's arrows, the arrangement, and the camera's own movements.
package viewport

import (
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
	"zonoscope/render"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// Viewport shares its room among the model's panes and the arrangement.
type Viewport struct {
	// Panes are those in sight. The first shows the scene's camera.
	Panes []*Pane

	main, second, pinned *Pane
	arrows               arrows
	arrangement          arrangement
	master               masterView
	failure              failure
	Camera               Camera
}

// New returns a viewport with one pane.
func New(renderer *render.Renderer) *Viewport {
	above := view.Camera{Orthographic: true}.Along(r3.Vec{Z: 1})
	v := &Viewport{main: newPane("model", renderer, nil), second: newPane("second model", renderer, &above)}
	v.pinned = newPane("pinned model", renderer, nil)
	v.pinned.showsPinned = true
	v.Panes = []*Pane{v.main}
	return v
}

// besideShare is the width of a view beside the panes, over an equal share.
const besideShare = 0.88

// Draw lays the panes out side by side in a place, and takes their input.
func (v *Viewport) Draw(f *frame.Frame, place widget.Rect) {
	v.Panes = v.Panes[:1]
	if f.View.SecondPane {
		v.Panes = append(v.Panes, v.second)
	}
	if f.Pinned() {
		v.Panes = append(v.Panes, v.pinned)
	}
	v.failure.follow(f)
	hasStar := f.Model != nil && len(f.Model.Arrows) > 0
	// Each view beside the panes takes its width from the right of what is left.
	left := place
	beside := func(shown bool) widget.Rect {
		taken := left
		if shown {
			left.Max.X = float32(int(left.Max.X - besideShare*left.Size().X/float32(len(v.Panes)+1)))
		}
		taken.Min.X = left.Max.X
		return taken
	}
	circles := beside(hasStar && f.View.Arrangement != frame.NoArrangement)
	star := beside(hasStar && f.View.LargeArrows)
	polygon := beside(f.View.Master && f.Model.Masters() != nil)
	edge := func(i int) float32 {
		return float32(int(place.Min.X + left.Size().X*float32(i)/float32(len(v.Panes))))
	}
	for i, pane := range v.Panes {
		pane.Place = widget.Rect{Min: imgui.Vec2{X: edge(i), Y: place.Min.Y}, Max: imgui.Vec2{X: edge(i + 1), Y: place.Max.Y}}
	}
	widget.Pane("view", place, imgui.Vec2{}, imgui.WindowFlagsNoScrollbar|imgui.WindowFlagsNoScrollWithMouse, func() {
		if !f.View.NoPanel {
			drawSplitter(f, place)
		}
		defer v.failure.draw(f, place)
		if f.Model == nil {
			widget.Centered(place.Center(), widget.Colors.Dim, "No model yet.")
			return
		}
		// The marks and the views beside the panes are the model's, and would not fit a step's picture.
		if f.Passing.Caption != "" {
			drawCaption(f, place, f.Passing.Caption)
			return
		}
		for _, pane := range v.Panes {
			pane.draw(f)
		}
		switch {
		case star.Size().X > 0:
			v.arrows.drawLarge(f, star)
		case hasStar && f.Settings.ShowStar:
			center, radius := discIn(v.main.Place)
			v.arrows.draw(f, center, radius)
		}
		switch {
		case f.View.Failure != nil:
		case f.Pinned():
			v.drawPinCaptions(f)
		default:
			drawHint(f, v.main)
		}
		if circles.Size().X > 0 {
			v.arrangement.draw(f, circles)
		}
		if polygon.Size().X > 0 {
			v.master.draw(f, polygon)
		}
	})
	v.Camera.move(f, v.main)
}

// Screens draws each pane's picture off screen, and says where it belongs.
func (v *Viewport) Screens(f *frame.Frame) (screens []host.Screen) {
	for _, pane := range v.Panes {
		if screen, shown := pane.update(f); shown {
			screens = append(screens, screen)
		}
	}
	if notice := f.Renderer.Notice(); notice != "" {
		f.Status.Say(&widget.Colors.Warning, notice)
	}
	return screens
}

func drawSplitter(f *frame.Frame, place widget.Rect) {
	imgui.SetCursorScreenPos(place.Min)
	imgui.InvisibleButton("splitter", imgui.Vec2{X: widget.Px(6), Y: max(place.Size().Y, 1)})
	widget.Name("splitter")
	ink := widget.Colors.Line
	if imgui.IsItemHovered() || imgui.IsItemActive() {
		imgui.SetMouseCursor(imgui.MouseCursorResizeEW)
		ink = widget.Colors.Accent
	}
	imgui.WindowDrawList().AddRectFilled(place.Min, imgui.Vec2{X: place.Min.X + widget.Px(1), Y: place.Max.Y}, ink)
	if imgui.IsItemActive() && imgui.IsMouseDragging(imgui.MouseButtonLeft) {
		f.Settings.PanelWidth = imgui.MousePos().X / widget.Px(1)
	}
}

func drawHint(f *frame.Frame, pane *Pane) {
	place := pane.Place
	// The wheel, or a slider that shrinks the model, can leave it far too large or small.
	if size := pane.fill(f); (size > 1.3 || size < 0.4) && !f.View.Presenting {
		imgui.SetCursorScreenPos(imgui.Vec2{X: place.Max.X - widget.Width("Fit to view") - widget.Px(28), Y: place.Min.Y + widget.Px(10)})
		if widget.Button("Fit to view", "Frames the whole model (F).") {
			f.Do((*edit.Document).Frame)
		}
		return
	}
	toPull := pane.puller.shown && !f.Pointer.HasPulled
	if f.Pointer.HasLit && !toPull || len(f.Slides()) > 0 || f.View.Presenting {
		return
	}
	const invitation = "New here? Take the tour"
	imgui.SetCursorScreenPos(place.Max.Sub(imgui.Vec2{X: widget.Width(invitation) + widget.Px(28), Y: widget.Px(34)}))
	if !f.CanUndo && f.Path == "" && widget.Button(invitation, "A few short steps on what a zone is. The Gallery has two more tours.") {
		f.StartTour(scene.Tours()[0])
	}
	imgui.Dummy(imgui.Vec2{})
	hints := []string{"Drag to turn", "Wheel to zoom"}
	switch {
	case f.View.Opening:
		hints = append(hints, "Click a face to take it away")
	case f.View.Naming:
		hints = append(hints, "Click a part to find it in the list")
	case f.HasZones():
		hints = append(hints, "Click a face to light its "+f.Model.ZoneWord())
	}
	if toPull {
		hints = append(hints, "Pull the arrow on the solid")
	}
	for ; len(hints) > 0; hints = hints[1:] {
		if hint := strings.Join(hints, "  ·  "); widget.Width(hint) < place.Size().X-widget.Px(16) {
			widget.Centered(imgui.Vec2{X: place.Center().X, Y: place.Min.Y + widget.Px(20)}, hintInk(f), hint)
			return
		}
	}
}

// hintInk returns the theme's quiet ink, unless the look has a background of its own.
func hintInk(f *frame.Frame) widget.Color {
	if ground := f.Backdrop().ColorIn(f.Scene.Look); ground != f.Backdrop().Color() {
		return widget.Pack(view.InkOn(ground))
	}
	return widget.Colors.Dim
}
