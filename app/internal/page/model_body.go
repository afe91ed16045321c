package page

import (
	"cmp"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/belt"
	"zonoscope/poly/view"
)

// Mesh is a poly.Mesh in the blob.
type Mesh struct {
	Points Span  `json:"points"`
	Faces  Lists `json:"faces"`
	// Zones gives each corner's edge its zone, or its first belt.
	Zones Span `json:"zones"`
	// Wires has two vertices and a zone for each.
	Wires Span `json:"wires"`
}

// Body is one view.Picture's shape and setting.
type Body struct {
	Mesh   Mesh `json:"mesh"`
	Sealed bool `json:"sealed"`
	// Folds is 1 for each quad that folds along its second diagonal.
	Folds Span `json:"folds"`
	// Ears has the triangles of the large faces that are not convex: the face, three vertices, and a bit for each side that is drawn.
	Ears Span `json:"ears"`
	// Covered is 1 for each face that lies against another piece's, in an opaque solid.
	Covered Span `json:"covered"`
	// Grain is the width of a typical face, in the View's radii.
	Grain float64 `json:"grain"`
	// GapDepth is the depth, in radii, at which a gap has its full shading, or 0 for none.
	GapDepth float64 `json:"gapDepth"`

	Style     view.Style `json:"style"`
	Surface   int32      `json:"surface"`
	Ink       int32      `json:"ink"`
	EdgeWidth float64    `json:"edgeWidth"`
	// Glass is as in view.Setting, and LitGlass takes its place while a zone is lit.
	Translucent bool    `json:"translucent"`
	Glass       float64 `json:"glass"`
	LitGlass    float64 `json:"litGlass"`

	FaceColors   Span `json:"faceColors"`
	EdgeColors   Span `json:"edgeColors"`
	VertexColors Span `json:"vertexColors"`

	Ribbons *Ribbons `json:"ribbons"`
	Sheets  *Sheets  `json:"sheets"`
}

// Ribbons has the ways of the zones or belts across the faces.
type Ribbons struct {
	// Whole is the mesh that the body was cut from, or nil. Origins then gives each face's face there, or −1.
	Whole   *Mesh `json:"whole"`
	Origins Span  `json:"origins"`
	// Passes has two sides of the whole face for each ribbon.
	Passes Lists `json:"passes"`
	// Under gives each face the place among its ribbons of the one that is view.Ribbon.Under, or −1.
	Under  Span `json:"under"`
	Zigzag bool `json:"zigzag"`
}

// Sheets has the zones that colour each face as a whole: those of its piece, or of the cell that a slice cuts.
type Sheets struct {
	Zones Lists `json:"zones"`
	Slice bool  `json:"slice"`
}

func (st *Store) putMesh(m *poly.Mesh, belts *belt.Set, ball *view.Shape) Mesh {
	zones := m.Zones
	for c := 0; belts != nil && c < len(m.Corners); c++ {
		zones = append(zones, belts.OnEdge(int32(c))[0])
	}
	var wires []int32
	for _, w := range m.Wires {
		wires = append(wires, w.A, w.B, int32(w.Zone))
	}
	return Mesh{
		Points: st.putPoints(m.Positions, ball),
		Faces:  st.putLists(m.NumFaces(), func(corners []int32, f int) []int32 { return append(corners, m.Face(f)...) }),
		Zones:  put(st, zones, usualLength(len(zones), m.NumFaces())),
		Wires:  put(st, wires, 3),
	}
}

func (st *Store) putBody(p view.Picture, ball *view.Shape) Body {
	m, buffers := p.Shape.Mesh, p.Shape.Buffers()
	folds, covered := make([]int32, m.NumFaces()), make([]int32, m.NumFaces())
	for f := range folds {
		if len(m.Face(f)) == 4 {
			folds[f] = int32(m.AppendTriangles(nil, f)[0][0])
		}
	}
	for f, isCovered := range p.Shape.Covered() {
		if isCovered && !p.Translucent {
			covered[f] = 1
		}
	}
	var ears []int32
	for i, w := range buffers.Wedges {
		if isEar := int(w.Apex) < len(m.Positions) && w.A != w.B; isEar {
			ears = append(ears, buffers.WedgeFaces[i], w.Apex, w.A, w.B, w.NormalAndSides%8)
		}
	}
	paint := cmp.Or(p.Paint, &view.Paint{})
	return Body{
		Mesh: st.putMesh(m, p.Shape.Belts(), ball), Sealed: m.Sealed,
		Folds: put(st, folds, 1), Ears: put(st, ears, 5), Covered: put(st, covered, 1), Grain: grainOf(p) / ball.Radius,
		GapDepth: gapDepth(p), Style: p.Style, Surface: packed(p.Surface), Ink: packed(p.Ink), EdgeWidth: p.EdgeWidth, Translucent: p.Translucent, Glass: p.Glass,
		FaceColors: st.putColors(paint.Faces), EdgeColors: st.putColors(paint.Edges), VertexColors: st.putColors(paint.Vertices),
	}
}

// maxGapFaces is the most whose gaps a page can shade while the model turns.
const maxGapFaces = 20_000

// gapDepth has the depths of view.Picture.Gaps.
func gapDepth(p view.Picture) float64 {
	const ofStruts, ofFrames, ofPieces, perGrain = 2.6, 0.4, 0.3, 0.8
	switch m := p.Shape.Mesh; {
	case !p.HasGaps() || m.NumFaces() > maxGapFaces:
		return 0
	case p.Style == view.Struts:
		return ofStruts
	case m.Pieces == nil:
		return ofFrames
	}
	return min(perGrain*grainOf(p)/p.Shape.Radius, ofPieces)
}

// grainOf reads the width of a typical face from that of the edges, which from afar are a fixed share of it.
func grainOf(p view.Picture) float64 {
	const afar, edgeShare = 1000, 0.06
	p.Camera.Radius, p.EdgeWidth = afar*p.Shape.Radius, 1
	lens := p.Lens(1, 1)
	return p.Widths(lens).Edge / edgeShare / lens.Pixels()
}

func (st *Store) putRibbons(p view.Picture) *Ribbons {
	m, belts := p.Shape.Mesh, p.Shape.Belts()
	r := &Ribbons{Zigzag: belts != nil && belts.Zigzag}
	whole, origins := wholeOf(m)
	if whole != m {
		stored := st.putMesh(whole, nil, p.Shape)
		r.Whole, r.Origins = &stored, put(st, origins, 1)
	}
	under := make([]int32, m.NumFaces())
	var ribbons []view.Ribbon
	r.Passes = st.putLists(m.NumFaces(), func(sides []int32, f int) []int32 {
		ribbons = p.AppendRibbons(ribbons[:0], f)
		under[f] = int32(slices.IndexFunc(ribbons, func(r view.Ribbon) bool { return r.Under }))
		if belts != nil {
			for pass := range belts.Passes(f) {
				sides = append(sides, pass.From-m.Offsets[f], pass.To-m.Offsets[f])
			}
			return sides
		}
		for _, ribbon := range ribbons {
			zones := whole.Zones[whole.Offsets[origins[f]]:whole.Offsets[origins[f]+1]]
			from := slices.Index(zones, ribbon.Zone)
			sides = append(sides, int32(from), int32(from+1+slices.Index(zones[from+1:], ribbon.Zone)))
		}
		return sides
	})
	r.Under = put(st, under, 1)
	return r
}

// wholeOf returns the mesh with zones that m was cut from, or else m, and each face's face there, or −1.
func wholeOf(m *poly.Mesh) (whole *poly.Mesh, origins []int32) {
	for f := range int32(m.NumFaces()) {
		origins = append(origins, f)
	}
	for ; m.Zones != nil && m.Source != nil && m.Source.Zones != nil; m = m.Source {
		for f, origin := range origins {
			if origin >= 0 {
				origins[f] = m.Origins[origin]
			}
		}
	}
	return m, origins
}

func (st *Store) putSheets(m *poly.Mesh) *Sheets {
	sheets, byFace := &Sheets{}, make([][]uint16, m.NumFaces())
	for f := range byFace {
		byFace[f] = m.ZonesOfFace(f)
		sheets.Slice = sheets.Slice || byFace[f] != nil
	}
	for piece := 0; !sheets.Slice && len(byFace) > 0 && piece < m.NumPieces(); piece++ {
		zones := m.AppendPieceZones(nil, piece)
		first, end := m.PieceFaces(piece)
		for f := first; f < end; f++ {
			byFace[f] = zones
		}
	}
	sheets.Zones = st.putLists(len(byFace), func(values []int32, f int) []int32 {
		for _, zone := range byFace[f] {
			values = append(values, int32(zone))
		}
		return values
	})
	return sheets
}
