package format

import (
	"archive/zip"
	"cmp"
	"compress/flate"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
)

// The two parts that tell a reader of the package where its model is.
const (
	modelPart    = "3D/3dmodel.model"
	contentTypes = xml.Header + `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
</Types>
`
	relationships = xml.Header + `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
<Relationship Target="/` + modelPart + `" Id="rel0" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
</Relationships>
`
)

var unitsOf3MF = map[string]string{"mm": "millimeter", "cm": "centimeter", "m": "meter", "in": "inch", "ft": "foot"}

// The resources of a model are numbered. Triangles take their colours from the
// group; an object takes its main one from the materials, for readers of the core standard alone.
const (
	materialsID = iota + 1
	colorGroupID
	firstObjectID
)

// Write3MF writes the mesh's faces as 3MF, which has triangles, a unit and Z up.
// Each of its Pieces is an object, and the whole lies on the plate: in millimetres
// the build moves it there, and in other units the coordinates do.
// Colours are written as the standard has them, and also as
// painted filaments, which is all that PrusaSlicer and its descendants keep.
func Write3MF(ctx context.Context, w io.Writer, m *poly.Mesh, o WriteOptions) error {
	if m.NumFaces() == 0 {
		return errors.New("3MF holds only faces, and the model has none")
	}
	unit, known := unitsOf3MF[cmp.Or(o.Unit, "mm")]
	if !known {
		return fmt.Errorf("3MF has no unit %.20q; use mm, cm, m, in or ft", o.Unit)
	}
	o.Triangulate, o.YUp = true, false
	e, err := newExport(ctx, nil, m, o, 32)
	if err != nil {
		return err
	}
	archive := zip.NewWriter(w)
	// The text is so regular that the fastest setting packs it nearly as well.
	archive.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) { return flate.NewWriter(w, flate.BestSpeed) })
	startPart := func(name string) {
		if e.err == nil {
			// The date is the first that ZIP has, so that a model always gives the same file.
			e.w, e.err = archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)})
		}
	}
	startPart("[Content_Types].xml")
	e.write([]byte(contentTypes))
	startPart("_rels/.rels")
	e.write([]byte(relationships))
	startPart(modelPart)
	paint := newPrintColors(e)
	e.write3MFModel(unit, paint)
	if e.err != nil {
		return e.err
	}
	if notice := paint.notice(); notice != "" && o.Notify != nil {
		o.Notify(notice)
	}
	return archive.Close()
}

func (e *export) write3MFModel(unit string, paint printColors) {
	var comment strings.Builder
	_ = xml.EscapeText(&comment, []byte(e.comment)) // a Builder never fails
	e.printf(`%s<model unit="%s" xml:lang="en-US" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02"`+
		` xmlns:m="http://schemas.microsoft.com/3dmanufacturing/material/2015/02" xmlns:slic3rpe="http://schemas.slic3r.org/3mf/2017/06">
<metadata name="Application">Zonoscope</metadata>
<metadata name="Description">%s</metadata>
<resources>
`, xml.Header, unit, &comment)
	if e.colors != nil {
		e.printf("<basematerials id=\"%d\">\n", materialsID)
		for _, c := range paint.palette {
			e.printf("<base name=\"%s\" displaycolor=\"%s\"/>\n", appendMaterialName(nil, c), hexOf3MF(c))
		}
		e.printf("</basematerials>\n<m:colorgroup id=\"%d\">\n", colorGroupID)
		for _, c := range paint.palette {
			e.printf("<m:color color=\"%s\"/>\n", hexOf3MF(c))
		}
		e.printf("</m:colorgroup>\n")
	}
	// PrusaSlicer scales vertices by the unit, but takes the build's shift for millimetres.
	var ofVertices, ofBuild r3.Vec
	ontoPlate := r3.Sub(r3.Vec{}, r3.Scale(e.scale, e.mesh.Bounds().Min))
	if unit == unitsOf3MF["mm"] {
		ofBuild = ontoPlate
	} else {
		ofVertices = ontoPlate
	}
	places := make([]int32, len(e.mesh.Positions))
	for p := 0; p < e.mesh.NumPieces() && e.err == nil; p++ {
		e.write3MFObject(p, ofVertices, places, paint)
	}
	e.printf("</resources>\n<build>\n")
	shift := appendPoint(nil, ofBuild, " ", " ", " ")
	for p := range e.mesh.NumPieces() {
		e.printf("<item objectid=\"%d\" transform=\"1 0 0 0 1 0 0 0 1%s\"/>\n", firstObjectID+p, shift)
	}
	e.printf("</build>\n</model>\n")
}

// write3MFObject writes one piece, moved by shift. places gives a vertex its place in its piece, from 1, and is 0 until then.
func (e *export) write3MFObject(piece int, shift r3.Vec, places []int32, paint printColors) {
	m := e.mesh
	first, end := m.PieceFaces(piece)
	var vertices []int32
	for _, v := range m.Corners[m.Offsets[first]:m.Offsets[end]] {
		if places[v] == 0 {
			vertices = append(vertices, v)
			places[v] = int32(len(vertices))
		}
	}
	e.printf(`<object id="%d" name="%s" type="model"`, firstObjectID+piece, pieceName(m, piece))
	if e.colors != nil {
		main := len(paint.palette)
		for f := first; f < end; f++ {
			main = min(main, paint.places[e.shownColor(f)])
		}
		e.printf(` pid="%d" pindex="%d"`, materialsID, main)
	}
	e.printf(">\n<mesh>\n<vertices>\n")
	e.blocks(len(vertices), func(b []byte, from, to int) []byte {
		for _, v := range vertices[from:to] {
			b = append(appendPoint(b, r3.Add(e.position(int(v)), shift), `<vertex x="`, `" y="`, `" z="`), "\"/>\n"...)
		}
		return b
	})
	e.printf("</vertices>\n<triangles>\n")
	e.blocks(end-first, func(b []byte, from, to int) []byte {
		e.polygons(first+from, first+to, func(f int, triangle []int32) {
			for k, start := range [3]string{`<triangle v1="`, `" v2="`, `" v3="`} {
				b = strconv.AppendInt(append(b, start...), int64(places[triangle[k]]-1), 10)
			}
			b = append(b, '"')
			if e.colors != nil {
				b = append(b, paint.attributes[paint.places[e.shownColor(f)]]...)
			}
			b = append(b, "/>\n"...)
		})
		return b
	})
	e.printf("</triangles>\n</mesh>\n</object>\n")
}
