package recipe

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/internal/conway"
)

// Meaning is a recipe that refused text may stand for, and a few words on what it gives.
type Meaning struct{ Recipe, About string }

// ShorthandError refuses text in another notation, such as dk5aD or C140, and offers its recipes.
type ShorthandError struct {
	// Cause is the message without the recipes.
	Cause string
	Meant []Meaning
}

func (e *ShorthandError) Error() string {
	var recipes []string
	for _, meant := range e.Meant {
		if meant.About != "" {
			meant.Recipe += " (" + meant.About + ")"
		}
		recipes = append(recipes, meant.Recipe)
	}
	return e.Cause + ": " + strings.Join(recipes, " or ")
}

func offering(meant []Meaning, cause, word string) *Error {
	return &Error{Err: &ShorthandError{fmt.Sprintf(cause, word), meant}}
}

// withMeanings looks at the model where reading failed. If that is written as a
// chemist or a user of Conway's notation would, the error offers the recipes for it.
func withMeanings(text string, err error) error {
	refusal, ok := errors.AsType[*Error](err)
	if !ok {
		return err
	}
	head, word, tail := text[:refusal.Offset], text[refusal.Offset:], ""
	if end := strings.IndexAny(word, "])"); end >= 0 {
		word, tail = word[:end], word[end:]
	}
	if end := strings.IndexByte(word, ','); end >= 0 && !grouped.MatchString(word) {
		word, tail = word[:end], word[end:]+tail
	}
	word = strings.TrimSpace(word)
	offer := fromNotation(word)
	if offer == nil {
		offer = fromNumber(word)
	}
	if offer == nil {
		return err
	}
	offer.Offset += refusal.Offset
	shorthand, offers := offer.Err.(*ShorthandError)
	if !offers {
		return offer
	}
	for i, meant := range shorthand.Meant {
		shorthand.Meant[i].Recipe = strings.TrimSpace(head + meant.Recipe + tail)
		// Where no model can stand, the first fault is the true one.
		if _, again := parse(shorthand.Meant[i].Recipe); again != nil {
			return err
		}
	}
	return offer
}

// seeded is operators, and then a seed's capital or a family's capital and its number.
var seeded = regexp.MustCompile(`^((?:[a-z][a-z0-9 ]*)?)(?:([TCODI])|([PAY])([0-9]{1,6}))$`)

func fromNotation(word string) *Error {
	parts := seeded.FindStringSubmatch(word)
	if parts == nil {
		return nil
	}
	operators := strings.TrimSpace(parts[1])
	if _, fault := conway.Parse(operators); fault != nil {
		return &Error{Offset: fault.Offset, Err: fmt.Errorf("as Conway's notation: %w", fault)}
	}
	meant := conway.Seeds[rune((parts[2] + parts[3])[0])]
	if parts[4] != "" {
		family, _, _ := strings.Cut(meant, "[")
		meant = family + "[" + parts[4] + "]"
	}
	if operators != "" {
		meant = fmt.Sprintf("Conway[%s, %q]", meant, operators)
	}
	return offering([]Meaning{{Recipe: meant}}, "%.40s is Conway's notation; use its recipe", word)
}

// A feature is something that an icosahedral solid has each·T + more of.
type feature struct {
	solid      string
	each, more float64
}

var (
	cageAtoms = feature{"Goldberg", 20, 0}
	// features has what each word may count, the likelier first.
	features = map[string][]feature{
		"T":        {{"Goldberg", 1, 0}, {"Geodesic", 1, 0}},
		"atoms":    {cageAtoms},
		"faces":    {{"Goldberg", 10, 2}, {"Geodesic", 20, 0}},
		"vertices": {cageAtoms, {"Geodesic", 10, 2}},
		"subunits": {{"Goldberg", 60, 0}},
	}
	// grouped is a count whose commas do not end an argument.
	grouped = regexp.MustCompile(`^[0-9]+(,[0-9]{3})+\s*[a-zA-Z]+\s*$`)
)

// fromNumber reads T = 7, C₁₄₀ or 72 faces.
func fromNumber(word string) *Error {
	number, unit, ok := gc.ReadCount(word)
	count, kinds := float64(number), features[unit]
	if !ok || kinds == nil {
		return nil
	}
	if 20*(count-kinds[0].more)/kinds[0].each > poly.MaxFaces {
		return &Error{Err: fmt.Errorf("%.40s needs more than the limit of %s faces", word, poly.Grouped(poly.MaxFaces))}
	}
	var exact, near []Meaning
	distance := map[Meaning]float64{}
	for i, kind := range kinds {
		t := (count - kind.more) / kind.each
		for _, steps := range gc.Triangular.NearNorm(t) {
			if float64(steps.Norm()) == t {
				exact = append(exact, icosahedral(kind.solid, steps))
			} else if i == 0 && steps.A >= steps.B {
				meant := icosahedral(kind.solid, steps)
				near, distance[meant] = append(near, meant), math.Abs(float64(steps.Norm())-t)
			}
		}
	}
	if exact == nil {
		slices.SortStableFunc(near, func(a, b Meaning) int { return cmp.Compare(distance[a], distance[b]) })
		return offering(near, "%.40s fits no icosahedral Goldberg polyhedron; use one of the nearest", word)
	}
	return offering(exact, "%.40s is a size; use the recipe of a solid that has it", word)
}

func icosahedral(solid string, steps gc.Operator) Meaning {
	t := steps.Norm()
	about := fmt.Sprintf("T = %d, %s triangles", t, poly.Grouped(20*t))
	if solid == cageAtoms.solid {
		about = fmt.Sprintf("T = %d, C%d, %s faces", t, 20*t, poly.Grouped(10*t+2))
	}
	if steps.B > steps.A {
		about = fmt.Sprintf("the mirror image of (%d, %d)", steps.B, steps.A)
	}
	return Meaning{fmt.Sprintf("%s[%d, %d]", solid, steps.A, steps.B), about}
}
