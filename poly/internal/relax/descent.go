package relax

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// descent is limited-memory BFGS on the sphere. The one in gonum cannot be told
// that a step is forbidden, nor keep its points on a surface.
type descent struct {
	ctx    context.Context
	points []r3.Vec
	guard  *guard
	pinned []int32
	// swirl, unless nil, is the first guess at the inverse of the curvature.
	swirl *swirl
	// negligible is the gain that a step must promise, or the search ends.
	negligible float64
	// stride is the farthest that a vertex moves in one step: a share of the
	// vertices' spacing, so that none leaps over a fold.
	stride  float64
	history []secant
	// cutShort says that the last search ran out of steps.
	cutShort bool
}

// A secant is one step taken, and what it did to the gradient.
type secant struct {
	step, change []r3.Vec
	curvature    float64
}

const memory = 8

// sufficient is the share of the gain that its slope promises which a step must make: Armijo's usual one.
const sufficient = 1e-4

// rounding is the error in a cost, whose values are near 1.
const rounding = 1e-16

func newDescent(ctx context.Context, points []r3.Vec, g *guard, pinned []int32) *descent {
	return &descent{ctx: ctx, points: points, guard: g, pinned: pinned, negligible: rounding, stride: 1 / math.Sqrt(float64(len(points)))}
}

// evaluate returns the guarded cost and sets its gradient along the sphere.
func (d *descent) evaluate(goal cost, points, gradient []r3.Vec) float64 {
	clear(gradient)
	value := d.guard.cost(points, gradient)
	if math.IsInf(value, 1) {
		return value
	}
	value += goal(points, gradient)
	alongSphere(gradient, points)
	for _, v := range d.pinned {
		gradient[v] = r3.Vec{}
	}
	return value
}

// minimize takes at most that many steps downhill, and fewer if they stop
// paying. Its progress runs from done to done+part.
func (d *descent) minimize(goal cost, steps int, done, part float64) error {
	n := len(d.points)
	gradient, nextGradient, next, direction := make([]r3.Vec, n), make([]r3.Vec, n), make([]r3.Vec, n), make([]r3.Vec, n)
	value := d.evaluate(goal, d.points, gradient)
	d.history, d.cutShort = d.history[:0], false
	const leastGain = 1e-12 // a fall in the cost that is not worth another 25 steps
	earlier := math.Inf(1)
	for i := range steps {
		if i%25 == 0 {
			if earlier-value < leastGain {
				return nil
			}
			earlier = value
		}
		if err := job.Progress(d.ctx, "Relax", done+part*math.Sqrt(float64(i)/float64(steps))); err != nil {
			return err
		}
		d.aim(direction, gradient)
		var farthest float64
		for _, move := range direction {
			farthest = max(farthest, r3.Norm2(move))
		}
		var nextValue float64
		slope := dot(direction, gradient)
		for share := min(1, d.stride/math.Sqrt(farthest)); ; share /= 3 {
			if !(-share*slope > d.negligible) || d.ctx.Err() != nil {
				return d.ctx.Err()
			}
			for v, p := range d.points {
				next[v] = poly.Unit(r3.Add(p, r3.Scale(share, direction[v])))
			}
			nextValue = d.evaluate(goal, next, nextGradient)
			if nextValue <= value+sufficient*share*slope {
				break
			}
		}
		d.remember(next, gradient, nextGradient)
		d.points, next, gradient, nextGradient, value = next, d.points, nextGradient, gradient, nextValue
	}
	d.cutShort = true
	return nil
}

// aim sets the direction to the gradient's opposite, bent by what the history knows of the curvature.
func (d *descent) aim(direction, gradient []r3.Vec) {
	clear(direction)
	addScaled(direction, -1, gradient)
	var shares [memory]float64
	for i, pair := range slices.Backward(d.history) {
		shares[i] = dot(pair.step, direction) / pair.curvature
		addScaled(direction, -shares[i], pair.change)
	}
	d.precondition(direction)
	if len(d.history) == 0 {
		return
	}
	last := d.history[len(d.history)-1]
	move := slices.Clone(last.change)
	d.precondition(move)
	scale := last.curvature / dot(last.change, move)
	for v, move := range direction {
		direction[v] = r3.Scale(scale, move)
	}
	for i, pair := range d.history {
		addScaled(direction, shares[i]-dot(pair.change, direction)/pair.curvature, pair.step)
	}
}

func (d *descent) precondition(forces []r3.Vec) {
	if d.swirl != nil {
		d.swirl.apply(forces, d.points)
	}
}

// remember keeps the step to the next points, if the cost curved upward along it.
func (d *descent) remember(next, gradient, nextGradient []r3.Vec) {
	var pair secant
	if len(d.history) == memory {
		pair = d.history[0]
		d.history = slices.Delete(d.history, 0, 1)
	} else {
		pair = secant{step: make([]r3.Vec, len(next)), change: make([]r3.Vec, len(next))}
	}
	for v, p := range d.points {
		pair.step[v], pair.change[v] = r3.Sub(next[v], p), r3.Sub(nextGradient[v], gradient[v])
	}
	pair.curvature = dot(pair.step, pair.change)
	if pair.curvature > 0 {
		d.history = append(d.history, pair)
	} else {
		d.history = d.history[:0]
	}
}

// alongSphere takes from each vector its part along the radius at its point.
func alongSphere(vectors, points []r3.Vec) {
	for v, p := range points {
		vectors[v] = r3.Sub(vectors[v], r3.Scale(r3.Dot(vectors[v], p), p))
	}
}

func dot(a, b []r3.Vec) (sum float64) {
	for i, u := range a {
		sum += r3.Dot(u, b[i])
	}
	return sum
}

func addScaled(dst []r3.Vec, factor float64, add []r3.Vec) {
	for i, u := range add {
		dst[i] = r3.Add(dst[i], r3.Scale(factor, u))
	}
}
