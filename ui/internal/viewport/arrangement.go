//go:build cgo

package viewport

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/view"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// arrangement is the solid's dual, drawn beside it: every direction stands for
// the part of the solid that is furthest that way. It turns with the camera.
type arrangement struct {
	// zoom enlarges the plane, by a power of two.
	zoom float64
}

// A chart is a view.Chart at a place on the screen.
type chart struct {
	view.Chart
	center imgui.Vec2
	// isDisc says that it lies behind the arrows.
	isDisc bool
	// radius is the chart's unit in pixels, and reach how far the pane goes from the centre in those units.
	radius, reach float64
}

func (c chart) pixel(p r2.Vec) imgui.Vec2 {
	return c.center.Add(imgui.Vec2{X: float32(p.X * c.radius), Y: float32(-p.Y * c.radius)})
}

func (c chart) point(pixel imgui.Vec2) r2.Vec {
	return r2.Vec{X: float64(pixel.X-c.center.X) / c.radius, Y: float64(c.center.Y-pixel.Y) / c.radius}
}

// stroke draws the directions that are square to a unit vector.
func (c chart) stroke(u r3.Vec, ink widget.Color, width float32) {
	list := imgui.WindowDrawList()
	for _, p := range c.Circle(u, c.reach) {
		list.PathLineTo(c.pixel(p))
	}
	list.PathStrokeV(ink, 0, width)
}

func (a *arrangement) draw(f *frame.Frame, place widget.Rect) {
	list, size := imgui.WindowDrawList(), place.Size()
	widget.Surface("arrangement", place)
	if turned, dragged := orbited(f.Scene.Camera); dragged {
		f.SetCamera(turned)
	}
	c := chart{Chart: view.Chart{Plane: f.View.Arrangement == frame.InPlane}, center: place.Center(), radius: 0.44 * float64(min(size.X, size.Y))}
	if c.Plane {
		if imgui.IsItemHovered() {
			a.zoom = min(max(a.zoom+0.2*float64(imgui.CurrentIO().MouseWheel()), -4), 6)
		}
		c.radius *= 0.5 * math.Exp2(a.zoom)
	}
	c.reach = float64(size.X+size.Y) / c.radius
	zones := make([]int, len(f.Model.Zones))
	for i := range zones {
		zones[i] = i
	}
	zones = sampled(zones, f.Stressed)
	if imgui.IsItemHovered() && !widget.DraggingAny() {
		c.pointAt(f, zones)
		takeClick(f)
	}

	list.PushClipRect(place.Min, place.Max)
	defer list.PopClipRect()
	list.AddRectFilled(place.Min, place.Max, widget.Pack(f.Backdrop().Color()))
	list.AddLine(place.Min, imgui.Vec2{X: place.Min.X, Y: place.Max.Y}, widget.Colors.Line)
	if !c.Plane {
		list.AddCircleFilled(c.center, float32(c.radius), widget.Colors.Panel)
		list.AddCircleV(c.center, float32(c.radius), widget.Colors.Hover, 0, widget.Px(1))
	}
	c.drawCircles(f, zones)
	c.drawGuides(f)
	c.mark(f, f.Pointer.Part(), hoverInk)
	if f.View.Inspecting {
		c.mark(f, f.Pointer.Picked, pickedInk)
	}
	c.drawCaption(place, len(zones), len(f.Model.Zones))
}

func zoneInView(f *frame.Frame, zone int) r3.Vec {
	return f.Scene.Camera.ToView(poly.Unit(f.Model.Zones[zone].Vector))
}

// drawCircles draws the plain circles under those that stand out.
func (c chart) drawCircles(f *frame.Frame, zones []int) {
	for _, onTop := range []bool{false, true} {
		for _, zone := range zones {
			number := f.Model.Zones[zone].Number()
			ink, width := widget.Fade(widget.Colors.Dim, 0.7), float32(1.1)
			if f.Scene.Zones.IsLit(number) || f.Pointer.IsOver(zone) {
				ink, width = widget.Pack(f.Scene.ZoneColor(number).NRGBA()), 1.8
			}
			if f.Pointer.IsOver(zone) {
				width = 4.5
			} else if onTop {
				width = 3
			}
			if f.Stressed(zone) == onTop {
				c.stroke(zoneInView(f, zone), ink, widget.Px(width))
			}
		}
	}
}

// pointAt finds the crossing, circle or cell under the pointer, and so the face, edge or vertex.
func (c chart) pointAt(f *frame.Frame, zones []int) {
	n, onChart := c.Direction(c.point(imgui.MousePos()))
	if !onChart {
		return
	}
	distance := func(zone int) float64 { return c.Distance(n, zoneInView(f, zone)) * c.radius }
	near := slices.DeleteFunc(slices.Clone(zones), func(zone int) bool { return distance(zone) >= float64(widget.Px(5)) })
	slices.SortStableFunc(near, func(a, b int) int { return cmp.Compare(distance(a), distance(b)) })
	f.Pointer.Next = frame.Hover{Hit: f.Model.PartToward(f.Scene.Camera.FromView(n), near), Zones: near}
}

func (c chart) mark(f *frame.Frame, hit view.Hit, ink widget.Color) {
	path := f.Model.Normals(hit)
	for i, n := range path {
		path[i] = f.Scene.Camera.ToView(n)
	}
	var pixels []imgui.Vec2
	for _, p := range c.Trace(path) {
		pixels = append(pixels, c.pixel(p))
	}
	if len(pixels) > 0 {
		drawMark(pixels, ink, hit.Part == view.Vertex && len(pixels) > 2)
	}
}

func (c chart) drawCaption(place widget.Rect, drawn, zones int) {
	caption := "Circle = zone  ·  Crossing = face  ·  Cell = vertex"
	if c.Plane {
		caption = "Line = zone  ·  Crossing = face  ·  Cell = vertex"
	}
	if drawn < zones {
		caption = fmt.Sprintf("%d of the %s zones are drawn", drawn, poly.Grouped(zones))
	}
	widget.Small(func() {
		widget.Tag(imgui.Vec2{X: place.Center().X, Y: place.Max.Y - widget.Px(20)}, widget.Fit(caption, place.Size().X-widget.Px(20)))
	})
}
