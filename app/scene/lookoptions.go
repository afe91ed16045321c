package scene

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"zonoscope/app/internal/palette"
	"zonoscope/poly/view"
)

// LookOption declares a field of Look. Its usual value, its check, its flag, its control
// and the notice of a file that cannot hold it all come from this entry.
type LookOption struct {
	// Key is the field's name in a scene file, and Flag its name on the command line.
	Key, Flag string
	// Label names its control, which stands in a Section of the Style page. Help serves the flag and the control.
	Label, Section, Help string
	// Noun names it in a notice. A % stands for its value. It is "" where the unusual value adds nothing that a file could lose.
	Noun string
	// Usual is its value in a new scene, as Set reads it. "" is the zero value.
	Usual   string
	Changes Aspect

	// One of these points to the field.
	Switch func(*Look) *bool
	Word   func(*Look) *string
	Number func(*Look) *float64
	Color  func(*Look) *Color

	// Choices lists a Word's values, or names the two states of a Switch.
	Choices []LookChoice
	// OrColor lets a Word be a colour too.
	OrColor bool
	// Max is the largest Number. The least is 0.
	Max float64
	// Automatic, if not nil, gives the Number that 0 stands for when so many zones are lit.
	Automatic func(l Look, lit int) float64

	// dresses says that Dress reads it, so that a change needs a new model and not just a new picture.
	dresses bool
	// blank is the Word that a Look holds as "", so that one from before the option keeps its meaning.
	blank string
}

// LookChoice is a value of an option, and its name in the window.
type LookChoice struct{ Value, Label string }

// Aspect is the part of a picture that an option changes, which decides the files that can hold it.
type Aspect int

// The aspects.
const (
	PictureOnly Aspect = iota
	FaceColors
	RibbonShapes
	StrutShapes
)

// LookOptions lists the options, in the order of their controls. Do not change it.
var LookOptions = []LookOption{{
	Key: "style", Flag: "style", Label: "style", Section: "Surface", Help: "how a picture draws the mesh",
	Noun: "the % style", Changes: StrutShapes, Usual: "solid", Word: func(l *Look) *string { return (*string)(&l.Style) }, Choices: styles,
}, {
	Key: "edge_width", Flag: "edge-width", Label: "edges", Section: "Surface", Help: "the width of edges and struts",
	Noun: "the edges' width", Changes: StrutShapes, Usual: "1", Number: func(l *Look) *float64 { return &l.EdgeWidth }, Max: MaxEdgeWidth,
}, {
	Key: "surface", Flag: "surface", Label: "surface", Section: "Surface", Help: "the colour of plain faces and struts",
	Noun: "the surface's colour", Changes: FaceColors, Usual: "#f4efe6", Color: func(l *Look) *Color { return &l.Surface },
}, {
	Key: "coloring", Flag: "color", Label: "colour by", Section: "Surface", Help: "what the colours show, beneath any lit zones", dresses: true,
	Noun: "the colouring by %", Changes: FaceColors, Usual: "zones", Word: func(l *Look) *string { return (*string)(&l.Coloring) }, Choices: colorings,
}, {
	Key: "weave", Flag: "weave", Label: "crossing", Section: "Ribbons", Help: "pass ribbons over and under each other, or else mitre them",
	Changes: RibbonShapes, Usual: "true", Switch: func(l *Look) *bool { return &l.Weave }, Choices: []LookChoice{{"true", "Woven"}, {"false", "Mitred"}},
}, {
	Key: "ribbon_width", Flag: "ribbon", Label: "width", Section: "Ribbons", Help: "the width of a lit zone's ribbon; 1 is the whole face",
	Noun: "the ribbons' width", Changes: RibbonShapes, Number: func(l *Look) *float64 { return &l.RibbonWidth }, Max: 1, Automatic: Look.RibbonWidthFor,
}, {
	Key: "palette", Flag: "palette", Label: "palette", Section: "Ribbons", Help: "the zones' colours", blank: palette.Classic,
	Noun: "the % palette", Changes: FaceColors, Usual: palette.Usual, Word: func(l *Look) *string { return &l.Palette }, Choices: palettes,
}, {
	Key: "tint", Flag: "tint", Label: "Tint the whole faces", Section: "Ribbons", Help: "tint the plain faces that a ribbon runs through",
	Changes: RibbonShapes, Usual: "true", Switch: func(l *Look) *bool { return &l.Tint },
}, {
	Key: "background", Flag: "background", Label: "ground", Section: "Scene", Help: "the background, by name or as #rrggbb; auto is the theme's in the window and white in a file", blank: "auto",
	Noun: "a background", Usual: "auto", Word: func(l *Look) *string { return &l.Background }, Choices: backgrounds, OrColor: true,
}, {
	Key: "lighting", Flag: "lighting", Label: "light", Section: "Scene", Help: "how faces are shaded; flat gives each its exact colour", blank: "soft",
	Noun: "the % lighting", Usual: "soft", Word: func(l *Look) *string { return &l.Lighting }, Choices: []LookChoice{{"soft", "Soft"}, {"flat", "Flat"}, {"dramatic", "Dramatic"}},
}, {
	Key: "shadow", Flag: "shadow", Label: "Shadow on the ground", Section: "Scene", Help: "draw a soft shadow on the ground",
	Usual: "true", Switch: func(l *Look) *bool { return &l.Shadow },
}, {
	Key: "gap_shading", Flag: "gap-shading", Label: "Shade in the gaps", Section: "Scene", Help: "darken the gaps of pieces, frames and struts",
	Usual: "true", Switch: func(l *Look) *bool { return &l.GapShading },
}, {
	Key: "landmarks", Flag: "landmarks", Label: "Mark the pentagons", Section: "Scene", Help: "tint the pentagons or five-fold hubs of a plain subdivided solid",
	Changes: FaceColors, Usual: "true", Switch: func(l *Look) *bool { return &l.Landmarks },
}, {
	Key: "base_edges", Flag: "base-edges", Label: "The base solid's edges", Section: "Scene", Help: "overlay the edges of a subdivided solid's base",
	Noun: "the base edges", Switch: func(l *Look) *bool { return &l.BaseEdges }, dresses: true,
}, {
	Key: "source", Flag: "source", Label: "Show the source inside", Section: "Scene", Help: "show P inside a see-through Z[P], with the vectors to its vertices in their zones' colours; or a slice inside its zonotope's shadow",
	Noun: "the source inside", Switch: func(l *Look) *bool { return &l.Source }, dresses: true,
}, {
	Key: "inner_edges", Flag: "inner-edges", Label: "Inner edges", Section: "Scene", Help: "show through a zonohedron the edges of the zonotope or cube whose shadow it is, or those of a perspective",
	Noun: "the inner edges", Switch: func(l *Look) *bool { return &l.InnerEdges }, dresses: true,
}, {
	Key: "labels", Flag: "labels", Label: "Labels", Section: "Scene", Help: "label a zonohedron with sign vectors, Permutation[k] with permutations, or the points of Centroids with their numbers",
	Noun: "the labels", Switch: func(l *Look) *bool { return &l.Labels }, dresses: true,
}}

var styles = []LookChoice{{string(view.Solid), "Solid"}, {string(view.Wireframe), "Wireframe"}, {string(view.Struts), "Struts"}}

var palettes = []LookChoice{
	{palette.Usual, "Usual"}, {palette.ColourBlind, "For colour-blind eyes"}, {palette.Grey, "For print in grey"},
	{palette.Jewel, "Jewel"}, {palette.Dusk, "Dusk"}, {palette.Classic, "Classic: ten, repeating"},
}

var backgrounds = []LookChoice{
	{"auto", "The theme's"}, {"white", "White"}, {"paper", "Paper"}, {"grey", "Grey"}, {"night", "Night"}, {"black", "Black"}, {"transparent", "None in files"},
}

var colorings = []LookChoice{
	{string(ByZones), "Plain"}, {string(BySides), "Number of sides"}, {string(ByShape), "Shape"}, {string(ByBase), "Base face"}, {string(ByValence), "Edges at a vertex"},
	{string(ByEdge), "Heat map: edge length"}, {string(ByArea), "Heat map: area"}, {string(ByAspect), "Heat map: aspect"}, {string(ByBent), "Heat map: bentness"},
	{string(ByStruts), "Strut type"}, {string(ByPanels), "Panel type"}, {string(ByOrbit), "Orbit of faces"}, {string(ByZoneOrbit), "Orbit of zones"},
	{string(ByUnit), "Asymmetric unit"},
}

func valuesOf[Word ~string](choices []LookChoice) (values []Word) {
	for _, choice := range choices {
		values = append(values, Word(choice.Value))
	}
	return values
}

// Text returns the option's value in a look.
func (o LookOption) Text(l Look) string {
	switch {
	case o.Switch != nil:
		return strconv.FormatBool(*o.Switch(&l))
	case o.Number != nil:
		return strconv.FormatFloat(*o.Number(&l), 'g', -1, 64)
	case o.Color != nil:
		text, _ := o.Color(&l).MarshalText()
		return string(text)
	}
	return cmp.Or(*o.Word(&l), o.blank)
}

// Set gives a look the value that a text stands for. After an error the look is not to be used.
func (o LookOption) Set(l *Look, text string) (err error) {
	switch {
	case o.Switch != nil:
		*o.Switch(l), err = strconv.ParseBool(text)
		if err != nil {
			return fmt.Errorf("%s must be true or false", o.Key)
		}
	case o.Number != nil:
		x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil || !(x >= 0 && x <= o.Max) {
			return fmt.Errorf("%s must be from 0 to %g, not %.40s", o.Key, o.Max, text)
		}
		*o.Number(l) = x
	case o.Color != nil:
		return o.Color(l).UnmarshalText([]byte(text))
	default:
		return o.setWord(o.Word(l), text)
	}
	return nil
}

func (o LookOption) setWord(word *string, text string) error {
	words := valuesOf[string](o.Choices)
	switch {
	case text != "" && text == o.blank:
		*word = ""
	case slices.Contains(words, text), o.OrColor && new(Color).UnmarshalText([]byte(text)) == nil:
		*word = text
	case o.OrColor:
		return fmt.Errorf("unknown %s %.40q; use a colour such as #e69f00, or one of %s", o.Key, text, strings.Join(words, ", "))
	default:
		return fmt.Errorf("unknown %s %.40q; use one of %s", o.Key, text, strings.Join(words, ", "))
	}
	return nil
}

// respelt returns a look with each blank Word written out, as a file has it, or else as "".
func (l Look) respelt(writtenOut bool) Look {
	for _, o := range LookOptions {
		if o.blank == "" || o.Text(l) != o.blank {
			continue
		}
		*o.Word(&l) = ""
		if writtenOut {
			*o.Word(&l) = o.blank
		}
	}
	return l
}

var usualLook = func() (l Look) {
	for _, o := range LookOptions {
		_ = o.Set(&l, o.Usual) // "" is refused, and leaves the zero value
	}
	return l
}()

// Dressing returns the part of a look that a dressed model depends on. The rest only changes its picture.
func (l Look) Dressing() (part Look) {
	for _, o := range LookOptions {
		if o.dresses {
			_ = o.Set(&part, o.Text(l)) // a value that is refused dresses a model as the zero value does
		}
	}
	return part
}

func (l Look) check() error {
	for _, o := range LookOptions {
		if err := o.Set(new(Look), o.Text(l)); err != nil {
			return err
		}
	}
	return nil
}
