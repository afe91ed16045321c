//go:build cgo

// Package panel is the side panel, and the drawer for its wide tables. Each
// section is a small type with its own state, in a file of its name.
package panel

import (
	"fmt"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// Panel holds the state of each section.
type Panel struct {
	Page Page

	// columns has one for each page, so that each keeps its place.
	columns   [pages]widget.Scroll
	recipe    recipeBox
	steps     steps
	star      star
	explore   explore
	inspector inspector
	measures  measures
	size      realSize
	parts     partsList
	drawer    drawer
}

// Page is one of the user's jobs.
type Page int

// The pages.
const (
	Shape Page = iota
	Explore
	Style
	Make
	pages
)

var pageTabs = []widget.Option[Page]{
	{Value: Shape, Label: "Shape", Tip: "The steps that make the model, and its star."},
	{Value: Explore, Label: "Explore", Tip: "Take zones away, look inside, and measure."},
	{Value: Style, Label: "Style", Tip: "Colours, ribbons and shading, and pictures to share."},
	{Value: Make, Label: "Make", Tip: "A real size, lists to saw from, and files to print or fold."},
}

// Draw draws the recipe, a page and the zones. Only the page scrolls.
func (p *Panel) Draw(f *frame.Frame, place widget.Rect) {
	if f.View.Inspect {
		f.View.Inspect, p.Page = false, Explore
		p.columns[Explore].Reveal("Inspector")
	}
	if f.View.ShowSteps {
		f.View.ShowSteps, p.Page = false, Shape
	}
	f.View.Inspecting, f.View.StepsInSight, f.View.Opening = p.Page == Explore, p.Page == Shape, false
	widget.Pane("panel", place, widget.Size(12, 4), imgui.WindowFlagsNoScrollbar|imgui.WindowFlagsNoScrollWithMouse, func() {
		p.recipe.draw(f)
		p.Page = widget.Tabs(p.Page, pageTabs...)
		c := column{f, &p.columns[p.Page]}
		switch p.Page {
		case Shape:
			p.steps.drawToolbar(c)
		case Style:
			drawPictureButtons(f)
		case Make:
			drawMakeButtons(f)
		}
		// The bar of the column stands in the pane's margin.
		room := imgui.ContentRegionAvail().Add(widget.Size(11, 0))
		room.Y = max(room.Y-zonesHeight(), 1)
		c.Draw(pageTabs[p.Page].Label, room, func() { p.drawPage(c) })
		widget.Scope("Zones", func() { drawZones(f) })
	})
	p.explore.lightFamilies(f)
}

// A column is the scrolling part of a page.
type column struct {
	f *frame.Frame
	*widget.Scroll
}

// section draws a block under a heading.
func (c column) section(title, note, meaning string, draw func()) {
	c.Block(title, func() {
		widget.Heading(title, note, meaning)
		widget.Scope(title, draw)
		imgui.Spacing()
	})
}

func (p *Panel) drawPage(c column) {
	if p.Page == Shape {
		p.steps.drawCards(c, &p.drawer, func(edit.Step) bool { return true })
	}
	if c.f.Model == nil {
		return
	}
	switch p.Page {
	case Shape:
		p.star.draw(c)
	case Explore:
		p.measures.drawPin(c)
		p.explore.draw(c)
		p.drawInside(c)
		p.measures.drawSymmetry(c)
		p.inspector.draw(c)
		p.measures.draw(c)
	case Style:
		drawStyle(c)
	case Make:
		p.size.draw(c, &p.parts)
		p.steps.drawSwitches(c, &p.drawer, "Turn it into", "A dome to build, a frame to print, or a paper net to fold.", edit.Making)
		p.parts.draw(c, &p.drawer)
	}
}

func (p *Panel) drawInside(c column) {
	z := c.f.Model.Zono
	inPerspective := slices.ContainsFunc(c.f.Steps, func(s edit.Step) bool { return s.Value != nil && s.Value.Eye != 0 && s.Value.Zono == z })
	if z == nil || c.f.Model.Around != nil || inPerspective {
		return
	}
	meaning := "Cut it into parallelograms, or slanted boxes if it has depth. Its copies cannot fill space."
	if zone, faces := z.LongestBelt(); z.FillsSpace() {
		meaning = "Cut it into slanted boxes, or tile with it. Its copies fill space, as each zone has 4 or 6 faces."
	} else if z.Rank >= 3 && zone < len(c.f.Model.Zones) {
		meaning = fmt.Sprintf("Cut it into slanted boxes. Its copies cannot fill space: zone %d has %s faces, not 4 or 6.", c.f.Model.Zones[zone].Place, poly.Grouped(faces))
	}
	p.steps.drawSwitches(c, &p.drawer, "Inside", meaning, edit.Inside)
}

// RecipeBox returns the text in the recipe's box, and why it was refused, if it was.
func (p *Panel) RecipeBox() (text string, fault error) {
	return p.recipe.whole(p.recipe.text), p.recipe.fault
}

// Inspected returns what the Inspector shows of the picked part.
func (p *Panel) Inspected() []model.Reading { return p.inspector.found.Value.Readings }

func drawReadings(name string, readings []model.Reading) {
	widget.Pairs(name, len(readings), func(row int) (string, string) { return readings[row].Name, readings[row].Value })
}

// slide draws a labelled slider for a number of the scene, and keeps what is typed within the slider's ends.
func slide(f *frame.Frame, label string, n widget.Number) (value float64, changed bool) {
	n.Bounded = true
	widget.Label(label, n.Tip)
	text, changed := n.Slider(label)
	f.DrawComplaint(label)
	if !changed {
		return 0, false
	}
	typed := f.Number(label, text)
	if typed == nil {
		return 0, false
	}
	return min(max(typed.Number, n.Min), n.Max), true
}
