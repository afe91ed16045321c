package recipe

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"zonoscope/poly"
	"zonoscope/poly/internal/arith"
)

// maxInteger keeps every whole number, and the product of two, within an int64.
const maxInteger = math.MaxInt32

// Parse reads a value for the parameter alone, as when it is typed into a control.
func (param *Param) Parse(text string) (*Expr, error) {
	p := &parser{src: text}
	e, err := p.value(param)
	p.peek()
	if err == nil && p.at < len(text) {
		return nil, p.expected("the end of the value")
	}
	return e, err
}

func (p *parser) value(param *Param) (*Expr, error) {
	switch param.Kind {
	case Solid, Star, Model:
		return p.model()
	case Vector, Integers, Numbers:
		if ahead := *p; param.orList && closers[p.peek()] != 0 && ahead.take(p.peek()) && (ahead.take('{') || ahead.take('[')) {
			return p.star()
		}
		return p.list(param)
	case Bool:
		return p.word(param.Name, []string{"true", "false"})
	case Choice:
		return p.word(param.Name, param.Choices)
	case Text:
		e, err := p.text()
		if err == nil && param.check != nil {
			err = param.check(e)
		}
		return e, err
	}
	// A round bracket opens a sum, as in (1+2)/3.
	if opener := p.peek(); param.orList && (opener == '{' || opener == '[') {
		return p.list(param)
	}
	e, err := p.number(param)
	if err != nil && len(param.Choices) > 0 && p.nextName() != "" && !slices.Contains(arith.Names(), strings.ToLower(p.nextName())) {
		return p.word(param.Name+", if not a number,", param.Choices)
	}
	return e, err
}

// number stays where it was if it fails.
func (p *parser) number(param *Param) (*Expr, error) {
	p.peek()
	x, end, err := arith.Scan(p.src, p.at)
	if fault, ok := errors.AsType[*arith.Error](err); ok {
		if fault.Unknown != "" && !notFinite.MatchString(fault.Unknown) {
			err = errors.New(fault.Cause + suggest(fault.Unknown, arith.Names()))
		}
		return nil, &Error{Offset: fault.Offset, Err: err}
	}
	text := strings.Join(strings.Fields(p.src[p.at:end]), " ")
	whole := param.Kind == Integer || param.Kind == Integers
	limits := param.Limits
	if whole && limits == (Range{}) {
		limits = Range{-maxInteger, maxInteger}
	}
	switch {
	case whole && x != math.Trunc(x):
		return nil, p.fail(fmt.Errorf("%s must be a whole number, not %.40s", param.Name, text))
	case limits == Range{}:
	case x < limits.Min:
		return nil, p.fail(fmt.Errorf("%s must be at least %s, not %.40s", param.Name, Num(limits.Min), text))
	case x > limits.Max:
		return nil, p.fail(fmt.Errorf("%s must be at most %s, not %.40s", param.Name, Num(limits.Max), text))
	}
	e := &Expr{Kind: Number, Number: x, Text: text, offset: p.at}
	p.at = end
	return e, nil
}

// closers has the brackets in which a list or a star may stand. It is printed in braces.
var closers = map[rune]rune{'{': '}', '(': ')', '[': ']'}

func (p *parser) list(param *Param) (*Expr, error) {
	opener := p.peek()
	if closers[opener] == 0 {
		return nil, p.expected(param.Name + " in braces, such as {1, 0, 2}")
	}
	e := &Expr{Kind: Numbers, offset: p.at}
	p.take(opener)
	err := p.sequence(closers[opener], func() error {
		item, err := p.number(param)
		e.Items = append(e.Items, item)
		return err
	})
	if err == nil && param.Kind == Vector && len(e.Items) != 3 {
		err = &Error{Offset: e.offset, Err: fmt.Errorf("%s needs 3 coordinates, not %d", param.Name, len(e.Items))}
	}
	return e, err
}

func (p *parser) star() (*Expr, error) {
	e := &Expr{Kind: Star, offset: p.at}
	opener := p.peek()
	p.take(opener)
	coordinates := &Param{Name: "a vector", Kind: Numbers}
	return e, p.sequence(closers[opener], func() error {
		vector, err := p.list(coordinates)
		if err != nil {
			return err
		}
		e.Items = append(e.Items, vector)
		switch dim, first := len(vector.Items), len(e.Items[0].Items); {
		case dim == 0:
			err = errors.New("a vector needs at least one coordinate")
		case dim > poly.MaxDimension:
			err = &poly.LimitError{What: "dimensions", Asked: int64(dim), Limit: poly.MaxDimension}
		case dim != first:
			err = fmt.Errorf("vector %d has %d coordinates, but the first has %d", len(e.Items), dim, first)
		default:
			return nil
		}
		return &Error{Offset: vector.offset, Err: err}
	})
}

// word takes one of the choices, bare or in quotes.
func (p *parser) word(what string, choices []string) (*Expr, error) {
	name := p.nextName()
	after := parser{src: p.src, at: p.at + len(name)}
	if name == "" {
		if quoted, err := after.text(); err == nil {
			name = quoted.Text
		}
	}
	i := slices.IndexFunc(choices, func(choice string) bool { return strings.EqualFold(choice, name) })
	if i < 0 {
		rule := fmt.Sprintf("%s must be one of %s", what, strings.Join(choices, ", "))
		if name != "" {
			rule += fmt.Sprintf(", not %.40q%s", name, suggest(name, choices))
		}
		return nil, p.fail(errors.New(rule))
	}
	e := &Expr{Kind: Choice, Text: choices[i], offset: p.at}
	p.at = after.at
	return e, nil
}

func (p *parser) text() (*Expr, error) {
	if !p.take('"') {
		return nil, p.expected("text in double quotes")
	}
	e := &Expr{Kind: Text, offset: p.at - 1}
	for start := p.at; ; p.at++ {
		length := strings.IndexByte(p.src[p.at:], '"')
		if length < 0 {
			return nil, &Error{Offset: e.offset, Err: errors.New("the closing quote is missing")}
		}
		p.at += length + 1
		if !strings.HasPrefix(p.src[p.at:], `"`) {
			e.Text = strings.ReplaceAll(p.src[start:p.at-1], `""`, `"`)
			return e, nil
		}
	}
}

// notFinite matches the words that are meant as they stand, and so get no suggestion.
var notFinite = regexp.MustCompile(`(?i)^(nan|na|inf|infinity)$`)
