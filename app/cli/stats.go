package cli

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"zonoscope/app/fault"
	"zonoscope/app/internal/memory"
	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/measure"
)

// recipeWidth is how much of a recipe the plain table shows.
const recipeWidth = 200

var measuresTake = memory.Need{Each: 18}

func (p Program) statsCommand() *cobra.Command {
	var asJSON, energy bool
	var beside string
	var slide slideChoice
	command := &cobra.Command{
		Use:     "stats MODEL",
		Short:   "Print a model's counts and measures",
		Example: "  zonoscope stats 'Z[Axes[icosahedron]]'\n  zonoscope stats - --json < vectors.csv",
		Args:    arguments("a MODEL"),
		RunE: p.work(func(r *run, args []string) error {
			if beside != "" {
				args = append(args, beside)
			}
			return r.stats(args, slide, asJSON, energy)
		}),
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print one JSON object")
	command.Flags().StringVar(&beside, "beside", "", "set another `MODEL`'s measures beside them; with --json, print a list of the two")
	command.Flags().BoolVar(&energy, "energy", false, "work out the Thomson energy even above "+poly.Grouped(measure.QuickEnergy)+" vertices")
	slide.add(command)
	return command
}

// stats prints the measures of one model, or of two side by side. The slide is one of the first.
func (r *run) stats(inputs []string, slide slideChoice, asJSON, energy bool) error {
	if len(inputs) == 2 && inputs[0] == "-" && inputs[1] == "-" {
		return errors.New("only one of the two models can come from standard input")
	}
	var all []model.Stats
	for _, input := range inputs {
		stats, err := r.measure(input, slide, energy)
		if err != nil {
			return err
		}
		all, slide = append(all, stats), slideChoice{}
	}
	r.meter.stop()
	switch {
	case asJSON && len(all) == 1:
		return writeJSON(r.Stdout, all[0])
	case asJSON:
		return writeJSON(r.Stdout, all)
	}
	table := newTable(r.Stdout)
	if len(all) == 1 {
		writeReadings(table, all[0])
	} else {
		writeSideBySide(table, all[0], all[1])
	}
	return table.Flush()
}

func (r *run) measure(input string, slide slideChoice, energy bool) (model.Stats, error) {
	m, err := r.load(input, slide)
	if err != nil {
		return model.Stats{}, err
	}
	// A whole zonohedron is measured from its star.
	if !m.Whole {
		if err := measuresTake.Check(m.Size(), nil); err != nil {
			return model.Stats{}, err
		}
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
		return model.Stats{}, err
	}
	r.note(stats.Notices...)
	return stats, nil
}

func shortRecipe(stats model.Stats, width int) string {
	text := []rune(printable(stats.Recipe))
	if len(text) > width {
		text = append(text[:width], '…')
	}
	return string(text)
}

func writeReadings(table io.Writer, stats model.Stats) {
	fmt.Fprintf(table, "Recipe\t%s\n", shortRecipe(stats, recipeWidth))
	for _, reading := range stats.Readings(10) {
		if reading.Value == "" {
			fmt.Fprintf(table, "\n%s\n", reading.Name)
		} else {
			fmt.Fprintf(table, "%s\t%s\n", reading.Name, reading.Value)
		}
	}
}

// writeSideBySide marks the rows that differ with a star.
func writeSideBySide(table io.Writer, a, b model.Stats) {
	fmt.Fprintf(table, "  Recipe\t%s\t%s\n", shortRecipe(a, recipeWidth/2), shortRecipe(b, recipeWidth/2))
	for _, row := range model.SideBySide(a.Readings(10), b.Readings(10)) {
		switch {
		case row.Values[0] == "":
			// The empty cells keep the columns in line across the heading.
			fmt.Fprintf(table, "\t\t\n%s\t\t\n", row.Name)
		case row.Values[0] == row.Values[1]:
			fmt.Fprintf(table, "  %s\t%s\t%s\n", row.Name, row.Values[0], row.Values[1])
		default:
			fmt.Fprintf(table, "* %s\t%s\t%s\n", row.Name, row.Values[0], row.Values[1])
		}
	}
}

func newTable(w io.Writer) *tabwriter.Writer { return tabwriter.NewWriter(w, 0, 0, 2, ' ', 0) }

func writeJSON[T model.Stats | []model.Stats | []comparedRow](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}
