package canonical

import (
	"context"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/job"
)

// pattern has a circle in the plane for each node of the graph. One edge's
// point of touch is at infinity, so the four circles through it are lines.
type pattern struct {
	*graph
	edge     func(side int32) int32 // the number of each side's edge
	far      int32                  // the edge at infinity
	isLine   []bool
	logRadii []float64
	// gaps is half the angle that each circle's neighbours leave open round
	// it, and weights how fast each link's share changes with its log radii.
	gaps, weights []float64
}

func newPattern(g *graph) *pattern {
	p := &pattern{graph: g, isLine: make([]bool, g.size()), logRadii: make([]float64, g.size()),
		gaps: make([]float64, g.size()), weights: make([]float64, len(g.Twins))}
	p.edge, _ = g.EdgeNumbers()
	// Sending the largest circles to infinity keeps the range of radii small.
	side, longest := int32(0), 0.0
	for c, v := range g.Mesh.Corners {
		if length := r3.Norm2(g.Spoke(int32(c), v)); length > longest {
			side, longest = int32(c), length
		}
	}
	p.far = p.edge(side)
	for _, c := range []int32{side, g.Twins[side]} {
		p.isLine[g.Mesh.Corners[c]], p.isLine[g.faceNode(c)] = true, true
	}
	return p
}

// measure sets the gaps, which are the convex function's gradient, and the weights.
func (p *pattern) measure() {
	// A neighbour takes atan(its radius/ours), which is π/4 and an odd function of
	// the log ratio. Counting the quarters apart makes the gaps sum to exactly zero.
	clear(p.gaps)
	quarters := make([]int32, len(p.gaps))
	for c, v := range p.Mesh.Corners {
		f := p.faceNode(int32(c))
		if p.isLine[v] || p.isLine[f] {
			quarters[v], quarters[f] = quarters[v]+2, quarters[f]+2
			continue
		}
		t := math.Tanh((p.logRadii[f] - p.logRadii[v]) / 2)
		angle := math.Atan(t)
		p.gaps[v], p.gaps[f] = p.gaps[v]-angle, p.gaps[f]+angle
		quarters[v], quarters[f] = quarters[v]+1, quarters[f]+1
		const leastWeight = 1e-16 // keeps a link whose t has rounded to ±1
		p.weights[c] = max((1-t*t)/(2+2*t*t), leastWeight)
	}
	for node, taken := range quarters {
		if !p.isLine[node] {
			p.gaps[node] += float64(4-taken) * (math.Pi / 4)
		}
	}
}

// solve closes the gaps by Newton's method, as far as float64 allows.
func (p *pattern) solve(ctx context.Context) error {
	// Sizes of the gaps, as the norm of all of them in radians.
	const (
		closed       = 1e-15 // a few units in an angle's last place
		fullProgress = 1e-14 // where the progress shown reaches its end
		nearlyClosed = 1e-9  // under this, a step that gains little has met rounding
		wholeSteps   = 1e-6  // under this, Newton's step is taken without a search
	)
	p.measure()
	first := floats.Norm(p.gaps, 2)
	for range 200 {
		before := floats.Norm(p.gaps, 2)
		if before < closed {
			break
		}
		share := min(max(math.Log(first/before)/math.Log(first/fullProgress), 0), 1)
		// A loose solve serves far from the answer, and none need go below rounding.
		step, err := p.newtonStep(min(0.05, max(before, closed/before)), func() error { return job.Progress(ctx, "Canonical", share) })
		if err != nil {
			return err
		}
		p.advance(step, before < wholeSteps)
		if after := floats.Norm(p.gaps, 2); after < nearlyClosed && !(after < before/4) {
			break
		}
	}
	return nil
}

// advance takes the step, or as much of it as does not climb the far slope.
func (p *pattern) advance(step []float64, whole bool) {
	var widest float64
	for c, v := range p.Mesh.Corners {
		if p.weights[c] > 0 {
			widest = max(widest, math.Abs(step[v]-step[p.faceNode(int32(c))]))
		}
	}
	start, descent := slices.Clone(p.logRadii), -floats.Dot(p.gaps, step)
	const leastShare = 1e-9 // of the step: ends the halving where no share helps
	for share := min(1, 2/widest); share > leastShare; share /= 2 {
		floats.AddScaledTo(p.logRadii, start, share, step)
		p.measure()
		if whole || floats.Dot(p.gaps, step) <= descent/4 {
			return
		}
	}
}

// layOut places each circle beside an earlier one, and returns each edge's point of touch.
func (p *pattern) layOut() []complex128 {
	type placed struct {
		node, link   int32
		center, back complex128 // back is the direction of the link
	}
	// Starting at the smallest circle spends the digits where they are needed.
	first := int32(slices.Index(p.isLine, false))
	for node, logRadius := range p.logRadii {
		if !p.isLine[node] && logRadius < p.logRadii[first] {
			first = int32(node)
		}
	}
	radius := func(node int32) float64 { return math.Exp(p.logRadii[node] - p.logRadii[first]) }
	touches, known := make([]complex128, len(p.Twins)/2), make([]bool, len(p.Twins)/2)
	touches[p.far] = cmplx.Inf()
	seen, queue := slices.Clone(p.isLine), append(make([]placed, 0, p.size()), placed{first, p.links(first)[0], 0, 1})
	seen[first] = true
	for i := 0; i < len(queue); i++ {
		at := queue[i]
		links, own := p.links(at.node), radius(at.node)
		start, direction := slices.Index(links, at.link), at.back
		for k := range links {
			link := links[(start+k)%len(links)]
			// The two centres and the two crossings of a link form a kite with two right angles.
			other, halfKite, distance := p.across(at.node, link), 1i, 0.0
			if !p.isLine[other] {
				distance = math.Hypot(own, radius(other))
				halfKite = complex(own/distance, radius(other)/distance)
			}
			if k > 0 {
				direction *= halfKite
				direction /= complex(cmplx.Abs(direction), 0)
			}
			if !seen[other] {
				seen[other], queue = true, append(queue, placed{other, link, at.center + complex(distance, 0)*direction, -direction})
			}
			direction *= halfKite
			edge := p.edge(link)
			if at.node == p.Mesh.Corners[link] { // round a vertex, the next link's edge comes before it
				edge = p.edge(links[(start+k+1)%len(links)])
			}
			if !known[edge] {
				known[edge], touches[edge] = true, at.center+complex(own, 0)*direction
			}
		}
	}
	return touches
}
