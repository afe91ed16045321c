package drawing

import (
	"bufio"
	"context"
	"fmt"
	"image/color"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/internal/flat"
	"zonoscope/poly/internal/typeset"
)

// WriteDXF writes the drawing's lines and text as a DXF file of release 12, in
// millimetres, with the pages side by side. Fills are left out, and dashed lines
// are solid, so that a laser scores all of a fold. Only guides, such as the key, keep their dashes.
func (d *Drawing) WriteDXF(ctx context.Context, w io.Writer) error {
	if len(d.Pages) == 0 {
		return errNoPages
	}
	sheet, _ := d.spread()
	out := &dxfWriter{Writer: bufio.NewWriter(w), height: sheet.Size.Y}
	out.header(sheet.Size)
	out.tables(sheet.Layers)
	out.begin("SECTION", "ENTITIES")
	for _, l := range sheet.Layers {
		if err := ctx.Err(); err != nil {
			return err
		}
		for _, path := range l.Paths {
			out.path(l.Name, path)
		}
		for _, text := range l.Texts {
			out.text(l.Name, text)
		}
	}
	out.word(0, "ENDSEC")
	out.word(0, "EOF")
	return out.Flush()
}

// dxfWriter writes pairs of a group code and a value. It keeps an error until Flush.
type dxfWriter struct {
	*bufio.Writer
	// height turns y to point up.
	height float64
}

func (out *dxfWriter) word(code int, value string) { fmt.Fprintf(out, "%3d\r\n%s\r\n", code, value) }
func (out *dxfWriter) integer(code, value int)     { out.word(code, strconv.Itoa(value)) }
func (out *dxfWriter) number(code int, value float64) {
	out.word(code, string(flat.AppendNumber(nil, value, 1e6)))
}

func (out *dxfWriter) point(code int, p r2.Vec) {
	out.number(code, p.X)
	out.number(code+10, out.height-p.Y)
	out.number(code+20, 0)
}

func (out *dxfWriter) begin(kind, name string) {
	out.word(0, kind)
	out.word(2, name)
}

func (out *dxfWriter) header(size r2.Vec) {
	const millimetres, metric = 4, 1
	out.begin("SECTION", "HEADER")
	out.word(9, "$ACADVER")
	out.word(1, "AC1009")
	// The next two are younger than release 12, but readers take the unit from them in any file.
	out.word(9, "$INSUNITS")
	out.integer(70, millimetres)
	out.word(9, "$MEASUREMENT")
	out.integer(70, metric)
	out.word(9, "$EXTMIN")
	out.point(10, r2.Vec{Y: size.Y})
	out.word(9, "$EXTMAX")
	out.point(10, r2.Vec{X: size.X})
	out.word(0, "ENDSEC")
}

func (out *dxfWriter) tables(layers []*Layer) {
	out.begin("SECTION", "TABLES")
	out.begin("TABLE", "LTYPE")
	out.integer(70, 1)
	out.begin("LTYPE", "CONTINUOUS")
	out.integer(70, 0)
	out.word(3, "Solid line")
	out.integer(72, 'A')
	out.integer(73, 0)
	out.number(40, 0)
	out.word(0, "ENDTAB")
	out.begin("TABLE", "LAYER")
	out.integer(70, len(layers))
	for _, l := range layers {
		out.begin("LAYER", dxfLayer(l.Name))
		out.integer(70, 0)
		out.integer(62, colorNumber(PenOf(l.Name).Color))
		out.word(6, "CONTINUOUS")
	}
	out.word(0, "ENDTAB")
	out.word(0, "ENDSEC")
}

// entity states the colour as well as the layer, since some laser programs sort by one and some by the other.
func (out *dxfWriter) entity(kind, layer string, c color.NRGBA) {
	out.word(0, kind)
	out.word(8, dxfLayer(layer))
	out.integer(62, colorNumber(c))
}

func (out *dxfWriter) path(layer string, p Path) {
	if !p.stroked() {
		return
	}
	if len(p.Points) == 2 && layer == Guides && len(p.Pen.Dash) > 1 && slices.Min(p.Pen.Dash) > 0 {
		out.dashes(layer, p)
		return
	}
	if len(p.Points) == 2 {
		out.entity("LINE", layer, p.Pen.Color)
		out.point(10, p.Points[0])
		out.point(11, p.Points[1])
		return
	}
	out.entity("POLYLINE", layer, p.Pen.Color)
	out.integer(66, 1) // vertices follow
	out.point(10, r2.Vec{Y: out.height})
	if p.Closed {
		out.integer(70, 1)
	}
	for _, point := range p.Points {
		out.word(0, "VERTEX")
		out.word(8, dxfLayer(layer))
		out.point(10, point)
	}
	out.word(0, "SEQEND")
	out.word(8, dxfLayer(layer))
}

// dashes writes each dash of a straight path as a line.
func (out *dxfWriter) dashes(layer string, p Path) {
	from, to, pattern := p.Points[0], p.Points[1], p.Pen.Dash
	length := r2.Norm(r2.Sub(to, from))
	for i, start := 0, 0.0; start < length; i++ {
		end := min(start+pattern[i%len(pattern)], length)
		if i%2 == 0 {
			out.path(layer, Path{Points: []r2.Vec{between(from, to, start/length), between(from, to, end/length)}, Pen: Pen{Color: p.Pen.Color}})
		}
		start = end
	}
}

func (out *dxfWriter) text(layer string, t Text) {
	if t.Text == "" {
		return
	}
	out.entity("TEXT", layer, t.Color)
	out.point(10, t.shape().Baseline(Left))
	out.number(40, typeset.CapHeight*t.Size)
	out.word(1, dxfText(t.Text))
	out.number(50, math.Mod(720-t.Turn, 360))
	out.integer(72, int(t.Align))
	out.point(11, t.shape().Baseline(t.Align))
}

func dxfLayer(name string) string { return strings.ToUpper(flat.PlainName(name)) }

// dxfText escapes what is not ASCII, and whatever would start one of DXF's control codes.
func dxfText(text string) string {
	var out strings.Builder
	for _, unit := range utf16.Encode([]rune(typeset.OneLine(text))) {
		if unit > unicode.MaxASCII || unit == '\\' || unit == '^' || unit == '%' && strings.Contains(text, "%%") {
			fmt.Fprintf(&out, `\U+%04X`, unit)
		} else {
			out.WriteByte(byte(unit))
		}
	}
	return out.String()
}

// colorNumber returns the nearest of DXF's first eight colours, of which the seventh is black on paper.
func colorNumber(c color.NRGBA) int {
	c.A = 255
	return 1 + color.Palette{
		color.NRGBA{255, 0, 0, 255}, color.NRGBA{255, 255, 0, 255}, color.NRGBA{0, 255, 0, 255}, color.NRGBA{0, 255, 255, 255},
		color.NRGBA{0, 0, 255, 255}, color.NRGBA{255, 0, 255, 255}, black, color.NRGBA{128, 128, 128, 255},
	}.Index(c)
}
