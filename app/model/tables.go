package model

import (
	"context"

	"zonoscope/app/scene"
	"zonoscope/poly/parts"
)

// Table is what a CSV file lists.
type Table string

// The tables. Templates is a drawing: one of each panel, at true scale.
const (
	StarTable   Table = "star"
	VertexTable Table = "vertices"
	StrutTable  Table = "struts"
	PanelTable  Table = "panels"
	HubTable    Table = "hubs"
	PieceTable  Table = "pieces"
	Templates   Table = "templates"
)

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

// The tables for the workshop. Plan is a drawing, with both of the others in it.
const (
	CutTable      Table = "cuts"
	PanelCutTable Table = "panel-cuts"
	Plan          Table = "plan"
)

// NetTable is a drawing: the whole surface, to cut out and glue.
const NetTable Table = "net"

// PartsFor is Parts for one table, and may leave out what that table does not show.
func (m *Model) PartsFor(ctx context.Context, table Table, s scene.RealSize, scale float64) (*parts.List, error) {
	if table == StrutTable {
		return parts.NewStrutList(ctx, m.Mesh, m.partOptions(s, scale))
	}
	return m.Parts(ctx, s, scale)
}

// SpotlightCut lights a row of the CutTable or the PanelCutTable.
func (m *Model) SpotlightCut(cuts *parts.Cuts, table Table, row int) Spotlight {
	kinds := &parts.List{EdgeTypes: cuts.EdgeCuts, FaceTypes: cuts.FaceCuts}
	if table == PanelCutTable {
		return m.Spotlight(kinds, PanelTable, cuts.PanelRows()[row])
	}
	return m.Spotlight(kinds, StrutTable, row)
}
