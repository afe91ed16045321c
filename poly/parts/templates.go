package parts

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly"
	"zonoscope/poly/drawing"
	"zonoscope/poly/internal/plan"
)

// maxTemplates keeps the drawing small enough for other programs to open.
const maxTemplates = 10_000

func tooManyTemplates(what string, count int) error {
	return fmt.Errorf("%w; a wider tolerance gives fewer", &poly.LimitError{What: what, Asked: int64(count), Limit: maxTemplates})
}

// ForeseeTemplates refuses a large mesh whose first faces already have too many shapes for
// Templates, in a fraction of the time of NewList.
func ForeseeTemplates(ctx context.Context, m *poly.Mesh, o Options) error {
	const first = 3 * maxTemplates
	if m.NumFaces() <= 2*first {
		return nil
	}
	shapes := faceCatalog(m, o.Tolerance/cmp.Or(o.Scale, 1))
	_, err := shapes.sort(ctx, "Sorting panels", first, func(int) int32 { return 0 })
	// One of the shapes may be the floor's.
	if count := len(shapes.types) - 1; count > maxTemplates {
		return tooManyTemplates("templates or more", count)
	}
	return err
}

// WriteTemplates writes Templates as an SVG of one sheet.
func (l *List) WriteTemplates(w io.Writer) error {
	d, err := l.Templates(context.Background(), drawing.Paper{})
	if err != nil {
		return err
	}
	return d.WriteSVG(context.Background(), w)
}

// Templates draws one of each panel, seen from outside, at true scale. Each has
// its label, count, sides and angles. The floor is left out.
func (l *List) Templates(ctx context.Context, paper drawing.Paper) (*drawing.Drawing, error) {
	panels := l.Panels
	if floor := slices.IndexFunc(panels, func(p Panel) bool { return p.Floor }); floor >= 0 {
		panels = panels[:floor]
	}
	if len(panels) == 0 {
		return nil, errors.New("the model has no panels")
	}
	if len(panels) > maxTemplates {
		return nil, tooManyTemplates("templates", len(panels))
	}
	templates := make([]plan.Template, len(panels))
	for i, panel := range panels {
		templates[i] = plan.Template{Label: panel.Label, Caption: l.caption(i), Marks: panel.marks(l.up(i), l.length)}
		for k, p := range panel.Outline {
			templates[i].Corners = append(templates[i].Corners, plan.Corner{
				At: r2.Scale(l.Unit.Millimetres(), p), Angle: panel.Angles[k], AngleText: angle(panel.Angles[k]),
				SideText: l.Struts[panel.Struts[k]].Label + ": " + l.length(panel.Sides[k]),
			})
		}
	}
	return plan.DrawTemplates(ctx, templates, paper, l.Unit.Imperial())
}

func (l *List) up(panel int) upward {
	if l.ups == nil {
		return upward{}
	}
	return l.ups[panel]
}

func (l *List) caption(i int) []string {
	panel := l.Panels[i]
	lines := []string{fmt.Sprintf("%s × %d", panel.Label, panel.Count)}
	if panel.Mirror >= 0 && panel.Mirror != i {
		lines[0] += ", mirror image of " + l.Panels[panel.Mirror].Label
	}
	list := func(heading string, values []float64, format func(float64) string) {
		for line := range slices.Chunk(values, 4) {
			for _, x := range line {
				heading += " " + format(x) + ","
			}
			lines, heading = append(lines, strings.TrimSpace(heading)), ""
		}
		lines[len(lines)-1] = strings.TrimSuffix(lines[len(lines)-1], ",")
	}
	list("sides", panel.Sides, l.length)
	list("angles", panel.Angles, angle)
	// The two of a quadrilateral are written along them.
	if diagonals := panel.diagonals(); len(diagonals) > 2 {
		list("diagonals", diagonals, l.length)
	}
	if l.up(i).mark() != (r2.Vec{}) {
		lines = append(lines, "the arrow points up")
	}
	if panel.Bend > 0 {
		lines = append(lines, "bent by "+l.length(panel.Bend)+"; drawn flat")
	}
	return lines
}

func (l *List) length(x float64) string {
	if l.Unit == Foot {
		return l.Unit.Text(x)
	}
	return strings.TrimSpace(significant(x, 5) + " " + string(l.Unit))
}

func angle(x float64) string { return rounded(x, 2) + "°" }
