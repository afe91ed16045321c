package plot

import (
	"context"
	"encoding/csv"
	"errors"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/app/internal/cards"
	"zonoscope/poly"
	"zonoscope/poly/measure"
	"zonoscope/poly/recipe"
)

func build(t *testing.T, e *recipe.Expr) *poly.Mesh {
	t.Helper()
	result, err := new(recipe.Evaluator).Eval(t.Context(), e)
	if err == nil {
		err = result.Mesh.Validate(0)
	}
	if err != nil {
		t.Fatalf("%v: %v", e, err)
	}
	return result.Mesh
}

func studyOf(t *testing.T, text string, against Against) Study {
	t.Helper()
	root, err := recipe.Parse(text)
	if err != nil {
		t.Fatal(err)
	}
	step := cards.Last(root, recipe.SubdivisionCard)
	return Study{against, build(t, step.Inputs()[0]), root, step}
}

func figureOf(t *testing.T, s Study) (figure Figure) {
	t.Helper()
	if err := s.Run(t.Context(), func(f Figure) { figure = f }); err != nil {
		t.Fatalf("%v: %v", s.Root, err)
	}
	return figure
}

func TestTheMarkedOptimaAreThePublishedOnes(t *testing.T) {
	file, err := os.Open("../../../shared/data/gc-published.csv")
	if err != nil {
		t.Skip("the published measurements are not beside the project")
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	const mostVertices = 30 // for the time that the rest would take
	checked := 0
	for _, row := range rows[1:] {
		vertices, _ := strconv.Atoi(row[2])
		if row[1] != "energy" || vertices > mostVertices {
			continue
		}
		checked++
		s := studyOf(t, row[0], K)
		energy, _ := strconv.ParseFloat(row[4], 64)
		want := r2.Vec{X: s.Step.Arg("k").Number, Y: energy}
		p := figureOf(t, s).Only(measure.Energy).panels[0]
		if p.optimum == nil { // k moves no vertex
			want.X = p.points[0].X
			p.optimum = &p.points[0]
		}
		if got := p.optimum.Vec; math.Abs(got.X-want.X) > 1e-3 || math.Abs(got.Y/want.Y-1) > 1e-8 {
			t.Errorf("%s: the optimum is %v, want %v", row[0], got, want)
		}
	}
	if checked < 10 {
		t.Errorf("only %d optima were checked", checked)
	}
}

func TestNoPointBeatsTheOptimumAndEachBuildsWhatItShows(t *testing.T) {
	for text, against := range map[string]Against{
		"GC[cube, 2, 1]": K, "Dual[GC[tetrahedron, 3, 1, tweak=true]]": K, "GC[Dihedron[4], 2, 1]": K,
		"Dual[GC[cube, 2, 5, k=edges]]": Class, "GC[icosahedron, 3, 0, method=kruschke]": Class,
	} {
		s := studyOf(t, text, against)
		f := figureOf(t, s)
		for _, p := range f.panels {
			if p.optimum == nil {
				continue
			}
			for _, q := range p.points {
				if q.Y < p.optimum.Y-1e-7 {
					t.Errorf("%s, %s: %v beats the optimum, %v", text, p.goal, q.Vec, p.optimum.Vec)
				}
			}
			for _, q := range []point{*p.optimum, p.points[len(p.points)/2]} {
				applied := s.Root.Replace(s.Step, q.apply(s.Step))
				got, _, _ := p.goal.Of(t.Context(), build(t, applied))
				if p.goal.IsRatio() {
					got *= 100
				}
				if scaled := against == Class && p.goal == measure.Energy; !scaled && math.Abs(got-q.Y) > 1e-7 {
					t.Errorf("%v has %s %g, and its point %g", applied, p.goal, got, q.Y)
				}
			}
		}
		size := r2.Vec{X: 180, Y: 224}
		_, spots := f.Lay(size, paper)
		if len(spots) < 2*len(f.panels) || slices.ContainsFunc(spots, func(s Spot) bool { return !(r2.Box{Max: size}).Contains(s.At) }) {
			t.Errorf("%s: of %d points, some are off the page", text, len(spots))
		}
	}
}

// The energy of (5,3) is from Recht's table, and its class sine from his formula.
func TestThePlotByClassShowsAltschulersConjecture(t *testing.T) {
	p := figureOf(t, studyOf(t, "GC[icosahedron, 5, 3, method=areal]", Class)).panels[0]
	var names []string
	for _, q := range p.points {
		names = append(names, q.name)
	}
	if got := strings.Join(names, " "); got != "(7,0) (6,1) (6,2) (5,3) (4,4)" || p.optimum.name != "(7,0)" {
		t.Fatalf("the operators are %s, and the best %s", got, p.optimum.name)
	}
	want := r2.Vec{X: 27.0 * 25 * 9 * 64 / (4 * 49 * 49 * 49), Y: (2*115022.315 - 492*492) / math.Pow(492, 1.5)}
	if got := p.points[3].Vec; r2.Norm(r2.Sub(got, want)) > 1e-6 {
		t.Errorf("(5,3) is at %v, want %v", got, want)
	}
}

func TestAPlotFillsInAndCanBeCancelled(t *testing.T) {
	for _, against := range []Against{K, Class} {
		ctx, cancel := context.WithCancel(t.Context())
		var counts []int
		err := studyOf(t, "GC[cube, 5, 2]", against).Run(ctx, func(f Figure) {
			counts = append(counts, len(f.panels[0].points))
			if len(counts) == 3 {
				cancel()
			}
		})
		cancel()
		if !errors.Is(err, context.Canceled) || !slices.Equal(counts, []int{1, 2, 3}) {
			t.Errorf("against %s: %v after %v points", against, err, counts)
		}
	}
}

func TestTicksAreRound(t *testing.T) {
	for want, span := range map[string][2]float64{
		"20 22 24 26 28 30": {20.45, 29.9}, "−1.0 −0.5 0.0 0.5 1.0": {-0.7, 0.9}, "1.1720 1.1722 1.1724 1.1726": {1.1721, 1.1726},
		"115005 115010 115015 115020 115025 115030": {115009, 115026}, "0.990 0.995 1.000 1.005 1.010": {1, 1},
	} {
		a := newAxis(span[0], span[1], 5).rounded()
		var labels []string
		for _, tick := range a.ticks() {
			labels = append(labels, a.label(tick))
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("%v has the ticks %s, want %s", span, got, want)
		}
	}
}
