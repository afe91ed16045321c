package symmetry

import (
	"context"
	"iter"
	"math"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/unionfind"
)

// A pair is the images of the two anchors, and stands for the rotation that sends them there.
type pair [2]int32

// A group is the rotations of a figure.
type group struct {
	*figure
	// first and second are the anchors.
	first, second anchor
	// rotations starts with the identity. It is empty if the figure is a line or less.
	rotations []pair
	known     map[pair]bool
	// generators give the image of every point under rotations that make up the rest.
	generators [][]int32
	// witness is the point that last spoiled a rotation. It is likely to spoil the next.
	witness int32
}

func findGroup(ctx context.Context, f *figure) (*group, error) {
	g := &group{figure: f}
	if len(f.points) < 2 {
		return g, ctx.Err()
	}
	job.Progress(ctx, "Finding the symmetry", -1)
	a, b := f.anchors()
	if b.images == nil {
		return g, ctx.Err()
	}
	g.first, g.second = a, b
	g.rotations = []pair{{a.point, b.point}}
	g.known = map[pair]bool{g.rotations[0]: true}
	// Once all rotations about the first anchor are known, one for each of its
	// other images is enough.
	if err := g.tryImage(ctx, a.point); err != nil {
		return nil, err
	}
	reached, marked := make([]bool, len(f.points)), 0
	for _, image := range a.images {
		for ; marked < len(g.rotations); marked++ {
			reached[g.rotations[marked][0]] = true
		}
		if !reached[image] {
			if err := g.tryImage(ctx, image); err != nil {
				return nil, err
			}
		}
	}
	return g, nil
}

// pairsFrom yields the places that the anchors could have if the first goes to the given point.
func (g *group) pairsFrom(image int32) iter.Seq[pair] {
	return func(yield func(pair) bool) {
		at, want := g.points[image], r3.Dot(g.points[g.first.point], g.points[g.second.point])
		for _, other := range g.second.images {
			if math.Abs(r3.Dot(at, g.points[other])-want) <= 2*g.tolerance && !yield(pair{image, other}) {
				return
			}
		}
	}
}

// tryImage adds the rotations that send the first anchor to the given point.
func (g *group) tryImage(ctx context.Context, image int32) error {
	for p := range g.pairsFrom(image) {
		if g.known[p] {
			continue
		}
		images, err := g.imagesUnder(ctx, g.rotation(p))
		if err != nil {
			return err
		}
		if images != nil {
			g.generate(images)
		}
	}
	return ctx.Err()
}

// A rotation is given by the images of the axes. In a pointGroup it may also reflect.
type rotation [3]r3.Vec

func (r *rotation) apply(p r3.Vec) r3.Vec {
	return r3.Add(r3.Add(r3.Scale(p.X, r[0]), r3.Scale(p.Y, r[1])), r3.Scale(p.Z, r[2]))
}

func (g *group) rotation(p pair) rotation {
	from, to := g.basisOf(g.rotations[0]), g.basisOf(p)
	return rotation{
		to.apply(r3.Vec{X: from[0].X, Y: from[1].X, Z: from[2].X}),
		to.apply(r3.Vec{X: from[0].Y, Y: from[1].Y, Z: from[2].Y}),
		to.apply(r3.Vec{X: from[0].Z, Y: from[1].Z, Z: from[2].Z}),
	}
}

// basisOf returns the axes that have x along the pair's first point, and z square to both points.
func (g *group) basisOf(p pair) rotation {
	x := poly.Unit(g.points[p[0]])
	z := poly.Unit(r3.Cross(x, g.points[p[1]]))
	return rotation{x, r3.Cross(z, x), z}
}

// imagesUnder returns where each point goes, or nil unless they trade places one for one, and the faces with them.
func (g *group) imagesUnder(ctx context.Context, r rotation) ([]int32, error) {
	imageOf := func(i int32) int32 { return g.find(r.apply(g.points[i]), g.sizes[i]) }
	n := len(g.points)
	if imageOf(g.witness) < 0 {
		return nil, nil
	}
	for i := 0; i < n; i += 1 + n/32 {
		if imageOf(int32(i)) < 0 {
			return nil, nil
		}
	}
	images := make([]int32, n)
	var spoiler atomic.Int32 // from 1
	err := job.Parallel(ctx, n, 1<<12, func(from, to int) {
		for i := int32(from); i < int32(to) && spoiler.Load() == 0; i++ {
			images[i] = imageOf(i)
			if images[i] < 0 {
				spoiler.Store(i + 1)
			}
		}
	})
	if err != nil || spoiler.Load() != 0 {
		g.witness = max(spoiler.Load()-1, 0)
		return nil, err
	}
	taken := make([]bool, n)
	for _, image := range images {
		if taken[image] {
			return nil, nil
		}
		taken[image] = true
	}
	if g.faces != nil {
		if sum, err := g.faces.sumUnder(ctx, images); err != nil || sum != g.faces.sum {
			return nil, err
		}
	}
	return images, nil
}

// generate adds a rotation and all its products. It takes them back if they are
// more than the points can have, as near misses within the tolerance can cause.
func (g *group) generate(images []int32) {
	g.generators = append(g.generators, images)
	before, most := len(g.rotations), max(2*len(g.points), 60)
	for i := 0; i < len(g.rotations) && len(g.rotations) <= most; i++ {
		generators := g.generators
		if i < before {
			generators = generators[len(generators)-1:]
		}
		for _, images := range generators {
			if p := (pair{images[g.rotations[i][0]], images[g.rotations[i][1]]}); !g.known[p] {
				g.known[p], g.rotations = true, append(g.rotations, p)
			}
		}
	}
	if len(g.rotations) > most {
		for _, p := range g.rotations[before:] {
			delete(g.known, p)
		}
		g.rotations, g.generators = g.rotations[:before], g.generators[:len(g.generators)-1]
	}
}

// orbits numbers the sets of points that the rotations carry into one another, and returns each point's.
func (g *group) orbits() (orbitOf []int32, count int) {
	sets := unionfind.New(len(g.points))
	for _, images := range g.generators {
		for point, image := range images {
			sets.Join(int32(point), image)
		}
	}
	return sets.Number()
}
