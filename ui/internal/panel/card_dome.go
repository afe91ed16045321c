//go:build cgo

package panel

import (
	"fmt"

	"github.com/AllenDang/cimgui-go/imgui"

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
	for _, name := range []string{"width", "height"} {
		p := *c.param(name)
		p.Length = c.Expr.Arg("diameter") == nil // with a diameter they are real lengths already
		c.drawParams(&p)
	}
	if c.Expr.Arg("diameter") != nil {
		c.drawParams(c.param("diameter"))
	}
	c.drawDoorways()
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
