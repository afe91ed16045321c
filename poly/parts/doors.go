package parts

import (
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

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

// listSillSticks gives each kept sill the floor stick of the panel that stood on it, which fits between its neighbours.
func (c *Cuts) listSillSticks(j *joints) {
	for _, w := range c.mesh.Wires {
		side, isSill := j.sills[[2]int32{w.A, w.B}]
		if !isSill {
			continue
		}
		if j.floor[j.Face(side)] && j.Twins[side] >= 0 {
			side = j.Twins[side]
		}
		f := j.Face(side)
		panel, k := vec3.At(j.Mesh.Positions, j.Mesh.Face(int(f))), int(side-j.Mesh.Offsets[f])
		at := func(i int) r3.Vec { return panel[(i+len(panel))%len(panel)] }
		corner := func(i int) float64 { return degrees(poly.Angle(r3.Sub(at(i-1), at(i)), r3.Sub(at(i+1), at(i)))) }
		bevel, onFloor := j.bevel(side)
		length := c.scale * vec3.Distance(at(k), at(k+1))
		c.sillSticks = append(c.sillSticks, c.stickAt(length, [2]float64{corner(k), corner(k + 1)}, SideCut{Bevel: sawAngle(bevel), OnFloor: onFloor}))
	}
}
