package dome

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/vec3"
)

// floor is a level plane through a shell, and the hubs that stand on it.
type floor struct {
	*shell
	height float64
	// faces holds every face that the floor crosses or that has one of its hubs.
	faces []int
	// hubs gives the place of each hub on the floor.
	hubs map[int32]r3.Vec
}

// floorAt puts hubs on the floor until no strut crosses it, unless it trims them.
// The shell's last floor must no longer be used.
func (s *shell) floorAt(height float64, trims bool) *floor {
	s.floors++
	fl := &floor{shell: s, height: height, faces: s.near(height, s.tallest+s.slack), hubs: map[int32]r3.Vec{}}
	for _, f := range fl.faces {
		for _, v := range s.Face(f) {
			if p := s.Positions[v]; math.Abs(p.Z-height) <= s.slack {
				fl.take(v, r3.Vec{X: p.X, Y: p.Y, Z: height})
			}
		}
	}
	if !trims {
		fl.gatherHubs()
		fl.placeHubs()
	}
	return fl
}

func (fl *floor) take(v int32, at r3.Vec) {
	fl.hubs[v] = at
	fl.lastFloor[v] = fl.floors
}

// side is 1 for a hub above the floor, 0 for one on it and −1 for one below.
func (fl *floor) side(v int32) int {
	if fl.lastFloor[v] == fl.floors {
		return 0
	}
	return cmp.Compare(fl.Positions[v].Z, fl.height)
}

func (fl *floor) sides(face []int32) (above, below bool) {
	for _, v := range face {
		side := fl.side(v)
		above, below = above || side > 0, below || side < 0
	}
	return above, below
}

func (fl *floor) at(v int32) r3.Vec {
	if fl.lastFloor[v] == fl.floors {
		return fl.hubs[v]
	}
	return fl.Positions[v]
}

// struts yields the sides of the faces near the floor, and so most struts both ways.
func (fl *floor) struts(yield func(a, b int32) bool) {
	for _, f := range fl.faces {
		face := fl.Face(f)
		for i, a := range face {
			if !yield(a, face[(i+1)%len(face)]) {
				return
			}
		}
	}
}

// gatherHubs takes the nearer end of each strut that crosses the floor, shortest
// move first. Equal moves are decided together, which keeps the dome's symmetry.
func (fl *floor) gatherHubs() {
	type crossing struct {
		near, far int32
		move      float64
	}
	// Of two ends that are as near, the lower is taken.
	move := func(v int32) float64 { return math.Abs(fl.Positions[v].Z - fl.height + 4*fl.slack) }
	var crossings []crossing
	for a, b := range fl.struts {
		if move(b) < move(a) {
			a, b = b, a
		}
		if fl.side(a)*fl.side(b) < 0 {
			crossings = append(crossings, crossing{a, b, move(a)})
		}
	}
	slices.SortFunc(crossings, func(a, b crossing) int { return cmp.Compare(a.move, b.move) })
	for len(crossings) > 0 {
		var taken []int32
		for least := crossings[0].move; len(crossings) > 0 && crossings[0].move <= least+fl.slack; crossings = crossings[1:] {
			if fl.side(crossings[0].far) != 0 {
				taken = append(taken, crossings[0].near)
			}
		}
		for _, v := range taken {
			fl.take(v, fl.Positions[v])
		}
	}
}

// placeHubs moves each hub along its meridian onto the floor. Among flat panels,
// a hub with one strut above it slides along that strut, which bends neither panel.
func (fl *floor) placeHubs() {
	above := map[int32][]int32{}
	for a, b := range fl.struts {
		if fl.flatPanels && fl.side(a) == 0 && fl.side(b) > 0 {
			above[a] = append(above[a], b)
		}
	}
	for v, p := range fl.hubs {
		if p.Z == fl.height {
			continue
		}
		if len(above[v]) == 1 {
			upper := fl.Positions[above[v][0]]
			p = vec3.Between(upper, p, (upper.Z-fl.height)/(upper.Z-p.Z))
		} else {
			// A hub that cannot reach the floor gets NaN, for which the ring is refused.
			out, rise := r3.Sub(p, fl.center), fl.height-fl.center.Z
			p = r3.Add(fl.center, r3.Scale(math.Sqrt(r3.Norm2(out)-rise*rise)/math.Hypot(out.X, out.Y), out))
		}
		p.Z = fl.height
		fl.hubs[v] = p
	}
}

// appendKept appends the corners that a face keeps: those above the floor, and their neighbours.
func (fl *floor) appendKept(kept, face []int32) []int32 {
	for i, v := range face {
		if fl.side(v) > 0 || fl.side(face[(i+1)%len(face)]) > 0 || fl.side(face[(i+len(face)-1)%len(face)]) > 0 {
			kept = append(kept, v)
		}
	}
	return kept
}

// appendOutline appends the corners of what is left of a face above the floor.
func (fl *floor) appendOutline(points []r3.Vec, face []int32) []r3.Vec {
	for i, a := range face {
		before, b := face[(i+len(face)-1)%len(face)], face[(i+1)%len(face)]
		if fl.side(a) > 0 || fl.side(a) == 0 && max(fl.side(before), fl.side(b)) > 0 {
			points = append(points, fl.at(a))
		}
		if fl.side(a)*fl.side(b) < 0 {
			p, q := fl.Positions[a], fl.Positions[b]
			p = vec3.Between(p, q, (p.Z-fl.height)/(p.Z-q.Z))
			points = append(points, r3.Vec{X: p.X, Y: p.Y, Z: fl.height})
		}
	}
	return points
}

// judge measures the ring that the floor makes. It reports false if a panel
// would fold over, or if the struts on the floor would not go once round it.
func (fl *floor) judge(trims bool) (Ring, bool) {
	ring := Ring{Share: (fl.top - fl.height) / (fl.top - fl.bottom), height: fl.height, trims: trims, shortest: math.Inf(1)}
	var sills [][2]r3.Vec
	var outline []r3.Vec
	for _, f := range fl.faces {
		outline = fl.appendOutline(outline[:0], fl.Face(f))
		if !slices.ContainsFunc(outline, func(p r3.Vec) bool { return p.Z == fl.height }) {
			continue
		}
		// A panel that tilts by 60° is no longer the same panel.
		if !(r3.Dot(poly.Unit(vec3.AreaVector(outline)), fl.Normal(f)) > 0.5) {
			return ring, false
		}
		if _, below := fl.sides(fl.Face(f)); below {
			ring.crossed++
		}
		for i, p := range outline {
			q := outline[(i+1)%len(outline)]
			ring.shortest = min(ring.shortest, vec3.Distance(p, q))
			if p.Z == fl.height && q.Z == fl.height {
				sills = append(sills, [2]r3.Vec{p, q})
			}
		}
	}
	ring.Hubs = len(sills)
	fl.measureChanges(&ring)
	ring.stubby = ring.shortest < fl.shortest/2-4*fl.slack // a strut sawn through its middle is no stub
	var once bool
	ring.radius, once = circuit(sills)
	return ring, once
}

// measureChanges finds how much the floor changes the struts that come down to it.
func (fl *floor) measureChanges(ring *Ring) {
	var count, moves float64
	for a, b := range fl.struts {
		if fl.side(a) <= 0 || fl.side(b) > 0 {
			continue
		}
		count++
		ring.strut += vec3.Distance(fl.Positions[a], fl.Positions[b])
		if fl.side(b) < 0 {
			ring.sawn++
			continue
		}
		move := vec3.Distance(fl.Positions[b], fl.hubs[b])
		moves += move
		ring.farthest = max(ring.farthest, move)
	}
	ring.strut /= count
	ring.sawn /= count
	ring.meanMove = moves / count
}

// circuit returns the struts' mean distance from their middle, and whether they go once round it and never back.
func circuit(sills [][2]r3.Vec) (radius float64, once bool) {
	var middle r3.Vec
	for _, sill := range sills {
		middle = r3.Add(middle, r3.Scale(1/float64(len(sills)), sill[0]))
	}
	var net, gross float64
	for _, sill := range sills {
		from, to := r3.Sub(sill[0], middle), r3.Sub(sill[1], middle)
		turn := vec3.Turn(from, to, r3.Vec{Z: 1})
		net += turn
		gross += math.Abs(turn)
		radius += poly.Length(from) / float64(len(sills))
	}
	const slip = 1e-6 // far more than a sum of angles rounds by, and far less than a strut spans
	return radius, len(sills) >= 3 && math.Abs(math.Abs(net)-2*math.Pi) < slip && gross < 2*math.Pi+slip
}
