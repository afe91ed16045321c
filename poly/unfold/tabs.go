package unfold

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
)

// paperRules are what a net must keep to if it is to be cut out and glued. Lengths are the model's.
type paperRules struct {
	// room is the largest box that a piece's faces may take.
	room r2.Vec
	// tabDepth is the depth of a full tab, or 0 for none, and grip the least on which glue holds.
	tabDepth, grip float64
	// widths holds twice each face's area over its perimeter: about the deepest tab that hides under it.
	widths []float64
}

func (s *surface) paperRules(room r2.Vec, tabDepth, grip float64) *paperRules {
	m := s.Mesh
	rules := &paperRules{room: room, tabDepth: tabDepth, grip: grip, widths: make([]float64, m.NumFaces())}
	for f := range rules.widths {
		rules.widths[f] = 2 * poly.Length(m.AreaVector(f)) / facet.Perimeter(m, f)
	}
	return rules
}

// tabEnds lists how far the two ends of a tab run along its edge for each unit
// of depth, the fullest tab first. The angles lie just under the gaps that
// common solids leave, down to the 10.3° of the rhombic triacontahedron.
var tabEnds = func() (all [][2]float64) {
	run := func(degrees float64) float64 { return 1 / math.Tan(degrees*math.Pi/180) }
	angles := []float64{44, 29, 17, 9}
	for _, start := range angles {
		for _, end := range angles {
			all = append(all, [2]float64{run(start), run(end)})
		}
	}
	slices.SortStableFunc(all, func(a, b [2]float64) int { return cmp.Compare(a[0]+a[1], b[0]+b[1]) })
	return all
}()

// fitTabs gives each cut edge a tab on the side that has more room, or else a strip.
func (g *grower) fitTabs() {
	g.tabs = make([][]r2.Vec, len(g.at))
	if g.paper.tabDepth == 0 {
		return
	}
	for side := range int32(len(g.at)) {
		twin := g.Twins[side]
		if twin < side || g.joined[side] {
			continue
		}
		outline, area := g.fullestTab(side)
		if other, otherArea := g.fullestTab(twin); otherArea > 1.001*area {
			side, outline = twin, other
		}
		if outline == nil {
			g.strips = append(g.strips, side)
			continue
		}
		g.tabs[side] = outline
		g.placed.add(g.pieces[g.Face(side)], shape{outline: outline})
	}
}

// narrowings are the shares of its depth at which a tab is tried.
var narrowings = [...]float64{1, 0.7, 0.5, 0.34}

// fullestTab returns the largest tab on a side that overlaps nothing, and its area,
// or nil if there is only room for one too thin to hold. Its outline starts at the side's start.
func (g *grower) fullestTab(side int32) (fullest []r2.Vec, most float64) {
	a, b := g.at[side], g.at[g.next(side)]
	length := r2.Norm(r2.Sub(b, a))
	mateStart, mateEnd := g.cornerRuns(g.Twins[side])
	if g.canFold(side) {
		mateStart, mateEnd = mateEnd, mateStart
	}
	// Half a full tab always does. A thinner one must have its grip, as far as its edge is long enough for that.
	least := min(g.paper.tabDepth/2, max(0.11*length, min(g.paper.grip, 0.2*length)))
	for i, ends := range tabEnds {
		if deepest(length, ends[0], ends[1]) < least {
			break
		}
		// The tab must also lie within the face that it is glued under.
		start, end := max(ends[0], mateStart), max(ends[1], mateEnd)
		depth := min(g.paper.tabDepth, g.paper.widths[g.Face(g.Twins[side])], deepest(length, start, end))
		if i == 0 { // it holds all the others
			g.near = g.placed.appendNear(g.near[:0], g.pieces[g.Face(side)], tabOutline(a, b, depth, start, end))
		}
		for _, share := range narrowings {
			narrowed := share * depth
			area := narrowed * (length - narrowed*(start+end)/2)
			if area <= most || share < 1 && narrowed < g.paper.grip {
				break
			}
			if outline := tabOutline(a, b, narrowed, start, end); !g.overlapsNear(outline) {
				fullest, most = outline, area
			}
		}
	}
	return fullest, most
}

// deepest returns the most depth for a tab with such ends. A tenth of the edge is left for its top.
func deepest(length, start, end float64) float64 { return 0.9 * length / (start + end) }

// tabOutline returns a tab on the right of the line from a to b, whose ends run along it by so much for each unit of depth.
func tabOutline(a, b r2.Vec, depth, start, end float64) []r2.Vec {
	along := r2.Unit(r2.Sub(b, a))
	out := r2.Scale(-depth, leftOf(along))
	return []r2.Vec{a, r2.Add(r2.Add(a, out), r2.Scale(start*depth, along)), r2.Sub(r2.Add(b, out), r2.Scale(end*depth, along)), b}
}

// cornerRuns returns the cotangents of a face's angles at the start and the end of a side, or 0 where one is not sharp.
func (s *surface) cornerRuns(side int32) (start, end float64) {
	f := s.Face(side)
	before := side - 1
	if side == s.Mesh.Offsets[f] {
		before = s.Mesh.Offsets[f+1] - 1
	}
	run := func(previous, corner, following int32) float64 {
		out, back := r2.Sub(s.local[following], s.local[corner]), r2.Sub(s.local[previous], s.local[corner])
		if r2.Cross(out, back) <= 0 {
			return 0
		}
		return max(0, r2.Dot(out, back)/r2.Cross(out, back))
	}
	return run(before, side, s.next(side)), run(side, s.next(side), s.next(s.next(side)))
}
