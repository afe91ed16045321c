package edit

import (
	"context"
	"strconv"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
)

// EditSize changes the real size. A door whose width or height is given keeps it in real lengths.
func (d *Document) EditSize(change func(*scene.RealSize)) {
	root := d.Root()
	d.Edit(func(s *scene.Scene) {
		before := s.Size
		change(&s.Size)
		if before.By == s.Size.By && before.Length == s.Size.Length && before.Unit == s.Size.Unit && before.Strut == s.Size.Strut {
			return
		}
		if kept := WithRealDoors(root, d.model, before, s.Size); kept != root {
			s.Recipe = kept.String()
		}
	})
}

// WithRealDoors returns a recipe whose doors are as large at one size of its model as they were at another.
// At a size by diameter they are written as real lengths, which then outlast a change of the model's shape.
func WithRealDoors(root *recipe.Expr, m *model.Model, from, to scene.RealSize) *recipe.Expr {
	if root == nil || m == nil || m.DoorDiameter() == 0 || from.By == scene.Unsized || to.By == scene.Unsized {
		return root
	}
	before, errBefore := m.Scale(context.Background(), from.In(to.Unit))
	after, errAfter := m.Scale(context.Background(), to)
	if errBefore != nil || errAfter != nil {
		return root // whatever uses the size reports that
	}
	return withDoors(root, func(door *recipe.Expr) *recipe.Expr {
		factor := before
		if own := door.Arg("diameter"); own != nil {
			factor *= m.DoorDiameter() / own.Number
		}
		if to.By == scene.Diameter {
			door = door.With("diameter", shortNumber(after*m.DoorDiameter()))
		} else {
			door, factor = door.With("diameter"), factor/after
		}
		for _, name := range []string{"width", "height"} {
			if length := door.Arg(name); length != nil {
				door = door.With(name, shortNumber(length.Number*factor))
			}
		}
		return door
	})
}

// withDoors changes each Door step on the main line that has a width or a height.
func withDoors(e *recipe.Expr, change func(*recipe.Expr) *recipe.Expr) *recipe.Expr {
	inputs := e.Inputs()
	if len(inputs) == 0 {
		return e
	}
	if below := withDoors(inputs[0], change); below != inputs[0] {
		e = e.WithInput(0, below)
	}
	if e.Op.Card == recipe.DoorCard && (e.Arg("width") != nil || e.Arg("height") != nil) {
		return change(e)
	}
	return e
}

// shortNumber drops the digits that rounding adds, so that 0.9 stays 0.9.
func shortNumber(x float64) *recipe.Expr {
	x, _ = strconv.ParseFloat(strconv.FormatFloat(x, 'g', 6, 64), 64)
	return recipe.Num(x)
}
