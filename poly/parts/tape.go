package parts

import (
	"math"
	"strconv"
	"strings"
)

// tape returns the unit in which a workshop measures, and the finest step that it marks in that unit.
func (u Unit) tape() (unit Unit, step float64) {
	switch {
	case u == Metre:
		return Millimetre, 1
	case u.Imperial():
		return Inch, 1.0 / 16
	}
	return u, 0.1
}

// onTape returns a length in the tape's unit, rounded as Text rounds it.
func (u Unit) onTape(length float64) float64 {
	unit, step := u.tape()
	x, digits := length*u.Millimetres()/unit.Millimetres(), 12
	switch {
	case u == "":
		digits = 5
	case u.Imperial() && math.Abs(x) >= step/2, math.Abs(x) >= 100*step:
		x = step * math.Round(x/step)
	default:
		digits = 3
	}
	x, _ = strconv.ParseFloat(significant(x, digits), 64)
	return x
}

// sawn returns a length as the workshop will cut it, in this unit.
func (u Unit) sawn(length float64) float64 {
	unit, _ := u.tape()
	return u.onTape(length) * unit.Millimetres() / u.Millimetres()
}

// tapeText writes a length as it is read off the tape, with its unit.
func (u Unit) tapeText(length float64) string {
	if u.Imperial() {
		return u.Text(length)
	}
	unit, _ := u.tape()
	return strings.TrimSpace(significant(u.onTape(length), 12) + " " + string(unit))
}

// sawAngle rounds to the tenth of a degree that a saw can be set to. The nudge
// keeps equal angles together at a tie, such as the 11.25° of a 16-sided prism.
func sawAngle(angle float64) float64 {
	const nudge = 1e-3 // of a tenth of a degree
	return math.Round(10*angle+math.Copysign(nudge, angle))/10 + 0
}

// column is one of a table that is set out both for files and for reading. It is left out of the one for which it has no name.
type column struct {
	key, head string
	cell      func(i int, r *row)
}

// tableOf returns the table for files, or else that for reading.
func tableOf(rows int, columns []column, forFile bool) Table {
	t := Table{Len: rows}
	var cells []func(int, *row)
	for _, c := range columns {
		name := c.head
		if forFile {
			name = c.key
		}
		if name != "" {
			t.Columns, cells = append(t.Columns, name), append(cells, c.cell)
		}
	}
	t.row = func(i int, r *row) {
		for _, cell := range cells {
			cell(i, r)
		}
	}
	return t
}

func textColumn(key, head string, text func(i int) string) column {
	return column{key, head, func(i int, r *row) { r.text(text(i)) }}
}

func angleColumn(key, head string, angle func(i int) float64) column {
	return column{key + "_deg", head + ", °", func(i int, r *row) {
		r.numbers([]float64{sawAngle(angle(i))}, func(x float64) string { return strconv.FormatFloat(x, 'f', 1, 64) })
	}}
}

func floorColumn(onFloor func(i int) bool) column {
	return column{"floor", "On floor", func(i int, r *row) { r.yesOrNo(onFloor(i)) }}
}

// lengthColumns gives a length as a number in the tape's unit, and feet and inches also as text.
func (u Unit) lengthColumns(key, head string, length func(i int) float64) []column {
	number := func(i int, r *row) { r.lengths(u.onTape(length(i))) }
	text := func(i int) string { return u.Text(length(i)) }
	switch unit, _ := u.tape(); u {
	case "":
		return []column{{key, head, number}}
	case Foot:
		return []column{{key + "_in", "", number}, textColumn(key+"_ft_in", head+", ft in", text)}
	case Inch:
		return []column{{key + "_in", "", number}, textColumn(key+"_in_16ths", head+", in", text)}
	default:
		return []column{{key + "_" + string(unit), head + ", " + string(unit), number}}
	}
}
