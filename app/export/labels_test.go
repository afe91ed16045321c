package export

import (
	"fmt"
	"image"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/scene"
	"zonoscope/assets"
	"zonoscope/poly/view"
)

var svgTag = regexp.MustCompile(`<polygon points="([^"]*)"[^>]* stroke-width="([^"]*)"/>\n<text `)

// tagsIn returns the plates behind an SVG's texts, with their strokes.
func tagsIn(t *testing.T, svg string) (tags []r2.Box) {
	for _, match := range svgTag.FindAllStringSubmatch(svg, -1) {
		var x0, y0, x1, y1 float64
		corners := strings.Fields(match[1])
		_, err := fmt.Sscanf(corners[0]+" "+corners[2], "%g,%g %g,%g", &x0, &y0, &x1, &y1)
		apptest.Check(t, err)
		stroke, err := strconv.ParseFloat(match[2], 64)
		apptest.Check(t, err)
		box, half := r2.NewBox(x0, y0, x1, y1), r2.Vec{X: stroke / 2, Y: stroke / 2}
		tags = append(tags, r2.Box{Min: r2.Sub(box.Min, half), Max: r2.Add(box.Max, half)})
	}
	return tags
}

// PNG and PDF are drawn from the same shapes as SVG.
func TestNoTwoLabelsOverlap(t *testing.T) {
	const written = 0.02 // pixels that an SVG's rounding may take
	const figure4 = "{{1,0,0}, {0,1,0}, {0,0,1}, {1/2,1/2,1/2}}"
	scenes := []scene.Scene{scene.New(figure4), scene.New("Z[dodecahedron]")}
	for _, exhibit := range assets.Gallery {
		if exhibit.Labels {
			scenes = append(scenes, scene.OfExhibit(exhibit))
		}
	}
	anyDropped := false
	for _, s := range scenes {
		s.Look.Labels, s.Look.Shadow, s.Look.GapShading = true, false, false
		m := apptest.Dressed(t, s)
		cameras := []view.Camera{s.Camera, s.Camera.From(0, 0), s.Camera.From(45, 35), s.Camera.From(100, -10), s.Camera.From(200, 80)}
		for i := range 6 * len(cameras) {
			s.Camera, s.Look.Style = cameras[i/6], []view.Style{view.Solid, view.Wireframe}[i%2]
			e := Export{Model: m, Scene: s, Format: SVG, Size: []image.Point{{200, 150}, {640, 480}, {1600, 1600}}[i%3]}
			var svg strings.Builder
			apptest.Check(t, e.Write(t.Context(), &svg))
			tags, f, name := tagsIn(t, svg.String()), e.Figure(), fmt.Sprint(s.Recipe, " in view ", i)
			for k, a := range tags {
				for _, b := range tags[:k] {
					if min(a.Max.X, b.Max.X)-max(a.Min.X, b.Min.X) > written && min(a.Max.Y, b.Max.Y)-max(a.Min.Y, b.Min.Y) > written {
						t.Fatalf("%s: %v and %v overlap", name, a, b)
					}
				}
			}
			dropped := -len(tags)
			for range f.Picture.LabelsInSight(f.Picture.Lens(float64(f.Size.X), float64(f.Size.Y))) {
				dropped++
			}
			told := slices.ContainsFunc(e.Notices(), func(n string) bool { return strings.Contains(n, fmt.Sprintf("no room for %d of", dropped)) })
			if len(tags) == 0 || told != (dropped != 0) {
				t.Errorf("%s has %d labels and lacks %d, with the notices %q", name, len(tags), dropped, e.Notices())
			}
			if dropped > 0 && s.Look.Style == view.Solid && e.Size.X >= 640 && len(m.Zones) <= 6 {
				t.Errorf("%s lacks %d labels", name, dropped)
			}
			anyDropped = anyDropped || dropped > 0
		}
	}
	if !anyDropped {
		t.Error("no picture was crowded enough to test the notice")
	}
}
