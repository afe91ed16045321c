package export

import (
	"context"
	"errors"
	"io"
	"slices"

	"gonum.org/v1/gonum/floats"

	"zonoscope/app/internal/memory"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/drawing"
	"zonoscope/poly/format"
	"zonoscope/poly/recipe"
)

// TableKind declares a table. The command line, the export dialog and the panel's lists all come from these entries.
type TableKind struct {
	Table model.Table
	// Label names it in the window, and Help says what it holds.
	Label, Help string
	// Formats hold it. The first is the usual one.
	Formats []Format
	// Coloring, if not "", colours the model by the table's types.
	Coloring scene.Coloring

	// parts says that it heeds the size's tolerance, and cuts its other allowances too.
	parts, cuts bool
	// painted says that it has the faces' colours and ribbons.
	painted bool
	// figure says that it is one page of its own size, and not at true scale.
	figure bool
	// lesson says that it is made of the scene's slides, and not of its model.
	lesson bool
	// upright says that its coordinates turn as a mesh file's do.
	upright bool
	// takes is the memory that it needs, and limit, if not nil, refuses a model that is too large for another reason.
	takes memory.Need
	limit func(recipe.Size, Format) error
	// refuse, if not nil, says why a model has no such table.
	refuse func(*model.Model) error
	// A table has rows, which the panel shows too, or pages to draw, or a writer of its own. The plan's writer is for its workbook.
	rows  func(context.Context, job) (Sheet, error)
	draw  func(context.Context, job) (*drawing.Drawing, error)
	write func(context.Context, io.Writer, job) error
}

var spreadsheets, drawings = []Format{CSV, XLSX}, []Format{PDF, SVG, DXF}

// Tables lists the tables. Do not change it.
var Tables = []TableKind{
	{Table: model.StarTable, Label: "Star", Help: "the vectors of a zonohedron",
		Formats: spreadsheets, refuse: needsStar, write: writeStar},
	{Table: model.VertexTable, Label: "Vertices", Help: "the coordinates of each vertex",
		Formats: spreadsheets, write: writeVertices},
	{Table: model.TileTable, Label: "Tiles", Help: "each face, with its latitude, longitude and neighbours",
		Formats: spreadsheets, takes: memory.Need{Each: 15}, upright: true, rows: tileRows},
	{Table: model.StrutTable, Label: "Struts by length", Help: "each length of edge, with its count and angles",
		Formats: spreadsheets, takes: memory.Struts, Coloring: scene.ByStruts, parts: true, rows: ofParts(strutRows)},
	{Table: model.PanelTable, Label: "Panels by shape", Help: "each shape of face, with its sides and angles",
		Formats: spreadsheets, takes: memory.Parts, Coloring: scene.ByPanels, parts: true, rows: ofParts(panelRows)},
	{Table: model.HubTable, Label: "Hubs", Help: "each kind of vertex",
		Formats: spreadsheets, takes: memory.Parts, parts: true, rows: ofParts(hubRows)},
	{Table: model.PieceTable, Label: "Pieces", Help: "the kinds of piece of a dissection or a tiling",
		Formats: spreadsheets, takes: memory.Parts, Coloring: scene.ByShape, parts: true, refuse: needsPieces, rows: ofParts(pieceRows)},
	{Table: model.CutTable, Label: "Struts to saw", Help: "one row for each length and set of angles",
		Formats: spreadsheets, takes: cutsTake, Coloring: scene.ByStruts, parts: true, cuts: true, rows: ofCuts(strutCutRows)},
	{Table: model.PanelCutTable, Label: "Panels to saw", Help: "each side's length and bevel",
		Formats: spreadsheets, takes: cutsTake, Coloring: scene.ByPanels, parts: true, cuts: true, rows: ofCuts(panelCutRows)},
	{Table: model.StickTable, Label: "Sticks to saw", Help: "the sticks of each panel's frame, with their mitres and bevels",
		Formats: spreadsheets, takes: cutsTake, Coloring: scene.ByPanels, parts: true, cuts: true, rows: stickRows},
	{Table: model.FacetTable, Label: "Facets", Help: "the half-spaces n·x ≤ offset of a zonotope, in its own dimensions",
		Formats: spreadsheets, refuse: needsZonotope, rows: facetRows},
	{Table: model.Plan, Label: "Plan", Help: "one PDF to take to the site, with drawings, labels and lists; or the lists as one workbook",
		Formats: []Format{PDF, XLSX}, takes: cutsTake, limit: planLimit, parts: true, cuts: true, write: writeWorkbook, refuse: needsFaces, draw: drawPlan},
	{Table: model.NetTable, Label: "Net", Help: "a paper model to cut out, fold and glue",
		Formats: drawings, takes: memory.Need{Each: 150}, limit: netLimit, painted: true, refuse: needsFaces, draw: drawNet},
	{Table: model.Templates, Label: "Templates", Help: "one of each panel, at true scale",
		Formats: drawings, takes: memory.Parts, parts: true, refuse: needsFaces, draw: drawTemplates},
	{Table: model.TilingTable, Label: "Flat tiling, for a laser", Help: "a flat model in place and at true scale, with each edge cut once",
		Formats: []Format{DXF, SVG, PDF}, takes: memory.Need{Each: 150}, refuse: needsFlat, draw: drawTiling},
	{Table: model.MasterTable, Label: "Master polygon", Help: "a figure of the patch of grid that a subdivision lays on each face",
		Formats: []Format{SVG, PDF, PNG}, figure: true, refuse: needsSubdivision, draw: drawMaster},
	{Table: model.Handout, Label: "Handout", Help: "a lesson's slides, each with its figure and caption",
		Formats: []Format{PDF}, lesson: true, draw: drawHandout},
}

// TableKindOf returns the zero TableKind for a table that is not known.
func TableKindOf(table model.Table) TableKind {
	for _, kind := range Tables {
		if kind.Table == table {
			return kind
		}
	}
	return TableKind{}
}

// Listing is a table in one of the formats that hold it.
type Listing struct {
	Table  model.Table
	Label  string
	Format Format
	// Parts says that it lists the types of some part, as far as they differ by more than a tolerance.
	Parts bool
}

// Listings lists each of Tables in each of its formats. Do not change it.
var Listings = func() (all []Listing) {
	for _, kind := range Tables {
		for _, format := range kind.Formats {
			all = append(all, Listing{kind.Table, kind.Label, format, kind.parts})
		}
	}
	return all
}()

// Check returns why a scene's model has no such table, or nil.
func (k TableKind) Check(m *model.Model, s scene.Scene) error {
	if k.lesson && len(s.Lesson.Slides) == 0 {
		return errors.New("the scene has no slides; only a lesson has a handout")
	}
	if k.refuse == nil {
		return nil
	}
	return k.refuse(m)
}

func needsStar(m *model.Model) error {
	if m == nil || m.Star == nil {
		return errors.New("the model has no star; only a zonohedron has one")
	}
	return nil
}

func needsFaces(m *model.Model) error {
	if m.Mesh.NumFaces() == 0 {
		return errors.New("the model has no faces, and so no panels")
	}
	return nil
}

func needsPieces(m *model.Model) error {
	if m.Mesh.Pieces == nil {
		return errors.New("the model is in one piece; Dissect[…] or Tile[…] makes pieces")
	}
	return nil
}

// holds returns what the table's file can hold in a format.
func (k TableKind) holds(f Format) Feature {
	switch {
	case k.lesson:
		return Pages
	case k.figure && f == PNG:
		return LabelledPoints | Resolution
	case k.figure:
		return LabelledPoints
	case k.upright:
		return Lengths | Units | Upright
	case slices.Contains(spreadsheets, f):
		return Lengths | Units
	case k.painted && f != DXF:
		return Lengths | Units | Pages | Colors | Ribbons
	}
	return Lengths | Units | Pages
}

// UsualTable returns what a spreadsheet lists unless it is told: the star if the model has one, and otherwise the vertices.
func UsualTable(m *model.Model) model.Table {
	if needsStar(m) != nil {
		return model.VertexTable
	}
	return model.StarTable
}

// table returns the table that the export writes, if it writes one.
func (e Export) table() (TableKind, bool) {
	if e.Table == "" && e.Format == DXF && e.Model != nil && needsFlat(e.Model) == nil {
		e.Table = model.TilingTable
	}
	if e.Table == "" && e.Format.kind().write == nil {
		e.Table = UsualTable(e.Model)
	}
	if kind := TableKindOf(e.Table); slices.Contains(kind.Formats, e.Format) {
		return kind, true
	}
	return TableKind{}, false
}

// ListsParts reports whether the export is a table of parts.
func (e Export) ListsParts() bool {
	kind, _ := e.table()
	return kind.parts
}

// ListsCuts reports whether the export takes the size's hub, thickness, stock and kerf into account.
func (e Export) ListsCuts() bool { return TableKindOf(e.Table).cuts }

// writeStar gives the vectors as the mesh has them for edges. In more dimensions they can follow only its scale.
func writeStar(ctx context.Context, w io.Writer, j job) error {
	m, star := j.Model, *j.Model.Star
	switch {
	case m.Turn == nil:
	case star.Dim > 3:
		star.Coords = floats.ScaleTo(make([]float64, len(star.Coords)), poly.Length(m.Turn.VecCol(0)), star.Coords)
	default:
		star.Dim, star.Coords = 3, nil
		for _, a := range m.Arrows {
			star.Coords = append(star.Coords, a.Vector.X, a.Vector.Y, a.Vector.Z)
		}
	}
	return j.writeVectors(ctx, w, &star)
}

// writeVertices gives a zonotope's vertices all their coordinates.
func writeVertices(ctx context.Context, w io.Writer, j job) error {
	m := j.Model
	if !m.IsWholeZonohedron() || m.Star.Dim <= 3 {
		if j.Format == CSV {
			return format.WriteVerticesCSV(ctx, w, m.Mesh, j.options)
		}
		return format.WriteVerticesXLSX(ctx, w, m.Mesh, j.options)
	}
	lattice, err := m.Lattice(ctx)
	if err != nil {
		return err
	}
	vertices := &poly.Star{Dim: m.Star.Dim}
	for v := range lattice.FVector()[0] {
		vertices.Coords = append(vertices.Coords, lattice.Vertex(v)...)
	}
	return j.writeVectors(ctx, w, vertices)
}

func (j job) writeVectors(ctx context.Context, w io.Writer, s *poly.Star) error {
	if j.Format == CSV {
		return format.WriteStarCSV(ctx, w, s, j.options)
	}
	return format.WriteStarXLSX(ctx, w, s, j.options)
}
