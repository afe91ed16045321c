package cli

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"zonoscope/app/export"
	"zonoscope/app/fault"
	"zonoscope/app/motion"
	"zonoscope/poly/recipe"
)

// pictureFlags holds those flags of pictures and GIFs that need the model before they mean anything.
type pictureFlags struct {
	// viewpoint is an azimuth and an elevation, or nil.
	viewpoint       []float64
	animate, toward string
}

func (f *pictureFlags) add(command *cobra.Command, e *export.Export) {
	flags := command.Flags()
	flags.Var(parsedFlag{kind: "AZ,EL", parse: f.parseViewpoint}, "view", "the viewpoint: degrees round z from the x axis, and above the horizon")
	flags.BoolVar(&e.Crop, "crop", false, "trim a picture until its margin is the same on all sides")
	flags.BoolVar(&e.Keys.Legend, "legend", false, "say beside a picture what its colours mean")
	flags.BoolVar(&e.Keys.Star, "star", false, "show the star's vectors as arrows beside a picture")
	flags.BoolVar(&e.Keys.Arrangement, "arrangement", false, "show the zones' great circles beside a picture")
	flags.StringVar(&f.animate, "animate", "", "`WHAT` moves in a GIF or a page: turntable, growth, or a number, as pitch=10:80 or length1")
	flags.StringVar(&f.toward, "to", "", "a `RECIPE` with other numbers, to which a GIF goes and from which it comes back")
	flags.Var(parsedFlag{kind: "N", usual: strconv.Itoa(export.DefaultFrames), parse: func(text string) (err error) {
		e.Frames, err = strconv.Atoi(text)
		if err != nil || e.Frames < 2 {
			return errors.New("give a whole number from 2 up")
		}
		return nil
	}}, "frames", "the length of a GIF, at 20 frames a second")
}

func (f *pictureFlags) parseViewpoint(text string) error {
	first, second, _ := strings.Cut(text, ",")
	azimuth, azimuthErr := strconv.ParseFloat(strings.TrimSpace(first), 64)
	elevation, elevationErr := strconv.ParseFloat(strings.TrimSpace(second), 64)
	if azimuthErr != nil || elevationErr != nil || !(math.Abs(azimuth) <= 360 && math.Abs(elevation) <= 90) {
		return errors.New("give an azimuth from -360 to 360 degrees and an elevation from -90 to 90, such as 30,20")
	}
	f.viewpoint = []float64{azimuth, elevation}
	return nil
}

func (f *pictureFlags) check(e export.Export) error {
	switch {
	case f.animate != "" && f.toward != "":
		return usageError{errors.New("give --animate or --to, not both")}
	case f.animate+f.toward != "" && !e.Holds(export.Moving|export.Live):
		return usageError{errors.New("--animate and --to are for a .gif file or a .html page")}
	}
	return e.CheckFrames()
}

// apply needs the export's model dressed.
func (f *pictureFlags) apply(e *export.Export) (err error) {
	e.FindMotion = motion.Find
	if f.viewpoint != nil {
		// A camera that is left to frame the model would see a flat one square on.
		camera := e.Model.Picture(e.Scene, e.Backdrop).Lens(1, 1).Camera
		e.Scene.Camera = camera.From(f.viewpoint[0], f.viewpoint[1])
	}
	if f.animate != "" {
		e.Motion, err = motion.Find(e.Model, f.animate)
		if err != nil {
			return fmt.Errorf("--animate: %w", err)
		}
	}
	if f.toward == "" {
		return nil
	}
	other, err := recipe.Parse(f.toward)
	if err != nil {
		return fmt.Errorf("--to: %w", &fault.RecipeError{Text: f.toward, Err: err})
	}
	e.Motion, err = motion.Toward(e.Model.Root, other)
	if err != nil {
		return fmt.Errorf("--to: %w", err)
	}
	return nil
}

// idle says which flags had nothing to act on, or undo one another.
func (f *pictureFlags) idle(e export.Export) (notices []string) {
	if f.viewpoint != nil && !e.Holds(export.Look) {
		notices = append(notices, "--view changes nothing: it is for pictures and scenes.")
	}
	// One number is the longer side, which a crop keeps.
	if e.Crop && e.Holds(export.Pixels) && e.Size.X != e.Size.Y {
		notices = append(notices, fmt.Sprintf("With --crop, %dx%d is the most that the picture can be. Leave --crop out to get exactly that size.", e.Size.X, e.Size.Y))
	}
	return notices
}

// drawWithOpenGL gives the export its image. Where OpenGL fails it leaves the export to draw its own, and says so.
func (r *run) drawWithOpenGL(e *export.Export) error {
	figure := e.Figure()
	img, err := r.Draw(r.stage("Drawing"), figure.Picture, figure.Size)
	if err == nil {
		e.Image = img
	} else if r.ctx.Err() == nil {
		r.note("OpenGL cannot be used here, so the picture is drawn from flat shapes, as an SVG is.")
	}
	return r.ctx.Err()
}
