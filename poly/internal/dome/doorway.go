package dome

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/lineage"
)

// Slimness is a usual door's width over its height.
const Slimness = 0.9 / 2

// Doorway is an opening that reaches the floor.
type Doorway struct {
	// Sill holds the floor's hubs from one jamb to the other.
	Sill []r3.Vec
	// Kept says that the sill's struts are still there.
	Kept bool
	// Height is that of the tallest rectangle of a door's Slimness that passes, square to
	// the line between the jambs. Width is that of the widest rectangle of that height.
	Width, Height float64
}

// Doorways measures the openings of a mesh that comes from the ground's.
func (g *Ground) Doorways(opened *poly.Mesh) (doors []Doorway) {
	gone := slices.Repeat([]bool{true}, g.Mesh.NumFaces())
	for f := range opened.NumFaces() {
		if origin := lineage.FaceIn(g.Mesh, opened, f); origin >= 0 {
			gone[origin] = false
		}
	}
	for f := range gone {
		gone[f] = gone[f] && g.isWall(g.Mesh.Face(f), g.Mesh)
	}
	for _, sides := range patches(g.Fans, gone) {
		var sills, frame []int32
		for _, side := range sides {
			if g.isSill(side) {
				sills = append(sills, side)
			} else if twin := g.Twins[side]; twin < 0 || !gone[g.Face(twin)] {
				frame = append(frame, side)
			}
		}
		// An opening may come down to the floor on both sides of a panel that stays.
		for _, run := range g.runs(sills) {
			if sill := g.chain(run); sill != nil && sill[0] != sill[len(sill)-1] {
				door := g.measure(sill, frame)
				door.Kept = len(opened.Wires) > 0 && !slices.ContainsFunc(run, func(side int32) bool {
					from, to := g.ends(side)
					return !hasStrut(opened, from, to)
				})
				doors = append(doors, door)
			}
		}
	}
	return doors
}

// runs groups sides that follow one another.
func (g *Ground) runs(sides []int32) (runs [][]int32) {
	for len(sides) > 0 {
		run := []int32{sides[0]}
		sides = sides[1:]
		for i := 0; i < len(run); i++ {
			sides = slices.DeleteFunc(sides, func(side int32) bool {
				meets := g.End(side) == g.Mesh.Corners[run[i]] || g.Mesh.Corners[side] == g.End(run[i])
				if meets {
					run = append(run, side)
				}
				return meets
			})
		}
		runs = append(runs, run)
	}
	return runs
}

// measure looks at the sides round an opening from straight ahead.
func (g *Ground) measure(sill []r3.Vec, frame []int32) Doorway {
	span := r3.Sub(sill[len(sill)-1], sill[0])
	seen := func(p r3.Vec) r2.Vec { return r2.Vec{X: r3.Dot(r3.Sub(p, sill[0]), poly.Unit(span)), Y: g.above(p)} }
	// widest returns the longest stretch between the jambs over which nothing comes below a height.
	widest := func(height float64) (width float64) {
		blocked := [][2]float64{{poly.Length(span), math.Inf(1)}}
		for _, side := range frame {
			from, to := g.ends(side)
			low, high := seen(from), seen(to)
			if low.Y > high.Y {
				low, high = high, low
			}
			if low.Y >= height {
				continue
			}
			if high.Y > height {
				high.X = low.X + (high.X-low.X)*(height-low.Y)/(high.Y-low.Y)
			}
			blocked = append(blocked, [2]float64{min(low.X, high.X), max(low.X, high.X)})
		}
		slices.SortFunc(blocked, func(a, b [2]float64) int { return slices.Compare(a[:], b[:]) })
		free := 0.0
		for _, b := range blocked {
			width, free = max(width, b[0]-free), max(free, b[1])
		}
		return width
	}
	passes, sticks := 0.0, g.Height
	for sticks-passes > g.slack {
		if height := (passes + sticks) / 2; widest(height) >= Slimness*height {
			passes = height
		} else {
			sticks = height
		}
	}
	// A level lintel may be rounded to either side of that height.
	return Doorway{Sill: sill, Width: widest(passes - g.slack), Height: passes}
}
