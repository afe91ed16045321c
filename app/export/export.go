// Package export writes a built scene to a file: a mesh, a picture or a table.
// Each format and each table is declared once, in Kinds and Tables.
package export

import (
	"context"
	"fmt"
	"image"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"zonoscope/app/internal/safefile"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/drawing"
	"zonoscope/poly/format"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
	"zonoscope/poly/unfold"
)

// MaxImageSide is the most pixels that an image has each way.
const MaxImageSide = 8192

// Export is one file to write from a dressed model.
type Export struct {
	Model  *model.Model
	Scene  scene.Scene
	Format Format
	// Table "" in a CSV file is the star if the model has one, and otherwise the vertices.
	Table       model.Table
	Triangulate bool
	// AsShown gives a mesh file what the picture shows: balls and struts, or ribbons as faces of their own.
	AsShown bool
	// OnBed gives a mesh file the model as it is to be printed: on a face, with all its pieces apart.
	OnBed bool
	// UV gives a mesh file texture coordinates by longitude and latitude, and Smooth gives it normals.
	UV, Smooth bool
	// Unit is the one that real lengths are written in; "" takes the format's, or else the scene's.
	// A model without a real size keeps its numbers.
	Unit parts.Unit
	// Up is the file's upright axis; "" takes the format's, or else Z.
	Up Axis
	// Scale multiplies lengths; 0 takes the scene's real size.
	Scale float64
	// Size is in pixels. If it is zero a picture has PictureSide each way and a GIF has GIFSide, and a PDF or GIF is cropped.
	Size     image.Point
	Backdrop model.Backdrop
	// Crop makes a picture smaller than Size in one direction, so that its margin is the same all round.
	Crop bool
	Keys model.KeyChoice
	// Motion and Frames are for a GIF, where Frames 0 stands for DefaultFrames, and for a web
	// page, which has no slider if the Motion has no Name and chooses its own Frames for 0.
	Motion Motion
	Frames int
	// FindMotion is motion.Find, which a web page needs for the sliders of a lesson's slides.
	FindMotion func(*model.Model, string) (Motion, error)
	// Paper is for a table that is drawn. If it is zero a PDF is on A4, and SVG and DXF are one sheet.
	Paper drawing.Paper
	// NoTemplates leaves the pages at true scale out of a plan.
	NoTemplates bool
	// Net chooses the tabs and marks of a paper model.
	Net unfold.Finish
	// TabsGiven and MarksGiven let even the zero values of Net overrule the scene's.
	TabsGiven, MarksGiven bool
	// PointLabels are for the figure of a master polygon.
	PointLabels model.PointLabels
	// Notify, if not nil, hears what only comes to light in writing. Notices has the rest.
	Notify func(notices ...string)
	// NameFlag, if not nil, writes a flag of the command line, by which notices then name an option. Otherwise they name its control.
	NameFlag func(flag string) string
	// Image is the Picture of Figure at its Size, as the caller drew it for a format that is Drawn. If it is nil the export draws it.
	Image *image.RGBA
	// Inputs are files not to replace, beside those that the recipe reads, such as the scene's own.
	Inputs []fs.FileInfo

	// checkBuilt is CheckSize for slides and frames. A writer cannot name that: it reads the tables that list the writers.
	checkBuilt func(Export, recipe.Size) error
}

// A job is an export with all that its writer needs worked out.
type job struct {
	Export
	// mesh is the model's, or the one that its picture shows.
	mesh    *poly.Mesh
	options format.WriteOptions
	write   func(context.Context, io.Writer, job) error
}

// Paths returns the files that writing to a path makes or replaces.
func (e Export) Paths(path string) []string {
	if e.Format.kind().materials {
		return []string{path, filepath.Join(filepath.Dir(path), format.MaterialFile(path))}
	}
	return []string{path}
}

// checkOverwrite refuses a path at which the export would replace a file that the model comes from.
func (e Export) checkOverwrite(path string) error {
	inputs := slices.Clone(e.Inputs)
	for _, name := range e.Model.Source().DiskPaths() {
		if info, err := os.Stat(name); err == nil {
			inputs = append(inputs, info)
		}
	}
	paths := e.Paths(path)
	if len(paths) > 1 && strings.EqualFold(filepath.Base(paths[0]), filepath.Base(paths[1])) {
		return fmt.Errorf("cannot write %s: that name is needed for the OBJ file's colours; choose another", path)
	}
	for _, path := range paths {
		old, err := os.Stat(path)
		if err == nil && old.Mode().IsRegular() && slices.ContainsFunc(inputs, func(input fs.FileInfo) bool { return os.SameFile(input, old) }) {
			return fmt.Errorf("cannot write %s: the model is read from that file; choose another name", path)
		}
	}
	return nil
}

// WriteFile writes the export whole, or leaves any old files as they were. It
// never replaces a file that the model is read from.
func (e Export) WriteFile(ctx context.Context, path string) error {
	if err := e.checkOverwrite(path); err != nil {
		return err
	}
	j, err := e.prepare(ctx)
	if err != nil {
		return err
	}
	var files []safefile.File
	if e.Format.kind().materials && !safefile.IsDevice(path) {
		j.options.MaterialFile = format.MaterialFile(path)
		files = append(files, safefile.File{Path: e.Paths(path)[1], Write: func(w io.Writer) error {
			return format.WriteMTL(ctx, w, j.mesh, j.options)
		}})
	}
	return safefile.Write(ctx, append(files, safefile.File{Path: path, Write: func(w io.Writer) error { return j.write(ctx, w, j) }})...)
}

// Write writes the export to a stream, where an OBJ file can have no colours.
func (e Export) Write(ctx context.Context, w io.Writer) error {
	j, err := e.prepare(ctx)
	if err != nil {
		return err
	}
	return j.write(ctx, w, j)
}

func (e Export) prepare(ctx context.Context) (j job, err error) {
	kind := e.Format.kind()
	e.checkBuilt = Export.CheckSize
	j = job{Export: e, mesh: e.Model.Mesh, write: kind.write, options: format.WriteOptions{Scale: e.Scale, Triangulate: e.Triangulate, Comment: e.Model.Recipe, Notify: e.Notify}}
	table, isTable := e.table()
	if table.HasRows() {
		j.write = table.writeRows
	} else if table.draw != nil && e.Format != XLSX {
		j.write = table.writePages
	} else if isTable {
		j.write = table.write
	}
	lacking := table.Check(e.Model, e.Scene)
	if kind.refuse != nil {
		lacking = kind.refuse(e.Model)
	}
	switch {
	case lacking != nil:
		return j, lacking
	case kind.Format == "":
		return j, fmt.Errorf("unknown format %q", e.Format)
	case e.Holds(Pixels|Resolution) && (min(e.sizeAsked().X, e.sizeAsked().Y) < 1 || max(e.Size.X, e.Size.Y) > MaxImageSide):
		return j, fmt.Errorf("%dx%d pixels asked for; a picture has from 1 to %d each way", e.Size.X, e.Size.Y, MaxImageSide)
	case j.write == nil && e.Table == "":
		return j, fmt.Errorf("a .%s file needs a table to draw, such as templates or net, unless the model is flat", e.Format)
	case j.write == nil:
		return j, fmt.Errorf("a .%s file cannot hold the table %q", e.Format, e.Table)
	}
	if err := e.checkModel(ctx); err != nil {
		return j, err
	}
	if e.Holds(Lengths) {
		err = j.place()
	}
	if err == nil && e.Holds(Surfaces) {
		err = j.chooseMesh(ctx)
	}
	if e.Holds(Globe) && (e.UV || e.Smooth) {
		j.options.Globe = e.globe()
	}
	if err == nil && e.Scale == 0 && e.Format != XYZ {
		j.options.Scale, err = e.Model.Scale(ctx, j.Scene.Size)
	}
	if err == nil && e.OnBed && e.Holds(Surfaces) {
		err = j.layOnBed(ctx)
	}
	return j, err
}

// builtScene is the scene with the recipe and the files that gave the model, so that a file never carries another.
func (e Export) builtScene() scene.Scene {
	s := e.Scene.WithInputsOf(e.Model.Source())
	s.Recipe = e.Model.Recipe
	return s
}
