package parts_test

import (
	"encoding/csv"
	"encoding/xml"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/internal/polytest"
	"zonoscope/poly/parts"
)

const box = "Z[{{1, 0, 0}, {0, 2, 0}, {0, 0, 3}}]"

func written(t *testing.T, table parts.Table) string {
	t.Helper()
	var text strings.Builder
	if err := table.WriteCSV(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestTablesOfAPyramid(t *testing.T) {
	list := listed(t, model(t, "Cut[octahedron]"), parts.Options{Scale: math.Sqrt2})
	same(t, "struts", written(t, list.StrutTable()), `label,length,count,end_angle_min,end_angle_max,bevel_min,bevel_max
A,2,8,45,45,35.26439,35.26439
`, 0)
	same(t, "panels", written(t, list.PanelTable()), `label,sides,count,area,lengths,angles,struts,mirror,bend
P1,3,4,1.73205080757,2 2 2,60 60 60,A A A,,0
floor,4,1,4,2 2 2 2,90 90 90 90,A A A A,,0
`, 0)
	same(t, "hubs", written(t, list.HubTable()), `label,valence,count,angles,end_angles,rim,mirror,struts,turns
H1,4,1,60 60 60 60,45 45 45 45,no,,A A A A,90 90 90 90
H2,3,4,60 60,45 45 45,yes,,A A A,90 90
`, 0)
	same(t, "a row", list.PanelTable().Row(0), []string{"P1", "3", "4", "1.732051", "2 2 2", "60 60 60", "A A A", "", "0"}, 0)
}

func TestLabelsStayText(t *testing.T) {
	list := listed(t, model(t, box), parts.Options{ZoneNames: []string{"=1+1", `+a,"b"`, "@c"}})
	rows, err := csv.NewReader(strings.NewReader(written(t, list.StrutTable()))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	same(t, "labels", []string{rows[1][0], rows[2][0], rows[3][0], list.StrutTable().Row(0)[0]}, []string{"'=1+1", `'+a,"b"`, "'@c", "=1+1"}, 0)
	rows, err = csv.NewReader(strings.NewReader(written(t, list.PanelTable()))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, cell := range slices.Concat(rows...) {
		if strings.IndexAny(cell, "=+@") == 0 {
			t.Errorf("the cell %q is a formula", cell)
		}
	}
}

type svgFile struct {
	Width   string `xml:"width,attr"`
	ViewBox string `xml:"viewBox,attr"`
	Layers  []struct {
		ID       string `xml:"id,attr"`
		Polygons []struct {
			Points string `xml:"points,attr"`
		} `xml:"polygon"`
		Texts []string `xml:"text"`
	} `xml:"g"`
}

func TestTemplatesAreTrueToScale(t *testing.T) {
	const name = "<b>%s&"
	list := listed(t, model(t, "Cut[Z[{{1, 0, 0}, {1, 2, 0}, {0, 1, 3}}]]"), parts.Options{Scale: 10, Unit: parts.Inch, ZoneNames: []string{"", "", name}})
	var text strings.Builder
	var d svgFile
	if err := list.WriteTemplates(&text); err != nil {
		t.Fatal(err)
	}
	if err := xml.Unmarshal([]byte(text.String()), &d); err != nil {
		t.Fatal(err)
	}
	same(t, "width", d.Width, strings.Fields(d.ViewBox)[2]+"mm", 0)
	same(t, "layers", []string{d.Layers[0].ID, d.Layers[1].ID, d.Layers[2].ID}, []string{"lettering", "guides", "cuts"}, 0)
	texts, cuts := d.Layers[0].Texts, d.Layers[2].Polygons
	same(t, "templates, without the floor", len(cuts), len(list.Panels)-1, 0)
	for i, cut := range cuts {
		panel := list.Panels[i]
		var corners []r2.Vec
		for point := range strings.FieldsSeq(cut.Points) {
			var p r2.Vec
			if _, err := fmt.Sscanf(point, "%g,%g", &p.X, &p.Y); err != nil {
				t.Fatal(err)
			}
			corners = append(corners, p)
		}
		var area float64
		for k, p := range corners {
			next := corners[(k+1)%len(corners)]
			polytest.Near(t, "side", r2.Norm(r2.Sub(next, p)), 25.4*panel.Sides[k], 1e-7)
			area += r2.Cross(next, p) / 2 // y runs down, so a mirrored template would be negative
		}
		polytest.Near(t, "area", area, 25.4*25.4*panel.Area, 1e-7)
		if !slices.ContainsFunc(texts, func(s string) bool { return strings.HasPrefix(s, fmt.Sprintf("%s × %d", panel.Label, panel.Count)) }) {
			t.Errorf("%s lacks its count: %q", panel.Label, texts)
		}
	}
	if !slices.Contains(texts, name+": 15.811 in") {
		t.Errorf("a strut's name is not text: %q", texts)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("full") }

func TestWriteErrorsComeBack(t *testing.T) {
	list := listed(t, model(t, box), parts.Options{})
	if list.HubTable().WriteCSV(fullDisk{}) == nil || list.WriteTemplates(fullDisk{}) == nil {
		t.Error("a failed write passed")
	}
}
