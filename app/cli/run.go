package cli

import (
	"context"
	"io/fs"
	"os"

	"zonoscope/app/fault"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/recipe"
)

// A run is one command at work.
type run struct {
	Program
	ctx     context.Context
	meter   *meter
	builder model.Builder
}

// open reads a command's MODEL. An interrupt ends the wait for a pipe or a keyboard.
func (r *run) open(input string) (scene.Source, error) {
	if typed := input == "-" && isTerminal(r.Stdin); !typed {
		r.meter.report("Reading", -1)
	}
	var source scene.Source
	done := make(chan error, 1)
	go func() {
		done <- fault.Guard(func() (err error) { source, err = scene.Open(input, r.Stdin); return err })
	}()
	select {
	case err := <-done:
		return source, err
	case <-r.ctx.Done():
		return scene.Source{}, r.ctx.Err()
	}
}

// inputFiles returns the file that a command's MODEL is, if it is one.
func (r *run) inputFiles(input string) []fs.FileInfo {
	info, err := os.Stat(input)
	if file, ok := r.Stdin.(fs.File); ok && input == "-" {
		info, err = file.Stat()
	}
	if _, notRecipe := recipe.Parse(input); err != nil || notRecipe == nil {
		return nil
	}
	return []fs.FileInfo{info}
}

// build builds a scene, and prints its notices.
func (r *run) build(s scene.Scene) (*model.Model, error) {
	r.meter.report("Building", -1)
	r.builder.Progress = r.meter.report
	m, err := r.builder.Build(r.ctx, s)
	if err != nil {
		return nil, err
	}
	r.note(m.AllNotices...)
	return m, nil
}

// load opens and builds a command's MODEL.
func (r *run) load(input string, slide slideChoice) (*model.Model, error) {
	s, err := r.openSlide(input, slide)
	if err != nil {
		return nil, err
	}
	return r.build(s)
}

func (r *run) note(notices ...string) {
	for _, text := range notices {
		r.meter.say("note: " + text)
	}
}

// stage starts a stage, and returns the context in which its geometry reports to the meter.
func (r *run) stage(name string) context.Context {
	r.meter.report(name, -1)
	return recipe.WithProgress(r.ctx, r.meter.report)
}
