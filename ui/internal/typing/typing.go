// Package typing helps with the text of a recipe: it shortens long numbers, completes names, and turns cells into a star.
package typing

import (
	"cmp"
	"context"
	"math"
	"regexp"
	"strconv"
	"strings"

	"zonoscope/poly/format"
	"zonoscope/poly/recipe"
)

// longNumber also matches strings, so that the digits in a path are passed over.
var longNumber = regexp.MustCompile(`"[^"]*"|\d*\.\d{8,}(?:[eE][-+]?\d+)?`)

// Short is a recipe with its long numbers cut to a few digits and "…".
type Short struct {
	Text string
	// whole gives each cut number back.
	whole map[string]string
}

// Shorten cuts each long number to four digits, or as many more as tell it from the others.
func Shorten(text string) Short {
	s := Short{whole: map[string]string{}}
	s.Text = longNumber.ReplaceAllStringFunc(text, func(number string) string {
		x, err := strconv.ParseFloat(number, 64)
		for digits := 4; err == nil && digits < 12; digits++ {
			cut := strconv.FormatFloat(x, 'g', digits, 64) + "…"
			other, taken := s.whole[cut]
			if !taken {
				s.whole[cut] = number
			}
			const rounding = 1e-14 // of the number: its last two digits
			// Numbers that differ by rounding alone may stand for each other.
			if y, _ := strconv.ParseFloat(other, 64); !taken || math.Abs(x-y) <= rounding*x {
				return cut
			}
		}
		return number
	})
	return s
}

var cutNumber = regexp.MustCompile(`"[^"]*"|[\d.]+(?:e[-+]?\d+)?…`)

// Restore puts the digits back into text that was made from s.Text. A number that has been changed is taken as it stands.
func (s Short) Restore(text string) string {
	return cutNumber.ReplaceAllStringFunc(text, func(cut string) string {
		return cmp.Or(s.whole[cut], strings.TrimSuffix(cut, "…"))
	})
}

// Completion is a name that could end the word before the cursor.
type Completion struct {
	// Insert replaces the word. Shown and Help describe it.
	Insert, Shown, Help string
}

var (
	lastWord = regexp.MustCompile(`(?:(\pL+)\s*=\s*)?(\pL*)$`)
	brackets = regexp.MustCompile(`"[^"]*"|(\pL*)\s*[[(]|[])]`)
)

// Complete returns the word at the end of some text, and the names that it may be the start or a part of.
func Complete(before string) (word string, completions []Completion) {
	// Only the end matters, and a long star would make the search slow.
	match := lastWord.FindStringSubmatch(before[max(len(before)-80, 0):])
	option, word := match[1], match[2]
	if strings.Count(before, `"`)%2 == 1 || word == "" && option == "" {
		return word, nil
	}
	var inside []Completion
	offer := func(name string, c Completion) {
		switch at := strings.Index(strings.ToLower(name), strings.ToLower(word)); {
		case at == 0:
			completions = append(completions, c)
		case at > 0 && len(word) > 2:
			inside = append(inside, c)
		}
	}
	op := enclosingOp(before)
	if op != nil && op.Param(option) != nil && !op.Param(option).Kind.IsModel() {
		for _, choice := range choicesOf(op.Param(option)) {
			offer(choice, Completion{Insert: choice, Shown: choice})
		}
		return word, append(completions, inside...)
	}
	for i := 0; op != nil && i < len(op.Params); i++ {
		if p := op.Params[i]; p.Option && strings.HasSuffix(strings.TrimSpace(strings.TrimSuffix(before, word)), ",") {
			offer(p.Name, Completion{p.Name + "=", p.Name + "=" + p.Default, p.Help})
		}
	}
	for _, op := range recipe.Ops() {
		c := Completion{op.Name, op.Signature(), op.Help}
		if len(op.Params) > 0 {
			c.Insert += "["
		}
		offer(op.Name, c)
	}
	return word, append(completions, inside...)
}

func choicesOf(p *recipe.Param) []string {
	if p.Kind == recipe.Bool {
		return []string{"true", "false"}
	}
	return p.Choices
}

// enclosingOp returns the operation whose bracket is still open at the end of some text, or nil.
func enclosingOp(before string) *recipe.Op {
	var open []string
	for _, match := range brackets.FindAllStringSubmatch(before, -1) {
		switch last := match[0][len(match[0])-1]; last {
		case '[', '(':
			open = append(open, match[1])
		case ']', ')':
			open = open[:max(len(open)-1, 0)]
		}
	}
	if len(open) == 0 {
		return nil
	}
	return recipe.Lookup(open[len(open)-1])
}

// maxCells bounds the text that is read on the window's thread: about 5,000 vectors with all their digits.
const maxCells = 500_000

// Cells returns pasted cells as a star in braces, and what was assumed in reading them. Other text comes back as it is.
func Cells(text string) (rewritten string, notices []string) {
	_, notRecipe := recipe.Parse(text)
	if notRecipe == nil || len(text) > maxCells || !strings.ContainsAny(strings.TrimSpace(text), "\t\r\n") || strings.ContainsAny(text, "[{") {
		return text, nil
	}
	content, err := format.Read(context.Background(), "", []byte(text), format.ReadOptions{})
	if err != nil || content.Star == nil {
		return text, nil
	}
	notices = content.Notices
	if content.Star.Labels != nil || content.Star.Precision > 0 {
		notices = append(notices, "Vectors in a recipe count as exact and have no labels; Edit > Paste keeps both the rounding and the labels.")
	}
	return recipe.LiteralOf(content.Star).String(), notices
}

var numbersOnly = regexp.MustCompile(`^[\s\d.,;()[\]+−-]+$`)

// Vectors returns a star in braces for vectors that were typed without them, as
// "(1,0,0), (0,1,0)" or "1 0 0; 0 1 0". Other text comes back as it is.
func Vectors(text string) string {
	if _, notRecipe := recipe.Parse(text); notRecipe == nil || !numbersOnly.MatchString(text) {
		return text
	}
	if strings.ContainsAny(text, "()[]") {
		if _, err := recipe.Parse("{" + text + "}"); err == nil {
			return "{" + text + "}"
		}
		return text
	}
	rows := strings.ReplaceAll(text, ";", "\n")
	if star, _ := Cells(rows); star != rows {
		return star
	}
	return text
}
