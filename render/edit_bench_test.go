//go:build cgo && linux

package render

import (
	"image"
	"os"
	"slices"
	"testing"
	"time"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
)

// BenchmarkCardVectorOfAThousand times the way from a move of one vector's slider to the
// whole picture of a million faces, on a graphics card's path. The panel is not drawn.
func BenchmarkCardVectorOfAThousand(b *testing.B) {
	if os.Getenv("GALLIUM_NOOP") == "" {
		b.Skip("it needs force_gl_renderer=GeForce GALLIUM_NOOP=1")
	}
	plain := scene.New("Z[Random[1000]]")
	lit := plain
	lit.Zones = lit.Zones.Only(1, 2)
	// The first zone is the one at which every belt starts.
	b.Run("First", func(b *testing.B) { timeVectorMoves(b, plain, 0) })
	b.Run("Other", func(b *testing.B) { timeVectorMoves(b, plain, 500) })
	b.Run("TwoLit", func(b *testing.B) { timeVectorMoves(b, lit, 0) })
}

func timeVectorMoves(b *testing.B, s scene.Scene, row int) {
	const targetB = 0.5
	canvas := useRenderer(b).NewCanvas()
	doc := edit.NewDocument(scene.Source{Scene: s}, func() {})
	doc.Update(false, time.Minute)
	var times []time.Duration
	move := func() {
		start := time.Now()
		vector := recipe.List(0.3+0.01*float64(len(times)%40), 0.5, 0.7)
		if err := doc.Adjust(doc.Steps().Star().Set(row, vector).String()); err != nil {
			b.Fatal(err)
		}
		doc.Update(true, time.Minute)
		if err := doc.Failure(); err != nil {
			b.Fatal(err)
		}
		canvas.Update(doc.Model().Picture(doc.Scene(), model.Transparent), image.Pt(880, 750), true)
		canvas.refining.runAll()
		canvas.Show(0, 0)
		gl.Finish()
		times = append(times, time.Since(start))
	}
	// The first moves compile the shaders, and show the canvas that it needs no stand-in.
	for range 2 * streak {
		move()
	}
	times = nil
	before := processorTime(b)
	for b.Loop() {
		move()
	}
	used := (processorTime(b) - before) / time.Duration(b.N)
	slices.Sort(times)
	inB := func(t time.Duration) float64 { return t.Seconds() / unitB().Seconds() }
	median, verdict := times[len(times)/2], "B-target-met"
	if inB(median) > targetB {
		verdict = "B-target-MISSED"
	}
	b.ReportMetric(float64(median), "ns/op")
	b.ReportMetric(inB(median), "B")
	b.ReportMetric(targetB, verdict)
	b.ReportMetric(inB(times[0]), "B-fastest")
	b.ReportMetric(inB(used), "B-all-cores")
}
