// Package recipe is the language of models: short expressions such as
// Z[Z[cube]] or Dual[GC[icosahedron, 5, 3]].
//
// Parse reads a recipe, an Evaluator builds it, and Expr.String prints it so
// that it reads back to the same model, bit for bit. Each operation is declared
// once, in the table that Ops returns.
package recipe

import (
	"slices"
	"strings"

	"zonoscope/poly/internal/similarity"
)

// Kind is the kind of value that a parameter takes or an operation gives.
type Kind int

const (
	Solid    Kind = iota
	Star          // a star; as an Expr, a literal one
	Model         // a solid, a star or pieces
	Integer       // a whole number
	Number        // a number, or one of the parameter's Choices
	Vector        // {x, y, z}
	Integers      // {1, 2, …}
	Numbers       // {0.5, 2, …}
	Bool          // true or false
	Choice        // one of the parameter's Choices
	Text          // in double quotes
	Pieces        // several solids in one mesh
)

// IsModel reports whether the kind is Solid, Star, Pieces or Model.
func (k Kind) IsModel() bool { return k <= Model || k == Pieces }

// Range is an interval, ends included. The zero Range stands for no bounds.
type Range struct{ Min, Max float64 }

// Param declares a parameter. Any can be given by position or as name=value.
type Param struct {
	Name string
	Kind Kind
	Help string
	// Label is the words beside its control, where the Name is only a letter or a cipher.
	Label string
	// Length marks a Number in the model's units, which the panel shows at the real size.
	Length bool
	// Option marks a parameter that may be left out, and is printed as name=value.
	Option bool
	// Repeats marks a parameter that takes one or more values. Only options follow it.
	Repeats bool
	// Default is recipe text. For an option it is the value when left out, or ""
	// if the operation decides. For other parameters it is what a new step starts with.
	Default string
	Choices []string
	// Describe, unless nil, gives one of the Choices a plain name, and says what it does.
	Describe func(choice string) (label, help string)
	// Limits bounds the numbers that are allowed, and Slider those worth dragging through.
	Limits, Slider Range

	// orList lets a list of numbers stand for a Number, each with a slider, and a list of lists for Numbers.
	orList bool
	// takes is the memory that the step needs besides, if the parameter is a word other than its Default.
	takes need
	// check, unless nil, finds the faults in a Text as it is read.
	check func(text *Expr) error
}

// Op declares an operation.
type Op struct {
	Name string
	// Group is the heading under which it is listed.
	Group string
	// Gives is Model where the kind depends on a file or on the input; see Expr.Gives.
	Gives  Kind
	Params []*Param
	// Help is a sentence or two in plain words, and Example a whole recipe that uses it.
	Help, Example string

	// Role says what the step does to its first input.
	Role Role
	// KeepsZones is whether the Role is any but Shapes: the model has the zones of its first input.
	KeepsZones bool
	// Turns is whether the Role is Moves.
	Turns bool
	// ReadsFile says that the first parameter is the path of a file to read.
	ReadsFile bool
	// Card says which controls suit the step.
	Card Card

	// takesPieces lets a model of several pieces stand where a solid is asked for.
	takesPieces bool
	// counts, unless nil, tells the least size of a step's mesh from that of its
	// only input, so that a chain of such steps can be refused before it is built.
	counts func(step *Expr, input counts) counts
	// takes is the memory that the step needs, by which one that is too large is refused.
	takes need
	// slow says that the step may take seconds even on a small mesh.
	slow bool
	// keepsKind says that the value is of the same kind as the first input.
	keepsKind bool
	// Convex says that the step's mesh is convex if it has zones, so that nobody need measure that.
	Convex bool
	// radial says that the step takes a zone for each line from a centre to its solid's vertices, edges or faces.
	radial bool
	// addsZones says that the model's zones are those of the last input.
	addsZones bool
	// suit, unless nil, gives a new step the options that its first input calls for.
	suit func(step *Expr, input *Value) *Expr
	// spellOut returns the steps that a step is short for. It is nil for an operation that stands for itself.
	spellOut func(*Expr) *Expr
	// move, unless nil, says how the step first moves a solid; a nil Move leaves it. For a step that Moves that is all.
	move func(*call) (*similarity.Move, error)
	// stands says that the move chooses which way is up.
	stands bool
	run    func(*call) (*Value, error)
}

// TakesPieces reports whether the operation works on a model of several pieces.
func (op *Op) TakesPieces() bool { return op.takesPieces }

// NewFor is New with the options that suit the value which the step is to work on. That may be nil.
func (op *Op) NewFor(input *Value) *Expr {
	if op.suit == nil || input == nil {
		return op.New()
	}
	return op.suit(op.New(), input)
}

// Card names a set of controls that some operations have to themselves.
type Card string

// The cards. The zero Card has one plain control for each parameter.
const (
	ZonohedronCard  Card = "zonohedron"
	PerspectiveCard Card = "perspective"
	SubdivisionCard Card = "subdivision"
	CutCard         Card = "cut"
	DissectionCard  Card = "dissection"
	TilingCard      Card = "tiling"
	OrbitCard       Card = "orbit"
	DomeCard        Card = "dome"
	WeightsCard     Card = "weights"
	SliceCard       Card = "slice"
	OpenCard        Card = "open"
	DoorCard        Card = "door"
	NetCard         Card = "net"
	NotationCard    Card = "notation"
	// These steps are also written and read back by a control outside their own card.
	DualCard    Card = "dual"    // a subdivision's "Goldberg dual"
	UnitCard    Card = "unit"    // the star's "Unit length"
	SwitchCard  Card = "switch"  // the boxes that switch vectors off
	StretchCard Card = "stretch" // the slider "Shrink zones"
)

// The groups, in the order in which they are listed.
const (
	groupSolids      = "Solids"
	groupSemiregular = "Archimedean and Catalan solids"
	groupStars       = "Stars"
	groupFromSolids  = "Stars from solids"
	groupStarSteps   = "Steps on stars"
	groupSolidSteps  = "Steps on solids"
	groupNamed       = "Named zonohedra"
)

var table []*Op

// The table is filled here because operations may themselves parse recipes.
func init() {
	table = slices.Concat(solidOps(), starOps(), fileOps(), zonotopeOps(), zonoOps(), gcOps(), reshapeOps(), equilateralOps(), conwayOps(), cutOps(), domeOps(), pieceOps(), namedOps())
	table = slices.Concat(table, semiregularOps(), geodesicOps(), surfaceOps(), orbitOps(), sumOps(), hullOps(), centroidOps(), sliceOps(), transformOps(), makeOps())
	for _, op := range table {
		op.KeepsZones, op.Turns = op.Role != Shapes, op.Role == Moves
	}
	groups := []string{groupSolids, groupSemiregular, groupStars, groupFromSolids, groupStarSteps, groupSolidSteps, groupNamed}
	slices.SortStableFunc(table, func(a, b *Op) int { return slices.Index(groups, a.Group) - slices.Index(groups, b.Group) })
}

// Ops returns the table of operations, group by group. Do not change it.
func Ops() []*Op { return table }

// Lookup returns the operation of that name, in any letter case, or nil.
func Lookup(name string) *Op {
	for _, op := range table {
		if strings.EqualFold(op.Name, name) {
			return op
		}
	}
	return nil
}

// Param returns the parameter of that name, in any letter case, or nil.
func (op *Op) Param(name string) *Param {
	for _, p := range op.Params {
		if strings.EqualFold(p.Name, name) {
			return p
		}
	}
	return nil
}

// Input returns the first parameter that takes a model to work on, or nil if the operation starts one.
func (op *Op) Input() *Param {
	if len(op.Params) > 0 && op.Params[0].Kind.IsModel() {
		return op.Params[0]
	}
	return nil
}

// Signature returns how the operation is written, such as "Cone[n, height, radius, turn=0]".
func (op *Op) Signature() string {
	if len(op.Params) == 0 {
		return op.Name
	}
	var parts []string
	for _, p := range op.Params {
		switch {
		case p.Option:
			parts = append(parts, p.Name+"="+p.Default)
		case p.Repeats:
			parts = append(parts, p.Name, "…")
		default:
			parts = append(parts, p.Name)
		}
	}
	return op.Name + "[" + strings.Join(parts, ", ") + "]"
}

func solidParam() *Param {
	return &Param{Name: "P", Kind: Solid, Default: "icosahedron", Help: "The solid to work on."}
}

func starParam() *Param {
	return &Param{Name: "S", Kind: Star, Default: "Vertices[cube]", Help: "The star to work on."}
}
