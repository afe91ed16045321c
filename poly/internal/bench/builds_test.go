package bench

import (
	"runtime"
	"testing"
	"time"

	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
	"zonoscope/poly/zonotope"
)

func built(b *testing.B, text string) *recipe.Result {
	result, err := recipe.Build(b.Context(), text)
	check(b, err)
	return result
}

func timeRecipe(b *testing.B, text string) (took time.Duration, faces int) {
	took = timeWork(b, func() { faces = built(b, text).Mesh.NumFaces() })
	return took, faces
}

func BenchmarkBuild(b *testing.B) {
	for _, job := range []struct {
		recipe string
		mostB  float64
	}{
		{"Z[Random[100]]", 0.03}, {thousandZones, 1.5}, {"Z[Polar[1000]]", 0}, {"Z[Z[Z[Z[Z[Z[octahedron]]]]]]", 0}, {geodesic, 1.5},
		{"Dissect[Random[100]]", 3}, {"Dissect[Axes[icosahedron], gap=0.5]", 0}, {"Tile[TruncatedOctahedron, shells=20]", 0},
		{"Unfold[GC[icosahedron, 22, 1]]", 15}, {"Unfold[Z[Random[101]]]", 15}, {"Frame[GC[icosahedron, 7, 0]]", 0},
		{`Conway[dodecahedron, "tkwgscco"]`, 15},
		{"GC[icosahedron, 63, 0, k=energy]", 28}, {"Relax[GC[icosahedron, 32, 0]]", 48},
		{"Equilateral[Goldberg[7, 0]]", 3}, {"Equilateral[Goldberg[5, 3]]", 3},
	} {
		b.Run(job.recipe, func(b *testing.B) {
			took, _ := timeRecipe(b, job.recipe)
			withinB(b, took, job.mostB)
		})
	}
}

// BenchmarkSlice times what a move of the offset's slider costs.
func BenchmarkSlice(b *testing.B) {
	took, _ := timeRecipe(b, "Slice[Random[40, dim=4], {1, 2, 3, 4}, offset=0.1]")
	withinB(b, took, 0.5)
}

func BenchmarkFaceLattice(b *testing.B) {
	star := built(b, "Random[60, dim=4]").Star
	took := timeWork(b, func() {
		_, err := zonotope.Build(b.Context(), star, 1e-10)
		check(b, err)
	})
	withinB(b, took, 10)
}

// BenchmarkGrowth sets the time for a face of one recipe against that of another.
func BenchmarkGrowth(b *testing.B) {
	for _, pair := range []struct {
		easy, hard string
		most       float64
	}{
		{"Z[Random[300]]", "Z[Random[3000]]", 2},
		{geodesic, "GC[icosahedron, 163, 93]", 2},
		// The whole net may take 15 times as long.
		{"Unfold[GC[icosahedron, 7, 0]]", "Unfold[GC[icosahedron, 22, 1]]", 15 * 980.0 / 10140},
	} {
		var easy float64
		b.Run(pair.easy, func(b *testing.B) {
			took, faces := timeRecipe(b, pair.easy)
			easy = float64(took) / float64(faces)
		})
		b.Run(pair.hard, func(b *testing.B) {
			took, faces := timeRecipe(b, pair.hard)
			atMost(b, float64(took)/float64(faces)/easy, "times/face", pair.most)
		})
	}
}

// BenchmarkMemory counts garbage too, so it bounds the last step's peak whenever the
// collector runs. The faces are those of its input or its result, whichever has more.
func BenchmarkMemory(b *testing.B) {
	texts := []string{thousandZones, geodesic}
	for _, step := range []string{"Dual", "Kis", "Ambo", "Truncate", "Stand"} {
		texts = append(texts, step+"["+thousandZones+"]", step+"["+geodesic+"]")
	}
	// A cut takes most where it keeps most.
	texts = append(texts, "Cut["+thousandZones+", offset=-230]", "Cut["+geodesic+", offset=-0.9]")
	for _, text := range texts {
		b.Run(text, func(b *testing.B) {
			step, err := recipe.Parse(text)
			check(b, err)
			for b.Loop() {
				atMost(b, bytesPerFace(b, step), "bytes/face", 120)
			}
			b.ReportMetric(0, "ns/op")
		})
	}
}

func bytesPerFace(b *testing.B, step *recipe.Expr) float64 {
	var evaluator recipe.Evaluator
	facesOf := func(e *recipe.Expr) int {
		result, err := evaluator.Eval(b.Context(), e)
		check(b, err)
		return result.Mesh.NumFaces()
	}
	faces := 0
	if input := step.Inputs()[0]; input.Op.Gives == recipe.Solid {
		faces = facesOf(input)
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	faces = max(faces, facesOf(step))
	runtime.ReadMemStats(&after)
	return float64(after.TotalAlloc-before.TotalAlloc) / float64(faces)
}

// BenchmarkBuffers times all that a new mesh needs before it can be uploaded, the stand-in included.
func BenchmarkBuffers(b *testing.B) {
	first, stretched := built(b, thousandZones).Mesh, built(b, "Z[Stretch[Random[1000], 3, 1]]").Mesh
	shape := view.NewShape(first)
	shape.Prepare()
	b.Run(thousandZones, func(b *testing.B) {
		withinB(b, timeWork(b, func() { view.NewShape(first).Prepare() }), 1)
		// Beside the buffers, the renderer lists each face that it draws in 8 bytes.
		buffers := shape.Buffers()
		bytes := 12*len(buffers.Points) + 4*len(buffers.Quads) + 24*len(buffers.Wedges)
		atMost(b, float64(bytes)/float64(first.NumFaces())+8, "bytes/face", 64)
	})
	b.Run("only a length changed", func(b *testing.B) {
		withinB(b, timeWork(b, func() { shape.Next(stretched, nil).Prepare() }), 0.3)
	})
}
