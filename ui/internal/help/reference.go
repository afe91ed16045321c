//go:build cgo

package help

import (
	"cmp"
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/dialog"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/widget"
)

// reference lists the operations, with their parameters and an example to try.
type reference struct{ search string }

func (r *reference) draw(f *frame.Frame, dialogs *dialog.Host) {
	widget.Search("Search", &r.search, -1)
	widget.Note("Names ignore letter case and spaces. A number may be an expression, such as 1/2, -phi or cos(pi/5). Click an example to try it.")
	defer imgui.EndChild()
	if !imgui.BeginChildStrV("operations", imgui.Vec2{}, 0, 0) {
		return
	}
	found := slices.DeleteFunc(slices.Clone(recipe.Ops()), func(op *recipe.Op) bool {
		texts := []string{op.Signature(), op.Group, op.Help}
		for _, p := range op.Params {
			texts = append(append(texts, p.Help), p.Choices...)
		}
		return !widget.Matches(r.search, texts...)
	})
	if len(found) == 0 {
		widget.Text(widget.Colors.Dim, "Nothing matches.")
	}
	for _, op := range found {
		widget.Scope(op.Name, func() {
			if example := drawOperation(op); example != "" {
				f.Dialogs.AskToLeave(func() { f.Replace(scene.New(example), "") })
				dialogs.Close()
			}
		})
	}
}

// drawOperation returns the example if it was clicked.
func drawOperation(op *recipe.Op) (example string) {
	imgui.Separator()
	widget.Strong(widget.Fit(op.Signature(), 0.94*imgui.ContentRegionAvail().X))
	widget.Wrapped(widget.Colors.Text, op.Help)
	for _, p := range op.Params {
		if p.Help != "" && !p.Kind.IsModel() {
			widget.Note(p.Name + ": " + p.Help)
		}
	}
	example = cmp.Or(op.Example, op.Name)
	if op.ReadsFile || !widget.Button(example, "") {
		return ""
	}
	return example
}
