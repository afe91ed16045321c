package conway

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/facet"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/topology"
)

// A primitive is one of d, a, k, u, g, p, w and r.
type primitive struct {
	letter byte
	// order is as in Step, for k alone, and written is the operator that the k is part of.
	order   int
	written rune
}

// spell returns the primitives that the steps come to, in order. Since dd and rr change nothing, they are left out.
func spell(steps []Step) (chain []primitive) {
	for _, step := range steps {
		for _, letter := range slices.Backward([]byte(step.word)) {
			last := len(chain) - 1
			switch {
			case letter == 'k':
				chain = append(chain, primitive{letter, step.Order, step.Letter})
			case (letter == 'd' || letter == 'r') && last >= 0 && chain[last].letter == letter:
				chain = chain[:last]
			default:
				chain = append(chain, primitive{letter: letter})
			}
		}
	}
	return chain
}

// Size counts the parts of a closed surface. They are floats so that nothing wraps round.
type Size struct{ Vertices, Edges, Faces float64 }

func sizeOf(m *poly.Mesh) Size {
	return Size{float64(len(m.Positions)), float64(len(m.Corners) / 2), float64(m.NumFaces())}
}

// After returns the size of what the steps make. It is exact unless one picks an order, and never too high.
func (s Size) After(steps []Step) Size { return s.after(spell(steps)...) }

func (s Size) after(chain ...primitive) Size {
	for _, p := range chain {
		v, e, f := s.Vertices, s.Edges, s.Faces
		switch p.letter {
		case 'd':
			s = Size{f, e, v}
		case 'a':
			s = Size{e, 2 * e, v + f}
		case 'k':
			if p.order == 0 {
				s = Size{v + f, 3 * e, 2 * e}
			}
		case 'u':
			s = Size{v + e, 4 * e, f + 2*e}
		case 'g':
			s = Size{v + 2*e + f, 5 * e, 2 * e}
		case 'p':
			s = Size{v + 2*e, 5 * e, f + 2*e}
		case 'w':
			s = Size{v + 4*e, 7 * e, f + 2*e}
		}
	}
	return s
}

// Apply returns what the notation makes of a closed, two-sided surface.
func Apply(ctx context.Context, m *poly.Mesh, notation string) (*poly.Mesh, error) {
	steps, fault := Parse(notation)
	if fault != nil {
		return nil, fault
	}
	if err := topology.RequireSurface(m); err != nil {
		return nil, err
	}
	fans := topology.NewFans(m)
	switch {
	case fans.Open():
		return nil, errors.New("the surface is open, and the operators need a closed one; apply them before the step that opens it, or use Dual, Kis, Ambo or Truncate")
	case !fans.Oriented():
		return nil, errors.New("the surface is one-sided, and the operators need an inside and an outside; Dual, Kis, Ambo and Truncate do not")
	}
	chain := spell(steps)
	if !slices.ContainsFunc(chain, func(p primitive) bool { return p.letter != 'r' }) {
		s := smoothMesh{Mesh: lineage.Moved(m, m.Positions)}
		if len(chain) > 0 {
			s = s.mirrored()
		}
		return s.Mesh, nil
	}
	faceNormals := facet.Normals(m)
	s, err := smoothMeshOf(fans, faceNormals)
	if err != nil {
		return nil, err
	}
	s, changed, err := s.follow(ctx, chain)
	if err != nil {
		return nil, err
	}
	if !changed || !isBall(fans, faceNormals) {
		return s.Mesh, nil
	}
	return flattened(ctx, s.Mesh, m)
}

// smoothMeshOf gives each vertex the mean normal of its faces.
func smoothMeshOf(fans *topology.Fans, faceNormals []r3.Vec) (smoothMesh, error) {
	m := fans.Mesh
	s := smoothMesh{lineage.Moved(m, m.Positions), make([]r3.Vec, len(m.Positions)), bulgeOf(fans, faceNormals)}
	s.Sealed = true
	var blades []topology.Blade
	for v := range int32(len(m.Positions)) {
		blades, _ = fans.About(blades, v)
		if len(blades) < 3 {
			return smoothMesh{}, fmt.Errorf("vertex %d has only %d edges, and the operators need three or more at each; apply Kis first", v+1, len(blades))
		}
		s.normals[v] = fans.Normal(blades, v, faceNormals)
	}
	return s, nil
}

// bulgeOf is 1 unless the surface has a valley of over 45°, which a smooth surface would fill. At 90° it is least.
func bulgeOf(fans *topology.Fans, normals []r3.Vec) float64 {
	const least = 0.2 // enough to tell the new faces apart
	var deepest float64
	for side := range int32(len(fans.Twins)) {
		deepest = max(deepest, -fans.Fold(side, normals))
	}
	return max(least, min(1, 2-deepest/(math.Pi/4)))
}

// follow applies the chain, and reports whether that did more than mirror the mesh. The limit
// of faces holds for the end of the chain: no mesh on the way has more edges than that.
func (s smoothMesh) follow(ctx context.Context, chain []primitive) (_ smoothMesh, changed bool, err error) {
	if err := job.CheckFaces(ctx, sizeOf(s.Mesh).after(chain...).Faces); err != nil {
		return smoothMesh{}, false, err
	}
	start, duals, mirrors := s, 0, 0
	missed := map[primitive]bool{}
	for i, p := range chain {
		if err := ctx.Err(); err != nil {
			return smoothMesh{}, false, err
		}
		if p.order != 0 {
			made := sizeOf(s.Mesh).raising(s.Mesh, p.order)
			if made == sizeOf(s.Mesh) {
				if !missed[p] {
					job.Notice(ctx, p.missNotice())
				}
				missed[p] = true
				continue
			}
			if err := job.CheckFaces(ctx, made.after(chain[i+1:]...).Faces); err != nil {
				return smoothMesh{}, false, err
			}
		}
		if p.letter == 'r' {
			s = s.mirrored()
			mirrors++
			continue
		}
		if p.letter == 'd' {
			duals++
		}
		s, err = s.weave(ctx, p)
		if err != nil {
			return smoothMesh{}, false, err
		}
	}
	if len(s.Corners) > len(start.Corners) || duals%2 == 1 {
		return s, true, nil
	}
	// Two duals about a k that picks nothing give the faces back, but not their places.
	if mirrors%2 == 1 {
		start = start.mirrored()
	}
	return start, false, nil
}

// raising returns the size after a pyramid is raised on each face of m with that many sides.
func (s Size) raising(m *poly.Mesh, sides int) Size {
	n := float64(sides)
	for f := range m.NumFaces() {
		if len(m.Face(f)) == sides {
			s = Size{s.Vertices + 1, s.Edges + n, s.Faces + n - 1}
		}
	}
	return s
}

func (p primitive) missNotice() string {
	lack := "no face has %d sides"
	if p.written == 't' || p.written == 'n' {
		lack = "no vertex has %d edges"
	}
	return fmt.Sprintf("%c%d picks nothing: "+lack+" at that point in the chain.", p.written, p.order, p.order)
}
