package edit

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/cards"
	"zonoscope/app/internal/renumber"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/symmetry"
)

// Symmetry edits a symmetric star by its seeds, so that it stays symmetric. Its
// methods return the recipe with the star written as an Orbit step, and the lights
// that show the same zones in that recipe.
type Symmetry struct {
	// Group has the name, the Mirrors, the Axes and the Snap of a direction. They are
	// in the star's own axes, which Model.Turned takes to the model's.
	Group symmetry.Group
	Seeds []Seed

	// seeds edits the input of the Orbit step.
	seeds *StarEditor
	// ids gives the ID under Orbit for each vector's number. It is nil if the star is an Orbit step already.
	ids map[int]int
}

// Seed is a vector that stands for all its images.
type Seed struct {
	Vector r3.Vec
	// Site has the axis or the mirror that it lies on, if any.
	Site symmetry.Snap
	// Written has the coordinates as an Orbit step writes them, or "" where they are derived.
	Written [3]string
	On      bool
	// Numbers are those of its images among the StarEditor's Rows.
	Numbers []int
}

// Symmetry returns nil unless the star is an Orbit step, or a group in standard
// position carries some of its vectors into others. It does not depend on Alone.
func (ed *StarEditor) Symmetry() *Symmetry {
	if cards.Of(ed.base) == recipe.OrbitCard && len(ed.off) == 0 {
		return ed.symmetryOf(ed.steps, ed.base, nil)
	}
	form := ed.memo.asOrbit(ed.Rows)
	if form == nil {
		return nil
	}
	ids, isOn := map[int]int{}, map[int]bool{}
	var off []int
	for row, id := range form.IDs {
		ids[ed.Rows.ID(row)+1] = id
		seed := id / form.Orbit.Group.Order()
		if on, seen := isOn[seed]; seen && on != ed.IsOn(row) {
			return nil
		} else if !seen && !ed.IsOn(row) {
			off = append(off, seed)
		}
		isOn[seed] = ed.IsOn(row)
	}
	orbit := form.Step.WithInput(0, without(form.Step.Inputs()[0], off))
	return ed.symmetryOf(listSteps(ed.asOrbit(orbit, form.IDs, form.Orbit.Star.IDs)), orbit, ids)
}

// symmetryOf reads the seeds of an Orbit step. It returns nil if they are derived and not built yet.
func (ed *StarEditor) symmetryOf(steps Steps, orbit *recipe.Expr, ids map[int]int) *Symmetry {
	seeds := &StarEditor{steps: steps, input: orbit.Inputs()[0], base: orbit.Inputs()[0]}
	seeds.splitOff()
	built := steps.Find(seeds.base).Value
	if built != nil {
		built = built.AsStar()
	}
	if seeds.withRows(built) == nil || seeds.Rows.Dim != 3 {
		return nil
	}
	s := &Symmetry{Group: recipe.OrbitGroup(orbit), seeds: seeds, ids: ids}
	for row := range seeds.Rows.Len() {
		seed := Seed{Vector: seeds.Rows.Vec(row), On: seeds.IsOn(row)}
		seed.Site = s.site(seed.Vector)
		for k := range seed.Written {
			seed.Written[k] = seeds.Written(row, k)
		}
		s.Seeds = append(s.Seeds, seed)
	}
	for row := range ed.Rows.Len() {
		number := ed.Rows.ID(row) + 1
		if seed, _ := s.source(number); seed >= 0 {
			s.Seeds[seed].Numbers = append(s.Seeds[seed].Numbers, number)
		}
	}
	return s
}

// source returns the place in Seeds, or −1, and the rotation that give the vector with that number.
func (s *Symmetry) source(number int) (seed, rotation int) {
	id, found := s.ids[number]
	if s.ids == nil {
		id, found = number-1, number > 0
	}
	order := s.Group.Order()
	for seed := 0; found && seed < len(s.Seeds); seed++ {
		if s.seeds.Rows.ID(seed) == id/order {
			return seed, id % order
		}
	}
	return -1, 0
}

// relit gives each light to the image that moved names. A zone keeps its colour.
func (s *Symmetry) relit(l scene.Lights, moved func(seed, rotation int) (id int)) scene.Lights {
	return recolored(l, func(number int) (int, bool) {
		seed, rotation := s.source(number)
		if seed < 0 {
			return 0, false
		}
		id := moved(seed, rotation)
		return id + 1, id >= 0
	})
}

// lights returns the lights for an edit that leaves the seeds' IDs as they are.
func (s *Symmetry) lights(l scene.Lights) scene.Lights {
	return s.relit(l, func(seed, rotation int) int { return s.seeds.Rows.ID(seed)*s.Group.Order() + rotation })
}

// kept returns, for each rotation, the first that takes a seed to the same line.
func (s *Symmetry) kept(seed r3.Vec) func(rotation int) int {
	orbit, err := s.Group.Orbit(context.Background(), poly.NewStar(seed))
	if err != nil {
		return func(rotation int) int { return rotation } // the build will fail, and say why
	}
	return orbit.Kept
}

// Set gives a seed new coordinates. The lights of images that fall together go to the one that stays.
func (s *Symmetry) Set(seed int, coordinates *recipe.Expr, l scene.Lights) (*recipe.Expr, scene.Lights) {
	vector := vectorOf(coordinates)
	kept := s.kept(vector)
	return s.seeds.Set(seed, coordinates), s.relit(l, func(of, rotation int) int {
		// A length that passes through 0 must not bring all the lights together.
		if of == seed && vector != (r3.Vec{}) {
			rotation = kept(rotation)
		}
		return of*s.Group.Order() + rotation
	})
}

// Switch turns a seed on or off, with all its images.
func (s *Symmetry) Switch(seed int, on bool, l scene.Lights) (*recipe.Expr, scene.Lights) {
	return s.seeds.Switch(seed, on), s.lights(l)
}

// Add puts one more seed after the others.
func (s *Symmetry) Add(vector *recipe.Expr, l scene.Lights) (*recipe.Expr, scene.Lights) {
	root, _ := s.seeds.Insert(len(s.Seeds), vector, scene.Lights{})
	return root, s.relit(l, func(seed, rotation int) int { return seed*s.Group.Order() + rotation })
}

// Delete takes a seed out.
func (s *Symmetry) Delete(seed int, l scene.Lights) (*recipe.Expr, scene.Lights) {
	root, _ := s.seeds.Delete(seed, scene.Lights{})
	return root, s.relit(l, func(of, rotation int) int {
		switch {
		case of == seed:
			return -1
		case of > seed:
			of--
		}
		return of*s.Group.Order() + rotation
	})
}

// asOrbit returns the recipe with an Orbit step for its star. A step that names zones keeps the same
// ones, given the ID that each row has under the orbit, and the IDs of the orbit's vectors.
func (ed *StarEditor) asOrbit(orbit *recipe.Expr, ofRows, ids []int) *recipe.Expr {
	root := ed.replaced(orbit)
	step := cards.LastFunc(root, renumber.NamesZones)
	if step == nil {
		return root
	}
	var on []int
	for row, id := range ofRows {
		if ed.IsOn(row) {
			on = append(on, id)
		}
	}
	ids = slices.DeleteFunc(slices.Clone(ids), func(id int) bool { return !slices.Contains(on, id) })
	return root.Replace(step, renumber.Step(step, func(old int) int {
		if old > len(on) {
			return 0
		}
		return slices.Index(ids, on[old-1]) + 1
	}))
}

// An orbitMemo remembers the last star that was written as an orbit, since the panel asks on every frame.
type orbitMemo struct {
	star *poly.Star
	form *recipe.OrbitForm
}

// asOrbit returns nil for a star that is better edited vector by vector.
func (memo *orbitMemo) asOrbit(star *poly.Star) *recipe.OrbitForm {
	if star.Dim != 3 || star.Len() > poly.MaxZones {
		return nil
	}
	if memo == nil {
		memo = &orbitMemo{}
	}
	if memo.star != nil && memo.star.Precision == star.Precision && slices.Equal(memo.star.Coords, star.Coords) {
		return memo.form
	}
	*memo = orbitMemo{star: star}
	// Writing the seeds out takes far longer than finding that no vector has an image.
	found, err := symmetry.FindSeeds(context.Background(), star)
	if err != nil || found.Group.Order() == 1 {
		return nil
	}
	form, err := recipe.AsOrbit(context.Background(), star)
	if err == nil && form.Orbit.Star.Len() > form.Orbit.Seeds.Len() && evenlyRepeated(form.IDs) {
		memo.form = form
	}
	return memo.form
}

// evenlyRepeated reports whether no vector is zero and every line has equally many. A
// vector that was just duplicated, or shrunk to nothing, must not be lost in an orbit.
func evenlyRepeated(ids []int) bool {
	counts := map[int]int{}
	for _, id := range ids {
		counts[id]++
	}
	return !slices.ContainsFunc(ids, func(id int) bool { return id < 0 || counts[id] != counts[ids[0]] })
}
