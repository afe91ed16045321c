//go:build cgo

// Package exporter is the export dialog, and the job that writes the file. What
// it writes is the document's scene, never the model that happens to be shown.
package exporter

import (
	"context"
	"errors"
	"fmt"
	"image"
	"io/fs"
	"os"
	"path/filepath"
	"sync/atomic"
	"time"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/edit"
	"zonoscope/app/export"
	"zonoscope/app/motion"
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/dialog"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/menu"
	"zonoscope/ui/internal/widget"
)

// Exporter writes one file at a time, off the window's thread.
type Exporter struct {
	f       *frame.Frame
	dialogs *dialog.Host
	// stage returns the size of the pane that shows the model.
	stage func() imgui.Vec2
	// Choices keeps those of the last export.
	Choices Choices
	// modelFormat is that of the last mesh, or "".
	modelFormat export.Format
	job         *job  // nil unless one runs
	form        *form // nil unless the dialog is open
	shots       []shot
	texture     texture // of the preview
}

// New returns an exporter with the usual choices.
func New(f *frame.Frame, dialogs *dialog.Host, stage func() imgui.Vec2) *Exporter {
	return &Exporter{f: f, dialogs: dialogs, Choices: Choices{
		Size: image.Pt(2000, 2000), GIFSize: image.Pt(export.GIFSide, export.GIFSide), Frames: export.DefaultFrames, crop: true,
	}, stage: stage}
}

// A job is a file on its way. Its fields are for the window's thread.
type job struct {
	// progress is written by the writer, and read for each frame.
	progress atomic.Pointer[frame.Progress]
	cancel   context.CancelFunc
}

func (j *job) report(stage string, share float64) {
	j.progress.Store(&frame.Progress{Running: true, Stage: stage, Share: share})
}

// start writes a snapshot of the scene. If that is still being built, it waits.
func (x *Exporter) start(snapshot edit.Snapshot, e export.Export, path string) {
	ctx, cancel := context.WithCancel(context.Background())
	j := &job{cancel: cancel}
	j.report("Exporting", -1)
	x.job = j
	var notices []string
	e.Notify = func(more ...string) { notices = append(notices, more...) }
	scenePath, pinned := x.f.Path, x.f.Pinned()
	x.f.InBackground(func() error {
		e, err := built(ctx, snapshot, scenePath, e)
		if err != nil {
			return err
		}
		notices = noticesOf(e, pinned)
		return x.write(recipe.WithProgress(ctx, j.report), e, path)
	}, func(err error) { x.end(path, notices, err) })
}

// built gives an export a snapshot's scene and model, and keeps it from replacing the scene's own file.
func built(ctx context.Context, snapshot edit.Snapshot, scenePath string, e export.Export) (_ export.Export, err error) {
	if info, err := os.Stat(scenePath); err == nil {
		e.Inputs = []fs.FileInfo{info}
	}
	e.FindMotion = motion.Find
	e.Scene, e.Model, err = snapshot.Built(ctx)
	if asked := e.Motion; err == nil && asked.Name != "" {
		// The dialog listed the motions of the model that was shown, which may not have been the scene's.
		e.Motion, err = motion.Find(e.Model, asked.Name)
		e.Motion.From, e.Motion.To = asked.From, asked.To
	}
	return e, err
}

// noticesOf leaves out what nobody would look for in the file: a size in a picture, a camera in a model, or colours in a list.
// Pinned says that the window shows a pinned model too.
func noticesOf(e export.Export, pinned bool) []string {
	if e.Holds(export.Look) {
		e.Scene.Size.By = scene.Unsized
	} else {
		e.Scene.Camera.Orthographic = false
	}
	if e.Holds(export.LabelledPoints) {
		e.Scene.Size.By = scene.Unsized
	}
	if e.Table != "" && !e.Holds(export.Colors) {
		e.Scene.Look, e.Scene.Zones = scene.New("").Look, scene.Lights{}
	}
	notices := e.Notices()
	if pinned && e.Table == "" {
		notices = append(notices, "The pinned model is left out: the file holds only the current one, and a heat map spans that one alone.")
	}
	return notices
}

// write runs off the window's thread.
func (x *Exporter) write(ctx context.Context, e export.Export, path string) (err error) {
	if e.Holds(export.Drawn) {
		figure := e.Figure()
		e.Image, err = x.shoot(ctx, figure.Picture, figure.Size)
		if err != nil {
			return err
		}
	}
	return e.WriteFile(ctx, path)
}

// Step draws a part of any picture that the export or its preview waits for.
func (x *Exporter) Step() {
	if x.form != nil && x.dialogs.Title() != title {
		x.form.stopPreview()
		x.form = nil
	}
	if x.job != nil {
		x.f.RedrawIn(100 * time.Millisecond)
	}
	x.stepShots()
}

func (x *Exporter) end(path string, notices []string, err error) {
	x.job.cancel()
	x.job = nil
	switch {
	case errors.Is(err, context.Canceled):
		x.f.Status.Say(&widget.Colors.Dim, "The export was cancelled.")
	case err != nil:
		x.f.Status.Say(&widget.Colors.Fault, "Nothing was exported.")
		x.dialogs.Report("Nothing was exported", err)
	default:
		x.f.Status.Say(&widget.Colors.Good, "Exported "+path)
		x.f.Status.Notices = notices
	}
}

// Progress says how far the export has come, if one runs.
func (x *Exporter) Progress() frame.Progress {
	if x.job == nil {
		return frame.Progress{}
	}
	return *x.job.progress.Load()
}

// Stop cancels the export, if one runs. Any old file stays as it was.
func (x *Exporter) Stop() {
	if x.job != nil {
		x.job.cancel()
	}
}

// stopWait is how long the program's end waits for a writer that is slow to notice Stop. Its draft is gone by then.
const stopWait = time.Second

// Abandon stops the export before the program ends, so that no part of a file is left.
func (x *Exporter) Abandon() {
	if x.form != nil {
		x.form.stopPreview()
	}
	x.Stop()
	for start := time.Now(); x.job != nil && time.Since(start) < stopWait; {
		x.f.RunPosted()
		time.Sleep(time.Millisecond)
	}
}

// Screenshot writes a PNG into the browser's folder, under a name that is not taken.
func (x *Exporter) Screenshot() {
	if !x.canStart() {
		return
	}
	stem := filepath.Join(x.dialogs.Folder, x.f.FileStem())
	path := stem + ".png"
	for n := 2; exists(path); n++ {
		path = fmt.Sprintf("%s-%d.png", stem, n)
	}
	e := export.Export{Format: export.PNG, Size: x.stagePixels(), Backdrop: x.f.Backdrop()}
	x.f.Do(func(d *edit.Document) {
		if x.canStart() {
			x.start(d.Snapshot(), e, path)
		}
	})
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func (x *Exporter) canStart() bool { return x.f.Model != nil && x.job == nil }

// stagePixels returns a good size for a picture that has the pane's shape.
func (x *Exporter) stagePixels() image.Point {
	stage := x.stage()
	return image.Pt(2000, min(max(int(2000*stage.Y/max(stage.X, 1)), 500), 4000))
}

// Commands returns the entries of the File menu.
func (x *Exporter) Commands() []menu.Command {
	entry := func(label string, run func(), keys ...menu.Chord) menu.Command {
		return menu.Command{Label: label, Keys: keys, Run: run, Enabled: x.canStart}
	}
	commands := []menu.Command{
		entry("Export model…", func() { x.Browse(export.OBJ, "") }, menu.Ctrl|imgui.KeyE),
		entry("Export picture…", func() { x.Browse(export.PNG, "") }, menu.Ctrl|imgui.KeyP),
		entry("Export animation…", func() { x.Browse(export.GIF, "") }),
		entry("Export table…", func() { x.Browse(export.CSV, x.f.View.Table) }),
		entry("Export for a laser…", func() { x.Browse(export.DXF, "") }),
		entry("Screenshot", x.Screenshot, imgui.KeyF12),
	}
	commands[0].Apart = true
	return commands
}
