package model

import (
	"context"

	"zonoscope/app/scene"
	"zonoscope/poly/parts"
	"zonoscope/poly/view"
)

// Table names a list of a model's parts, or a drawing of them at true scale. export.Tables declares each.
type Table string

// The tables.
const (
	StarTable     Table = "star"
	VertexTable   Table = "vertices"
	FacetTable    Table = "facets"
	TileTable     Table = "tiles"
	StrutTable    Table = "struts"
	PanelTable    Table = "panels"
	HubTable      Table = "hubs"
	PieceTable    Table = "pieces"
	CutTable      Table = "cuts"
	PanelCutTable Table = "panel-cuts"
	StickTable    Table = "sticks"
	Plan          Table = "plan"
	NetTable      Table = "net"
	TilingTable   Table = "tiling"
	Templates     Table = "templates"
	MasterTable   Table = "master"
	Handout       Table = "handout"
)

// PartsFor is Parts for one table, and may leave out what that table does not show.
func (m *Model) PartsFor(ctx context.Context, table Table, s scene.RealSize, scale float64) (*parts.List, error) {
	if table == StrutTable {
		return parts.NewStrutList(ctx, m.Mesh, m.partOptions(s, scale))
	}
	return m.Parts(ctx, s, scale)
}

// The rest of this file serves the tables of the first releases alone. An export.Sheet does the same for any.

// PartsTable returns the list's StrutTable, PanelTable, HubTable or PieceTable.
func PartsTable(list *parts.List, table Table) parts.Table {
	switch table {
	case PanelTable:
		return list.PanelTable()
	case PieceTable:
		return list.PieceTable()
	case HubTable:
		return list.HubTable()
	}
	return list.StrutTable()
}

// Spotlight lights a row of the list's StrutTable, PanelTable, HubTable or PieceTable.
func (m *Model) Spotlight(list *parts.List, table Table, row int) Spotlight {
	switch table {
	case PanelTable:
		return m.SpotlightType(view.Face, list.FaceTypes, row)
	case HubTable:
		return m.SpotlightType(view.Vertex, list.VertexTypes, row)
	case PieceTable:
		var types []int32
		for f := 0; list.PieceTypes != nil && f < m.Mesh.NumFaces(); f++ {
			types = append(types, list.PieceTypes[m.Mesh.PieceOf(f)])
		}
		return m.SpotlightType(view.Face, types, row)
	}
	return m.SpotlightType(view.Edge, list.EdgeTypes, row)
}

// SpotlightCut lights a row of the CutTable or the PanelCutTable.
func (m *Model) SpotlightCut(cuts *parts.Cuts, table Table, row int) Spotlight {
	if table == PanelCutTable {
		return m.SpotlightType(view.Face, cuts.FaceCuts, cuts.PanelRows()[row])
	}
	return m.SpotlightType(view.Edge, cuts.EdgeCuts, row)
}
