//go:build cgo

package panel

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/app/plot"
	"zonoscope/poly"
	"zonoscope/poly/drawing"
	"zonoscope/poly/measure"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/dialog"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// plotView is one of a subdivision's plots, which fills in as it is worked out.
type plotView struct {
	task *host.Task[plotted, struct{}]
	// figure is what is known so far for key.
	key     plotted
	figure  plot.Figure
	stopped bool
	// center is the step about whose a and b the operators were chosen. They stay while the model is one of them.
	center *recipe.Expr
	// drawn is the last frame that showed the plot.
	drawn int32
}

// plotted is all that a plot depends on.
type plotted struct {
	base   *poly.Mesh
	recipe string
}

// draw continues the drawer's first line. Goal is the measure to show, or "" for all.
func (v *plotView) draw(c card, against plot.Against, goal *measure.Goal) {
	var made *recipe.Subdivision
	if c.Value != nil {
		made = c.Value.GC
	}
	complete := v.update(c, against, made)
	goals, shown := v.figure.Goals(), *goal
	if shown != "" && goals != nil && !slices.Contains(goals, shown) {
		shown = goals[0]
	}
	figure := v.figure.Only(shown).Marking(made)
	options := []widget.Option[measure.Goal]{{Label: "Every measure"}}
	for _, o := range goalOptions() {
		if o.Value == shown || slices.Contains(goals, o.Value) {
			options = append(options, o)
		}
	}
	imgui.SetNextItemWidth(widget.Px(140))
	if chosen, changed := widget.Choose("measure", shown, options...); changed {
		*goal = chosen
	}
	imgui.SameLine()
	widget.Unless(!complete || v.task.Err != nil, "The plot is not complete.", func() {
		if widget.Button("Export…", "Saves the plot as SVG, PDF or PNG.") {
			exportPlot(c.f, figure, against)
		}
	})
	if !complete {
		imgui.SameLine()
		if v.stopped {
			v.stopped = !widget.Button("Restart", "The plot was cancelled, and is not complete.")
		} else if widget.Button("Cancel", "Stops measuring, and keeps the points so far.") {
			v.stopped = true
			v.task.Stop()
		}
	}
	if complete && v.task.Err != nil {
		drawPlotFailure(c, v.task.Err)
		return
	}
	widget.Notices(figure.Notices)
	if figure.Goals() == nil && !v.stopped {
		widget.Text(widget.Colors.Dim, "Working…")
	}
	if spot := drawFigure(figure); spot != nil {
		c.replace(spot.Apply(c.Expr))
	}
}

// update keeps the work going for the card as it is, and reports whether that is done.
func (v *plotView) update(c card, against plot.Against, made *recipe.Subdivision) (complete bool) {
	v.drawn = imgui.FrameCount()
	step := c.Expr
	if against == plot.Class {
		if v.center == nil || made != nil && !c.f.Build.Running && !v.figure.Has(made.Operator) {
			v.center = step
		}
		step = step.With("a", v.center.Arg("a")).With("b", v.center.Arg("b"))
	} else {
		step = step.With("k")
	}
	study := plot.Study{Against: against, Base: c.Base()}
	study.Root, study.Step = c.SpeltOut(step)
	key, window := plotted{study.Base, study.Root.String()}, c.f.Window
	if key != v.key {
		// The task is new too, since the old one may take this key for done.
		if v.task != nil {
			v.task.Stop()
		}
		v.key, v.figure, v.stopped, v.task = key, plot.Figure{}, false, &host.Task[plotted, struct{}]{}
	}
	task := v.task
	return !v.stopped && task.Get(window, key, func(ctx context.Context) (struct{}, error) {
		return struct{}{}, study.Run(ctx, func(figure plot.Figure) {
			window.Post(func() {
				if v.task == task && !v.stopped {
					v.figure = figure
				}
				if imgui.FrameCount() > v.drawn+1 {
					task.Stop() // nobody is looking
				}
			})
		})
	})
}

// drawPlotFailure offers the methods that have a k, where that is what is wrong.
func drawPlotFailure(c card, err error) {
	noK, ok := errors.AsType[*plot.NoKError](err)
	if !ok {
		widget.Fault(err)
		return
	}
	widget.Wrapped(widget.Colors.Text, widget.Sentence(err.Error())+" The plot by class works with any method.")
	for _, method := range noK.Others {
		c.drawOffer(c.Set("Use "+method.Label(), method.Help()+".", c.param("method"), string(method)), widget.Button)
		imgui.SameLine()
	}
	imgui.NewLine()
}

// drawFigure fills the rest of the pane, tells of the point nearest to the pointer, and returns it at a click.
func drawFigure(figure plot.Figure) (clicked *plot.Spot) {
	corner, size := imgui.CursorScreenPos(), imgui.ContentRegionAvail()
	pixel := func(p r2.Vec) imgui.Vec2 { return corner.Add(imgui.Vec2{X: float32(p.X), Y: float32(p.Y)}) }
	pressed := imgui.InvisibleButton("plot", imgui.Vec2{X: max(size.X, 1), Y: max(size.Y, 1)})
	widget.Name("plot")
	var spots []plot.Spot
	widget.Small(func() {
		var page *drawing.Page
		colors := widget.Colors
		page, spots = figure.Lay(r2.Vec{X: float64(max(size.X, 1)), Y: float64(max(size.Y, 1))}, plot.Style{
			TextSize: float64(imgui.FontSize()), Width: func(text string) float64 { return float64(widget.Width(text)) },
			Ink: widget.Unpack(colors.Text), Dim: widget.Unpack(colors.Dim), Grid: widget.Unpack(colors.Line),
			Series: widget.Unpack(colors.Accent), Best: widget.Unpack(colors.Good), Current: widget.Unpack(colors.Warning),
		})
		paintPage(page, pixel)
	})
	var nearest *plot.Spot
	reach := widget.Px(24)
	for i, spot := range spots {
		widget.NameAt("plot/"+spot.Name, widget.Rect{Min: pixel(spot.At), Max: pixel(spot.At)})
		off := imgui.MousePos().Sub(pixel(spot.At))
		if distance := float32(r2.Norm(r2.Vec{X: float64(off.X), Y: float64(off.Y)})); distance < reach {
			nearest, reach = &spots[i], distance
		}
	}
	if nearest == nil || !imgui.IsItemHovered() {
		return nil
	}
	imgui.WindowDrawList().AddCircleFilled(pixel(nearest.At), widget.Px(4), widget.Colors.Text)
	imgui.PushStyleVarVec2(imgui.StyleVarWindowPadding, widget.Size(10, 8))
	if imgui.BeginTooltip() {
		widget.Strong(nearest.Name)
		widget.Text(widget.Colors.Text, nearest.Values)
		widget.Text(widget.Colors.Dim, "Click to use it.")
		imgui.EndTooltip()
	}
	imgui.PopStyleVar()
	if !pressed {
		return nil
	}
	return nearest
}

// paintPage draws a page whose fills are convex, and whose texts are level and in the current font.
func paintPage(page *drawing.Page, pixel func(r2.Vec) imgui.Vec2) {
	list := imgui.WindowDrawList()
	for _, layer := range page.Layers {
		for _, path := range layer.Paths {
			for _, p := range path.Points {
				list.PathLineTo(pixel(p))
			}
			switch ink, width := widget.Pack(path.Pen.Color), float32(path.Pen.Width); {
			case path.Fill.A > 0:
				list.PathFillConvex(widget.Pack(path.Fill))
			case path.Closed:
				list.PathStrokeV(ink, imgui.DrawFlagsClosed, width)
			default:
				list.PathStrokeV(ink, 0, width)
			}
		}
		for _, text := range layer.Texts {
			toMiddle := widget.Width(text.Text) * float32(drawing.Center-text.Align) / 2
			widget.Centered(pixel(text.At).Add(imgui.Vec2{X: toMiddle}), widget.Pack(text.Color), text.Text)
		}
	}
}

func exportPlot(f *frame.Frame, figure plot.Figure, against plot.Against) {
	var filters []dialog.Filter
	for _, ending := range plot.Endings() {
		filters = append(filters, dialog.Filter{Name: fmt.Sprintf("%s (%s)", strings.ToUpper(ending[1:]), ending), Endings: []string{ending}})
	}
	f.Dialogs.Browse(&dialog.Browser{
		Title: "Export the plot", Verb: "Export", Name: fmt.Sprintf("%s-%s%s", f.FileStem(), against, plot.Endings()[0]), Filters: filters,
		Writes: func(path string) []string { return []string{path} },
		Accept: func(path string, refuse func(error)) {
			f.InBackground(func() error { return figure.Save(context.Background(), path) }, func(err error) {
				if err != nil {
					refuse(err)
					return
				}
				f.Status.Say(&widget.Colors.Good, "Exported "+path)
			})
		},
	})
}
