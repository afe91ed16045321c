//go:build cgo

package panel

import (
	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/poly/drawing"
	"zonoscope/ui/internal/widget"
)

// drawPrint draws the paper, tabs and marks of a net, and what they come to.
func (c card) drawPrint() {
	f := c.f
	if c.Parent != nil {
		widget.Note("Put this step last to see the net on its pages.")
		return
	}
	type option = widget.Option[drawing.Paper]
	net := f.Scene.Size.Net
	widget.Label("paper", "The net is cut to fit it. Print has other sizes.")
	net.Paper, _ = widget.Segments(net.Paper, option{Value: drawing.A4, Label: "A4"}, option{Value: drawing.A3, Label: "A3"},
		option{Value: drawing.Letter, Label: "Letter"}, option{Label: "None", Tip: "Shows the net in as few pieces as can be, without pages."})
	f.SetNet(net)
	f.DrawNetFinish(c.name)
	if widget.Button("Print…", "Exports these pages as a PDF.") {
		f.Dialogs.Export(export.PDF, model.NetTable)
	}
	if f.Model == nil {
		return
	}
	pieces, pages, err := f.Model.Printed()
	if err != nil {
		widget.Notices([]string{"No pages: " + err.Error() + "."})
	} else if pages > 0 {
		widget.Note(widget.Counted(pieces, "piece", "pieces") + " on " + widget.Counted(pages, "page", "pages"))
	}
}
