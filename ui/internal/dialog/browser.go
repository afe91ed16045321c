//go:build cgo

package dialog

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/ui/internal/folder"
	"zonoscope/ui/internal/host"
	"zonoscope/ui/internal/widget"
)

// Filter is a kind of file. Without endings it lets every file through.
type Filter struct {
	Name    string
	Endings []string
}

func (f Filter) passes(name string) bool {
	return f.Endings == nil || slices.Contains(f.Endings, strings.ToLower(filepath.Ext(strings.TrimSpace(name))))
}

// Browser is a dialog that picks a file.
type Browser struct {
	Title, Verb string
	Filters     []Filter
	// Name is what is typed: a name in the folder, or any path. Its ending chooses the type to write.
	Name string
	// Writes lists the files that accepting a path would replace. It is nil for opening.
	Writes func(path string) []string
	// Options draws further controls in a column beside the files, and may be nil.
	Options func()
	// Preview, if not nil, draws what will be written. It has the place of the files until those are asked for.
	Preview func()
	// Refusal, if not nil, says why nothing can be written as things stand.
	Refusal func() error
	// Typed, if not nil, hears each new name, and may change Filters to suit it.
	Typed func(name string)
	// HandOn, if not nil, is offered a path that has the ending of none of the types. It reports whether it has shown another dialog.
	HandOn func(path string) bool
	// Accept is called with the dialog closed. Refuse brings it back with an error.
	Accept func(path string, refuse func(error))

	host        *Host
	filter      Filter
	places      []folder.Place
	listing     host.Task[string, []fs.DirEntry]
	fault       error
	question    *question // nil unless one waits for an answer
	showsFiles  bool
	focus       bool
	footerSpace float32
}

// A question takes the place of the browser's buttons.
type question struct {
	text    string
	answers []Answer
}

// Browse shows a browser.
func (h *Host) Browse(b *Browser) {
	b.host, b.filter, b.focus, b.places = h, b.Filters[0], true, folder.Places()
	b.followEnding()
	b.showsFiles = b.Preview == nil
	if b.Options == nil {
		h.Show(b.Title, 680, 600, b.draw)
	} else {
		h.Show(b.Title, 820+optionsWidth, 700, b.draw)
	}
}

const optionsWidth, placesWidth = 340, 94

// Ending returns the first ending of the chosen type.
func (b *Browser) Ending() string { return b.filter.Endings[0] }

// SetFilters changes the types. The name keeps its ending if one of them has it, and otherwise gets the first one's.
func (b *Browser) SetFilters(filters []Filter) {
	b.Filters = filters
	if !slices.ContainsFunc(filters, func(f Filter) bool { return f.passes(b.Name) }) {
		b.Choose(filters[0])
	}
	b.followEnding()
}

func (b *Browser) draw() {
	if b.Options != nil {
		if imgui.BeginChildStrV("options", imgui.Vec2{X: min(widget.Px(optionsWidth), 0.55*imgui.ContentRegionAvail().X)}, 0, 0) {
			b.Options()
		}
		imgui.EndChild()
		imgui.SameLineV(0, widget.Px(16))
	}
	if imgui.BeginChildStrV("browser", imgui.Vec2{}, 0, 0) {
		b.drawMain()
	}
	imgui.EndChild()
}

// drawMain draws the files or the preview, above the name and the buttons.
func (b *Browser) drawMain() {
	if b.Preview == nil {
		b.drawFolder()
	}
	height := max(imgui.ContentRegionAvail().Y-b.footerSpace, widget.Px(60))
	if b.showsFiles {
		b.drawFiles(height)
	} else {
		if imgui.BeginChildStrV("to write", imgui.Vec2{Y: height}, 0, 0) {
			b.Preview()
		}
		imgui.EndChild()
	}
	top := imgui.CursorPosY()
	if b.Preview != nil {
		b.drawSwitch()
		b.drawFolder()
	}
	b.drawFooter()
	// The footer only grows, so that a choice of type moves no control down.
	b.footerSpace = max(b.footerSpace, imgui.CursorPosY()-top)
}

func (b *Browser) drawFolder() {
	here := b.host.Folder
	if widget.IconButton(true, "up", widget.Up, "The folder above") {
		b.enter(filepath.Dir(here))
	}
	imgui.SameLine()
	imgui.SetNextItemWidth(-1)
	if typed, changed := widget.Line("folder", "", here); changed {
		b.enter(folder.Resolve(here, typed))
	}
}

// drawSwitch stands in the labels' column, and changes between the preview and the files.
func (b *Browser) drawSwitch() {
	label, tip := "Browse…", "Shows the folder's files, and other places."
	if b.showsFiles {
		label, tip = "Preview", "Shows what will be written."
	}
	if imgui.ButtonV(label, widget.Size(placesWidth, 0)) {
		b.showsFiles = !b.showsFiles
	}
	widget.Name(label)
	widget.Tip(tip)
	imgui.SameLine()
}

func (b *Browser) drawFiles(height float32) {
	if imgui.BeginChildStrV("places", imgui.Vec2{X: widget.Px(placesWidth), Y: height}, 0, 0) {
		b.drawPlaces()
	}
	imgui.EndChild()
	imgui.SameLine()
	imgui.PushStyleColorU32(imgui.ColChildBg, widget.Colors.Card)
	if imgui.BeginChildStrV("files", imgui.Vec2{Y: height}, imgui.ChildFlagsAlwaysUseWindowPadding, 0) {
		b.drawListing()
	}
	imgui.EndChild()
	imgui.PopStyleColor()
}

func (b *Browser) enter(path string) {
	b.host.Folder, b.question = path, nil
	b.fault = b.checkFolder()
}

// checkFolder refuses a name to write whose folder is not there.
func (b *Browser) checkFolder() error {
	parent := filepath.Dir(b.typedPath())
	if _, err := os.Stat(parent); b.Writes != nil && errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no folder %s", parent)
	}
	return nil
}

func (b *Browser) drawPlaces() {
	imgui.Dummy(widget.Size(1, 4))
	for i, place := range b.places {
		if widget.Choosable("place", i, place.Path == b.host.Folder, imgui.SelectableFlagsNoAutoClosePopups) {
			b.enter(place.Path)
		}
		widget.Text(widget.Colors.Text, widget.Fit(place.Name, imgui.ContentRegionAvail().X))
	}
}

func (b *Browser) drawListing() {
	here := b.host.Folder
	current := b.listing.Get(b.host.window, here, func(context.Context) ([]fs.DirEntry, error) { return folder.List(here) })
	if !b.listing.DrawState(current) || !current {
		return
	}
	entries := slices.DeleteFunc(slices.Clone(b.listing.Value), func(e fs.DirEntry) bool { return !e.IsDir() && !b.filter.passes(e.Name()) })
	if len(entries) == 0 {
		widget.Text(widget.Colors.Dim, "This folder has no files of this type.")
	}
	widget.Rows(len(entries), func(row int) {
		e := entries[row]
		if widget.Choosable("entry", row, e.Name() == b.Name, imgui.SelectableFlagsAllowDoubleClick|imgui.SelectableFlagsNoAutoClosePopups) {
			switch double := imgui.IsMouseDoubleClicked(imgui.MouseButtonLeft); {
			case e.IsDir() && !double:
				b.enter(filepath.Join(here, e.Name()))
			case double && b.Name == e.Name():
				b.submit()
			case !e.IsDir():
				b.Name, b.question = e.Name(), nil
			}
		}
		if e.IsDir() {
			widget.Text(widget.Colors.Accent, e.Name()+string(filepath.Separator))
		} else {
			widget.Text(widget.Colors.Text, e.Name())
		}
	})
}

func (b *Browser) drawFooter() {
	widget.Label("file", "A name in this folder, or a whole path.")
	if b.focus {
		imgui.SetKeyboardFocusHere()
	}
	typed := b.Name
	widget.Meet(typed)
	imgui.InputTextWithHint("##file", "name or path", &typed, imgui.InputTextFlagsAutoSelectAll, nil)
	widget.Name("file")
	b.focus = b.focus && !imgui.IsItemActive()
	renamed := typed != b.Name
	if renamed {
		b.Name, b.question = typed, nil
		b.fault = b.checkFolder()
		if b.Typed != nil {
			b.Typed(strings.TrimSpace(typed))
		}
		b.followEnding()
	}
	widget.Label("type", "")
	widget.Menu("type", b.filter.Name, func() {
		for _, f := range b.Filters {
			if widget.Entry(f.Name, "", f.Name == b.filter.Name, 0) {
				b.Choose(f)
			}
		}
	})
	answers := []Answer{{Label: b.Verb, Run: b.submit}, {Label: "Cancel", Run: b.host.Close}}
	if b.question != nil {
		answers = slices.Clone(b.question.answers)
	}
	// What was refused is the name before this frame's typing.
	if b.Refusal != nil && b.Refusal() != nil && !renamed {
		answers[0].Refusal = widget.Sentence(b.Refusal().Error())
	}
	if chosen := b.host.drawAnswers(answers); chosen != nil {
		chosen.Run()
	}
	imgui.SameLineV(0, widget.Px(12))
	if said := b.fault != nil || b.question != nil; said && imgui.ContentRegionAvail().X < widget.Px(160) {
		imgui.NewLine()
	}
	switch {
	case b.fault != nil:
		widget.Fault(b.fault)
		widget.Name("fault")
	case b.question != nil:
		widget.Wrapped(widget.Colors.Warning, b.question.text)
	default:
		imgui.NewLine()
	}
}

// followEnding picks the type to write that the typed name has.
func (b *Browser) followEnding() {
	if i := slices.IndexFunc(b.Filters, func(f Filter) bool { return f.passes(b.Name) }); b.Writes != nil && i >= 0 {
		b.filter = b.Filters[i]
	}
}

// Choose picks a type, and gives a name to write its ending.
func (b *Browser) Choose(f Filter) {
	if b.Writes != nil && b.filter.passes(b.Name) {
		b.Name = strings.TrimSuffix(b.Name, filepath.Ext(b.Name)) + f.Endings[0]
	}
	b.filter, b.question = f, nil
}

// replaced returns the names of the files that writing to a path would replace.
func (b *Browser) replaced(path string) (names []string) {
	for _, file := range b.Writes(path) {
		if _, err := os.Lstat(file); err == nil {
			names = append(names, filepath.Base(file))
		}
	}
	return names
}

func (b *Browser) submit() {
	// An option's box holds text that could not be used, and says why. The file would have another value.
	if widget.Refused() != "" && b.Options != nil {
		b.fault = fmt.Errorf("%q cannot be used; change it first", widget.Refused())
		return
	}
	path := b.typedPath()
	switch info, err := os.Stat(path); {
	case err == nil && info.IsDir():
		b.Name, b.focus = "", true
		b.enter(path)
	case b.Writes == nil:
		b.accept(path)
	case b.filter.passes(path) || folder.Ending(path) == "":
		b.write(b.Path())
	case b.HandOn == nil || !b.HandOn(path):
		b.askAboutEnding(path)
	}
}

func (b *Browser) typedPath() string { return folder.Resolve(b.host.Folder, strings.TrimSpace(b.Name)) }

// Path returns the path to write, with the ending of the chosen type.
func (b *Browser) Path() string {
	path := b.typedPath()
	if b.filter.passes(path) {
		return path
	}
	return strings.TrimSuffix(path, ".") + b.Ending()
}

// askAboutEnding keeps a file from getting a second ending unasked.
func (b *Browser) askAboutEnding(path string) {
	typed := folder.Ending(path)
	b.question = &question{"Files that end in " + typed + " cannot be written.", []Answer{
		{Label: "Change to " + b.Ending(), Run: func() { b.write(strings.TrimSuffix(path, typed) + b.Ending()) }},
		{Label: "Add " + b.Ending(), Run: func() { b.write(path + b.Ending()) }},
		{Label: "Rename", Run: b.goBack},
	}}
}

// write asks for leave to replace any files.
func (b *Browser) write(path string) {
	b.fault = b.checkFolder()
	if b.fault != nil {
		b.goBack()
		return
	}
	names := b.replaced(path)
	if names == nil {
		b.accept(path)
		return
	}
	b.question = &question{strings.Join(names, " and ") + " will be replaced.", []Answer{
		{Label: "Replace", Run: func() { b.accept(path) }}, {Label: "Keep it", Run: b.goBack},
	}}
}

func (b *Browser) goBack() { b.question, b.focus = nil, true }

func (b *Browser) accept(path string) {
	h := b.host
	self, here := h.open, h.Folder
	h.Close()
	if info, err := os.Stat(filepath.Dir(path)); err == nil && info.IsDir() {
		h.Folder = filepath.Dir(path)
	}
	b.Accept(path, func(err error) {
		h.open, h.Folder = self, here
		b.fault = err
		b.goBack()
	})
}
