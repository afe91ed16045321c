package cut

import (
	"errors"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/internal/indices"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

// cutPieces cuts each piece of the source by itself, so that pieces which touch
// keep their own caps. With Whole, a piece that the plane crosses is left out.
func (c *cutter) cutPieces(section Section) (*poly.Mesh, Section, error) {
	m := c.source
	kept := &poly.Mesh{Source: m, Precision: m.Precision, Sealed: m.Sealed}
	var said []string
	eachOnce := job.With(c.ctx, job.Terms{Notice: func(text string) {
		if !slices.Contains(said, text) {
			said = append(said, text)
			job.Notice(c.ctx, text)
		}
	}})
	for p := range m.NumPieces() {
		if err := job.Step(c.ctx, "Cut", p, m.NumPieces()); err != nil {
			return nil, Section{}, err
		}
		piece := m.Piece(p)
		low, high := vec3.Extent(piece.Positions, c.Normal)
		low, high = low-c.Offset, high-c.Offset
		if high <= c.slack || c.Whole && low < -c.slack {
			continue
		}
		origins := indices.Sequence(piece.NumFaces())
		if !c.Whole && low <= c.slack {
			one := &cutter{Options: c.Options, ctx: eachOnce, source: piece, slack: c.slack}
			part, opening, err := one.cut(Section{Highest: section.Highest})
			if err != nil {
				return nil, Section{}, err
			}
			section.Outlines = append(section.Outlines, opening.Outlines...)
			section.Corners += opening.Corners
			section.Area += opening.Area
			piece, origins = part, part.Origins
		}
		topology.AppendPiece(kept, piece)
		kept.Sealed = kept.Sealed && piece.Sealed
		for _, origin := range origins {
			if origin >= 0 {
				origin += m.Pieces[p]
			}
			kept.Origins = append(kept.Origins, origin)
		}
	}
	if kept.Pieces == nil {
		return nil, Section{}, errors.New("no whole piece lies on the kept side; lower the offset, or use whole=false")
	}
	kept.Colors = lineage.Colors(m, kept.Origins)
	return kept, section, job.CheckFaces(c.ctx, float64(kept.NumFaces()))
}
