package model

import (
	"fmt"
	"strings"

	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/measure"
	"zonoscope/poly/parts"
	"zonoscope/poly/symmetry"
)

// Reading is a measure set out for people. One without a Value heads those that follow.
type Reading struct{ Name, Value string }

// Readings sets out the measures that apply, to so many digits.
func (s Stats) Readings(digits int) []Reading { return Ruler{}.Readings(s, digits) }

// Readings is Stats.Readings at the real size.
func (r Ruler) Readings(s Stats, digits int) []Reading {
	var all []Reading
	add := func(name, value string, applies bool) {
		if applies {
			all = append(all, Reading{name, value})
		}
	}
	// A measure is a length to some power, which is 0 for a ratio or an angle.
	number := func(name string, x *float64, power int) {
		if x != nil {
			add(name, r.text(*x, power, digits), true)
		}
	}
	span := func(name string, low, high *float64, power int) {
		if low == nil || high == nil {
			return
		}
		text, upper := r.text(*low, power, digits), r.text(*high, power, digits)
		if text != upper {
			text += " to " + upper
		}
		add(name, text, true)
	}
	add(fmt.Sprintf("The %dD zonotope", s.Dimension), "", s.Dimension > 3)
	add("Zones", poly.Grouped(s.Zones), s.Zones > 0)
	add("Dimension", fmt.Sprint(s.Dimension), s.Dimension > 0)
	add("f-vector", strings.Trim(strings.ReplaceAll(fmt.Sprint(s.FVector), " ", ", "), "[]"), s.Dimension > 3 && s.FVector != nil)
	if s.Dimension > 3 {
		number("Content", s.Content, s.Dimension)
	}
	add("Its 3D shadow", "", s.Dimension > 3)
	add("Pieces", poly.Grouped(s.Pieces), s.Pieces > 0)
	add("Vertices", poly.Grouped(s.Vertices), true)
	add("Edges", poly.Grouped(s.Edges), true)
	add("Faces", poly.Grouped(s.Faces), true)
	add("Belts", beltsText(s.Belts), len(s.Belts) > 0)
	add("Closed", "no", !s.Closed)
	add("Convex", "yes", s.Convex)
	add("Convex", "no", !s.Convex)
	add("Symmetry", s.Symmetry+": "+symmetry.PointGroup{Name: s.Symmetry}.Words(), s.Symmetry != "")
	if s.FillsSpace != nil {
		add("Fills space", "yes", *s.FillsSpace)
		add("Fills space", "no", !*s.FillsSpace)
	}
	number("Area", s.Area, 2)
	number("Volume", s.Volume, 3)
	span("Edge length", s.EdgeMin, s.EdgeMax, 1)
	span("Face area", s.FaceAreaMin, s.FaceAreaMax, 2)
	number("Largest aspect", s.AspectMax, 0)
	const flat = 1e-12 // rounding alone bends a flat face by less
	if s.BentMax != nil && *s.BentMax > flat {
		number("Largest bend", s.BentMax, 0)
	}
	span("Edge angle (rad)", s.AngleMin, s.AngleMax, 0)
	number("Largest angle aspect", s.AngleAspectMax, 0)
	span("Solid angle (sr)", s.SolidAngleMin, s.SolidAngleMax, 0)
	if s.Energy != nil {
		add("Thomson energy", fmt.Sprintf("%.*g", max(digits, 10), *s.Energy), true)
	}
	add("Triangulation number", poly.Grouped(s.TriangulationNumber), s.Class > 0)
	add("Class", strings.Repeat("I", s.Class), s.Class > 0)
	number("Class sine", s.ClassSine, 0)
	add("Factors", FactorsText(s.Factors), len(s.Factors) > 0)
	number("k", s.K, 0)
	if s.SectionCorners != nil {
		add("Section corners", poly.Grouped(*s.SectionCorners), true)
	}
	number("Section area", s.SectionArea, 2)
	return all
}

func beltsText(tally [][2]int) string {
	return listed(tally, func(pair [2]int) string { return fmt.Sprintf("%d of length %d", pair[1], pair[0]) })
}

// Factors returns an operator's prime factors as pairs (a, b). The identity has an empty list.
func Factors(z gc.Operator) [][2]int {
	pairs := [][2]int{}
	for _, factor := range z.Factors() {
		pairs = append(pairs, [2]int{factor.A, factor.B})
	}
	return pairs
}

// FactorsText writes factors as a product.
func FactorsText(factors [][2]int) string {
	texts := make([]string, len(factors))
	for i, f := range factors {
		texts[i] = fmt.Sprintf("(%d,%d)", f[0], f[1])
	}
	return strings.Join(texts, " × ")
}

// MethodText names a row of a comparison.
func MethodText(row gc.Row) string {
	text := string(row.Options.Method)
	if row.Options.Tweak {
		text += ", tweak"
	}
	if k := row.Options.K; k != nil && (*k != 1 || row.Minimized != "") {
		text += fmt.Sprintf(", k=%.3g", *k)
	}
	if row.AtEdge {
		text += " (at the limit)"
	}
	return text
}

// GoalText sets out a row's measure by one goal.
func GoalText(row gc.Row, goal measure.Goal) string {
	switch value, applies := row.Measures.Value(goal); {
	case !applies:
		return "–"
	case goal.IsRatio():
		return fmt.Sprintf("%.2f%%", 100*value)
	case goal == measure.Energy:
		return fmt.Sprintf("%.3f", value)
	default:
		return fmt.Sprintf("%.4f", value)
	}
}

// SizeReadings sets out the dimensions that a model has.
func SizeReadings(s parts.Size, unit parts.Unit) (all []Reading) {
	add := func(name string, value float64, power int) {
		if value > 0 {
			all = append(all, Reading{name, Ruler{Scale: 1, Unit: unit}.text(value, power, 5)})
		}
	}
	add("Diameter", s.Diameter, 1)
	add("Height", s.Height, 1)
	add("Floor area", s.FloorArea, 2)
	add("Surface", s.Surface, 2)
	add("Volume", s.Volume, 3)
	return all
}
