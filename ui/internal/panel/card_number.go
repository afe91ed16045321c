//go:build cgo

package panel

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/offer"
	"zonoscope/ui/internal/widget"
)

// numberSearch is the state of the row that finds a subdivision's a and b from a number.
type numberSearch struct {
	// asked has no N while the box is empty.
	asked offer.Number
	fault error
	// at is the card's operator in the last frame.
	at gc.Operator
	// census is that of base, or of its duals.
	census offer.Census
	base   *poly.Mesh
	dual   bool
}

// drawNumber says what the solid is in numbers, and lets it be asked for by one. Z is the card's operator.
func (g *gcCard) drawNumber(c card, base *poly.Mesh, z gc.Operator) {
	s, dual := &g.number, c.Dual().Chosen
	if s.base != base || s.dual != dual {
		s.base, s.dual, s.census = base, dual, offer.CensusOf(base, dual)
		s.asked.N = 0 // it counted another solid
	}
	if words := s.census.Words(z); words != "" {
		widget.Small(func() { widget.Text(widget.Colors.Text, widget.Fit(words, imgui.ContentRegionAvail().X)) })
		widget.Tip(words + ". As a carbon cage it has 20T atoms, and as a virus's capsid 60T subunits. Laevo is left-handed, and dextro right-handed.")
	}
	if s.census.Refusal(offer.Subunits) == "" {
		drawCapsid(c.f, dual)
	}
	isNew := s.drawRow()
	var found []gc.Operator
	var note string
	if s.asked.N > 0 {
		found, note = s.census.Find(s.asked)
	}
	isFound, moved := slices.Contains(found, z.Normal()), z != s.at
	s.at = z
	switch {
	case moved && !isFound: // another control has taken over
		s.asked.N, s.fault = 0, nil
	case s.fault != nil:
		widget.Small(func() { widget.Fault(s.fault) })
	case note != "":
		widget.Note(note)
		g.drawChoices(c, found, z, true)
	case isNew && !isFound && found != nil:
		g.regrid(c, found[0])
	case len(found) > 1 || !isFound:
		g.drawChoices(c, found, z, false)
	}
}

// drawRow draws the box and its unit, and reports whether another number is asked for.
func (s *numberSearch) drawRow() bool {
	const help = "Finds a and b from a number. Type it, or with its unit: T = 7, C140 or 72 faces."
	s.asked.Unit = cmp.Or(s.asked.Unit, offer.T)
	text := ""
	if s.asked.N > 0 {
		text = strconv.Itoa(s.asked.N)
	}
	widget.Label("from a number", help)
	imgui.SetNextItemWidth(0.5 * imgui.ContentRegionAvail().X)
	text, typed := widget.Line("number", "7, C140…", text)
	widget.Tip(help)
	if typed {
		s.asked.N, s.fault = 0, nil
	}
	if typed && strings.TrimSpace(text) != "" {
		number, err := offer.ReadNumber(text, s.asked.Unit)
		s.asked, s.fault = cmp.Or(number, s.asked), err
	}
	var units []widget.Option[offer.Unit]
	for _, unit := range offer.Units {
		units = append(units, widget.Option[offer.Unit]{Value: unit, Label: string(unit), Refusal: s.census.Refusal(unit)})
	}
	imgui.SameLine()
	imgui.SetNextItemWidth(-1)
	unit, chosen := widget.Choose("unit", s.asked.Unit, units...)
	widget.Tip("What the number counts.")
	s.asked.Unit = unit
	return typed || chosen
}

// drawChoices draws a button for each operator, with its count if that is not the one asked for.
func (g *gcCard) drawChoices(c card, found []gc.Operator, current gc.Operator, counted bool) {
	census := g.number.census
	for i, z := range found {
		label := strings.TrimSpace(fmt.Sprintf("(%d,%d) %s", z.A, z.B, census.Hand(z)))
		if counted {
			label = fmt.Sprintf("%v (%d,%d)", census.Count(z, g.number.asked.Unit), z.A, z.B)
		}
		if i > 0 {
			widget.Flow(label)
		}
		button := widget.Button
		if z == current.Normal() {
			button = widget.Primary
		}
		standIn := g.standIn // a copy, since the offer may not be taken
		if c.f.Pressed(c.Replace(label, census.Words(z), standIn.Regrid(c.Expr, withOperator(c.Expr, z))), button) {
			g.regrid(c, z)
		}
	}
}

// drawCapsid offers the colours in which capsids are drawn. On a dual the faces are capsomers, which can be cut into subunits.
func drawCapsid(f *frame.Frame, dual bool) {
	on := f.Scene.Look.Coloring == scene.ByUnit
	if widget.Check("Capsid colours", "By asymmetric unit: one colour for the faces that rotations make alike.", on) {
		coloring := scene.ByUnit
		if on {
			coloring = scene.ByZones
		}
		f.EditLook(func(l *scene.Look) { l.Coloring = coloring })
	}
	if dual {
		imgui.SameLine()
		drawSubunits(f)
	}
}

func drawSubunits(f *frame.Frame) {
	o := offer.Toggle(f.Steps, edit.Subunits)
	o.Label, o.Help = "Subunits", "Cuts each face into triangles with the step Kis. A capsid's five- and six-sided capsomers then show their T kinds of protein."
	if f.Pressed(o, check(o.Chosen)) {
		f.Take(frame.StepsPlace, o)
	}
}
