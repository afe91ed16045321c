package export

import (
	"cmp"
	"context"
	"fmt"
	"image"
	"io"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"zonoscope/poly"
	"zonoscope/poly/view"
)

// Preview is what an export will write, made from what its writer gets. It is
// never changed once returned, and its methods may be called from any goroutine.
type Preview struct {
	// Facts give the file's size and its counts.
	Facts []Fact
	// Notices are those that came to light in making it. Export.Notices and Rehearse have the rest.
	Notices []string
	// Size is a picture's, in pixels. It is zero for other files.
	Size image.Point
	// Views counts the pages or frames that Draw can show. It is 0 for a table, and otherwise at least 1.
	Views int
	// Rows holds a table's heads and its first rows.
	Rows [][]string

	job  job
	draw func(ctx context.Context, number int, room image.Point, shoot Shooter) (*image.RGBA, error)
}

// Fact is a size or a count, with its name.
type Fact struct{ Name, Value string }

// A Shooter draws a picture at a size in pixels, as OpenGL can.
type Shooter func(context.Context, view.Picture, image.Point) (*image.RGBA, error)

// Preview works the export out up to the point of writing, or returns why it is refused. It does not call Notify.
func (e Export) Preview(ctx context.Context) (_ *Preview, err error) {
	p := &Preview{Views: 1}
	e.Notify = func(notices ...string) { p.Notices = append(p.Notices, notices...) }
	p.job, err = e.prepare(ctx)
	if err != nil {
		return nil, err
	}
	switch table, isTable := e.table(); {
	case table.draw != nil && e.Format == XLSX:
		err = p.showWorkbook(ctx)
	case table.draw != nil:
		err = p.showPages(ctx, table)
	case isTable:
		err = p.showRows(ctx)
	case e.Holds(Surfaces):
		p.showMesh()
	case e.Format == XYZ:
		p.showAtoms()
	case e.Format == FourOFF:
		err = p.showCells(ctx)
	case e.Holds(Live):
		err = p.showWebPage(ctx)
	case e.Holds(Moving):
		err = p.showFilm(ctx)
	default:
		p.showPicture()
	}
	if err != nil {
		return nil, err
	}
	return p, nil
}

// Draw returns one of the Views, counted from 0, as large as fits in a room.
func (p *Preview) Draw(ctx context.Context, number int, room image.Point, shoot Shooter) (*image.RGBA, error) {
	return p.draw(ctx, number, room, shoot)
}

// Rehearse runs the writer and keeps nothing, to hear what only that can tell: further
// notices, and its own refusals. It passes over pictures, whose writers take long and add neither.
func (p *Preview) Rehearse(ctx context.Context) (notices []string, err error) {
	j := p.job
	if j.Holds(Pixels | Live) {
		return nil, nil
	}
	j.Notify = func(more ...string) { notices = append(notices, more...) }
	j.options.Notify = j.Notify
	err = j.write(ctx, io.Discard, j)
	return slices.DeleteFunc(notices, func(notice string) bool { return slices.Contains(p.Notices, notice) }), err
}

// CheckPath refuses a path at which the export would replace a file that the model comes from.
func (p *Preview) CheckPath(path string) error { return p.job.checkOverwrite(path) }

func (p *Preview) tell(name, format string, args ...any) {
	p.Facts = append(p.Facts, Fact{name, fmt.Sprintf(format, args...)})
}

func (p *Preview) count(name string, n int) { p.tell(name, "%s", poly.Grouped(n)) }

func (p *Preview) showPicture() {
	const millimetresPerPoint = 25.4 / 72
	j := p.job
	figure := j.Figure()
	p.showFigures(figure.Size, func(context.Context, int) (view.Figure, error) { return figure, nil })
	switch j.Format {
	case Zono:
		p.Size, p.Facts = image.Point{}, []Fact{{"Scene", "The recipe, the look and the camera"}}
	case PDF:
		p.tell("On paper", "%.4g × %.4g mm", float64(p.Size.X)*millimetresPerPoint, float64(p.Size.Y)*millimetresPerPoint)
	}
}

func (p *Preview) showFilm(ctx context.Context) error {
	f, err := layOutFilm(ctx, p.job)
	if err != nil {
		return err
	}
	first, err := f.placed(ctx, 0)
	if err != nil {
		return err
	}
	// Frames that are built again for Draw have been heard already.
	f.Notify = nil
	p.Views = len(f.order)
	p.showFigures(first.Size, func(ctx context.Context, number int) (view.Figure, error) { return f.placed(ctx, f.order[number]) })
	p.tell("Frames", "%s, in %.4g seconds", poly.Grouped(p.Views), float64(p.Views*frameDelay)/100)
	return nil
}

// showFigures shows pictures of a size with their keys, reduced if need be but never enlarged.
func (p *Preview) showFigures(size image.Point, figure func(ctx context.Context, number int) (view.Figure, error)) {
	p.Size = size
	p.tell("Size", "%d × %d pixels", size.X, size.Y)
	p.draw = func(ctx context.Context, number int, room image.Point, shoot Shooter) (*image.RGBA, error) {
		f, err := figure(ctx, number)
		if err != nil {
			return nil, err
		}
		room = image.Pt(min(room.X, size.X), min(room.Y, size.Y))
		// A reduced picture would leave out labels that the file has room for.
		bare := f.Picture
		bare.Labels = nil
		img, err := shoot(ctx, bare, fitted(r2.Vec{X: float64(size.X), Y: float64(size.Y)}, room))
		if err != nil {
			return nil, err
		}
		return img, cmp.Or(f.DrawLabels(ctx, img), f.DrawKeys(ctx, img))
	}
}

// fitted returns the largest size of a shape that a room holds.
func fitted(shape r2.Vec, room image.Point) image.Point {
	zoom := min(float64(room.X)/shape.X, float64(room.Y)/shape.Y)
	return image.Pt(max(int(math.Round(zoom*shape.X)), 1), max(int(math.Round(zoom*shape.Y)), 1))
}
