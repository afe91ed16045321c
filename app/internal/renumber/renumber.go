// Package renumber rewrites the numbers by which a step names the zones of its input.
package renumber

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"zonoscope/app/internal/cards"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

// NamesZones reports whether a step names any zones of a solid.
func NamesZones(step *recipe.Expr) bool { return len(step.Given("only"))+len(step.Given("flips")) > 0 }

// Star builds the star whose zones a step names. It returns nil if that fails, or if the input only looks like a zonohedron.
func Star(step *recipe.Expr, open func(path string) ([]byte, error)) *poly.Star {
	input, err := (&recipe.Evaluator{Open: open}).Eval(context.Background(), step.Inputs()[0])
	if err != nil || !input.Whole {
		return nil
	}
	return input.Star
}

// Follow returns an edited recipe in which the last step that names zones still means the same ones, though vectors have come or gone.
func Follow(before, after *recipe.Expr) *recipe.Expr {
	old, step := cards.LastFunc(before, NamesZones), cards.LastFunc(after, NamesZones)
	if old == nil || step == nil {
		return after
	}
	noFile := func(string) ([]byte, error) { return nil, errors.ErrUnsupported }
	from, to := Star(old, noFile), Star(step, noFile)
	if from == nil || to == nil || from.Len() == to.Len() {
		return after
	}
	return after.Replace(step, Step(step, func(number int) int {
		if number > from.Len() {
			return 0
		}
		// A vector that has stayed is known by its coordinates, and one that has moved by its lasting ID.
		for i := range to.Len() {
			if slices.Equal(to.Vector(i), from.Vector(number-1)) {
				return i + 1
			}
		}
		return slices.Index(to.IDs, from.ID(number-1)) + 1
	}))
}

// Step returns a step in which each zone has its new number. One whose new number is 0 is left out, with its flips.
func Step(step *recipe.Expr, now func(old int) int) *recipe.Expr {
	for _, only := range step.Given("only") {
		var numbers []float64
		for _, old := range only.Floats() {
			if number := now(int(old)); number > 0 {
				numbers = append(numbers, float64(number))
			}
		}
		step = step.With("only")
		if numbers != nil {
			step = step.With("only", recipe.List(numbers...))
		}
	}
	for _, flips := range step.Given("flips") {
		var kept []string
		for flip := range strings.SplitSeq(flips.Text, ",") {
			if text, stays := renumberedFlip(flip, now); stays {
				kept = append(kept, text)
			}
		}
		step = step.With("flips")
		if kept != nil {
			step = step.With("flips", recipe.Quoted(strings.Join(kept, ", ")))
		}
	}
	return step
}

// renumberedFlip leaves a word that is no sheet as it is, for the build to report.
func renumberedFlip(flip string, now func(old int) int) (text string, stays bool) {
	sheets := strings.Fields(flip)
	for i, sheet := range sheets {
		zone, _, _ := strings.Cut(sheet, ":")
		old, err := strconv.Atoi(zone)
		if err != nil || old < 1 {
			continue
		}
		if now(old) == 0 {
			return "", false
		}
		sheets[i] = strconv.Itoa(now(old)) + sheet[len(zone):]
	}
	return strings.Join(sheets, " "), true
}
