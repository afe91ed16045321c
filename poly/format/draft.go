package format

import (
	"cmp"
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/digits"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/mend"
	"zonoscope/poly/internal/noise"
	"zonoscope/poly/internal/table"
	"zonoscope/poly/internal/vec3"
)

// draft is a mesh as its file has it, before it is mended.
type draft struct {
	mesh         poly.Mesh
	vertexColors []color.NRGBA
	strokes      int // entries of one or two vertices
	shortFaces   int // faces of under three vertices, in a format that has no such entries
	badColors    int
	meter        digits.Meter
	unmetered    bool // other numbers have shown the file's rounding already
	// stretch is the most that the file's coordinates were scaled by, or 0 if they were not.
	stretch float64
}

// reserve refuses too many faces, and makes room. The counts must be bounded by
// the size of the file, never only promised by it.
func (r *reader) reserve(vertices, faces int) error {
	if err := job.CheckFaces(r.ctx, float64(faces)); err != nil {
		return err
	}
	if limit := int64(3 * poly.MaxFaces); int64(vertices) > limit {
		return &poly.LimitError{What: "vertices", Asked: int64(vertices), Limit: limit}
	}
	r.mesh.Positions = bulk.Make[r3.Vec](0, vertices)
	r.mesh.Offsets = bulk.Make[int32](1, faces+1)
	r.mesh.Corners = bulk.Make[int32](0, 3*faces)
	return nil
}

// point reads three coordinates from a line.
func (d *draft) point(l *lines) r3.Vec {
	meter := &d.meter
	if d.unmetered {
		meter = nil
	}
	var c [3]float64
	for i := range c {
		word := l.word()
		if word == "" {
			l.failf("a vertex needs 3 coordinates, and this one has %d", i)
		}
		c[i] = l.float(word, meter)
	}
	return r3.Vec{X: c[0], Y: c[1], Z: c[2]}
}

func (d *draft) addVertex(p r3.Vec, c color.NRGBA) {
	d.mesh.Positions = append(d.mesh.Positions, p)
	d.vertexColors = withColor(d.vertexColors, len(d.mesh.Positions), cap(d.mesh.Positions), c)
}

// addPoints adds vertices of two or three coordinates each.
func (d *draft) addPoints(dim int, coords []float64) {
	for p := range slices.Chunk(coords, dim) {
		var c [3]float64
		copy(c[:], p)
		d.addVertex(vec(c[:]), color.NRGBA{})
	}
}

// endFace makes a face of the corners added since the last one.
func (d *draft) endFace(c color.NRGBA) {
	m := &d.mesh
	if start := m.Offsets[m.NumFaces()]; len(m.Corners)-int(start) < 3 {
		m.Corners = m.Corners[:start]
		d.strokes++
		return
	}
	m.Offsets = append(m.Offsets, int32(len(m.Corners)))
	m.Colors = withColor(m.Colors, m.NumFaces(), cap(m.Offsets), c)
}

// endPolygon is endFace for a format in which every face should have three vertices.
func (d *draft) endPolygon(c color.NRGBA) {
	strokes := d.strokes
	d.endFace(c)
	d.shortFaces += d.strokes - strokes
	d.strokes = strokes
}

// addCorner adds the vertex that a word numbers, from 0.
func (d *draft) addCorner(l *lines, word string) {
	v := l.count(word, "a vertex number")
	if v >= len(d.mesh.Positions) {
		l.failf("the face uses vertex %d, but the file has only %d, counted from 0", v, len(d.mesh.Positions))
	}
	d.mesh.Corners = append(d.mesh.Corners, int32(v))
}

// channels reads up to four numbers of a colour from the rest of a line. If one is no finite number there are none.
func (d *draft) channels(l *lines) (channels [4]float64, n int) {
	for word := l.word(); word != "" && n < len(channels); word = l.word() {
		x, _, ok := parseWord(word)
		if !ok || x*0 != 0 {
			d.badColors++
			return channels, 0
		}
		channels[n] = x
		n++
	}
	return channels, n
}

// withColor returns n colours, of which c is the last, or nil while all are none.
func withColor(colors []color.NRGBA, n, room int, c color.NRGBA) []color.NRGBA {
	if c.A == 0 {
		if colors == nil {
			return nil
		}
		c = color.NRGBA{}
	}
	if colors == nil {
		colors = make([]color.NRGBA, n-1, room)
	}
	return append(colors, c)
}

// colorOf takes red, green, blue and perhaps alpha, each from 0 to full.
func colorOf(channels []float64, full float64) color.NRGBA {
	c := [4]uint8{3: 255}
	for i, x := range channels[:min(len(channels), 4)] {
		c[i] = uint8(math.Round(255 * min(max(x/full, 0), 1)))
	}
	return color.NRGBA{R: c[0], G: c[1], B: c[2], A: c[3]}
}

// checked returns the colour of channels from 0 to 1, and counts it if it is unusable.
func (d *draft) checked(channels []float64) color.NRGBA {
	if channels == nil {
		return color.NRGBA{}
	}
	if slices.ContainsFunc(channels, func(x float64) bool { return x*0 != 0 }) {
		d.badColors++
		return color.NRGBA{}
	}
	return colorOf(channels, 1)
}

// blendVertexColors gives faces the mean colour of their vertices, unless they have colours already.
func (d *draft) blendVertexColors() {
	m := &d.mesh
	if d.vertexColors == nil || m.Colors != nil {
		return
	}
	m.Colors = make([]color.NRGBA, m.NumFaces())
	for f := range m.Colors {
		var sum [4]float64
		var full float64
		for _, v := range m.Face(f) {
			if c := d.vertexColors[v]; c.A != 0 {
				sum, full = [4]float64{sum[0] + float64(c.R), sum[1] + float64(c.G), sum[2] + float64(c.B), sum[3] + float64(c.A)}, full+255
			}
		}
		if full > 0 {
			m.Colors[f] = colorOf(sum[:], full)
		}
	}
}

// Between these sizes a volume can neither overflow nor underflow.
const smallestMesh, largestMesh = 1e-90, 1e90

// finish turns the draft into the content.
func (r *reader) finish(statedPrecision float64) error {
	m := new(poly.Mesh)
	*m = r.mesh
	if len(m.Positions) == 0 {
		return errors.New("the file has no vertices")
	}
	if m.NumFaces() == 0 && r.shortFaces > 0 {
		return errors.New("no face has three distinct corners")
	}
	if m.NumFaces() == 0 {
		r.Star = poly.NewStar(m.Positions...)
		r.Star.Precision = table.Precision(r.Star, &r.meter)
		r.notice("The file has no faces, so its %s read as a star.", counted(r.Star.Len(), "vertex is", "vertices are"))
		return nil
	}
	if size := reach(m.Positions); size < smallestMesh || size > largestMesh {
		return fmt.Errorf("the largest coordinate is %g; it must be from %g to %g", size, smallestMesh, largestMesh)
	}
	r.blendVertexColors()
	m.Colors, r.mesh = r.mesh.Colors, poly.Mesh{}

	const (
		leastGap  = 1e-9 // of the radius: for the arithmetic that made the file, however many digits it has
		widestGap = 1e-3 // of the radius: few digits must not weld real detail away
	)
	// Two roundings of one point can be a last digit apart in each coordinate.
	radius := poly.Length(m.Bounds().Size()) / 2
	m, report, err := mend.Surface(r.ctx, m, min(4*r.rounding(m)+leastGap*radius, widestGap*radius))
	if err != nil {
		return err
	}
	m.Precision = r.precision(m, statedPrecision)
	r.Mesh = m
	r.describe(report)
	return nil
}

const (
	// coarsestDigits is the share of a model's radius up to which digits alone show its rounding.
	coarsestDigits = 2e-3
	// worthNotice is the least share of it that anyone could see in a table.
	worthNotice = 1e-9
)

// precision returns the Mesh.Precision, by the file's word, its digits and its geometry.
func (r *reader) precision(m *poly.Mesh, stated float64) float64 {
	radius := vec3.Reach(m.Bounds().Center(), m.Positions)
	known := r.rounding(m)
	switch {
	case radius == 0:
		return 0
	case stated != unstated:
		return max(stated, known/radius)
	case known == 0 && !r.meter.SawLongNumbers():
		return 0
	}
	// Far from the origin even an exact 1000.1 looks rounded, so there the geometry must bear the digits out.
	if known > coarsestDigits*radius {
		known = 0
	}
	seen := noise.OfMesh(m, known, r.rounding(m))
	if seen > max(r.rounding(m)*4, worthNotice*radius) {
		r.notice("The coordinates seem to have been rounded before they were last saved, so lengths within about %.1g of each other count as equal.", 2*seen)
	}
	return max(known, seen) / radius
}

// rounding bounds the error of a coordinate of m, which has the file's vertices.
func (d *draft) rounding(m *poly.Mesh) float64 {
	stretch := cmp.Or(d.stretch, 1)
	return stretch * d.meter.Error(reach(m.Positions)/stretch)
}

func (r *reader) describe(report mend.Report) {
	for _, n := range []struct {
		count           int
		text, one, many string
	}{
		{r.strokes, "Left out %s.", "point or line entry", "point and line entries"},
		{r.badColors, "Left out %s that could not be read.", "colour", "colours"},
		{report.Joined, "Closed seams by joining %s.", "repeated vertex", "repeated vertices"},
		{report.Collapsed + r.shortFaces, "Dropped %s with fewer than three distinct corners.", "face", "faces"},
		{report.Doubled, "Dropped %s.", "repeated face", "repeated faces"},
		{report.Split, "Added %s to part surfaces that touch or branch.", "vertex", "vertices"},
		{report.Loose, "Dropped %s that no face uses.", "vertex", "vertices"},
		{report.Turned, "Turned %s over to mend the winding.", "face", "faces"},
	} {
		if n.count > 0 {
			r.notice(n.text, counted(n.count, n.one, n.many))
		}
	}
	if report.Pieces > 1 {
		r.notice("The mesh is in %s separate pieces.", poly.Grouped(report.Pieces))
	}
	if report.OneSided {
		r.notice("The surface is one-sided, so it has no volume, and its faces cannot all be wound alike.")
	}
}

func counted(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return poly.Grouped(n) + " " + many
}
