package drawing_test

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/drawing"
)

// bricks makes rectangles with vertices of their own, in a slanting plane.
func bricks(t *testing.T, boxes ...r2.Box) *poly.Mesh {
	m := &poly.Mesh{Offsets: []int32{0}}
	for _, box := range boxes {
		for _, p := range box.Vertices() {
			m.Corners = append(m.Corners, int32(len(m.Positions)))
			m.Positions = append(m.Positions, r3.Rotate(r3.Vec{X: p.X, Y: p.Y, Z: 3}, 1, r3.Vec{X: 1, Y: 2, Z: 3}))
		}
		m.Offsets = append(m.Offsets, int32(len(m.Corners)))
	}
	if err := m.Validate(0); err != nil {
		t.Fatal(err)
	}
	return m
}

func TestTilingCutsEachEdgeOnce(t *testing.T) {
	box := r2.NewBox
	for name, c := range map[string]struct {
		boxes     []r2.Box
		all, last float64
	}{
		"side by side": {[]r2.Box{box(0, 0, 1, 1), box(1, 0, 2, 1)}, 70, 60},
		"T-junction":   {[]r2.Box{box(0, 0, 2, 1), box(0, 1, 1, 2), box(1, 1, 2, 2)}, 110, 80},
		"staggered":    {[]r2.Box{box(0, 0, 2, 1), box(1, 1, 3, 2)}, 110, 100},
		"apart":        {[]r2.Box{box(0, 0, 1, 1), box(1.01, 0, 2.01, 1)}, 80, 40},
		"hole":         {[]r2.Box{box(0, 0, 3, 1), box(0, 2, 3, 3), box(0, 1, 1, 2), box(2, 1, 3, 2)}, 200, 120},
	} {
		d, err := drawing.Tiling(t.Context(), bricks(t, c.boxes...), 10, drawing.Paper{}, false)
		if err != nil {
			t.Fatal(err)
		}
		var all, last float64
		for _, path := range d.Pages[0].Layer(drawing.Cuts).Paths {
			points := path.Points
			if path.Closed {
				points = append(slices.Clip(points), points[0])
			}
			last = 0
			for i, p := range points[1:] {
				last += r2.Norm(r2.Sub(p, points[i]))
			}
			all += last
		}
		if math.Abs(all-c.all)+math.Abs(last-c.last) > 1e-6 {
			t.Errorf("%s: %g mm are cut, %g of them last; want %g and %g", name, all, last, c.all, c.last)
		}
	}
}

func TestTilingRefusesWhatIsNotFlat(t *testing.T) {
	m := bricks(t, r2.NewBox(0, 0, 1, 1))
	m.Positions[0].Z += 0.01
	if err := drawing.CheckFlat(m); err == nil || !strings.Contains(err.Error(), "net and templates") {
		t.Errorf("got %v", err)
	}
}

func TestOnlyPagesWithARulerForbidScaling(t *testing.T) {
	for _, ruler := range []bool{false, true} {
		page := &drawing.Page{Size: r2.Vec{X: 200, Y: 200}}
		if ruler {
			drawing.Footer{}.Draw(page)
		}
		var file bytes.Buffer
		if err := (&drawing.Drawing{Pages: []*drawing.Page{page}}).WritePDF(t.Context(), &file); err != nil {
			t.Fatal(err)
		}
		text := file.String()
		if strings.Contains(text, "/PrintScaling /None") != ruler {
			t.Errorf("ruler %v: wrong PrintScaling", ruler)
		}
		if want := fmt.Sprintf("startxref\n%d\n%%%%EOF\n", strings.LastIndex(text, "\nxref\n")+1); !strings.HasSuffix(text, want) {
			t.Errorf("ruler %v: the file does not end in %q", ruler, want)
		}
	}
}

func TestKeyIsNotInTheColourOfCuts(t *testing.T) {
	page := &drawing.Page{Size: r2.Vec{X: 200, Y: 200}}
	drawing.Footer{Key: []string{drawing.Cuts, drawing.MountainFolds, drawing.ValleyFolds}}.Draw(page)
	d := &drawing.Drawing{Pages: []*drawing.Page{page}}
	var file bytes.Buffer
	if err := d.WriteDXF(t.Context(), &file); err != nil {
		t.Fatal(err)
	}
	if err := d.WriteSVG(t.Context(), &file); err != nil {
		t.Fatal(err)
	}
	for _, colour := range []string{" 62\r\n1\r", " 62\r\n3\r", " 62\r\n5\r", "#ff0000", "#0000ff", "#00a000"} {
		if strings.Contains(file.String(), colour) {
			t.Errorf("a page without cuts or folds has %q", colour)
		}
	}
}

func TestOnlyGuidesKeepTheirDashesInADXF(t *testing.T) {
	// Dashes and gaps of 1.1 mm give a line of 7 mm four dashes.
	for layer, want := range map[string]int{drawing.Guides: 4, drawing.ValleyFolds: 1} {
		page := &drawing.Page{Size: r2.Vec{X: 10, Y: 10}}
		page.Add(layer, drawing.Path{Points: []r2.Vec{{}, {X: 7}}, Pen: drawing.PenOf(drawing.ValleyFolds)})
		var file strings.Builder
		err := (&drawing.Drawing{Pages: []*drawing.Page{page}}).WriteDXF(t.Context(), &file)
		if lines := strings.Count(file.String(), "\nLINE\r"); err != nil || lines != want {
			t.Errorf("%s: %d lines, %v", layer, lines, err)
		}
	}
}
