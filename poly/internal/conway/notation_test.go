package conway_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"zonoscope/poly/internal/conway"
)

// Whatever is read prints back to the same steps, and a fault lies within the text, after nothing but good letters.
func FuzzParse(f *testing.F) {
	for _, text := range []string{"", "dk5a", "t05 r", "dk5aD", "k99999999999", "a3", "ké", "\xff", `d"`} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		steps, fault := conway.Parse(text)
		if fault != nil {
			if _, before := conway.Parse(text[:fault.Offset]); before != nil || fault.Offset == len(text) {
				t.Fatalf("%q: %v at %d, and before that %v", text, fault, fault.Offset, before)
			}
			return
		}
		var printed strings.Builder
		for _, step := range slices.Backward(steps) {
			printed.WriteRune(step.Letter)
			if step.Order != 0 {
				fmt.Fprint(&printed, step.Order)
			}
		}
		if again, fault := conway.Parse(printed.String()); fault != nil || !slices.Equal(steps, again) {
			t.Fatalf("%q prints as %q: %v", text, printed.String(), fault)
		}
	})
}
