package model

import (
	"cmp"
	"context"
	"sync"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/fault"
	"zonoscope/app/internal/memory"
	"zonoscope/poly"
	"zonoscope/poly/measure"
	"zonoscope/poly/symmetry"
)

// Stats is what `zonoscope stats --json` prints. A key that does not apply is left out.
type Stats struct {
	Recipe   string `json:"recipe"`
	Vertices int    `json:"vertices"`
	Edges    int    `json:"edges"`
	Faces    int    `json:"faces"`
	Closed   bool   `json:"closed"`
	// Convex is as measure.Convex says.
	Convex bool `json:"convex"`

	Zones     int   `json:"zones,omitempty"`
	Dimension int   `json:"dimension,omitempty"`
	FVector   []int `json:"f_vector,omitempty"`
	// Content is the zonotope's volume in its own dimension.
	Content *float64 `json:"content,omitempty"`
	// Belts holds pairs of a length and a count, shortest first, on a mesh without zones.
	Belts [][2]int `json:"belts,omitzero"`

	// Symmetry is the point group, by Schoenflies's symbol.
	Symmetry   string `json:"symmetry,omitempty"`
	Pieces     int    `json:"pieces,omitempty"`
	FillsSpace *bool  `json:"fills_space,omitempty"`

	measure.Summary

	K                   *float64 `json:"k,omitempty"`
	TriangulationNumber int      `json:"triangulation_number,omitempty"`
	Class               int      `json:"class,omitempty"`
	ClassSine           *float64 `json:"class_sine,omitempty"`
	Factors             [][2]int `json:"factors,omitzero"`

	SectionCorners *int     `json:"section_corners,omitempty"`
	SectionArea    *float64 `json:"section_area,omitempty"`

	// Notices say why the content or the symmetry is left out, if it is.
	Notices []string `json:"-"`
}

var groupTakes = memory.Need{Each: 65}

// Stats measures the model. The energy is left out above energyLimit vertices.
// A face lattice past its limit leaves out f_vector, as too many belts do belts, and comes back as a *poly.LimitError beside the rest.
func (m *Model) Stats(ctx context.Context, energyLimit int) (Stats, error) {
	// Belts are traced on one core, and much of the search for the group runs on one, so the three go side by side.
	var (
		belts              [][2]int
		group              symmetry.PointGroup
		beltsErr, groupErr error
		beside             sync.WaitGroup
	)
	beside.Go(func() {
		beltsErr = fault.Guard(func() (err error) {
			belts, err = m.tallyBelts(ctx)
			return err
		})
	})
	// A whole zonohedron's group is found from its star.
	var noRoom error
	if !m.Whole {
		noRoom = groupTakes.Check(m.Size(), nil)
	}
	beside.Go(func() {
		if noRoom != nil {
			return
		}
		groupErr = fault.Guard(func() (err error) {
			group, err = m.PointGroup(ctx)
			return err
		})
	})
	defer beside.Wait()
	summary, err := m.summarize(ctx, energyLimit)
	if err != nil {
		return Stats{}, err
	}
	convex := m.Whole || m.Zono != nil && m.Root != nil && m.Root.Op.Convex
	if !convex {
		convex, err = measure.Convex(ctx, m.Mesh)
	}
	if err != nil {
		return Stats{}, err
	}
	beside.Wait()
	if groupErr != nil {
		return Stats{}, groupErr
	}
	s := Stats{
		Recipe: m.Recipe, Summary: summary, Symmetry: group.Name, Convex: convex,
		Vertices: len(m.Mesh.Positions), Edges: m.Mesh.NumEdges(), Faces: m.Mesh.NumFaces(), Closed: m.Mesh.Closed(),
	}
	if noRoom != nil {
		s.Notices = append(s.Notices, "symmetry is left out: "+noRoom.Error()+".")
	}
	if m.GC != nil {
		z := m.GC.Operator
		s.K, s.TriangulationNumber, s.Class, s.ClassSine, s.Factors = m.GC.K, z.Norm(), z.Class(), new(z.ClassSine()), Factors(z)
	}
	if m.Section != nil {
		s.SectionCorners, s.SectionArea = &m.Section.Corners, &m.Section.Area
	}
	if m.Mesh.Pieces != nil {
		for p := range m.Mesh.NumPieces() {
			s.Pieces += m.Mesh.CopiesOf(p)
		}
	}
	if m.Whole && m.Rank == 3 {
		s.FillsSpace = new(m.Zono.FillsSpace())
	}
	if m.Whole {
		err = s.addZonotope(ctx, m)
	} else {
		s.Belts, err = belts, beltsErr
	}
	return s, err
}

func (m *Model) summarize(ctx context.Context, energyLimit int) (measure.Summary, error) {
	if m.Zono != nil && m.Zono.Mesh == m.Mesh {
		return measure.SummarizeZonohedron(ctx, m.Zono, energyLimit)
	}
	return measure.Summarize(ctx, m.Mesh, energyLimit)
}

func (s *Stats) addZonotope(ctx context.Context, m *Model) (err error) {
	s.Zones, s.Dimension = len(m.Zones), m.Rank
	// Counting may have to widen the tolerance, and then find fewer dimensions than the view did.
	s.FVector, err = m.FVector(ctx)
	if err == nil {
		s.Dimension = len(s.FVector)
	}
	if m.Rank <= 3 {
		s.Content = []*float64{1: s.EdgeMax, 2: s.Area, 3: s.Volume}[m.Rank]
		return err
	}
	seen, viewErr := m.View()
	if viewErr != nil {
		return viewErr
	}
	s.Zones = seen.Zones
	content, contentErr := seen.Content(ctx, s.Dimension, poly.Length(m.Turned(r3.Vec{X: 1})))
	if contentErr == nil {
		s.Content = &content
	} else {
		s.Notices = append(s.Notices, "The content is left out: "+contentErr.Error()+".")
	}
	return cmp.Or(ctx.Err(), err)
}

// NumSymmetries returns the order of the model's point group, or 1 if that is infinite or cannot be found.
func (m *Model) NumSymmetries(ctx context.Context) int {
	group, err := m.PointGroup(ctx)
	if err != nil {
		return 1
	}
	return max(group.Order, 1)
}
