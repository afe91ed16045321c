package zono_test

import (
	"reflect"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"zonoscope/poly"
	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/zono"
)

func TestNextGivesExactlyWhatBuildDoes(t *testing.T) {
	ctx := t.Context()
	polytest.Check(t, func(t *rapid.T) {
		vectors := randomVectors(rapid.Uint64().Draw(t, "seed"), rapid.IntRange(3, 30).Draw(t, "general"))
		vectors = append(vectors, rapid.SliceOfN(smallVector, 0, 8).Draw(t, "special")...)
		tolerance := rapid.SampledFrom([]float64{1e-10, 0, 1e-4, 1e-2}).Draw(t, "tolerance")
		row := rapid.IntRange(0, len(vectors)-1)
		var earlier, earlierFresh *zono.Zonohedron
		for _, shake := range randomVectors(rapid.Uint64().Draw(t, "moves"), 12) {
			// The vector goes to zero, onto a line or into a plane of others, and then off it by any amount.
			var v r3.Vec
			for range rapid.IntRange(0, 2).Draw(t, "terms") {
				v = r3.Sub(v, vectors[row.Draw(t, "term")])
			}
			size := rapid.SampledFrom([]float64{1, 0, 1, 1e-2, 1e-4, 1e-9, 1e-10, 1e-12}).Draw(t, "size")
			vectors[row.Draw(t, "moved")] = r3.Add(v, r3.Scale(size, shake))
			star := poly.NewStar(vectors...)
			fresh, err := zono.Build(ctx, star, tolerance)
			next, nextErr := earlier.Next(ctx, star, tolerance)
			if (err == nil) != (nextErr == nil) {
				t.Fatalf("Build gave %v, and Next %v", err, nextErr)
			}
			if err != nil {
				continue
			}
			if !reflect.DeepEqual(next.Mesh, fresh.Mesh) || !reflect.DeepEqual(next.Signs(1), fresh.Signs(1)) {
				t.Fatalf("%v: the meshes differ", vectors)
			}
			if earlier != nil && !reflect.DeepEqual(earlier.Mesh, earlierFresh.Mesh) {
				t.Fatalf("%v: the earlier mesh has changed", vectors)
			}
			polytest.Valid(t, next.Mesh, poly.Oriented)
			earlier, earlierFresh = next, fresh
		}
	})
}
