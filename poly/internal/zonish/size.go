package zonish

import (
	"context"
	"math"
	"math/bits"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/zono"
)

const (
	// samples is how many zones stand for all in an estimate. Each has a bit of a byte.
	samples = 8
	// edgeOn is the angle within which an estimate takes directions to be parallel. It is wide, so that the estimate is low.
	edgeOn = 1e-6
	// estimateMargin makes an estimate enough to reserve memory by.
	estimateMargin = 1.05
)

// Foresee refuses a sum whose estimated size is beyond poly.MaxFaces or the memory, at the cost of one pass
// over the solid. A lower budget is left to the exact counts of Sum.
func Foresee(ctx context.Context, m *poly.Mesh, star *poly.Star) error {
	if star.Dim > 3 {
		return nil
	}
	vectors := make([]r3.Vec, star.Len())
	for i := range vectors {
		vectors[i] = star.Vec(i)
	}
	lineOf, _ := zono.Lines(vectors, edgeOn)
	var zones []r3.Vec
	for i, line := range lineOf {
		if line == len(zones) {
			zones = append(zones, vectors[i])
		}
	}
	if len(zones) == 0 || len(zones) > poly.MaxZones {
		return nil
	}
	return checkEstimate(ctx, estimateFaces(m, zones))
}

func checkEstimate(ctx context.Context, faces float64) error {
	return job.CheckFaces(job.With(ctx, job.Terms{Foresee: job.TermsOf(ctx).Foresee}), faces)
}

// estimateFaces adds up the solid's faces, the zonohedron's, and one for each zone and each edge of the silhouette along it.
func estimateFaces(m *poly.Mesh, zones []r3.Vec) float64 {
	units := make([]r3.Vec, min(samples, len(zones)))
	var added float64
	for i := range units {
		units[i] = poly.Unit(zones[i*len(zones)/len(units)])
		added += shareOfFaces(units[i], zones)
	}
	added += float64(silhouettes(m, units))
	return float64(m.NumFaces()) + math.Round(added*float64(len(zones))/float64(len(units)))
}

// shareOfFaces counts the faces of a zonohedron's belt, each divided among the zones that it has.
func shareOfFaces(unit r3.Vec, zones []r3.Vec) (share float64) {
	normals := make([]r3.Vec, len(zones))
	for i, v := range zones {
		normals[i] = r3.Cross(unit, poly.Unit(v))
	}
	planeOf, count := zono.Lines(normals, edgeOn)
	others := make([]float64, count)
	for _, plane := range planeOf {
		if plane >= 0 {
			others[plane]++
		}
	}
	for _, n := range others {
		share += 2 / (n + 1)
	}
	return share
}

// silhouettes counts, for each direction, the vertices that have a face looking along it and one looking away.
func silhouettes(m *poly.Mesh, units []r3.Vec) (count int) {
	type looks struct{ along, away uint8 }
	at := make([]looks, len(m.Positions))
	for f := range m.NumFaces() {
		corners := m.Face(f)
		first := m.Positions[corners[0]]
		normal := r3.Cross(r3.Sub(m.Positions[corners[1]], first), r3.Sub(m.Positions[corners[2]], first))
		least := edgeOn * math.Sqrt(r3.Norm2(normal))
		var face looks
		for i, unit := range units {
			switch facing := r3.Dot(normal, unit); {
			case facing > least:
				face.along |= 1 << i
			case facing < -least:
				face.away |= 1 << i
			}
		}
		for _, v := range corners {
			at[v] = looks{at[v].along | face.along, at[v].away | face.away}
		}
	}
	for _, v := range at {
		count += bits.OnesCount8(v.along & v.away)
	}
	return count
}
