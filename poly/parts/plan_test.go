package parts_test

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/drawing"
	"zonoscope/poly/parts"
)

// shed is a prism 300 mm high, whose floor has the corners ±(450, 200) and ±(150, −200) mm. It is unlike its mirror image.
const shed = "Cut[Z[{{6, 0, 0}, {3, 4, 0}, {0, 0, 6}}]]"

func planOf(t *testing.T, text string) *drawing.Drawing {
	t.Helper()
	_, cuts := cutsOf(t, text, parts.Options{Scale: 100, Unit: parts.Millimetre}, parts.Workshop{})
	grey := []color.NRGBA{{128, 128, 128, 255}}
	plan, err := cuts.Plan(t.Context(), parts.PlanOptions{
		Title: "Front", Paper: drawing.A4, StrutColors: slices.Repeat(grey, len(cuts.Struts)), PanelColors: slices.Repeat(grey, len(cuts.Panels)),
	})
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

// pageSaying returns the first page with a text, and all the texts of its lettering.
func pageSaying(t *testing.T, d *drawing.Drawing, words string) (*drawing.Page, []drawing.Text) {
	t.Helper()
	for _, page := range d.Pages {
		if texts := page.Layer(drawing.Lettering).Texts; slices.ContainsFunc(texts, func(s drawing.Text) bool { return s.Text == words }) {
			return page, texts
		}
	}
	t.Fatalf("no page says %q", words)
	return nil, nil
}

// sideOf returns the length of the line whose middle is nearest to a text, and checks that the text runs along it, upright.
func sideOf(t *testing.T, text drawing.Text, paths []drawing.Path) float64 {
	t.Helper()
	var side r2.Vec
	least := math.Inf(1)
	for _, path := range paths {
		for i, a := range path.Points {
			b := path.Points[(i+1)%len(path.Points)]
			if off := r2.Norm(r2.Sub(text.At, r2.Scale(0.5, r2.Add(a, b)))); off < least {
				least, side = off, r2.Sub(b, a)
			}
		}
	}
	sin, cos := math.Sincos(text.Turn * math.Pi / 180)
	if math.Abs(r2.Cross(r2.Unit(side), r2.Vec{X: cos, Y: sin})) > 1e-9 || cos < -1e-9 || least > 1.1*text.Size {
		t.Errorf("%q is turned by %.1f°, and %.1f mm off a side along %v", text.Text, text.Turn, least, side)
	}
	return r2.Norm(side)
}

func TestTheFloorPlanMarksOutAParallelogram(t *testing.T) {
	page, texts := pageSaying(t, planOf(t, shed), "The floor")
	var table []string
	var sides [][2]float64
	var hubs []r2.Vec
	for _, text := range texts {
		var length float64
		switch {
		case text.Align == drawing.Right:
			table = append(table, text.Text)
		case text.Align != drawing.Center:
		case scans(text.Text, "%g mm", &length):
			sides = append(sides, [2]float64{length, sideOf(t, text, page.Layer(drawing.Fills).Paths)})
		default:
			same(t, "a hub's number", text.Text, fmt.Sprint(len(hubs)+1), 0)
			hubs = append(hubs, text.At)
		}
	}
	same(t, "the table", slices.Collect(slices.Chunk(table, 6)), [][]string{
		{"Hub", "From centre, mm", "To next, mm", "From hub 1, mm", "Right, mm", "Up the page, mm"},
		{"1", "492.4", "600", "0", "450", "200"},
		{"2", "250", "500", "600", "-150", "200"},
		{"3", "492.4", "600", "984.9", "-450", "-200"},
		{"4", "250", "500", "500", "150", "-200"},
	}, 0)
	zoom := sides[0][1] / 600
	same(t, "the sides as written and as drawn", sides, [][2]float64{{600, 600 * zoom}, {500, 500 * zoom}, {600, 600 * zoom}, {500, 500 * zoom}}, 1e-9)
	middle := r2.Scale(0.5, r2.Add(hubs[0], hubs[2]))
	for i, want := range []r2.Vec{{X: 450, Y: -200}, {X: -150, Y: -200}, {X: -450, Y: 200}, {X: 150, Y: 200}} {
		same(t, fmt.Sprint("the way to hub ", i+1), r2.Unit(r2.Sub(hubs[i], middle)), r2.Unit(want), 1e-9)
	}
}

func scans(text, format string, values ...any) bool {
	_, err := fmt.Sscanf(text, format, values...)
	return err == nil
}

func TestTheSideViewsDimensionsAreThoseOfTheirLines(t *testing.T) {
	page, texts := pageSaying(t, planOf(t, shed), "From the side")
	drawn := map[string]float64{}
	for _, text := range texts {
		if text.Align == drawing.Center && strings.Contains(text.Text, " mm") {
			drawn[text.Text] = sideOf(t, text, page.Layer(drawing.Guides).Paths)
		}
	}
	// The view fills the 190 mm of the page but for 10 mm on each side.
	same(t, "dimensions", drawn, map[string]float64{"900 mm across, in this view": 170, "300 mm": 170.0 / 3}, 1e-9)
}

func TestEveryPanelOfAPlanIsSeenFromOutside(t *testing.T) {
	for _, text := range []string{shed, "Z[{{3, 0, 0}, {1, 2, 0}, {0, 1, 3}}]", "Dome[GC[icosahedron, 2, 1]]"} {
		panels := 0
		for _, page := range planOf(t, text).Pages {
			for _, path := range page.Layer(drawing.Fills).Paths {
				var area float64
				for i, p := range path.Points {
					area += r2.Cross(path.Points[(i+1)%len(path.Points)], p) / 2 // y runs down
				}
				const swatchArea = 4 * 3.4
				if !path.Closed || math.Abs(area+swatchArea) < 1e-6 {
					continue
				}
				panels++
				if area <= 0 {
					t.Fatalf("%s: a panel is mirrored on %s", text, page.Name)
				}
			}
		}
		if panels < 15 {
			t.Errorf("%s: only %d panels are drawn", text, panels)
		}
	}
}

func TestATemplatesFiguresStandWhereTheyAreTrue(t *testing.T) {
	d, err := listed(t, model(t, shed), parts.Options{Scale: 100, Unit: parts.Millimetre}).Templates(t.Context(), drawing.Paper{})
	if err != nil {
		t.Fatal(err)
	}
	cuts, sides, angles := d.Pages[0].Layer(drawing.Cuts).Paths, 0, 0
	for _, text := range d.Pages[0].Layer(drawing.Lettering).Texts {
		var strut rune
		var figure float64
		switch {
		case scans(text.Text, "%c: %g mm", &strut, &figure):
			sides++
			same(t, "the side beside "+text.Text, sideOf(t, text, cuts), figure, 1e-6)
		case scans(text.Text, "%g°", &figure):
			angles++
			same(t, "the corner round "+text.Text, angleNear(text.At, cuts), figure, 0.005)
		}
	}
	same(t, "the sides and angles of two walls and the roof", []int{sides, angles}, []int{12, 12}, 0)
}

func angleNear(at r2.Vec, polygons []drawing.Path) (degrees float64) {
	least := math.Inf(1)
	for _, polygon := range polygons {
		n := len(polygon.Points)
		for i, p := range polygon.Points {
			if off := r2.Norm(r2.Sub(p, at)); off < least {
				least, degrees = off, math.Acos(r2.Cos(r2.Sub(polygon.Points[(i+1)%n], p), r2.Sub(polygon.Points[(i+n-1)%n], p)))*180/math.Pi
			}
		}
	}
	return degrees
}

func TestAConduitDomesPlanHasItsSphereAndItsHoles(t *testing.T) {
	_, cuts := cutsOf(t, "Dome[GC[icosahedron, 2, 0]]", parts.Options{Scale: 1000, Unit: parts.Millimetre}, parts.Workshop{Hub: -20})
	grey := []color.NRGBA{{128, 128, 128, 255}}
	plan, err := cuts.Plan(t.Context(), parts.PlanOptions{
		Paper: drawing.A4, NoTemplates: true, StrutColors: slices.Repeat(grey, len(cuts.Struts)), PanelColors: slices.Repeat(grey, len(cuts.Panels)),
	})
	if err != nil {
		t.Fatal(err)
	}
	var all strings.Builder
	for _, page := range plan.Pages {
		for _, text := range page.Layer(drawing.Lettering).Texts {
			all.WriteString(text.Text + " ")
		}
	}
	// The longer chord of a 2V dome is 0.618 of the radius.
	for _, want := range []string{"Radius of the sphere: 1000 mm", "Hole to hole", " 658 618 ", "72, 72, 72, 72, 72"} {
		if !strings.Contains(all.String(), want) {
			t.Errorf("the plan lacks %q", want)
		}
	}
}

func TestTheSticksOfAThinPanelAreLabelledApart(t *testing.T) {
	_, cuts := cutsOf(t, "Dome[Z[Polar[12, pitch=30]]]", parts.Options{Scale: 1000, Unit: parts.Millimetre}, parts.Workshop{Timber: [2]float64{40, 60}})
	grey := []color.NRGBA{{128, 128, 128, 255}}
	plan, err := cuts.Plan(t.Context(), parts.PlanOptions{
		Paper: drawing.A4, NoTemplates: true, StrutColors: slices.Repeat(grey, len(cuts.Struts)), PanelColors: slices.Repeat(grey, len(cuts.Panels)),
	})
	if err != nil {
		t.Fatal(err)
	}
	_, texts := pageSaying(t, plan, "Panels, reduced")
	labels := slices.DeleteFunc(texts, func(s drawing.Text) bool { return len(s.Text) > 3 || !strings.HasPrefix(s.Text, "S") })
	if len(labels) == 0 {
		t.Fatal("no stick is labelled")
	}
	for i, a := range labels {
		for _, b := range labels[:i] {
			if r2.Norm(r2.Sub(a.At, b.At)) < a.Width() {
				t.Errorf("%s meets %s", a.Text, b.Text)
			}
		}
	}
}
