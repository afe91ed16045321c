//go:build cgo

package exporter

import (
	"cmp"
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/app/motion"
	"zonoscope/ui/internal/dialog"
	"zonoscope/ui/internal/widget"
)

// A subject is a sort of thing to export, which has formats and options of its own.
type subject int

const (
	modelSubject subject = iota
	pictureSubject
	animationSubject
	tableSubject
)

var subjects = []widget.Option[subject]{
	{Value: modelSubject, Label: "3D model"}, {Value: pictureSubject, Label: "Picture"}, {Value: animationSubject, Label: "Animation"}, {Value: tableSubject, Label: "Table, plan"},
}

// A form is the open dialog.
type form struct {
	*Exporter
	browser *dialog.Browser
	subject subject
	table   model.Table
	// motions are those of the model. motion is the one chosen for a GIF, and slider for a web page.
	motions        []export.Motion
	motion, slider export.Motion
	// snapshot is what is both shown and written. It was taken at that revision, while that model was shown.
	snapshot *edit.Snapshot
	revision int
	model    *model.Model
	preview  preview

	templatePages pageCount
}

const title = "Export"

// Browse opens the dialog on a format, and on a table unless that is "".
func (x *Exporter) Browse(format export.Format, table model.Table) {
	name := x.f.FileStem()
	if table != "" {
		name += "-" + string(table)
	} else if (export.Export{Format: format}).Holds(export.Surfaces) {
		format = cmp.Or(x.modelFormat, format)
	}
	x.browse(name+"."+string(format), table)
}

// BrowseTo opens the dialog on a name or a path, and reports whether it has. It does not unless the ending names a format.
func (x *Exporter) BrowseTo(name string) bool {
	return export.FormatOf(name) != "" && x.browse(name, "")
}

func (x *Exporter) browse(name string, table model.Table) (opened bool) {
	if !x.canStart() {
		return false
	}
	m := &form{Exporter: x, table: cmp.Or(table, x.usualTable())}
	if table != "" {
		m.subject = tableSubject
	}
	m.motions = motion.List(x.f.Model)
	m.motion, m.slider = m.motions[0], noSlider
	m.follow(export.FormatOf(name))
	m.takeSnapshot()
	x.Choices.tableUnit = ""
	m.browser = &dialog.Browser{
		Title: title, Verb: "Export", Name: name, Filters: m.filters(), Options: m.draw, Preview: m.drawPreview,
		Writes:  func(path string) []string { return export.Export{Format: export.FormatOf(path)}.Paths(path) },
		Refusal: func() error { return m.preview.refusal },
		Typed: func(name string) {
			m.follow(export.FormatOf(name))
			m.browser.Filters = m.filters()
		},
		Accept: m.accept,
	}
	x.form = m
	x.dialogs.Browse(m.browser)
	return true
}

// usualTable is the one that goes with the last mesh.
func (x *Exporter) usualTable() model.Table {
	if x.Choices.destination.Globe {
		return model.TileTable
	}
	return export.UsualTable(x.f.Model)
}

func (m *form) takeSnapshot() {
	m.revision, m.model = m.f.Revision, m.f.Model
	m.f.Do(func(d *edit.Document) { m.snapshot = new(d.Snapshot()) })
}

func (m *form) accept(path string, _ func(error)) {
	e := m.export(export.FormatOf(path))
	if hasDestinations(e) {
		m.modelFormat = e.Format
	}
	m.start(*m.snapshot, e, path)
}

// formats lists those that a subject can be written in. The first is the usual one.
func (m *form) formats(s subject) []export.Format {
	holding := func(wanted, unwanted export.Feature) (formats []export.Format) {
		for _, kind := range export.Kinds {
			if kind.Holds&wanted != 0 && kind.Holds&unwanted == 0 {
				formats = append(formats, kind.Format)
			}
		}
		return formats
	}
	switch s {
	case modelSubject:
		return append(holding(export.Surfaces, 0), export.HTML, export.XYZ, export.FourOFF, export.Zono)
	case pictureSubject:
		return append(holding(export.Drawn, 0), holding(export.Pixels, export.Drawn|export.Moving)...)
	case animationSubject:
		return holding(export.Moving, 0)
	}
	return export.TableKindOf(m.table).Formats
}

// follow changes to a subject that a format suits, and if need be to a table.
func (m *form) follow(format export.Format) {
	if slices.Contains(m.formats(m.subject), format) {
		return
	}
	for _, s := range subjects {
		if slices.Contains(m.formats(s.Value), format) {
			m.subject = s.Value
			return
		}
	}
	for _, table := range []model.Table{m.usualTable(), model.Templates} {
		if slices.Contains(export.TableKindOf(table).Formats, format) {
			m.subject, m.table = tableSubject, table
		}
	}
	if format == export.DXF && export.TableKindOf(model.TilingTable).Check(m.f.Model, m.f.Scene) == nil {
		m.table = model.TilingTable
	}
}

func (m *form) filters() (filters []dialog.Filter) {
	for _, format := range m.formats(m.subject) {
		filters = append(filters, filterFor(format))
	}
	return filters
}

func filterFor(format export.Format) dialog.Filter {
	kind := export.Kinds[slices.Index(export.Formats(), format)]
	return dialog.Filter{Name: kind.Label, Endings: []string{"." + string(format)}}
}

func (m *form) format() export.Format { return export.FormatOf(m.browser.Ending()) }

// export returns what the dialog asks for, less the scene and its model.
func (m *form) export(format export.Format) export.Export {
	e := export.Export{Format: format}
	if m.subject == tableSubject {
		e.Table = m.table
	}
	if e.Holds(export.Moving) {
		e.Motion = m.motion
	}
	if e.Holds(export.Live) {
		e.Motion, e.Backdrop = m.slider, m.f.Backdrop()
	}
	return m.Choices.on(e, m.f.Scene.Size)
}

func (m *form) draw() {
	subject, changed := widget.Segments(m.subject, subjects...)
	m.subject = subject
	imgui.Spacing()
	changed = m.offerHandout() || changed
	if m.subject == tableSubject {
		changed = m.drawTables() || changed
	}
	if changed {
		m.preview.number = 0
		m.browser.SetFilters(m.filters())
	}
	m.drawOptions(m.export(m.format()))
	m.f.DrawComplaint("export")

	// A build may end, or a file be dropped on the window, while the dialog is open.
	if m.revision != m.f.Revision || m.model != m.f.Model {
		m.takeSnapshot()
	}
	if m.snapshot != nil {
		m.updatePreview()
	}
}

// offerHandout leads from any other file to a lesson's handout, and reports whether it has.
func (m *form) offerHandout() bool {
	if len(m.f.Scene.Lesson.Slides) == 0 || m.subject == tableSubject && m.table == model.Handout {
		return false
	}
	pressed := widget.Button("The lesson as a handout", "A PDF to print, with a figure and a caption for each slide.")
	imgui.Spacing()
	if pressed {
		m.browser.Name = strings.Replace(m.browser.Name, "-"+string(m.table)+".", "-"+string(model.Handout)+".", 1)
		m.subject, m.table = tableSubject, model.Handout
	}
	return pressed
}

// drawTables reports a choice of another. A name that tells of the table follows it.
func (m *form) drawTables() bool {
	widget.Label("table", "")
	before := m.table
	m.table = m.f.ChooseTable("table", before, func(export.TableKind) bool { return true })
	m.browser.Name = strings.Replace(m.browser.Name, "-"+string(before)+".", "-"+string(m.table)+".", 1)
	return m.table != before
}
