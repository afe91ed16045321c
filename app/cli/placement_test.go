package cli

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

// A placing turns a model, moves it by so many of its own units, and then scales it.
type placing struct {
	turn  r3.Rotation
	shift r3.Vec
	scale float64
}

var placingSeed = flag.Int("placing", 1, "the seed of the placings of files")

var unplaced = placing{turn: r3.Rotation{Real: 1}, scale: 1}

func randomPlacing(random *rand.Rand) placing {
	direction := func() r3.Vec {
		return r3.Unit(r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()})
	}
	distances, scales := []float64{0, 0.3, 7, 1e3, 1e5}, []float64{1, 2.7, 1e-3, 25.4, 1e-9, 1e12}
	p := placing{
		turn:  r3.NewRotation(2*math.Pi*random.Float64(), direction()),
		shift: r3.Scale(distances[random.IntN(len(distances))], direction()),
		scale: scales[random.IntN(len(scales))],
	}
	if random.IntN(3) == 0 {
		p.turn = unplaced.turn
	}
	return p
}

// savedAs writes a mesh as another program would: rounded to some decimals, or to
// none for -1, then placed and saved with every digit.
func savedAs(t *testing.T, name string, m *poly.Mesh, decimals int, p placing) {
	round := func(x float64) float64 { return number(t, strconv.FormatFloat(x, 'f', decimals, 64)) }
	var text strings.Builder
	for _, v := range m.Positions {
		v = r3.Vec{X: round(v.X), Y: round(v.Y), Z: round(v.Z)}
		v = r3.Scale(p.scale, r3.Add(p.turn.Rotate(v), p.shift))
		fmt.Fprintln(&text, "v", v.X, v.Y, v.Z)
	}
	for f := range m.NumFaces() {
		text.WriteString("f")
		for _, v := range m.Face(f) {
			fmt.Fprint(&text, " ", v+1)
		}
		text.WriteString("\n")
	}
	writeFile(t, name, text.String())
}

// A kind is a row of a table of parts, without its label and its lengths.
type kind struct {
	table, count string
	angles       []float64 // sorted within each column
}

// A shape is all that placing must not change.
type shape struct {
	counts string
	kinds  []kind
}

func shapeOf(t *testing.T, text string) (s shape) {
	o := runIn(t.Context(), "", "stats", text, "--json")
	if o.status != 0 {
		return shape{counts: "refused"}
	}
	stats := decode[model.Stats](t, o.out)
	s.counts = fmt.Sprint(stats.Vertices, stats.Edges, stats.Faces, stats.Closed, stats.Zones, stats.Pieces, " ", stats.Symmetry)
	tables := []string{"struts", "panels", "hubs"}
	if strings.HasPrefix(text, "Unfold") { // which of many nets is found is no property of the solid
		s.counts, tables = fmt.Sprint(stats.Faces), []string{"panels"}
	}
	for _, table := range tables {
		rows := rowsOf(t, succeed(t, "export", text, "--table", table, "--format", "csv", "-o", "-"))
		s.counts += fmt.Sprintf(", %d kinds of %s", len(rows)-1, table)
		for _, row := range rows[1:] {
			k := kind{table: table, count: row[slices.Index(rows[0], "count")]}
			for i, head := range rows[0] {
				if strings.Contains(head, "angle") || strings.Contains(head, "bevel") {
					for _, word := range strings.Fields(row[i]) {
						k.angles = append(k.angles, number(t, strings.TrimPrefix(word, "'")))
					}
					slices.Sort(k.angles[len(k.angles)-len(strings.Fields(row[i])):])
				}
			}
			s.kinds = append(s.kinds, k)
		}
	}
	return s
}

// differenceFrom returns "" if the shapes are the same.
func (s shape) differenceFrom(want shape) string {
	if s.counts != want.counts {
		return fmt.Sprintf("%s; in place it has %s", s.counts, want.counts)
	}
	const degrees = 0.02
	for _, k := range want.kinds {
		if !slices.ContainsFunc(s.kinds, func(other kind) bool {
			return other.table == k.table && other.count == k.count &&
				slices.EqualFunc(other.angles, k.angles, func(a, b float64) bool { return math.Abs(a-b) < degrees })
		}) {
			return fmt.Sprintf("lost %.2f of %s %s", k.angles, k.count, k.table)
		}
	}
	return ""
}

// These steps are defined from the origin, so the file must first be centred.
var fromTheOrigin = strings.Fields("Z GC Dual Cut Vertices FaceCenters EdgeMidpoints Axes Unit Join Without Stretch Grow Orbit Dissect Tile")

// These steps search on the unit sphere, and stop within a tolerance of their goal.
var searches = []string{"Relax", "Canonical"}

// Among more kinds of part than this, some differ by just about the rounding of six
// decimals. That can only be estimated after a move, so they may be told apart or not.
const crowded = 100

func TestPlacingAFileChangesNoPart(t *testing.T) {
	t.Chdir(t.TempDir())
	steps := []*recipe.Op{nil}
	for _, op := range recipe.Ops() {
		if len(op.Params) > 0 && op.Params[0].Kind != recipe.Star && slices.Contains([]string{"P", "S"}, op.Params[0].Name) && !slices.Contains(searches, op.Name) {
			steps = append(steps, op)
		}
	}
	random := rand.New(rand.NewPCG(uint64(*placingSeed), 0))
	for _, source := range []string{
		"icosahedron", "Prism[5]", "Goldberg[2, 1]", "Z[Polar[7]]", "Z[Z[cube]]", "Z[Random[5]]",
		"Dome[icosahedron, share=3/4]", "Dome[Geodesic[3, 0], share=5/8]", "Dome[Z[Polar[6]]]",
	} {
		m := exported(t, poly.Oriented, "source.off", source)
		for _, decimals := range []int{-1, 6} {
			savedAs(t, "still.obj", m, decimals, unplaced)
			for _, op := range steps {
				p := randomPlacing(random)
				text := `File["%s"]`
				if op != nil {
					text = stepOn(op, &p)
				}
				// The zonohedron of a large star would take most of the time.
				if op != nil && (op.Gives == recipe.Star || op.Name == "Z") && len(m.Positions) > 12 {
					continue
				}
				savedAs(t, "placed.obj", m, decimals, p)
				want := shapeOf(t, fmt.Sprintf(text, "still.obj"))
				if decimals >= 0 && len(want.kinds) > crowded {
					continue
				}
				if difference := shapeOf(t, fmt.Sprintf(text, "placed.obj")).differenceFrom(want); difference != "" {
					t.Errorf("%s of %s, %d decimals, turned %v, moved %.0g, scaled %g: %s",
						text, source, decimals, p.turn != unplaced.turn, r3.Norm(p.shift), p.scale, difference)
				}
			}
		}
	}
}

// stepOn returns a step on a file, with %s for its name, and takes from the placing what the step is meant to heed.
func stepOn(op *recipe.Op, p *placing) string {
	args := []string{`File["%s"]`}
	if slices.Contains(fromTheOrigin, op.Name) {
		args[0] = `File["%s", center=true]`
	}
	for _, param := range op.Params[1:] {
		if !param.Option {
			args = append(args, param.Default)
		}
	}
	switch op.Name {
	case "Cut", "Door": // the plane of one and the floor of the other are level
		p.turn = unplaced.turn
	case "Frame": // its feet are level, and its usual sizes are round numbers
		p.turn, p.scale = unplaced.turn, math.Pow(10, math.Round(math.Log10(p.scale)))
	case "Sum": // its star has a size and a direction
		p.turn, p.scale = unplaced.turn, 1
	}
	return op.Name + "[" + strings.Join(args, ", ") + "]"
}

// Typed numbers are exact wherever the model stands, though 1000.1 has as many figures as a rounded number.
func TestAnExactBoxStaysExactFarAway(t *testing.T) {
	t.Chdir(t.TempDir())
	box := exported(t, poly.Convex, "box.off", "Z[{{1, 0, 0}, {0, 1.2, 0}, {0, 0, 1.4}}]")
	for v, p := range box.Positions {
		box.Positions[v] = r3.Add(p, r3.Vec{X: 1000.1, Y: 2000.2, Z: 300.3})
	}
	savedAs(t, "far.obj", box, 1, unplaced)
	if got := shapeOf(t, "far.obj").counts; !strings.Contains(got, "D2h, 3 kinds of struts") {
		t.Errorf("the box has %s", got)
	}
}

// This frame has many lengths that are truly close. exported fails on any notice.
func TestAnExactModelIsNotTakenForARoundedOne(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, most := range map[string]float64{"out.obj": 0, "out.ply": 0, "out.stl": 1e-6} {
		m := exported(t, poly.Solid, name, "Frame[Dome[GC[icosahedron, 2, 0, method=gnomonic], share=1/2]]")
		if m.Precision > most {
			t.Errorf("%s has a precision of %g", name, m.Precision)
		}
	}
}

func TestRoundedVectorsThatWereTurnedKeepTheirFaces(t *testing.T) {
	t.Chdir(t.TempDir())
	m := exported(t, poly.Convex, "source.off", "icosidodecahedron")
	savedAs(t, "star.obj", &poly.Mesh{Positions: m.Positions}, 6, placing{turn: r3.NewRotation(1, r3.Vec{X: 1, Y: 2, Z: 3}), scale: 2.7})
	if stats := statsOf(t, "star.obj"); stats.Faces != 62 || stats.Symmetry != "Ih" {
		t.Errorf("%d faces, and %s", stats.Faces, stats.Symmetry)
	}
}
