package export

// These tests hold every file to one rule: it holds what the screen shows, or a notice says what it cannot hold.

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"regexp"
	"slices"
	"strings"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

const screenSide = 96

// A setting is a look option at one of its values.
type setting struct {
	scene.LookOption
	value string
}

// settings returns each option at each value that it does not have in a look.
func settings(from scene.Look) (all []setting) {
	for _, o := range scene.LookOptions {
		values := []string{"#3366aa"}
		switch {
		case o.Switch != nil:
			values = []string{"true", "false"}
		case o.Number != nil:
			values = []string{fmt.Sprint(o.Max / 8), fmt.Sprint(o.Max * 0.9)}
		case o.Word != nil:
			values = nil
			for _, choice := range o.Choices {
				values = append(values, choice.Value)
			}
		}
		for _, value := range values {
			if value != o.Text(from) {
				all = append(all, setting{o, value})
			}
		}
	}
	return all
}

// unshaded returns a scene without the shadows, which take as long on a small picture as on a large one.
func unshaded(text string, lit ...int) scene.Scene {
	s := scene.New(text)
	s.Look.Shadow, s.Look.GapShading, s.Zones.Lit = false, false, lit
	return s
}

func pixelsOnScreen(t *testing.T, m *model.Model, s scene.Scene) []byte {
	img, err := view.Figure{Picture: m.Picture(s, model.White), Size: image.Pt(screenSide, screenSide)}.Draw(t.Context())
	apptest.Check(t, err)
	return img.Pix
}

// excuse matches the notices that may explain why a file is the same with a setting as without.
func (s setting) excuse(e Export) *regexp.Regexp {
	words := regexp.QuoteMeta(strings.Replace(s.Noun, "%", s.value, 1))
	switch {
	case s.Changes == scene.RibbonShapes:
		words = "ribbons|the lit zones"
	case s.Key == "landmarks":
		words = "tint"
	case s.Noun == "" && !e.Holds(Look):
		return regexp.MustCompile("") // light and shade are for whatever shows the file to add
	case s.Noun == "":
		words = s.Label
	}
	if e.Scene.Look.Style != view.Solid && s.Key != "style" {
		words += "|the struts style"
	}
	return regexp.MustCompile("(cannot hold|and no) [^.]*(" + words + ")")
}

func TestWhatChangesTheScreenChangesTheFileOrGetsANotice(t *testing.T) {
	struts := unshaded("GC[tetrahedron, 3, 0]")
	struts.Look.Style = view.Struts
	seen := map[string]bool{}
	for _, before := range []scene.Scene{unshaded("Z[cube]", 1, 2), unshaded("Dual[GC[octahedron, 2, 0]]"), struts} {
		files, folder, m := everyFile(), t.TempDir(), apptest.Dressed(t, before)
		screen := pixelsOnScreen(t, m, before)
		var old []written
		for _, e := range files {
			e.Model, e.Scene = m, before
			w, err := write(t, e, folder)
			apptest.Check(t, err)
			old = append(old, w)
		}
		for _, set := range settings(before.Look) {
			s := before
			apptest.Check(t, set.Set(&s.Look, set.value))
			changed := apptest.Dressed(t, s)
			now := pixelsOnScreen(t, changed, s)
			// The window keeps its model unless the dressing differs.
			if s.Look.Dressing() == before.Look.Dressing() && !bytes.Equal(now, pixelsOnScreen(t, m, s)) {
				t.Errorf("%s: %s=%s needs a new dressing, but does not say so", s.Recipe, set.Key, set.value)
			}
			if bytes.Equal(now, screen) {
				continue
			}
			seen[set.Key] = true
			for i, e := range files {
				e.Model, e.Scene = changed, s
				w, err := write(t, e, folder)
				apptest.Check(t, err)
				// A list is no copy of the model, so it need not speak of colours that nobody asked for.
				isList := slices.Contains(spreadsheets, e.Format)
				if bytes.Equal(w.content, old[i].content) && w.told == old[i].told && !set.excuse(e).MatchString(w.told) && !(isList && set.Noun == "") {
					t.Errorf("%s: %s=%s shows, but not in %s %s (as shown: %v), which says %q", s.Recipe, set.Key, set.value, e.Format, e.Table, e.AsShown, w.told)
				}
			}
		}
	}
	for _, o := range scene.LookOptions {
		if !seen[o.Key] {
			t.Errorf("%s changed no picture, so it was not tried; add a model that shows it", o.Key)
		}
	}
}

// pairsOfSteps returns each ordered pair of the steps that take a solid, on a start.
func pairsOfSteps(start string) (recipes []string) {
	var steps []string
	for _, op := range recipe.Ops() {
		if e, err := recipe.Parse(op.Name + "[" + start + "]"); err == nil && e.Gives() != recipe.Star {
			steps = append(steps, op.Name)
		}
	}
	for _, outer := range steps {
		for _, inner := range steps {
			recipes = append(recipes, outer+"["+inner+"["+start+"]]")
		}
	}
	return recipes
}

var colorExcuse = regexp.MustCompile(`cannot hold [^.]*(style|colour|tint|lit zones)|one colour for each face, and no|colours of the folded solid`)

// checkColors looks in a file for each colour of a face or a ribbon on the screen.
func checkColors(t *testing.T, e Export, w written) {
	t.Helper()
	p, found := e.Model.Picture(e.Scene, model.White), w.colorsIn(t, e.Format)
	if p.Style != view.Solid || colorExcuse.MatchString(w.told) {
		return
	}
	faces, usual := e.Model.Mesh.NumFaces(), scene.New("").Look.Surface.NRGBA()
	byFace := len(found) == faces && e.Holds(Polygons) && p.NumLit() == 0
	widths := p.Widths(p.Lens(PictureSide, PictureSide))
	for f := range faces {
		shown := []color.NRGBA{p.FaceColor(f)}
		for _, patch := range p.Patches(f, widths) {
			if slices.Contains(p.Zones, patch.Color) {
				shown = append(shown, patch.Color)
			}
		}
		for _, c := range shown {
			if byFace && found[f] != c || c != usual && !slices.Contains(found, c) {
				t.Errorf("%s with %+v, %v lit: %s %s (as shown: %v) lacks %v on face %d, and says %q", e.Scene.Recipe, e.Scene.Look, e.Scene.Zones.Lit, e.Format, e.Table, e.AsShown, c, f, w.told)
				return
			}
		}
	}
}

func TestEveryPairOfStepsArrivesInItsColours(t *testing.T) {
	const mostFaces, filesEach = 250, 3
	folder, files, looks := t.TempDir(), everyFile(), settings(unshaded("").Look)
	built := 0
	for _, text := range slices.Concat(pairsOfSteps("Z[Polar[4]]"), pairsOfSteps("GC[tetrahedron, 3, 0]")) {
		// Each model takes the next look and the next few files. Every third keeps the usual look, which most people do.
		s, set := unshaded(text), looks[built%len(looks)]
		if built%3 != 0 {
			apptest.Check(t, set.Set(&s.Look, set.value))
		}
		if built%4 == 0 {
			s.Zones.Lit = []int{1, 2}
		}
		builder := model.Builder{MaxFaces: mostFaces}
		m, err := builder.Build(t.Context(), s)
		if err != nil || m.Mesh.NumFaces() == 0 {
			continue // many pairs mean nothing, and say so
		}
		apptest.Check(t, m.Mesh.Validate(poly.Surface))
		apptest.Check(t, builder.Dress(t.Context(), m, s.Look))
		built++
		for i := range filesEach {
			e := files[(filesEach*built+i)%len(files)]
			e.Model, e.Scene = m, s
			switch w, err := write(t, e, folder); {
			case err != nil:
				t.Errorf("%s as %s %s: %v", text, e.Format, e.Table, err)
			case e.Holds(Pixels):
				// A figure is centred anew, and is otherwise the screen's picture.
				drawn, screen := e.Picture(), m.Picture(s, model.White)
				drawn.Camera, drawn.Placement = screen.Camera, screen.Placement
				if !drawn.Equal(screen) {
					t.Errorf("%s as %s has %+v, and the screen %+v", text, e.Format, drawn.Setting, screen.Setting)
				}
			case e.Holds(Surfaces) || e.Holds(Pages) && e.Format != PDF:
				checkColors(t, e, w)
			}
		}
	}
	if built < 200 {
		t.Errorf("only %d pairs were built", built)
	}
}

func TestTheTintAndTheRibbonsArrive(t *testing.T) {
	tint, blue := color.NRGBA{0x8d, 0xa9, 0xc9, 255}, color.NRGBA{0x00, 0x72, 0xb2, 255}
	web := Destinations[slices.IndexFunc(Destinations, func(d Destination) bool { return d.Label == "The web" })]
	for _, c := range []struct {
		Export
		s    scene.Scene
		want color.NRGBA
	}{
		{Export{Format: OBJ}, scene.New("Goldberg[2, 0]"), tint},
		{Export{Format: GLB}, scene.New("Goldberg[2, 0]"), tint},
		{Export{Format: OFF}, scene.New("Goldberg[2, 0]"), tint},
		{Export{Format: PLY}, scene.New("Goldberg[2, 0]"), tint},
		{Export{Format: SVG, Table: model.NetTable}, scene.New("Goldberg[2, 0]"), tint},
		// Each face is on two lit zones, so without ribbons it would have their mean.
		{Export{}.For(web), unshaded("Z[cube]", 1, 2, 3, 4), blue},
	} {
		c.Scene, c.Model = c.s, apptest.Dressed(t, c.s)
		w, err := write(t, c.Export, t.TempDir())
		apptest.Check(t, err)
		if !slices.Contains(w.colorsIn(t, c.Format), c.want) || colorExcuse.MatchString(w.told) {
			t.Errorf("%s as %s %s lacks %v, or says %q", c.s.Recipe, c.Format, c.Table, c.want, w.told)
		}
	}
}

func TestTheNetOfAnUnfoldedModelHasItsColours(t *testing.T) {
	folder := t.TempDir()
	for _, text := range []string{"Unfold[Z[cube]]", "Unfold[Dual[GC[octahedron, 2, 0]]]", "Unfold[GC[tetrahedron, 3, 0], fold=0.5]"} {
		for _, by := range scene.Colorings {
			s := unshaded(text)
			s.Look.Coloring = by
			e := Export{Model: apptest.Dressed(t, s), Scene: s, Format: SVG, Table: model.NetTable}
			w, err := write(t, e, folder)
			apptest.Check(t, err)
			checkColors(t, e, w)
		}
	}
}
