package edit_test

import (
	"math"
	"testing"

	"zonoscope/app/edit"
	"zonoscope/app/internal/apptest"
	"zonoscope/app/scene"
	"zonoscope/poly/parts"
)

func TestADoorKeepsItsRealSize(t *testing.T) {
	s := scene.New("Door[Dome[GC[icosahedron, 4, 0]], width=0.9, height=2, diameter=6]")
	s.Size = scene.RealSize{By: scene.Diameter, Length: 6, Unit: parts.Metre}
	m := apptest.Dressed(t, s)
	// Each size comes with the radius of its sphere in metres. The model's is 1.
	for _, c := range []struct {
		size   scene.RealSize
		radius float64
	}{
		{scene.RealSize{By: scene.Radius, Length: 10, Unit: parts.Foot}, 3.048},
		{scene.RealSize{By: scene.Height, Length: 4000, Unit: parts.Millimetre}, 4},
		{scene.RealSize{By: scene.Diameter, Length: 5, Unit: parts.Metre}, 2.5},
	} {
		s.Recipe, s.Size = edit.WithRealDoors(m.Root, m, s.Size, c.size).String(), c.size
		m = apptest.Dressed(t, s)
		across := 2.0
		if own := m.Root.Arg("diameter"); own != nil {
			across = own.Number
		}
		metres := 2 * c.radius / across
		if math.Hypot(metres*m.Door.Width-0.9, metres*m.Door.Height-2) > 1e-4 {
			t.Errorf("at %v the door is %s", c.size, s.Recipe)
		}
	}
}
