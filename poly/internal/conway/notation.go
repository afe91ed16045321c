package conway

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// An Operator is a letter of Conway's notation.
type Operator struct {
	Letter     rune
	Name, Help string
	// word spells the operator in the primitives. If it takes a number, that goes to its k.
	word     string
	numbered bool
}

// Operators lists the notation's letters.
var Operators = []Operator{
	{'d', "dual", "Swaps faces and vertices.", "d", false},
	{'a', "ambo", "Cuts each vertex off through the midpoints of its edges.", "a", false},
	{'k', "kis", "Raises a pyramid on each face; k5 only on pentagons.", "k", true},
	{'t', "truncate", "Cuts each vertex off; t5 only where five edges meet.", "dkd", true},
	{'j', "join", "Puts a quad across each edge.", "da", false},
	{'e', "expand", "Moves the faces apart, with a quad for each edge.", "aa", false},
	{'o', "ortho", "Splits each face into quads about its centre.", "daa", false},
	{'b', "bevel", "Cuts off each vertex and each edge.", "dkda", false},
	{'m', "meta", "Splits each face into triangles, two to a side.", "kda", false},
	{'g', "gyro", "Splits each face into a pinwheel of pentagons.", "g", false},
	{'s', "snub", "Moves the faces apart and twists them, with triangles between.", "dg", false},
	{'p', "propeller", "Twists each face inside a ring of quads.", "p", false},
	{'c', "chamfer", "Puts a hexagon in place of each edge.", "dud", false},
	{'w', "whirl", "Twists each face inside a ring of hexagons.", "w", false},
	{'n', "needle", "Puts two triangles across each edge; n5 only round vertices of five edges.", "kd", true},
	{'z', "zip", "Turns each face, with a new face for each vertex; z5 only turns pentagons.", "dk", true},
	{'u', "subdivide", "Joins the midpoints of the edges, so a triangle becomes four.", "u", false},
	{'r', "reflect", "Gives the mirror image.", "r", false},
}

// A Step is an operator as it is written.
type Step struct {
	*Operator
	// Order picks the faces or vertices with that many edges; 0 takes them all.
	Order int
}

// A Fault is a mistake in the notation. All the text before it is ASCII and has no quote.
type Fault struct {
	Offset int
	cause  string
}

func (f *Fault) Error() string { return f.cause }

// Parse reads notation, and returns its steps in the order in which they apply: from right to left.
func Parse(text string) ([]Step, *Fault) {
	var steps []Step
	for at := 0; at < len(text); {
		if text[at] == ' ' {
			at++
			continue
		}
		i := slices.IndexFunc(Operators, func(o Operator) bool { return o.Letter == rune(text[at]) })
		if i < 0 {
			return nil, &Fault{at, unknown(text[at:])}
		}
		step := Step{Operator: &Operators[i]}
		at++
		digits := text[at : len(text)-len(strings.TrimLeft(text[at:], "0123456789"))]
		if digits != "" {
			order, err := strconv.ParseInt(digits, 10, 32)
			switch {
			case !step.numbered:
				return nil, &Fault{at, fmt.Sprintf("%c takes no number; only k, t, n and z do", step.Letter)}
			case err != nil:
				return nil, &Fault{at, fmt.Sprintf("the number after %c is too large", step.Letter)}
			case order < 3:
				return nil, &Fault{at, fmt.Sprintf("the number after %c must be at least 3, not %d", step.Letter, order)}
			}
			step.Order = int(order)
		}
		at += len(digits)
		steps = append(steps, step)
	}
	slices.Reverse(steps)
	return steps, nil
}

// Seeds has the solids for which the notation has a capital.
var Seeds = map[rune]string{
	'T': "tetrahedron", 'C': "cube", 'O': "octahedron", 'D': "dodecahedron", 'I': "icosahedron",
	'P': "Prism[5]", 'A': "Antiprism[5]", 'Y': "Pyramid[5]",
}

// unknown says what is wrong with the first character of the text.
func unknown(text string) string {
	letter := []rune(text)[0]
	if seed := Seeds[letter]; seed != "" {
		return fmt.Sprintf(`%c names a solid, which goes before the quotes, as in Conway[%s, "dk"]; operators are small letters`, letter, seed)
	}
	if letter >= '0' && letter <= '9' {
		return "a number goes straight after its operator, as in k5"
	}
	var letters []string
	for _, o := range Operators {
		letters = append(letters, string(o.Letter))
	}
	return fmt.Sprintf("unknown operator %q; the operators are %s", string(letter), strings.Join(letters, " "))
}
