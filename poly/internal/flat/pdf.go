package flat

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"fmt"
	"image/color"
	"io"
	"slices"
	"time"
	"unicode/utf16"

	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/typeset"
)

// WritePDF writes one or more pages as vectors, with their fonts. The first gives the
// title and the unit. The file has no date, so the same pages always give the same bytes.
func WritePDF(ctx context.Context, w io.Writer, pages ...Page) error {
	out := &pdfWriter{Fpdf: fpdf.New("P", cmp.Or(string(pages[0].Unit), "pt"), "A4", ""), layers: map[string]int{}}
	out.SetCatalogSort(true)
	out.SetCreationDate(time.Unix(0, 0).UTC())
	out.SetModificationDate(time.Unix(0, 0).UTC())
	out.SetTitle(string(utf16Of(typeset.OneLine(pages[0].Title))), false)
	out.SetCreator("Zonoscope", false)
	out.SetAutoPageBreak(false, 0)
	out.SetLineCapStyle("round")
	out.SetLineJoinStyle("round")
	for i, page := range pages {
		if err := job.Progress(ctx, "Writing pages", float64(i)/float64(len(pages))); err != nil {
			return err
		}
		out.size, out.alpha = page.Size, 255
		out.AddPageFormat("P", fpdf.SizeType{Wd: page.Size.X, Ht: page.Size.Y})
		out.shape(Rectangle(r2.Box{Max: page.Size}, page.Background))
		for _, l := range page.Layers {
			out.layer(l)
		}
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if !slices.ContainsFunc(pages, func(p Page) bool { return p.TrueScale }) {
		return out.Output(w)
	}
	var file bytes.Buffer
	if err := out.Output(&file); err != nil {
		return err
	}
	return writeUnscaled(w, file.Bytes())
}

// writeUnscaled adds to a file's catalog that it is not to be fitted to the paper, for which fpdf has
// no call. The catalog is the last object, so only the table of objects moves. The entry needs PDF 1.6.
func writeUnscaled(w io.Writer, file []byte) error {
	const catalog, entry = "/Type /Catalog\n", "/Version /1.6\n/ViewerPreferences << /PrintScaling /None >>\n"
	at := bytes.LastIndex(file, []byte(catalog)) + len(catalog)
	table := bytes.LastIndex(file, []byte("\nxref\n")) + 1
	end := bytes.LastIndex(file, []byte("startxref"))
	_, err := fmt.Fprintf(w, "%s%s%sstartxref\n%d\n%%%%EOF\n", file[:at], entry, file[at:end], table+len(entry))
	return err
}

// A pdfWriter writes paths as PDF's own operators, since fpdf cannot clip to the outside of a polygon.
type pdfWriter struct {
	*fpdf.Fpdf
	size   r2.Vec
	alpha  uint8
	path   []byte
	washes int
	// layers gives each name fpdf's number for it.
	layers map[string]int
}

func (out *pdfWriter) layer(l Layer) {
	if l.Name != "" {
		if _, known := out.layers[l.Name]; !known {
			out.layers[l.Name] = out.AddLayer(typeset.Printed(l.Name), true)
		}
		out.BeginLayer(out.layers[l.Name])
		defer out.EndLayer()
	}
	for s := range l.Shapes {
		out.shape(s)
	}
}

func (out *pdfWriter) shape(s Shape) {
	s = s.evenlyShaded()
	switch s.Kind {
	case Group:
		out.group(s)
		return
	case Wash:
		out.wash(s)
		return
	case Text:
		out.lettering(s)
		return
	}
	fill := fmt.Sprintf("%s rg ", channels(s.Fill))
	var dash []float64
	for _, length := range s.Dash {
		dash = append(dash, out.UnitToPointConvert(length))
	}
	stroke := fmt.Sprintf("%s RG %.3f w %.2f 0 d ", channels(s.Stroke), out.UnitToPointConvert(s.Width), dash)
	if s.Fill.A == 255 && s.Stroke.A == 255 && s.stroked() {
		out.draw(s, 255, fill+stroke, "B")
		return
	}
	if s.Fill.A > 0 {
		out.draw(s, s.Fill.A, fill, "f")
	}
	if s.stroked() {
		out.draw(s, s.Stroke.A, stroke, "S")
	}
}

func channels(c color.NRGBA) string {
	return fmt.Sprintf("%.3f %.3f %.3f", float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
}

func (out *pdfWriter) setAlpha(alpha uint8) {
	if alpha != out.alpha {
		out.alpha = alpha
		out.SetAlpha(float64(alpha)/255, "Normal")
	}
}

// draw writes the settings, the shape's path, and the operator that uses it.
func (out *pdfWriter) draw(s Shape, alpha uint8, settings, operator string) {
	out.setAlpha(alpha)
	out.path = append(out.path[:0], settings...)
	for i, p := range s.Points {
		switch {
		case i == 0 || s.Kind == Segments && i%2 == 0:
			out.add("m ", p)
		case s.Kind == Segments && isDot(s.Points[i-1], p):
			// It slants, since Poppler moves a level line onto whole pixels.
			out.add("l ", r2.Add(s.Points[i-1], r2.Vec{X: dotLength, Y: dotLength}))
		default:
			out.add("l ", p)
		}
	}
	if s.Kind == Polygon {
		out.path = append(out.path, "h "...)
	}
	out.RawWriteStr(string(out.path) + operator)
}

// add appends an operator after its point, which PDF has in points, to a hundredth, with y up.
func (out *pdfWriter) add(operator string, p r2.Vec) {
	p = r2.Scale(out.GetConversionRatio(), r2.Vec{X: p.X, Y: out.size.Y - p.Y})
	out.path = append(append(appendPoint(out.path, p, ' ', 100), ' '), operator...)
}

// group has no transparency group to call on, so in a translucent one each part
// leaves out the polygons that later parts fill.
func (out *pdfWriter) group(g Shape) {
	out.outside(g.Holes, func() {
		for i, part := range g.Parts {
			var covered [][]r2.Vec
			for k := i + 1; k < len(g.Parts) && g.Opacity < 1; k++ {
				if later := g.Parts[k]; later.Kind == Polygon && later.Fill.A == 255 {
					covered = append(covered, later.Points)
				}
			}
			part.Fill, part.Stroke = Faded(part.Fill, g.Opacity), Faded(part.Stroke, g.Opacity)
			out.outside(covered, func() { out.shape(part) })
		}
	})
}

// outside draws everywhere but in the holes.
func (out *pdfWriter) outside(holes [][]r2.Vec, draw func()) {
	if len(holes) == 0 {
		draw()
		return
	}
	before, page := out.alpha, r2.Scale(out.GetConversionRatio(), out.size)
	out.RawWriteStr("q")
	for _, hole := range holes {
		out.draw(Shape{Points: hole}, before, fmt.Sprintf("0 0 %g %g re ", page.X, page.Y), "W* n")
	}
	draw()
	out.RawWriteStr("Q")
	out.alpha = before
}

func (out *pdfWriter) wash(s Shape) {
	out.washes++
	name, options, size := fmt.Sprint("wash", out.washes), fpdf.ImageOptions{ImageType: "png", AllowNegativePosition: true}, r2.Sub(s.Points[1], s.Points[0])
	out.setAlpha(255)
	out.RegisterImageOptionsReader(name, options, bytes.NewReader(s.washPNG()))
	out.ImageOptions(name, s.Points[0].X, s.Points[0].Y, size.X, size.Y, false, options, 0, "")
}

func (out *pdfWriter) lettering(s Shape) {
	// A font is added only once, and only if it is used.
	font := typeset.Choose(s.Bold)
	out.AddUTF8FontFromBytes(font.Name, "", font.File)
	out.SetFont(font.Name, "", out.UnitToPointConvert(s.Size))
	out.setAlpha(s.Fill.A)
	// Text takes the colour of fills, which fpdf has not seen being set.
	out.RawWriteStr(channels(s.Fill) + " rg")
	if typeset.IsBuiltIn(s.Text) {
		out.text(s, typeset.Printed(s.Text))
		return
	}
	// A font of the system may be of any kind, and may forbid embedding, so such a text is drawn as outlines. To be
	// searched and copied, it is also the ActualText of one invisible letter that is stretched to its width.
	const standIn = "M"
	stretch := 100 * font.Width(s.Text) / font.Width(standIn)
	out.RawWriteStr(fmt.Sprintf("/Span <</ActualText <%X>>> BDC q 3 Tr %.2f Tz", utf16Of(typeset.Printed(s.Text)), stretch))
	out.text(s, standIn)
	out.RawWriteStr("Q EMC")
	out.path = out.path[:0]
	for _, contour := range s.outlines() {
		out.add("m ", contour[0])
		for _, p := range contour[1:] {
			out.add("l ", p)
		}
	}
	if len(out.path) > 0 {
		out.RawWriteStr(string(out.path) + "f")
	}
}

// text writes letters of the current font where a shape's text starts.
func (out *pdfWriter) text(s Shape, letters string) {
	at := s.Baseline(Left)
	if s.Turn != 0 {
		out.TransformBegin()
		defer out.TransformEnd()
		out.TransformRotate(-s.Turn, at.X, at.Y)
	}
	out.Text(at.X, at.Y, letters)
}

// utf16Of returns a text as PDF holds it. fpdf's own conversion knows no character beyond U+FFFF.
func utf16Of(text string) (encoded []byte) {
	for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
		encoded = binary.BigEndian.AppendUint16(encoded, unit)
	}
	return encoded
}
