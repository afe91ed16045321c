package export

import (
	"go/scanner"
	"go/token"
	"image"
	"io/fs"
	"os"
	"path"
	"regexp"
	"strings"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
)

func TestWhatAFileCannotHoldGetsANotice(t *testing.T) {
	for _, c := range []struct {
		Export
		change func(*scene.Scene)
		want   string
	}{
		{Export{Format: STL, Triangulate: true, Scale: 2}, func(*scene.Scene) {}, ""},
		{Export{Format: STL, Scale: 20}, func(s *scene.Scene) { s.Look.Style, s.Zones.All = view.Struts, true }, "The .stl file cannot hold the struts style or the lit zones. " +
			"The file has the plain faces. For struts to print, use the step Frame, which makes one solid, or export as shown (the option “As shown”), which gives balls and struts."},
		{Export{Format: OBJ}, func(s *scene.Scene) { s.Look.Coloring, s.Zones.All = scene.BySides, true },
			"The .obj file has one colour for each face, and no ribbons, unless it is exported as shown (the option “As shown”)."},
		{Export{Format: PLY}, func(s *scene.Scene) { s.Look.Coloring = scene.ByStruts }, "The .ply file cannot hold the colouring by struts."},
		{Export{Format: OFF, Size: image.Pt(9, 9), Backdrop: model.Transparent}, func(s *scene.Scene) { s.Look.Labels = true }, "The .off file cannot hold the labels, a size in pixels or a background."},
		{Export{Format: SVG, Scale: 2}, func(s *scene.Scene) { s.Look.Style = view.Wireframe }, "The .svg file cannot hold a scale."},
		{Export{Format: SVG, Scale: 2, Table: model.Templates}, func(s *scene.Scene) { s.Look.Style = view.Wireframe }, "The templates file cannot hold the wireframe style."},
		{Export{Format: CSV, Triangulate: true}, func(s *scene.Scene) { s.Size.By = scene.Height }, "The star file cannot hold faces split into triangles."},
		{Export{Format: PNG}, func(s *scene.Scene) { s.Look.BaseEdges, s.Size.By = true, scene.Height }, "No base edges: the model is not subdivided from a base."},
	} {
		c.Scene = scene.New("Z[cube]")
		c.change(&c.Scene)
		c.Model = apptest.Dressed(t, c.Scene)
		if got := strings.Join(c.Notices(), " "); got != c.want {
			t.Errorf("%s: the notices are %q, want %q", c.Format, got, c.want)
		}
	}
}

// stringsIn returns the string literals of a Go file.
func stringsIn(source []byte) (literals []string) {
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(source)), source, nil, 0)
	for _, kind, text := s.Scan(); kind != token.EOF; _, kind, text = s.Scan() {
		if kind == token.STRING {
			literals = append(literals, text)
		}
	}
	return literals
}

// Every notice, refusal and tooltip is made from the strings of the program, or from the gallery's and the tours' texts.
func TestOnlyTheCommandLineNamesFlags(t *testing.T) {
	flag := regexp.MustCompile(`(^|[^-])--([a-z%]|"$)|\s-o\s`)
	// This is printed in a terminal, when no window can open.
	const noDisplay = "(see zonoscope --help)"
	root, hasControl := os.DirFS("../.."), false
	apptest.Check(t, fs.WalkDir(root, ".", func(name string, _ fs.DirEntry, err error) error {
		// The window shows no text of assets/page, whose CSS variables look like flags.
		if name == "app/cli" || name == "assets/page" || name == "poly/internal/bench" || name == ".ci" || path.Base(name) == "testdata" {
			return fs.SkipDir
		}
		isCode := path.Ext(name) == ".go" && !strings.HasSuffix(name, "_test.go")
		isAsset := strings.HasPrefix(name, "assets/") && path.Ext(name) != "" && path.Ext(name) != ".png"
		if err != nil || !isCode && !isAsset {
			return err
		}
		source, err := fs.ReadFile(root, name)
		texts := strings.Split(string(source), "\n")
		if path.Ext(name) == ".go" {
			texts = stringsIn(source)
		}
		for _, text := range texts {
			hasControl = hasControl || strings.HasPrefix(name, "ui/") && text == `"`+asShown.control+`"`
			if flag.MatchString(strings.Replace(text, noDisplay, "", 1)) {
				t.Errorf("%s names a flag, which means nothing in the window: %s", name, text)
			}
		}
		return err
	}))
	if !hasControl {
		t.Errorf("notices name the control %q, which the window lacks", asShown.control)
	}
}
