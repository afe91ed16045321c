package recipe

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/dome"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/reshape"
)

func openStep(c *call) (*Value, error) {
	faces, err := c.facesToOpen()
	if err != nil {
		return nil, err
	}
	opened, err := reshape.Open(c.solid(), faces...)
	if err != nil {
		return nil, err
	}
	return c.withDoors(c.inputs[0].ground(), opened, Door{}), nil
}

func (v *Value) ground() *dome.Ground { return dome.NewGround(v.Subject.Unopened, r3.Vec{Z: 1}) }

// withDoors keeps the sills of an opened mesh if the step asks for that, and measures its doorways.
func (c *call) withDoors(ground *dome.Ground, opened *poly.Mesh, door Door) *Value {
	if c.text("sill") == "true" {
		opened = ground.KeepSills(opened, c.solid())
		if len(opened.Wires) == 0 {
			job.Notice(c.ctx, "This opening takes no strut from a level floor, so it has no sill to keep.")
		}
	}
	for _, way := range ground.Doorways(opened) {
		door.Clear = append(door.Clear, [2]float64{way.Width, way.Height})
	}
	return &Value{Mesh: opened, Door: &door}
}

// facesToOpen returns the faces of an Open step's solid that its numbers stand for, counted from 1.
func (c *call) facesToOpen() (faces []int, err error) {
	for _, i := range c.step.Given("i") {
		faces = append(faces, int(i.Number))
	}
	if !c.given("from") {
		return faces, nil
	}
	if err := topology.RequireSurface(c.solid()); err != nil {
		return nil, err
	}
	from, err := c.numberedSolid()
	if err != nil {
		// The fault's own step and offset are not this recipe's, so it is not wrapped.
		return nil, cmp.Or(c.ctx.Err(), fmt.Errorf("from must be the recipe of a solid: %v", err))
	}
	if last := slices.Max(faces); last > from.NumFaces() {
		return nil, fmt.Errorf("there is no face %d: the solid in from has %s", last, poly.Grouped(from.NumFaces()))
	}
	if slices.Equal(from.Corners, c.solid().Corners) {
		return faces, nil
	}
	return facesInPlace(c.ctx, placesOf(from), placesOf(c.solid()), faces)
}

// numberedSolid builds an Open step's from. That reads no file, since a scene holds only the files of its steps.
func (c *call) numberedSolid() (*poly.Mesh, error) {
	e, err := Parse(c.text("from"))
	if err != nil {
		return nil, err
	}
	noFile := func(string) ([]byte, error) { return nil, errors.New("it cannot read a file") }
	ev := Evaluator{Open: noFile, MaxFaces: job.TermsOf(c.ctx).MaxFaces, remembered: c.remembered}
	built, err := ev.Eval(c.ctx, e)
	if err != nil {
		return nil, err
	}
	return built.Mesh, nil
}

// placesOf returns each face's centre in shares of the mesh's box, so that what is at the floor stays there.
func placesOf(m *poly.Mesh) []r3.Vec {
	box, places := m.Bounds(), make([]r3.Vec, m.NumFaces())
	size := box.Size()
	thinnest := r3.Norm(size) / 1000 // a flat mesh has no height to divide by
	for f := range places {
		p := r3.Sub(m.Center(f), box.Min)
		places[f] = r3.Vec{X: p.X / max(size.X, thinnest), Y: p.Y / max(size.Y, thinnest), Z: p.Z / max(size.Z, thinnest)}
	}
	return places
}

// facesInPlace returns the new faces that are nearer to one of some old faces than to any other, and at least one for each. All count from 1.
func facesInPlace(ctx context.Context, old, now []r3.Vec, faces []int) (carried []int, err error) {
	for _, face := range faces {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		nearest, count := 0, len(carried)
		away := func(p r3.Vec) float64 { return r3.Norm2(r3.Sub(p, old[face-1])) }
		for f, p := range now {
			if away(p) < away(now[nearest]) {
				nearest = f
			}
			if !slices.ContainsFunc(old, func(q r3.Vec) bool { return r3.Norm2(r3.Sub(p, q)) < away(p)*(1-sameDistance) }) {
				carried = append(carried, f+1)
			}
		}
		if len(carried) == count {
			carried = append(carried, nearest+1)
		}
	}
	return carried, nil
}

// sameDistance is the share by which rounding may part two equal distances.
const sameDistance = 1e-9
