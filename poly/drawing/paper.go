package drawing

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"
)

// Paper is the size of a page. The zero Paper is one sheet, as large as it needs to be.
type Paper struct {
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
}

// The papers that have names.
var (
	A4     = Paper{210, 297}
	A3     = Paper{297, 420}
	Letter = Paper{215.9, 279.4}
)

const (
	// margin is what printers cannot reach, and footer the strip above it for the ruler, the key and the page's name.
	margin = 10
	footer = 12
	// minPaper leaves room for the footer's contents.
	minPaper = 100
	// maxPaper is the 200 inches beyond which PDF readers refuse a page.
	maxPaper = 5080
)

// ParsePaper reads a4, a3, letter, or a width and height such as 600x400 or 24x12in.
// They are in millimetres unless cm or in follows.
func ParsePaper(text string) (Paper, error) {
	text = strings.ToLower(strings.TrimSpace(text))
	switch text {
	case "a4":
		return A4, nil
	case "a3":
		return A3, nil
	case "letter":
		return Letter, nil
	}
	width, height, _ := strings.Cut(strings.ReplaceAll(text, "×", "x"), "x")
	scale := 1.0
	for _, unit := range []struct {
		symbol string
		length float64
	}{{"mm", 1}, {"cm", 10}, {"in", 25.4}} {
		if number, found := strings.CutSuffix(height, unit.symbol); found {
			width, height, scale = strings.TrimSuffix(strings.TrimSpace(width), unit.symbol), number, unit.length
			break
		}
	}
	w, widthErr := strconv.ParseFloat(strings.TrimSpace(width), 64)
	h, heightErr := strconv.ParseFloat(strings.TrimSpace(height), 64)
	if widthErr != nil || heightErr != nil {
		return Paper{}, errors.New("give a4, a3, letter, or a width and height such as 600x400 (in mm) or 24x12in")
	}
	paper := Paper{w * scale, h * scale}
	return paper, paper.Check()
}

// Check refuses a size that no page can have, which the zero Paper is too.
func (p Paper) Check() error {
	if !(min(p.Width, p.Height) >= minPaper && max(p.Width, p.Height) <= maxPaper) {
		return fmt.Errorf("paper must be from %d to %d mm each way, not %g by %g", minPaper, maxPaper, p.Width, p.Height)
	}
	return nil
}

// Room returns the size of the largest figure that fits on a page.
func (p Paper) Room() r2.Vec { return r2.Vec{X: p.Width - 2*margin, Y: p.Height - 2*margin - footer} }

// Footer is what stands at the foot of every page, beside a ruler by which to check the print.
type Footer struct {
	// Note is a few words, such as the model's name. It is cut short where it does not fit.
	Note string
	// Key names the usual layers whose lines need explaining.
	Key []string
	// Inches gives a ruler in inches, in place of millimetres.
	Inches bool
}

// Draw adds the footer and the page's name, below the Room of a page.
func (f Footer) Draw(page *Page) {
	const size = 2.5
	page.trueScale = true
	left, right := float64(margin), page.Size.X-margin
	upper, lower := page.Size.Y-margin-6.5, page.Size.Y-margin-1.5

	end := f.drawRuler(page, r2.Vec{X: left, Y: upper}, (right-left)/2)
	name := Text{Text: page.Name, At: r2.Vec{X: right, Y: upper}, Align: Right, Size: size, Bold: true}
	page.Write(Guides, shortened(name, right-end-2))

	for _, layer := range f.Key {
		page.Add(Guides, Path{Points: []r2.Vec{{X: left, Y: lower}, {X: left + 7, Y: lower}}, Pen: PenOf(layer)})
		word := Text{Text: strings.ReplaceAll(strings.TrimSuffix(layer, "s"), "-", " "), At: r2.Vec{X: left + 8, Y: lower}, Size: size}
		page.Write(Guides, word)
		left += word.Width() + 12
	}
	page.Write(Guides, shortened(Text{Text: f.Note, At: r2.Vec{X: right, Y: lower}, Align: Right, Size: size}, right-left))
}

// drawRuler draws the longest ruler of a round length that fits, and returns the x at which its label ends.
func (f Footer) drawRuler(page *Page, at r2.Vec, room float64) float64 {
	// A step is the distance between long ticks, in the ruler's unit.
	unit, symbol, step, ticks := 1.0, "mm", 10.0, 2
	if f.Inches {
		unit, symbol, step, ticks = 25.4, "in", 1, 4
	}
	for room > 100*step*unit {
		step *= 10
	}
	steps := 10
	for _, fewer := range []int{5, 2, 1} {
		if float64(steps)*step*unit > room+5 {
			steps = fewer
		}
	}
	length := float64(steps) * step * unit
	page.Line(Guides, r2.Vec{X: at.X, Y: at.Y + 1}, r2.Vec{X: at.X + length, Y: at.Y + 1})
	for i := range steps*ticks + 1 {
		x, height := at.X+length*float64(i)/float64(steps*ticks), 1.2
		if i%ticks == 0 {
			height = 2.4
		}
		page.Line(Guides, r2.Vec{X: x, Y: at.Y + 1}, r2.Vec{X: x, Y: at.Y + 1 - height})
	}
	label := Text{Text: fmt.Sprintf("%g %s", float64(steps)*step, symbol), At: r2.Vec{X: at.X + length + 2, Y: at.Y}, Size: 2.5}
	if room > 80 {
		label.Text += " if printed at 100%"
	}
	page.Write(Guides, label)
	return label.At.X + label.Width()
}

// shortened ends a text with an ellipsis where it would be longer than a width.
func shortened(t Text, width float64) Text {
	letters := []rune(t.Text)
	// No letter is narrower than a fifth of the size.
	letters = letters[:int(math.Min(float64(len(letters)), max(0, 5*width/t.Size)))]
	for t.Text != "" && t.Width() > width {
		t.Text = ""
		if len(letters) > 0 {
			letters = letters[:len(letters)-1]
			t.Text = string(letters) + "…"
		}
	}
	return t
}
