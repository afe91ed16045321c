package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"zonoscope/app/fault"
	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/measure"
)

// recipeWidth is how much of a recipe the plain table shows.
const recipeWidth = 200

func (p Program) statsCommand() *cobra.Command {
	var asJSON, energy bool
	command := &cobra.Command{
		Use:     "stats MODEL",
		Short:   "Print a model's counts and measures",
		Example: "  zonoscope stats 'Z[Axes[icosahedron]]'\n  zonoscope stats - --json < vectors.csv",
		Args:    arguments("a MODEL"),
		RunE:    p.work(func(r *run, args []string) error { return r.stats(args[0], asJSON, energy) }),
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	command.Flags().BoolVar(&energy, "energy", false, "work out the Thomson energy even above "+poly.Grouped(measure.QuickEnergy)+" vertices")
	return command
}

func (r *run) stats(input string, asJSON, energy bool) error {
	m, err := r.load(input)
	if err != nil {
		return err
	}
	energyLimit := measure.QuickEnergy
	if energy {
		energyLimit = math.MaxInt
	}
	stats, err := m.Stats(r.stage("Measuring"), energyLimit)
	if limit := fault.IsLimit(err); limit != nil && limit.What == "belts" {
		r.note("belts is left out: " + err.Error() + ".")
	} else if limit != nil {
		r.note("f_vector is left out: " + err.Error() + ".")
	} else if err != nil {
		return err
	}
	r.note(stats.Notices...)
	r.meter.stop()
	if asJSON {
		return writeJSON(r.Stdout, stats)
	}
	table := newTable(r.Stdout)
	text := []rune(printable(stats.Recipe))
	if len(text) > recipeWidth {
		text = append(text[:recipeWidth], '…')
	}
	fmt.Fprintf(table, "Recipe\t%s\n", string(text))
	for _, reading := range stats.Readings(10) {
		if reading.Value == "" {
			fmt.Fprintf(table, "\n%s\n", reading.Name)
		} else {
			fmt.Fprintf(table, "%s\t%s\n", reading.Name, reading.Value)
		}
	}
	return table.Flush()
}

func newTable(w io.Writer) *tabwriter.Writer { return tabwriter.NewWriter(w, 0, 0, 2, ' ', 0) }

func writeJSON[T model.Stats | []comparedRow](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
