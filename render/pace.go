//go:build cgo

package render

import (
	"math"
	"time"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/poly/view"
)

// A grade is how finely a moving picture is drawn.
type grade int

const (
	doubled   grade = iota // at twice the size, as at rest
	outlined               // at its own size
	plain                  // without the outer half of the silhouette's line
	shrunken               // at two thirds of its size
	coarsened              // the stand-in, at two thirds
	grades
)

// traits has, for each grade, the most that a frame may take, and roughly what it costs beside the others.
// The true faces are worth slower frames than smooth edges are.
var traits = [grades]struct {
	budget time.Duration
	cost   float64
}{
	doubled:   {25 * time.Millisecond, 5},
	outlined:  {25 * time.Millisecond, 2},
	plain:     {25 * time.Millisecond, 1.5},
	shrunken:  {50 * time.Millisecond, 1},
	coarsened: {50 * time.Millisecond, 1},
}

// firstGuess is the load that each grade carries on two cores without a graphics card. A quicker machine shows itself within a few frames.
var firstGuess = [coarsened]float64{outlined: 6000, plain: 30_000, shrunken: 200_000}

const (
	// streak frames must agree before anything changes, so that one which compiles a shader does not count.
	streak = 3
	// margin is the share of its budget that a grade is expected to take when it is chosen.
	margin = 0.6
	// slack is how far past its capacity a load may wander before the grade in use is given up.
	slack = 1.25
	// A stand-in is taken to cost as much as a quarter of the load, and never more than standInLoad.
	standInShare, standInLoad = 0.25, 400_000
	// firstPatience is the number of frames after which a grade that was too slow may be tried again, in case the machine was busy.
	firstPatience = 600
)

// loadOf measures the work of drawing a picture, in corners of opaque faces.
func loadOf(p view.Picture) float64 {
	load := float64(len(p.Shape.Mesh.Corners) + 1)
	if p.Style != view.Solid || p.Translucent {
		return 2 * load
	}
	return load
}

// A timing is what one frame took.
type timing struct {
	grade grade
	load  float64
	took  time.Duration
}

// A pace chooses the grade of each moving frame from the times of those before.
type pace struct {
	grade grade
	// capacity is the most load that each grade is trusted with. Quick frames raise it no
	// higher than ceiling, which slow frames set: that keeps two grades from taking turns.
	capacity, ceiling [coarsened]float64
	// recent has the frames of one grade that are not yet judged.
	recent []timing
	// calm counts the frames since the last slow ones. At patience, the ceilings are lifted.
	calm, patience int
}

func newPace() pace {
	p := pace{grade: coarsened, capacity: firstGuess, patience: firstPatience}
	p.liftCeilings()
	return p
}

func (p *pace) liftCeilings() {
	for g := range p.ceiling {
		p.ceiling[g] = math.Inf(1)
	}
}

// choose returns the finest grade that carries the load, or else the coarsest that is allowed.
func (p *pace) choose(load float64, coarsest grade) grade {
	g := doubled
	for g < coarsest && load > p.capacity[g] && (g != p.grade || load > slack*p.capacity[g]) {
		g++
	}
	p.grade = g
	return g
}

// learn takes the time of a frame, which may be some frames old.
func (p *pace) learn(t timing) {
	p.calm++
	if p.calm == p.patience {
		p.liftCeilings()
		p.patience *= 2
	}
	if len(p.recent) > 0 && p.recent[0].grade != t.grade {
		p.recent = nil
	}
	p.recent = append(p.recent, t)
	if len(p.recent) < streak {
		return
	}
	quickest, slowest := t, t
	for _, other := range p.recent {
		if other.took < quickest.took {
			quickest = other
		}
		if other.took > slowest.took {
			slowest = other
		}
	}
	p.recent = p.recent[1:]
	switch budget := traits[t.grade].budget; {
	case slowest.took <= budget:
		for g := range coarsened {
			p.capacity[g] = max(p.capacity[g], min(slowest.allows(g), p.ceiling[g]))
		}
	case quickest.took > budget && t.grade != coarsened:
		p.calm = 0
		for g := range t.grade + 1 {
			p.ceiling[g] = min(p.ceiling[g], quickest.allows(g))
			p.capacity[g] = min(p.capacity[g], p.ceiling[g])
		}
	}
}

// allows returns the load that a grade should carry, if time goes with load.
func (t timing) allows(g grade) float64 {
	load := t.load
	if t.grade == coarsened {
		load = min(standInShare*load, standInLoad)
	}
	expected := max(t.took, time.Microsecond).Seconds() * traits[g].cost / traits[t.grade].cost
	return load * margin * traits[g].budget.Seconds() / expected
}

// A stopwatch times frames without waiting for the graphics card, which draws them later.
type stopwatch struct{ running []lap }

// A lap has the time of the window's thread, and the query that will have the card's.
type lap struct {
	timing
	query uint32
}

func (s *stopwatch) time(g grade, load float64, draw func()) {
	l, start := lap{timing: timing{grade: g, load: load}}, time.Now()
	gl.GenQueries(1, &l.query)
	gl.BeginQuery(gl.TIME_ELAPSED, l.query)
	draw()
	gl.EndQuery(gl.TIME_ELAPSED)
	l.took = time.Since(start)
	s.running = append(s.running, l)
}

// collect passes on the frames that are finished. The thread and the card work side by side, so the slower counts.
func (s *stopwatch) collect(learn func(timing)) {
	for ; len(s.running) > 0; s.running = s.running[1:] {
		l := s.running[0]
		var finished int32
		gl.GetQueryObjectiv(l.query, gl.QUERY_RESULT_AVAILABLE, &finished)
		if finished == gl.FALSE {
			return
		}
		var nanoseconds uint64
		gl.GetQueryObjectui64v(l.query, gl.QUERY_RESULT, &nanoseconds)
		gl.DeleteQueries(1, &l.query)
		l.took = max(l.took, time.Duration(nanoseconds))
		learn(l.timing)
	}
}
