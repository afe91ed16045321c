package export

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image"
	"io"
	"math"
	"runtime"
	"slices"
	"sync"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/gifloop"
	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// A GIF shows 20 frames a second.
const (
	DefaultFrames = 80
	MaxFrames     = 2000
	frameDelay    = 5 // hundredths of a second
	// maxGIFPixels bounds all frames together, which take up to two bytes a pixel until they are written.
	maxGIFPixels = 500_000_000
	// maxKeptFaces bounds the models that are held at one time.
	maxKeptFaces = 2_000_000
)

// Growth is the Name of the motion that adds the zones one by one.
const Growth = "growth"

// Motion is what moves in a GIF. Package motion lists those of a model. The zero Motion is the turntable.
type Motion struct {
	// Name is its word on the command line, and Label says it in a list.
	Name, Label string
	// From and To are the values between which it goes, there and back.
	From, To float64
	// Range holds the values worth offering for them, and Whole says that they are whole numbers.
	Range recipe.Range
	Whole bool
	// Recipe returns the recipe at a value. It is nil for the turntable, which has no values.
	Recipe func(value float64) *recipe.Expr
}

// valueAt returns the value in one of so many frames, or the turntable's angle.
func (m Motion) valueAt(frame, frames int) float64 {
	if m.Recipe == nil {
		return 2 * math.Pi * float64(frame) / float64(frames)
	}
	// The way back has the frames of the way there.
	share := float64(min(frame, frames-frame)) / float64(frames/2)
	if m.Whole {
		const tieBreak = 1e-6 // far more than rounding, and far less than the 1 between two values
		// Each value is shown equally long. The small step settles a tie one way going and the other coming back.
		step := math.Copysign(tieBreak, (m.To-m.From)*(float64(frame)-float64(frames)/2))
		return math.Floor(m.From + share*(m.To-m.From) + step + 0.5)
	}
	// Both ways slow down at their ends.
	share = (1 - math.Cos(math.Pi*share)) / 2
	return (1-share)*m.From + share*m.To
}

func (m Motion) checkEnds() error {
	if m.Recipe != nil && (m.From == m.To || math.IsNaN(m.To-m.From) || math.IsInf(m.To-m.From, 0)) {
		return errors.New("a sweep needs two different values")
	}
	return nil
}

// modelAt builds and dresses the model at a value of the export's motion.
func (e Export) modelAt(ctx context.Context, builder *model.Builder, value float64) (*model.Model, error) {
	s := e.builtScene()
	s.Recipe = e.Motion.Recipe(value).String()
	builder.Belts = e.Model.HasBelts()
	m, err := builder.Build(ctx, s)
	if err == nil {
		err = builder.Dress(ctx, m, s.Look)
	}
	if err != nil {
		return nil, fmt.Errorf("with %s at %.6g: %w", e.Motion.Name, value, err)
	}
	return m, nil
}

// notifyOfFrame passes on the first notice that a frame has and the export's own model has not, and reports whether there was one.
func (e Export) notifyOfFrame(m *model.Model, value float64) bool {
	for _, notice := range m.AllNotices {
		if !slices.Contains(e.Model.AllNotices, notice) {
			e.notify(fmt.Sprintf("With %s at %.6g: %s", e.Motion.Name, value, notice))
			return true
		}
	}
	return false
}

// CheckFrames refuses a GIF that would be too long or too large.
func (e Export) CheckFrames() error {
	frames, size := cmp.Or(e.Frames, DefaultFrames), e.sizeAsked()
	switch pixels := int64(frames) * int64(size.X) * int64(size.Y); {
	case e.Format != GIF:
		return nil
	case frames < 2 || frames > MaxFrames:
		return fmt.Errorf("%d frames asked for; a GIF has from 2 to %s", frames, poly.Grouped(MaxFrames))
	case pixels > maxGIFPixels:
		return fmt.Errorf("%d frames of %dx%d pixels asked for; the limit is %d million pixels in all", frames, size.X, size.Y, maxGIFPixels/1_000_000)
	}
	return nil
}

// A film is the different frames of a GIF, by number, and the order in which they are shown.
type film struct {
	job
	order []int
	// values holds the motion's value in each frame, or the turntable's angle.
	values []float64
	// One layout and one camera serve all frames.
	layout *view.Layout
	steady view.Camera
	// mostFaces is the count of the largest frame's.
	mostFaces int
	// building guards the rest, since frames are drawn on several goroutines.
	building sync.Mutex
	builder  model.Builder
	// kept holds the frames' models for as long as they are small in all, so that they are built only once.
	kept      map[int]*model.Model
	keptFaces int
	noticed   bool
}

func newFilm(j job) *film {
	f := &film{job: j, kept: map[int]*model.Model{}}
	f.builder.Accept = func(size recipe.Size) error { return j.checkBuilt(j.Export, size) }
	frames, m := cmp.Or(j.Frames, DefaultFrames), j.Motion
	for i := range frames {
		value := m.valueAt(i, frames)
		if !slices.Contains(f.values, value) {
			f.values = append(f.values, value)
		}
		f.order = append(f.order, slices.Index(f.values, value))
	}
	return f
}

// model builds and dresses a frame's model.
func (f *film) model(ctx context.Context, number int) (*model.Model, error) {
	if f.Motion.Recipe == nil {
		return f.Model, nil
	}
	f.building.Lock()
	defer f.building.Unlock()
	if m := f.kept[number]; m != nil {
		return m, nil
	}
	m, err := f.modelAt(ctx, &f.builder, f.values[number])
	if err != nil {
		return nil, err
	}
	f.noticed = f.noticed || f.notifyOfFrame(m, f.values[number])
	if f.keptFaces+m.Mesh.NumFaces() <= maxKeptFaces {
		f.kept[number] = m
		f.keptFaces += m.Mesh.NumFaces()
	}
	return m, nil
}

// camera returns one camera for all frames. It frames the larger end of a sweep,
// so that the perspective suits that whatever the size of the scene's own model.
func (f *film) camera(ctx context.Context, closeUp bool) (view.Camera, error) {
	camera := f.Model.Picture(f.Scene, f.Backdrop).Lens(1, 1).Camera
	if closeUp {
		return camera, nil
	}
	camera.Radius = 0
	for _, number := range []int{0, f.order[len(f.order)/2]} {
		m, err := f.model(ctx, number)
		if err != nil {
			return camera, err
		}
		if framing := camera.Framing(m.Shape); framing.Radius > camera.Radius {
			camera.Target, camera.Radius = framing.Target, framing.Radius
		}
	}
	return camera, nil
}

// frame returns a frame before it is laid out.
func (f *film) frame(ctx context.Context, number int) (view.Figure, error) {
	m, err := f.model(ctx, number)
	if err != nil {
		return view.Figure{}, err
	}
	e := f.Export
	e.Model, e.Scene.Camera = m, f.steady
	if f.Motion.Recipe == nil {
		e.Scene.Camera = f.steady.Turned(f.steady.ToView(r3.Vec{Z: 1}), f.values[number])
	}
	return e.looseFigure(), ctx.Err()
}

// placed returns a frame as it is drawn.
func (f *film) placed(ctx context.Context, number int) (view.Figure, error) {
	figure, err := f.frame(ctx, number)
	if err != nil {
		return figure, err
	}
	return f.layout.Apply(figure), nil
}

// layOutFilm goes through the frames for the one layout that holds them all.
func layOutFilm(ctx context.Context, j job) (f *film, err error) {
	if err := cmp.Or(j.CheckFrames(), j.Motion.checkEnds()); err != nil {
		return nil, err
	}
	// The stages of each frame would drown the progress of the whole.
	quiet := recipe.WithProgress(ctx, nil)
	f = newFilm(j)
	f.layout = j.newLayout(j.looseFigure())
	f.steady, err = f.camera(quiet, f.layout.IsCloseUp())
	if err != nil {
		return nil, err
	}
	for number := range f.values {
		figure, err := f.frame(quiet, number)
		if err != nil {
			return nil, err
		}
		f.layout.Include(figure)
		f.mostFaces = max(f.mostFaces, figure.Picture.Shape.Mesh.NumFaces())
		recipe.Report(ctx, "Building frames", float64(number)/float64(len(f.values)))
	}
	return f, nil
}

func writeGIF(ctx context.Context, w io.Writer, j job) error {
	f, err := layOutFilm(ctx, j)
	if err != nil {
		return err
	}
	quiet := recipe.WithProgress(ctx, nil)
	// A frame takes some 60 MB while it is drawn, beside its pixels and its model.
	atOnce := min(runtime.GOMAXPROCS(0), 8, MaxImageSide*MaxImageSide/(j.sizeAsked().X*j.sizeAsked().Y), maxKeptFaces/(1+f.mostFaces))
	return gifloop.Loop{
		Order: f.order, AtOnce: atOnce, MaxHeldBytes: 256 << 20, Delay: frameDelay, Background: j.Backdrop.ColorIn(j.Scene.Look),
		Progress: func(stage string, share float64) { recipe.Report(ctx, stage, share) },
		Draw: func(number int) (*image.RGBA, error) {
			figure, err := f.placed(quiet, number)
			if err != nil {
				return nil, err
			}
			return figure.Draw(quiet)
		},
	}.Write(ctx, w)
}
