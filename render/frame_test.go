//go:build cgo && linux

package render

import (
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"sync"
	"syscall"
	"testing"
	"time"
	"unsafe"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
)

// threadTime is the processor time of the calling thread, which other load on the machine hardly changes.
func threadTime() time.Duration {
	const threadClock = 3 // CLOCK_THREAD_CPUTIME_ID
	var now syscall.Timespec
	syscall.RawSyscall(syscall.SYS_CLOCK_GETTIME, threadClock, uintptr(unsafe.Pointer(&now)), 0)
	return time.Duration(now.Nano())
}

// unitB is the B of docs/performance.md, in threadTime.
var unitB = sync.OnceValue(func() time.Duration {
	values, best := make([]float64, 1000*1000), time.Duration(math.MaxInt64)
	for range 5 {
		for i := range values {
			values[i] = rand.Float64()
		}
		start := threadTime()
		for slice := range slices.Chunk(values, 1000) {
			slices.Sort(slice)
		}
		best = min(best, threadTime()-start)
	}
	return best
})

// BenchmarkCardFrame times what the window's thread does for a picture of about 360,000 faces with
// every zone or belt lit, while a slider moves. The builds are not timed, and the panel is not drawn.
func BenchmarkCardFrame(b *testing.B) {
	if os.Getenv("GALLIUM_NOOP") == "" {
		b.Skip("it needs force_gl_renderer=GeForce GALLIUM_NOOP=1")
	}
	recipe := func(format string) func(*scene.Scene, int) {
		return func(s *scene.Scene, step int) { s.Recipe = fmt.Sprintf(format, 30+step%20) }
	}
	for _, slider := range []struct {
		name string
		move func(s *scene.Scene, step int)
	}{
		{"Pitch", recipe("Z[Polar[600, pitch=%d]]")},
		{"Count", func(s *scene.Scene, step int) { s.Recipe = fmt.Sprintf("Z[Polar[%d]]", 600+step%2) }},
		{"Look", func(s *scene.Scene, step int) { s.Recipe, s.Look.EdgeWidth = "Z[Polar[600]]", 1+float64(step%20)/20 }},
		{"Geodesic", recipe("GC[icosahedron, 134, 0, method=nslerp, k=0.%d]")},
		{"ColouredGoldberg", func(s *scene.Scene, step int) {
			recipe("Dual[GC[icosahedron, 190, 0, method=nslerp, k=0.%d]]")(s, step)
			s.Look.Coloring = "area"
		}},
	} {
		for _, style := range []view.Style{view.Solid, view.Wireframe, view.Struts} {
			b.Run(slider.name+"/"+string(style), func(b *testing.B) {
				s := scene.New("")
				s.Zones.All, s.Look.Style = true, style
				timeCardFrames(b, s, slider.move)
			})
		}
	}
}

func timeCardFrames(b *testing.B, s scene.Scene, move func(s *scene.Scene, step int)) {
	const targetB = 0.15
	r := useRenderer(b)
	r.software = false
	canvas, size := r.NewCanvas(), image.Pt(880, 750)
	var builder model.Builder
	var m *model.Model
	var onThread, onClock []time.Duration
	frame := func() {
		last := s.Recipe
		move(&s, len(onThread))
		if s.Recipe != last {
			var err error
			m, err = builder.Build(b.Context(), s)
			if err == nil {
				err = builder.Dress(b.Context(), m, s.Look)
			}
			if err != nil {
				b.Fatal(err)
			}
			m.Shape.Prepare()
		}
		start, before := time.Now(), threadTime()
		canvas.Update(m.Picture(s, model.Transparent), size, true)
		// However coarsely the canvas chose to draw, the frame includes the whole picture.
		canvas.refining.runAll()
		canvas.Show(0, 0)
		gl.Finish()
		onThread, onClock = append(onThread, threadTime()-before), append(onClock, time.Since(start))
	}
	frame() // compiles the shaders
	for b.Loop() {
		frame()
	}
	median := func(times []time.Duration) float64 {
		return slices.Sorted(slices.Values(times[1:]))[(len(times)-1)/2].Seconds()
	}
	inB, verdict := median(onThread)/unitB().Seconds(), "B-target-met"
	if inB > targetB {
		verdict = "B-target-MISSED"
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(inB, "B")
	b.ReportMetric(targetB, verdict)
	b.ReportMetric(1000*median(onThread), "thread-ms")
	b.ReportMetric(1000*median(onClock), "clock-ms")
}
