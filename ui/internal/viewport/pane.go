//go:build cgo

package viewport

import (
	"image"
	"math"
	"time"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/view"
	"zonoscope/render"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/offer"
	"zonoscope/ui/internal/widget"
)

// hoverFaces is the size above which hovering does not light zones, as each change means a slow redraw.
const hoverFaces = 150_000

// pointerForgotten is how long a pointer rests before a presentation stops marking what is under it.
const pointerForgotten = 2 * time.Second

// Pane shows the model from one camera. There can be any number.
type Pane struct {
	Place widget.Rect
	// Refining says that its picture is not at its finest yet.
	Refining bool

	name   string
	canvas *render.Canvas
	// own is the pane's camera, or nil if that is the scene's.
	own *view.Camera
	// showsPinned says that it shows the pinned model, which can only be looked at.
	showsPinned bool
	puller      puller
	flips       flipMarks
	neighbours  host.Task[pickedTile, []int]
}

func newPane(name string, renderer *render.Renderer, own *view.Camera) *Pane {
	return &Pane{name: name, canvas: renderer.NewCanvas(), own: own}
}

func (p *Pane) camera(f *frame.Frame) view.Camera {
	if p.own != nil {
		return *p.own
	}
	return f.Scene.Camera
}

func (p *Pane) setCamera(f *frame.Frame, c view.Camera) {
	if p.own != nil {
		*p.own = c
	} else {
		f.SetCamera(c)
	}
}

// Lens returns how the pane's pixels and the model's points answer to each other.
func (p *Pane) Lens(f *frame.Frame) view.Lens {
	size := p.Place.Size()
	return view.Picture{Setting: view.Setting{Shape: f.Model.Shape, Camera: p.camera(f)}}.Lens(float64(size.X), float64(size.Y))
}

// fill returns the model's size over that of one which is framed.
func (p *Pane) fill(f *frame.Frame) float64 { return f.Model.Shape.Radius / p.Lens(f).Radius }

// pixel returns where in the window a pixel of the lens is.
func (p *Pane) pixel(at r3.Vec) imgui.Vec2 {
	return p.Place.Min.Add(imgui.Vec2{X: float32(at.X), Y: float32(at.Y)})
}

func (p *Pane) picture(f *frame.Frame, hovered ...int) view.Picture {
	picture := f.Painted().Picture(f.Scene, f.Backdrop(), hovered...)
	picture.Camera = p.camera(f)
	return picture
}

func (p *Pane) draw(f *frame.Frame) {
	widget.Surface(p.name, p.Place)
	if p.showsPinned {
		p.drawPinned(f)
		return
	}
	p.takeInput(f)
	list := imgui.WindowDrawList()
	list.PushClipRect(p.Place.Min, p.Place.Max)
	defer list.PopClipRect()
	if !f.Passing.Swelling() {
		p.drawMarks(f)
		p.puller.draw(f, p)
	}
	p.flips.draw(f, p)
	if f.View.Opening {
		p.drawOpenings(f)
	}
	if p.own != nil {
		list.AddLine(p.Place.Min, imgui.Vec2{X: p.Place.Min.X, Y: p.Place.Max.Y}, widget.Colors.Line)
	}
}

// moveCamera takes the drags and the wheel on the last item, and reports whether the pointer is free to point at a part.
func (p *Pane) moveCamera(f *frame.Frame, lens view.Lens, pulling bool) (pointing bool) {
	io := imgui.CurrentIO()
	if turned, dragged := orbited(p.camera(f)); dragged && !pulling {
		p.setCamera(f, turned)
	}
	if widget.Dragging(imgui.MouseButtonRight) || widget.Dragging(imgui.MouseButtonMiddle) {
		p.setCamera(f, lens.Panned(float64(io.MouseDelta().X), float64(io.MouseDelta().Y)))
	}
	if !imgui.IsItemHovered() || widget.DraggingAny() {
		return false
	}
	if wheel := io.MouseWheel(); wheel != 0 {
		p.setCamera(f, lens.Zoomed(math.Pow(1.15, float64(wheel))))
	}
	return true
}

func (p *Pane) takeInput(f *frame.Frame) {
	lens := p.Lens(f)
	if !p.moveCamera(f, lens, p.puller.takeInput(f, p)) {
		return
	}
	// A pointer that was left on the model would mark a face of every slide.
	if f.View.Presenting && !widget.Clicked(imgui.MouseButtonLeft) {
		if widget.PointerStill() >= pointerForgotten {
			return
		}
		f.RedrawIn(pointerForgotten - widget.PointerStill())
	}
	at, picture := imgui.MousePos().Sub(p.Place.Min), p.picture(f)
	if f.View.Opening {
		f.Pointer.Next = frame.Hover{Hit: picture.Pick(lens, float64(at.X), float64(at.Y), 0)}
		if hit := f.Pointer.Next.Hit; hit.Part == view.Face {
			offerClick(f, offer.OpenFace(f.Model, hit.Index))
		}
		return
	}
	hit := picture.Pick(lens, float64(at.X), float64(at.Y), float64(widget.Px(4)))
	f.Pointer.Next = frame.Hover{Hit: hit}
	if !f.View.Naming {
		f.Pointer.Next.Zones = f.Model.ZonesAt(hit)
	}
	takeClick(f)
}

// orbited returns a camera turned by a left drag on the last item.
func orbited(c view.Camera) (turned view.Camera, dragged bool) {
	delta := imgui.CurrentIO().MouseDelta()
	if !widget.Dragging(imgui.MouseButtonLeft) {
		return c, false
	}
	axis := r3.Vec{X: float64(delta.Y), Y: float64(delta.X)}
	return c.Turned(axis, r3.Norm(axis)/float64(widget.Px(170))), true
}

// takeClick lights the zone under a click on the last item; a right click inspects instead.
func takeClick(f *frame.Frame) {
	switch over := f.Pointer.Next; {
	case widget.Clicked(imgui.MouseButtonLeft):
		f.Pointer.Picked = over.Hit
		if len(over.Zones) > 0 {
			f.ToggleZone(over.Zones[0])
		}
	case widget.Clicked(imgui.MouseButtonRight):
		f.Pointer.Picked, f.View.Inspect = over.Hit, true
	}
}

// update draws the model off screen, if there is one and the pane has room.
func (p *Pane) update(f *frame.Frame) (screen host.Screen, shown bool) {
	density, place := imgui.CurrentIO().DisplayFramebufferScale(), p.Place
	pixels := image.Rect(int(place.Min.X*density.X), int(place.Min.Y*density.Y), int(place.Max.X*density.X), int(place.Max.Y*density.Y))
	p.Refining = false
	if f.Model == nil || pixels.Empty() {
		return host.Screen{}, false
	}
	var hovered []int
	if f.Model.Mesh.NumFaces() <= hoverFaces {
		hovered = f.Pointer.Next.Zones
	}
	picture := f.View.Spotlight.On(f.Model.WithSection(p.picture(f, hovered...)))
	if other, standsIn := f.PassingPicture(picture.Camera); standsIn {
		picture = other
	}
	if p.showsPinned && f.Pinned() {
		picture = f.PinnedPicture()
	}
	var wait time.Duration
	// A fine picture that is begun in a short pause of a drag would keep the next move waiting.
	passing := imgui.IsAnyItemActive() && imgui.IsAnyMouseDown() && (f.Build.Running || widget.PointerStill() < 200*time.Millisecond)
	wait, p.Refining = p.canvas.Update(picture, pixels.Size(), passing)
	if p.Refining {
		f.RedrawIn(wait)
	}
	return host.Screen{Canvas: p.canvas, Pixels: pixels}, true
}
