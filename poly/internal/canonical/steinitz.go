package canonical

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/winding"
)

// requirePolyhedron applies Steinitz's theorem: a convex polyhedron is a sphere
// on which two faces share at most one vertex or one edge.
func requirePolyhedron(g *graph) error {
	m := g.Mesh
	switch euler := len(m.Positions) - len(m.Corners)/2 + m.NumFaces(); {
	case g.Open():
		return errors.New("the surface is open")
	case !g.Oriented():
		return errors.New("the surface is one-sided, or its faces disagree in winding")
	case euler != 2:
		return fmt.Errorf("the Euler number is %d, not 2", euler)
	}
	for v := range int32(len(m.Positions)) {
		if len(g.links(v)) < 3 {
			return fmt.Errorf("vertex %d has only two edges", v)
		}
	}
	if _, report := winding.Orient(m, g.Twins); report.Pieces > 1 {
		return errors.New("the surface is in several pieces")
	}
	// Each edge closes one path vertex, face, vertex, face. Any other such path is a fault.
	if g.squares() != len(m.Corners)/2 {
		return errors.New("two faces meet in more than one edge or vertex")
	}
	return nil
}

// graph has a node for each vertex and then for each face of a closed mesh.
// Each corner links its vertex to its face.
type graph struct {
	*topology.Fans
	offsets, corners []int32
}

func newGraph(fans *topology.Fans) *graph {
	m := fans.Mesh
	g := &graph{Fans: fans, offsets: []int32{0}, corners: make([]int32, 0, 2*len(m.Corners))}
	var blades []topology.Blade
	for v := range m.Positions {
		blades, _ = fans.About(blades, int32(v))
		for _, b := range blades {
			g.corners = append(g.corners, b.In)
		}
		g.offsets = append(g.offsets, int32(len(g.corners)))
	}
	for _, end := range m.Offsets[1:] {
		g.offsets = append(g.offsets, int32(len(g.corners))+end)
	}
	g.corners = append(g.corners, indices.Sequence(len(m.Corners))...)
	return g
}

func (g *graph) size() int { return len(g.offsets) - 1 }

// links returns the corners of a node, counter-clockwise.
func (g *graph) links(node int32) []int32 { return g.corners[g.offsets[node]:g.offsets[node+1]] }

func (g *graph) faceNode(corner int32) int32 { return int32(len(g.Mesh.Positions)) + g.Face(corner) }

// across returns the other node of a corner.
func (g *graph) across(node, corner int32) int32 {
	return g.Mesh.Corners[corner] + g.faceNode(corner) - node
}

// squares counts the cycles of four links. Retiring the busiest nodes first
// keeps the time linear on a sphere (Chiba and Nishizeki).
func (g *graph) squares() (count int) {
	order := indices.Sequence(g.size())
	slices.SortFunc(order, func(a, b int32) int { return cmp.Compare(len(g.links(b)), len(g.links(a))) })
	retired, paths := make([]bool, len(order)), make([]int, len(order))
	var reached []int32
	for _, node := range order {
		retired[node], reached = true, reached[:0]
		for _, first := range g.links(node) {
			middle := g.across(node, first)
			if retired[middle] {
				continue
			}
			for _, second := range g.links(middle) {
				if far := g.across(middle, second); !retired[far] {
					count += paths[far]
					paths[far]++
					reached = append(reached, far)
				}
			}
		}
		for _, far := range reached {
			paths[far] = 0
		}
	}
	return count
}
