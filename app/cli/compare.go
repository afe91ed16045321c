package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"zonoscope/app/fault"
	"zonoscope/app/internal/cards"
	"zonoscope/app/internal/ops"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/gc"
	"zonoscope/poly/measure"
	"zonoscope/poly/recipe"
)

// comparedRow is a row of `compare --json`.
type comparedRow struct {
	Recipe string    `json:"recipe"`
	Method gc.Method `json:"method"`
	Tweak  bool      `json:"tweak"`
	K      *float64  `json:"k,omitempty"`
	AtEdge bool      `json:"at_edge,omitempty"`
	measure.Summary
}

type compareFlags struct {
	goal         measure.Goal
	dual, asJSON bool
}

func (p Program) compareCommand() *cobra.Command {
	var f compareFlags
	command := &cobra.Command{
		Use:   "compare P A B | MODEL",
		Short: "Set the Goldberg–Coxeter methods' measures side by side",
		Long: "Measure GC[P, A, B] by every method that suits P, or a MODEL with each method in its last GC step.\n" +
			"Less is better, and * marks the best of each column.",
		Example: `  zonoscope compare icosahedron 5 3
  zonoscope compare cube 4 1 --minimize energy
  zonoscope compare icosahedron 4 0 --dual
  zonoscope compare 'Cut[Goldberg[4, 0]]'`,
		Args: func(command *cobra.Command, args []string) error {
			if len(args) == 1 {
				return nil
			}
			return arguments("a solid P", "A", "B")(command, args)
		},
		RunE: p.work(func(r *run, args []string) error { return r.compare(args, f) }),
	}
	choiceFlag(command, &f.goal, "minimize", measure.Goals(), "add rows with the k that is best by a measure")
	command.Flags().BoolVar(&f.dual, "dual", false, "measure the dual, such as a Goldberg polyhedron")
	command.Flags().BoolVar(&f.asJSON, "json", false, "print a JSON array, with the keys of stats")
	return command
}

// compared returns the scene with the recipe that the arguments ask about, and that recipe's last GC step.
func (r *run) compared(args []string) (s scene.Scene, root, step *recipe.Expr, err error) {
	step = ops.GC.New()
	for i, text := range args[1:] {
		name := []string{"a", "b"}[i]
		value, err := step.Op.Param(name).Parse(text)
		if err != nil {
			return s, nil, nil, usageError{fmt.Errorf("%q: %w", text, err)}
		}
		step = step.With(name, value)
	}
	source, err := r.open(args[0])
	if err != nil {
		return s, nil, nil, err
	}
	s = source.Scene
	root, err = recipe.Parse(s.Recipe)
	if err != nil {
		return s, nil, nil, &fault.RecipeError{Text: s.Recipe, Err: err}
	}
	if len(args) > 1 {
		step = step.With("P", root)
		return s, step, step, nil
	}
	root = root.Expand()
	step = cards.Last(root, recipe.SubdivisionCard)
	if step == nil {
		return s, nil, nil, usageError{errors.New("compare needs A and B, or a model with a GC step")}
	}
	return s, root, step, nil
}

func (r *run) compare(args []string, f compareFlags) error {
	s, root, step, err := r.compared(args)
	if err != nil {
		return err
	}
	if f.dual {
		root = ops.Apply(ops.Dual, root)
	}
	if len(args) == 1 {
		s.Recipe = step.Inputs()[0].String()
	}
	base, err := r.build(s)
	if err != nil {
		return err
	}
	if base.Steps[base.Root].Kind == recipe.Star {
		return errors.New("compare needs a solid, and this is a star; Z[…] makes a solid of it")
	}
	options, err := recipe.GCOptions(step)
	if err != nil {
		return err
	}
	options.Minimize = cmp.Or(f.goal, options.Minimize)
	comparison, err := gc.CompareAs(r.stage("Comparing"), base.Mesh, options, root.Above(step))
	if err != nil {
		return err
	}
	r.meter.stop()
	if !f.asJSON {
		return r.printComparison(comparison)
	}
	var rows []comparedRow
	for _, row := range comparison.Rows {
		text := root.Replace(step, recipe.WithGCRow(step, row)).String()
		rows = append(rows, comparedRow{text, row.Options.Method, row.Options.Tweak, row.Options.K, row.AtEdge, row.Measures})
	}
	return writeJSON(r.Stdout, rows)
}

func (r *run) printComparison(c *gc.Comparison) error {
	table := newTable(r.Stdout)
	fmt.Fprint(table, "method")
	for _, goal := range c.Goals {
		fmt.Fprint(table, "\t", goal)
	}
	for _, row := range c.Rows {
		fmt.Fprint(table, "\n", model.MethodText(row))
		for _, goal := range c.Goals {
			fmt.Fprint(table, "\t", model.GoalText(row, goal))
			if row.Best[goal] {
				fmt.Fprint(table, "*")
			}
		}
	}
	fmt.Fprintln(table, "\n\nLess is better; * marks the best. A percentage is the largest over the smallest, less one.")
	if slices.ContainsFunc(c.Rows, func(row gc.Row) bool { return row.AtEdge }) {
		fmt.Fprintln(table, "A k at the limit is the last that folds no face; the measure still falls there.")
	}
	return table.Flush()
}
