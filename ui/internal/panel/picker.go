//go:build cgo

package panel

import (
	"slices"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/widget"
)

// picker is a drop-down list of operations that says what each does, and can be searched.
type picker struct{ search string }

// draw returns the operation that was picked, or nil. Enter picks the first that is listed, unless it has a refusal.
func (p *picker) draw(name, shown string, include func(*recipe.Op) bool, refusal func(*recipe.Op) string) (picked *recipe.Op) {
	window := imgui.CurrentIO().DisplaySize()
	size := imgui.Vec2{X: min(widget.Px(480), 0.9*window.X), Y: min(widget.Px(460), 0.55*window.Y)}
	widget.Menu(name, shown, func() {
		widget.Search("Search by name, or by what it does", &p.search, size.X)
		found := p.find(include)
		if imgui.BeginChildStrV("operations", size, 0, 0) {
			picked = p.drawList(found, refusal)
		}
		imgui.EndChild()
		if picked != nil {
			imgui.CloseCurrentPopup()
		}
	})
	return picked
}

// find lists those whose names match before those whose help does.
func (p *picker) find(include func(*recipe.Op) bool) []*recipe.Op {
	var exact, named, described []*recipe.Op
	for _, op := range recipe.Ops() {
		switch {
		case !include(op):
		case strings.EqualFold(op.Name, strings.ReplaceAll(p.search, " ", "")):
			exact = append(exact, op)
		case widget.Matches(p.search, op.Name):
			named = append(named, op)
		case widget.Matches(p.search, op.Name, op.Help):
			described = append(described, op)
		}
	}
	// Most steps that people add are on solids, so those on stars come after.
	slices.SortStableFunc(named, func(a, b *recipe.Op) int { return rank(a) - rank(b) })
	return slices.Concat(exact, named, described)
}

func rank(op *recipe.Op) int {
	isOnSolids := func(other *recipe.Op) bool { return other.Group == op.Group && other.Card == recipe.ZonohedronCard }
	if slices.ContainsFunc(recipe.Ops(), isOnSolids) {
		return 0
	}
	return 1
}

func (p *picker) drawList(ops []*recipe.Op, refusal func(*recipe.Op) string) (picked *recipe.Op) {
	if len(ops) == 0 {
		widget.Text(widget.Colors.Dim, "Nothing matches.")
	}
	for i, op := range ops {
		if p.search == "" && (i == 0 || ops[i-1].Group != op.Group) {
			imgui.Spacing()
			widget.Text(widget.Colors.Accent, op.Group)
		}
		reason := refusal(op)
		entered := i == 0 && p.search != "" && reason == "" && imgui.IsKeyPressedBoolV(imgui.KeyEnter, false)
		widget.Unless(reason != "", reason, func() {
			if widget.Described(op.Name, op.Help) || entered {
				picked = op
			}
			widget.Tip("")
		})
	}
	return picked
}
