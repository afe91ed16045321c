//go:build cgo

package viewport

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/poly/gc"
	"zonoscope/poly/view"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/master"
	"zonoscope/ui/internal/widget"
)

// masterView is the master polygon beside the solid, on which the cell under the pointer is lit.
type masterView struct {
	// closeUps holds, for each lattice, the box that the wheel has chosen, which lasts as long as its operator.
	closeUps [2]struct {
		of  gc.Operator
		box r2.Box
	}
	// spotlight and caption are for that cell of that model.
	model     *model.Model
	cell      []gc.Operator
	spotlight model.Spotlight
	caption   string
}

func (v *masterView) draw(f *frame.Frame, place widget.Rect) {
	const margin, header, footer = 10, 76, 44
	list := imgui.WindowDrawList()
	list.AddRectFilled(place.Min, place.Max, widget.Pack(f.Backdrop().Color()))
	list.AddLine(place.Min, imgui.Vec2{X: place.Min.X, Y: place.Max.Y}, widget.Colors.Line)
	width := max(place.Size().X-2*widget.Px(margin), 1)
	imgui.SetCursorScreenPos(place.Min.Add(widget.Size(margin, margin)))
	if imgui.BeginChildStrV("master", imgui.Vec2{X: width, Y: widget.Px(header - margin)}, 0, imgui.WindowFlagsNoBackground|imgui.WindowFlagsNoScrollbar) {
		drawMasterControls(f)
	}
	imgui.EndChild()

	masters, caption := f.Model.Masters(), "Point at a cell to see its copies on the solid."
	each := (place.Size().Y - widget.Px(header+footer)) / float32(len(masters))
	side := max(min(width, each-widget.Px(4)), 1)
	half, pointing := imgui.Vec2{X: side / 2, Y: side / 2}, false
	for i, z := range masters {
		center := imgui.Vec2{X: place.Center().X, Y: place.Min.Y + widget.Px(header) + each*(float32(i)+0.5)}
		square := widget.Rect{Min: center.Sub(half), Max: center.Add(half)}
		widget.Surface(fmt.Sprint("master polygon ", i+1), square)
		chart := v.chart(square, z)
		chart.Labels = f.View.PointLabels
		if imgui.IsItemHovered() {
			chart.Lit = z.CellsLike(chart.Pointer())
		}
		if tooFine := chart.Paint(); tooFine != "" {
			caption = "Zoom in with the wheel to see the " + tooFine + "."
		}
		if chart.Lit != nil {
			v.light(f, chart)
			pointing = true
		}
	}
	if pointing {
		caption = v.caption
	}
	widget.Small(func() {
		widget.Paragraph(imgui.Vec2{X: place.Min.X + widget.Px(margin), Y: place.Max.Y - widget.Px(footer-4)}, width, widget.Colors.Dim, caption)
	})
}

func drawMasterControls(f *frame.Frame) {
	if widget.Button("Export…", "Writes the figure as SVG, PDF or PNG.") {
		f.Dialogs.Export(export.SVG, model.MasterTable)
	}
	imgui.SameLine()
	if widget.Button("Close", "Hides the master polygon (M).") {
		f.View.Master = false
	}
	imgui.SameLine()
	var operators []string
	for _, z := range f.Model.Masters() {
		operators = append(operators, z.String())
	}
	title, room := strings.Join(operators, " "), imgui.ContentRegionAvail().X
	if longer := "Master polygon " + title; widget.Width(longer) < room {
		title = longer
	}
	widget.Text(widget.Colors.Text, widget.Fit(title, room))
	master.ChooseLabels(&f.View.PointLabels)
}

// chart returns z's chart, after the wheel on the last item has zoomed it about the pointer, and a drag has moved it.
func (v *masterView) chart(square widget.Rect, z gc.Operator) master.Chart {
	const fewestCells = 2
	closeUp, whole := &v.closeUps[z.Lattice], model.DiagramBox(z)
	if closeUp.of != z {
		closeUp.of, closeUp.box = z, whole
	}
	chart, io := master.In(square, z, closeUp.box), imgui.CurrentIO()
	corner, side := closeUp.box.Min, closeUp.box.Size().X
	if imgui.IsItemHovered() && io.MouseWheel() != 0 {
		zoomed := min(max(side*math.Pow(1.25, -float64(io.MouseWheel())), fewestCells), whole.Size().X)
		corner, side = r2.Add(chart.Pointer(), r2.Scale(zoomed/side, r2.Sub(corner, chart.Pointer()))), zoomed
	}
	if widget.DraggingAny() {
		corner = r2.Add(corner, r2.Scale(side/chart.Side, r2.Vec{X: -float64(io.MouseDelta().X), Y: float64(io.MouseDelta().Y)}))
	}
	corner = r2.Vec{X: max(min(corner.X, whole.Max.X-side), whole.Min.X), Y: max(min(corner.Y, whole.Max.Y-side), whole.Min.Y)}
	closeUp.box = r2.Box{Min: corner, Max: r2.Add(corner, r2.Vec{X: side, Y: side})}
	chart.Box = closeUp.box
	return chart
}

// light marks the copies of the chart's lit cell on the solid.
func (v *masterView) light(f *frame.Frame, chart master.Chart) {
	if v.model != f.Model || !slices.Equal(v.cell, chart.Lit[0]) {
		spotlight, part, count, err := f.Model.SpotlightCell(chart.Operator.Lattice, chart.Pointer())
		v.model, v.cell, v.spotlight = f.Model, chart.Lit[0], spotlight
		switch {
		case err != nil:
			v.caption = "No copies are marked: " + err.Error() + "."
		case part == view.Vertex:
			v.caption = "On the dual this cell is " + widget.Counted(count, "vertex", "vertices") + "."
		default:
			v.caption = "This cell and its turned images are " + widget.Counted(count, "face", "faces") + " of the solid."
		}
	}
	f.View.Spotlight = v.spotlight
}
