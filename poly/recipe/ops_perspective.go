package recipe

import (
	"cmp"
	"fmt"
	"math"

	"zonoscope/poly/zono"
	"zonoscope/poly/zonotope"
)

func perspectiveOp() *Op {
	return &Op{
		Name: "Perspective", Group: groupSolidSteps, Gives: Solid, Card: PerspectiveCard, addsZones: true, run: perspective,
		Example: "Perspective[Hypercube[4], eye=2, turn={20, 0, 0}]",
		Help:    "A zonotope of rank 4 seen from a point on its last axis, w: each vertex goes to x·eye/(eye − w). Its inner edges show the cells within.",
		Params: []*Param{
			{Name: "S", Kind: Star, Default: "Hypercube[4]", Help: "A star of rank 4."},
			{Name: "eye", Kind: Number, Option: true, Slider: Range{1, 8},
				Help: "Where the eye is on the last axis, beyond the zonotope. If it is left out, the eye stays clear of every turn."},
			{Name: "turn", Kind: Numbers, Option: true, Default: "{}", Slider: Range{-180, 180},
				Help: "Degrees to turn the zonotope in the planes x–w, y–w and z–w before it is seen."},
		},
	}
}

const (
	// usualEye, in radii, shows a tesseract's far cell half as large as its near one. From farthestEye they differ little.
	usualEye, farthestEye = 1.5, 6
	// nearestEye is in depths. From any nearer, a vertex would appear a million times as far out, and the rest be lost in rounding.
	nearestEye = 1 + 1e-6
	// nearestSliding is in depths too, and leaves the far side large enough to be seen.
	nearestSliding = 1.1
)

func perspective(c *call) (*Value, error) {
	star := cmp.Or(c.inputs[0].unshadowed, c.star())
	p, err := zonotope.NewPerspective(star, c.step.Arg("turn").Floats())
	if err != nil {
		return nil, err
	}
	eye := usualEye * p.Radius
	if c.given("eye") {
		eye = c.number("eye")
	}
	slider := Range{nearestSliding * p.Depth, farthestEye * p.Radius}
	if eye < 0 {
		slider = Range{-slider.Max, -slider.Min}
	}
	if !(math.Abs(eye) > nearestEye*p.Depth) {
		c.works("eye", slider)
		return nil, fmt.Errorf("the eye at %g is not beyond the zonotope; it must be above %.5g or below %.5g", eye, p.Depth, -p.Depth)
	}
	c.works("eye", Range{min(slider.Min, eye), max(slider.Max, eye)})
	view := p.From(eye)
	z, err := zono.Build(c.ctx, view.Star, zono.Tolerance(view.Star))
	if err != nil {
		return nil, err
	}
	noticeMerges(c, z)
	mesh, err := p.Surface(c.ctx, eye, z)
	return &Value{Mesh: mesh, Star: star, Zono: z, Eye: eye, seen: view.Star, view: view}, err
}
