// Package page writes a web page that shows models: it stores their arrays, and fills in the template in assets/page.
package page

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"encoding/base64"
	"encoding/json"
	"html/template"
	"image"
	"image/color"
	"image/jpeg"
	"image/png"
	"io"
	"io/fs"

	"zonoscope/assets"
	"zonoscope/poly/view"
)

// Page is a web page: one or more slides, and the store that their views lie in.
type Page struct {
	// Title is the lesson's, or "".
	Title string
	// Stamp is that of the scene that the page carries.
	Stamp    string
	IsLesson bool
	Slides   []Slide
	Store    Store
}

// Slide is one model with its words. The script gets the fields that have a JSON key, and the markup the others.
type Slide struct {
	Title   string       `json:"-"`
	Caption string       `json:"-"`
	Recipe  string       `json:"-"`
	Still   template.URL `json:"-"`
	// Key says what the colours mean, by its Legend and its Heat.
	Key view.Keys `json:"-"`
	// Ground is the colour behind the model, and Theme the name of the window's theme that suits it.
	Ground    template.CSS `json:"ground"`
	Theme     string       `json:"theme"`
	View      View         `json:"view"`
	Slider    *Slider      `json:"slider"`
	Turntable bool         `json:"turntable"`
}

// Slider is a number that the reader can move.
type Slider struct {
	Label string `json:"label"`
	Whole bool   `json:"whole"`
	// Values rise, and each has its view. The slider opens at the one whose index is Start.
	Values []float64 `json:"values"`
	Views  []View    `json:"views"`
	Start  int       `json:"start"`
	// Recipes has the recipe at each value.
	Recipes []string `json:"recipes"`
}

// SetStill gives the slide the picture that stands in for its model, and that picture's background.
func (s *Slide) SetStill(img image.Image, ground color.NRGBA) (err error) {
	const quality = 80
	s.Ground, s.Theme = cssColor(ground), "light"
	if ink := view.InkOn(ground); ground.A > 0 && ink.G > 0x80 {
		s.Theme = "dark"
	}
	var file bytes.Buffer
	kind := "jpeg"
	if ground.A == 0 {
		kind, err = "png", png.Encode(&file, img)
	} else {
		err = jpeg.Encode(&file, img, &jpeg.Options{Quality: quality})
	}
	s.Still = template.URL("data:image/" + kind + ";base64," + base64.StdEncoding.EncodeToString(file.Bytes()))
	return err
}

func cssColor(c color.NRGBA) template.CSS { return template.CSS(css(packed(c))) }

// markup is what the template is filled with.
type markup struct {
	Title, Stamp            string
	TitleIsRecipe, IsLesson bool
	Slides                  []Slide
	Style                   template.CSS
	Script                  template.JS
	Deck, Store             template.HTML
}

// Write writes the page, which has at least one slide, as one file that needs no other.
func (p *Page) Write(w io.Writer) error {
	layout, layoutErr := template.New("page.html").Funcs(template.FuncMap{"css": cssColor}).ParseFS(assets.Page, "page/page.html")
	style, styleErr := assets.Page.ReadFile("page/page.css")
	script, scriptErr := joinedScripts()
	deck, deckErr := json.Marshal(p.Slides)
	if err := cmp.Or(layoutErr, styleErr, scriptErr, deckErr); err != nil {
		return err
	}
	m := markup{
		Title: cmp.Or(p.Title, "A lesson"), Stamp: p.Stamp, IsLesson: p.IsLesson, Slides: p.Slides,
		Style: template.CSS(style), Script: script, Deck: deflated(deck), Store: deflated(p.Store.Bytes()),
	}
	if p.Title == "" && !p.IsLesson {
		m.Title, m.TitleIsRecipe = p.Slides[0].Recipe, true
	}
	return layout.Execute(w, m)
}

// joinedScripts returns all the scripts as one, in the order of their names.
func joinedScripts() (template.JS, error) {
	names, err := fs.Glob(assets.Page, "page/*.js")
	joined := []byte("\"use strict\";\n")
	for _, name := range names {
		script, readErr := assets.Page.ReadFile(name)
		joined, err = append(joined, script...), cmp.Or(err, readErr)
	}
	return template.JS(joined), err
}

// deflated returns data packed and in base64, which has no character that could end an element.
func deflated(data []byte) template.HTML {
	var small bytes.Buffer
	// Writing to memory cannot fail.
	packer := zlib.NewWriter(&small)
	_, _ = packer.Write(data)
	_ = packer.Close()
	return template.HTML(base64.StdEncoding.EncodeToString(small.Bytes()))
}
