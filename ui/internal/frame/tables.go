//go:build cgo

package frame

import (
	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/ui/internal/widget"
)

// ChooseTable draws a list of the tables that are offered, and returns the chosen one. Those that the model lacks are disabled, with the reason.
func (f *Frame) ChooseTable(name string, current model.Table, offered func(export.TableKind) bool) model.Table {
	widget.Menu(name, export.TableKindOf(current).Label, func() {
		for _, kind := range export.Tables {
			tip, whyNot := kind.Help, kind.Check(f.Model)
			if whyNot != nil {
				tip = whyNot.Error()
			}
			widget.Disabled(whyNot != nil, func() {
				if offered(kind) && widget.Entry(kind.Label, widget.Sentence(tip), kind.Table == current, 0) {
					current = kind.Table
				}
			})
		}
	})
	return current
}
