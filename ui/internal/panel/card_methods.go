//go:build cgo

package panel

import (
	"context"
	"fmt"
	"math"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/model"
	"zonoscope/poly/gc"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/offer"
	"zonoscope/ui/internal/widget"
)

// methodList is the drop-down list of a subdivision's methods.
type methodList struct {
	spreads host.Task[*model.Model, map[gc.Method]float64]
}

func (l *methodList) draw(c card, lattice gc.Lattice, shown string) {
	p, open := c.param("method"), false
	widget.Label(labelOf(p), p.Help)
	widget.Menu(p.Name, shown, func() {
		open = true
		spreadText := l.measure(c)
		for _, o := range c.Choices(p) {
			method, detail := gc.Method(o.Label), widget.Capital(strings.TrimPrefix(gist(c.f.Refusal(o)), "method "+o.Label+" "))
			if detail == "" {
				detail = spreadText(method)
			}
			c.drawOffer(o, func(_, tip string) bool {
				return drawMethodEntry(method, o.Chosen, offer.Grids()[lattice][method], detail, tip)
			})
		}
		widget.Small(func() { widget.Text(widget.Colors.Dim, "Pictured on a large face: big cells blue, small ones amber.") })
	})
	widget.Tip(p.Help)
	if !open {
		l.spreads.Stop()
	}
}

// measure has the spreads worked out, and returns what to say of each so far.
func (l *methodList) measure(c card) func(gc.Method) string {
	base := c.Base()
	if base.NumFaces() > comparedFaces || c.f.Model.Mesh.NumFaces() > comparedFaces {
		return func(gc.Method) string { return "Too many faces to measure here" }
	}
	current := !c.f.Build.Running && l.spreads.Get(c.f.Window, c.f.Model, func(ctx context.Context) (map[gc.Method]float64, error) { return c.Spreads(ctx, base) })
	return func(method gc.Method) string {
		spread, measured := l.spreads.Value[method]
		switch {
		case !current:
			return "Measuring…"
		case !measured:
			return "Its edges cannot be measured here"
		}
		return fmt.Sprintf("Edge lengths differ by %.1f%%", 100*spread)
	}
}

// drawMethodEntry reports a click.
func drawMethodEntry(method gc.Method, chosen bool, grid []offer.Cell, detail, tip string) bool {
	side, corner, list := widget.Px(42), imgui.CursorScreenPos(), imgui.WindowDrawList()
	text := corner.Add(imgui.Vec2{X: side + widget.Px(10), Y: widget.Px(3)})
	width := side + widget.Px(10) + max(widget.Px(300), widget.Width(widget.Fit(detail, widget.Px(420))))
	clicked := imgui.SelectableBoolV("##"+string(method), chosen, 0, imgui.Vec2{X: width, Y: side})
	widget.Name(string(method))
	widget.Tip(tip)
	// This greys a colour out where the entry is.
	ink := imgui.ColorU32U32
	for _, cell := range grid {
		trace := func() {
			for _, p := range cell.Outline {
				list.PathLineTo(corner.Add(imgui.Vec2{X: float32(1+p.X) * side / 2, Y: float32(1-p.Y) * side / 2}))
			}
		}
		tint := widget.Colors.Accent
		if cell.Area < 1 {
			tint = widget.Colors.Warning
		}
		trace()
		list.PathFillConvex(ink(widget.Fade(tint, float32(min(1.5*math.Abs(math.Log(cell.Area)), 1)))))
		trace()
		list.PathStrokeV(ink(widget.Fade(widget.Colors.Text, 0.4)), imgui.DrawFlagsClosed, widget.Px(1))
	}
	list.AddTextVec2(text, ink(widget.Colors.Text), method.Label())
	list.AddTextVec2(text.Add(imgui.Vec2{X: widget.Width(method.Label()) + widget.Px(8)}), ink(widget.Colors.Dim), string(method))
	text.Y += imgui.TextLineHeight() + widget.Px(2)
	widget.Small(func() { list.AddTextVec2(text, widget.Colors.Dim, widget.Fit(detail, widget.Px(420))) })
	return clicked
}
