package fault

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

// RecipeError is a fault together with the text that it lies in.
type RecipeError struct {
	Text string
	Err  error
}

func (e *RecipeError) Unwrap() error { return e.Err }

func (e *RecipeError) Error() string {
	if fault, ok := errors.AsType[*recipe.Error](e.Err); ok && fault.Step == nil && len(Meant(e)) == 0 {
		return fmt.Sprintf("column %d: %v", fault.Column(e.Text), e.Err)
	}
	return e.Err.Error()
}

// Meant returns the recipes that an error offers in place of the refused text.
func Meant(err error) []recipe.Meaning {
	if shorthand, ok := errors.AsType[*recipe.ShorthandError](err); ok {
		return shorthand.Meant
	}
	return nil
}

// Cause returns an error's message without a column, for showing beside a control.
func Cause(err error) string {
	if fault, ok := errors.AsType[*recipe.Error](err); ok {
		return fault.Error()
	}
	return err.Error()
}

// Excerpt returns the text round the fault on one line, and how many characters of it come before the fault.
func (e *RecipeError) Excerpt() (line string, before int) {
	const context = 36
	fault, ok := errors.AsType[*recipe.Error](e.Err)
	if !ok || len(Meant(e)) > 0 {
		return "", 0
	}
	// A file's own name and line say more than a place in a recipe that nobody typed.
	if _, reads := fault.Step.Path(); reads {
		return "", 0
	}
	runes := []rune(strings.Map(func(r rune) rune { return max(r, ' ') }, e.Text))
	at := min(fault.Column(e.Text)-1, len(runes))
	head, tail := string(runes[:at]), string(runes[at:])
	if at > context {
		head = "…" + string(runes[at-context:at])
	}
	if len(runes) > at+context {
		tail = string(runes[at:at+context]) + "…"
	}
	return head + tail, utf8.RuneCountInString(head)
}

// IsLimit returns the limit that an error says was passed, or nil.
func IsLimit(err error) *poly.LimitError {
	limit, _ := errors.AsType[*poly.LimitError](err)
	return limit
}
