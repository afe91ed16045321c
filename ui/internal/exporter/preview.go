//go:build cgo

package exporter

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// A preview shows what the dialog will write. Each part is worked out in the background, and the old one stays until then.
type preview struct {
	content host.Task[asked, *export.Preview]
	// current says that content is for the options as they are.
	current bool
	// subject is that of content.
	subject   subject
	rehearsal host.Task[*export.Preview, []string]
	target    host.Task[placed, struct{}]
	picture   host.Task[sight, *image.RGBA]
	// number is the page or frame to show, from 0.
	number  int
	notices []string
	refusal error
}

// asked is all that an export depends on.
type asked struct {
	snapshot *edit.Snapshot
	format   export.Format
	table    model.Table
	choices  Choices
	motion   string
	from, to float64
}

type placed struct {
	content *export.Preview
	path    string
}

type sight struct {
	content *export.Preview
	number  int
	room    image.Point
}

// updatePreview starts whatever the options call for, and collects the notices and any refusal.
func (m *form) updatePreview() {
	p, e, snapshot := &m.preview, m.export(m.format()), m.snapshot
	key := asked{snapshot, e.Format, e.Table, m.Choices, e.Motion.Name, e.Motion.From, e.Motion.To}
	scenePath, pinned := m.f.Path, m.f.Pinned()
	p.current = p.content.Get(m.f.Window, key, func(ctx context.Context) (*export.Preview, error) {
		e, err := built(ctx, *snapshot, scenePath, e)
		if err != nil {
			return nil, err
		}
		content, err := e.Preview(ctx)
		if err == nil {
			content.Notices = append(noticesOf(e, pinned), content.Notices...)
		}
		return content, err
	})
	content, path := p.content.Value, m.browser.Path()
	p.refusal = nil
	if !p.current {
		p.rehearsal.Stop()
		return
	}
	p.subject, p.notices, p.refusal = m.subject, nil, p.content.Err
	if content == nil {
		return
	}
	p.notices = content.Notices
	if p.rehearsal.Get(m.f.Window, content, content.Rehearse) {
		p.notices, p.refusal = slices.Concat(p.notices, p.rehearsal.Value), p.rehearsal.Err
	}
	if p.target.Get(m.f.Window, placed{content, path}, func(context.Context) (struct{}, error) { return struct{}{}, content.CheckPath(path) }) {
		p.refusal = cmp.Or(p.refusal, p.target.Err)
	}
}

func (m *form) stopPreview() {
	p := &m.preview
	p.content.Stop()
	p.rehearsal.Stop()
	p.picture.Stop()
}

// drawPreview fills the pane: a picture with the facts beside it, or a table, which needs the width, with the facts below.
func (m *form) drawPreview() {
	const notesWidth, notesHeight = 200, 130
	p, room := &m.preview, imgui.ContentRegionAvail()
	content := p.content.Value
	isTable := content != nil && content.Rows != nil
	size := imgui.Vec2{X: max(room.X-widget.Px(notesWidth), 0.55*room.X)}
	if isTable {
		size = imgui.Vec2{Y: max(room.Y-widget.Px(notesHeight), 0.55*room.Y)}
	}
	imgui.PushStyleColorU32(imgui.ColChildBg, widget.Colors.Card)
	visible := imgui.BeginChildStrV("preview", size, imgui.ChildFlagsAlwaysUseWindowPadding, imgui.WindowFlagsNoScrollbar)
	imgui.PopStyleColor()
	switch {
	case !visible:
	case isTable:
		drawRows(content.Rows)
	case content != nil:
		m.drawView(content)
	case p.current:
		widget.Centered(imgui.CursorScreenPos().Add(imgui.ContentRegionAvail().Mul(0.5)), widget.Colors.Dim, "Nothing can be written.")
	}
	imgui.EndChild()
	if !isTable {
		imgui.SameLineV(0, widget.Px(14))
	}
	if imgui.BeginChildStrV("notes", imgui.Vec2{}, 0, 0) {
		m.drawNotes(isTable)
	}
	imgui.EndChild()
}

func (m *form) drawNotes(inOneLine bool) {
	p := &m.preview
	if p.refusal != nil {
		widget.Fault(p.refusal)
		widget.Name("refusal")
	}
	content := p.content.Value
	if content == nil {
		if !p.current {
			widget.Text(widget.Colors.Dim, "Working…")
		}
		return
	}
	widget.Disabled(!p.current, func() {
		for i, fact := range content.Facts {
			if inOneLine && i > 0 {
				imgui.SameLineV(0, widget.Px(24))
			}
			imgui.BeginGroup()
			widget.Note(fact.Name)
			imgui.SetCursorPosY(imgui.CursorPosY() - widget.Px(4))
			widget.Wrapped(widget.Colors.Text, fact.Value)
			imgui.EndGroup()
			widget.Name(fact.Name + ": " + fact.Value)
		}
		imgui.Spacing()
		for _, notice := range p.notices {
			widget.Notices([]string{notice})
			widget.Name("notice: " + notice)
		}
	})
}

func drawRows(rows [][]string) {
	widget.Grid{
		Heads: rows[0], Rows: len(rows) - 1, Selected: func(int) bool { return false },
		Cell: func(row, column int) { widget.Text(widget.Colors.Text, widget.Shorten(rows[row+1][column], 60)) },
	}.Draw("row")
}

// drawView draws a picture, a mesh, or one of several pages or frames.
func (m *form) drawView(content *export.Preview) {
	p, room := &m.preview, imgui.ContentRegionAvail()
	if content.Views > 1 {
		room.Y -= imgui.FrameHeightWithSpacing()
	}
	room = imgui.Vec2{X: max(room.X, 1), Y: max(room.Y, 1)}
	p.number = min(p.number, content.Views-1)
	density := imgui.CurrentIO().DisplayFramebufferScale().X
	key := sight{content, p.number, image.Pt(int(room.X*density), int(room.Y*density))}
	drawn := p.picture.Get(m.f.Window, key, func(ctx context.Context) (*image.RGBA, error) {
		return content.Draw(ctx, key.number, key.room, m.shoot)
	})
	img := p.picture.Value
	m.upload(img)
	middle := imgui.CursorScreenPos().Add(room.Mul(0.5))
	if img != nil {
		size := imgui.Vec2{X: float32(img.Rect.Dx()), Y: float32(img.Rect.Dy())}.Mul(1 / density)
		top := imgui.CursorPos()
		imgui.SetCursorPos(top.Add(imgui.Vec2{X: float32(int((room.X - size.X) / 2)), Y: float32(int((room.Y - size.Y) / 2))}))
		imgui.Dummy(size)
		widget.Name("preview")
		m.drawImage(widget.Item(), content.Size != image.Point{})
		imgui.SetCursorPos(top)
	}
	if drawn && p.picture.Err != nil {
		widget.Tag(middle, widget.Fit(widget.Sentence(p.picture.Err.Error()), room.X))
	} else if !drawn && img == nil || !p.current {
		widget.Tag(middle, "Working…")
	}
	imgui.Dummy(room)
	if content.Views > 1 {
		m.drawPager(content.Views)
	}
}

// A texture holds an image, unless that is nil. It outlasts the dialog, whose last frame is drawn after it closes.
type texture struct {
	image *image.RGBA
	name  uint32
}

func (x *Exporter) upload(img *image.RGBA) {
	p := &x.texture
	if img == p.image {
		return
	}
	if p.image != nil {
		x.f.Renderer.FreeTexture(p.name)
	}
	p.image = img
	x.f.Repaint()
	if img != nil {
		p.name = x.f.Renderer.Texture(img)
	}
}

// drawImage lays a picture on a chequer, which shows where it is transparent. A mesh has no bounds to show.
func (m *form) drawImage(place widget.Rect, isPicture bool) {
	const pale, grey widget.Color = 0xffffffff, 0xffd6d2d0
	list, cell := imgui.WindowDrawList(), float32(int(widget.Px(8)))
	if isPicture {
		list.PushClipRectV(place.Min, place.Max, true)
		list.AddRectFilled(place.Min, place.Max, pale)
		for row := 0; float32(row)*cell < place.Size().Y; row++ {
			for column := row % 2; float32(column)*cell < place.Size().X; column += 2 {
				corner := place.Min.Add(imgui.Vec2{X: float32(column) * cell, Y: float32(row) * cell})
				list.AddRectFilled(corner, corner.Add(imgui.Vec2{X: cell, Y: cell}), grey)
			}
		}
		list.PopClipRect()
	}
	texture := imgui.NewTextureRefTextureID(imgui.TextureID(m.texture.name))
	defer texture.Destroy()
	list.AddImage(*texture, place.Min, place.Max)
	if m.preview.subject != modelSubject {
		list.AddRect(place.Min.Sub(imgui.Vec2{X: 1, Y: 1}), place.Max.Add(imgui.Vec2{X: 1, Y: 1}), widget.Colors.Hover)
	}
}

func (m *form) drawPager(count int) {
	p, noun := &m.preview, "page"
	switch p.subject {
	case animationSubject:
		noun = "frame"
	case modelSubject:
		noun = "slide"
	}
	if widget.IconButton(p.number > 0, "previous", widget.Left, "The "+noun+" before") {
		p.number--
	}
	imgui.SameLineV(0, 0)
	if widget.IconButton(p.number < count-1, "next", widget.Right, "The next "+noun) {
		p.number++
	}
	imgui.SameLine()
	shown := widget.Number{Value: float64(p.number + 1), Min: 1, Max: float64(count), Whole: true, Bounded: true, Tip: widget.Capital(noun) + " to show"}
	shown.Shown = fmt.Sprintf("%d of %s", p.number+1, poly.Grouped(count))
	if text, changed := shown.Slider(noun); changed {
		p.number = m.within(strings.Split(text, " of ")[0], shown) - 1
	}
}
