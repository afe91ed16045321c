//go:build cgo

package panel

import (
	"cmp"
	"fmt"
	"math"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/floats"

	"zonoscope/app/edit"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/offer"
	"zonoscope/ui/internal/widget"
)

// star is the model's star: sliders for the selected vector, and then a row for each, or the seeds of a symmetric one.
type star struct {
	// angles shows a vector as its length and two angles.
	angles bool
	// held keeps the angles of the vector being edited, which are lost at a pole or at length 0.
	held struct {
		row        int
		polar, xyz [3]float64
	}
	// grip is the selected vector while one of its sliders is held.
	grip grip
	// symmetry is nil if the star had none, at the revision when it was searched.
	symmetry *edit.Symmetry
	searched int
}

func (s *star) draw(c column) {
	f, ed := c.f, c.f.Star
	if ed == nil || ed.Rows.Len() == 0 {
		return
	}
	// A search at each move of a lone vector would only slow the drag.
	if !ed.Alone || !imgui.IsAnyItemActive() {
		s.symmetry, s.searched = ed.Symmetry(), f.Revision
	}
	note := widget.Counted(ed.Rows.Len(), "vector", "vectors")
	if s.symmetry != nil && s.searched == f.Revision {
		note += ", " + s.symmetry.Group.String()
	}
	c.section("Star", note, "The directions of the edges. Each makes one zone.", func() {
		together := s.symmetry != nil && !ed.Alone
		drawStretch(f)
		widget.Scope("selected", func() { s.drawSelected(f, together) })
		s.drawButtons(f, together)
		if together {
			s.drawLock(f)
			s.drawSeeds(f)
		} else {
			s.drawVectors(f)
		}
	})
	// A long star would push a message at its end out of sight.
	if text := f.Complaint(frame.StarPlace); text != "" {
		f.Status.Say(&widget.Colors.Fault, text)
	}
}

// A starOffer is an edit of the star, which may renumber the lights as well.
type starOffer struct {
	label, tip string
	// judged is false for the controls of a row, which are many, until the pointer is on it.
	judged bool
}

func (s starOffer) draw(f *frame.Frame, as control, take func(*recipe.Expr, scene.Lights), change func() (*recipe.Expr, scene.Lights)) {
	o := offer.Offer{Label: s.label, Help: s.tip}
	if s.judged {
		o.Edit = func() *recipe.Expr {
			root, _ := change()
			return root
		}
	}
	if f.Pressed(o, as) {
		take(change())
	}
}

// overRow reports whether the pointer is on the line that is about to be drawn, and returns its place.
func overRow() (over bool, corner, across imgui.Vec2) {
	corner = imgui.CursorScreenPos()
	across = corner.Add(imgui.Vec2{X: imgui.ContentRegionAvail().X, Y: imgui.FrameHeightWithSpacing()})
	return imgui.IsWindowHovered() && imgui.IsMouseHoveringRect(corner, across), corner, across
}

func (s *star) drawButtons(f *frame.Frame, together bool) {
	ed, lights := f.Star, f.Scene.Zones
	add := starOffer{label: "Add", tip: "Adds a vector.", judged: true}
	if symmetry := s.symmetry; together {
		images := symmetry.Group.Order()
		add.tip = fmt.Sprintf("Adds a vector with its images, which are %s zones more.", poly.Grouped(images))
		add.draw(f, widget.Button, f.MoveImages, func() (*recipe.Expr, scene.Lights) { return symmetry.Add(newVector(ed.Rows, images), lights) })
	} else {
		add.draw(f, widget.Button, f.EditStar, func() (*recipe.Expr, scene.Lights) { return ed.Insert(ed.Rows.Len(), newVector(ed.Rows, 1), lights) })
	}
	imgui.SameLine()
	if o := (offer.Offer{Label: "Unit length", Help: "Gives every vector length 1, so that all edges are equal.", Edit: ed.MakeUnit}); f.Pressed(o, widget.Button) {
		f.Take(frame.StarPlace, o)
	}
	if ed.Rows.Dim != 3 {
		return
	}
	widget.Flow("Angles")
	if widget.Check("Angles", "Shows each vector below as its length, its bearing from x, and its height above the horizon, in degrees.", s.angles) {
		s.angles = !s.angles
	}
	widget.Flow("Symmetric")
	widget.Unless(s.symmetry == nil, "No rotation about the usual axes carries the star into itself.", func() {
		if !widget.Check("Symmetric", "Edits a vector and its images as one, so that the solid stays symmetric. Without it, each vector has a row of its own.", together) {
			return
		}
		f.View.Alone = together
		if ed.IsLiteral() {
			f.EditStar(s.symmetry.Switch(0, s.symmetry.Seeds[0].On, lights))
		}
	})
}

// newVector returns one in a direction that the star has not got. Many images are short, so that the solid stays in view.
func newVector(rows *poly.Star, images int) *recipe.Expr {
	vector := make([]float64, rows.Dim)
	for k := range vector {
		vector[k] = math.Sin(2.4*float64((rows.Len()+1)*(k+1)) + float64(k))
	}
	size := 1.0
	if rows.Len() > 0 {
		size = cmp.Or(floats.Norm(rows.Vector(0), 2), 1) * min(max(float64(rows.Len())/4, 1)/float64(images), 1)
	}
	floats.Scale(size/floats.Norm(vector, 2), vector)
	return edit.Rounded(10*size, vector)
}

// rowLayout is what all rows share. A vector with more than across coordinates takes several lines.
type rowLayout struct {
	heads              []string
	across             int
	chip, label, field float32
	// left is where the fields start, from the row's own left.
	left float32
	// size is the star's largest coordinate.
	size     float64
	selected int
}

func (s *star) layOut(rows *poly.Star, gap float32) rowLayout {
	l := rowLayout{heads: s.heads(rows.Dim), chip: chipWidth(max(rows.Len(), 99)), size: largest(rows.Coords)}
	if rows.Labels != nil {
		l.label = widget.Px(48)
	}
	l.left = l.chip + imgui.FrameHeight() + l.label + 2*gap
	room := imgui.ContentRegionAvail().X - l.left - 2*widget.Px(widget.IconWidth)
	l.across = min(max(int(room/widget.Px(44)), 1), rows.Dim)
	l.field = room/float32(l.across) - gap
	return l
}

func (s *star) drawVectors(f *frame.Frame) {
	gap := widget.Px(3)
	imgui.PushStyleVarVec2(imgui.StyleVarItemSpacing, imgui.Vec2{X: gap, Y: gap})
	defer imgui.PopStyleVar()
	l := s.layOut(f.Star.Rows, gap)
	imgui.Dummy(widget.Size(1, 10))
	corner := widget.Item().Min
	widget.Small(func() {
		for k, head := range l.heads[:l.across] {
			widget.Centered(corner.Add(imgui.Vec2{X: l.left + (l.field+gap)*(float32(k)+0.5), Y: widget.Px(3)}), widget.Colors.Dim, head)
		}
	})
	l.selected = f.CurrentRow()
	widget.Rows(f.Star.Rows.Len(), func(row int) {
		widget.Scope(fmt.Sprint("row ", row+1), func() { s.drawVector(f, row, l) })
	})
}

// largest returns the size of the largest coordinate, or 1 if all are 0.
func largest(coordinates []float64) float64 { return cmp.Or(floats.Norm(coordinates, math.Inf(1)), 1) }

// heads names the numbers that a vector is shown as.
func (s *star) heads(dim int) []string {
	if s.angles && dim == 3 {
		return polarHeads
	}
	if dim <= 4 {
		return []string{"x", "y", "z", "w"}[:dim]
	}
	names := make([]string, dim)
	for k := range names {
		names[k] = fmt.Sprint("x", k+1)
	}
	return names
}

func (s *star) drawVector(f *frame.Frame, row int, l rowLayout) {
	ed, lights := f.Star, f.Scene.Zones
	number := ed.Rows.ID(row) + 1
	zone := f.Model.ZoneOf(number)
	over, corner, across := overRow()
	if over {
		f.Pointer.OverZone(zone)
	}
	if over && imgui.IsMouseClickedBool(imgui.MouseButtonLeft) {
		f.SelectVector(number)
	}
	corner, across = corner.Sub(widget.Size(0, 1.5)), across.Sub(widget.Size(0, 1.5))
	if f.Pointer.IsOver(zone) {
		imgui.WindowDrawList().AddRectFilledV(corner, across, widget.Fade(widget.Colors.Accent, 0.3), widget.Px(4), 0)
	}
	if row == l.selected {
		imgui.WindowDrawList().AddRectV(corner, across, widget.Colors.Accent, widget.Px(4), 0, widget.Px(1))
	}
	drawChip(f, number, zone, l.chip)
	imgui.SameLine()
	switchRow := func(root *recipe.Expr, _ scene.Lights) {
		f.View.Alone = true // so that the rows stay, even if this makes the star symmetric
		f.Adjust(frame.StarPlace, root)
	}
	starOffer{"##on", "Switches the vector on or off.", over}.draw(f, check(ed.IsOn(row)), switchRow,
		func() (*recipe.Expr, scene.Lights) { return ed.Switch(row, !ed.IsOn(row)), lights })
	if l.label > 0 {
		drawVectorLabel(ed.Rows.Label(row), l.label)
	}
	if !ed.IsOn(row) {
		imgui.PushStyleColorU32(imgui.ColText, widget.Colors.Dim)
		defer imgui.PopStyleColor()
	}
	for k := range l.heads {
		if k > 0 && k%l.across == 0 {
			imgui.SetCursorPosX(imgui.CursorPosX() + l.left)
		} else {
			imgui.SameLine()
		}
		c := coordinate{row, k, ed.Rows.Vector(row), ed.Written(row, k), 2 * l.size}
		if text, changed := s.number(c).Field(l.heads[k], l.field); changed {
			if moved := s.moved(f, c, text); moved != nil {
				setRow(f, row, moved)
			}
		}
	}
	imgui.SameLine()
	starOffer{"duplicate", "Duplicates the vector.", over}.draw(f, iconButton(widget.Copy), f.EditStar,
		func() (*recipe.Expr, scene.Lights) { return ed.Duplicate(row, lights) })
	imgui.SameLineV(0, 0)
	widget.Unless(ed.Rows.Len() == 1, lastVector, func() {
		starOffer{"delete", "Deletes the vector.", over}.draw(f, iconButton(widget.Cross), f.EditStar,
			func() (*recipe.Expr, scene.Lights) { return ed.Delete(row, lights) })
	})
}

// setRow moves one vector alone, and keeps it selected.
func setRow(f *frame.Frame, row int, coordinates *recipe.Expr) {
	f.EditStar(f.Star.Set(row, coordinates), f.Star.LiteralLights(f.Scene.Zones))
	f.SelectVector(row + 1)
}

const lastVector = "A star needs at least one vector."

func drawVectorLabel(label string, width float32) {
	imgui.SameLineV(0, 0)
	imgui.Dummy(imgui.Vec2{X: width, Y: imgui.FrameHeight()})
	widget.Small(func() {
		widget.Centered(widget.Item().Center(), widget.Colors.Dim, widget.Fit(label, width-widget.Px(4)))
	})
	widget.Tip(label)
}
