package table

import (
	"context"
	"iter"
	"math"
	"slices"
	"strconv"
	"strings"

	"zonoscope/poly"
)

// Uncalculated, with a cell's name after it, stands for a formula that has no
// value. Like an error, it is a fault only where it would be a coordinate.
const Uncalculated = "formula without a value in "

// ReadCells is Read for the rows of a sheet, from its first. A number is spelled as a workbook stores it.
func ReadCells(ctx context.Context, rows iter.Seq2[[]string, error], o Options) (*poly.Star, []string, error) {
	t := &table{ctx: ctx, options: o}
	star, err := t.read(func() error { return t.takeCells(rows) })
	return star, t.notices, err
}

func (t *table) takeCells(rows iter.Seq2[[]string, error]) error {
	line, afterGap := 0, false
	for texts, err := range rows {
		if err != nil {
			return err
		}
		line++
		if !slices.ContainsFunc(texts, func(text string) bool { return trim(text) != "" }) {
			afterGap = true
			t.cells += len(texts)
			if t.cells > maxCells {
				return tooManyCells(line)
			}
			continue
		}
		r := row{line: line, afterGap: afterGap, cells: make([]cell, len(texts))}
		for i, text := range texts {
			r.cells[i] = storedCell(text)
		}
		if err := t.add(r); err != nil {
			return err
		}
		afterGap = false
	}
	return nil
}

// storedCell gives a number its shortest spelling: Excel stores 0.525731 as
// 0.52573099999999995, which would hide the rounding.
func storedCell(text string) cell {
	if strings.HasPrefix(text, Uncalculated) {
		return cell{text: text, value: math.NaN(), kind: formula, stored: true}
	}
	x, err := strconv.ParseFloat(text, 64)
	// A label such as 007 keeps its spelling.
	isLabel := len(text) > 1 && text[0] == '0' && text[1] != '.'
	if err != nil || isLabel || strings.Trim(text, "0123456789.-+eE") != "" {
		return cell{text: trim(text)}
	}
	if len(text) > 15 {
		text = strconv.FormatFloat(x, 'g', -1, 64)
	}
	return cell{text: text, value: x, kind: decimal, stored: true}
}
