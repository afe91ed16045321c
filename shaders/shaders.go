// Package shaders holds the GLSL files. Every .vert and .frag file is compiled
// after prelude.glsl.
package shaders

import (
	"embed"
	"fmt"
)

//go:embed *.glsl *.vert *.frag
var files embed.FS

// Source returns a shader's text, with the declarations that all of them share.
// Ribboned is a constant in it, so that the compiler can drop the ribbons' work.
func Source(name string, ribboned bool) (string, error) {
	return Variant{Ribboned: ribboned}.Source(name)
}

// A Variant holds a shader's constants. What one leaves out costs no time.
type Variant struct {
	// Ribboned draws ribbons, and Woven then weaves them.
	Ribboned, Woven bool
	// Crowded has room for sixteen ribbons on a triangle, in place of four.
	Crowded bool
	// Wedged draws the wedges of large faces, in place of quads and triangles.
	Wedged bool
	// Direct draws all tiles in their order and places their ribbons, where otherwise a list gives both.
	// Of strokes, it draws those of the mesh by their indices.
	Direct bool
}

// Source returns a shader's text, with the declarations that all of them share.
func (v Variant) Source(name string) (string, error) {
	prelude, err := files.ReadFile("prelude.glsl")
	if err != nil {
		return "", err
	}
	groups := 1
	if v.Crowded {
		groups = 4
	}
	text, err := files.ReadFile(name)
	return fmt.Sprintf("%sconst bool ribboned = %t, woven = %t, wedged = %t, direct = %t;\nconst int groups = %d; // of four ribbons\n#line 1\n%s",
		prelude, v.Ribboned, v.Woven, v.Wedged, v.Direct, groups, text), err
}
