package gc

import (
	"context"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// Method is a way to place the new vertices on the sphere. Its value is its name in a recipe.
type Method string

// The methods. Help says what each one does.
const (
	Auto        Method = "auto"
	Gnomonic    Method = "gnomonic"
	Areal       Method = "areal"
	NSlerp      Method = "nslerp"
	NSlerp2     Method = "nslerp2"
	Slerp       Method = "slerp"
	GreatCircle Method = "greatcircle"
	Subgrid     Method = "subgrid"
	Disk        Method = "disk"
	Kruschke    Method = "kruschke"
)

// Methods returns every method, Auto first.
func Methods() []Method {
	return []Method{Auto, Gnomonic, Areal, NSlerp, NSlerp2, Slerp, GreatCircle, Subgrid, Disk, Kruschke}
}

// projection is what a method needs and does.
type projection struct {
	label, help string
	// at maps a point inside the master polygon to a vector towards its vertex.
	at    func(p *patch, x, y float64) r3.Vec
	sides int // of the faces that it suits, or 0 for both kinds
	// lifts means that at gives a point under the sphere, which k then raises.
	lifts, tweaks, equilateral bool
	// chords means that it divides a base edge evenly along the chord, not the arc.
	chords bool
}

var projections = map[Method]projection{
	Auto: {label: "Automatic", help: "Take nslerp where every face is equilateral, and otherwise gnomonic"},
	Gnomonic: {label: "Flat grid, pushed out", at: (*patch).flat, chords: true,
		help: "Divide the flat face and push the points out from the centre. Suits any face, but crowds the corners"},
	Areal: {label: "Shared by area", at: (*patch).areal, sides: 3,
		help: "Place each point by the spherical areas that it cuts from the triangle"},
	NSlerp: {label: "Blended arcs", at: (*patch).naiveSlerp, lifts: true, tweaks: true, equilateral: true,
		help: "Blend the corners as an arc blends its ends. Usually the most even"},
	NSlerp2: {label: "Multiplied arcs", at: (*patch).naiveSlerp2, sides: 4, lifts: true, tweaks: true, equilateral: true,
		help: "A second form of nslerp for quads, with one arc's weights times the other's"},
	Slerp: {label: "Arcs both ways", at: (*patch).doubleSlerp, sides: 4,
		help: "Follow arcs across the quad in both orders and take the middle"},
	GreatCircle: {label: "Great circles", at: (*patch).greatCircle, tweaks: true,
		help: "Draw the lattice's lines as great circles and take their crossings"},
	Subgrid: {label: "Finer great circles", at: (*patch).subgrid, sides: 3, tweaks: true,
		help: "Pick the points from a finer class I great-circle grid, as Antiprism does"},
	Disk: {label: "Inflated disk", at: (*patch).disk, lifts: true, tweaks: true, chords: true,
		help: "Stretch each face of a dihedron to a disk and inflate it"},
	Kruschke: {label: "Level-floored dome", at: (*patch).flat, chords: true,
		help: "As gnomonic, with hubs moved so that 3V and 4V domes stand level above and below the equator too"},
}

// Label returns the method's name in plain words.
func (m Method) Label() string { return projections[m].label }

// At returns the method or, if it has no rule for the operator, the one that is most like it.
func (m Method) At(z Operator) Method {
	if m == Kruschke && !suitsKruschke(z.Normal()) {
		return Gnomonic
	}
	return m
}

// Help says in a line what the method does.
func (m Method) Help() string { return projections[m].help }

// TakesK reports whether k moves the method's vertices.
func (m Method) TakesK() bool { return projections[m].lifts }

// TakesTweak reports whether the method has a tweaked form.
func (m Method) TakesTweak() bool { return projections[m].tweaks }

// Fit says whether a method suits a base mesh.
type Fit struct {
	Method Method
	// Reason is empty where the method suits, and otherwise like "needs triangles".
	Reason string
}

// Fits judges every method for the base, in the order of Methods. Flat is as in Options.
func Fits(ctx context.Context, base *poly.Mesh, flat bool) ([]Fit, error) {
	s, err := prepare(job.With(ctx, job.Terms{}), base, flat)
	if err != nil {
		return nil, err
	}
	var fits []Fit
	faces := s.survey()
	for _, m := range Methods() {
		fits = append(fits, Fit{m, faces.objection(m)})
	}
	return fits, nil
}

// survey is what decides the methods that suit a surface.
type survey struct {
	census
	flat, equilateral     bool
	hemispheres, vertices int
	// operator is zero where it is not known yet.
	operator Operator
	factored bool
}

func (s *surface) survey() survey {
	v := survey{census: censusOf(s.Mesh), flat: s.flat, equilateral: !s.flat, vertices: len(s.Positions)}
	for f := 0; f < s.NumFaces() && !s.flat; f++ {
		v.equilateral = v.equilateral && s.isEquilateral(f)
		if s.isHemisphere(f) {
			v.hemispheres++
		}
	}
	return v
}

// objection returns why the method does not suit, or "".
func (v survey) objection(m Method) string {
	switch p := projections[m]; {
	case m == Auto || m == Gnomonic && v.flat:
		return ""
	case v.flat:
		return "needs sphere=true"
	case p.sides == 3 && v.quads > 0:
		return "needs every face to be a triangle"
	case p.sides == 4 && v.triangles > 0:
		return "needs every face to be a quad"
	case p.equilateral && !v.equilateral:
		return "needs every face to be equilateral on the sphere"
	case m == Kruschke && !(v.equilateral && v.triangles == 20 && v.quads == 0 && v.vertices == 12):
		return "needs an icosahedron"
	case m == Kruschke && !suitsKruschke(v.operator):
		return "needs (3,0) or (4,0)"
	case m == Kruschke && v.factored:
		return "needs factor=false"
	case m == Disk && v.hemispheres < v.triangles+v.quads:
		return "needs a dihedron"
	case !p.lifts && v.hemispheres > 0:
		return "cannot cover a face that is a whole hemisphere"
	}
	return ""
}

// choose returns the method to use where m is asked for, or refuses it.
func (v survey) choose(m Method) (Method, error) {
	reason := v.objection(m)
	switch {
	case reason != "":
		var names []string
		for _, other := range Methods() {
			if v.objection(other) == "" {
				names = append(names, string(other))
			}
		}
		return "", fmt.Errorf("method %s %s; use %s", m, reason, anyOf(names))
	case m != Auto:
		return m, nil
	case v.equilateral:
		return NSlerp, nil
	case v.objection(Disk) == "":
		return Disk, nil
	}
	return Gnomonic, nil
}
