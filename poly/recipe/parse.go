package recipe

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const maxDepth = 64

// Parse reads a recipe. The error is an *Error.
func Parse(text string) (*Expr, error) {
	e, err := parse(text)
	if err != nil {
		return nil, withMeanings(text, err)
	}
	return e, nil
}

func parse(text string) (*Expr, error) {
	p := &parser{src: text}
	if p.peek() == 0 && p.at == len(text) {
		return nil, p.fail(errors.New("the recipe is empty; try Z[icosahedron]"))
	}
	e, err := p.model()
	p.peek()
	if err == nil && p.at < len(text) {
		return nil, p.expected("the end of the recipe")
	}
	return e, err
}

// The parser is led by the table: it knows each argument's parameter before it
// reads the value, so a word such as "edges" is never mistaken for an operation.
type parser struct {
	src       string
	at, depth int
}

func (p *parser) fail(err error) error { return &Error{Offset: p.at, Err: err} }

func (p *parser) expected(what string) error {
	if r := p.peek(); p.at < len(p.src) {
		return p.fail(fmt.Errorf("expected %s, not %q", what, r))
	}
	return p.fail(fmt.Errorf("expected %s, but the recipe ends", what))
}

// peek skips spaces and returns the next character, or 0 at the end.
func (p *parser) peek() rune {
	rest := strings.TrimLeftFunc(p.src[p.at:], unicode.IsSpace)
	p.at = len(p.src) - len(rest)
	if rest == "" {
		return 0
	}
	r, _ := utf8.DecodeRuneInString(rest)
	return r
}

func (p *parser) take(r rune) bool {
	if p.peek() != r {
		return false
	}
	p.at += utf8.RuneLen(r)
	return true
}

// nextName returns the name that comes next, if any, without taking it.
func (p *parser) nextName() string {
	if !unicode.IsLetter(p.peek()) {
		return ""
	}
	rest := strings.TrimLeftFunc(p.src[p.at:], func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' })
	return p.src[p.at : len(p.src)-len(rest)]
}

// sequence reads items separated by commas, and then the closing bracket.
func (p *parser) sequence(closer rune, item func() error) error {
	for !p.take(closer) {
		if err := item(); err != nil {
			return err
		}
		if !p.take(',') && p.peek() != closer {
			return p.expected(fmt.Sprintf("a comma or %c", closer))
		}
	}
	return nil
}

func (p *parser) model() (*Expr, error) {
	if closers[p.peek()] != 0 {
		return p.star()
	}
	start := p.at
	op, err := p.operation()
	if err != nil {
		return nil, err
	}
	e := &Expr{Kind: Model, Op: op, Args: make([][]*Expr, len(op.Params)), offset: start}
	if err := p.arguments(e); err != nil {
		return nil, err
	}
	for i, param := range op.Params {
		if !param.Option && len(e.Args[i]) == 0 {
			return nil, &Error{Offset: e.offset, Err: fmt.Errorf("%s needs %s, as in %s", op.Name, param.Name, op.Example)}
		}
	}
	return e, nil
}

// maxWords is how many words a name may be typed in. The longest has no more parts.
const maxWords = 6

// operation takes the most words that spell an operation's name, such as "snub cube".
func (p *parser) operation() (*Op, error) {
	var op *Op
	var words []string
	for ahead := *p; len(words) < maxWords && ahead.nextName() != ""; {
		word := ahead.nextName()
		words = append(words, word)
		ahead.at += len(word)
		if found := Lookup(strings.Join(words, "")); found != nil {
			op, p.at = found, ahead.at
		}
	}
	switch {
	case op != nil:
		return op, nil
	case len(words) == 0:
		return nil, p.expected("a solid or a star")
	}
	names := make([]string, len(table))
	for i, op := range table {
		names[i] = op.Name
	}
	return nil, p.fail(fmt.Errorf("unknown name %.40q%s", strings.Join(words, " "), suggest(strings.Join(words, ""), names)))
}

func (p *parser) arguments(e *Expr) error {
	closer := ']'
	if p.take('(') {
		closer = ')'
	} else if !p.take('[') {
		return nil
	}
	p.depth++
	if p.depth > maxDepth {
		return p.fail(fmt.Errorf("the recipe is nested %d deep or more; the limit is %d", p.depth, maxDepth))
	}
	defer func() { p.depth-- }()
	return p.sequence(closer, func() error {
		i, err := p.nextParam(e)
		if err != nil {
			return err
		}
		value, err := p.value(e.Op.Params[i])
		e.Args[i] = append(e.Args[i], value)
		return err
	})
}

// nextParam takes "name=" if it is there, and returns the parameter that the next value is for.
func (p *parser) nextParam(e *Expr) (int, error) {
	params := e.Op.Params
	name := p.nextName()
	after := parser{src: p.src, at: p.at + len(name)}
	if name == "" || !after.take('=') {
		for i, param := range params {
			if len(e.Args[i]) == 0 || param.Repeats {
				return i, nil
			}
		}
		return 0, p.fail(fmt.Errorf("too many arguments; write %s", e.Op.Signature()))
	}
	i := slices.Index(params, e.Op.Param(name))
	if i < 0 {
		names := make([]string, len(params))
		for i, param := range params {
			names[i] = param.Name
		}
		return 0, p.fail(fmt.Errorf("%s has no option %.40q%s", e.Op.Signature(), name, suggest(name, names)))
	}
	if len(e.Args[i]) > 0 && !params[i].Repeats {
		return 0, p.fail(fmt.Errorf("%s is given twice", params[i].Name))
	}
	p.at = after.at
	return i, nil
}
