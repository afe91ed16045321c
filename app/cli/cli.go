// Package cli is Zonoscope's command line.
package cli

import (
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"zonoscope/app"
	"zonoscope/app/fault"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// Program is the command line and what it needs from outside.
type Program struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// OpenWindow runs the viewer until it is closed or the context ends.
	OpenWindow func(context.Context, scene.Source) error
	// Draw renders a picture off screen.
	Draw func(context.Context, view.Picture, image.Point) (*image.RGBA, error)
}

// A failure is a fault in the work itself. Any other error is one of usage.
type failure struct{ error }

func (f failure) Unwrap() error { return f.error }

// usageError is a fault in usage that only shows once the work has begun.
type usageError struct{ error }

func (p Program) allCommands() *cobra.Command {
	root := p.rootCommand()
	root.AddCommand(p.exportCommand(), p.statsCommand(), p.compareCommand(), p.listCommand())
	return root
}

// Run carries out the arguments and returns the exit status: 0, 1 for a failure, or 2 for wrong usage.
func (p Program) Run(ctx context.Context, args []string) int {
	limitGarbage()
	root := p.allCommands()
	if runtime.GOOS == "windows" {
		rewriteHelpForWindows(root)
	}
	root.SetArgs(args)
	root.SetIn(p.Stdin)
	root.SetOut(p.Stdout)
	root.SetErr(p.Stderr)
	command, err := root.ExecuteContextC(ctx)
	if err == nil {
		return 0
	}
	if ctx.Err() != nil {
		err = failure{errors.New("interrupted")}
	}
	fmt.Fprintln(p.Stderr, "zonoscope:", printable(err.Error()))
	if inRecipe, ok := errors.AsType[*fault.RecipeError](err); ok {
		if line, before := inRecipe.Excerpt(); strings.TrimSpace(line) != "" {
			fmt.Fprintf(p.Stderr, "  %s\n  %s^\n", printable(line), strings.Repeat(" ", before))
		}
	}
	if _, failed := errors.AsType[failure](err); failed {
		return 1
	}
	fmt.Fprintf(p.Stderr, "Usage: %s\nSee '%s --help'.\n", command.UseLine(), command.CommandPath())
	return 2
}

// work turns what a command does into cobra's form, with progress shown and no panic let out.
func (p Program) work(do func(*run, []string) error) func(*cobra.Command, []string) error {
	return func(command *cobra.Command, args []string) error {
		r := &run{Program: p, ctx: command.Context(), meter: newMeter(p.Stderr, isTerminal(p.Stderr))}
		defer r.meter.stop()
		err := fault.Guard(func() error { return do(r, args) })
		if _, misused := errors.AsType[usageError](err); err != nil && !misused {
			return failure{err}
		}
		return err
	}
}

func (p Program) rootCommand() *cobra.Command {
	var present bool
	root := &cobra.Command{
		Use:   "zonoscope [MODEL]",
		Short: "A viewer for zonohedra and Goldberg–Coxeter polyhedra",
		Long: `Zonoscope shows zonohedra and Goldberg–Coxeter polyhedra, and exports them.

MODEL is a recipe such as 'Z[Z[cube]]', a file of vectors, a mesh, a saved scene,
an exported PNG, or - for a file on standard input. Without a command, the window opens.`,
		Example: `  zonoscope
  zonoscope 'Z[Polar[12]]'
  zonoscope export 'Z[Z[icosahedron]]' -o solid.obj
  zonoscope export 'Z[dodecahedron]' --zones 1,4 --size 2400x2400 -o figure.png
  zonoscope stats 'GC[icosahedron, 5, 3]' --json
  zonoscope compare icosahedron 5 3
  zonoscope list`,
		Version: app.Version, SilenceErrors: true, SilenceUsage: true, SuggestionsMinimumDistance: 2,
		Args: func(root *cobra.Command, args []string) error {
			if len(args) == 0 {
				return nil
			}
			_, err := os.Stat(args[0])
			isModel := len(args) == 1 && (err == nil || len(args[0]) < 3 || recipe.Lookup(args[0]) != nil)
			if near := root.SuggestionsFor(args[0]); len(near) > 0 && !isModel {
				return fmt.Errorf("unknown command %q; did you mean %s?", args[0], near[0])
			}
			if len(args) == 1 {
				return nil
			}
			return fmt.Errorf("unknown command %q; a recipe with spaces needs quotes round it", args[0])
		},
		RunE: p.work(func(r *run, args []string) (err error) {
			source := scene.Source{Scene: scene.Welcome()}
			if len(args) == 1 {
				source, err = r.open(args[0])
				if err != nil {
					return err
				}
			}
			r.meter.stop()
			source.Present = present
			return r.OpenWindow(r.ctx, source)
		}),
	}
	root.Flags().BoolVar(&present, "present", false, "start on the full screen, at the first slide")
	root.SetVersionTemplate("zonoscope {{.Version}}\n")
	return root
}

// arguments demands exactly the named arguments.
func arguments(names ...string) cobra.PositionalArgs {
	return func(command *cobra.Command, args []string) error {
		switch {
		case len(args) < len(names):
			return fmt.Errorf("%s needs %s", command.Name(), strings.Join(names[len(args):], " and "))
		case len(args) > len(names):
			return fmt.Errorf("%q is one argument too many; a recipe with spaces needs quotes round it", args[len(names)])
		}
		return nil
	}
}

// limitGarbage has it collected before it fills the memory that work is allowed. Left alone, a heap grows to twice what is in use.
func limitGarbage() {
	const heapShare = 0.9
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(int64(heapShare * float64(poly.MemoryLimit())))
	}
}
