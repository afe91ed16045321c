//go:build cgo

package exporter

import (
	"cmp"
	"fmt"
	"image"
	"math"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/drawing"
	"zonoscope/poly/parts"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/master"
	"zonoscope/ui/internal/offer"
	"zonoscope/ui/internal/widget"
)

// Choices are the dialog's options. Each applies only to the formats that can hold it.
type Choices struct {
	Size, GIFSize image.Point
	Frames        int
	crop          bool
	keys          model.KeyChoice
	backdrop      model.Backdrop
	triangulate   bool
	scale         float64
	asShown       bool
	// onBed is off for most meshes until it is ticked, and on for a 3MF file until offBed is set.
	onBed, offBed bool
	uv, smooth    bool
	destination   export.Destination
	// unit is for a mesh, and comes with its destination.
	unit, tableUnit parts.Unit
	up              export.Axis
	paper           drawing.Paper
	templates       bool
	// pointLabels follows the view beside the solid.
	pointLabels model.PointLabels
}

// on returns an export with the choices that suit it.
func (c Choices) on(e export.Export, size scene.RealSize) export.Export {
	if e.Holds(export.Pixels) {
		e.Size, e.Backdrop, e.Crop, e.Keys = c.Size, c.backdrop, c.crop, c.keys
	}
	if e.Holds(export.Moving) {
		e.Size, e.Frames = c.GIFSize, c.Frames
	}
	if e.Holds(export.Resolution) {
		e.Size = image.Pt(c.Size.X, c.Size.X)
	}
	if e.Holds(export.LabelledPoints) {
		e.PointLabels = c.pointLabels
	}
	if e.Holds(export.Polygons) {
		e.Triangulate = c.triangulate
	}
	if e.Holds(export.Lengths) && size.By == scene.Unsized && e.Table != model.TilingTable {
		e.Scale = c.scale
	}
	if e.Holds(export.Units) && size.By != scene.Unsized {
		e.Unit = *c.unitFor(e)
	}
	if e.Holds(export.Upright) {
		e.Up = c.up
	}
	if e.Holds(export.Surfaces) {
		e.AsShown, e.OnBed = c.asShown, c.onBed
	}
	if e.Format == export.ThreeMF {
		e.OnBed = !c.offBed
	}
	e.NoTemplates = !c.templates
	if e.Holds(export.Globe) {
		e.UV, e.Smooth = c.uv, c.smooth
	}
	if e.Holds(export.Pages) {
		e.Paper = c.paper
	}
	if e.Holds(export.Pages) && e.Format == export.PDF && c.paper == (drawing.Paper{}) {
		e.Paper = size.UsualPaper()
	}
	if isPaged(e, size) {
		e.Paper, e.Scale = size.Net.Paper, 0
	}
	return e
}

// unitFor lets a table of places share the mesh's unit, as it shares its upright axis.
func (c *Choices) unitFor(e export.Export) *parts.Unit {
	if e.Holds(export.Surfaces | export.Upright) {
		return &c.unit
	}
	return &c.tableUnit
}

// isPaged reports whether an export is of a net whose paper the scene has chosen.
func isPaged(e export.Export, size scene.RealSize) bool {
	return e.Table == model.NetTable && size.Net.HasPaper()
}

func (m *form) drawOptions(e export.Export) {
	c := &m.Choices
	if hasDestinations(e) {
		m.drawDestinations(e)
	}
	if e.Holds(export.Live) && len(m.f.Slides()) > 0 {
		widget.Note("Each slide brings its own slider.")
	} else if e.Holds(export.Live) {
		m.drawMotion(&m.slider, "slider", "What the reader can move: the turntable, growth, or any number of the recipe.", append([]export.Motion{noSlider}, m.motions...))
	}
	if e.Holds(export.Moving) {
		m.drawMotion(&m.motion, "what moves", "The turntable, growth, or any number of the recipe. It goes there and back.", m.motions)
		widget.Label("frames", "Twenty are shown in a second, so more make it slower.")
		c.Frames = m.drawNumber("frames", c.Frames, 2, export.MaxFrames)
		m.drawPicture(&c.GIFSize)
	} else if e.Holds(export.Pixels) {
		m.drawPicture(&c.Size)
	}
	if e.Holds(export.LabelledPoints) {
		widget.Text(widget.Colors.Dim, "At the points")
		master.ChooseLabels(&m.f.View.PointLabels)
		c.pointLabels = m.f.View.PointLabels
	}
	if e.Holds(export.Resolution) {
		widget.Label("pixels", "The figure's width.")
		c.Size.X = m.drawNumber("width", c.Size.X, 1, export.MaxImageSide)
	}
	if e.Holds(export.Lengths) {
		m.drawScale(e)
	}
	if e.Holds(export.Units) && m.f.Scene.Size.By != scene.Unsized {
		widget.Label("file's unit", "The unit that the real lengths are written in.")
		if unit, changed := widget.Choose("unit", m.fileUnit(e), frame.Units()...); changed {
			*c.unitFor(e) = unit
		}
	}
	if e.Holds(export.Upright) {
		widget.Label("up", "The axis that is upright in the file.")
		c.up, _ = widget.Segments(cmp.Or(c.up, export.ZUp), widget.Option[export.Axis]{Value: export.ZUp, Label: "Z"}, widget.Option[export.Axis]{Value: export.YUp, Label: "Y"})
	}
	if e.Holds(export.Surfaces) {
		drawSwitch("As shown", "Writes what the picture shows: balls and struts as closed meshes, or ribbons as faces in their own colours.", &c.asShown)
		c.drawOnBed(e)
	}
	if e.Holds(export.Globe) {
		drawSwitch("Texture coordinates", "By longitude and latitude, for a map twice as wide as it is high.", &c.uv)
		drawSwitch("Smooth shading", "Normals at the vertices. Sharp edges, such as a box's, stay sharp.", &c.smooth)
	}
	if e.Holds(export.Globe) && c.destination.Globe {
		widget.Note("Table, plan has each tile's place and neighbours.")
	}
	if e.Format == export.XYZ {
		m.drawEqualBonds()
	}
	if e.Holds(export.Pages) {
		m.drawPaper(e)
	}
	if e.Table == model.Plan && e.Format == export.PDF {
		m.drawTemplates(e.Paper)
	}
	if e.Holds(export.Pages) && e.Table == model.NetTable {
		m.f.DrawNetFinish("export")
	}
	if e.Holds(export.Polygons) {
		drawSwitch("Split into triangles", "Some programs want triangles only.", &c.triangulate)
	}
}

func (c *Choices) drawOnBed(e export.Export) {
	on := e.OnBed
	drawSwitch("Lay on the bed", "To print: rests the model on a face, and lays all its pieces apart.", &on)
	if e.Format == export.ThreeMF {
		c.offBed = !on
	} else {
		c.onBed = on
	}
}

func (m *form) fileUnit(e export.Export) parts.Unit {
	e.Scene = m.f.Scene
	return e.FileUnit()
}

// drawNumber draws a field for a whole number, and returns its value.
func (m *form) drawNumber(name string, value, least, most int) int {
	n := widget.Number{Value: float64(value), Min: float64(least), Max: float64(most), Whole: true, Bounded: true}
	if text, changed := n.Field(name, widget.Px(76)); changed {
		return m.within(text, n)
	}
	return value
}

// within reads a whole number between a control's ends. Any other is refused, and the old value stays.
func (m *form) within(text string, n widget.Number) int {
	typed := m.f.Number("export", text)
	if typed == nil {
		return int(n.Value)
	}
	if x := typed.Number; x < n.Min || x > n.Max || x != math.Round(x) {
		m.f.Complain("export", fmt.Errorf("give a whole number from %g to %g", n.Min, n.Max))
		return int(n.Value)
	}
	return int(typed.Number)
}

func (m *form) drawScale(e export.Export) {
	size := m.f.Scene.Size
	if e.Table == model.TilingTable {
		m.drawTilingSize(size)
		return
	}
	if size.By != scene.Unsized {
		widget.Label("real size", "It is set on the Make page.")
		widget.Text(widget.Colors.Text, string(size.By)+" "+size.Unit.Text(size.Length))
		return
	}
	if isPaged(e, size) {
		widget.Note("The net has a size that is easy to fold. The Make page can give it a real size.")
		return
	}
	widget.Label("scale", "Multiplies every length. The Make page can give the model a real size instead.")
	const least = 0.01 // of a drag, though less can be typed
	n := widget.Number{Value: cmp.Or(m.Choices.scale, 1), Min: least, Max: 20, Bounded: true}
	if e.Table == model.NetTable {
		n.Tip = "The millimetres for each unit of the model. With auto, the net gets a size that is easy to fold."
		if m.Choices.scale == 0 {
			n.Shown = "auto"
		}
	}
	text, changed := n.Field("scale", widget.Px(76))
	if !changed {
		return
	}
	if text == "auto" {
		m.Choices.scale = 0
		m.f.Complain("export", nil)
		return
	}
	switch typed := m.f.Number("export", text); {
	case typed == nil:
	case typed.Number <= 0 || typed.Number > scene.MaxLength:
		m.f.Complain("export", fmt.Errorf("give a scale above 0, and up to %g", float64(scene.MaxLength)))
	default:
		m.Choices.scale = typed.Number
	}
}

// drawTilingSize sets the scene's real size, by an edge or by the diameter.
func (m *form) drawTilingSize(size scene.RealSize) {
	for _, by := range []scene.Dimension{scene.Edge, scene.Diameter} {
		shown := ""
		if size.By == by {
			shown = size.Unit.Text(size.Length)
		}
		widget.Label(string(by), "The real size: give the length of the shortest edge, or the diameter of the whole. A bare number is in mm.")
		text, changed := widget.Line(string(by), "such as 30mm", shown)
		if !changed || text == "" {
			continue
		}
		length, unit, ok := m.f.Length("export", text)
		if ok && (length <= 0 || length > scene.MaxLength) {
			m.f.Complain("export", fmt.Errorf("give a length above 0, and up to %g", float64(scene.MaxLength)))
		} else if ok {
			m.f.Edit(func(s *scene.Scene) {
				s.Size = s.Size.In(cmp.Or(unit, parts.Millimetre))
				s.Size.By, s.Size.Length, s.Size.Strut = by, length, 0
			})
		}
	}
}

func (m *form) drawEqualBonds() {
	o := offer.Toggle(m.f.Steps, edit.EqualEdges)
	o.Label, o.Help = "Equal bonds", "Adds the step Equilateral: every bond is then 1.42 Å, and every ring flat."
	if m.f.Pressed(o, func(label, tip string) bool { return widget.Check(label, tip, o.Chosen) }) {
		m.f.Take("export", o)
	}
}

func hasDestinations(e export.Export) bool {
	return e.Holds(export.Surfaces|export.Live) || e.Format == export.XYZ
}

func (m *form) drawDestinations(e export.Export) {
	c := &m.Choices
	widget.Text(widget.Colors.Dim, "Where is the file going?")
	for _, d := range export.Destinations {
		chosen := d == c.destination && d.Format == e.Format && d.Unit == c.unit && cmp.Or(d.Up, export.ZUp) == cmp.Or(c.up, export.ZUp)
		// A page has only one destination, however it was reached.
		chosen = chosen || d.Format == e.Format && e.Holds(export.Live)
		if widget.Radio(d.Label, d.Help, chosen) {
			// What the last destination switched on goes with it.
			c.asShown = d.AsShown || c.asShown && !c.destination.AsShown
			if d.Globe || c.destination.Globe {
				c.uv, c.smooth = d.Globe, d.Globe
			}
			c.onBed, c.offBed = false, false
			c.destination, c.unit, c.up = d, d.Unit, d.Up
			m.table = m.usualTable()
			m.browser.Choose(filterFor(d.Format))
		}
	}
	imgui.Spacing()
}

func (m *form) drawPaper(e export.Export) {
	c, net := &m.Choices, m.f.Scene.Size.Net
	chosen := &c.paper
	if isPaged(e, m.f.Scene.Size) {
		chosen = &net.Paper
	}
	papers := []widget.Option[drawing.Paper]{{Value: drawing.A4, Label: "A4"}, {Value: drawing.A3, Label: "A3"}, {Value: drawing.Letter, Label: "Letter"}}
	if e.Format != export.PDF {
		papers = append(papers, widget.Option[drawing.Paper]{Label: "One sheet", Tip: "As large as it needs to be."})
	}
	widget.Label("paper", "")
	if paper, changed := widget.Segments(e.Paper, papers...); changed {
		*chosen = paper
	}
	size := ""
	if *chosen != (drawing.Paper{}) {
		size = fmt.Sprintf("%.5gx%.5g", chosen.Width, chosen.Height)
	}
	widget.Label("or in mm", "Any size of paper, or a laser cutter's bed.")
	if text, changed := widget.Line("paper size", "600x400", size); changed {
		paper, err := drawing.ParsePaper(text)
		m.f.Complain("export", err)
		if err == nil {
			*chosen = paper
		}
	}
	m.f.SetNet(net)
}
