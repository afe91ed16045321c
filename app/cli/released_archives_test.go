package cli_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
)

// A soup is loose triangles, listed by their colours.
type soup map[string][]r3.Triangle

// facts do not depend on how the faces were split.
func (s soup) facts() []fact {
	var volume float64
	var areas []float64
	var far r3.Vec
	for _, color := range slices.Sorted(maps.Keys(s)) {
		area := 0.0
		for _, c := range s[color] {
			area += r3.Norm(r3.Cross(r3.Sub(c[1], c[0]), r3.Sub(c[2], c[0]))) / 2
			volume += r3.Dot(c[0], r3.Cross(c[1], c[2])) / 6
			for _, p := range c {
				far = r3.Vec{X: max(far.X, p.X), Y: max(far.Y, p.Y), Z: max(far.Z, p.Z)}
			}
		}
		areas = append(areas, area)
	}
	slices.Sort(areas)
	return []fact{
		{"reaches", fmt.Sprintf("%.5g %.5g %.5g", far.X, far.Y, far.Z)},
		{"volume", fmt.Sprintf("%.5g", volume)},
		{"area of each colour", fmt.Sprintf("%.5g", areas)},
	}
}

func glbFacts(t *testing.T, data []byte) []fact {
	faces, edges := soup{}, 0
	for _, part := range apptest.PrimitivesInGLB(t, data) {
		switch part.Mode {
		case apptest.Lines:
			edges += len(part.Indices) / 2
		case apptest.Triangles:
			for corners := range slices.Chunk(part.Indices, 3) {
				var face r3.Triangle
				for i, v := range corners {
					p := part.Points[v]
					face[i] = r3.Vec{X: float64(p[0]), Y: float64(p[1]), Z: float64(p[2])}
				}
				color := strconv.Itoa(part.Material)
				faces[color] = append(faces[color], face)
			}
		}
	}
	return append(faces.facts(), fact{"lines", strconv.Itoa(edges)})
}

func threeMFFacts(t *testing.T, data []byte) []fact {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	must(t, err)
	text, err := fs.ReadFile(archive, "3D/3dmodel.model")
	must(t, err)
	var file struct {
		Unit     string `xml:"unit,attr"`
		Vertices []struct {
			X float64 `xml:"x,attr"`
			Y float64 `xml:"y,attr"`
			Z float64 `xml:"z,attr"`
		} `xml:"resources>object>mesh>vertices>vertex"`
		Triangles []struct {
			A     int    `xml:"v1,attr"`
			B     int    `xml:"v2,attr"`
			C     int    `xml:"v3,attr"`
			Color string `xml:"p1,attr"`
		} `xml:"resources>object>mesh>triangles>triangle"`
	}
	must(t, xml.Unmarshal(text, &file))
	faces := soup{}
	for _, f := range file.Triangles {
		faces[f.Color] = append(faces[f.Color], r3.Triangle{r3.Vec(file.Vertices[f.A]), r3.Vec(file.Vertices[f.B]), r3.Vec(file.Vertices[f.C])})
	}
	return append(faces.facts(), fact{"unit", file.Unit})
}

// xlsxFacts has the names of the sheets, and the first sheet as if it were a .csv file.
func xlsxFacts(t *testing.T, data []byte) []fact {
	book, err := excelize.OpenReader(bytes.NewReader(data))
	must(t, err)
	defer book.Close()
	sheets := book.GetSheetList()
	rows, err := book.GetRows(sheets[0], excelize.Options{RawCellValue: true})
	must(t, err)
	var text strings.Builder
	for _, row := range rows {
		text.WriteString(strings.Join(row, ",") + "\n")
	}
	return append([]fact{{"sheets", strings.Join(sheets, ", ")}}, csvFacts(text.String())...)
}
