//go:build cgo

package widget

import (
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/poly"
)

// Text shows one line in a colour.
func Text(c Color, text string) {
	Meet(text)
	imgui.PushStyleColorU32(imgui.ColText, c)
	imgui.TextUnformatted(text)
	imgui.PopStyleColor()
}

// Wrapped shows text in a colour, on as many lines as it needs.
func Wrapped(c Color, text string) {
	imgui.PushTextWrapPos()
	Text(c, brokenAtSpaces(Shorten(text, 600), imgui.ContentRegionAvail().X))
	imgui.PopTextWrapPos()
}

// brokenAtSpaces puts in the line ends, as ImGui would also break a number at its decimal point.
func brokenAtSpaces(text string, width float32) string {
	if Width(text) <= width {
		return text
	}
	broken, start, space := []byte(text), 0, -1
	for i := range len(text) + 1 {
		if i < len(text) && text[i] != ' ' && text[i] != '\n' {
			continue
		}
		if space >= start && Width(text[start:i]) > width {
			broken[space], start = '\n', space+1
		}
		space = i
		if i < len(text) && text[i] == '\n' {
			start = i + 1
		}
	}
	return string(broken)
}

// Strong shows a line in the heavier font.
func Strong(text string) {
	imgui.PushFont(strong, 0)
	imgui.TextUnformatted(text)
	imgui.PopFont()
}

// Small draws whatever draw does in smaller type.
func Small(draw func()) {
	imgui.PushFont(imgui.CurrentFont(), 0.87*fontSize)
	draw()
	imgui.PopFont()
}

// Enlarged draws whatever draw does, text and controls, larger by a factor.
func Enlarged(factor float32, draw func()) {
	usual := scale
	scale *= factor
	imgui.PushFont(imgui.CurrentFont(), factor*fontSize)
	imgui.PushStyleVarVec2(imgui.StyleVarFramePadding, Size(8, 4))
	imgui.PushStyleVarVec2(imgui.StyleVarItemSpacing, Size(6, 6))
	draw()
	imgui.PopStyleVarV(2)
	imgui.PopFont()
	scale = usual
}

// Width returns how wide a line of text is.
func Width(text string) float32 { return imgui.CalcTextSize(text).X }

// Shorten cuts the middle out of text that has more than so many characters.
func Shorten(text string, most int) string {
	if len(text) <= most {
		return text
	}
	runes := []rune(text)
	if len(runes) <= most {
		return text
	}
	return string(runes[:most/2]) + "…" + string(runes[len(runes)-(most-1)/2:])
}

// Fit cuts the middle out of a line until it is at most that wide.
func Fit(text string, width float32) string {
	short := Shorten(text, 300)
	for most := len([]rune(short)); Width(short) > width && most > 1; {
		most = max(1, min(most-1, int(float32(most)*width/Width(short))+1))
		short = Shorten(text, most)
	}
	return short
}

// Centered draws a line about a point.
func Centered(at imgui.Vec2, c Color, text string) {
	Meet(text)
	corner := at.Sub(imgui.CalcTextSize(text).Mul(0.5))
	imgui.WindowDrawList().AddTextVec2(imgui.Vec2{X: float32(int(corner.X + 0.5)), Y: float32(int(corner.Y + 0.5))}, c, text)
}

// TipDelay is how long the pointer must rest before a tip shows.
const TipDelay = 500 * time.Millisecond

// Tip explains the last item when the pointer rests on it.
func Tip(text string) {
	if text+frame.refusal == "" || frame.used || !imgui.IsItemHoveredV(imgui.HoveredFlagsAllowWhenDisabled) || imgui.IsAnyItemActive() {
		return
	}
	if time.Since(frame.pointerMoved) < TipDelay {
		frame.tipWaits = true
		return
	}
	if imgui.CurrentIO().ConfigMacOSXBehaviors() {
		text = strings.ReplaceAll(text, "(Ctrl+", "(Cmd+")
	}
	imgui.PushStyleVarFloat(imgui.StyleVarAlpha, 1)
	imgui.PushStyleVarVec2(imgui.StyleVarWindowPadding, Size(10, 8))
	if imgui.BeginTooltip() {
		imgui.PushTextWrapPosV(Px(320))
		if frame.refusal != "" {
			Text(Colors.Warning, frame.refusal)
		}
		if text != "" {
			Text(Colors.Text, text)
		}
		imgui.PopTextWrapPos()
		imgui.EndTooltip()
	}
	imgui.PopStyleVarV(2)
}

// Sentence gives a message a capital and a full stop. A message that starts with a name keeps its case.
func Sentence(text string) string {
	if first, _, _ := strings.Cut(text, " "); first != "" && strings.Trim(first, "abcdefghijklmnopqrstuvwxyz") == "" {
		text = Capital(text)
	}
	if text == "" || strings.ContainsAny(text[len(text)-1:], ".?") {
		return text
	}
	return text + "."
}

// Fault shows an error.
func Fault(err error) { Wrapped(Colors.Fault, Sentence(err.Error())) }

// Note shows a quiet line of explanation.
func Note(text string) { Small(func() { Wrapped(Colors.Dim, text) }) }

// Notices shows what was assumed, changed or left out.
func Notices(notices []string) {
	for _, notice := range notices {
		Small(func() { Wrapped(Colors.Warning, notice) })
	}
}

// Tag draws a line about a point, on a plate that sets it off from any ground.
func Tag(at imgui.Vec2, text string) { ScaledTag(at, text, 1) }

// TagSize returns the size of a Tag's plate.
func TagSize(text string) imgui.Vec2 { return imgui.CalcTextSize(text).Add(Size(8, 3)) }

// ScaledTag is Tag at a share of its size.
func ScaledTag(at imgui.Vec2, text string, share float32) {
	Meet(text)
	list, half := imgui.WindowDrawList(), TagSize(text).Mul(share/2)
	list.AddRectFilledV(at.Sub(half), at.Add(half), Fade(Colors.Card, 0.92), Px(4), 0)
	corner := at.Sub(imgui.CalcTextSize(text).Mul(share / 2)).Add(imgui.Vec2{X: 0.5, Y: 0.5}) // ImGui rounds it down
	list.AddTextFontPtr(imgui.CurrentFont(), share*imgui.FontSize(), corner, Colors.Text, text)
}

// Counted writes a count with its noun.
func Counted(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return poly.Grouped(n) + " " + many
}

// Capital makes the first letter a capital.
func Capital(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

// Paragraph draws wrapped text from a corner, takes no room in the layout, and returns its height.
func Paragraph(corner imgui.Vec2, width float32, c Color, text string) (height float32) {
	height = imgui.CalcTextSizeV(text, false, width).Y
	clip := imgui.Vec4{X: corner.X, Y: corner.Y, Z: corner.X + width + 1, W: corner.Y + height}
	imgui.WindowDrawList().AddTextFontPtrV(imgui.CurrentFont(), imgui.FontSize(), corner, c, text, width, &clip)
	return height
}
