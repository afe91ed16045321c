package cli

import (
	"cmp"
	"errors"
	"fmt"
	"image"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
)

// parsedFlag is a flag that a function reads, so that a bad value is a usage error that names the flag.
type parsedFlag struct {
	kind, usual string
	parse       func(string) error
}

func (f parsedFlag) String() string        { return f.usual }
func (f parsedFlag) Type() string          { return f.kind }
func (f parsedFlag) Set(text string) error { return f.parse(text) }

// choiceFlag adds a flag that takes one of some words.
func choiceFlag[Word ~string](command *cobra.Command, target *Word, name string, choices []Word, help string) {
	words := make([]string, len(choices))
	for i, choice := range choices {
		words[i] = string(choice)
	}
	wordFlag(command, parsedFlag{parse: func(text string) error {
		*target = Word(strings.ToLower(strings.TrimPrefix(text, ".")))
		if !slices.Contains(choices, *target) {
			return errors.New("use one of " + strings.Join(words, ", "))
		}
		return nil
	}}, name, words, help)
}

// wordFlag adds a flag whose help lists its words, and which a shell completes.
func wordFlag(command *cobra.Command, flag parsedFlag, name string, words []string, help string) {
	flag.kind = cmp.Or(flag.kind, "NAME")
	command.Flags().Var(flag, name, help+": "+strings.Join(words, ", "))
	// This fails only for a flag that does not exist.
	_ = command.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp))
}

func pixelsFlag(target *image.Point, usual int) parsedFlag {
	return parsedFlag{kind: "WxH", usual: fmt.Sprintf("%dx%d", usual, usual), parse: func(text string) error {
		width, height, both := strings.Cut(strings.ReplaceAll(strings.ToLower(text), "×", "x"), "x")
		if !both {
			height = width
		}
		w, widthErr := strconv.Atoi(width)
		h, heightErr := strconv.Atoi(height)
		if widthErr != nil || heightErr != nil || min(w, h) < 1 {
			return errors.New("give the width and height in pixels, such as 1920x1080")
		}
		*target = image.Pt(w, h)
		return nil
	}}
}

func positive(text string) (float64, error) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || !(x > 0) || math.IsInf(x, 0) {
		return 0, errors.New("give a number above 0")
	}
	return x, nil
}

// A zoneChoice is places in the star, from 1, or all of them.
type zoneChoice struct {
	given, all bool
	places     []int
}

func (z *zoneChoice) parse(text string) error {
	z.given = true
	for item := range strings.SplitSeq(strings.ToLower(text), ",") {
		item = strings.TrimSpace(item)
		if item == "all" || item == "none" {
			z.all = item == "all"
			continue
		}
		first, last, isRange := strings.Cut(item, "-")
		if !isRange {
			last = first
		}
		from, fromErr := strconv.Atoi(first)
		to, toErr := strconv.Atoi(last)
		if fromErr != nil || toErr != nil || from < 1 || to < from || to-from > poly.MaxZones {
			return errors.New("give zones counted from 1, such as 1,4 or 2-5, or all or none")
		}
		for k := range to - from + 1 {
			z.places = append(z.places, from+k)
		}
	}
	return nil
}

func (z zoneChoice) apply(m *model.Model, l scene.Lights) (scene.Lights, error) {
	if !z.given {
		return l, nil
	}
	var numbers []int
	for _, place := range z.places {
		switch {
		case m.HasBelts() && place > m.NumZones():
			return l, fmt.Errorf("--zones: there is no belt %d; the model has %d", place, m.NumZones())
		case m.HasBelts():
			numbers = append(numbers, place)
		case len(m.Arrows) == 0:
			return l, errors.New("--zones: the model has no zones, and no belts to light in their place")
		case place > len(m.Arrows):
			return l, fmt.Errorf("--zones: there is no zone %d; the star has %d vectors", place, len(m.Arrows))
		default:
			numbers = append(numbers, m.Arrows[place-1].Number)
		}
	}
	l = l.Only(numbers...)
	l.All = z.all
	return l, nil
}
