package drawing

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly"
	"zonoscope/poly/internal/flat"
	"zonoscope/poly/internal/job"
)

const (
	// maxPages is two reams of paper.
	maxPages = 1000
	// gap is the room for scissors between two figures.
	gap = 3
)

// Arrange puts figures onto pages at true scale, each on the first page that has
// room, turned by a right angle if only that fits. A figure larger than a page is
// tiled onto pages of its own, which come last. Every page gets a name and the footer.
func Arrange(ctx context.Context, figures []*Page, paper Paper, foot Footer) ([]*Page, error) {
	if paper == (Paper{}) {
		sheet := oneSheet(figures)
		foot.Draw(sheet)
		return []*Page{sheet}, nil
	}
	if err := paper.Check(); err != nil {
		return nil, err
	}
	var bins []*bin
	var pages, tiles []*Page
	for i, figure := range figures {
		if err := job.Progress(ctx, "Filling pages", float64(i)/float64(len(figures))); err != nil {
			return nil, err
		}
		switch room := paper.Room(); {
		case !fits(figure.Size, room) && !fits(turned(figure.Size), room):
			more, err := tile(figure, paper)
			if err != nil {
				return nil, err
			}
			tiles = append(tiles, more...)
		case !slices.ContainsFunc(bins, func(b *bin) bool { return b.take(figure) }):
			b := &bin{page: &Page{Size: r2.Vec{X: paper.Width, Y: paper.Height}}}
			b.free = []r2.Box{r2.NewBox(margin, margin, margin+room.X, margin+room.Y)}
			b.take(figure)
			bins, pages = append(bins, b), append(pages, b.page)
		}
		if count := len(pages) + len(tiles); count > maxPages {
			return nil, tooManyPages(float64(count) * float64(len(figures)) / float64(i+1))
		}
	}
	pages = append(pages, tiles...)
	for i, page := range pages {
		if page.Name != "" {
			page.Name += " · "
		}
		page.Name += fmt.Sprintf("Page %d of %d", i+1, len(pages))
		foot.Draw(page)
	}
	return pages, nil
}

func tooManyPages(count float64) error {
	return fmt.Errorf("about %w; use larger paper or a smaller size", &poly.LimitError{What: "pages", Asked: int64(min(count, 9e18)), Limit: maxPages})
}

func turned(size r2.Vec) r2.Vec { return r2.Vec{X: size.Y, Y: size.X} }

// pageRounding is a length on the page that is far more than rounding, and far too small to print.
const pageRounding = 1e-6

// fits forgives rounding, so that a figure made to fill the room does fit.
func fits(size, room r2.Vec) bool {
	return size.X <= room.X+pageRounding && size.Y <= room.Y+pageRounding
}

// A bin is a page that is being filled. Its free room is kept as all the
// largest empty rectangles, which overlap each other.
type bin struct {
	page *Page
	free []r2.Box
}

// take places the figure as high on the page as it can go, and reports whether there was room.
func (b *bin) take(figure *Page) bool {
	for quarter, size := range []r2.Vec{figure.Size, turned(figure.Size)} {
		i := slices.IndexFunc(b.free, func(free r2.Box) bool { return fits(size, free.Size()) })
		if i < 0 {
			continue
		}
		at := b.free[i].Min
		origin, turn := r2.Vec{X: at.X + float64(quarter)*size.X, Y: at.Y}, 90*float64(quarter)
		b.page.Place(figure, origin, turn)
		b.page.Spots = append(b.page.Spots, Spot{figure, flat.Motion(origin, turn)})
		b.occupy(r2.NewBox(at.X-gap, at.Y-gap, at.X+size.X+gap, at.Y+size.Y+gap))
		return true
	}
	return false
}

func (b *bin) occupy(used r2.Box) {
	var kept, split []r2.Box
	for _, free := range b.free {
		if !flat.Overlap(free, used) {
			kept = append(kept, free)
			continue
		}
		split = append(split, around(free, used)...)
	}
	for i, box := range split {
		holds := func(other r2.Box) bool { return other.Contains(box.Min) && other.Contains(box.Max) }
		if !slices.ContainsFunc(kept, holds) && !slices.ContainsFunc(split[i+1:], holds) {
			kept = append(kept, box)
		}
	}
	slices.SortStableFunc(kept, func(p, q r2.Box) int {
		return cmp.Or(cmp.Compare(p.Min.Y, q.Min.Y), cmp.Compare(p.Min.X, q.Min.X))
	})
	b.free = kept
}

// around returns the parts of a box that lie left of, right of, above and below another that overlaps it.
func around(b, other r2.Box) []r2.Box {
	sides := []r2.Box{b, b, b, b}
	sides[0].Max.X, sides[1].Min.X, sides[2].Max.Y, sides[3].Min.Y = other.Min.X, other.Max.X, other.Min.Y, other.Max.Y
	return slices.DeleteFunc(sides, r2.Box.Empty)
}

// oneSheet puts the figures in rows, on a sheet that is about square.
func oneSheet(figures []*Page) *Page {
	var area float64
	for _, figure := range figures {
		area += (figure.Size.X + gap) * (figure.Size.Y + gap)
	}
	sheet, _ := inRows(figures, margin, gap, max(1.3*math.Sqrt(area), minPaper))
	sheet.Size = r2.Vec{X: max(sheet.Size.X+margin, minPaper), Y: sheet.Size.Y + margin + footer}
	return sheet
}

// inRows lays figures some way apart in rows of some width, from an indent each way. It also returns the place of each.
func inRows(figures []*Page, indent, apart, width float64) (sheet *Page, places []flat.Leaf) {
	at := r2.Vec{X: indent, Y: indent}
	sheet = &Page{Size: at}
	for _, figure := range figures {
		if at.X > indent && at.X+figure.Size.X > indent+width {
			at = r2.Vec{X: indent, Y: sheet.Size.Y + apart}
		}
		places = append(places, flat.Leaf{Name: figure.Name, At: at, Size: figure.Size})
		sheet.Place(figure, at, 0)
		sheet.Size = r2.Vec{X: max(sheet.Size.X, at.X+figure.Size.X), Y: max(sheet.Size.Y, at.Y+figure.Size.Y)}
		at.X += figure.Size.X + apart
	}
	return sheet, places
}
