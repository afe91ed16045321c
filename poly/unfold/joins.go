package unfold

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/drawing"
)

// stripFigures returns the joining strips in the order of their numbers. Each is two tabs, back to back.
func (p *printer) stripFigures() (figures []*drawing.Page) {
	slices.SortFunc(p.strips, func(a, b int32) int { return p.numbers[a] - p.numbers[b] })
	for _, side := range p.strips {
		length := p.Scale * r2.Norm(r2.Sub(p.at[p.next(side)], p.at[side]))
		// Both halves are alike, and hide under either face, so a strip fits either way round.
		run, depth := tabEnds[0][0], p.rules.tabDepth
		for _, s := range [2]int32{side, p.Twins[side]} {
			start, end := p.cornerRuns(s)
			run, depth = max(run, start, end), min(depth, p.rules.widths[p.Face(s)])
		}
		depth = min(p.Scale*depth, deepest(length, run, run))
		a, b := r2.Vec{Y: depth}, r2.Vec{X: length, Y: depth}
		upper, lower := tabOutline(a, b, depth, run, run), tabOutline(b, a, depth, run, run)
		figure := &drawing.Page{Name: "Strip " + edgeLabel(p.numbers[side]), Size: r2.Vec{X: length, Y: 2 * depth}}
		figure.Add(drawing.Cuts, drawing.Path{Points: slices.Concat(upper, lower[1:3]), Closed: true, Pen: drawing.PenOf(drawing.Cuts)})
		figure.Line(p.foldLayer(side), a, b)
		text := drawing.Text{Text: edgeLabel(p.numbers[side]), Align: drawing.Center, Size: p.textSize()}
		if fitText(&text, a, b, upper, nil, leastTextSize) {
			figure.Write(drawing.Lettering, text)
			if text.Size < drawing.MinTextSize {
				p.small++
			}
		} else {
			p.missing++
		}
		figures = append(figures, figure)
	}
	return figures
}

// pieceName returns A to Z, then AA and so on, so that no piece is taken for an edge.
func pieceName(piece int32) string {
	const letters = 26
	last := string('A' + piece%letters)
	if piece < letters {
		return last
	}
	return pieceName(piece/letters-1) + last
}

const (
	mapName = "Map"
	// mapText is the size of the map's lettering, in millimetres.
	mapText = 2.6
	// A map of more than ringPieces is a list, in blocks of listLines, with listNames to a line.
	ringPieces, listLines, listNames = 8, 12, 8
)

// pieceMap returns figures that show which piece joins which, or none if no two do or all are single faces.
func (p *printer) pieceMap() (figures []*drawing.Page) {
	neighbors, joins := make([][]int32, len(p.spans)), false
	for side, twin := range p.Twins {
		if twin < 0 {
			continue
		}
		piece, other := p.pieces[p.Face(int32(side))], p.pieces[p.Face(twin)]
		if piece != other && !slices.Contains(neighbors[piece], other) {
			neighbors[piece], joins = append(neighbors[piece], other), true
		}
	}
	if !joins || len(p.spans) == p.Mesh.NumFaces() {
		return nil
	}
	if len(neighbors) <= ringPieces {
		return []*drawing.Page{ringMap(neighbors)}
	}
	var lines []string
	for piece, others := range neighbors {
		slices.Sort(others)
		for some := range slices.Chunk(others, listNames) {
			var names []string
			for _, other := range some {
				names = append(names, pieceName(other))
			}
			lines = append(lines, pieceName(int32(piece))+" joins "+strings.Join(names, ", "))
		}
	}
	for block := range slices.Chunk(lines, listLines) {
		figure := &drawing.Page{Name: mapName}
		for _, line := range block {
			text := drawing.Text{Text: line, Size: mapText, At: r2.Vec{Y: figure.Size.Y + mapText}}
			figure.Write(drawing.Guides, text)
			for _, corner := range text.Outline() {
				figure.Size = r2.Vec{X: max(figure.Size.X, corner.X), Y: max(figure.Size.Y, corner.Y)}
			}
		}
		figures = append(figures, figure)
	}
	return figures
}

// ringMap puts the pieces' letters in a ring, with a line between each two that join.
func ringMap(neighbors [][]int32) *drawing.Page {
	const radius, width = 9, 28
	figure := &drawing.Page{Name: mapName, Size: r2.Vec{X: width, Y: width + 2*mapText}}
	at := func(piece int32, distance float64) r2.Vec {
		sin, cos := math.Sincos(2 * math.Pi * float64(piece) / float64(len(neighbors)))
		return r2.Vec{X: width/2 + distance*sin, Y: width/2 + 2*mapText - distance*cos}
	}
	figure.Write(drawing.Guides, drawing.Text{Text: "Pieces that join", Size: mapText, Align: drawing.Center, At: r2.Vec{X: width / 2, Y: mapText}})
	for piece := range int32(len(neighbors)) {
		figure.Write(drawing.Guides, drawing.Text{Text: pieceName(piece), Size: mapText, Align: drawing.Center, At: at(piece, radius+mapText)})
		for _, other := range neighbors[piece] {
			if other > piece {
				figure.Line(drawing.Guides, at(piece, radius), at(other, radius))
			}
		}
	}
	return figure
}
