// Package unfold lays a surface flat without overlap. Find searches for a net,
// Net.Folded folds it up by degrees, and Net.Draw makes the pages to cut out and glue.
package unfold

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"sync"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// Net is a way to cut a surface along its edges so that it lies flat. It never changes once found.
type Net struct {
	// Solid is the mesh that was unfolded.
	Solid *poly.Mesh
	// Creased counts its faces that are bent, and so were split into triangles.
	Creased int
	// Pieces counts the pieces of the net, and Parts those that the solid has already.
	Pieces, Parts int

	layout *layout
	// flat is only made when asked for, since printing has no use for it.
	flat func() *flatNet
}

// Find returns the net with the fewest pieces that a quick search finds. The
// surface may be open or non-convex. The same mesh always gives the same net.
func Find(ctx context.Context, m *poly.Mesh) (*Net, error) {
	s, err := newSurface(ctx, m)
	if err != nil {
		return nil, err
	}
	n := &Net{Solid: m, Creased: s.creased, Parts: s.countParts()}
	n.layout, err = s.search(ctx, s.plans(), nil, func(best *layout, tried int) bool {
		faces, extra := s.Mesh.NumFaces(), len(best.spans)-n.Parts
		if faces <= smallNet {
			return extra == 0 && tried >= compactTries
		}
		return extra <= faces/facesForAPiece
	})
	if err != nil {
		return nil, err
	}
	n.Pieces = len(n.layout.spans)
	n.flat = sync.OnceValue(func() *flatNet { return n.layOut(n.layout.sideBySide()) })
	return n, nil
}

// CreaseNotice says how many faces were creased.
func (n *Net) CreaseNotice() string {
	return fmt.Sprintf("Creased %s of %s faces, which are bent, so that they lie flat.", poly.Grouped(n.Creased), poly.Grouped(n.Solid.NumFaces()))
}

// PiecesNotice says why there are more pieces than parts.
func (n *Net) PiecesNotice() string {
	return fmt.Sprintf("The net is in %s pieces: the search found none with fewer that does not overlap.", poly.Grouped(n.Pieces))
}

const (
	// searchBudget is the number of faces that a search may place, in all its tries.
	searchBudget = 60_000
	// A net of up to smallNet faces is the most compact of compactTries, though the first was in one piece.
	smallNet     = 500
	compactTries = 24
	// A large net may have one piece more for so many faces before the search goes on.
	facesForAPiece = 2000
)

// A pattern is an order in which to take edges as folds.
type pattern int

const (
	// gores cuts the steepest edge at each vertex. On a convex solid that
	// seldom overlaps, since each cut then runs away from the first face.
	gores pattern = iota
	// rings takes the faces nearest to the first one first, which keeps a piece compact.
	rings
	// bands folds the steep edges, which gives strips that run round the solid.
	bands
	numPatterns
)

// A plan is one try. Pieces start from the face that lies furthest back along the axis.
type plan struct {
	pattern pattern
	axis    r3.Vec
}

// plans returns as many as the budget allows. The first few run down from the
// top, as suits a dome, but a little askew, so that no two edges are equally steep.
func (s *surface) plans() []plan {
	random := rand.New(rand.NewPCG(1, 1))
	plans := make([]plan, min(max(searchBudget/s.Mesh.NumFaces(), int(numPatterns)), 90))
	for i := range plans {
		axis := r3.Vec{X: 0.013, Y: 0.029, Z: -1}
		if i >= int(numPatterns) {
			axis = r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: -math.Abs(random.NormFloat64())}
		}
		plans[i] = plan{pattern: pattern(i) % numPatterns, axis: poly.Unit(axis)}
	}
	return plans
}

func (l *layout) isBetterThan(other *layout) bool {
	if more := cmp.Or(len(l.spans)-len(other.spans), len(l.strips)-len(other.strips)); more != 0 {
		return more < 0
	}
	// The margin keeps rounding from choosing between two nets that are the same.
	return l.boxArea() < 0.999*other.boxArea()
}

// search tries plans until the best so far is enough. Fewer pieces are better, then fewer strips, and then less paper.
func (s *surface) search(ctx context.Context, plans []plan, paper *paperRules, enough func(best *layout, tried int) bool) (*layout, error) {
	var best *layout
	for i, p := range plans {
		if err := job.Progress(ctx, "Unfolding", float64(i)/float64(len(plans))); err != nil {
			return nil, err
		}
		l, err := s.grow(ctx, p, paper)
		if err != nil {
			return nil, err
		}
		if best == nil || l.isBetterThan(best) {
			best = l
		}
		if enough(best, i+1) {
			break
		}
	}
	return best, nil
}
