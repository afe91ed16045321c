package recipe

import (
	"cmp"

	"zonoscope/poly"
	"zonoscope/poly/internal/dome"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/similarity"
)

// Subject is what a model is made from. Sizes and angles are taken from it, so that they do not depend on
// which steps follow. The meshes' Source and Origins give each face's origin, and with that the floor and
// the sphere of a dome; the zones are the Value's.
type Subject struct {
	// Solid is as the last step that Shapes left it, moved and trimmed with the model. It has no openings,
	// and is not in pieces, framed or unfolded. A real size refers to it.
	Solid *poly.Mesh
	// Form is the role of the last step that Divides or Finishes the Solid, and Shapes if none has.
	Form Role
	// Unopened is the Mesh before faces were taken out of it: one of its Sources, or the Mesh itself.
	Unopened *poly.Mesh
	// Untrimmed is the Mesh before it was trimmed or opened: one of its Sources, or the Mesh itself. Of a net, it is one of Folded's.
	Untrimmed *poly.Mesh
	// Folded is the Mesh closed up, if that is a whole net, and otherwise nil. Unless they are one mesh,
	// FoldedFaces gives each face of the Mesh its face in Folded.
	Folded      *poly.Mesh
	FoldedFaces []int32

	// stood says that a step has chosen which way is up.
	stood bool
}

// byRole runs a step, and hands on the subject as its role says. Operations know nothing of this.
func (c *call) byRole() (*Value, error) {
	op := c.step.Op
	if op.move != nil && c.solid() != nil {
		move, err := op.move(c)
		if err != nil {
			return nil, err
		}
		moved := c.inputs[0].moved(move)
		moved.Subject.stood = moved.Subject.stood || op.stands
		if op.Role == Moves {
			return moved, nil
		}
		c = c.on(moved)
	}
	if len(c.inputs) == 1 && c.solid() != c.inputs[0].Subject.Unopened && len(c.solid().Wires) > 0 {
		return c.pastSills()
	}
	return c.inRole()
}

// pastSills runs a step on the faces of a model whose doors have kept their sills. Only another opening keeps those.
func (c *call) pastSills() (*Value, error) {
	v, err := c.onMesh(dome.WithoutSills(c.solid())).inRole()
	switch {
	case err != nil:
		return nil, err
	case c.step.Role() == Opens:
		v.Mesh = dome.WithSillsOf(v.Mesh, c.solid())
	default:
		job.Notice(c.ctx, "A door's sill has no panel, so "+c.step.Op.Name+" leaves it out.")
	}
	return v, nil
}

func (c *call) inRole() (*Value, error) {
	switch c.step.Op.Role {
	case Trims:
		return c.trimmed()
	case Opens:
		return c.opened()
	case Divides, Finishes:
		return c.formed()
	}
	return c.shaped()
}

// on returns the call with another value for its only input.
func (c *call) on(input *Value) *call {
	changed := *c
	changed.inputs = []*Value{input}
	return &changed
}

// onMesh returns the call with another mesh in its input.
func (c *call) onMesh(m *poly.Mesh) *call {
	input := *c.inputs[0]
	input.Mesh = m
	return c.on(&input)
}

// run returns what the operation makes, with what it keeps of its first input whatever its role.
func (c *call) run() (*Value, error) {
	made, err := c.step.Op.run(c)
	if err != nil {
		return nil, err
	}
	v := *made // an operation may hand on a value that is not its own
	if len(c.inputs) == 0 {
		return &v, nil
	}
	input := c.inputs[0]
	v.GC = cmp.Or(v.GC, input.GC)
	if c.step.Role() != Shapes {
		v.Wall = cmp.Or(v.Wall, input.Wall)
	}
	if role := c.step.Role(); role == Trims || role == Opens {
		v.Points = input.Points
	}
	if v.Zono == nil && v.Mesh != nil && v.Mesh.Zones != nil {
		v.Star, v.Zono, v.Orbit, v.seen, v.Turn = input.Star, input.Zono, input.Orbit, input.seen, input.Turn
		v.Around = input.Around
		v.Whole = input.Whole && v.Mesh == input.Mesh
	}
	return &v, nil
}

func (c *call) shaped() (*Value, error) {
	v, err := c.run()
	if err != nil {
		return nil, err
	}
	v.Subject = subjectOf(v.Mesh)
	return v, nil
}

func subjectOf(m *poly.Mesh) Subject { return Subject{Solid: m, Unopened: m, Untrimmed: m} }

// moved returns a value that has a Mesh with all of it moved, or a copy if the move is nil.
func (v *Value) moved(move *similarity.Move) *Value {
	moved := *v
	// These describe a step's own arguments and work.
	moved.Frame, moved.Net, moved.Door = nil, nil, nil
	if move == nil {
		return &moved
	}
	s := &moved.Subject
	moved.Mesh, s.Solid, s.Unopened, s.Folded = move.Mesh(v.Mesh), move.Mesh(s.Solid), move.Mesh(s.Unopened), move.Mesh(s.Folded)
	s.Untrimmed = move.Mesh(s.Untrimmed)
	moved.Turn, moved.Wall = move.After(v.Turn), move.Factor()*v.Wall
	if v.Points != nil {
		moved.Points = move.Points(v.Points)
	}
	if v.Section != nil {
		moved.Section = v.Section.moved(move)
	}
	if v.Dissection != nil {
		moved.Dissection = v.Dissection.moved(move)
	}
	if v.Dome != nil {
		moved.Dome = new(*v.Dome)
		moved.Dome.Moved *= move.Factor()
	}
	return &moved
}

// trimmed trims the mesh without its openings and then makes them again, so that they change neither the floor nor the size.
func (c *call) trimmed() (*Value, error) {
	input := c.inputs[0]
	before := input.Subject
	v, err := c.onMesh(before.Unopened).run()
	if err != nil {
		return nil, err
	}
	v.Subject = Subject{Solid: v.Mesh, Form: before.Form, Unopened: v.Mesh, Untrimmed: before.Untrimmed, stood: before.stood}
	if before.Solid != before.Unopened {
		v.Subject.Solid = c.trimmedSolid()
	}
	if input.Mesh != before.Unopened {
		v.Mesh, err = dome.OpenLike(v.Mesh, input.Mesh)
	}
	return v, cmp.Or(err, c.ctx.Err())
}

// trimmedSolid trims the solid beneath a frame, a net or pieces. These may reach where it does not, and it then stays whole.
func (c *call) trimmedSolid() *poly.Mesh {
	solid := c.inputs[0].Subject.Solid
	quiet, terms := c.onMesh(solid), job.TermsOf(c.ctx)
	terms.Notice = nil
	quiet.ctx, quiet.ranges = job.With(c.ctx, terms), nil
	if v, err := c.step.Op.run(quiet); err == nil {
		return v.Mesh
	}
	return solid
}

func (c *call) opened() (*Value, error) {
	v, err := c.run()
	if err != nil {
		return nil, err
	}
	input := c.inputs[0]
	v.Subject, v.Section, v.Dome = input.Subject, input.Section, input.Dome
	v.Subject.Folded, v.Subject.FoldedFaces = nil, nil
	return v, nil
}

// formed keeps the input's solid, unless the operation names another as Original.
func (c *call) formed() (*Value, error) {
	v, err := c.run()
	if err != nil {
		return nil, err
	}
	before := c.inputs[0].Subject
	v.Subject = Subject{Solid: cmp.Or(v.Original, before.Solid), Form: c.step.Role(), Unopened: v.Mesh, Untrimmed: v.Mesh, stood: before.stood}
	if v.Net != nil {
		v.Subject.Folded = v.Net.Folded(1)
		if v.Mesh != v.Subject.Folded {
			v.Subject.FoldedFaces = v.Net.Faces()
		}
	}
	for from := cmp.Or(v.Subject.Folded, v.Mesh); from != nil; from = from.Source {
		if from == before.Untrimmed {
			v.Subject.Untrimmed = from
		}
	}
	return v, nil
}
