//go:build cgo

package frame

import (
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/fault"
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
	"zonoscope/ui/internal/widget"
)

// Adjust makes an edit that leaves the camera alone. If it is refused, the complaint goes to that place.
func (f *Frame) Adjust(place string, root *recipe.Expr) {
	f.Do(func(d *edit.Document) { f.Complain(place, d.Adjust(root.String())) })
}

// StepsPlace is where complaints about the recipe's steps are shown.
const StepsPlace = "steps"

// Restructure makes an edit after which the camera frames the model.
func (f *Frame) Restructure(root *recipe.Expr) {
	f.View.ResetStarSwitches()
	f.Do(func(d *edit.Document) { f.Complain(StepsPlace, d.Restructure(root.String())) })
}

// Replace shows another piece of work from its own viewpoint, with a caption that lasts as long as its recipe.
// Until it is edited it has nothing to lose. A control calls this within Dialogs.AskToLeave.
func (f *Frame) Replace(with scene.Scene, caption string) {
	f.SelectVector(0)
	f.View.ResetStarSwitches()
	f.Do(func(d *edit.Document) {
		before := d.Revision()
		f.Complain(StepsPlace, d.Replace(with))
		if d.Revision() != before && !d.MakingLesson() {
			d.Saved("", d.Revision())
		}
		camera := d.Scene().Camera
		camera.Rotation = with.Camera.Rotation
		d.SetCamera(camera)
		f.Status = Status{Ink: &widget.Colors.Dim, Text: caption, about: d.Scene().Recipe}
	})
}

// Edit changes the scene as it is when the edit's turn comes, so that no stale copy is written back.
func (f *Frame) Edit(change func(*scene.Scene)) { f.Do(func(d *edit.Document) { d.Edit(change) }) }

// EditLook is Edit for the look.
func (f *Frame) EditLook(change func(*scene.Look)) { f.Edit(func(s *scene.Scene) { change(&s.Look) }) }

// SetLights is Edit for the lit zones. A dissection that shows only their sheets follows.
func (f *Frame) SetLights(l scene.Lights) {
	f.Do(func(d *edit.Document) {
		d.Edit(func(s *scene.Scene) { s.Zones = l })
		if root := d.Steps().WithSheets(l); root != nil {
			f.Complain(StepsPlace, d.Adjust(root.String()))
		}
	})
}

// SetCamera moves the camera. The rest of the frame is drawn from there already.
func (f *Frame) SetCamera(c view.Camera) {
	f.Scene.Camera, f.glide = c, nil
	f.Do(func(d *edit.Document) { d.SetCamera(c) })
}

// LookAlong turns the camera to look from a direction.
func (f *Frame) LookAlong(direction r3.Vec) {
	f.View.Turntable = false
	f.SetCamera(f.Scene.Camera.Along(direction))
}

// ToggleOrthographic switches the perspective on or off.
func (f *Frame) ToggleOrthographic() {
	camera := f.Scene.Camera
	camera.Orthographic = !camera.Orthographic
	f.SetCamera(camera)
}

// A complaint is about the last edit, which was refused. It is shown beside its control.
type complaint struct{ place, text string }

// Complain shows an error at a place, or with nil takes the last one away.
func (f *Frame) Complain(place string, err error) {
	widget.Refuse(err != nil)
	f.complaint = complaint{}
	if err != nil {
		f.complaint = complaint{place, widget.Sentence(fault.Cause(err))}
	}
}

// Complaint returns what is wrong at a place, or "".
func (f *Frame) Complaint(place string) string {
	if f.complaint.place != place {
		return ""
	}
	return f.complaint.text
}

// DrawComplaint shows what is wrong at a place, if anything is.
func (f *Frame) DrawComplaint(place string) {
	if text := f.Complaint(place); text != "" {
		widget.Wrapped(widget.Colors.Fault, text)
	}
}

var typedNumber = &recipe.Param{Name: "a number", Kind: recipe.Number}

// Number reads what was typed into a field, such as 1/3, or complains at that place and returns nil.
func (f *Frame) Number(place, text string) *recipe.Expr {
	number, err := typedNumber.Parse(text)
	f.Complain(place, err)
	if err != nil {
		return nil
	}
	return number
}
