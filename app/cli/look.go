package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"zonoscope/app/scene"
)

// lookFlags holds the text of each look option that was given, by its flag.
type lookFlags map[string]string

func (given lookFlags) add(command *cobra.Command) {
	for _, o := range scene.LookOptions {
		flag := parsedFlag{usual: o.Usual, parse: func(text string) error {
			var look scene.Look
			given[o.Flag] = strings.ToLower(text)
			err := o.Set(&look, given[o.Flag])
			if o.Automatic != nil && *o.Number(&look) == 0 {
				return errors.New("give a share above 0 and at most 1")
			}
			return err
		}}
		switch {
		case o.Switch != nil:
			flag.kind = "bool"
			command.Flags().VarPF(flag, o.Flag, "", o.Help).NoOptDefVal = "true"
		case o.Word != nil:
			var words []string
			for _, choice := range o.Choices {
				words = append(words, choice.Value)
			}
			if o.OrColor {
				flag.kind = "COLOUR"
			}
			wordFlag(command, flag, o.Flag, words, o.Help)
		case o.Color != nil:
			flag.kind = "COLOUR"
			command.Flags().Var(flag, o.Flag, o.Help)
		default:
			flag.kind = "F"
			command.Flags().Var(flag, o.Flag, o.Help)
		}
	}
}

func (given lookFlags) apply(look *scene.Look) {
	for _, o := range scene.LookOptions {
		if text, isGiven := given[o.Flag]; isGiven {
			_ = o.Set(look, text) // the flag has tried it
		}
	}
}
