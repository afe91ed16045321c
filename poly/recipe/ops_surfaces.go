package recipe

import (
	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/surfaces"
)

func surfaceOps() []*Op {
	cells := func(name, label, start string, least float64, help string) *Param {
		return &Param{Name: name, Label: label, Kind: Integer, Default: start, Limits: Range{least, poly.MaxFaces}, Slider: Range{least, 24}, Help: help}
	}
	shape := func() *Param { return shapeParam("quad", "A cell is one quad, or two triangles.") }
	return []*Op{{
		Name: "Grid", Group: groupSolids, Gives: Solid, takes: need{made: 24}, Example: "Grid[3, 2]",
		Help:   "A flat patch of squares or equilateral triangles with sides of length 1, centred in z = 0.",
		Params: []*Param{cells("m", "columns", "3", 1, "The cells in a row."), cells("n", "rows", "2", 1, "The number of rows."), shape()},
		run: func(c *call) (*Value, error) {
			m, n := c.integer("m"), c.integer("n")
			return c.ofCells(m, n, func(triangles bool) *poly.Mesh { return surfaces.Grid(m, n, triangles) })
		},
	}, {
		Name: "Torus", Group: groupSolids, Gives: Solid, takes: need{made: 24}, run: torus, Example: "Torus[12, 6]",
		Help: "A tube round a ring of radius 1. Axis z.",
		Params: []*Param{cells("m", "round the ring", "12", 3, "The cells round the ring."), cells("n", "round the tube", "6", 3, "The cells round the tube."), shape(),
			{Name: "tube", Kind: Number, Option: true, Limits: Range{0.001, 0.999}, Slider: Range{0.05, 0.95},
				Help: "The tube's radius. If left out, the one that makes the cells about square, but at most 0.5."}},
	}, {
		Name: "Moebius", Group: groupSolids, Gives: Solid, takes: need{made: 45}, Example: "Moebius[12]",
		Help:   "A Möbius strip, which has one side and one rim, round a ring of radius 1. Axis z.",
		Params: []*Param{cells("n", "cells", "12", 3, "The cells along the strip."), shape()},
		run: func(c *call) (*Value, error) {
			n := c.integer("n")
			return c.ofCells(n, 1, func(triangles bool) *poly.Mesh { return surfaces.Moebius(n, triangles) })
		},
	}}
}

func shapeParam(usual, help string) *Param {
	return &Param{Name: "shape", Kind: Choice, Option: true, Default: usual, Choices: []string{"triangle", "quad"}, Help: help}
}

func torus(c *call) (*Value, error) {
	m, n := c.integer("m"), c.integer("n")
	tube := surfaces.EvenTube(m, n)
	if c.given("tube") {
		tube = c.number("tube")
	}
	return c.ofCells(m, n, func(triangles bool) *poly.Mesh { return surfaces.Torus(m, n, tube, triangles) })
}

// ofCells builds a surface of m by n cells in the step's shape, unless it would be too large.
func (c *call) ofCells(m, n int, build func(triangles bool) *poly.Mesh) (*Value, error) {
	faces, triangles := float64(m)*float64(n), c.text("shape") == "triangle"
	if triangles {
		faces *= 2
	}
	if err := job.CheckFaces(c.ctx, faces); err != nil {
		return nil, err
	}
	return &Value{Mesh: build(triangles)}, nil
}
