//go:build cgo && linux

package ui

import (
	"flag"
	"fmt"
	"runtime"
	"testing"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/.ci/twin"
	"zonoscope/app/scene"
	"zonoscope/ui/internal/malloc"
)

// holdings is what the program has in hand.
type holdings struct {
	goBytes, cBytes       int64
	glObjects, goroutines int
}

func countHoldings(*viewer) holdings {
	gl.Finish()
	runtime.GC()
	runtime.GC() // pools give up their content only at the second
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	h := holdings{goBytes: int64(stats.HeapAlloc), cBytes: malloc.InUse(), goroutines: runtime.NumGoroutine()}
	for name := range uint32(200_000) {
		for _, exists := range []func(uint32) bool{gl.IsBuffer, gl.IsTexture, gl.IsVertexArray, gl.IsFramebuffer, gl.IsRenderbuffer} {
			h.glObjects += oneIf(exists(name))
		}
	}
	return h
}

// rebuild shows so many new models, each in a whole frame, and ends on the same one every time.
func (d *driver) rebuild(count int) {
	left := count
	d.ask(func(*viewer) {
		d.onFrame = func(v *viewer) {
			v.RedrawIn(0)
			if left == 0 || v.Model.Recipe != v.Scene.Recipe {
				return
			}
			left--
			v.doc.Edit(func(s *scene.Scene) {
				s.Recipe = fmt.Sprintf([]string{"Z[Random[%d, seed=%d]]", "Cut[Z[Random[%d, seed=%d]]]", "Dual[Z[Random[%d, seed=%d]]]"}[left%3], 3+left%4, left+1)
				s.Look.Style, s.Look.Coloring = scene.Styles[left/3%3], scene.Colorings[left/9%len(scene.Colorings)]
				s.Zones.Lit = []int{1 + left%2}
			})
		}
	})
	for done := count; done > 0; done = max(done-200, 0) {
		d.await("the rebuilds", func(*viewer) bool { return left <= max(done-200, 0) })
	}
	d.ask(func(*viewer) { d.onFrame = nil })
	d.settle()
}

var leakRounds = flag.Int64("rebuilds", 0, "how many rebuilds to search for leaks")

func TestRebuildsLeakNothing(t *testing.T) {
	rounds := *leakRounds / int64(twin.Count())
	if rounds == 0 {
		t.Skip("skipped: a leak shows only in thousands of rebuilds; make soak runs them")
	}
	d := openWindow(t, "Z[cube]")
	// Pixels take the time, and leak nothing.
	d.ask(func(v *viewer) {
		v.SetSizeLimits(1, 1, 320, 240)
		v.SetSize(320, 240)
	})
	d.moveTo(d.pointer.Div(4))
	// The first rounds fill the undo history and the driver's caches.
	d.rebuild(600)
	before := read(d, countHoldings)
	d.rebuild(int(rounds))
	after := read(d, countHoldings)
	t.Logf("before %+v, after %+v", before, after)
	// One lost allocation in each rebuild would be at least 16 bytes in Go, and 32 in C.
	if after.glObjects != before.glObjects || after.goroutines > before.goroutines+2 || after.goBytes-before.goBytes >= 16*rounds || after.cBytes-before.cBytes >= 32*rounds {
		t.Error("the rebuilds leak")
	}
}
