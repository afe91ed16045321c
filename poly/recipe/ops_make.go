package recipe

import (
	"errors"

	"zonoscope/poly/internal/frame"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/unfold"
)

// Frame describes a Frame step. Lengths are in the model's units.
type Frame struct {
	// Width and Thickness are those that were given, or else chosen.
	Width, Thickness float64
	// Slider is the range worth dragging either through on this model. It does not change as they do.
	Slider Range
}

func makeOps() []*Op {
	length := func(name, help string) *Param {
		return &Param{Name: name, Kind: Number, Option: true, Length: true, Limits: Range{0, 1e90}, Slider: Range{0.01, 0.5}, Help: help}
	}
	return []*Op{{
		Name: "Frame", Group: groupSolidSteps, Gives: Solid, takes: need{given: 550}, Role: Finishes, slow: true, run: frameStep, Example: "Frame[Z[dodecahedron], width=0.2, thickness=0.3]",
		Help: "One watertight solid with a hole in each face, for a 3D printer. The model's surface stays its outside.",
		Params: []*Param{solidParam(),
			length("width", "The border that is left round each hole. Left out, it is about an eighth of a face's width."),
			length("thickness", "How far the struts reach inward. Left out, it is about a sixth of a face's width.")},
	}, {
		Name: "Unfold", Group: groupSolidSteps, Gives: Solid, takes: need{given: 150}, Role: Finishes, Card: NetCard, takesPieces: true, run: unfoldStep, Example: "Unfold[Z[icosahedron], fold=0.4]",
		Help: "Lays the faces flat as a net without overlap, in as few pieces as a quick search finds. Bent faces are creased.",
		Params: []*Param{solidParam(),
			{Name: "fold", Kind: Number, Option: true, Default: "0", Limits: Range{0, 1}, Slider: Range{0, 1}, Help: "Folds the net up: it is flat at 0 and closed at 1."}},
	}}
}

func frameStep(c *call) (*Value, error) {
	var lengths [2]float64
	for i, name := range []string{"width", "thickness"} {
		if !c.given(name) {
			continue
		}
		lengths[i] = c.number(name)
		if lengths[i] == 0 {
			return nil, errors.New("the " + name + " must be above 0; leave it out to have one chosen")
		}
	}
	made, err := frame.Build(c.ctx, c.solid(), lengths[0], lengths[1])
	if err != nil {
		return nil, err
	}
	slider := Range{made.Grain / 100, made.Grain / 2}
	c.works("width", slider)
	c.works("thickness", slider)
	return &Value{
		Mesh: made.Mesh, Wall: min(made.Width, made.Thinnest),
		Frame: &Frame{Width: made.Width, Thickness: made.Thickness, Slider: slider},
	}, nil
}

func unfoldStep(c *call) (*Value, error) {
	net, err := c.net()
	if err != nil {
		return nil, err
	}
	if net.Creased > 0 {
		job.Notice(c.ctx, net.CreaseNotice())
	}
	if net.Pieces > net.Parts {
		job.Notice(c.ctx, net.PiecesNotice())
	}
	return &Value{Mesh: net.Folded(c.number("fold")), Net: net, Fold: c.number("fold")}, nil
}

// CutAs returns a value that has a Net with its Mesh in the pieces of another net of the same surface. Net itself stays.
func (v *Value) CutAs(net *unfold.Net) *Value {
	if v.Mesh == v.Subject.Folded {
		return v
	}
	cut := *v
	cut.Mesh = net.Folded(v.Fold)
	cut.Subject.Unopened, cut.Subject.FoldedFaces = cut.Mesh, net.Faces()
	if v.Subject.Untrimmed == v.Mesh {
		cut.Subject.Untrimmed = cut.Mesh
	}
	return &cut
}

// net returns the net of the step's solid. It searches only if the last recipe did not unfold that same mesh.
func (c *call) net() (*unfold.Net, error) {
	for _, earlier := range c.remembered {
		if earlier.Net != nil && earlier.Net.Solid == c.solid() {
			return earlier.Net, nil
		}
	}
	return unfold.Find(c.ctx, c.solid())
}
