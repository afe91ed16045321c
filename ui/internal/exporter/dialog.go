//go:build cgo

package exporter

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/app/motion"
	"zonoscope/ui/internal/dialog"
	"zonoscope/ui/internal/host"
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
	// motions are those of the model, and motion the chosen one.
	motions []export.Motion
	motion  export.Motion
	notices host.Task[asked, []string]
}

// asked is all that an export's notices depend on.
type asked struct {
	model    *model.Model
	revision int
	format   export.Format
	table    model.Table
	choices  Choices
}

// Browse opens the dialog on a format, and on a table unless that is "".
func (x *Exporter) Browse(format export.Format, table model.Table) {
	if !x.canStart() {
		return
	}
	m := &form{Exporter: x, subject: tableSubject, table: cmp.Or(table, export.UsualTable(x.f.Model))}
	m.motions = motion.List(x.f.Model)
	m.motion = m.motions[0]
	name := x.f.FileStem() + "-" + string(table)
	if table == "" {
		name, m.subject = x.f.FileStem(), modelSubject
		m.follow(format)
	}
	if m.subject == modelSubject {
		format = cmp.Or(x.modelFormat, format)
	}
	x.Choices.tableUnit = ""
	m.browser = &dialog.Browser{
		Title: "Export", Verb: "Export", Name: name + "." + string(format), Filters: m.filters(), Options: m.draw,
		Writes: func(path string) []string { return export.Export{Format: export.FormatOf(path)}.Paths(path) },
		Accept: m.accept,
	}
	x.dialogs.Browse(m.browser)
}

func (m *form) accept(path string, _ func(error)) {
	format := export.FormatOf(path)
	if m.subject == modelSubject {
		m.modelFormat = format
	}
	m.start(m.export(format), path)
}

// offers reports whether a subject can be written in a format.
func (m *form) offers(s subject, format export.Format) bool {
	switch e := (export.Export{Format: format}); s {
	case modelSubject:
		return e.Holds(export.Polygons | export.Triangles)
	case pictureSubject:
		return e.Holds(export.Pixels) && !e.Holds(export.Moving)
	case animationSubject:
		return e.Holds(export.Moving)
	}
	return slices.Contains(export.TableKindOf(m.table).Formats, format)
}

// follow changes to a subject that a format suits, and reports whether it has.
func (m *form) follow(format export.Format) bool {
	if m.offers(m.subject, format) {
		return false
	}
	for _, s := range subjects {
		if m.offers(s.Value, format) {
			m.subject = s.Value
			return true
		}
	}
	return false
}

func (m *form) filters() (filters []dialog.Filter) {
	for _, kind := range export.Kinds {
		if m.offers(m.subject, kind.Format) {
			filters = append(filters, filterFor(kind.Format))
		}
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
	return m.Choices.on(e, m.f.Scene.Size)
}

func (m *form) draw() {
	subject, changed := widget.Segments(m.subject, subjects...)
	m.subject = subject
	imgui.Spacing()
	if m.subject == tableSubject {
		changed = m.drawTables() || changed
	}
	if changed || m.follow(export.FormatOf(m.browser.Name)) {
		m.browser.SetFilters(m.filters())
	}
	m.drawOptions(m.export(m.format()))
	m.f.DrawComplaint("export")

	e := m.export(m.format())
	e.Model, e.Scene = m.f.Model, m.f.Scene
	m.notices.Get(m.f.Window, asked{e.Model, m.f.Revision, e.Format, e.Table, m.Choices}, func(context.Context) ([]string, error) { return noticesOf(e), nil })
	imgui.Spacing()
	widget.Notices(m.notices.Value)
}

// drawTables reports a choice of another. A name that tells of the table follows it.
func (m *form) drawTables() bool {
	widget.Label("table", "")
	before := m.table
	m.table = m.f.ChooseTable("table", before, func(export.TableKind) bool { return true })
	m.browser.Name = strings.Replace(m.browser.Name, "-"+string(before)+".", "-"+string(m.table)+".", 1)
	return m.table != before
}
