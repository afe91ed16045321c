package recipe

// workingRanges holds, by parameter, what a step has learnt of the values that suit its input.
type workingRanges struct{ byName map[string][]Range }

// works gives a parameter's slider the range in which the step succeeds while the other parameters stay as they are.
// A list may have a range for each number; the last then serves for the rest. It holds even if the step goes on to fail.
func (c *call) works(name string, ranges ...Range) {
	if c.ranges != nil {
		c.ranges.byName[name] = ranges
	}
}

func (w *workingRanges) of(name string) []Range {
	if w == nil {
		return nil
	}
	return w.byName[name]
}

// Ranges returns what works for a parameter of the step that gave the value, or nil if only its Slider is known.
// There is a range for each number of a list; the last serves for the rest.
func (v *Value) Ranges(name string) []Range { return v.ranges.of(name) }

// Ranges is Value.Ranges for the step that failed, as far as it came.
func (e *Error) Ranges(name string) []Range { return e.ranges.of(name) }
