package recipe

import (
	"context"
	"fmt"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/zono"
)

// numbering tells the numbers that zones go by: the places of their vectors in the star, from 1.
type numbering struct {
	star *poly.Star
	zono *zono.Zonohedron
}

// number returns that of a zone's first vector.
func (n numbering) number(zone int) int { return slices.Index(n.zono.ZoneOf, zone) + 1 }

// reader returns what finds the zone, or −1, for the numbers that a step holds.
// Recipes of an earlier release name a vector by its ID + 1. If they make sense only that way, all are read so.
func (n numbering) reader(ctx context.Context, numbers []int) func(number int) int {
	place := func(number int) int { return number - 1 }
	byID := func(number int) int { return slices.Index(n.star.IDs, number-1) }
	tooHigh := func(number int) bool { return number > n.star.Len() }
	if slices.ContainsFunc(numbers, tooHigh) && !slices.ContainsFunc(numbers, func(number int) bool { return byID(number) < 0 }) {
		highest := slices.Max(numbers)
		job.Notice(ctx, fmt.Sprintf("The star has only %d vectors, so the step is taken to count those that were left out of it too: %d stands for zone %d.",
			n.star.Len(), highest, byID(highest)+1))
		place = byID
	}
	return func(number int) int {
		if i := place(number); i < len(n.zono.ZoneOf) {
			return n.zono.ZoneOf[i]
		}
		return -1
	}
}
