package format

import (
	"cmp"
	"context"
	"encoding/hex"
	"fmt"
	"image/color"
	"io"
	"path/filepath"
	"strings"
	"unicode"

	"zonoscope/poly"
)

// WriteOBJ writes the mesh as Wavefront OBJ, with shared vertices and its faces
// in their order. Each of its Pieces is an object. Colours need
// WriteOptions.MaterialFile and a call of WriteMTL.
func WriteOBJ(ctx context.Context, w io.Writer, m *poly.Mesh, o WriteOptions) error {
	e, err := newExport(ctx, w, m, o, 64)
	if err != nil {
		return err
	}
	if strings.ContainsFunc(o.MaterialFile, breaksMaterialFile) {
		return fmt.Errorf("an OBJ file cannot refer to %q; name it %q", o.MaterialFile, MaterialFile(o.MaterialFile))
	}
	if err := e.mapGlobe(o); err != nil {
		return err
	}
	m = e.mesh
	e.printf("%s", commentLines("# ", e.comment))
	colored := e.colors != nil && o.MaterialFile != ""
	if colored {
		e.printf("mtllib %s\n", o.MaterialFile)
	}
	if e.surface != nil {
		e.globeLines()
	} else {
		e.vertexLines("v ")
	}
	e.blocks(m.NumFaces(), func(b []byte, from, to int) []byte {
		last, piece := from-1, -1
		if from > 0 {
			piece = m.PieceOf(last)
		}
		e.polygons(from, to, func(f int, polygon []int32) {
			startsPiece := m.Pieces != nil && f == int(m.Pieces[piece+1])
			if startsPiece {
				piece++
				b = fmt.Appendf(b, "o %s\n", pieceName(m, piece))
			}
			if colored && (last < 0 || startsPiece || e.color(f) != e.color(last)) {
				b = append(appendMaterialName(append(b, "usemtl "...), e.color(f)), '\n')
			}
			b, last = append(e.appendCorners(append(b, 'f'), polygon), '\n'), f
		})
		return b
	})
	e.wireLines('l', 1)
	return e.err
}

// MaterialFile returns the name, without a folder, of the .mtl file to put
// beside an OBJ file. Spaces and whatever else would cut it short in the OBJ
// file become underscores.
func MaterialFile(objPath string) string {
	name := filepath.Base(objPath)
	return strings.Map(func(r rune) rune {
		if breaksMaterialFile(r) {
			return '_'
		}
		return r
	}, strings.TrimSuffix(name, filepath.Ext(name))) + ".mtl"
}

func breaksMaterialFile(r rune) bool {
	return unicode.IsSpace(r) || unicode.IsControl(r) || strings.ContainsRune(`#"\`, r)
}

// WriteMTL writes the materials that WriteOBJ uses with the same mesh and
// options: one for each colour.
func WriteMTL(ctx context.Context, w io.Writer, m *poly.Mesh, o WriteOptions) error {
	e, err := newExport(ctx, w, m, o, 64)
	if err != nil {
		return err
	}
	palette := e.palette()
	e.total = len(palette)
	e.printf("%s", commentLines("# ", o.Comment))
	e.blocks(len(palette), func(b []byte, from, to int) []byte {
		for _, c := range palette[from:to] {
			b = appendMaterialName(append(b, "\nnewmtl "...), c)
			c = cmp.Or(c, plainColor)
			b = fmt.Appendf(b, "\nKd %.6f %.6f %.6f\nd %.6f\nillum 1\n", share(c.R), share(c.G), share(c.B), share(c.A))
		}
		return b
	})
	return e.err
}

func share(channel uint8) float64 { return float64(channel) / 255 }

// A material is named after its colour, so the colour outlives a lost .mtl file.
const (
	materialPrefix  = "rgba_"
	noColorMaterial = "no_color"
)

func appendMaterialName(b []byte, c color.NRGBA) []byte {
	if c.A == 0 {
		return append(b, noColorMaterial...)
	}
	return hex.AppendEncode(append(b, materialPrefix...), []byte{c.R, c.G, c.B, c.A})
}
