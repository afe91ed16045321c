package zonotope

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"sort"

	"gonum.org/v1/gonum/floats"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// countFaces sets each flat's number of faces. By Zaslavsky's theorem it is the
// sum of |μ| over the flats above, which is the number of chains of covers that
// start at the flat and whose first zones fall at every step.
func (all flats) countFaces() {
	// The chains that leave flat f by one of its first c covers, with the empty
	// one, number chains[starts[f]+c].
	starts, chains := []int{0}, []int{1}
	for k := len(all) - 2; k >= 0; k-- {
		startsAbove, chainsAbove := starts, chains
		starts = make([]int, len(all[k])+1)
		for f := range all[k] {
			starts[f+1] = starts[f] + 1 + len(all[k][f].covers)
		}
		chains = make([]int, 0, starts[len(all[k])])
		for f := range all[k] {
			count := 1
			chains = append(chains, count)
			for _, c := range all[k][f].covers {
				onward := all[k+1][c.to].covers
				falling := sort.Search(len(onward), func(i int) bool { return onward[i].first > c.first })
				count += chainsAbove[startsAbove[c.to]+falling]
				chains = append(chains, count)
			}
			all[k][f].faces = count
		}
	}
	all[len(all)-1][0].faces = 1
}

func (all flats) fVector() []int {
	counts := make([]int, len(all)-1)
	for k := range counts {
		for _, f := range all[k] {
			counts[k] += f.faces
		}
	}
	return counts
}

func checkSize(fVector []int) error {
	var size int64
	for _, count := range fVector {
		size += int64(count)
	}
	if size > MaxFaces {
		return refuse("", size)
	}
	return nil
}

func refuse(qualifier string, size int64) error {
	limit := &poly.LimitError{What: "faces of all dimensions", Asked: size, Limit: MaxFaces}
	return fmt.Errorf("the face lattice is too large: %s%w", qualifier, limit)
}

// refuseRoughly gives the estimate, to two digits, unless it is known to be too low.
func refuseRoughly(estimate, least float64) error {
	const most = 9e18 // that an int64 holds
	if estimate <= least || estimate > most {
		return refuse("more than ", int64(min(max(estimate, least), most)))
	}
	unit := math.Pow(10, math.Floor(math.Log10(estimate))-1)
	return refuse("about ", int64(math.Ceil(estimate/unit))*int64(unit))
}

// sampleSize estimates the number of faces in no memory, and refuses a lattice
// that is plainly too large. A degenerate one near the limit is left to be counted.
func sampleSize(ctx context.Context, units matrix, tolerance float64) (float64, error) {
	n, rank := units.len(), units.dim
	general := make([]int, rank+1)
	for k := range general {
		general[k] = k
	}
	general[rank] = n
	most := sizeFromChain(general)
	if most <= MaxFaces {
		return most, nil
	}
	const batches = 24
	chains := 4 + 2000/n
	means := make([]float64, batches)
	err := job.Parallel(ctx, batches, 1, func(b, _ int) {
		random := rand.New(rand.NewPCG(2, uint64(b)))
		for range chains {
			means[b] += sizeFromChain(randomChain(units, tolerance, random)) / float64(chains)
		}
	})
	if err != nil {
		return 0, err
	}
	least, mean := floats.Min(means), floats.Sum(means)/batches
	const rounding = 1e-9 // of the count: in general position every chain gives the same one
	inGeneralPosition := least > most*(1-rounding) && mean < most*(1+rounding)
	switch {
	case inGeneralPosition && most < 1e14:
		return 0, refuse("", int64(math.Round(most)))
	// By Markov's inequality, a batch doubles the truth at most half the time.
	case least > 2*MaxFaces:
		return 0, refuseRoughly(min(mean, most), 0)
	}
	return min(mean, most), nil
}

// randomChain adds zones in random order, and returns the sizes of the flats that they span.
func randomChain(units matrix, tolerance float64, random *rand.Rand) []int {
	n, rest := units.len(), units.clone()
	sizes, thickness := []int{0}, 1.0
	for rest.len() > 0 && len(sizes) < units.dim {
		i := random.IntN(rest.len())
		axis := rest.rows(i, i+1).clone()
		// In doubt a zone joins the flat, which errs towards too few faces.
		thickness = max(min(thickness, normalise(axis.coords)), 0.01)
		rest.remove(axis)
		outside := rest.rows(0, 0)
		for i := range rest.len() {
			if v := rest.row(i); math.Sqrt(floats.Dot(v, v))*thickness > tolerance {
				outside.add(v)
			}
		}
		rest = outside
		sizes = append(sizes, n-rest.len())
	}
	if rest.len() > 0 {
		sizes = append(sizes, n)
	}
	return sizes
}

// sizeFromChain returns a number whose mean over random chains is the number of
// faces, and which in general position is that number. A face answers to one chain
// whose first zones rise as far as its flat and then fall. So each such shape is
// weighed by its chance, were the zones shuffled, over the chance of this chain.
func sizeFromChain(sizes []int) float64 {
	rank := len(sizes) - 1
	n := sizes[rank]
	var total float64
	for k := range rank {
		weight := 1.0
		for i := range k {
			weight *= float64(n-sizes[i]) / float64(sizes[k]-sizes[i])
		}
		total += weight
		for i := k; i < rank; i++ {
			weight *= float64(n-sizes[i]) / float64(sizes[i+1]-sizes[k])
			total += weight
		}
	}
	return total
}
