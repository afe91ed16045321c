package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"zonoscope/app/export"
	"zonoscope/poly/unfold"
)

// addNetFlags adds the flags of a paper model.
func addNetFlags(command *cobra.Command, e *export.Export) {
	finish := &e.Net
	command.Flags().Var(parsedFlag{kind: "DEPTH", parse: func(text string) (err error) {
		e.TabsGiven = true
		finish.Tabs, err = unfold.ParseTabs(text)
		return err
	}}, "tabs", "the depth of a net's tabs, such as 6mm, or none")
	wordFlag(command, parsedFlag{parse: func(text string) error {
		e.MarksGiven = true
		finish.Inside = strings.EqualFold(text, "inside")
		if !finish.Inside && !strings.EqualFold(text, "outside") {
			return errors.New("use one of outside, inside")
		}
		return nil
	}}, "marks", []string{"outside", "inside"}, "the side with a net's lines and numbers")
}
