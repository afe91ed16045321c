package plan

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/dome"
	"zonoscope/poly/internal/vec3"
)

// Site places a model on the ground: x to the right, y away, z up from the floor, in real lengths.
type Site struct {
	// Height is 0 for a flat model.
	Height float64
	// HasFloor says that the Feet enclose a floor, or an opening in its place.
	HasFloor bool
	// Feet holds the hubs on the ground, counter-clockwise from above, if there are three or more. The origin is their middle.
	Feet []r3.Vec

	// outline holds the Feet and the hubs that doors have taken.
	outline []r3.Vec
	doors   []dome.Doorway

	origin, right, away, up r3.Vec
	scale                   float64
}

// NewSite stands some points, of which some are feet, on the plane up·x = ground. One of their units has the length scale.
func NewSite(points, feet []r3.Vec, up r3.Vec, ground, scale float64) *Site {
	s := &Site{up: up, scale: scale, right: poly.Unit(r3.Sub(r3.Vec{X: 1}, r3.Scale(up.X, up)))}
	if math.Abs(up.X) > 0.9 {
		s.right, _ = vec3.Basis(up)
	}
	s.away = r3.Cross(up, s.right)
	middle := vec3.Mean(points)
	if len(feet) >= 3 {
		middle, s.Feet = vec3.Mean(feet), slices.Clone(feet)
	}
	s.origin = r3.Add(middle, r3.Scale(ground-r3.Dot(middle, up), up))
	for i, p := range s.Feet {
		s.Feet[i] = s.place(p)
	}
	// A foot that is straight to the right comes first, whichever way it is rounded.
	const nudge = 1e-6
	bearing := func(p r3.Vec) float64 { return math.Mod(math.Atan2(p.Y, p.X)+2*math.Pi+nudge, 2*math.Pi) }
	slices.SortFunc(s.Feet, func(p, q r3.Vec) int { return cmp.Compare(bearing(p), bearing(q)) })
	return s
}

// Survey puts the Feet in the order of the floor's struts, and leaves out those that the doors of an opened mesh have taken.
func (s *Site) Survey(whole, opened *poly.Mesh) {
	if s.Feet == nil {
		return
	}
	ground := dome.NewGround(whole, s.up)
	if rim := vec3.Map(ground.Rim(), s.place); len(rim) == len(s.Feet) {
		if vec3.AreaVector(rim).Z < 0 {
			slices.Reverse(rim)
		}
		first := max(0, slices.Index(rim, s.Feet[0]))
		s.Feet = slices.Concat(rim[first:], rim[:first])
	}
	s.outline = slices.Clone(s.Feet)
	if opened == whole {
		return
	}
	for _, door := range ground.Doorways(opened) {
		s.doors = append(s.doors, dome.Doorway{Sill: vec3.Map(door.Sill, s.place), Kept: door.Kept, Width: s.scale * door.Width, Height: s.scale * door.Height})
	}
	left := vec3.Map(opened.Positions, s.place)
	s.Feet = slices.DeleteFunc(s.Feet, func(foot r3.Vec) bool { return !slices.Contains(left, foot) })
}

// turn takes a direction of the model to the site, and place a point.
func (s *Site) turn(v r3.Vec) r3.Vec {
	return r3.Vec{X: r3.Dot(v, s.right), Y: r3.Dot(v, s.away), Z: r3.Dot(v, s.up)}
}

func (s *Site) place(p r3.Vec) r3.Vec { return s.turn(r3.Scale(s.scale, r3.Sub(p, s.origin))) }
