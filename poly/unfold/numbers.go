package unfold

import (
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/lucasb-eyer/go-colorful"
	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/drawing"
)

// leastTextSize is where lettering stops being of any use, in millimetres.
const leastTextSize = 1

// numberFace writes the number of each of a face's cut edges: on its tab, where
// the glue hides it, and otherwise just inside the face.
func (p *printer) numberFace(f int32, fills []drawing.Path) {
	usual := p.textSize()
	if p.Inside {
		fills = nil // they are on the other side of the paper
	}
	face := p.pageOutline(p.outline(f))
	var taken [][]r2.Vec
	for side := p.Mesh.Offsets[f]; side < p.Mesh.Offsets[f+1]; side++ {
		if p.numbers[side] == 0 {
			continue
		}
		text := drawing.Text{Text: edgeLabel(p.numbers[side]), Align: drawing.Center, Size: usual}
		a, b := p.onPage(p.at[side]), p.onPage(p.at[p.next(side)])
		if p.Inside {
			a, b = b, a
		}
		fits := p.tabs[side] != nil && fitText(&text, b, a, p.pageOutline(p.tabs[side]), nil, drawing.MinTextSize)
		if !fits {
			text.Size = usual
			fits = fitText(&text, a, b, face, taken, leastTextSize)
		}
		if !fits {
			p.missing++
			continue
		}
		if text.Size < drawing.MinTextSize {
			p.small++
		}
		if isDarkAt(fills, text.At) {
			text.Color = color.NRGBA{255, 255, 255, 255}
		}
		taken = append(taken, text.Outline())
		p.figure.Write(drawing.Lettering, text)
	}
	if p.unnamed {
		p.namePiece(f, face, taken, fills)
	}
}

// textSize is that of an edge's number where it has room, in millimetres.
func (p *printer) textSize() float64 { return max(p.edge*p.Scale/25, 2.6) }

// namePiece writes the piece's letter in the middle of one of its faces, if that has room.
func (p *printer) namePiece(f int32, face []r2.Vec, taken [][]r2.Vec, fills []drawing.Path) {
	text := drawing.Text{Text: pieceName(p.pieces[f]), Align: drawing.Center, Size: 1.5 * p.textSize()}
	foot := r2.Vec{Y: text.Size / 2}
	for _, corner := range face {
		foot = r2.Add(foot, r2.Scale(1/float64(len(face)), corner))
	}
	reach := r2.Vec{X: text.Size}
	if !fitText(&text, r2.Sub(foot, reach), r2.Add(foot, reach), face, taken, leastTextSize) {
		return
	}
	if isDarkAt(fills, text.At) {
		text.Color = color.NRGBA{255, 255, 255, 255}
	}
	p.figure.Write(drawing.Guides, text)
	p.unnamed = false
}

// isDarkAt reports whether the topmost fill at a point is too dark for black lettering.
func isDarkAt(fills []drawing.Path, at r2.Vec) bool {
	const darkest = 0.1 // the luminance on which black has a contrast of 3
	for _, fill := range slices.Backward(fills) {
		if len(fill.Points) > 0 && contains(fill.Points, at) {
			c, visible := colorful.MakeColor(fill.Fill)
			_, luminance, _ := c.Xyz()
			return visible && luminance < darkest
		}
	}
	return false
}

func (p *printer) pageOutline(outline []r2.Vec) []r2.Vec {
	points := make([]r2.Vec, len(outline))
	for i, v := range outline {
		points[i] = p.onPage(v)
	}
	return points
}

// edgeLabel ends a number with a point if upside down it reads as another, as 6 and 9 do.
func edgeLabel(number int) string {
	text := strconv.Itoa(number)
	if strings.Trim(text, "0689") == "" && strings.ContainsAny(text, "69") {
		return text + "."
	}
	return text
}

// fitText stands a text on the line from a to b, inside an outline and clear of
// those that are taken. It shrinks the text as far as least, and reports whether it fits.
func fitText(text *drawing.Text, a, b r2.Vec, outline []r2.Vec, taken [][]r2.Vec, least float64) bool {
	along := r2.Unit(r2.Sub(b, a))
	text.Turn = math.Atan2(along.Y, along.X) * 180 / math.Pi
	for {
		for _, share := range [...]float64{0.5, 0.35, 0.65, 0.22, 0.78} {
			text.At = r2.Sub(r2.Add(a, r2.Scale(share, r2.Sub(b, a))), r2.Scale(0.68*text.Size, leftOf(along)))
			box := text.Outline()
			if !slices.ContainsFunc(box, func(corner r2.Vec) bool { return !contains(outline, corner) }) &&
				!slices.ContainsFunc(taken, func(other []r2.Vec) bool { return overlap(box, other, 0) }) {
				return true
			}
		}
		switch smaller := 0.8 * text.Size; {
		case text.Size <= least:
			return false
		case text.Size > drawing.MinTextSize:
			text.Size = max(smaller, drawing.MinTextSize)
		default:
			text.Size = max(smaller, least)
		}
	}
}

func contains(polygon []r2.Vec, p r2.Vec) (inside bool) {
	a := polygon[len(polygon)-1]
	for _, b := range polygon {
		if (a.Y < p.Y) != (b.Y < p.Y) && p.X < a.X+(b.X-a.X)*(p.Y-a.Y)/(b.Y-a.Y) {
			inside = !inside
		}
		a = b
	}
	return inside
}
