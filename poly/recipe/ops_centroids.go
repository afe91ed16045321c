package recipe

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"zonoscope/poly/internal/centroid"
	"zonoscope/poly/internal/job"
)

func centroidOps() []*Op {
	weight := func(name, start, help string) *Param {
		return &Param{Name: name, Kind: Number, orList: true, Default: start, Limits: Range{0, 1e90}, Slider: Range{0, 10}, Help: help}
	}
	total := weight("total", "", "What the weights add up to, or {least, most}. Left out, it is free.")
	total.Option = true
	return []*Op{{
		Name: "Centroids", Group: groupSolidSteps, Gives: Solid, takes: need{given: 60}, Card: WeightsCard, slow: true, run: centroids, Example: "Centroids[octahedron, 0.1, 1]",
		Help: "Every weighted mean of some points, when each weight is known only to lie between low and high. The points are shown beside it.",
		Params: []*Param{
			pointsParam("cube"),
			weight("low", "0.1", "The least weight of every point, or a list with one for each."),
			weight("high", "1", "The greatest weight of every point, or a list with one for each."),
			total},
	}}
}

func centroids(c *call) (*Value, error) {
	points, precision, err := c.points()
	if err != nil {
		return nil, err
	}
	if len(points) == 0 {
		return nil, errors.New("there are no points; it takes three that are not on a line")
	}
	w, err := c.weights(len(points))
	if err != nil {
		return nil, err
	}
	c.fitWeight("low", len(points), w.LowSpan)
	c.fitWeight("high", len(points), w.HighSpan)
	fixed, least, most := w.TotalSpans()
	c.works("total", Range(fixed))
	if c.isList("total") {
		c.works("total", Range(least), Range(most))
	}
	m, err := centroid.Polytope(c.ctx, points, w, precision)
	if err == nil && m.NumFaces() == 1 {
		job.Notice(c.ctx, "The means lie in one plane, so they make a polygon.")
	}
	return &Value{Mesh: m, Points: points}, err
}

func (c *call) isList(name string) bool { return c.given(name) && c.step.Arg(name).Kind == Numbers }

// weights reads the bounds for n points.
func (c *call) weights(n int) (centroid.Weights, error) {
	w := centroid.Weights{Most: math.Inf(1)}
	var bounds [2][]float64
	for i, name := range []string{"low", "high"} {
		bounds[i] = c.numbers(name)
		if !c.isList(name) {
			bounds[i] = slices.Repeat(bounds[i], n)
		}
		if len(bounds[i]) != n {
			return w, fmt.Errorf("%s is a list of %d, but there are %d points; give one number for all, or a list of %[3]d", name, len(bounds[i]), n)
		}
	}
	w.Low, w.High = bounds[0], bounds[1]
	if !c.given("total") {
		return w, nil
	}
	total := c.numbers("total")
	if c.isList("total") && len(total) != 2 {
		return w, fmt.Errorf("total is a list of %d; give one number, or two as {least, most}", len(total))
	}
	w.Least, w.Most = total[0], total[len(total)-1]
	return w, nil
}

// fitWeight gives a bound its range: one for all n points together, or one for each if it is a list.
func (c *call) fitWeight(name string, n int, span func(from, to int) centroid.Span) {
	if !c.isList(name) {
		c.works(name, Range(span(0, n)))
		return
	}
	ranges := make([]Range, n)
	for i := range ranges {
		ranges[i] = Range(span(i, i+1))
	}
	c.works(name, ranges...)
}
