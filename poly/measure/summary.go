// Package measure says how even a mesh is: its edge lengths, face areas, aspects
// and bentness, their spherical counterparts, and its Thomson energy. The
// measures are those of B R S Recht's antitile. None is ever NaN or infinite.
package measure

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/topology"
)

// QuickEnergy is the number of vertices whose energy takes a fraction of a second.
const QuickEnergy = 20_000

// Summary holds the measures of a whole mesh. One that does not apply, or that
// a float64 cannot hold, is nil.
type Summary struct {
	Area *float64 `json:"area,omitempty"`
	// Volume applies to a closed mesh with two sides.
	Volume *float64 `json:"volume,omitempty"`

	EdgeMin *float64 `json:"edge_min,omitempty"`
	EdgeMax *float64 `json:"edge_max,omitempty"`
	// The area of a bent face is that of its largest shadow.
	FaceAreaMin *float64 `json:"face_area_min,omitempty"`
	FaceAreaMax *float64 `json:"face_area_max,omitempty"`
	// A face's aspect is its longest side over its shortest that has a length.
	AspectMax *float64 `json:"aspect_max,omitempty"`
	// BentMax applies where some face has four or more sides.
	BentMax *float64 `json:"bent_max,omitempty"`

	// The rest apply where every vertex is on the unit sphere. An angle is the
	// one that an edge spans at the centre, in radians.
	AngleMin       *float64 `json:"angle_min,omitempty"`
	AngleMax       *float64 `json:"angle_max,omitempty"`
	AngleAspectMax *float64 `json:"angle_aspect_max,omitempty"`
	SolidAngleMin  *float64 `json:"solid_angle_min,omitempty"`
	SolidAngleMax  *float64 `json:"solid_angle_max,omitempty"`
	Energy         *float64 `json:"energy,omitempty"`
}

// Summarize measures a mesh in one parallel pass. The energy costs the square of
// the number of vertices, so it is left out above energyLimit of them: pass
// QuickEnergy, 0 for never or math.MaxInt for always.
func Summarize(ctx context.Context, m *poly.Mesh, energyLimit int) (Summary, error) {
	spherical := OnUnitSphere(m)
	s, err := summarize(ctx, m, spherical)
	if err != nil {
		return Summary{}, err
	}
	if !m.Sealed && !(m.Closed() && topology.NewFans(m).Oriented()) {
		s.Volume = nil
	}
	if spherical && len(m.Positions) <= energyLimit {
		s.Energy, err = thomson(ctx, m)
	}
	return s, err
}

// batch is the number of faces in one tally.
const batch = 8192

// summarize leaves out the energy, and takes the mesh as closed.
func summarize(ctx context.Context, m *poly.Mesh, spherical bool) (Summary, error) {
	scale := scaleOf(m)
	// Tallies are joined in order, so the sums do not depend on the cores.
	parts := make([]tally, (m.NumFaces()+batch-1)/batch)
	err := job.Parallel(ctx, m.NumFaces(), batch, func(from, to int) {
		t, face := newTally(), polygon{mesh: m, scale: scale}
		for f := from; f < to; f++ {
			face.load(f)
			t.addFlat(&face)
			if spherical {
				t.addSpherical(&face)
			}
		}
		parts[from/batch] = t
	})
	total := newTally()
	for _, part := range parts {
		total.join(part)
	}
	for _, w := range m.Wires {
		a, b := r3.Scale(scale, m.Positions[w.A]), r3.Scale(scale, m.Positions[w.B])
		total.edge.add(poly.Length(r3.Sub(a, b)))
		if spherical {
			total.angle.add(arc(poly.Unit(a), poly.Unit(b)))
		}
	}
	return total.summary(scale), err
}

// span is the least and the greatest of some values; both are infinite for none.
type span struct{ lo, hi float64 }

var noSpan = span{math.Inf(1), math.Inf(-1)}

func (s *span) add(x float64) { s.join(span{x, x}) }

func (s *span) join(t span) {
	// Plain comparisons, as min and max spend time on NaN.
	if t.lo < s.lo {
		s.lo = t.lo
	}
	if t.hi > s.hi {
		s.hi = t.hi
	}
}

// tally gathers the measures of faces, in the units of a scaled polygon.
type tally struct {
	area, volume                   float64
	edge, faceArea, aspect, bent   span
	angle, angleAspect, solidAngle span
}

func newTally() tally { return tally{0, 0, noSpan, noSpan, noSpan, noSpan, noSpan, noSpan, noSpan} }

func (t *tally) addFlat(p *polygon) {
	area := poly.Length(p.areaVector)
	t.area += area
	t.faceArea.add(area)
	// Measuring from a vertex keeps a mesh far from the origin accurate.
	t.volume += r3.Dot(p.areaVector, r3.Sub(p.center, r3.Scale(p.scale, p.mesh.Positions[0]))) / 3
	sides, aspect := p.sides()
	t.edge.join(sides)
	t.aspect.add(aspect)
	if len(p.points) > 3 {
		t.bent.add(p.bentness())
	}
}

func (t *tally) addSpherical(p *polygon) {
	p.normalize()
	arcs, aspect := p.arcs()
	t.angle.join(arcs)
	t.angleAspect.add(aspect)
	t.solidAngle.add(p.solidAngle())
}

func (t *tally) join(u tally) {
	t.area += u.area
	t.volume += u.volume
	t.edge.join(u.edge)
	t.faceArea.join(u.faceArea)
	t.aspect.join(u.aspect)
	t.bent.join(u.bent)
	t.angle.join(u.angle)
	t.angleAspect.join(u.angleAspect)
	t.solidAngle.join(u.solidAngle)
}

func (t *tally) summary(scale float64) Summary {
	return Summary{
		Area:           finite(t.area / scale / scale),
		Volume:         finite(t.volume / scale / scale / scale),
		EdgeMin:        finite(t.edge.lo / scale),
		EdgeMax:        finite(t.edge.hi / scale),
		FaceAreaMin:    finite(t.faceArea.lo / scale / scale),
		FaceAreaMax:    finite(t.faceArea.hi / scale / scale),
		AspectMax:      finite(t.aspect.hi),
		BentMax:        finite(t.bent.hi),
		AngleMin:       finite(t.angle.lo),
		AngleMax:       finite(t.angle.hi),
		AngleAspectMax: finite(t.angleAspect.hi),
		SolidAngleMin:  finite(t.solidAngle.lo),
		SolidAngleMax:  finite(t.solidAngle.hi),
	}
}

func finite(x float64) *float64 {
	if math.IsInf(x, 0) || math.IsNaN(x) {
		return nil
	}
	return &x
}
