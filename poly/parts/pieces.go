package parts

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// Piece is a kind of piece, measured on the first piece of the kind. Kinds run from the largest down.
type Piece struct {
	Label        string
	Count, Faces int
	// For a parallelepiped, Lengths holds its three edges, longest first, and
	// Angles the angle between the other two of each, at a corner where all
	// three are acute or none is. For any other piece they hold the different
	// lengths of its edges and angles of its faces, falling.
	Lengths, Angles []float64
	// Volume is 0 for a piece that is flat or open.
	Volume, Area float64
	// Zones holds the numbers of the zones that the first piece has an edge of.
	Zones []int
}

func (l *lister) listPieces(zoneNumbers []int) error {
	m := l.Mesh
	if m.Pieces == nil {
		return nil
	}
	shapes, count, err := PieceShapes(l.ctx, m, l.tolerance)
	if err != nil {
		return err
	}
	kinds, rounding := make([]Piece, 0, count), atLeastRounding(m, 0)
	for p, shape := range shapes {
		if err := progress(l.ctx, "Measuring pieces", p, len(shapes)); err != nil {
			return err
		}
		if int(shape) < len(kinds) {
			continue
		}
		kind := l.measurePiece(m.Piece(p), rounding)
		for _, zone := range m.AppendPieceZones(nil, p) {
			number := int(zone) + 1
			if int(zone) < len(zoneNumbers) {
				number = zoneNumbers[zone]
			}
			kind.Zones = append(kind.Zones, number)
		}
		kinds = append(kinds, kind)
	}
	order, _, _ := reorder(shapes, count, func(a, b int32) int {
		return cmp.Or(cmp.Compare(kinds[b].Volume, kinds[a].Volume), cmp.Compare(kinds[b].Area, kinds[a].Area))
	})
	l.PieceTypes, l.Pieces = shapes, make([]Piece, count)
	for place, shape := range order {
		l.Pieces[place] = kinds[shape]
		l.Pieces[place].Label = "K" + strconv.Itoa(place+1)
	}
	for p, place := range l.PieceTypes {
		l.Pieces[place].Count += m.CopiesOf(p)
	}
	return nil
}

func (l *lister) measurePiece(piece *poly.Mesh, rounding float64) Piece {
	kind := Piece{Faces: piece.NumFaces(), Area: l.scale * l.scale * piece.Area()}
	if piece.Closed() {
		kind.Volume = l.scale * l.scale * l.scale * piece.Volume()
	}
	if edges, isBox := boxEdges(piece, 0, rounding); isBox {
		kind.Lengths, kind.Angles = measureBox(edges)
	} else {
		kind.Lengths, kind.Angles = measureSides(piece, rounding)
	}
	for i := range kind.Lengths {
		kind.Lengths[i] *= l.scale
	}
	return kind
}

func measureBox(edges [3]r3.Vec) (lengths, angles []float64) {
	slices.SortStableFunc(edges[:], func(a, b r3.Vec) int { return cmp.Compare(poly.Length(b), poly.Length(a)) })
	// Another corner reverses an edge, which changes the signs of two cosines and so keeps that of their product.
	product := 1.0
	for i, edge := range edges {
		u, v := edges[(i+1)%3], edges[(i+2)%3]
		angle := degrees(poly.Angle(u, v))
		product *= math.Round(1e9 * r3.Dot(poly.Unit(u), poly.Unit(v)))
		lengths, angles = append(lengths, poly.Length(edge)), append(angles, min(angle, 180-angle))
	}
	if product <= 0 {
		for i := range angles {
			angles[i] = 180 - angles[i]
		}
	}
	return lengths, angles
}

func measureSides(piece *poly.Mesh, rounding float64) (lengths, angles []float64) {
	for e := range piece.Edges() {
		lengths = append(lengths, poly.Length(r3.Sub(piece.Positions[e.B], piece.Positions[e.A])))
	}
	for f := range piece.NumFaces() {
		face, normal := piece.Face(f), piece.Normal(f)
		side := func(i int) r3.Vec {
			return r3.Sub(piece.Positions[face[(i+1)%len(face)]], piece.Positions[face[i%len(face)]])
		}
		for i := range face {
			angles = append(angles, degrees(math.Pi-vec3.Turn(side(i), side(i+1), normal)))
		}
	}
	lengths = different(lengths, rounding)
	return lengths, different(angles, degrees(rounding/lengths[0]))
}

// different sorts values from the largest down, and drops each that is within the tolerance of the one before.
func different(values []float64, tolerance float64) []float64 {
	slices.Sort(values)
	slices.Reverse(values)
	return slices.CompactFunc(values, func(a, b float64) bool { return math.Abs(a-b) <= tolerance })
}

// PieceTable returns the kinds of piece. It is empty unless the mesh has Pieces.
func (l *List) PieceTable() Table {
	return newTable(len(l.Pieces), "label count faces lengths angles volume area zones", func(i int, r *row) {
		p := l.Pieces[i]
		r.text(p.Label)
		r.count(p.Count)
		r.count(p.Faces)
		r.lengths(p.Lengths...)
		r.angles(p.Angles...)
		r.lengths(p.Volume)
		r.lengths(p.Area)
		zones := make([]string, len(p.Zones))
		for k, number := range p.Zones {
			zones[k] = strconv.Itoa(number)
		}
		r.text(strings.Join(zones, " "))
	})
}
