//go:build cgo

package frame

import (
	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/ui/internal/widget"
)

// TableTip says what a table holds, or why the model has none.
func (f *Frame) TableTip(kind export.TableKind) (tip string, possible bool) {
	if f.Model == nil {
		return "There is no model yet.", false
	}
	if err := kind.Check(f.Model, f.Scene); err != nil {
		return widget.Sentence(err.Error()), false
	}
	return widget.Sentence(kind.Help), true
}

// ChooseTable draws a list of the tables that are offered, and returns the chosen one. Those that the model lacks are disabled, with the reason.
func (f *Frame) ChooseTable(name string, current model.Table, offered func(export.TableKind) bool) model.Table {
	widget.Menu(name, export.TableKindOf(current).Label, func() {
		for _, kind := range export.Tables {
			tip, possible := f.TableTip(kind)
			widget.Disabled(!possible, func() {
				if offered(kind) && widget.Entry(kind.Label, tip, kind.Table == current, 0) {
					current = kind.Table
				}
			})
		}
	})
	return current
}
