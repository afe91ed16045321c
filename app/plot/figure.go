// Package plot draws a subdivision's measures against k, or against the class sine of its operator.
// A Study works out a Figure, which is laid out in the same way for the window and for a file.
package plot

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"image/color"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/app/internal/quickpng"
	"zonoscope/app/internal/safefile"
	"zonoscope/poly/drawing"
	"zonoscope/poly/gc"
	"zonoscope/poly/measure"
	"zonoscope/poly/recipe"
)

// Figure is a panel for each measure, over one horizontal axis.
type Figure struct {
	// Notices says what was assumed or left out.
	Notices []string

	against Against
	// title names the model, and detail what is held fixed.
	title, detail string
	panels        []panel
	// current is the subdivision to mark, or nil.
	current *recipe.Subdivision
}

// A panel is one measure's series, in rising order of x.
type panel struct {
	goal         measure.Goal
	title, unit  string
	points       []point
	optimum      *point // nil until it is known, and where every point is as good
	aboutOptimum string
}

type point struct {
	r2.Vec
	// operator is zero along k.
	operator gc.Operator
	// name says where the point is, and value what it measures.
	name, value string
	apply       func(step *recipe.Expr) *recipe.Expr
}

// Goals returns the measures that have a panel.
func (f Figure) Goals() (goals []measure.Goal) {
	for _, p := range f.panels {
		goals = append(goals, p.goal)
	}
	return goals
}

// Only returns the figure with one measure's panel alone, if it has that.
func (f Figure) Only(goal measure.Goal) Figure {
	if i := slices.Index(f.Goals(), goal); i >= 0 {
		f.panels = f.panels[i : i+1]
	}
	return f
}

// Marking returns the figure with a subdivision's k or operator marked as the current one.
func (f Figure) Marking(current *recipe.Subdivision) Figure {
	f.current = current
	return f
}

// Has reports whether an operator is among the points.
func (f Figure) Has(z gc.Operator) bool {
	return len(f.panels) > 0 && slices.ContainsFunc(f.panels[0].points, func(p point) bool { return p.operator == z })
}

// Endings returns those of the files that Save writes.
func Endings() []string { return []string{".svg", ".pdf", ".png"} }

// CheckPath says why Save would refuse a file's name.
func CheckPath(path string) error {
	if !slices.Contains(Endings(), strings.ToLower(filepath.Ext(path))) {
		return fmt.Errorf("a plot's file must end in .svg, .pdf or .png, and %q does not", path)
	}
	return nil
}

// paper is in millimetres: 8 point text, in colours that readers who confuse red and green can tell apart.
var paper = Style{
	TextSize: 2.8, Width: func(text string) float64 { return drawing.Text{Text: text, Size: 2.8}.Width() },
	Ink: color.NRGBA{0, 0, 0, 255}, Dim: color.NRGBA{85, 85, 85, 255}, Grid: color.NRGBA{226, 226, 226, 255},
	Series: color.NRGBA{0, 114, 178, 255}, Best: color.NRGBA{213, 94, 0, 255}, Current: color.NRGBA{0, 0, 0, 255},
	titled: true,
}

// Save writes the figure as its file's ending says, as wide as a journal's page or, with one panel, its column.
func (f Figure) Save(ctx context.Context, path string) error {
	if err := CheckPath(path); err != nil {
		return err
	}
	const pageWidth, columnWidth, rowHeight, margins, pixelsPerMM = 180, 90, 52, 16, 300 / 25.4
	size := r2.Vec{X: pageWidth, Y: margins + rowHeight*math.Ceil(float64(len(f.panels))/2)}
	if len(f.panels) == 1 {
		size.X = columnWidth
	}
	page, _ := f.Lay(size, paper)
	d := drawing.Drawing{Title: f.title, Pages: []*drawing.Page{page}}
	return safefile.Write(ctx, safefile.File{Path: path, Write: func(w io.Writer) error {
		switch strings.ToLower(filepath.Ext(path)) {
		case ".svg":
			return d.WriteSVG(ctx, w)
		case ".pdf":
			return d.WritePDF(ctx, w)
		}
		img := image.NewRGBA(image.Rect(0, 0, int(size.X*pixelsPerMM), int(size.Y*pixelsPerMM)))
		return cmp.Or(page.Paint(ctx, img), quickpng.Encode(w, img))
	}})
}
