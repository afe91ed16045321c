package model_test

import (
	"image"
	"image/color"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
)

func TestAPictureOfCentroidsShowsEveryPoint(t *testing.T) {
	const side = 460
	// The last point lies inside the solid.
	s := scene.New("Centroids[{{4, 4, 4}, {4, -4, -4}, {-4, 4, -4}, {-4, -4, 4}, {0.1, 0.1, 0.3}}, 1, 2]")
	s.Look.Shadow = false
	m := apptest.Dressed(t, s)
	picture := m.Picture(s, model.White)
	img, err := view.Figure{Picture: picture, Size: image.Pt(side, side)}.Draw(t.Context())
	apptest.Check(t, err)
	if len(m.Points) != 5 {
		t.Fatalf("%d points", len(m.Points))
	}
	for _, p := range m.Points {
		at := picture.Lens(side, side).Project(p)
		seen := color.NRGBAModel.Convert(img.At(int(at.X), int(at.Y))).(color.NRGBA)
		if int(seen.R) < int(seen.G)+40 {
			t.Errorf("at %v, where %v should be a red dot, the picture is %v", at, p, seen)
		}
	}
}
