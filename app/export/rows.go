package export

import (
	"cmp"
	"context"
	"io"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/parts"
	"zonoscope/poly/view"
)

// Sheet is a table as people read it, and the parts of the model that each row stands for.
type Sheet struct {
	parts.Table
	Summary, Notices []string

	// file, if not nil, is the table as a spreadsheet gets it.
	file  *parts.Table
	model *model.Model
	// types gives a type to each part of the kind that is listed.
	listed view.Part
	types  []int32
	// rowTypes gives each row its type. If it is nil, row i is type i.
	rowTypes []int
	// rowHas, if not nil, stands in for rowTypes where a row is of several types.
	rowHas func(row int, kind int32) bool
}

// HasRows reports whether Sheet can make the table.
func (k TableKind) HasRows() bool { return k.rows != nil }

// Sheet makes a table that HasRows, at a real size.
func (k TableKind) Sheet(ctx context.Context, m *model.Model, size scene.RealSize) (*Sheet, error) {
	j, err := Export{Model: m, Scene: scene.Scene{Size: size}, Table: k.Table, Format: k.Formats[0]}.prepare(ctx)
	if err != nil {
		return nil, err
	}
	s, err := k.rows(ctx, j)
	s.model = m
	if s.Summary == nil && j.HasRealSize() {
		s.Summary = []string{"Lengths are in " + string(size.Unit) + "."}
	}
	return &s, err
}

// Spotlight lights the parts that a row stands for.
func (s *Sheet) Spotlight(row int) model.Spotlight {
	if s.rowHas != nil {
		marks := make([]int32, len(s.types))
		for i, kind := range s.types {
			if s.rowHas(row, kind) {
				marks[i] = 1
			}
		}
		return s.model.SpotlightType(s.listed, marks, 1)
	}
	if s.rowTypes != nil {
		row = s.rowTypes[row]
	}
	return s.model.SpotlightType(s.listed, s.types, row)
}

// RowOf returns the first row that stands for a part of the model, or −1.
func (s *Sheet) RowOf(hit view.Hit) int {
	index := hit.Index
	if hit.Part == view.Edge {
		index = slices.Index(s.model.Shape.Edges(), hit.Edge)
	}
	switch {
	case hit.Part != s.listed || index < 0 || index >= len(s.types):
		return -1
	case s.rowHas != nil:
		for row := range s.Len {
			if s.rowHas(row, s.types[index]) {
				return row
			}
		}
		return -1
	case s.rowTypes != nil:
		return slices.Index(s.rowTypes, int(s.types[index]))
	}
	return int(s.types[index])
}

// writeRows tells the totals as notices, since a row of them would spoil the sums of the columns.
func (k TableKind) writeRows(ctx context.Context, w io.Writer, j job) error {
	s, err := k.rows(ctx, j)
	if err != nil {
		return err
	}
	j.notify(slices.Concat(s.Summary, s.Notices)...)
	table, name := cmp.Or(s.file, &s.Table), string(k.Table)
	if j.Format == CSV {
		return table.WriteCSV(w)
	}
	if j.HasRealSize() {
		name += " (" + string(j.Scene.Size.Unit) + ")"
	}
	return table.WriteXLSX(ctx, w, name)
}

// ofParts makes a table's rows from the model's list of parts.
func ofParts(rows func(*model.Model, *parts.List) Sheet) func(context.Context, job) (Sheet, error) {
	return func(ctx context.Context, j job) (Sheet, error) {
		list, err := j.Model.PartsFor(ctx, j.Table, j.Scene.Size, j.options.Scale)
		if err != nil {
			return Sheet{}, err
		}
		return rows(j.Model, list), nil
	}
}

// ofCuts makes a table's rows from the model's pieces to saw.
func ofCuts(rows func(*parts.Cuts) Sheet) func(context.Context, job) (Sheet, error) {
	return func(ctx context.Context, j job) (Sheet, error) {
		cuts, err := j.Model.Cuts(ctx, j.Scene.Size, j.options.Scale)
		if err != nil {
			return Sheet{}, err
		}
		return rows(cuts), nil
	}
}

// tileRows places each tile as a mesh file with the same scale and upright axis does.
func tileRows(_ context.Context, j job) (Sheet, error) {
	mesh, scale, tile := j.Model.Mesh, j.options.Scale, j.Model.Tiles()
	s := Sheet{listed: view.Face, types: make([]int32, mesh.NumFaces())}
	for f := range s.types {
		s.types[f] = int32(f)
	}
	if mesh.NumFaces() > 0 && !mesh.Sealed && !mesh.Closed() {
		s.Notices = []string{"A neighbour of 0 marks a side with no face across it, or with several."}
	}
	s.Table = parts.TileTable(mesh.NumFaces(), func(f int) parts.Tile {
		t := tile(f)
		t.Center, t.Area = r3.Scale(scale, t.Center), scale*scale*t.Area
		if j.options.YUp {
			t.Center.Y, t.Center.Z = t.Center.Z, 0-t.Center.Y // unlike −y, never −0
		}
		return t
	})
	return s, nil
}

func strutRows(_ *model.Model, l *parts.List) Sheet {
	return Sheet{Table: l.StrutTable(), listed: view.Edge, types: l.EdgeTypes}
}

func panelRows(_ *model.Model, l *parts.List) Sheet {
	return Sheet{Table: l.PanelTable(), listed: view.Face, types: l.FaceTypes}
}

func hubRows(_ *model.Model, l *parts.List) Sheet {
	return Sheet{Table: l.HubTable(), listed: view.Vertex, types: l.VertexTypes}
}

func pieceRows(m *model.Model, l *parts.List) Sheet {
	s := Sheet{Table: l.PieceTable(), listed: view.Face}
	for f := range m.Mesh.NumFaces() {
		s.types = append(s.types, l.PieceTypes[m.Mesh.PieceOf(f)])
	}
	return s
}

func strutCutRows(c *parts.Cuts) Sheet {
	return Sheet{Table: c.StrutSheet(), file: new(c.StrutTable()), Summary: c.StrutSummary(), Notices: c.Notices, listed: view.Edge, types: c.EdgeCuts}
}

// panelCutRows has a row for each side of a panel, and none for the floor.
func panelCutRows(c *parts.Cuts) Sheet {
	return Sheet{
		Table: c.PanelSheet(), file: new(c.PanelTable()), Summary: c.PanelSummary(), Notices: c.Notices,
		listed: view.Face, types: c.FaceCuts, rowTypes: c.PanelRows(),
	}
}

// stickRows lights, for a row, the panels that have its stick.
func stickRows(ctx context.Context, j job) (Sheet, error) {
	cuts, err := j.Model.Cuts(ctx, j.Scene.Size, j.options.Scale)
	if err != nil {
		return Sheet{}, err
	}
	sticks, err := cuts.Sticks(ctx)
	if err != nil {
		return Sheet{}, err
	}
	return Sheet{
		Table: sticks.Sheet(), file: new(sticks.Table()), Summary: sticks.Summary, Notices: sticks.Notices,
		listed: view.Face, types: cuts.FaceCuts, rowHas: sticks.InPanel,
	}, nil
}
