package centroid

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// Weights bounds the weight of each point, and their sum. No bound is negative.
type Weights struct {
	Low, High []float64
	// Least and Most bound the sum. They are 0 and +Inf if it is free.
	Least, Most float64
}

// sumSlack is the share of a sum of weights that may be rounding, as in 0.1 + 0.2 against 0.3.
const sumSlack = 1e-12

// check refuses bounds that leave no weights, or only one choice of them.
func (w Weights) check() error {
	if slices.Max(w.High) == 0 && slices.Max(w.Low) == 0 {
		return errors.New("all the weights are 0, so there is no mean; high must be above 0")
	}
	for i, low := range w.Low {
		if low > w.High[i] {
			return fmt.Errorf("low is above high for point %d, %.10g against %.10g; its low can be from 0 to %.10[3]g, or its high %.10[2]g or more", i+1, low, w.High[i])
		}
	}
	lightest, heaviest := floats.Sum(w.Low), floats.Sum(w.High)
	slack := sumSlack * heaviest
	works := fmt.Sprintf("the total must lie above %.10g and below %.10g", lightest, heaviest)
	switch {
	case heaviest-lightest <= slack:
		return errors.New("low and high are equal, so there is only one mean; low must be from 0 to just below high")
	case w.Least > w.Most:
		return fmt.Errorf("the least total, %.10g, is above the most, %.10g; write the smaller first: %s", w.Least, w.Most, works)
	case w.Least > heaviest+slack || w.Most < lightest*(1-sumSlack):
		return fmt.Errorf("the weights cannot reach the total; %s", works)
	case w.Most == 0:
		return fmt.Errorf("a total of 0 makes all the weights 0, so there is no mean; %s", works)
	case w.Least >= heaviest-slack || w.Most <= lightest*(1+sumSlack):
		return fmt.Errorf("the total holds every weight at its bound, so there is only one mean; %s", works)
	}
	return nil
}

// A Span is an interval, ends included.
type Span struct{ Min, Max float64 }

// spared is the share of a span that is left off where the polytope would collapse.
const spared = 0.01

// LowSpan returns the values that the low bounds of the points from..to-1 can take together, while all else stays.
func (w Weights) LowSpan(from, to int) Span {
	others := floats.Sum(w.Low[:from]) + floats.Sum(w.Low[to:])
	most := min(slices.Min(w.High[from:to]), (w.Most-others)/float64(to-from))
	return Span{0, max(most, 0) * (1 - spared)}
}

// HighSpan is LowSpan for the high bounds. Nothing bounds them above, so the span ends at
// a power of ten well beyond them, or sooner at the total, which no weight can pass anyway.
func (w Weights) HighSpan(from, to int) Span {
	others := floats.Sum(w.High[:from]) + floats.Sum(w.High[to:])
	least := max(slices.Max(w.Low[from:to]), (w.Least-others)/float64(to-from))
	most := usualMost
	if largest := max(least, slices.Max(w.High)); largest > 0 {
		if largest > usualMost || largest < usualMost/100 {
			most = math.Pow(10, math.Ceil(math.Log10(largest)))
		}
		most = min(most, max(w.Most, largest, 2*least))
	}
	return Span{least + spared*max(least, spared*most), most}
}

// usualMost ends the slider of a high weight, which has no bound of its own. Only for far other weights does
// that end move, to a power of ten that no drag upward changes, so the slider's knob stays where it was let go.
const usualMost = 10.0

// TotalSpans returns the values that a fixed total can take, and those that the least and the most can while the other stays.
func (w Weights) TotalSpans() (fixed, least, most Span) {
	lightest, heaviest := floats.Sum(w.Low), floats.Sum(w.High)
	heaviest = max(heaviest, lightest)
	margin := spared * (heaviest - lightest)
	fixed = Span{lightest + margin, heaviest - margin}
	least = Span{lightest, max(min(w.Most, fixed.Max), lightest)}
	most = Span{min(max(w.Least, fixed.Min), heaviest), heaviest}
	return fixed, least, most
}
