// Package ops names the operations that the editors write into recipes. A step is
// never compared with them: ask its role, its card, its parameters or its value.
package ops

import (
	"zonoscope/poly/recipe"
)

// The operations.
var (
	Z           = recipe.Lookup("Z")
	Vertices    = recipe.Lookup("Vertices")
	Unit        = recipe.Lookup("Unit")
	Without     = recipe.Lookup("Without")
	Stretch     = recipe.Lookup("Stretch")
	Grow        = recipe.Lookup("Grow")
	GC          = recipe.Lookup("GC")
	Dual        = recipe.Lookup("Dual")
	Stand       = recipe.Lookup("Stand")
	Open        = recipe.Lookup("Open")
	Kis         = recipe.Lookup("Kis")
	Equilateral = recipe.Lookup("Equilateral")
	Door        = recipe.Lookup("Door")
	File        = recipe.Lookup("File")
)

// Apply returns a new step of an operation on a model.
func Apply(op *recipe.Op, input *recipe.Expr) *recipe.Expr { return op.New().WithInput(0, input) }

// FileStep returns the step that reads a file.
func FileStep(path string) *recipe.Expr { return File.New().With("path", recipe.Quoted(path)) }
