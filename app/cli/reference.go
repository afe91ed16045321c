package cli

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"zonoscope/app/export"
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
)

// writeReference writes docs/reference.md, all of it from the tables that the program runs on.
func writeReference(out *strings.Builder, root *cobra.Command) {
	out.WriteString("# Reference\n\n`zonoscope list --markdown` prints this page: the steps of a [recipe](recipes.md), and then the [flags](#flags),\n" +
		"[look options](#look-options), [tables](#tables) and [formats](#formats).\n")
	writeSteps(out)
	writeFlags(out, root)
	writeLookOptions(out, root)

	out.WriteString("\n## Tables\n\n| `--table` | Holds | As |\n|---|---|---|\n")
	for _, kind := range export.Tables {
		fmt.Fprintf(out, "| `%s` | %s | %s |\n", kind.Table, kind.Help, strings.Trim(fmt.Sprint(kind.Formats), "[]"))
	}
	out.WriteString("\n## Formats\n\n")
	for _, kind := range export.Kinds {
		fmt.Fprintf(out, "- %s\n", kind.Label)
	}
}

func writeSteps(out *strings.Builder) {
	h := heading{out: out, format: "\n## %s\n"}
	inTable := false
	for _, op := range recipe.Ops() {
		inTable = inTable && op.Group == h.group
		h.enter(op.Group)
		if len(op.Params) > 0 {
			inTable = false
			writeStep(out, op)
			continue
		}
		if !inTable {
			out.WriteString("\n| Name | Solid |\n|---|---|\n")
		}
		inTable = true
		fmt.Fprintf(out, "| `%s` | %s |\n", op.Name, op.Help)
	}
}

func writeStep(out *strings.Builder, op *recipe.Op) {
	fmt.Fprintf(out, "\n### %s\n\n`%s`\n\n%s Example: `%s`\n", op.Name, op.Signature(), op.Help, op.Example)
	isShort := op.Input() == nil && op.New().Expand().Op != op
	gap := "\n"
	for _, p := range op.Params {
		// A step that is short for others has their parameters, and a plain input needs no words.
		if isShort || p == op.Input() && strings.HasSuffix(p.Help, "to work on.") {
			continue
		}
		fmt.Fprintf(out, "%s- `%s`: %s", gap, p.Name, p.Help)
		gap = ""
		if len(p.Choices) > 0 && p.Describe == nil {
			fmt.Fprintf(out, " Choices: `%s`.", strings.Join(p.Choices, "`, `"))
		}
		out.WriteString("\n")
		describeChoices(p, func(choice, text string) { fmt.Fprintf(out, "  - `%s`: %s\n", choice, text) })
	}
}

func writeFlags(out *strings.Builder, root *cobra.Command) {
	out.WriteString("\n## Flags\n\n`--help` works after each command, and `--version` alone.\n")
	for _, command := range append([]*cobra.Command{root}, root.Commands()...) {
		fmt.Fprintf(out, "\n### %s\n\n`%s`\n\n", command.Name(), command.UseLine())
		command.Flags().VisitAll(func(flag *pflag.Flag) {
			if !slices.ContainsFunc(scene.LookOptions, func(o scene.LookOption) bool { return o.Flag == flag.Name }) {
				fmt.Fprintf(out, "- %s: %s\n", spell(flag), flag.Usage)
			}
		})
	}
}

// spell returns a flag with the word for its value.
func spell(flag *pflag.Flag) string {
	if flag.Value.Type() == "bool" {
		return "`--" + flag.Name + "`"
	}
	value, _ := pflag.UnquoteUsage(flag)
	if flag.Shorthand != "" {
		return "`-" + flag.Shorthand + "`, `--" + flag.Name + " " + value + "`"
	}
	return "`--" + flag.Name + " " + value + "`"
}

func writeLookOptions(out *strings.Builder, root *cobra.Command) {
	exporting, _, _ := root.Find([]string{"export"})
	out.WriteString("\n## Look options\n\nEach is a control on the Style page, a flag of `export`, and a key under `look` in a scene. `--shadow=false` switches one off.\n\n" +
		"| Flag | Key | Usually | Meaning |\n|---|---|---|---|\n")
	for _, o := range scene.LookOptions {
		flag, usual := exporting.Flags().Lookup(o.Flag), o.Text(scene.New("").Look)
		if o.Automatic != nil {
			usual = "automatic"
		}
		fmt.Fprintf(out, "| %s | `%s` | %s | %s |\n", spell(flag), o.Key, cmp.Or(usual, o.Usual), flag.Usage)
	}
}
