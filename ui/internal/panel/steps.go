//go:build cgo

package panel

import (
	"fmt"
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/offer"
	"zonoscope/ui/internal/widget"
)

// steps is the recipe as a column of cards, and the buttons that add one.
type steps struct {
	picker picker
	gc     map[string]*gcCard // by the card's name
	// known is the cards before a step was added, so that the new one can be shown.
	known []card
	// opening is the switch that makes a click take a face away.
	opening bool
	// listed says that the lists were in sight in the last frame.
	listed bool
}

// A card is a step in the panel.
type card struct {
	offer.Card
	f *frame.Frame
	// name is the operation and how often it has come so far, and so stays the same as other steps come and go.
	name string
}

func cardsOf(f *frame.Frame) (cards []card) {
	seen := map[string]int{}
	for _, step := range f.Steps {
		kind := "start"
		if len(step.Expr.Inputs()) > 0 {
			kind = step.Expr.Op.Name
		}
		seen[kind]++
		cards = append(cards, card{offer.Card{Step: step, Steps: f.Steps}, f, fmt.Sprint(kind, " ", seen[kind])})
	}
	return cards
}

func (s *steps) drawToolbar(c column) {
	f := c.f
	add := func(o offer.Offer) {
		s.known = cardsOf(f)
		f.Take(frame.StepsPlace, o)
	}
	if o := offer.AddZ(f.Steps); f.Pressed(o, widget.Primary) {
		add(o)
	}
	imgui.SameLine()
	if o := offer.RemoveZ(f.Steps); f.Pressed(o, widget.Button) {
		f.Take(frame.StepsPlace, o)
	}
	imgui.SameLine()
	if o := offer.AddGC(f.Steps); f.Pressed(o, widget.Button) {
		add(o)
	}
	imgui.SameLine()
	imgui.SetNextItemWidth(-1)
	refusal := func(op *recipe.Op) string { return f.Refusal(offer.Add(f.Steps, op)) }
	if op := s.picker.draw("add", "Add a step", func(op *recipe.Op) bool { return op.Input() != nil }, refusal); op != nil {
		add(offer.Add(f.Steps, op))
	}
}

// drawSwitches draws a check box for each of some operations, and the cards of those that the recipe has.
func (s *steps) drawSwitches(c column, d *drawer, title, meaning string, ops []*recipe.Op) {
	c.section(title, "", meaning, func() {
		for i, op := range ops {
			if i > 0 {
				widget.Flow(op.Name)
			}
			if o := offer.Toggle(c.f.Steps, op); c.f.Pressed(o, check(o.Chosen)) {
				c.f.Take(frame.StepsPlace, o)
			}
		}
	})
	s.drawCards(c, d, func(step edit.Step) bool {
		isDoor := step.Expr.Op != nil && step.Expr.Op.Role == recipe.Opens
		return slices.Contains(ops, step.Expr.Op) || isDoor && slices.Equal(ops, edit.Making)
	})
}

func (s *steps) drawCards(c column, d *drawer, include func(edit.Step) bool) {
	f := c.f
	for _, one := range cardsOf(f) {
		if !include(one.Step) {
			continue
		}
		isNew := s.known != nil && !slices.ContainsFunc(s.known, func(old card) bool { return old.name == one.name })
		if isNew {
			c.Reveal(one.name)
			s.known = nil
		}
		c.Block(one.name, func() {
			indent := widget.Px(float32(12*min(one.Step.Branch, 4))) + 0.001 // 0 would mean ImGui's usual indent
			imgui.IndentV(indent)
			widget.Card(one.name, func() { s.drawCard(one, d) })
			imgui.UnindentV(indent)
		})
	}
	if f.Failure != nil && !slices.ContainsFunc(f.Steps, func(s edit.Step) bool { return s.Err != nil && include(s) }) {
		f.DrawFailure(f.Failure)
	}
	f.DrawComplaint(frame.StepsPlace)
}

func (s *steps) drawCard(c card, d *drawer) {
	s.drawHead(c)
	switch op := c.Expr.Op; {
	case op == nil:
	case op.Card == recipe.ZonohedronCard:
		c.drawZonohedron()
	case op.Card == recipe.PerspectiveCard:
		c.drawPerspective()
	case op.Card == recipe.SubdivisionCard:
		s.gcState(c).draw(c, d)
	case op.Card == recipe.CutCard:
		c.drawCut()
	case op.Card == recipe.WeightsCard:
		c.drawWeights()
	case op.Card == recipe.SliceCard:
		c.drawSlice()
	case op.Card == recipe.NotationCard:
		c.drawNotation()
	case op.Card == recipe.OrbitCard:
		c.drawParams(c.param("group"))
		if recipe.OrbitGroup(c.Expr).Kind.HasN() {
			c.drawParams(c.param("n"))
		}
	case op.Card == recipe.DissectionCard:
		c.drawDissection()
	case op.Card == recipe.DomeCard:
		c.drawDome()
		c.drawOffer(offer.AddDoor(c.f.Steps, c.f.Scene.Size, c.f.Ruler()), widget.Button)
		s.drawOpening(c.f)
	case op.Card == recipe.NetCard:
		c.drawParams(op.Params...)
		c.drawPrint()
	case op.Card == recipe.DoorCard:
		c.drawDoor()
	case op.Card == recipe.OpenCard:
		s.drawOpening(c.f)
		widget.Note("Click the mark in a hole to close it.")
		c.drawDoorways()
	case op.ReadsFile:
		c.drawFile()
	case op.Input() != nil && op.Input().Repeats:
		c.drawOffer(c.Branch(), widget.Button)
	default:
		c.drawParams(op.Params...)
	}
	c.f.DrawComplaint(c.name)
	c.drawOutcome()
}

func (c card) drawFile() {
	path, _ := c.Expr.Path()
	widget.Small(func() { widget.Text(widget.Colors.Dim, widget.Fit(path, imgui.ContentRegionAvail().X)) })
	if widget.Button("Choose a file…", "Reads another file, or this one again as it is now.") {
		c.f.Dialogs.ChooseFile(c.Expr)
	}
	widget.Fold("How to read it", c.Err != nil, func() { c.drawParams(c.Expr.Op.Params[1:]...) })
}

func (c card) drawOutcome() {
	if c.Err != nil {
		c.f.DrawFailure(c.Err)
		return
	}
	if c.Value == nil {
		return
	}
	widget.Notices(c.Value.Notices)
	// A star at the top has a Z that no card stands for.
	if m := c.f.Model; c.Parent == nil && c.Value.Kind == recipe.Star && m != nil && m.Star == c.Value.Star {
		widget.Notices(m.Notices)
	}
	if ruler := c.f.Ruler(); c.Value.Frame != nil && ruler.Unit != "" {
		widget.Notices(c.f.Model.WallNotices(ruler.Scale * ruler.Unit.Millimetres()))
	}
}

func (s *steps) drawHead(c card) {
	moves, icons := c.Moves(), []widget.Icon{widget.Up, widget.Down, widget.Cross}
	titleStart := imgui.CursorScreenPos()
	if len(c.Expr.Inputs()) > 0 {
		imgui.AlignTextToFramePadding()
		widget.Strong(c.Expr.Op.Name)
		widget.Tip(c.Expr.Op.Help)
	} else {
		s.drawStartMenu(c)
		titleStart.X = widget.Item().Max.X
		// A first step cannot move, and can go only as one of several inputs.
		moves, icons = slices.DeleteFunc(moves[2:], func(o offer.Offer) bool { return o.Edit() == nil }), icons[2:]
	}
	imgui.SameLine()
	room := imgui.ContentRegionAvail().X - float32(len(moves))*widget.Px(widget.IconWidth)
	widget.Small(func() {
		at := imgui.CursorScreenPos().Add(widget.Size(2, 5))
		imgui.WindowDrawList().AddTextVec2(at, widget.Colors.Dim, countsText(c.Value, room-widget.Px(4)))
	})
	imgui.Dummy(imgui.Vec2{X: max(room, 1), Y: imgui.FrameHeight()})
	widget.Name("title")
	c.takePointer(widget.Rect{Min: titleStart, Max: widget.Item().Max})
	for i, move := range moves {
		imgui.SameLineV(0, 0)
		c.drawOffer(move, iconButton(icons[i]))
	}
}

// takePointer shows the step's result while the pointer is on its title. That has no control, so whoever reaches for one still sees the model.
func (c card) takePointer(title widget.Rect) {
	if !imgui.IsWindowHovered() || imgui.IsAnyMouseDown() || !imgui.IsMouseHoveringRect(title.Min, title.Max) {
		return
	}
	place := slices.IndexFunc(c.Steps, func(s edit.Step) bool { return s.Expr == c.Expr })
	if c.f.PointAtStep(c.Value, fmt.Sprintf("Step %d of %d: %s", place+1, len(c.Steps), widget.Shorten(c.Expr.String(), 60))) {
		imgui.WindowDrawList().AddRectFilledV(title.Min.Sub(widget.Size(4, 0)), title.Max, widget.Fade(widget.Colors.Accent, 0.18), widget.Px(4), 0)
	}
}

func (s *steps) drawStartMenu(c card) {
	name := "Own vectors"
	if c.Expr.Op != nil {
		name = c.Expr.Op.Name
	}
	imgui.SetNextItemWidth(min(max(widget.Width(name)+widget.Px(32), widget.Px(130)), 0.7*imgui.ContentRegionAvail().X))
	op := s.picker.draw("start", name, func(op *recipe.Op) bool { return op.Input() == nil }, func(op *recipe.Op) string {
		if op.ReadsFile {
			return "" // the file is yet to be chosen
		}
		return c.f.Refusal(c.Start(op))
	})
	widget.Tip("The solid or star to start from.")
	switch {
	case op == nil:
	case op.ReadsFile:
		c.f.Dialogs.ChooseFile(c.Expr)
	default:
		c.f.Take(c.name, c.Start(op))
	}
}

// countsText says as much of what a step gives as fits.
func countsText(value *recipe.Value, room float32) (text string) {
	var counts []string
	switch {
	case value == nil:
	case value.Kind == recipe.Star:
		counts = []string{widget.Counted(value.Star.Len(), "vector", "vectors"), widget.Counted(value.Star.Dim, "dimension", "dimensions")}
	default:
		counts = []string{widget.Counted(value.Mesh.NumFaces(), "face", "faces"), widget.Counted(len(value.Mesh.Positions), "vertex", "vertices")}
		if value.Kind == recipe.Pieces {
			counts = slices.Insert(counts, 0, widget.Counted(value.Mesh.NumPieces(), "piece", "pieces"))
		} else if value.Zono != nil && value.Zono.Mesh == value.Mesh {
			counts = slices.Insert(counts, 0, widget.Counted(len(value.Zono.Zones), "zone", "zones"))
		}
	}
	for i := range counts {
		longer := strings.Join(counts[:i+1], " · ")
		if widget.Width(longer) > room {
			break
		}
		text = longer
	}
	return text
}
