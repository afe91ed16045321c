package table

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/digits"
)

// Text is a table only if it is one list of vectors. This file finds the text
// that is not: several lists, or lists of vertex numbers.

// Solid is the error for text that lists a solid's vertices and faces. It holds them, for a caller that takes solids.
type Solid struct {
	// Mesh has its indices in range, but may be no surface.
	Mesh    *poly.Mesh
	Meter   digits.Meter
	Notices []string
}

func (*Solid) Error() string { return "the text lists vertices and faces, not one star" }

// A list is a run of rows that brackets, a title or an empty line sets apart.
type list struct {
	name string
	rows []row
}

func (l list) line() int { return l.rows[0].line }

var (
	vertexName = regexp.MustCompile(`(?i)(^|[^a-z])(vertices|vertex|verts|points|pts|nodes|coords|coordinates|positions?)([^a-z]|$)|^[vp]$`)
	faceName   = regexp.MustCompile(`(?i)(^|[^a-z])(faces?|facets?|triangles|tris|polygons|cells|elements|indices|connectivity)([^a-z]|$)`)
	edgeName   = regexp.MustCompile(`(?i)(^|[^a-z])(edges?|struts|lines)([^a-z]|$)`)
)

const meshAdvice = "save a solid as OBJ or OFF, or keep only the vectors"

// checkOneList returns a *Solid or a refusal unless the rows are one list of vectors.
// With columns= the user has said that they are.
func (t *table) checkOneList() error {
	lists := t.lists()
	if t.ours || len(lists) == 0 {
		return nil
	}
	several := t.listed && len(lists) > 1
	if t.options.Columns != nil {
		if several {
			t.notice("Another list starts on line %d; its vectors are added to the first's.", lists[1].line())
		}
		return nil
	}
	if solid := t.solidIn(lists); solid != nil {
		return solid
	}
	last := lists[len(lists)-1]
	for _, parted := range partings(last) {
		if solid := t.solidIn(slices.Concat(lists[:len(lists)-1], parted)); solid != nil {
			return solid
		}
	}
	override := "if every row is a vector, use " + columnsOption(lists[0].rows[0].numberColumns())
	before, fractions := 0, false
	for i, l := range lists {
		if l.isIndices(before, fractions) || i == 0 && l.isFaces() {
			return cmp.Or[error](checkFinite(lists[:i]),
				NeedsOption("line %d: this list holds vertex numbers, and no solid can be made of it; %s; %s", l.line(), meshAdvice, override))
		}
		before += len(l.rows)
		fractions = fractions || slices.ContainsFunc(l.rows, func(r row) bool { return r.indices() == nil })
	}
	if several {
		return NeedsOption("line %d: a second list starts here, and a star is one list of vectors; %s; %s", lists[1].line(), meshAdvice, override)
	}
	return nil
}

func checkFinite(lists []list) error {
	for _, l := range lists {
		for _, r := range l.rows {
			if column := slices.IndexFunc(r.cells, func(c cell) bool { return c.value*0 != 0 }); column >= 0 {
				return notFinite(r, column)
			}
		}
	}
	return nil
}

// lists parts the rows that are mostly numbers.
func (t *table) lists() (lists []list) {
	gaps := 0
	for _, r := range t.rows {
		if r.afterGap {
			gaps++
		}
	}
	doubleSpaced := 2*gaps > len(t.rows)
	start, title := -1, ""
	for i, r := range t.rows {
		numbers, texts := r.count()
		switch {
		case numbers == 0 || !t.listed && (numbers < 2 || numbers <= texts):
			if !t.listed {
				start = -1
				title = cmp.Or(title, r.cells[0].text)
			}
			continue
		case start < 0 || r.list != t.rows[start].list || r.afterGap && !doubleSpaced:
			lists = append(lists, list{name: cmp.Or(t.listNames[r.list], title)})
			start, title = i, ""
		}
		lists[len(lists)-1].rows = t.rows[start : i+1]
	}
	return lists
}

func (r row) numberColumns() (columns []int) {
	for i, c := range r.cells {
		if c.isNumber() && len(columns) < poly.MaxDimension {
			columns = append(columns, i)
		}
	}
	return columns
}

// indices returns the row's numbers if all could be vertex numbers, and else nil.
func (r row) indices() (indices []int32) {
	for _, c := range r.cells {
		if !c.isNumber() {
			continue
		}
		if !(c.value >= 0 && c.value <= maxCells) || c.value != math.Trunc(c.value) {
			return nil
		}
		indices = append(indices, int32(c.value))
	}
	return indices
}

// isIndices reports whether a list numbers the rows before it, some of which may have fractions or signs.
func (l list) isIndices(before int, fractions bool) bool {
	if before < 3 || len(l.rows) < 2 {
		return false
	}
	for _, r := range l.rows {
		indices := r.indices()
		if len(indices) > 3 {
			indices = indices[1:] // which may be a count, or the row's own number
		}
		if indices == nil || int(slices.Max(indices)) > before || repeats(indices) {
			return false
		}
	}
	return fractions && len(l.rows) > 3 || faceName.MatchString(l.name) || edgeName.MatchString(l.name)
}

func repeats(indices []int32) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(indices)))) < len(indices)
}

// partings returns the ways to cut a list in two so that the second part numbers all the rows of the first.
func partings(l list) (ways [][]list) {
	const most = 8 // each way costs a pass over the list
	highest := int32(0)
	for at := len(l.rows) - 1; at > 3 && len(ways) < most; at-- {
		indices := l.rows[at].indices()
		if len(indices) < 3 {
			break
		}
		highest = max(highest, slices.Max(indices))
		if int(highest) == at || int(highest) == at-1 {
			ways = append(ways, []list{{l.name, l.rows[:at]}, {"", l.rows[at:]}})
		}
	}
	return ways
}

// inThrees cuts a flat list, as graphics programs keep coordinates and triangles, into rows.
func (l list) inThrees() list {
	cells := l.rows[0].cells
	if len(l.rows) > 1 || len(cells) < 9 || len(cells)%3 != 0 {
		return l
	}
	cut := list{name: l.name}
	for three := range slices.Chunk(cells, 3) {
		cut.rows = append(cut.rows, row{line: l.line(), cells: three})
	}
	return cut
}

func (l list) isPoints() bool {
	return len(l.rows) > 2 && !slices.ContainsFunc(l.rows, func(r row) bool {
		numbers, _ := r.count()
		return numbers != 3
	})
}

// facesOf returns rows as faces, without the count that may start each, or nil if they are none.
func facesOf(rows []row) (faces [][]int32) {
	counted := true
	for _, r := range rows {
		face := r.indices()
		if face == nil {
			return nil
		}
		counted = counted && len(face) > 3 && int(face[0]) == len(face)-1
		faces = append(faces, face)
	}
	for i := 0; counted && i < len(faces); i++ {
		faces[i] = faces[i][1:]
	}
	return faces
}

// sharedEdges counts the faces' edges, and those of them that have two faces.
// Both are 0 unless the faces could be a surface, which small whole vectors hardly ever are.
func sharedEdges(faces [][]int32) (edges, shared int) {
	if len(faces) < 4 {
		return 0, 0
	}
	uses := map[[2]int32]uint8{}
	for _, face := range faces {
		if len(face) < 3 || repeats(face) {
			return 0, 0
		}
		for i, a := range face {
			b := face[(i+1)%len(face)]
			edge := [2]int32{min(a, b), max(a, b)}
			uses[edge]++
			if uses[edge] > 2 {
				return 0, 0
			}
			shared += int(uses[edge]) - 1
		}
	}
	return len(uses), shared
}

// isFaces reports whether a list is a closed surface's faces, or rows of different vertices that each start with their count.
func (l list) isFaces() bool {
	faces := facesOf(l.rows)
	if edges, shared := sharedEdges(faces); edges > 0 && shared == edges {
		return true
	}
	return len(faces) > 3 && len(faces[0]) < len(l.rows[0].indices()) && !slices.ContainsFunc(faces, repeats)
}

// facesOn returns the list as faces on that many vertices, counted from 0, and
// the number that it gives to the first. Without a name it must use every vertex and be a surface.
func (l list) facesOn(vertices int) (faces [][]int32, first int32) {
	faces = facesOf(l.rows)
	lowest, highest, sides := int32(math.MaxInt32), int32(0), 0
	for _, face := range faces {
		lowest, highest, sides = min(lowest, slices.Min(face)), max(highest, slices.Max(face)), max(sides, len(face))
	}
	if int(highest) == vertices {
		first = 1
	}
	if sides < 3 || lowest < first || int(highest) > vertices {
		return nil, 0
	}
	// A star's axes through faces, 1 0 0, may have that title too.
	sound := len(slices.DeleteFunc(slices.Clone(faces), repeats))
	named := faceName.MatchString(l.name) && 2*sound > len(faces) || strings.EqualFold(l.name, "f")
	if edges, shared := sharedEdges(faces); !named && (2*shared <= edges || int(highest-lowest) != vertices-1) {
		return nil, 0
	}
	for _, face := range faces {
		for i := range face {
			face[i] -= first
		}
	}
	return faces, first
}

// solidIn returns the solid whose vertices are one of the lists and whose faces are another, or nil.
func (t *table) solidIn(lists []list) *Solid {
	if len(lists) < 2 {
		return nil
	}
	at := max(slices.IndexFunc(lists, func(l list) bool { return vertexName.MatchString(l.name) }), 0)
	points := lists[at].inThrees()
	if !points.isPoints() || checkFinite([]list{points}) != nil {
		return nil
	}
	var solid *Solid
	for i, l := range lists {
		if i == at {
			continue
		}
		faces, first := l.inThrees().facesOn(len(points.rows))
		if faces != nil && solid != nil || faces == nil && vertexName.MatchString(l.name) {
			return nil // several solids
		}
		if faces != nil {
			solid = t.newSolid(points, faces)
			solid.Notices = append(solid.Notices, fmt.Sprintf("The list on line %d is read as vertices, and that on line %d as their faces, counted from %d.", points.line(), l.line(), first))
		}
	}
	if solid != nil && len(lists) > 2 {
		solid.Notices = append(solid.Notices, "The file's other lists are left out.")
	}
	return solid
}

func (t *table) newSolid(points list, faces [][]int32) *Solid {
	solid := &Solid{Notices: slices.Clone(t.notices)}
	var positions []r3.Vec
	for _, r := range points.rows {
		var xyz [3]float64
		for i, column := range r.numberColumns() {
			xyz[i] = r.cells[column].value
			t.measure(r.cells[column], &solid.Meter)
		}
		positions = append(positions, r3.Vec{X: xyz[0], Y: xyz[1], Z: xyz[2]})
	}
	solid.Mesh = poly.NewMesh(positions, faces)
	return solid
}

// findOnlyBody is findBody for text of any origin. It refuses a few rows of
// numbers among another program's statements.
func (t *table) findOnlyBody() error {
	all, withDigits := len(t.rows), 0
	for _, r := range t.rows {
		if slices.ContainsFunc(r.cells, func(c cell) bool { return strings.ContainsAny(c.text, "0123456789") }) {
			withDigits++
		}
	}
	if err := t.findBody(); err != nil || t.options.Columns != nil {
		return err
	}
	kept := len(t.rows)
	const titles = 7 // lines that may stand round a table, however short it is
	outnumbered := withDigits-kept > max(titles, kept) || all-kept > max(3*titles, 4*kept)
	if outnumbered || t.isProse(all-kept) {
		return NeedsOption("this is no table of vectors: only %s of its %s lines would be read, from line %d; save a solid as OBJ or OFF, or vectors as CSV; to read those lines, use %s",
			poly.Grouped(kept), poly.Grouped(all), t.rows[0].line, columnsOption(t.rows[0].numberColumns()))
	}
	return nil
}

// isProse reports whether the rows are sentences, given how many other lines were skipped.
// Prose has a number here and there, and so passes for a star of one dimension or of one vector.
func (t *table) isProse(skipped int) bool {
	rows, numbers, words := len(t.rows), 0, 0
	for _, r := range t.rows {
		n, texts := r.count()
		numbers += n
		words += texts
	}
	oneDimension := numbers < 2*rows
	if oneDimension {
		amongWords := t.gapless && words > 0
		amongOtherLines := skipped > max(2, rows/4)
		return amongWords || amongOtherLines
	}
	fewRows, mostlyWords := rows < 3, words > 3*numbers
	return fewRows && t.gapless && mostlyWords
}
