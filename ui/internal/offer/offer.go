// Package offer lists the edits of a recipe that the controls offer, each with the
// reason why it cannot be had. It needs no screen: the panel only draws what is here.
package offer

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/poly/recipe"
)

// Offer is a button, a box or one entry of a list.
type Offer struct {
	Label, Help string
	// Chosen says that the box is ticked, or that the entry is the current one.
	Chosen bool
	// Edit returns the edited recipe. It may take time and run on any goroutine, so it is not called for drawing.
	Edit func() *recipe.Expr
	// Otherwise is for an Edit that is quick, and may return nil: it is the reason then.
	Otherwise string
	// Reframes says that the camera frames what comes of it.
	Reframes bool
}

// Reason returns why the offer cannot be had, or "".
func (o Offer) Reason(ctx context.Context, trial *edit.Trial) string {
	root := o.Edit()
	if root == nil {
		return o.Otherwise
	}
	err := trial.Refusal(ctx, root)
	if fault, ok := errors.AsType[*recipe.Error](err); ok && fault.Step != nil && fault.Step.Op != nil {
		reason := fmt.Sprintf("%s would fail: %v.", fault.Step.Op.Name, fault.Err)
		if fault.Step.Role() == recipe.Divides && !strings.Contains(o.Label, fault.Step.Op.Name) {
			reason += " Take " + fault.Step.Op.Name + " away first."
		}
		return reason
	}
	if err != nil {
		return fmt.Sprintf("It would fail: %v.", err)
	}
	return ""
}

func restructuring(label, help, otherwise string, change func() *recipe.Expr) Offer {
	return Offer{Label: label, Help: help, Edit: change, Otherwise: otherwise, Reframes: true}
}

// AddZ offers to nest the recipe one deeper.
func AddZ(s edit.Steps) Offer {
	return restructuring("+ Z", "Makes the zonohedron whose edges point at this solid's vertices. Press it again to nest one deeper (Z).", "", s.AddZ)
}

// RemoveZ offers the reverse.
func RemoveZ(s edit.Steps) Offer {
	return restructuring("− Z", "Takes the last Z away (Shift+Z).", "The recipe has no Z that can go.", s.RemoveZ)
}

// AddGC offers to subdivide the model.
func AddGC(s edit.Steps) Offer {
	return restructuring("+ GC", "Subdivides the faces, as in a geodesic dome (Goldberg–Coxeter).", "", s.AddGC)
}

// Add offers one more step of an operation.
func Add(s edit.Steps, op *recipe.Op) Offer {
	return restructuring(op.Name, op.Help, "", func() *recipe.Expr { return s.Add(op) })
}

// Toggle offers to add a step of an operation, or to remove the one that the recipe has.
func Toggle(s edit.Steps, op *recipe.Op) Offer {
	has, toggled := s.Toggle(op)
	o := restructuring(op.Name, op.Help, needed, func() *recipe.Expr { return toggled })
	o.Chosen = has
	return o
}

// OpenFace offers to take away one of the faces that a model shows.
func OpenFace(m *model.Model, face int) Offer {
	return Offer{Label: fmt.Sprint("face ", face), Edit: func() *recipe.Expr { return edit.OpenFace(m, face) }}
}

// CloseFace offers to put one back.
func CloseFace(m *model.Model, opening edit.Opening) Offer {
	return Offer{Label: fmt.Sprint("opening ", opening.Face), Help: "Click to close it again.", Edit: func() *recipe.Expr { return edit.CloseFace(m, opening) }}
}

// Flip offers one of a dissection's flips.
func Flip(m *model.Model, flip recipe.Flip) Offer {
	return Offer{
		Label: fmt.Sprint("flip ", flip.Pieces), Help: "Click to fill the room of these pieces the other way.",
		Edit: func() *recipe.Expr { return edit.Flipped(m, flip) },
	}
}

const needed = "The next step needs this one."
