//go:build cgo

package panel

import "zonoscope/ui/internal/widget"

// drawWeights has the switches first, since they change how many sliders follow.
func (c card) drawWeights() {
	widget.Label("weights", "Whether the points share their bounds.")
	c.drawSegments(c.Weights())
	total := c.param("total")
	widget.Label("their sum", total.Help)
	c.drawSegments(c.Totals())
	switch given := c.Expr.Arg(total.Name); {
	case given == nil:
	case len(given.Items) == 2:
		c.drawList(total, []string{"least", "most"}, 1)
	default:
		c.drawParams(total)
	}
	c.drawParams(c.param("low"), c.param("high"))
}
