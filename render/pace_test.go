//go:build cgo && linux

package render

import (
	"math/rand/v2"
	"testing"
	"time"
)

// A machine is made up: it takes some milliseconds for a pane's pixels, and some for a million corners.
type machine struct{ pixels, corners float64 }

var (
	strongCard = machine{0.2, 0.6}
	weakCard   = machine{9, 25}
	twoCores   = machine{12, 220}
)

func (m machine) takes(g grade, load float64) time.Duration {
	area := [grades]float64{4, 1, 1, 0.44, 0.44}[g]
	drawn := [grades]float64{2 * load, 2 * load, load, load, 40_000}[g]
	return time.Duration((m.pixels*area + m.corners*drawn/1e6) * float64(time.Millisecond))
}

// move returns the grades of so many frames. The times are uneven and two frames late, and so is the load uneven.
func (m machine) move(p *pace, load float64, frames int) (chosen []grade) {
	random := rand.New(rand.NewPCG(1, 2))
	var late []timing
	for frame := range frames {
		if len(late) > 2 {
			p.learn(late[0])
			late = late[1:]
		}
		load := load * (0.95 + 0.1*random.Float64())
		g := p.choose(load, coarsened)
		took := time.Duration(float64(m.takes(g, load)) * (0.8 + 0.4*random.Float64()))
		if frame%50 == 0 {
			took += time.Second
		}
		chosen, late = append(chosen, g), append(late, timing{g, load, took})
	}
	return chosen
}

func TestTheGradeFollowsTheMachine(t *testing.T) {
	for _, c := range []struct {
		machine
		faces            float64
		finest, coarsest grade
	}{
		{strongCard, 1000, doubled, doubled},
		{strongCard, 1e6, doubled, doubled},
		{strongCard, 25e6, shrunken, coarsened},
		{weakCard, 1000, outlined, outlined},
		{weakCard, 100_000, plain, shrunken},
		{weakCard, 1e6, coarsened, coarsened},
		{twoCores, 1000, outlined, outlined},
		{twoCores, 20_000, shrunken, shrunken},
		{twoCores, 1e6, coarsened, coarsened},
		{machine{100, 2000}, 20_000, coarsened, coarsened},
	} {
		p := newPace()
		if got := c.move(&p, 4*c.faces, 20)[19]; got < c.finest || got > c.coarsest {
			t.Errorf("%+v: after 20 frames the grade is %d", c, got)
		}
	}
}

func TestEveryMachineSettlesOnASmoothGrade(t *testing.T) {
	for pixels := 0.1; pixels < 60; pixels *= 1.5 {
		for corners := 0.3; corners < 600; corners *= 1.5 {
			for load := 100.0; load < 2e7; load *= 2 {
				m, p := machine{pixels, corners}, newPace()
				chosen, turns, way := m.move(&p, load, 500), 0, grade(0)
				for i := 1; i < len(chosen); i++ {
					if step := chosen[i] - chosen[i-1]; step != 0 {
						if step*way < 0 {
							turns++
						}
						way = step
					}
				}
				// A finer grade may be tried and given up, and one between the two then taken.
				g := chosen[len(chosen)-1]
				if turns > 2 || g != coarsened && m.takes(g, load) > traits[g].budget*5/4 {
					t.Fatalf("%+v with a load of %g: the grades turn %d times: %v", m, load, turns, chosen)
				}
			}
		}
	}
}

func TestAMachineThatWasBusyRecovers(t *testing.T) {
	p := newPace()
	strongCard.move(&p, 4e6, 20)
	busy := twoCores.move(&p, 4e6, 30)[29]
	free := strongCard.move(&p, 4e6, firstPatience+20)
	if busy != coarsened || free[100] != coarsened || free[len(free)-1] != doubled {
		t.Errorf("the grade was %d while busy, then %d, and at last %d", busy, free[100], free[len(free)-1])
	}
}
