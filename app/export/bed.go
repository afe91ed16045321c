package export

import (
	"context"

	"zonoscope/poly/format"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
)

var onBed = option{"on-bed", "Lay on the bed"}

// layOnBed gives the job its mesh as it is to be printed. It needs the job's scale.
func (j *job) layOnBed(ctx context.Context) error {
	if j.mesh.NumFaces() == 0 {
		return nil
	}
	mesh := *j.mesh
	mesh.Copies = j.Model.Mesh.Copies
	if j.options.Colors != nil {
		mesh.Colors = j.options.Colors
	}
	laid, notices, err := parts.OnBed(ctx, &mesh, j.options.Scale*j.FileUnit().Millimetres(), !isStood(j.Model.Root))
	if err != nil {
		return err
	}
	if j.options.Colors != nil {
		j.options.Colors = laid.Colors
	}
	if j.options.Lines.Mesh != nil {
		j.notify("The lines along the edges are left out of a model that is laid on the bed.")
	}
	j.mesh, j.options.Lines = laid, format.Lines{}
	if len(notices) > 0 {
		off := "switch off " + j.nameOf(onBed)
		if j.NameFlag != nil {
			off = "give " + j.nameOf(onBed) + "=false"
		}
		notices[0] += " For the model as it stands, " + off + "."
		j.notify(notices...)
	}
	return nil
}

// isStood reports whether the recipe says which way up its solid, or its pieces, are to be.
func isStood(e *recipe.Expr) bool {
	if e == nil || e.Op == nil || e.Role() == recipe.Divides && e.Gives() == recipe.Pieces {
		return false
	}
	inputs := e.Inputs()
	return e.Op.Param("on") != nil || len(inputs) > 0 && isStood(inputs[0])
}
