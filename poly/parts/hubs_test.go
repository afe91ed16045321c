package parts_test

import (
	"encoding/csv"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/parts"
)

// kitArm is a strut at a hub, as the lists give it. Its bearing is the sum of the turns before it. Angles are in radians.
type kitArm struct {
	letter               string
	length, dip, bearing float64
}

// kitOf reads the kinds of hub, and how many there are of each, from the CSV files alone.
func kitOf(t *testing.T, list *parts.List) (kinds [][]kitArm, counts []int) {
	rows := func(table parts.Table) [][]string {
		all, err := csv.NewReader(strings.NewReader(written(t, table))).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		return all[1:]
	}
	number := func(text string) float64 {
		x, err := strconv.ParseFloat(text, 64)
		if err != nil {
			t.Fatal(err)
		}
		return x
	}
	lengths := map[string]float64{}
	for _, row := range rows(list.StrutTable()) {
		lengths[row[0]] = number(row[1])
	}
	for _, row := range rows(list.HubTable()) {
		dips, turns := strings.Fields(row[4]), strings.Fields(row[8])
		var arms []kitArm
		bearing := 0.0
		for i, letter := range strings.Fields(row[7]) {
			if i > 0 {
				bearing += number(turns[i-1]) * math.Pi / 180
			}
			arms = append(arms, kitArm{letter, lengths[letter], number(dips[i]) * math.Pi / 180, bearing})
		}
		kinds, counts = append(kinds, arms), append(counts, int(number(row[2])))
	}
	return kinds, counts
}

// placedHub is a hub in space, and where its struts end.
type placedHub struct {
	at, axis r3.Vec
	arms     []kitArm
	tips     []r3.Vec
}

// placeHub turns a hub about its axis until one of its arms points along a direction.
func placeHub(arms []kitArm, arm int, at, axis, along r3.Vec) placedHub {
	h := placedHub{at: at, axis: axis, arms: arms}
	level := r3.Unit(r3.Cross(r3.Cross(axis, along), axis))
	for _, a := range arms {
		out := r3.Rotate(level, a.bearing-arms[arm].bearing, axis)
		h.tips = append(h.tips, r3.Add(at, r3.Scale(a.length, r3.Sub(r3.Scale(math.Cos(a.dip), out), r3.Scale(math.Sin(a.dip), axis)))))
	}
	return h
}

func meet(p, q r3.Vec) bool { return r3.Norm(r3.Sub(p, q)) < 0.01 }

// fits reports whether two hubs agree on the strut between them, or on having none.
func (h placedHub) fits(other placedHub) bool {
	mine := slices.IndexFunc(h.tips, func(p r3.Vec) bool { return meet(p, other.at) })
	theirs := slices.IndexFunc(other.tips, func(p r3.Vec) bool { return meet(p, h.at) })
	if mine >= 0 && theirs >= 0 {
		return h.arms[mine].letter == other.arms[theirs].letter
	}
	// Loose ends that nearly meet would be two hubs in one place.
	for _, p := range h.tips {
		if slices.ContainsFunc(other.tips, func(q r3.Vec) bool { return !meet(p, q) && r3.Norm(r3.Sub(p, q)) < h.arms[0].length/2 }) {
			return false
		}
	}
	return mine < 0 && theirs < 0
}

// repeatsAt reports whether a whole hub looks the same from a later arm as from its first.
func repeatsAt(arms []kitArm, shift int) bool {
	for i, a := range arms {
		b := arms[(i+shift)%len(arms)]
		if a.letter != b.letter || math.Abs(math.Remainder(b.bearing-arms[shift].bearing-a.bearing, 2*math.Pi)) > 1e-6 {
			return false
		}
	}
	return shift > 0
}

// assemble puts a hub on each loose end, by trial, and reports whether the dome closes with none left over.
// A strut is bent in one plane, so the axes at its two ends lie in that plane.
func assemble(kinds [][]kitArm, left []int, built []placedHub) bool {
	for _, from := range built {
		for _, tip := range from.tips {
			if slices.ContainsFunc(built, func(h placedHub) bool { return meet(h.at, tip) }) {
				continue
			}
			back := r3.Unit(r3.Sub(from.at, tip))
			square := r3.Unit(r3.Cross(r3.Cross(back, from.axis), back))
			// The first hub's outer struts lie on the floor, where the hubs have four arms.
			floor := r3.Unit(r3.Cross(built[0].tips[0], built[0].tips[3]))
			onFloor := math.Abs(r3.Dot(floor, tip)) < 1
			for kind, arms := range kinds {
				for arm, a := range arms {
					if onFloor != (len(arms) == 4) || !onFloor && repeatsAt(arms, arm) {
						break
					}
					h := placeHub(arms, arm, tip, r3.Sub(r3.Scale(math.Cos(a.dip), square), r3.Scale(math.Sin(a.dip), back)), back)
					if left[kind] == 0 || slices.ContainsFunc(built, func(other placedHub) bool { return !h.fits(other) }) {
						continue
					}
					left[kind]--
					if assemble(kinds, left, append(built, h)) {
						return true
					}
					left[kind]++
				}
			}
			return false
		}
	}
	return slices.Max(left) == 0
}

func TestADomeIsRebuiltFromItsLists(t *testing.T) {
	for _, text := range []string{
		"Dome[GC[icosahedron, 2, 0, method=gnomonic]]",
		"Dome[GC[icosahedron, 3, 0, method=gnomonic], share=5/8]",
		"Dome[GC[icosahedron, 3, 0, method=kruschke], share=5/8]",
	} {
		kinds, left := kitOf(t, listed(t, model(t, text), parts.Options{Scale: 3000, Unit: parts.Millimetre}))
		// A builder starts on the rim, whose hubs are listed last.
		last := len(kinds) - 1
		left[last]--
		if !assemble(kinds, left, []placedHub{placeHub(kinds[last], 0, r3.Vec{}, r3.Vec{Z: 1}, r3.Vec{X: 1})}) {
			t.Errorf("%s does not close", text)
		}
	}
}

func TestHubsDifferByTheirLetters(t *testing.T) {
	// A box's corners have the same angles, but four are left-handed and four right-handed.
	hubs := listed(t, model(t, "Z[{{1, 0, 0}, {0, 2, 0}, {0, 0, 3}}]"), parts.Options{}).Hubs
	if len(hubs) != 2 || hubs[0].Count != 4 || hubs[0].Mirror != 1 {
		t.Errorf("got %+v", hubs)
	}
}
