package plan

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly/drawing"
)

// Hub is a kind of hub. Its Arms run counter-clockwise, seen from outside.
type Hub struct {
	Label string
	Count int
	Arms  []Arm
}

// Arm is a strut at a hub.
type Arm struct {
	Label string
	// Dip is how far it falls below the plane square to the hub's axis, and Turn the angle about the axis to the next arm, in degrees.
	Dip, Turn float64
	// BeforeGap says that no panel lies between it and the next.
	BeforeGap bool
	// BeforeDoorway stands in for that above a sill, where the turn is still needed.
	BeforeDoorway bool
}

// Sizes in the drawing of a hub, in mm.
const (
	hubCell     = 46
	armLength   = 15
	hubTextSize = 2.4
	// crowdedTurn is the least turn, in degrees, that leaves room for figures.
	crowdedTurn = 24
	// wedgeSteps is how many lines make the arc of a turn.
	wedgeSteps = 12
)

func (p *planner) drawHubs() {
	b := p.book
	b.list("Hubs", p.HubList,
		"Seen from outside along the hub's axis: the radius of the sphere that the hubs lie on, or without one the mean normal of the hub's panels. "+
			"Struts run counter-clockwise. Between them is the turn about the axis, which is not the panel's corner. "+
			"Under each letter is the dip below the plane square to the axis.")
	b.skip(3)
	across := int(b.room.X / hubCell)
	for line := range slices.Chunk(p.Hubs, across) {
		box := b.take(hubCell + rowHeight)
		for k, hub := range line {
			x := (float64(k) + 0.5) * b.room.X / float64(across)
			title := fmt.Sprintf("%s × %d", hub.Label, hub.Count)
			b.page.Write(drawing.Lettering, drawing.Text{Text: title, At: r2.Vec{X: x, Y: box.Min.Y + rowHeight/2}, Align: drawing.Center, Size: bodySize, Bold: true})
			hub.draw(b.page, r2.Vec{X: x, Y: box.Max.Y - hubCell/2})
		}
	}
}

// draw puts the last gap, or else the last turn, at the foot. The list has the figures that lack room.
func (h Hub) draw(page *drawing.Page, middle r2.Vec) {
	at := func(bearing, distance float64) r2.Vec {
		sin, cos := math.Sincos(bearing * math.Pi / 180)
		return r2.Add(middle, r2.Vec{X: distance * cos, Y: -distance * sin})
	}
	write := func(text string, at r2.Vec, bold bool) {
		page.Write(drawing.Lettering, drawing.Text{Text: text, At: at, Align: drawing.Center, Size: hubTextSize, Bold: bold})
	}
	angle := func(degrees float64) string { return fmt.Sprintf("%.1f°", math.Round(10*degrees)/10+0) }
	before := h.Arms[len(h.Arms)-1].Turn
	bearing := before/2 - 90
	for _, arm := range h.Arms {
		page.Add(drawing.Lettering, drawing.Path{Points: []r2.Vec{middle, at(bearing, armLength)}, Pen: drawing.Pen{Color: ink, Width: 0.5}})
		tip, half := at(bearing, armLength+4), r2.Vec{Y: 0.55 * hubTextSize}
		write(arm.Label, r2.Sub(tip, half), true)
		if min(before, arm.Turn) >= crowdedTurn {
			write(angle(arm.Dip), r2.Add(tip, half), false)
		}
		between := at(bearing+arm.Turn/2, 0.75*armLength)
		if arm.BeforeGap {
			write("gap", between, false)
		} else if !arm.BeforeDoorway {
			wedge := []r2.Vec{middle}
			for step := range wedgeSteps + 1 {
				wedge = append(wedge, at(bearing+arm.Turn*float64(step)/wedgeSteps, armLength))
			}
			page.Add(drawing.Fills, drawing.Path{Points: wedge, Closed: true, Fill: paler(paler(grey))})
		}
		if !arm.BeforeGap && arm.Turn >= crowdedTurn {
			// Written along the radius, it fits a narrow turn.
			upright := math.Mod(bearing+arm.Turn/2+450, 180) - 90
			page.Write(drawing.Lettering, drawing.Text{Text: angle(arm.Turn), At: between, Align: drawing.Center, Size: hubTextSize, Turn: -upright})
		}
		before, bearing = arm.Turn, bearing+arm.Turn
	}
}
