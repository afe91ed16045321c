package model

import (
	"fmt"
	"math"
	"slices"

	"zonoscope/app/internal/cards"
	"zonoscope/app/scene"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
)

// DoorDiameter returns the length on the model that a Door step's diameter stands for, or 0 without such a step.
func (m *Model) DoorDiameter() float64 {
	if built := m.Steps[cards.Last(m.Root, recipe.DoorCard)]; built != nil && built.Door != nil {
		return built.Door.Diameter
	}
	return 0
}

// doorNotices names the doors that were measured for another diameter. A step's lengths have no unit, so any may agree.
func (m *Model) doorNotices(s scene.RealSize, scale float64) (notices []string) {
	const alike = 1e-3
	for step := cards.Last(m.Root, recipe.DoorCard); step != nil; step = cards.Last(step.Inputs()[0], recipe.DoorCard) {
		own, built := step.Arg("diameter"), m.Steps[step]
		if own == nil || built == nil {
			continue
		}
		diameter := scale * parts.Measure(m.Sized()).Diameter
		factor := diameter / own.Number
		if slices.ContainsFunc(scene.Units, func(u parts.Unit) bool { return math.Abs(factor*s.Unit.Millimetres()/u.Millimetres()-1) < alike }) {
			continue
		}
		notices = append(notices, fmt.Sprintf("The door has diameter=%g, but the model is %s across, so its doorway becomes %s by %s. To keep its size, give it diameter=%.6g.",
			own.Number, s.Unit.Text(diameter), s.Unit.Text(factor*built.Door.Width), s.Unit.Text(factor*built.Door.Height), diameter))
	}
	return notices
}
