package flat

import (
	"bufio"
	"cmp"
	"context"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"image/color"
	"io"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/internal/typeset"
)

// Leaf is a part of a page that Inkscape opens as a page of its own.
type Leaf struct {
	Name     string
	At, Size r2.Vec
}

// WriteSVG writes the page with a group for each layer, and an element for each shape. Text stays text.
func (p Page) WriteSVG(ctx context.Context, w io.Writer, leaves ...Leaf) error {
	out := &svgWriter{Writer: bufio.NewWriter(w), size: p.Size, steps: 100}
	if p.Unit == Millimetre {
		out.steps = 1e6
	}
	fmt.Fprintf(out, `<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape"`+
		` xmlns:sodipodi="http://sodipodi.sourceforge.net/DTD/sodipodi-0.dtd" width="%[1]s%[3]s" height="%[2]s%[3]s" viewBox="0 0 %[1]s %[2]s"`+
		` font-family="Go, Helvetica, Arial, sans-serif" stroke-linecap="round" stroke-linejoin="round">`+"\n<title>%[4]s</title>\n",
		out.number(p.Size.X), out.number(p.Size.Y), p.Unit, escaped(p.Title))
	if len(leaves) > 1 {
		fmt.Fprintf(out, `<sodipodi:namedview inkscape:document-units="%s">`+"\n", p.Unit)
		for _, leaf := range leaves {
			fmt.Fprintf(out, `<inkscape:page%s inkscape:label="%s"/>`+"\n", out.box(leaf.At, leaf.Size), escaped(leaf.Name))
		}
		out.WriteString("</sodipodi:namedview>\n")
	}
	if p.Background.A > 0 {
		fmt.Fprintf(out, `<rect width="100%%" height="100%%"%s/>`+"\n", paint("fill", p.Background))
	}
	for _, l := range p.Layers {
		if err := ctx.Err(); err != nil {
			return err
		}
		out.WriteString("<g")
		if l.Name != "" {
			fmt.Fprintf(out, ` id="%s" inkscape:groupmode="layer" inkscape:label="%s"`, PlainName(l.Name), escaped(l.Name))
		}
		out.WriteString(">\n")
		for s := range l.Shapes {
			out.shape(s)
		}
		out.WriteString("</g>\n")
	}
	out.WriteString("</svg>\n")
	return cmp.Or(ctx.Err(), out.Flush())
}

// An svgWriter leaves write errors to its buffer, which keeps the first for Flush.
type svgWriter struct {
	*bufio.Writer
	size r2.Vec
	// steps is into how many parts the coordinates divide a unit.
	steps float64
	clips int
}

func (out *svgWriter) shape(s Shape) {
	s = s.evenlyShaded()
	switch {
	case s.Kind == Group:
		out.group(s)
		return
	case s.Kind == Text:
		out.lettering(s)
		return
	case s.Kind == Wash:
		fmt.Fprintf(out, `<image%s preserveAspectRatio="none" `, out.box(s.Points[0], r2.Sub(s.Points[1], s.Points[0])))
		fmt.Fprintf(out, `xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="data:image/png;base64,%s"`, base64.StdEncoding.EncodeToString(s.washPNG()))
	case s.Kind == Segments && len(s.Points) == 2 && isDot(s.Points[0], s.Points[1]):
		fmt.Fprintf(out, `<circle cx="%s" cy="%s" r="%.4g"`, out.number(s.Points[0].X), out.number(s.Points[0].Y), s.Width/2)
		s = Shape{Fill: s.Stroke}
	case s.Kind == Segments && len(s.Points) == 2:
		fmt.Fprintf(out, `<line x1="%s" y1="%s" x2="%s" y2="%s"`, out.number(s.Points[0].X), out.number(s.Points[0].Y), out.number(s.Points[1].X), out.number(s.Points[1].Y))
	case s.Kind == Segments:
		out.WriteString(`<path fill="none" d="`)
		for i := 0; i < len(s.Points); i += 2 {
			out.points("M", s.Points[i:i+2])
		}
		out.WriteByte('"')
	case s.Kind == Path:
		out.points(`<polyline points="`, s.Points)
		out.WriteByte('"')
	default:
		out.points(`<polygon points="`, s.Points)
		out.WriteByte('"')
	}
	if s.Kind != Wash && s.Kind != Segments {
		out.WriteString(paint("fill", s.Fill))
	}
	if s.stroked() {
		fmt.Fprintf(out, `%s stroke-width="%.4g"`, paint("stroke", s.Stroke), s.Width)
	}
	if len(s.Dash) > 0 {
		fmt.Fprintf(out, ` stroke-dasharray="%s"`, strings.Trim(fmt.Sprint(s.Dash), "[]"))
	}
	out.WriteString("/>\n")
}

// group gives each hole a clip of its own, since under the even-odd rule two that overlap would cancel.
func (out *svgWriter) group(g Shape) {
	depth := len(g.Holes)
	for _, hole := range g.Holes {
		out.clips++
		fmt.Fprintf(out, `<clipPath id="c%d"><path clip-rule="evenodd" d="M0,0H%gV%gH0Z`, out.clips, out.size.X, out.size.Y)
		out.points("M", hole)
		fmt.Fprintf(out, "Z\"/></clipPath>\n<g clip-path=\"url(#c%d)\">\n", out.clips)
	}
	if g.Opacity < 1 {
		fmt.Fprintf(out, "<g opacity=\"%.3g\">\n", g.Opacity)
		depth++
	}
	for _, part := range g.Parts {
		out.shape(part)
	}
	for range depth {
		out.WriteString("</g>\n")
	}
}

// lettering sets every text at one size and scales it, since viewers mishandle very large and very small fonts.
func (out *svgWriter) lettering(s Shape) {
	out.points(`<text transform="translate(`, []r2.Vec{s.Baseline(s.Align)})
	fmt.Fprintf(out, `) rotate(%s) scale(%.6g)" font-size="10" text-anchor="%s"`, out.number(s.Turn), s.Size/10, [...]string{"start", "middle", "end"}[s.Align])
	if s.Bold {
		out.WriteString(` font-weight="bold"`)
	}
	if s.Monospace {
		out.WriteString(` font-family="monospace"`)
	}
	fmt.Fprintf(out, "%s>%s</text>\n", paint("fill", s.Fill), escaped(s.Text))
}

func escaped(text string) string {
	var out strings.Builder
	_ = xml.EscapeText(&out, []byte(typeset.OneLine(text))) // a Builder never fails
	return out.String()
}

// PlainName keeps of a layer's name what both an SVG id and a DXF layer may have.
func PlainName(name string) string {
	return strings.Map(func(r rune) rune {
		if r == '-' || '0' <= r && r <= '9' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' {
			return r
		}
		return '_'
	}, name)
}

func paint(attribute string, c color.NRGBA) string {
	if c.A == 0 {
		return " " + attribute + `="none"`
	}
	text := fmt.Sprintf(` %s="#%02x%02x%02x"`, attribute, c.R, c.G, c.B)
	if c.A < 255 {
		text += fmt.Sprintf(` %s-opacity="%.3f"`, attribute, float64(c.A)/255)
	}
	return text
}

func (out *svgWriter) number(x float64) string { return string(AppendNumber(nil, x, out.steps)) }

func (out *svgWriter) box(at, size r2.Vec) string {
	return fmt.Sprintf(` x="%s" y="%s" width="%s" height="%s"`, out.number(at.X), out.number(at.Y), out.number(size.X), out.number(size.Y))
}

// points writes a prefix, and then the points.
func (out *svgWriter) points(prefix string, points []r2.Vec) {
	text := append(out.AvailableBuffer(), prefix...)
	for i, p := range points {
		if i > 0 {
			text = append(text, ' ')
		}
		text = appendPoint(text, p, ',', out.steps)
	}
	out.Write(text)
}

func appendPoint(text []byte, p r2.Vec, separator byte, steps float64) []byte {
	return AppendNumber(append(AppendNumber(text, p.X, steps), separator), p.Y, steps)
}

// AppendNumber rounds to one of so many steps in a unit, and never writes −0 or an exponent.
func AppendNumber(text []byte, x, steps float64) []byte {
	return strconv.AppendFloat(text, math.Round(x*steps)/steps+0, 'f', -1, 64)
}
