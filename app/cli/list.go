package cli

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"zonoscope/assets"
	"zonoscope/poly/recipe"
)

func (p Program) listCommand() *cobra.Command {
	var markdown bool
	command := &cobra.Command{
		Use:   "list",
		Short: "List the solids, the operations and the gallery",
		Args:  arguments(),
		RunE: p.work(func(r *run, _ []string) error {
			var out strings.Builder
			if markdown {
				writeReference(&out, p.allCommands())
			} else {
				writeList(&out)
			}
			_, err := io.WriteString(r.Stdout, out.String())
			return err
		}),
	}
	command.Flags().BoolVar(&markdown, "markdown", false, "print the reference: steps, flags, look options, tables and formats")
	return command
}

// heading prints a group's name when it changes.
type heading struct {
	out           *strings.Builder
	format, group string
}

func (h *heading) enter(group string) {
	if group != h.group {
		h.group = group
		fmt.Fprintf(h.out, h.format, group)
	}
}

// describeChoices visits those of a parameter's choices that have a plain name.
func describeChoices(p *recipe.Param, visit func(choice, text string)) {
	if p.Describe == nil {
		return
	}
	for _, choice := range p.Choices {
		label, help := p.Describe(choice)
		visit(choice, label+". "+strings.TrimSuffix(help, ".")+".")
	}
}

func writeList(out *strings.Builder) {
	h := heading{out: out, format: "\n%s\n"}
	entry := func(name, text string) {
		if len([]rune(name)) > 30 {
			name += "\n" + strings.Repeat(" ", 32)
		}
		fmt.Fprintf(out, "  %-30s  %s\n", name, text)
	}
	for _, op := range recipe.Ops() {
		h.enter(op.Group)
		entry(op.Signature(), op.Help)
		for _, p := range op.Params {
			describeChoices(p, func(choice, text string) { entry("  "+p.Name+"="+choice, text) })
		}
	}
	for _, exhibit := range assets.Gallery {
		h.enter("Gallery: " + exhibit.Group)
		entry(exhibit.Name, exhibit.Recipe)
	}
}
