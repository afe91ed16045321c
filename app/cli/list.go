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
				writeReference(&out)
			} else {
				writeList(&out)
			}
			_, err := io.WriteString(r.Stdout, out.String())
			return err
		}),
	}
	command.Flags().BoolVar(&markdown, "markdown", false, "print the full reference of the operations")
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
		visit(choice, label+". "+help+".")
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

func writeReference(out *strings.Builder) {
	out.WriteString("# Recipe reference\n\nThis page is printed by `zonoscope list --markdown`. [Recipes](recipes.md) explains the language.\n")
	h := heading{out: out, format: "\n## %s\n"}
	inTable := false
	for _, op := range recipe.Ops() {
		inTable = inTable && op.Group == h.group
		h.enter(op.Group)
		if len(op.Params) == 0 {
			if !inTable {
				out.WriteString("\n| Name | Solid |\n|---|---|\n")
			}
			inTable = true
			fmt.Fprintf(out, "| `%s` | %s |\n", op.Name, op.Help)
			continue
		}
		inTable = false
		fmt.Fprintf(out, "\n### %s\n\n`%s`\n\n%s\n\n", op.Name, op.Signature(), op.Help)
		for _, p := range op.Params {
			if p.Option && op.Input() == nil && op.New().Expand().Op != op {
				continue // it is described with the step that this one is short for
			}
			fmt.Fprintf(out, "- `%s`: %s", p.Name, p.Help)
			if len(p.Choices) > 0 && p.Describe == nil {
				fmt.Fprintf(out, " Choices: `%s`.", strings.Join(p.Choices, "`, `"))
			}
			out.WriteString("\n")
			describeChoices(p, func(choice, text string) { fmt.Fprintf(out, "  - `%s`: %s\n", choice, text) })
		}
		fmt.Fprintf(out, "\nExample: `%s`\n", op.Example)
	}
}
