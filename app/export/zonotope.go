package export

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"zonoscope/app/internal/cards"
	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/parts"
	"zonoscope/poly/view"
)

// maxFacets is about the most rows that a spreadsheet takes.
const maxFacets = 1_000_000

func needsZonotope(m *model.Model) error {
	if m == nil || !m.Whole && !cards.IsPerspective(m.Root) {
		return errors.New("the model is not a whole zonotope, such as Z[…] makes")
	}
	return nil
}

func needsRankFour(m *model.Model) error {
	err := needsZonotope(m)
	if err == nil && m.Rank != 4 {
		err = fmt.Errorf("this one has rank %d", m.Rank)
	}
	if err != nil {
		return fmt.Errorf("4OFF holds a zonotope of rank 4, such as Hypercube[4]; %w", err)
	}
	return nil
}

// zonotopeScale returns what takes a length of the star to the file.
func (j job) zonotopeScale() float64 {
	if j.Model.Turn == nil {
		return j.options.Scale
	}
	return j.options.Scale * poly.Length(j.Model.Turn.VecCol(0))
}

func writeFourOFF(ctx context.Context, w io.Writer, j job) error {
	lattice, err := j.Model.Lattice(ctx)
	if err != nil {
		return err
	}
	if dim := lattice.Zones.Dim; dim > 4 {
		j.notify(fmt.Sprintf("The star has %d coordinates; the file gives the zonotope undistorted, in four axes that span it.", dim))
	}
	return lattice.Write4OFF(ctx, w, j.zonotopeScale())
}

// showCells previews a 4OFF file by the model's picture, and the zonotope's own counts.
func (p *Preview) showCells(ctx context.Context) error {
	counts, err := p.job.Model.FVector(ctx)
	if err != nil {
		return err
	}
	p.showMesh()
	p.Facts = nil
	for dim, name := range []string{"Vertices", "Edges", "Faces", "Cells"} {
		p.count(name, counts[dim])
	}
	return nil
}

// facetRows lists the half-spaces of the star that writeStar gives: turned with the mesh, or in more dimensions only scaled.
func facetRows(ctx context.Context, j job) (Sheet, error) {
	m := j.Model
	counts, err := m.FVector(ctx)
	if err != nil {
		return Sheet{}, err
	}
	facets := counts[len(counts)-1]
	if facets > maxFacets {
		return Sheet{}, &poly.LimitError{What: "facets", Asked: int64(facets), Limit: maxFacets}
	}
	lattice, err := m.Lattice(ctx)
	if err != nil {
		return Sheet{}, err
	}
	if m.Turn != nil && m.Star.Dim <= 3 {
		zones := lattice.Zones
		lattice.Zones = poly.NewStar()
		for i := range zones.Len() {
			turned := m.Turned(zones.Vec(i))
			lattice.Zones.Coords = append(lattice.Zones.Coords, turned.X, turned.Y, turned.Z)
		}
	}
	scale := j.options.Scale
	if m.Star.Dim > 3 {
		scale = j.zonotopeScale()
	}
	places := make([]int, lattice.Zones.Len())
	for i, zone := range slices.Backward(lattice.ZoneOf) {
		if zone >= 0 {
			places[zone] = i + 1
		}
	}
	s := Sheet{listed: view.Face, Notices: equalityNotices(lattice.Equalities())}
	s.Table = parts.FacetTable(lattice.Zones.Dim, facets, func(facet int) ([]float64, float64, []int) {
		normal, offset, zones := lattice.HalfSpace(facet)
		for i, zone := range zones {
			zones[i] = places[zone]
		}
		return normal, scale * offset, zones
	})
	// At rank 3 the facets are the mesh's faces, in their order.
	for f := int32(0); lattice.Rank == 3 && int(f) < facets; f++ {
		s.types = append(s.types, f)
	}
	return s, nil
}

func equalityNotices(normals [][]float64) []string {
	if normals == nil {
		return nil
	}
	var texts []string
	for _, normal := range normals {
		texts = append(texts, "("+strings.ReplaceAll(strings.Trim(fmt.Sprintf("%.12g", normal), "[]"), " ", ", ")+")")
	}
	dim := len(normals[0])
	return []string{fmt.Sprintf("The zonotope has rank %d in %d dimensions, and the rows bound it only within its span. There n·x = 0 for n = %s.",
		dim-len(normals), dim, strings.Join(texts, " and "))}
}
