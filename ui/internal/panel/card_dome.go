//go:build cgo

package panel

import (
	"fmt"
	"strconv"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

func (c card) drawDome() {
	dome, shown := &recipe.Dome{}, c.Expr.Arg("share").String()
	if c.Value != nil && c.Value.Dome != nil {
		dome = c.Value.Dome
		shown = dome.Name() + ", on " + widget.Counted(dome.Rings[dome.Taken].Hubs, "hub", "hubs")
	}
	widget.Label("height", "How much of the whole is kept: the ring of hubs that the dome stands on.")
	imgui.SetNextItemWidth(-2*widget.Px(widget.IconWidth) - 1)
	widget.Menu("ring", shown, func() {
		for i := range dome.Rings {
			c.drawEntry(c.DomeRing(dome, i))
		}
	})
	step := func(name string, icon widget.Icon, tip string, ring int) {
		imgui.SameLineV(0, 0)
		o := c.DomeRing(dome, ring)
		o.Label, o.Help, o.Reframes = name, tip, false
		c.drawOffer(o, iconButton(icon))
	}
	step("lower", widget.Left, "One ring fewer.", dome.Taken-1)
	step("higher", widget.Right, "One ring more.", dome.Taken+1)
	c.drawCrown()
	c.drawSwitch(c.param("level"))
}

func (c card) drawDoor() {
	c.drawParams(c.param("bearing"))
	c.drawDoorLength(*c.param("width"))
	c.drawDoorLength(*c.param("height"))
	if c.Expr.Arg("diameter") != nil && c.f.Scene.Size.By == scene.Unsized {
		c.drawParams(c.param("diameter"))
	}
	c.drawDoorways()
	if c.Value != nil && c.Value.Door != nil {
		widget.Note("It takes " + widget.Counted(c.Value.Door.Panels, "panel", "panels") + ".")
	}
}

// drawDoorLength shows and reads a real length, whatever diameter the step measures it by.
func (c card) drawDoorLength(p recipe.Param) {
	own := c.Expr.Arg("diameter")
	value, _ := c.Slider(&p)
	p.Length = own == nil
	if p.Length || value == nil || c.f.Ruler().Scale == 0 || c.f.Model.DoorDiameter() == 0 {
		c.drawParams(&p)
		return
	}
	unit := c.f.Model.DoorDiameter() / own.Number
	n := c.numberOf(&p, 0, value)
	onModel := c.f.AtRealSize(c.name, widget.Number{Value: unit * n.Value})
	n.Shown = onModel.Shown
	n.Read = func(typed string) (string, bool) {
		text, ok := onModel.Read(typed)
		length, _ := strconv.ParseFloat(text, 64)
		return strconv.FormatFloat(length/unit, 'g', 6, 64), ok
	}
	c.drawSlider(&p, n)
}

// drawDoorways offers the sill, and says what passes through each opening that reaches the floor.
func (c card) drawDoorways() {
	c.drawParams(c.param("sill"))
	if c.Value == nil || c.Value.Door == nil {
		return
	}
	ruler := c.f.Ruler()
	for i, size := range c.Value.Door.Clear {
		if ruler.Scale == 0 {
			widget.Note("Give a real size to see the door's.")
			return
		}
		widget.Note(fmt.Sprintf("Door %d: %s wide and %s high in the clear.", i+1, ruler.Unit.Text(ruler.Scale*size[0]), ruler.Unit.Text(ruler.Scale*size[1])))
	}
}

// drawOpening holds only while it is in sight, so that no click takes a face away by surprise.
func (s *steps) drawOpening(f *frame.Frame) {
	if widget.Check("Click faces away, for a door or a window", "While this is on, a click on the model opens a face, and a click on a hole's mark closes it.", s.opening) {
		s.opening = !s.opening
	}
	// Once the lists are opened, a click is expected to find a part in them.
	s.opening = s.opening && (s.listed || !f.View.Naming)
	f.View.Opening, s.listed = s.opening, f.View.Naming
}
