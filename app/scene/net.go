package scene

import (
	"cmp"
	"fmt"

	"zonoscope/poly/drawing"
	"zonoscope/poly/unfold"
)

// NetPrint is how a scene's net is printed. With a Paper, a model that ends in Unfold lies on its pages.
type NetPrint struct {
	Paper drawing.Paper `json:"paper,omitzero"`
	// Tabs and Inside are as in unfold.Finish.
	Tabs   float64 `json:"tabs,omitempty"`
	Inside bool    `json:"inside,omitempty"`
}

// HasPaper reports whether a paper has been chosen.
func (n NetPrint) HasPaper() bool { return n.Paper != drawing.Paper{} }

// Finish returns the tabs and marks.
func (n NetPrint) Finish() unfold.Finish { return unfold.Finish{Tabs: n.Tabs, Inside: n.Inside} }

func (n NetPrint) check() error {
	if n.Tabs != 0 && n.Tabs != unfold.NoTabs {
		_, err := unfold.ParseTabs(fmt.Sprint(n.Tabs))
		if err != nil {
			return fmt.Errorf("the net's tabs: %w", err)
		}
	}
	return cmp.Or(n.Paper, drawing.A4).Check()
}

// UsualPaper is Letter for those who measure in feet and inches, and otherwise A4.
func (s RealSize) UsualPaper() drawing.Paper {
	if s.Unit.Imperial() {
		return drawing.Letter
	}
	return drawing.A4
}
