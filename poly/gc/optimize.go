package gc

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/measure"
)

const searchStage = "Optimising k"

// Most optima lie from 0 to usualK, so there the scan takes even steps.
const usualK = 4

// trial is a k and its measure, which is infinite where there is none or k is not valid.
type trial struct {
	k, value float64
	folded   int // faces
}

func (t trial) valid() bool { return !math.IsInf(t.value, 1) }

// search finds the k that makes a measure least, among those that fold no face.
type search struct {
	ctx  context.Context
	plan *plan
	how  placement
	goal measure.Goal
	// shown, unless nil, makes the mesh that is measured.
	shown func(context.Context, *poly.Mesh) (*poly.Mesh, error)

	// unavoidable counts the faces that are folded whatever k is, as on a base that hides itself.
	unavoidable int
	// invalid holds every k that was tried and found not valid.
	invalid []float64
	// measured is the mesh of the last valid trial.
	measured *poly.Mesh
	// The number of trials is not known, so each takes the share pace of what is left.
	done, pace float64
	// failure ends the search. refusal is why shown failed, which only rules out that k.
	failure, refusal error
}

// best scans k and then narrows in on the deepest dips. The energy is smooth;
// the other measures are extremes over the faces, and have corners and plateaus.
// atEdge says that the measure still falls where k stops being valid.
func (s *search) best() (k float64, atEdge bool, err error) {
	// How closely k is found. A smooth dip is flat at its bottom, so its values tell less of k than a corner's do.
	const atCorner, atSmoothDip = 1e-9, 1e-6
	stops, dips, tolerance := 8*usualK, 3, atCorner
	if s.goal == measure.Energy {
		stops, dips, tolerance = 2*usualK, 1, atSmoothDip
	}
	s.pace = 2 / float64(2*stops+15*dips)
	scan := s.scan(stops)
	// Where k makes no difference, it stays as near 1 as it can.
	best := trial{k: 1, value: math.Inf(1)}
	var lows []int
	last := len(scan) - 1
	for i, t := range scan {
		if t.valid() && (clearlyLess(t.value, best.value) || !clearlyLess(best.value, t.value) && math.Abs(t.k-1) < math.Abs(best.k-1)) {
			best = t
		}
		left, right := scan[max(i-1, 0)].value, scan[min(i+1, last)].value
		if !clearlyLess(min(left, right), t.value) && clearlyLess(t.value, max(left, right)) {
			lows = append(lows, i)
		}
	}
	slices.SortStableFunc(lows, func(i, j int) int { return cmp.Compare(scan[i].value, scan[j].value) })
	for _, i := range lows[:min(dips, len(lows))] {
		t := narrow(s.try, scan[max(i-1, 0)], scan[i], scan[min(i+1, last)], tolerance)
		if clearlyLess(t.value, best.value) {
			best = t
		}
	}
	if s.failure != nil {
		return 0, false, s.failure
	}
	if !best.valid() {
		return 0, false, s.whyNoValue()
	}
	// narrow ends with a bracket at most four tolerances wide.
	isBeside := func(k float64) bool { return math.Abs(k-best.k) <= 4*tolerance }
	return best.k, math.Abs(best.k) == maxK || slices.ContainsFunc(s.invalid, isBeside), nil
}

// scan returns trials in rising order of k, from one end of what is valid to the other.
func (s *search) scan(stops int) []trial {
	s.unavoidable = math.MaxInt
	usual := make([]trial, stops+1)
	for i := range usual {
		usual[i] = s.try(usualK * float64(i) / float64(stops))
		if usual[i].valid() {
			s.unavoidable = usual[i].folded
		}
	}
	for i, t := range usual {
		if t.folded > s.unavoidable {
			usual[i].value = math.Inf(1)
			s.invalid = append(s.invalid, t.k)
		}
	}
	below := s.outward(usual[1], usual[0])
	slices.Reverse(below)
	return slices.Concat(below, usual, s.outward(usual[stops-1], usual[stops]))
}

// outward goes on past two neighbouring trials, in ever longer steps, until k is
// no longer valid. The energy has one dip, so it stops as soon as that rises.
func (s *search) outward(before, last trial) []trial {
	var trials []trial
	step := last.k - before.k
	for last.valid() && math.Abs(last.k) < maxK && (s.goal != measure.Energy || clearlyLess(last.value, before.value)) {
		step *= 1 + float64(len(trials))/16
		before, last = last, s.try(min(max(last.k+step, -maxK), maxK))
		trials = append(trials, last)
	}
	return trials
}

// try builds and measures the mesh for one k.
func (s *search) try(k float64) trial {
	t := trial{k: k, value: math.Inf(1)}
	from := s.done
	s.done += s.pace * (1 - s.done)
	if s.failure == nil {
		s.failure = job.Progress(s.ctx, searchStage, from)
	}
	if s.failure == nil && (k > 0 || s.plan.faces.hemispheres == 0) {
		s.failure = s.measure(&t, from)
	}
	if !t.valid() {
		s.invalid = append(s.invalid, k)
	}
	return t
}

// measure fills in the trial, and leaves its value alone if it has none.
func (s *search) measure(t *trial, from float64) error {
	s.how.k = t.k
	ctx := within(s.ctx, searchStage, from, from)
	m, err := s.plan.run(ctx, s.how)
	if err != nil {
		return err
	}
	t.folded = foldedFaces(m, collapsed)
	if s.shown != nil && t.folded <= s.unavoidable {
		m, err = s.shown(ctx, m)
		if _, tooLarge := errors.AsType[*poly.LimitError](err); tooLarge {
			return err
		}
		if err != nil {
			s.refusal = err
			return ctx.Err()
		}
		t.folded += foldedFaces(m, turnedOver)
	}
	if t.folded > s.unavoidable {
		return nil
	}
	value, ok, err := s.goal.Of(within(s.ctx, searchStage, from, s.done), m)
	if ok {
		t.value, s.measured = value, m
	}
	return err
}

func (s *search) whyNoValue() error {
	onSphereOnly := []measure.Goal{measure.Energy, measure.Angle, measure.AngleAspect, measure.SolidAngle}
	switch {
	case s.refusal != nil:
		return s.refusal
	case s.goal == measure.Bent:
		return fmt.Errorf("k=%s needs quads, as triangles are always flat", s.goal)
	case s.shown != nil && slices.Contains(onSphereOnly, s.goal):
		return fmt.Errorf("the best k for %s needs every vertex on the unit sphere, and the later steps move them off it; choose edges, aspect, faces or bent", s.goal)
	}
	return fmt.Errorf("k=%s has no finite value on this mesh, whose vertices coincide or whose faces have no area", s.goal)
}

// within returns a context for one trial of many. The trial's progress shows as
// a part of the stage's, and its notices are dropped.
func within(ctx context.Context, stage string, from, to float64) context.Context {
	return job.With(ctx, job.Terms{Progress: func(_ string, share float64) {
		_ = job.Progress(ctx, stage, from+max(share, 0)*(to-from)) // the trial checks the context itself
	}})
}

// clearlyLess reports whether a is less than b by more than rounding.
func clearlyLess(a, b float64) bool {
	const rounding = 1e-12 // of a measure, or of 1 if the measure is small
	return a+rounding*(1+math.Abs(a)) < b
}

// narrow closes a bracket round its lowest point, best. It steps to the vertex of
// the parabola through the three while that shrinks the bracket fast, and else
// by the golden section.
func narrow(try func(k float64) trial, left, best, right trial, tolerance float64) trial {
	before, lastly := math.Inf(1), math.Inf(1) // the bracket's width two steps ago, and one
	for right.k-left.k > 4*tolerance {
		below, above := left.k-best.k, right.k-best.k
		wider := above
		if -below > above {
			wider = below
		}
		p, q := below*(right.value-best.value), above*(left.value-best.value)
		move := (p*below - q*above) / (2 * (p - q))
		if !(below < move && move < above && above-below < before/2) {
			move = (2 - math.Phi) * wider
		}
		if math.Abs(move) < tolerance {
			move = math.Copysign(tolerance, wider)
		}
		before, lastly = lastly, above-below
		switch t := try(best.k + move); {
		case t.value < best.value && move > 0:
			left, best = best, t
		case t.value < best.value:
			right, best = best, t
		case move > 0:
			right = t
		default:
			left = t
		}
	}
	return best
}
