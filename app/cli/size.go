package cli

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"zonoscope/app/edit"
	"zonoscope/app/scene"
	"zonoscope/poly/parts"
)

// A length is a number and the unit that followed it, if any.
type length struct {
	given bool
	value float64
	unit  parts.Unit
}

func (l *length) parse(text string) (err error) {
	l.given = true
	l.value, l.unit, err = parts.ParseLength(text)
	return err
}

// in returns the length in a unit, which a bare number is taken to have.
func (l length) in(unit parts.Unit) float64 {
	if l.unit == "" || l.unit == unit {
		return l.value
	}
	return l.value * l.unit.Millimetres() / unit.Millimetres()
}

// sizeFlags give the real size.
type sizeFlags struct {
	diameter, height, radius, edge length
	// allowances holds one for each of a size's, by its name.
	allowances map[string]*length
	timber     [2]length
}

// parseTimber reads a width and a depth. One without a unit takes the other's.
func (f *sizeFlags) parseTimber(text string) error {
	errForm := errors.New("give a width and a depth above 0, such as 40x60mm or 1.5x3.5in")
	sides := strings.Split(strings.ReplaceAll(strings.ToLower(text), "×", "x"), "x")
	if len(sides) != len(f.timber) {
		return errForm
	}
	for i, side := range sides {
		if err := f.timber[i].parse(side); err != nil {
			return fmt.Errorf("%w: %w", errForm, err)
		}
		if f.timber[i].value == 0 {
			return errForm
		}
	}
	width, depth := &f.timber[0], &f.timber[1]
	width.unit, depth.unit = cmp.Or(width.unit, depth.unit), cmp.Or(depth.unit, width.unit)
	return nil
}

func (f *sizeFlags) add(command *cobra.Command) {
	add := func(l *length, name, help string) {
		command.Flags().Var(parsedFlag{kind: "LENGTH", parse: func(text string) error {
			err := l.parse(text)
			if err == nil && l.value == 0 {
				return errors.New("give a length above 0")
			}
			return err
		}}, name, help)
	}
	add(&f.diameter, "diameter", "scale to this diameter, such as 5m, 300mm, 96in or 19ft 8in")
	add(&f.height, "height", "scale to this height; with --diameter, fit a polar zonohedron's pitch")
	add(&f.radius, "radius", "scale so that the sphere that the hubs lie on has this radius")
	add(&f.edge, "edge", "scale so that the shortest edge has this length")
	f.allowances = map[string]*length{}
	for _, a := range new(scene.RealSize).Allowances() {
		l := new(length)
		f.allowances[a.Name] = l
		command.Flags().Var(parsedFlag{kind: "LENGTH", parse: func(text string) error {
			text, sign := a.CutSign(text)
			err := l.parse(text)
			l.value *= sign
			return err
		}}, a.Name, a.Help)
	}
	command.Flags().Var(parsedFlag{kind: "WxD", parse: f.parseTimber}, "timber", "the width and depth of the sticks that frame the panels, such as 40x60mm; bare numbers are in the size's unit")
}

// check refuses two ways to give the size, but for the pair that a pitch can satisfy.
func (f sizeFlags) check(scaled bool) error {
	ways := 0
	for _, given := range []bool{scaled, f.edge.given, f.radius.given, f.diameter.given || f.height.given} {
		if given {
			ways++
		}
	}
	if ways > 1 {
		return usageError{errors.New("give the size in one way: --scale, --edge, --radius, or --diameter and --height")}
	}
	return nil
}

// applySize gives a scene the real size.
func (r *run) applySize(f sizeFlags, s *scene.Scene) error {
	by, l := scene.Diameter, cmp.Or(f.diameter, f.height, f.radius, f.edge)
	if !f.diameter.given && f.height.given {
		by = scene.Height
	} else if f.edge.given {
		by = scene.Edge
	} else if f.radius.given {
		by = scene.Radius
	}
	size := &s.Size
	if l.given {
		*size = size.In(cmp.Or(l.unit, f.height.unit, size.Unit))
		size.By, size.Length, size.Strut = by, l.value, 0
	}
	for _, a := range size.Allowances() {
		if flag := f.allowances[a.Name]; flag.given {
			*a.Length = flag.in(size.Unit)
		}
	}
	for i, side := range f.timber {
		if side.given {
			size.Timber[i] = side.in(size.Unit)
		}
	}
	if !f.diameter.given || !f.height.given {
		return nil
	}
	fitted, err := edit.FitZome(s.Recipe, f.height.in(size.Unit), size.Length)
	if err == nil {
		s.Recipe = fitted
		r.note(fmt.Sprintf("The pitch is fitted to the size: %s", fitted))
	}
	return err
}
