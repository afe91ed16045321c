package model_test

import (
	"fmt"
	"reflect"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
)

func TestTwoHeatMapsShareOneScale(t *testing.T) {
	small, large := colored(t, "Z[{{1,0,0},{0,1,0},{0,0,1}}]", scene.ByArea), colored(t, "Z[{{2,0,0},{0,2,0},{0,0,2}}]", scene.ByArea)
	pair := model.OnOneScale(small, large)
	for i, m := range pair {
		apptest.Near(t, "the range of areas", m.Legend.High/m.Legend.Low, 4)
		if bars := m.Legend.Histogram; bars[0] != 6 || bars[len(bars)-1] != 6 || m.Paint.Faces[0] != model.HeatColor(float64(i)).NRGBA() {
			t.Errorf("cube %d has the colour %v and the bars %v", i, m.Paint.Faces[0], bars)
		}
	}
	if large.Legend.Low != large.Legend.High {
		t.Error("the model itself was changed")
	}
}

func TestARedressedModelIsAsIfBuiltInThatLook(t *testing.T) {
	for _, text := range []string{"GC[icosahedron, 2, 1]", "Z[cube]"} {
		plain, busy := scene.New(text), scene.New(text)
		busy.Look.InnerEdges, busy.Look.Labels, busy.Look.BaseEdges = true, true, true
		for _, busy.Look.Coloring = range scene.Colorings {
			for _, s := range [][2]scene.Scene{{plain, busy}, {busy, plain}} {
				got, err := apptest.Dressed(t, s[0]).Redressed(t.Context(), s[1])
				apptest.Check(t, err)
				want := apptest.Dressed(t, s[1])
				a, b := got.Picture(s[1], model.Dark), want.Picture(s[1], model.Dark)
				a.Shape, b.Shape = nil, nil
				if !reflect.DeepEqual(a, b) || !reflect.DeepEqual(got.Legend, want.Legend) || !reflect.DeepEqual(got.Remarks, want.Remarks) {
					t.Errorf("%s keeps something on going from %s to %s", text, s[0].Look.Coloring, s[1].Look.Coloring)
				}
			}
		}
	}
}

func TestReadingsSideBySide(t *testing.T) {
	a := []model.Reading{{Name: "Head"}, {Name: "Zones", Value: "3"}, {Name: "Faces", Value: "6"}}
	b := []model.Reading{{Name: "Pieces", Value: "2"}, {Name: "Faces", Value: "8"}, {Name: "k", Value: "1"}}
	if got := fmt.Sprint(model.SideBySide(a, b)); got != "[{Head [ ]} {Zones [3 –]} {Pieces [– 2]} {Faces [6 8]} {k [– 1]}]" {
		t.Error(got)
	}
}
