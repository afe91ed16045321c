package dome

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/roundoff"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

// Ground is the floor of a mesh that has no openings.
type Ground struct {
	*topology.Fans
	up           r3.Vec
	level, slack float64
	// Height is the mesh's, above the floor.
	Height float64
	// sills holds the sides of walls that lie on the floor.
	sills []int32
}

// NewGround stands a mesh on its lowest points.
func NewGround(whole *poly.Mesh, up r3.Vec) *Ground {
	low, high := vec3.Extent(whole.Positions, up)
	g := &Ground{Fans: topology.NewFans(whole), up: up, level: low, slack: 4 * roundoff.Slack(whole), Height: high - low}
	for side := range int32(len(whole.Corners)) {
		if g.isSill(side) && g.isWall(whole.Face(int(g.Face(side))), whole) {
			g.sills = append(g.sills, side)
		}
	}
	return g
}

func (g *Ground) above(p r3.Vec) float64 { return r3.Dot(p, g.up) - g.level }

func (g *Ground) ends(side int32) (from, to r3.Vec) {
	return g.Mesh.Positions[g.Mesh.Corners[side]], g.Mesh.Positions[g.End(side)]
}

func (g *Ground) isSill(side int32) bool {
	from, to := g.ends(side)
	return max(g.above(from), g.above(to)) <= g.slack
}

func (g *Ground) isWall(face []int32, m *poly.Mesh) bool {
	return slices.ContainsFunc(face, func(v int32) bool { return g.above(m.Positions[v]) > g.slack })
}

// Rim returns the hubs on the floor in the order of its struts, or nil unless those make one ring.
func (g *Ground) Rim() []r3.Vec {
	if rim := g.chain(g.sills); len(rim) > 3 && rim[0] == rim[len(rim)-1] {
		return rim[1:]
	}
	return nil
}

// chain returns the hubs along some sides, or nil unless they make one line. A ring ends where it starts.
func (g *Ground) chain(sides []int32) (hubs []r3.Vec) {
	if len(sides) == 0 {
		return nil
	}
	next, reached := map[int32]int32{}, map[int32]bool{}
	for _, side := range sides {
		next[g.Mesh.Corners[side]], reached[g.End(side)] = g.End(side), true
	}
	first := slices.IndexFunc(sides, func(side int32) bool { return !reached[g.Mesh.Corners[side]] })
	for v, more := g.Mesh.Corners[sides[max(first, 0)]], true; more; {
		hubs = append(hubs, g.Mesh.Positions[v])
		from := v
		v, more = next[from]
		delete(next, from)
	}
	if len(hubs) != len(sides)+1 {
		return nil
	}
	return hubs
}

// middle returns the middle of the floor.
func (g *Ground) middle() r3.Vec {
	var hubs []r3.Vec
	for _, side := range g.sills {
		hubs = append(hubs, g.Mesh.Positions[g.Mesh.Corners[side]])
	}
	return vec3.Mean(hubs)
}

// Diameter returns twice the farthest that a hub is from the upright through the floor's middle.
func (g *Ground) Diameter() (diameter float64, err error) {
	if len(g.sills) < 3 {
		return 0, errors.New("the model has no level floor for a door to stand on; put Door straight after Dome, with level=true")
	}
	middle := g.middle()
	for _, p := range g.Mesh.Positions {
		diameter = max(diameter, 2*poly.Length(r3.Cross(g.up, r3.Sub(p, middle))))
	}
	return diameter, nil
}

// front returns the bearing of the hub next to the crown that is nearest to −y. That lies in
// a mirror of a dome or a zome, and stays there whatever the height and the frequency.
func (g *Ground) front(middle r3.Vec) float64 {
	const ahead = -math.Pi/2 + 1e-3 // a little to the right, so that rounding never chooses between two
	top, front := math.Inf(-1), ahead
	for _, p := range g.Mesh.Positions {
		out := r3.Sub(p, middle)
		if math.Hypot(out.X, out.Y) <= g.slack || p.Z < top-g.slack {
			continue
		}
		bearing := math.Atan2(out.Y, out.X)
		if p.Z > top+g.slack || math.Cos(bearing-ahead) > math.Cos(front-ahead) {
			top, front = p.Z, bearing
		}
	}
	return front
}

// crown returns the panels that reach the top.
func (g *Ground) crown() (faces []int) {
	for f := range g.Mesh.NumFaces() {
		if _, high := vec3.Extent(vec3.At(g.Mesh.Positions, g.Mesh.Face(f)), g.up); high-g.level >= g.Height-g.slack {
			faces = append(faces, f)
		}
	}
	return faces
}

// OpensCrown reports whether an opening takes a panel that reaches the top, where those stand clear of the floor.
func (g *Ground) OpensCrown(before, opened *poly.Mesh) bool {
	atTop := func(m *poly.Mesh) (corners int) {
		for _, v := range m.Corners {
			if g.above(m.Positions[v]) >= g.Height-g.slack {
				corners++
			}
		}
		return corners
	}
	return g.Headroom() < g.Height && atTop(opened) < atTop(before)
}

// Headroom returns the height below the crown's panels. Where they reach the floor no door spares them, and it is the whole height.
func (g *Ground) Headroom() float64 {
	room := g.Height
	for _, f := range g.crown() {
		low, _ := vec3.Extent(vec3.At(g.Mesh.Positions, g.Mesh.Face(f)), g.up)
		room = min(room, low-g.level)
	}
	if room <= g.slack {
		return g.Height
	}
	return room
}

// MirrorAngle returns the degrees from one mirror of a dome or a zome to the next.
func (g *Ground) MirrorAngle() float64 { return 180 / float64(len(g.crown())) }

// Door returns m, which is the ground's mesh or an opened one, without the panels that stand in the way
// of a doorway. Up is z, the mesh has a Diameter, and the bearing is in degrees counter-clockwise from the front.
func (g *Ground) Door(m *poly.Mesh, bearing, width, height float64) (*poly.Mesh, error) {
	if height >= g.Height {
		return nil, errors.New("the door is as high as the model, or higher; give a smaller height")
	}
	middle := g.middle()
	sin, cos := math.Sincos(g.front(middle) + bearing*math.Pi/180)
	out, right := r3.Vec{X: cos, Y: sin}, r3.Vec{X: -sin, Y: cos}
	bounds := []struct {
		normal r3.Vec
		reach  float64
	}{{g.up, height}, {right, width / 2}, {r3.Scale(-1, right), width / 2}, {r3.Scale(-1, out), 0}}
	var gone []int
	for f := range m.NumFaces() {
		inside := vec3.At(m.Positions, m.Face(f))
		for _, b := range bounds {
			inside = vec3.Clip(inside, func(p r3.Vec) float64 { return b.reach - g.slack - r3.Dot(r3.Sub(p, middle), b.normal) })
		}
		if len(inside) > 0 && g.isWall(m.Face(f), m) {
			gone = append(gone, f)
		}
	}
	if gone == nil {
		return nil, errors.New("no panel stands in this door's way; give it another bearing or a larger size")
	}
	opened, err := Open(m, gone)
	if err != nil {
		return nil, err
	}
	if countPatches(opened) > countPatches(m) {
		return nil, errors.New("the door would cut the model in two; give it another bearing or a smaller size")
	}
	return opened, nil
}

func countPatches(m *poly.Mesh) int {
	return len(patches(topology.NewFans(m), slices.Repeat([]bool{true}, m.NumFaces())))
}

// patches groups the chosen faces that are joined side to side, and returns the sides of each group.
func patches(fans *topology.Fans, chosen []bool) (all [][]int32) {
	left := slices.Clone(chosen)
	for f := range left {
		var sides []int32
		take := func(f int32) {
			for side := fans.Mesh.Offsets[f]; left[f] && side < fans.Mesh.Offsets[f+1]; side++ {
				sides = append(sides, side)
			}
			left[f] = false
		}
		take(int32(f))
		for i := 0; i < len(sides); i++ {
			if twin := fans.Twins[sides[i]]; twin >= 0 {
				take(fans.Face(twin))
			}
		}
		if sides != nil {
			all = append(all, sides)
		}
	}
	return all
}
