package edit

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/symmetry"
)

// imageOf returns the symmetry that an edit of a row is to keep, or nil, and the row's source in it.
func (ed *StarEditor) imageOf(row int) (s *Symmetry, seed, rotation int) {
	if !ed.Alone {
		s = ed.Symmetry()
	}
	if s == nil {
		return nil, 0, 0
	}
	seed, rotation = s.source(ed.Rows.ID(row) + 1)
	// Locked on an axis or a mirror, the images cannot follow the vector everywhere.
	if seed < 0 || ed.Locked && isSpecial(s.Seeds[seed].Site) {
		return nil, 0, 0
	}
	return s, seed, rotation
}

// Drag is a vector held by its tip. Each move starts from the star and the lights
// as they were when it was taken, so orbits may merge and open again on the way.
// They do not if the editor is Locked. Then a vector on an axis or
// a mirror moves alone, and any other takes its images along and does not snap.
type Drag struct {
	// Symmetry is the one that the drag keeps, or nil.
	Symmetry *Symmetry
	// Number is that of the held vector in the latest recipe. On an axis or a
	// mirror it is that of the image it has fallen on, which may point the other way.
	Number int
	// Tip is where the held vector is, in the star's own axes, with the axis or the mirror that it has snapped to.
	Tip symmetry.Snap

	star                *StarEditor
	lights              scene.Lights
	row, seed, rotation int
	// size is the length to a thousandth of which a lone vector is written.
	size float64
}

// Grab takes hold of the vector with that number. It returns nil if there is none,
// or if the star has more than three dimensions. Keep the Drag until the button is let go.
func (ed *StarEditor) Grab(number int, l scene.Lights) *Drag {
	row := ed.Row(number)
	if row < 0 || ed.Rows.Dim > 3 {
		return nil
	}
	d := &Drag{Number: number, Tip: symmetry.Snap{Vector: ed.Rows.Vec(row)}, star: ed, lights: l, row: row}
	d.Symmetry, d.seed, d.rotation = ed.imageOf(row)
	for i := range ed.Rows.Len() {
		d.size = max(d.size, poly.Length(ed.Rows.Vec(i)))
	}
	return d
}

// lengthwise is the sine up to which a tip is still on its vector's line, but for rounding.
const lengthwise = 1e-9

// To puts the tip at a point in the star's own axes, to about three digits; see Model.Unturned.
// Unless it is Locked, a symmetric drag snaps to an axis or a mirror within an angle, in radians.
func (d *Drag) To(tip r3.Vec, snapAngle float64) (*recipe.Expr, scene.Lights, error) {
	// Rounding would turn a vector that is only lengthened, and split the faces that it shares with two others.
	line := poly.Unit(d.star.Rows.Vec(d.row))
	if along := r3.Dot(tip, line); poly.Length(r3.Cross(tip, line)) < lengthwise*math.Abs(along) {
		return d.Put(r3.Scale(along, line))
	}
	s := d.Symmetry
	if s == nil {
		return d.alone(Rounded(cmp.Or(d.size, 1), []float64{tip.X, tip.Y, tip.Z}))
	}
	v := s.Group.Rotation(d.rotation).MulVecTrans(tip)
	if !d.star.Locked {
		v = s.Group.Snap(v, snapAngle).Vector
	}
	v, err := d.sized(v)
	if err != nil {
		return nil, d.lights, err
	}
	seed, rounded, err := recipe.SnappedSeed(s.Group, v, s.tolerance())
	if err != nil {
		return nil, d.lights, err
	}
	if s.images(rounded.Vector) != s.images(v) {
		seed = recipe.ExactSeed(v)
	}
	return d.together(seed)
}

// Put is To for a tip that is neither rounded nor snapped.
func (d *Drag) Put(tip r3.Vec) (*recipe.Expr, scene.Lights, error) {
	s := d.Symmetry
	if s == nil {
		return d.alone(recipe.ExactSeed(tip))
	}
	v, err := d.sized(s.Group.Rotation(d.rotation).MulVecTrans(tip))
	if err != nil {
		return nil, d.lights, err
	}
	return d.together(recipe.ExactSeed(v))
}

// sized returns the seed's new vector, or refuses it, as Locked and KeepSize ask.
func (d *Drag) sized(v r3.Vec) (r3.Vec, error) {
	if !d.star.Locked && !d.star.KeepSize {
		return v, nil
	}
	return d.Symmetry.resized(d.seed, v, !d.star.Locked)
}

func (d *Drag) together(seed *recipe.Expr) (*recipe.Expr, scene.Lights, error) {
	s := d.Symmetry
	site, turn := s.site(vectorOf(seed)), s.Group.Rotation(d.rotation)
	d.Number = d.seed*s.Group.Order() + s.kept(site.Vector)(d.rotation) + 1
	d.Tip = symmetry.Snap{Vector: turn.MulVec(site.Vector), Mirror: turn.MulVec(site.Mirror), Axis: site.Axis}
	d.Tip.Axis.Direction = turn.MulVec(site.Axis.Direction)
	root, lights := s.Set(d.seed, seed, d.lights)
	return root, lights, nil
}

// alone takes three coordinates, of which a flat star keeps its own.
func (d *Drag) alone(coordinates *recipe.Expr) (*recipe.Expr, scene.Lights, error) {
	coordinates.Items = coordinates.Items[:d.star.Rows.Dim]
	d.Number, d.Tip = d.row+1, symmetry.Snap{Vector: vectorOf(coordinates)}
	return d.star.Set(d.row, coordinates), d.star.LiteralLights(d.lights), nil
}

func vectorOf(coordinates *recipe.Expr) r3.Vec { return recipe.Literal(coordinates).Star().Vec(0) }
