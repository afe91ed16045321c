package recipe

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/pieces"
	"zonoscope/poly/internal/similarity"
)

// Dissection tells where the pieces of a Dissect step can be flipped. Like a mesh, it never changes.
type Dissection struct {
	numbering
	pieces *pieces.Dissection
	// shown lists the pieces that the mesh has, in rising order.
	shown []int
	view  pieces.View
	// only has the zones of only=, by the numbers that flips are written with. It is nil if the step has those already.
	only []float64
	// origin is where later steps have taken the middle of the dissection.
	origin r3.Vec
}

// Flip is a place whose pieces can fill it in another way.
type Flip struct {
	// Name is how flips= writes it, such as "1 2 3 5".
	Name string
	// Position is the middle of the place in the value's Mesh. The flip does not move it.
	Position r3.Vec
	// Pieces lists the pieces of that Mesh that would move.
	Pieces []int

	sheets pieces.Flip
}

// Flips finds the places that can be flipped now, and of which a piece is shown.
// Each call searches afresh, in about twice the time that the step took.
func (d *Dissection) Flips(ctx context.Context) ([]Flip, error) {
	places, err := d.pieces.Places(ctx)
	var flips []Flip
	for _, place := range places {
		flip := Flip{Name: d.name(place.Flip), Position: r3.Add(d.origin, d.view.Center(place.Center)), sheets: place.Flip}
		for _, piece := range place.Pieces {
			if i, found := slices.BinarySearch(d.shown, piece); found {
				flip.Pieces = append(flip.Pieces, i)
			}
		}
		if flip.Pieces != nil {
			flips = append(flips, flip)
		}
	}
	return flips, err
}

// Toggled returns the Dissect step that gave d, with one of d's Flips made as well.
// Flipping back takes the earlier flip out of the step, unless later ones rest on
// it. Flips that were skipped are dropped.
func (d *Dissection) Toggled(step *Expr, flip Flip) *Expr {
	if d.only != nil {
		step = step.With("only", List(d.only...))
	}
	var names []string
	for _, f := range d.pieces.Toggled(flip.sheets) {
		names = append(names, d.name(f))
	}
	if names == nil {
		return step.With("flips")
	}
	return step.With("flips", Quoted(strings.Join(names, ", ")))
}

func (d *Dissection) moved(move *similarity.Move) *Dissection {
	result := *d
	result.origin, result.view.Turn = move.Point(d.origin), move.After(d.view.Turn)
	return &result
}

// A writtenFlip is one entry of flips=. Its sheets hold the zones' numbers, not yet their places.
type writtenFlip struct {
	text   string
	sheets []pieces.Sheet
}

func parseFlips(text string) (flips []writtenFlip, err error) {
	for entry := range strings.SplitSeq(text, ",") {
		words := strings.Fields(entry)
		if len(words) == 0 {
			continue
		}
		flip := writtenFlip{text: strings.Join(words, " ")}
		if len(words) != 3 && len(words) != 4 {
			return nil, fmt.Errorf(`the flip %.40q must name 3 or 4 zones; write flips as in "1 2 3 4, 2 3 5 6"`, flip.text)
		}
		for _, word := range words {
			zoneText, levelText, hasLevel := strings.Cut(word, ":")
			if !hasLevel {
				levelText = "0"
			}
			number, zoneErr := strconv.ParseInt(zoneText, 10, 32)
			level, levelErr := strconv.ParseInt(levelText, 10, 32)
			if zoneErr != nil || levelErr != nil || number < 1 {
				return nil, fmt.Errorf("%.40q in the flip %.40q is not a zone, such as 2, or one of its sheets, such as 2:-1", word, flip.text)
			}
			flip.sheets = append(flip.sheets, pieces.Sheet{Zone: int(number), Level: int(level)})
		}
		flips = append(flips, flip)
	}
	return flips, nil
}

func (n numbering) name(f pieces.Flip) string {
	words := make([]string, len(f))
	for i, sheet := range f {
		words[i] = strconv.Itoa(n.number(sheet.Zone))
		if sheet.Level != 0 {
			words[i] += ":" + strconv.Itoa(sheet.Level)
		}
	}
	return strings.Join(words, " ")
}

// resolve returns the flip that was written, or nil if one of its zones is gone.
func (written writtenFlip) resolve(zoneOf func(number int) int) (f pieces.Flip) {
	for _, sheet := range written.sheets {
		zone := zoneOf(sheet.Zone)
		if zone < 0 {
			return nil
		}
		f = append(f, pieces.Sheet{Zone: zone, Level: sheet.Level})
	}
	f.Sort()
	return f
}

// namedZones returns every number by which a step's only= and flips= name a zone.
func namedZones(only *Expr, flips []writtenFlip) (numbers []int) {
	for _, number := range only.Items {
		numbers = append(numbers, int(number.Number))
	}
	for _, written := range flips {
		for _, sheet := range written.sheets {
			numbers = append(numbers, sheet.Zone)
		}
	}
	return numbers
}

// flip makes the flips in turn, and gives notice of those that do not apply.
func (d *Dissection) flip(ctx context.Context, flips []writtenFlip, zoneOf func(number int) int) error {
	var skipped []string
	for _, written := range flips {
		if err := ctx.Err(); err != nil {
			return err
		}
		if !d.pieces.Flip(written.resolve(zoneOf)) {
			skipped = append(skipped, written.text)
		}
	}
	if len(skipped) > 0 {
		const most = 5
		list := strings.Join(skipped[:min(len(skipped), most)], ", ")
		if len(skipped) > most {
			list += ", …"
		}
		job.Notice(ctx, fmt.Sprintf("Skipped %d of %d flips, since their pieces do not meet in a place that can be flipped: %s.", len(skipped), len(flips), list))
	}
	return nil
}
