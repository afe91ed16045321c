package recipe

import "slices"

// Role says what a step does to the solid that it is given, and so what becomes of the Subject.
type Role int

const (
	// Shapes makes a new model, which is the new subject. It is also the role of whatever starts a recipe.
	Shapes Role = iota
	// Moves turns, mirrors or scales its input, vertex for vertex. All of the subject moves along.
	Moves
	// Trims keeps a part. The subject is trimmed too and gains a floor, but keeps its centre and its zones.
	Trims
	// Opens takes faces away. The subject stays whole, and notes which are gone.
	Opens
	// Divides gives the subject as pieces, or as one of many copies.
	Divides
	// Finishes gives the subject in a form to be printed or folded.
	Finishes
)

// Role returns the role of a step's operation. A literal star, like anything else that is no step, Shapes.
func (e *Expr) Role() Role {
	if e.Op == nil {
		return Shapes
	}
	return e.Op.Role
}

// Beneath returns the outermost step, e itself or one along its first inputs, that has none of the roles.
// It never passes a step that Shapes.
func (e *Expr) Beneath(roles ...Role) *Expr {
	for e.Role() != Shapes && slices.Contains(roles, e.Role()) {
		e = e.Inputs()[0]
	}
	return e
}
