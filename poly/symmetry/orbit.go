package symmetry

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/zono"
)

// Orbit is the images of some vectors, the seeds, under a rotation group.
type Orbit struct {
	Group Group
	Seeds *poly.Star
	// Star has one vector for each line. The image of a seed under rotation r has
	// the ID Seeds.ID(seed)·Group.Order() + r, wherever the seed lies. Of the images
	// that fall on one line the first stays, so the IDs rise, with gaps.
	Star *poly.Star

	// kept[seed][r] is the ID of the vector on that image's line. It is nil for a
	// seed that was dropped, and has one entry for a zero seed.
	kept [][]int
}

// Source returns the place in Seeds of the seed that an ID belongs to, and the
// rotation that takes the seed to that image. To put the image at v, put the seed
// at rotation.MulVecTrans(v). The seed is −1 if no seed has such an image.
func (o *Orbit) Source(id int) (seed int, rotation *r3.Mat) {
	order := o.Group.Order()
	for seed := range o.Seeds.Len() {
		if id >= 0 && o.Seeds.ID(seed) == id/order {
			return seed, o.Group.Rotation(id % order)
		}
	}
	return -1, nil
}

// Kept returns the ID of the vector of Star that stands for an image: its own
// or, on an axis or a mirror, that of the image which it has fallen on. It is −1
// if there is no such image, or if its seed was dropped.
func (o *Orbit) Kept(id int) int {
	seed, _ := o.Source(id)
	if seed < 0 || o.kept[seed] == nil {
		return -1
	}
	return o.kept[seed][min(id%o.Group.Order(), len(o.kept[seed])-1)]
}

// Orbit returns the images of the seeds. Of seeds whose images have the same
// lines, it keeps the longest. A zero seed gives one zero vector.
func (g Group) Orbit(ctx context.Context, seeds *poly.Star) (*Orbit, error) {
	if err := g.check(); err != nil {
		return nil, err
	}
	vectors, err := vectorsOf(seeds)
	if err != nil {
		return nil, err
	}
	tolerance := starTolerance(seeds)
	leaders, err := g.leaders(ctx, vectors, tolerance)
	if err != nil {
		return nil, err
	}
	star := &poly.Star{Dim: 3, Precision: seeds.Precision}
	o := &Orbit{Group: g, Seeds: seeds, Star: star, kept: make([][]int, len(vectors))}
	for _, seed := range leaders {
		images := g.settledImages(vectors[seed], tolerance)
		const sameLine = 1e-13 // in radians: settled images that coincide differ only by rounding
		lineOf, _ := zono.Lines(images, sameLine)
		var ids []int // of each line
		for r, v := range images {
			line := max(lineOf[r], 0)
			if line == len(ids) {
				ids = append(ids, seeds.ID(seed)*g.Order()+r)
				star.Coords = append(star.Coords, v.X, v.Y, v.Z)
			}
			o.kept[seed] = append(o.kept[seed], ids[line])
		}
		star.IDs = append(star.IDs, ids...)
		if seeds.Labels != nil {
			star.Labels = append(star.Labels, slices.Repeat([]string{seeds.Label(seed)}, len(ids))...)
		}
		if star.Len() > poly.MaxZones {
			return nil, &poly.LimitError{What: "zones or more", Asked: int64(star.Len()), Limit: poly.MaxZones}
		}
	}
	if dropped := len(vectors) - len(leaders); dropped > 0 {
		job.Notice(ctx, fmt.Sprintf("Dropped %d of %d seeds, which lie on the lines of another's orbit.", dropped, len(vectors)))
	}
	return o, nil
}

// settledImages first puts a seed that is all but on an axis or a mirror onto it,
// so that all its images agree on whether they coincide.
func (g Group) settledImages(seed r3.Vec, tolerance float64) []r3.Vec {
	if !isDirection(seed) {
		return []r3.Vec{seed}
	}
	const lastDigits = 1e-14 // of the seed's length: one that would move less keeps its own digits
	if snap := g.Snap(seed, tolerance); poly.Length(r3.Sub(snap.Vector, seed)) > lastDigits*poly.Length(seed) {
		seed = snap.Vector
	}
	return g.images(seed)
}

// leaders returns, in rising order, the longest vector of each set whose lines
// the group carries into one another, and every zero vector. It stops once their
// orbits are sure to be too large.
func (g Group) leaders(ctx context.Context, vectors []r3.Vec, tolerance float64) ([]int, error) {
	f := directionFigure(vectors, 2*tolerance, false)
	leaderOf := make([]int, len(f.points)) // a place in leaders, from 1
	var leaders []int
	marked := 0
	for i, v := range vectors {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if !isDirection(v) {
			leaders = append(leaders, i)
			continue
		}
		if at := leaderOf[f.find(poly.Unit(v), 0)] - 1; at >= 0 {
			if poly.Length(v) > (1+tolerance)*poly.Length(vectors[leaders[at]]) {
				leaders[at] = i
			}
			continue
		}
		leaders = append(leaders, i)
		for _, image := range g.images(poly.Unit(v)) {
			for _, end := range []r3.Vec{image, r3.Scale(-1, image)} {
				if point := f.find(end, 0); point >= 0 {
					leaderOf[point] = len(leaders)
				}
			}
		}
		// No orbit but that of the z axis has fewer lines than a tenth of the group's order.
		marked++
		if (marked-1)*g.Order() > 10*poly.MaxZones {
			break
		}
	}
	slices.Sort(leaders)
	return leaders, nil
}

func vectorsOf(star *poly.Star) ([]r3.Vec, error) {
	if star.Dim > 3 {
		return nil, fmt.Errorf("the star has %d dimensions; a rotation group works in 3", star.Dim)
	}
	vectors := make([]r3.Vec, star.Len())
	for i := range vectors {
		vectors[i] = star.Vec(i)
		if vectors[i] != (r3.Vec{}) && !isDirection(vectors[i]) {
			return nil, fmt.Errorf("vector %d of the star is not finite", i+1)
		}
	}
	return vectors, nil
}

// starTolerance is the widest at which a zonohedron takes two of the star's vectors for parallel.
func starTolerance(star *poly.Star) float64 {
	return zono.Tolerance(&poly.Star{Precision: star.Precision})
}
