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
	"zonoscope/app/plot"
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
	plot         string
	against      plot.Against
	slide        slideChoice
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
  zonoscope compare icosahedron 5 3 --plot k.svg
  zonoscope compare icosahedron 9 4 --plot classes.pdf --against class
  zonoscope compare 'Cut[Goldberg[4, 0]]'`,
		Args: func(command *cobra.Command, args []string) error {
			if len(args) == 1 {
				return nil
			}
			return arguments("a solid P", "A", "B")(command, args)
		},
	}
	command.RunE = p.work(func(r *run, args []string) error {
		if command.Flags().Changed("plot") {
			if err := plot.CheckPath(f.plot); err != nil {
				return usageError{err}
			}
		} else if f.against != "" {
			return usageError{errors.New("--against needs --plot FILE")}
		}
		return r.compare(args, f)
	})
	choiceFlag(command, &f.goal, "minimize", measure.Goals(), "add rows with the k that is best by a measure")
	command.Flags().BoolVar(&f.dual, "dual", false, "measure the dual, such as a Goldberg polyhedron")
	command.Flags().BoolVar(&f.asJSON, "json", false, "print a JSON array, with the keys of stats")
	command.Flags().StringVar(&f.plot, "plot", "", "also plot the measures in a `FILE`: .svg, .pdf or .png")
	choiceFlag(command, &f.against, "against", []plot.Against{plot.K, plot.Class}, "plot against k, which is the default, or the class sine of (a,b) at nearly equal T")
	f.slide.add(command)
	return command
}

// compared returns the scene with the recipe that the arguments ask about, and that recipe's last GC step.
func (r *run) compared(args []string, slide slideChoice) (s scene.Scene, root, step *recipe.Expr, err error) {
	step = ops.GC.New()
	for i, text := range args[1:] {
		name := []string{"a", "b"}[i]
		value, err := step.Op.Param(name).Parse(text)
		if err != nil {
			return s, nil, nil, usageError{fmt.Errorf("%q: %w", text, err)}
		}
		step = step.With(name, value)
	}
	s, err = r.openSlide(args[0], slide)
	if err != nil {
		return s, nil, nil, err
	}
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
	s, root, step, err := r.compared(args, f.slide)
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
	if f.plot != "" {
		if err := r.plot(plot.Study{Against: cmp.Or(f.against, plot.K), Base: base.Mesh, Root: root, Step: step}, f); err != nil {
			return err
		}
	}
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

// plot writes a study's figure. Like the table, it is not bound to the step's own method if that has no k.
func (r *run) plot(study plot.Study, f compareFlags) error {
	set := func(name, word string) {
		step := study.Step.With(name, recipe.Word(word))
		study.Root, study.Step = study.Root.Replace(study.Step, step), step
	}
	if f.goal != "" {
		set("k", string(f.goal))
	}
	var figure plot.Figure
	keep := func(sofar plot.Figure) { figure = sofar }
	err := study.Run(r.stage("Plotting"), keep)
	if noK, ok := errors.AsType[*plot.NoKError](err); ok {
		if len(noK.Others) == 0 {
			return fmt.Errorf("%w; --against class works with any method", err)
		}
		r.note(fmt.Sprintf("The method %s has no k, so the plot is of %s.", noK.Method, noK.Others[0]))
		set("method", string(noK.Others[0]))
		err = study.Run(r.stage("Plotting"), keep)
	}
	if err != nil {
		return err
	}
	r.note(figure.Notices...)
	options, err := recipe.GCOptions(study.Step)
	if err != nil {
		return err
	}
	operator := gc.Operator{Lattice: gc.LatticeOf(study.Base), A: options.A, B: options.B}
	return figure.Marking(&recipe.Subdivision{Operator: operator.Normal(), K: options.K}).Save(r.ctx, f.plot)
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
	fmt.Fprintln(table, "edges compares all edges, and aspect the sides of one face; they agree if one face has the longest and the shortest.")
	for _, goal := range c.Goals {
		if len(c.Rows) > 1 && !slices.ContainsFunc(c.Rows, func(row gc.Row) bool { return !row.Best[goal] }) {
			fmt.Fprintf(table, "%s is the same by every method, so its marks choose none.\n", goal)
		}
	}
	if slices.ContainsFunc(c.Rows, func(row gc.Row) bool { return row.AtEdge }) {
		fmt.Fprintln(table, "A k at the limit is the last that folds no face; the measure still falls there.")
	}
	return table.Flush()
}
