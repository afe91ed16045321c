package unfold

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly"
	"zonoscope/poly/drawing"
)

// Finish says how a paper model is joined and marked.
type Finish struct {
	// Tabs is the depth of a full tab in millimetres, or NoTabs. 0 chooses one that suits the edges.
	Tabs float64
	// Inside puts the lines and numbers on the side that ends up hidden. Each
	// page then follows one that has its colours, unless the file is OneSided.
	Inside, OneSided bool
}

// NoTabs leaves off both tabs and strips.
const NoTabs = -1

// ParseTabs reads a value for Finish.Tabs: auto, none, or a depth in mm, cm or in.
func ParseTabs(text string) (float64, error) {
	const least, most = 1, 100
	text = strings.ToLower(strings.TrimSpace(text))
	switch text {
	case "auto":
		return 0, nil
	case "none":
		return NoTabs, nil
	}
	number := strings.TrimRight(text, "cimn ")
	unit := map[string]float64{"": 1, "mm": 1, "cm": 10, "in": 25.4}[strings.TrimSpace(text[len(number):])]
	depth, err := strconv.ParseFloat(number, 64)
	depth *= unit
	if err != nil || !(depth >= least && depth <= most) {
		return 0, fmt.Errorf("give auto, none, or a depth from %d to %d mm, such as 6mm or 0.25in", least, most)
	}
	return depth, nil
}

// instruction returns the line at the foot of each page.
func (p *printer) instruction() string {
	seen := "Seen from outside. "
	if p.Inside {
		seen = "Seen from inside. "
	}
	switch {
	case p.rules.tabDepth == 0:
		return seen + "Join the edges that have the same number."
	case len(p.strips) > 0:
		return seen + "Glue each tab or strip under the edges with its number."
	}
	return seen + "Glue each tab under the edge with its number."
}

// summary counts what is printed, where the net without bounds has so many pieces.
func (p *printer) summary(pages, unbounded int, twoSided bool) string {
	count := func(n int, noun string) string {
		if n != 1 {
			noun += "s"
		}
		return poly.Grouped(n) + " " + noun
	}
	page := "page"
	if twoSided {
		page = "two-sided page"
	}
	text := fmt.Sprintf("The net is printed in %s on %s", count(len(p.spans), "piece"), count(pages, page))
	if len(p.strips) > 0 {
		text += fmt.Sprintf(", with %s for edges that have no room for a tab", count(len(p.strips), "joining strip"))
	}
	if len(p.spans) > unbounded {
		text += fmt.Sprintf(". On paper that is large enough it takes %s", poly.Grouped(unbounded))
	}
	return text + "."
}

// moveColorsOutside takes the colours off pages that are seen from inside, and mirrors them onto the other side of each sheet.
func (f Finish) moveColorsOutside(d *drawing.Drawing, inches bool) {
	var pages []*drawing.Page
	colored := false
	for _, back := range d.Pages {
		front := &drawing.Page{Name: back.Name + ", outside", Size: back.Size}
		for _, fill := range back.Layer(drawing.Fills).Paths {
			mirrored := make([]r2.Vec, len(fill.Points))
			for i, at := range fill.Points {
				mirrored[i] = r2.Vec{X: back.Size.X - at.X, Y: at.Y}
			}
			fill.Points, colored = mirrored, true
			front.Add(drawing.Fills, fill)
		}
		back.Layers = slices.DeleteFunc(back.Layers, func(l *drawing.Layer) bool { return l.Name == drawing.Fills })
		pages = append(pages, front, back)
	}
	notice := "The marks are on the inside and the outside is blank, so print on one side only."
	switch {
	case colored && f.OneSided:
		notice = "The marks are on the inside, and the colours are left out. A PDF has them, on the other side of each sheet."
	case colored:
		edge := "long"
		if size := pages[0].Size; size.X > size.Y {
			edge = "short"
		}
		flip := "Print on both sides, flipping on the " + edge + " edge."
		for sheet := range slices.Chunk(pages, 2) {
			drawing.Footer{Note: flip, Inches: inches}.Draw(sheet[0])
		}
		d.Pages, notice = pages, flip+" Cut and fold from the side with the marks, which ends up inside."
	}
	d.Notices = append(d.Notices, notice)
}
