package export

import (
	"fmt"
	"image"
	"strings"

	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/drawing"
	"zonoscope/poly/view"
)

// Holds reports whether the file can hold any of the features.
func (e Export) Holds(features Feature) bool {
	if kind, isTable := e.table(); isTable {
		return features&kind.holds(e.Format) != 0
	}
	return e.Format.kind().Holds&features != 0
}

// An option is a choice that a notice points to. The command line has a flag for it, and the window a control.
type option struct{ flag, control string }

var asShown = option{"as-shown", "As shown"}

// nameOf returns what the user at hand knows an option by.
func (e Export) nameOf(o option) string {
	if e.NameFlag != nil {
		return e.NameFlag(o.flag)
	}
	return "the option “" + o.control + "”"
}

// Notices says what the export asks for that its file will not show.
func (e Export) Notices() (notices []string) {
	if TableKindOf(e.Table).lesson {
		// Each slide has its own look, and the scene's is not asked for.
		e.Scene = scene.New("")
	}
	notices = e.lessonNotices()
	if lost := e.lost(); len(lost) > 0 {
		notices = append(notices, fmt.Sprintf("%s cannot hold %s.", e.noun(), joined(lost)))
	}
	if e.Format == XYZ && (e.Scale != 0 || e.Unit != "" || e.HasRealSize()) {
		notices = append(notices, "The atoms' places are always in ångströms, with a mean bond of 1.42.")
	}
	if e.Holds(Globe) && (e.UV || e.Smooth) && e.Model.Mesh.NumFaces() == 0 && !e.showsFrame() {
		notices = append(notices, "The model has no faces, and so gets no texture coordinates or normals.")
	}
	if e.Holds(Look) {
		notices = append(notices, e.Model.Remarks...)
	}
	if e.Holds(Pixels) {
		notices = append(notices, e.pictureNotices()...)
	}
	if e.Holds(Moving|Live) && e.Motion.Name == Growth && !e.Model.IsWholeZonohedron() {
		notices = append(notices, "Growth shows the bare zonohedron, without the steps that come after it.")
	}
	if e.Holds(Pixels) && e.Format != SVG {
		notices = append(notices, e.letterNotices(e.legendLettering())...)
	}
	if e.Holds(Lengths) {
		notices = append(notices, e.Model.SizeNotices(e.Scene.Size)...)
	}
	// A plan states both sizes itself, and other pages are not the whole. Balls and struts are measured once they are made.
	if e.Holds(Lengths) && e.HasRealSize() && !e.Holds(Pages) && !e.showsFrame() {
		notices = append(notices, e.extentNotices(e.Model.Mesh)...)
	}
	if e.Holds(Lengths) && e.Scale != 0 {
		notices = append(notices, e.Model.WallNotices(e.Scale*e.Unit.Millimetres())...)
	}
	if e.Holds(Surfaces) && !e.AsShown && e.Scene.Look.Style != view.Solid && e.Model.Wall == 0 {
		notices = append(notices, "The file has the plain faces. For struts to print, use the step Frame, which makes one solid, "+
			"or export as shown ("+e.nameOf(asShown)+"), which gives balls and struts.")
	}
	if e.ribbonsNeedAsShown() && !e.AsShown {
		notices = append(notices, fmt.Sprintf("%s has one colour for each face, and no ribbons, unless it is exported as shown (%s).", e.noun(), e.nameOf(asShown)))
	}
	return append(notices, e.placementNotices()...)
}

// extentNotices measures a mesh as the scene has it, which is not how it lies on a printer's bed.
func (e Export) extentNotices(mesh *poly.Mesh) []string {
	notices := e.Model.ExtentNotices(e.Scene.Size, mesh)
	if e.OnBed && e.Holds(Surfaces) && len(notices) > 0 {
		notices[0] = strings.Replace(notices[0], "As it lies", "Before it is laid on the bed", 1)
	}
	return notices
}

// letterNotices names the characters of a drawing that cannot be drawn as pixels or in a PDF.
func (e Export) letterNotices(d *drawing.Drawing) []string {
	lacking := d.Unprintable()
	if lacking == "" {
		return nil
	}
	keeper := "An .svg file"
	if TableKindOf(e.Table).lesson {
		keeper = "A web page"
	}
	return []string{fmt.Sprintf("The characters %.20s are drawn as �: no font on this computer has them, "+
		"or their script joins or runs from right to left. %s keeps them.", lacking, keeper)}
}

// legendLettering returns the texts of a picture's legend, which alone holds people's own words.
func (e Export) legendLettering() *drawing.Drawing {
	var layer drawing.Layer
	for _, entry := range e.Model.Keys(e.Scene, model.KeyChoice{Legend: e.Keys.Legend}).Legend {
		layer.Texts = append(layer.Texts, drawing.Text{Text: entry.Text})
	}
	return &drawing.Drawing{Pages: []*drawing.Page{{Layers: []*drawing.Layer{&layer}}}}
}

// holdsAspect reports whether the file can hold a part of the look. As shown, a mesh has the shapes that the picture draws.
func (e Export) holdsAspect(aspect scene.Aspect) bool {
	switch aspect {
	case scene.FaceColors:
		return e.Holds(Colors)
	case scene.RibbonShapes:
		return e.Holds(Look|Ribbons) || e.showsRibbons()
	case scene.StrutShapes:
		return e.Holds(Look) || e.showsFrame()
	}
	return e.Holds(Look)
}

// lost names whatever differs from the usual, and needs a feature that the file lacks.
func (e Export) lost() (names []string) {
	look, usual := e.Scene.Look, scene.New("").Look
	for _, o := range scene.LookOptions {
		held := e.holdsAspect(o.Changes)
		// The types of strut are colours of edges, not of faces.
		if o.Text(look) == string(scene.ByStruts) && o.Changes == scene.FaceColors {
			held = held && (e.Holds(Look|Edges) || e.showsFrame())
		}
		if !held && o.Noun != "" && o.Text(look) != o.Text(usual) {
			names = append(names, strings.Replace(o.Noun, "%", o.Text(look), 1))
		}
	}
	// Nobody looks in a list for the colours that a model has unasked, but a mesh or a net is a copy of it.
	isCopy := e.Holds(Surfaces) || TableKindOf(e.Table).painted
	for _, asked := range []struct {
		is    bool
		needs Feature
		name  string
	}{
		{len(e.Model.LitZones(e.Scene.Zones)) > 0, Colors, "the lit zones"},
		{isCopy && e.Model.Points != nil, Look, "the points beside the solid"},
		{isCopy && e.hasTint(), Colors, "the tint on the pentagons"},
		{isCopy && e.Model.Mesh.Colors != nil && look.Coloring == scene.ByZones, Colors, "the faces' own colours"},
		{e.Scene.Camera.Orthographic, Look, "the orthographic view"},
		{e.Size != image.Point{}, Pixels | Resolution, "a size in pixels"},
		{e.PointLabels != "", LabelledPoints, "the labels of a master polygon"},
		{e.Backdrop != model.White, Pixels | Live, "a background"},
		{e.Crop, Pixels, "a crop"},
		{e.Keys.Legend, Pixels, "a legend"},
		{e.Keys.Star, Pixels, "the star's arrows"},
		{e.Keys.Arrangement, Pixels, "the arrangement"},
		{e.Frames != 0, Moving | Live, "frames"},
		{e.Triangulate, Polygons | Triangles, "faces split into triangles"},
		{e.OnBed, Surfaces, "a layout on a printer's bed"},
		{e.UV, Globe, "texture coordinates"},
		{e.Smooth, Globe, "smooth normals"},
		{e.Paper != drawing.Paper{}, Pages, "a size of paper"},
		{e.Scale != 0, Lengths, "a scale"},
		{e.Unit != "", Lengths, "a unit"},
		{e.Up != "", Surfaces | Upright, "an upright axis"},
		{e.AsShown, Surfaces | Look, "the mesh as it is shown"},
		{e.Scene.Size.By != scene.Unsized, Lengths | Whole, "the real size"},
	} {
		if asked.is && !e.Holds(asked.needs) {
			names = append(names, asked.name)
		}
	}
	return names
}

func (e Export) noun() string {
	if kind, isTable := e.table(); isTable {
		return "The " + string(kind.Table) + " file"
	}
	return "The ." + string(e.Format) + " file"
}

// joined writes a list as "a, b or c".
func joined(names []string) string {
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " or " + names[last]
}
