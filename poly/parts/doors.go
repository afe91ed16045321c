package parts

import (
	"fmt"
	"slices"
	"strings"

	"zonoscope/poly"
	"zonoscope/poly/internal/dome"
	"zonoscope/poly/internal/plan"
	"zonoscope/poly/internal/vec3"
)

// DoorNotes gives the clear size and the sill of each opening that reaches the floor. The mesh
// was opened from unopened, and text writes a length in their units.
func DoorNotes(m, unopened *poly.Mesh, text func(float64) string) (notes []string) {
	if m == unopened {
		return nil
	}
	for i, door := range dome.NewGround(unopened, stanceOf(unopened).up).Doorways(m) {
		var sill []string
		for k, hub := range door.Sill[1:] {
			sill = append(sill, text(vec3.Distance(door.Sill[k], hub)))
		}
		note := fmt.Sprintf("Door %d is %s wide and %s high in the clear, between the struts' centre lines.", i+1, text(door.Width), text(door.Height))
		if !door.Kept {
			note += " A sill would span " + strings.Join(sill, " + ") + "."
		}
		notes = append(notes, note)
	}
	return notes
}

func (c *Cuts) sills() (sills []plan.Sill) {
	for i, e := range slices.Collect(c.mesh.Edges()) {
		if e.Corner < 0 {
			sills = append(sills, plan.Sill{A: e.A, B: e.B, Strut: c.EdgeCuts[i]})
		}
	}
	return sills
}
