//go:build cgo

package frame

import (
	"math"
	"time"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/scene"
	"zonoscope/poly/view"
)

// Lesson is where the document is among its slides. The fields are those of edit.Document's methods.
type Lesson struct {
	Slide                       int
	Touring, Making, ShowsSlide bool
	// Settled says that Model or Failure is the scene's own.
	Settled bool
}

// Slides returns those of the scene's lesson.
func (f *Frame) Slides() []scene.Slide { return f.Scene.Lesson.Slides }

// GoToSlide glides to a slide. A control calls this within Dialogs.AskToLeave.
func (f *Frame) GoToSlide(i int) { f.GlideAfter(func(d *edit.Document) { d.GoToSlide(i) }) }

// StartTour opens a built-in lesson, once nothing would be lost.
func (f *Frame) StartTour(tour scene.Scene) {
	f.Dialogs.AskToSave(func() { f.GlideAfter(func(d *edit.Document) { d.StartTour(tour.Lesson) }) })
}

// GlideAfter makes a change that shows another slide. The document has that slide's camera at once, and only the picture lags.
func (f *Frame) GlideAfter(change func(*edit.Document)) {
	f.SelectVector(0)
	f.View.ResetStarSwitches()
	f.Complain("", nil)
	f.Do(func(d *edit.Document) {
		if f.Model != nil {
			f.glide = &glide{from: f.Scene.Camera, shape: f.Model.Shape}
		}
		change(d)
	})
}

// Gliding reports whether the camera is on its way to a slide's.
func (f *Frame) Gliding() bool { return f.glide != nil }

const glideTime = 700 * time.Millisecond

type glide struct {
	// from is the camera that was left, and shape what it looked at.
	from  view.Camera
	shape *view.Shape
	// started is zero until the slide is built.
	started time.Time
}

func (f *Frame) followLesson(d *edit.Document) {
	f.Lesson = Lesson{Slide: d.Slide(), Touring: d.Touring(), Making: d.MakingLesson(), ShowsSlide: d.ShowsSlide(), Settled: d.Settled()}
	g := f.glide
	if g == nil {
		return
	}
	if g.started.IsZero() {
		if !d.Settled() {
			f.Scene.Camera = g.from
			return
		}
		g.from, g.started = carriedOver(g.from, g.shape, f.Model.Shape), time.Now()
	}
	x := time.Since(g.started).Seconds() / glideTime.Seconds()
	to := framed(f.Scene.Camera, f.Model.Shape)
	if x >= 1 || g.from == to {
		f.glide = nil
		return
	}
	f.Scene.Camera = between(g.from, to, x*x*(3-2*x)) // it starts and ends gently
	f.RedrawIn(time.Second / 60)
}

func framed(c view.Camera, s *view.Shape) view.Camera {
	if c.Radius == 0 {
		return c.Framing(s)
	}
	return c
}

// carriedOver returns the camera in which a new shape has the size and the place that the old one had.
func carriedOver(c view.Camera, old, now *view.Shape) view.Camera {
	c = framed(c, old)
	ratio, target := now.Radius/old.Radius, r3.Vec{X: c.Target[0], Y: c.Target[1], Z: c.Target[2]}
	target = r3.Add(now.Center, r3.Scale(ratio, r3.Sub(target, old.Center)))
	c.Target, c.Radius = [3]float64{target.X, target.Y, target.Z}, c.Radius/old.Radius*now.Radius
	return c
}

// between returns the camera at a share of the way from one to another, turning the short way round.
func between(from, to view.Camera, share float64) view.Camera {
	side := math.Copysign(1, floats.Dot(from.Rotation[:], to.Rotation[:]))
	for i := range to.Rotation {
		to.Rotation[i] = (1-share)*side*from.Rotation[i] + share*to.Rotation[i]
	}
	floats.Scale(1/floats.Norm(to.Rotation[:], 2), to.Rotation[:])
	for i := range to.Target {
		to.Target[i] = (1-share)*from.Target[i] + share*to.Target[i]
	}
	to.Radius = from.Radius * math.Pow(to.Radius/from.Radius, share)
	return to
}
