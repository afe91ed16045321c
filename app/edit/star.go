package edit

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strconv"

	"zonoscope/app/internal/cards"
	"zonoscope/app/internal/ops"
	"zonoscope/app/internal/renumber"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/zono"
)

// StarEditor edits the star of the zonohedron that a recipe shows. Its rows are
// the vectors before any are switched off. Its methods return edited recipes; one
// that changes a vector of a derived star first writes the star out.
type StarEditor struct {
	// Rows has the vectors, and IDs that tie them to Lights.
	Rows *poly.Star
	// Alone makes Grab leave a vector's images where they are, as the other edits always do.
	Alone bool
	// Locked keeps Grab from taking a vector off or onto an axis or a mirror with its images, which changes the count of zones.
	Locked bool
	// KeepSize makes a dragged vector as much shorter or longer, where its images part or fall together, as keeps the solid's size.
	KeepSize bool

	memo  *orbitMemo
	steps Steps
	z     *recipe.Expr // nil where the Z is only implied
	input *recipe.Expr // what z works on
	base  *recipe.Expr // the star under any Without; nil where z works on a solid
	off   []int        // rows, from 0
}

// Star returns the editor for the star whose zones the model has, or nil if there is none or it is not built yet.
func (s Steps) Star() *StarEditor {
	top, isStar := s.zoneSource()
	ed := &StarEditor{steps: s, input: top, memo: s[0].memo}
	shown := s.Find(top).Value
	switch {
	case cards.Of(top) == recipe.ZonohedronCard:
		ed.z, ed.input = top, top.Inputs()[0]
	case isZonohedron(top):
		// A named zonohedron is edited as the recipe that it stands for.
		ed.z = top.Expand()
		ed.steps, ed.input = listSteps(s.Root().Replace(top, ed.z)), ed.z.Inputs()[0]
	case !isStar:
		return nil
	}
	if ed.z == nil || ed.steps.givesStar(ed.input) {
		ed.base = ed.input
		if ed.steps.Root() == s.Root() {
			ed.splitOff()
		}
		if value := s.Find(ed.base).Value; value != nil {
			shown = value.AsStar()
		}
	}
	return ed.withRows(shown)
}

// zoneSource returns the step that the model's zones would come from, and whether it is, or stands for, a star.
func (s Steps) zoneSource() (source *recipe.Expr, isStar bool) {
	source = cards.LastFunc(s.Root(), func(e *recipe.Expr) bool { return e.Role() == recipe.Shapes || s.givesStar(e) })
	if s.givesStar(source) || source.ZoneInput() == nil {
		return source, s.givesStar(source)
	}
	// The turn of a zonohedron that stands for its star is not the model's, so the editor stays above it.
	return source.ZoneInput(), true
}

// splitOff takes the vectors that a last Without removes for rows that are off.
func (ed *StarEditor) splitOff() {
	if cards.Of(ed.input) != recipe.SwitchCard {
		return
	}
	ed.base = ed.input.Inputs()[0]
	for _, place := range ed.input.Given("i") {
		ed.off = append(ed.off, int(place.Number)-1)
	}
}

// withRows takes the rows from the recipe, or else from a value. It returns nil if neither has them.
func (ed *StarEditor) withRows(built *recipe.Value) *StarEditor {
	switch {
	case ed.IsLiteral():
		ed.Rows = ed.base.Star()
	case built != nil && built.Star != nil:
		ed.Rows = built.Star
	default:
		return nil
	}
	return ed
}

// IsLiteral reports whether the vectors stand in the recipe, and are not derived from something else.
func (ed *StarEditor) IsLiteral() bool { return ed.base != nil && ed.base.Kind == recipe.Star }

// Row returns the row of the vector with that number, or −1.
func (ed *StarEditor) Row(number int) int { return append(ed.rowsOf([]int{number}), -1)[0] }

// Written returns a coordinate as it stands in the recipe, or "" for a derived star.
func (ed *StarEditor) Written(row, k int) string {
	if !ed.IsLiteral() {
		return ""
	}
	return ed.base.Items[row].Items[k].Text
}

// IsOn reports whether a row counts.
func (ed *StarEditor) IsOn(row int) bool { return !slices.Contains(ed.off, row) }

// with returns the recipe with another star.
func (ed *StarEditor) with(star *recipe.Expr) *recipe.Expr {
	return renumber.Follow(ed.steps.Root(), ed.replaced(star))
}

// replaced is with, but leaves the zones' numbers in later steps as they are.
func (ed *StarEditor) replaced(star *recipe.Expr) *recipe.Expr {
	z, old := ops.Apply(ops.Z, star), ed.input
	if ed.z != nil {
		z, old = ed.z.With("P", star).With("center"), ed.z
	}
	written := star.Kind == recipe.Star || cards.Of(star) == recipe.SwitchCard && star.Inputs()[0].Kind == recipe.Star
	switch {
	case written && ed.Rows.Precision > 0 && z.Arg("tolerance") == nil:
		// Typed vectors count as exact, so rounded ones must keep their tolerance.
		z = z.With("tolerance", recipe.Num(zono.Tolerance(ed.Rows)))
	case ed.z == nil:
		z = star
	}
	return ed.steps.Root().Replace(old, z)
}

// rowsExpr returns a star whose vectors are the rows.
func (ed *StarEditor) rowsExpr() *recipe.Expr {
	switch {
	case ed.base != nil:
		return ed.base
	case len(ed.z.Given("center")) > 0:
		return recipe.LiteralOf(ed.Rows)
	}
	return ops.Apply(ops.Vertices, ed.input)
}

// whole returns the star as the zonohedron gets it.
func (ed *StarEditor) whole() *recipe.Expr { return without(ed.rowsExpr(), ed.off) }

func without(star *recipe.Expr, rows []int) *recipe.Expr {
	if len(rows) == 0 {
		return star
	}
	return ops.Apply(ops.Without, star).With("i", places(rows)...)
}

// places returns rows as the recipe counts them, in order.
func places(rows []int) (numbers []*recipe.Expr) {
	for _, row := range slices.Sorted(slices.Values(rows)) {
		numbers = append(numbers, recipe.Num(float64(row+1)))
	}
	return numbers
}

func (ed *StarEditor) vectors() []*recipe.Expr {
	if ed.IsLiteral() {
		return slices.Clone(ed.base.Items)
	}
	return recipe.LiteralOf(ed.Rows).Items
}

func (ed *StarEditor) withVectors(vectors []*recipe.Expr, off []int) *recipe.Expr {
	return ed.with(without(recipe.Literal(vectors...), off))
}

// MakeLiteral writes a derived star out as vectors.
func (ed *StarEditor) MakeLiteral() *recipe.Expr { return ed.withVectors(ed.vectors(), ed.off) }

// LiteralLights returns the lights for the star once it is written out, when its vectors are numbered by their rows.
func (ed *StarEditor) LiteralLights(l scene.Lights) scene.Lights {
	if ed.Rows.IDs == nil {
		return l
	}
	return recolored(l, func(number int) (int, bool) {
		row := ed.Row(number)
		return row + 1, row >= 0
	})
}

// Switch turns a row on or off.
func (ed *StarEditor) Switch(row int, on bool) *recipe.Expr {
	off := slices.DeleteFunc(slices.Clone(ed.off), func(r int) bool { return r == row })
	if !on {
		off = append(off, row)
	}
	return ed.with(without(ed.rowsExpr(), off))
}

// Set gives a row new coordinates. Those that keep their value stay as they were typed.
func (ed *StarEditor) Set(row int, coordinates *recipe.Expr) *recipe.Expr {
	vectors := ed.vectors()
	changed := *coordinates
	changed.Items = slices.Clone(coordinates.Items)
	for k, old := range vectors[row].Items {
		if old.Number == changed.Items[k].Number {
			changed.Items[k] = old
		}
	}
	vectors[row] = &changed
	return ed.withVectors(vectors, ed.off)
}

// Insert puts a vector before a row, or with row Rows.Len() at the end. The lights follow their rows.
func (ed *StarEditor) Insert(row int, vector *recipe.Expr, l scene.Lights) (*recipe.Expr, scene.Lights) {
	return ed.withVectors(slices.Insert(ed.vectors(), row, vector), ed.offShifted(row, 1)), shifted(ed.LiteralLights(l), row+1, 1)
}

// Duplicate puts a copy of a row after it.
func (ed *StarEditor) Duplicate(row int, l scene.Lights) (*recipe.Expr, scene.Lights) {
	return ed.Insert(row+1, ed.vectors()[row], l)
}

// Delete takes a row out.
func (ed *StarEditor) Delete(row int, l scene.Lights) (*recipe.Expr, scene.Lights) {
	return ed.withVectors(slices.Delete(ed.vectors(), row, row+1), ed.offShifted(row, -1)), shifted(ed.LiteralLights(l), row+1, -1)
}

func (ed *StarEditor) offShifted(row, by int) []int {
	return shifted(scene.Lights{Lit: ed.off}, row, by).Lit
}

// shifted follows the insertion (by 1) or deletion (by −1) of the vector with that number.
func shifted(l scene.Lights, number, by int) scene.Lights {
	return renumbered(l, func(old int) (int, bool) {
		if old < number {
			return old, true
		}
		return old + by, by > 0 || old != number
	})
}

// renumbered moves each zone's light and colour to its new number, if it stays.
func renumbered(l scene.Lights, moved func(old int) (now int, stays bool)) scene.Lights {
	result := scene.Lights{All: l.All, Colors: map[int]scene.Color{}, Slots: map[int]int{}}
	for _, old := range l.Lit {
		if now, stays := moved(old); stays {
			result.Lit = append(result.Lit, now)
		}
	}
	for old, c := range l.Colors {
		if now, stays := moved(old); stays {
			result.Colors[now] = c
		}
	}
	for old, slot := range l.Slots {
		if now, stays := moved(old); stays {
			result.Slots[now] = slot
		}
	}
	return result
}

// recolored is renumbered for zones that stay what they were to the eye: a lit one keeps its colour,
// even if that came from its number. Of zones that get one number, the last lit one gives its colour.
func recolored(l scene.Lights, moved func(old int) (now int, stays bool)) scene.Lights {
	result := scene.Lights{All: l.All, Colors: map[int]scene.Color{}, Slots: map[int]int{}}
	for _, old := range slices.Concat(slices.Sorted(maps.Keys(l.Slots)), slices.Sorted(maps.Keys(l.Colors)), l.Lit) {
		now, stays := moved(old)
		if !stays {
			continue
		}
		delete(result.Colors, now)
		delete(result.Slots, now)
		if c, chosen := l.Colors[old]; chosen {
			result.Colors[now] = c
		} else if slot := cmp.Or(l.Slots[old], old); slot != now {
			result.Slots[now] = slot
		}
	}
	result.Lit = slices.Compact(slices.Sorted(slices.Values(renumbered(l, moved).Lit)))
	return result
}

// MakeUnit gives every vector length 1.
func (ed *StarEditor) MakeUnit() *recipe.Expr {
	switch rows := ed.rowsExpr(); {
	case cards.Of(rows) == recipe.UnitCard, cards.Of(rows) == recipe.OrbitCard && cards.Of(rows.Inputs()[0]) == recipe.UnitCard:
		return ed.steps.Root()
	case cards.Of(rows) == recipe.OrbitCard:
		return ed.with(without(rows.WithInput(0, ops.Apply(ops.Unit, rows.Inputs()[0])), ed.off))
	case ed.IsLiteral():
		return ed.withVectors(recipe.LiteralOf(ed.Rows.Unit()).Items, ed.off)
	default:
		return ed.with(without(ops.Apply(ops.Unit, rows), ed.off))
	}
}

// Stretch returns the factor by which Stretched has scaled exactly the vectors with these numbers, or 1.
func (ed *StarEditor) Stretch(numbers []int) float64 {
	if _, factor := ed.splitStretch(numbers); factor != nil {
		return factor.Number
	}
	return 1
}

// Stretched scales the vectors with these numbers, in place of any earlier factor for just them.
func (ed *StarEditor) Stretched(numbers []int, factor float64) *recipe.Expr {
	star, _ := ed.splitStretch(numbers)
	if rows := ed.rowsOf(numbers); factor != 1 && len(rows) > 0 {
		star = ops.Apply(ops.Stretch, star).With("f", recipe.Num(factor)).With("i", places(rows)...)
	}
	return ed.with(without(star, ed.off))
}

func (ed *StarEditor) rowsOf(numbers []int) (rows []int) {
	for row := range ed.Rows.Len() {
		if slices.Contains(numbers, ed.Rows.ID(row)+1) {
			rows = append(rows, row)
		}
	}
	return rows
}

func (ed *StarEditor) splitStretch(numbers []int) (star, factor *recipe.Expr) {
	star = ed.rowsExpr()
	samePlace := func(a, b *recipe.Expr) bool { return a.Number == b.Number }
	if cards.Of(star) == recipe.StretchCard && slices.EqualFunc(star.Given("i"), places(ed.rowsOf(numbers)), samePlace) {
		return star.Inputs()[0], star.Arg("f")
	}
	return star, nil
}

// Grown returns the bare zonohedron with a share of its zones.
func (ed *StarEditor) Grown(share float64) *recipe.Expr {
	grown := ops.Apply(ops.Grow, ed.whole()).With("share", recipe.Num(share))
	if ed.z == nil {
		return grown
	}
	return ed.z.With("P", grown).With("center")
}

// Rounded writes coordinates to about a thousandth of a size, so that the recipe stays readable.
func Rounded(size float64, coordinates []float64) *recipe.Expr {
	step := math.Pow(10, math.Round(math.Log10(size))-3)
	for k, x := range coordinates {
		coordinates[k], _ = strconv.ParseFloat(strconv.FormatFloat(math.Round(x/step)*step, 'g', 12, 64), 64)
	}
	return recipe.List(coordinates...)
}
