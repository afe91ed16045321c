// Package bench measures Zonoscope against its targets, and against the peers that
// are installed. `make bench` runs it, and docs/performance.md has the figures.
package bench

import (
	"math"
	"runtime"
	"sync"
	"testing"
	"time"

	"zonoscope/poly/internal/polytest"
)

const (
	thousandZones = "Z[Random[1000]]"
	geodesic      = "GC[icosahedron, 224, 0]"
	goldberg      = "Dual[GC[icosahedron, 12, 7]]"
)

var baseline = sync.OnceValue(polytest.Baseline)

// fastest reports and returns the shortest of the runs, since other load on the machine can only lengthen one.
func fastest(b *testing.B, run func() time.Duration) time.Duration {
	best := time.Duration(math.MaxInt64)
	for b.Loop() {
		best = min(best, run())
	}
	b.ReportMetric(float64(best), "ns/op")
	return best
}

// timeWork times work in this process, each run after the last one's garbage is collected.
func timeWork(b *testing.B, work func()) time.Duration {
	return fastest(b, func() time.Duration {
		runtime.GC()
		start := time.Now()
		work()
		return time.Since(start)
	})
}

// report gives a figure and, unless it is 0, its target, as in "0.6 B  1.5 B-target-met".
func report(b *testing.B, figure float64, unit string, target float64, met bool) {
	b.ReportMetric(figure, unit)
	switch {
	case target == 0:
	case met:
		b.ReportMetric(target, unit+"-target-met")
	default:
		b.ReportMetric(target, unit+"-target-MISSED")
	}
}

func atMost(b *testing.B, figure float64, unit string, most float64) {
	report(b, figure, unit, most, figure <= most)
}

func atLeast(b *testing.B, figure float64, unit string, least float64) {
	report(b, figure, unit, least, figure >= least)
}

// withinB reports a time as a multiple of B.
func withinB(b *testing.B, took time.Duration, most float64) {
	atMost(b, float64(took)/float64(baseline()), "B", most)
}

func check(b *testing.B, err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}
