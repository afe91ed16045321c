package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly/drawing"
	"zonoscope/poly/view"
)

// endings lists formats as ".obj, .off or .stl".
func endings(formats []export.Format) string {
	var all []string
	for _, format := range formats {
		all = append(all, "."+string(format))
	}
	last := len(all) - 1
	return strings.TrimPrefix(strings.Join(all[:last], ", ")+" or "+all[last], " or ")
}

// exportFlags holds what was given; the scene supplies the rest.
type exportFlags struct {
	export.Export
	output                    string
	zones                     zoneChoice
	look                      lookFlags
	transparent, orthographic bool
	bedGiven                  bool
	size                      sizeFlags
	picture                   pictureFlags
	slide                     slideChoice
	lesson                    lessonFlags
	templates                 bool
}

func (p Program) exportCommand() *cobra.Command {
	f := &exportFlags{look: lookFlags{}}
	long := "Write a model to a file. Its ending chooses the format:\n" + endings(export.Formats()) + ". An .obj gets an .mtl with its colours.\n\nTables:"
	var tables []model.Table
	for _, kind := range export.Tables {
		tables = append(tables, kind.Table)
		long += fmt.Sprintf("\n  %-11s %s (%s)", kind.Table, kind.Help, endings(kind.Formats))
	}
	command := &cobra.Command{
		Use:   "export MODEL -o FILE",
		Short: "Write a mesh, a picture, a table or a scene",
		Long:  long,
		Example: `  zonoscope export 'Z[Z[cube]]' --zones all -o solid.obj
  zonoscope export vectors.csv --scale 20 -o print.stl
  zonoscope export 'Z[Z[cube]]' --zones all --as-shown --diameter 8cm -o print.3mf
  zonoscope export 'Z[Polar[16]]' --zones 1,9 --size 4000x4000 --transparent -o figure.png
  zonoscope export 'Z[Polar[9]]' --zones 1 --star --animate pitch=20:60 -o pitch.gif
  zonoscope export 'Z[Polar[9]]' --zones 1 --animate pitch=20:60 -o page.html
  zonoscope export 'Dome[GC[icosahedron, 4, 0, method=gnomonic]]' --diameter 5m --hub 40mm --table cuts -o cuts.csv
  zonoscope export 'Dome[GC[icosahedron, 3, 0, method=kruschke], share=5/8]' --radius 10ft --table plan -o plan.pdf
  zonoscope export 'Dome[Z[Polar[12]]]' --diameter 5m --height 3m --table templates -o panels.svg
  zonoscope export 'Z[Polar[9]]' --add-to lesson.zono --title Pitch --caption 'Open the umbrella.' --slider pitch=10:80
  zonoscope export lesson.zono -o handout.pdf
  zonoscope export 'Z[cube]' --format off -o - | antiview`,
		Args: arguments("a MODEL"),
		RunE: p.work(func(r *run, args []string) error { return r.export(args[0], f) }),
	}
	flags := command.Flags()
	command.PreRun = func(*cobra.Command, []string) { f.bedGiven = flags.Changed("on-bed") }
	flags.SortFlags = false
	flags.StringVarP(&f.output, "output", "o", "", "the `FILE` to write, or - for standard output")
	choiceFlag(command, &f.Format, "format", export.Formats(), "the format, in place of the ending")
	flags.Var(parsedFlag{kind: "LIST", parse: f.zones.parse}, "zones", "zones or belts to light, counted from 1: 1,4 or 2-5, all or none")
	f.look.add(command)
	flags.Var(pixelsFlag(&f.Size, export.PictureSide), "size", fmt.Sprintf("a picture's pixels, up to %d each way", export.MaxImageSide))
	flags.BoolVar(&f.transparent, "transparent", false, "give a picture no background")
	flags.BoolVar(&f.orthographic, "orthographic", false, "draw without perspective")
	f.picture.add(command, &f.Export)
	flags.BoolVar(&f.Triangulate, "triangulate", false, "split faces into triangles, for slicers")
	flags.BoolVar(&f.AsShown, "as-shown", false, "give a mesh file what the picture shows: balls and struts, or ribbons as faces")
	flags.BoolVar(&f.OnBed, "on-bed", false, "rest a mesh on a face, and lay its pieces apart, to print (on for frames and pieces in 3MF)")
	flags.BoolVar(&f.UV, "uv", false, "give OBJ or GLB texture coordinates, by longitude and latitude")
	flags.BoolVar(&f.Smooth, "smooth", false, "give OBJ or GLB normals, for smooth shading")
	choiceFlag(command, &f.Unit, "unit", scene.Units, "the unit of the file's lengths")
	choiceFlag(command, &f.Up, "up", export.Axes, "the upright axis of a mesh file")
	flags.Var(parsedFlag{kind: "F", parse: func(text string) (err error) { f.Scale, err = positive(text); return err }}, "scale", "multiply every length")
	choiceFlag(command, &f.Table, "table", tables, "what a .csv or .xlsx lists, or a .pdf, .svg or .dxf draws")
	choiceFlag(command, &f.PointLabels, "points", []model.PointLabels{model.Coordinates, model.LinearIndexes, model.NoPointLabels}, "what --table master writes at the points")
	flags.Var(parsedFlag{kind: "SIZE", parse: func(text string) (err error) {
		f.Paper, err = drawing.ParsePaper(text)
		return err
	}}, "paper", "the pages of a drawn table: a4, a3, letter, or WxH in mm")
	flags.BoolVar(&f.templates, "templates", true, "end a plan with the panels at true scale; --templates=false leaves them out")
	addNetFlags(command, &f.Export)
	f.size.add(command)
	f.slide.add(command)
	f.lesson.add(command)
	return command
}

// check finds what is wrong with the flags before any work is done.
func (f *exportFlags) check() error {
	if err := f.checkLesson(); err != nil {
		return err
	}
	f.Format = cmp.Or(f.Format, export.FormatOf(f.output))
	if slices.Contains(export.TableKindOf(model.Templates).Formats, f.Format) && f.Table == model.PanelTable {
		f.Table = model.Templates
	}
	switch suits := export.TableKindOf(f.Table).Formats; {
	case f.output == "":
		return usageError{errors.New("export needs -o FILE")}
	case f.Format == "" && f.output == "-":
		return usageError{errors.New("-o - needs --format, such as --format obj")}
	case f.Format == "":
		return fmt.Errorf("%s has no ending that names a format; use %s, or give --format", f.output, endings(export.Formats()))
	case max(f.Size.X, f.Size.Y) > export.MaxImageSide:
		return fmt.Errorf("%dx%d pixels asked for; the limit is %d each way", f.Size.X, f.Size.Y, export.MaxImageSide)
	case f.Table != "" && !slices.Contains(suits, f.Format):
		return usageError{fmt.Errorf("--table %s is for a %s file", f.Table, endings(suits))}
	}
	return cmp.Or(f.picture.check(f.Export), f.size.check(f.Scale != 0))
}

// idle says which flags had nothing to act on. What the file cannot hold, the export itself says.
func (f *exportFlags) idle(e export.Export) (notices []string) {
	if e.Table == model.Handout {
		if f.zones.given || cmp.Or(f.size.diameter, f.size.height, f.size.radius, f.size.edge).given {
			notices = append(notices, "--zones and a real size change nothing in a handout: each slide has its own.")
		}
		return notices
	}
	lit := len(e.Model.LitZones(e.Scene.Zones)) > 0
	if f.zones.all && !lit {
		notices = append(notices, "--zones all lights nothing: the model has no zones and no belts.")
	}
	for _, o := range scene.LookOptions {
		if o.Changes == scene.RibbonShapes && f.look[o.Flag] != "" && e.Holds(export.Look|export.Ribbons) && (!lit || e.Scene.Look.Style != view.Solid) {
			notices = append(notices, "--"+o.Flag+" changes nothing: ribbons show the lit zones of the solid style.")
		}
	}
	if f.transparent && f.look["background"] != "" && f.look["background"] != "transparent" {
		notices = append(notices, "--background changes nothing: --transparent takes the background away.")
	}
	if f.look["palette"] != "" && !lit && !e.Keys.Star && !e.Keys.Arrangement && !e.Holds(export.Whole) {
		notices = append(notices, "--palette changes nothing: it colours the lit zones. Light some with --zones.")
	}
	if e.AsShownIsIdle() && !tintIsOnRequest(e) {
		notices = append(notices, "--as-shown changes nothing: it is for --style struts or wireframe, and for lit zones in a file with colours.")
	}
	if e.NoTemplates && (e.Table != model.Plan || e.Format != export.PDF) {
		notices = append(notices, "--templates changes nothing: it is for the PDF of --table plan.")
	}
	if (e.Net.Tabs != 0 || e.Net.Inside) && e.Table != model.NetTable {
		notices = append(notices, "--tabs and --marks change nothing: they are for --table net.")
	}
	if e.UnitIsIdle() {
		notices = append(notices, "--unit changes nothing: the model has no real size to convert. Give one, as with --diameter.")
	}
	byType := e.Scene.Look.Coloring == scene.ByStruts || e.Scene.Look.Coloring == scene.ByPanels
	if f.size.allowances["tolerance"].given && !byType && !e.ListsParts() && !e.Holds(export.Whole) {
		notices = append(notices, "--tolerance changes nothing: it is for tables of parts, and for colouring by them.")
	}
	for _, a := range e.Scene.Size.Allowances()[1:] {
		if f.size.allowances[a.Name].given && !e.ListsCuts() && !e.Holds(export.Whole) {
			notices = append(notices, "--"+a.Name+" changes nothing: it is for the tables cuts, panel-cuts and plan.")
		}
	}
	if f.size.timber[0].given && e.Table != model.StickTable && e.Table != model.Plan && !e.Holds(export.Whole) {
		notices = append(notices, "--timber changes nothing: it is for the tables sticks and plan.")
	}
	if e.Table == model.StickTable && (f.size.allowances["hub"].given || f.size.allowances["thickness"].given) {
		notices = append(notices, "--hub and --thickness change nothing in the sticks: frames meet edge to edge, on the model's surface.")
	}
	if f.output == "-" && len(e.Paths(f.output)) > 1 && (e.AsShown || e.Model.FaceColors(e.Scene, false) != nil) {
		notices = append(notices, "The colours are left out: they go in a second file, which standard output has no place for.")
	}
	return notices
}

// tintIsOnRequest reports whether the file would have the pentagons' tint, and is an OFF or PLY file, whose columns and colours scripts read.
func tintIsOnRequest(e export.Export) bool {
	untinted := e.Scene
	untinted.Look.Landmarks = false
	return (e.Format == export.OFF || e.Format == export.PLY) && !slices.Equal(e.Model.FaceColors(untinted, false), e.Model.FaceColors(e.Scene, false))
}

// settleTint leaves out the pentagons' tint, which is on unless it is switched off, where nobody has asked for it
// or would miss it. Only a saved scene has been seen with it, and so gets a notice.
func (f *exportFlags) settleTint(e *export.Export, saved bool) (notices []string) {
	switch {
	case f.look["landmarks"] != "":
	case !e.AsShown && tintIsOnRequest(*e):
		e.Scene.Look.Landmarks = false
		if saved {
			notices = append(notices, "The tint on the pentagons is left out; --landmarks gives it.")
		}
	case !e.Holds(export.Colors) && !saved:
		e.Scene.Look.Landmarks = false
	}
	return notices
}

func (f *exportFlags) apply(s scene.Scene) scene.Scene {
	f.look.apply(&s.Look)
	s.Camera.Orthographic = s.Camera.Orthographic || f.orthographic
	if f.Scale != 0 {
		s.Size.By = scene.Unsized
	}
	return s
}

func (r *run) export(input string, f *exportFlags) error {
	if err := f.check(); err != nil {
		return err
	}
	source, err := r.open(input)
	if err != nil {
		return err
	}
	source.Scene, err = r.takeSlides(f, source.Scene)
	if err != nil {
		return err
	}
	e := f.Export
	e.NoTemplates = !f.templates
	e.Scene, e.Inputs, e.Notify = f.apply(source.Scene), r.inputFiles(input), r.note
	e.NameFlag = func(flag string) string { return "--" + flag }
	if f.transparent {
		e.Backdrop = model.Transparent
	}
	if err := r.applySize(f.size, &e.Scene); err != nil {
		return err
	}
	r.builder.Belts = f.zones.all || len(f.zones.places) > 0 || e.Holds(export.Live)
	r.builder.Accept = e.CheckSize
	e.Model, err = r.build(e.Scene)
	if err != nil {
		return err
	}
	// Frames and pieces do not slice as they stand. Any other solid keeps the coordinates that scripts rely on.
	if !f.bedGiven && e.Format == export.ThreeMF {
		e.OnBed = e.Model.Wall != 0 || e.Model.Mesh.Pieces != nil
	}
	e.Scene.Zones, err = f.zones.apply(e.Model, e.Scene.Zones)
	if err != nil {
		return err
	}
	if err := r.builder.Dress(r.stage("Colouring"), e.Model, e.Scene.Look); err != nil {
		return err
	}
	if err := f.picture.apply(&e); err != nil {
		return err
	}
	r.note(f.settleTint(&e, source.Path != "" || export.Export{Format: export.FormatOf(input)}.Holds(export.Whole))...)
	r.note(slices.Concat(e.Notices(), f.idle(e), f.picture.idle(e))...)
	if f.lesson.path != "" {
		return r.addSlide(f.lesson, e)
	}
	if e.Holds(export.Drawn) {
		if err := r.drawWithOpenGL(&e); err != nil {
			return err
		}
	}
	if f.output != "-" {
		return e.WriteFile(r.stage("Writing"), f.output)
	}
	if isTerminal(r.Stdout) {
		r.meter.stop()
	}
	return e.Write(r.stage("Writing"), r.Stdout)
}
