package drawing

import (
	"image/color"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/internal/flat"
	"zonoscope/poly/internal/typeset"
)

// MinTextSize is the size of the smallest text that is still read with ease: about 6 points.
const MinTextSize = 2.2

// Align says which point along a text is At.
type Align = flat.Align

// The alignments.
const (
	Left   = flat.Left
	Center = flat.Center
	Right  = flat.Right
)

// Text is one line of lettering. It stays text in every format.
type Text struct {
	Text string
	// At is level with the middle of the capitals.
	At    r2.Vec
	Align Align
	// Size is the font's size, and Turn the direction of the writing.
	Size, Turn float64
	Bold       bool
	Color      color.NRGBA

	// hidden holds the polygons in which the text is not seen: those beyond the edges of a tile.
	hidden [][]r2.Vec
}

// Width returns the length of the text in the PDF's font.
func (t Text) Width() float64 { return t.shape().TextWidth() }

// Outline returns the corners of a rectangle that holds the text.
func (t Text) Outline() []r2.Vec { return t.shape().TextBox() }

// Unprintable returns the characters that a PDF shows as �: those that neither its own font nor one of the
// system's has, and those of scripts that join or run from right to left. SVG and DXF keep every character.
func (d *Drawing) Unprintable() string {
	var all strings.Builder
	for _, page := range d.Pages {
		for _, l := range page.Layers {
			for _, t := range l.Texts {
				all.WriteString(t.Text + " ")
			}
		}
	}
	return typeset.Lacking(all.String())
}
