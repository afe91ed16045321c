package export

import (
	"context"
	"io"
	"path/filepath"
	"strings"

	"zonoscope/app/internal/memory"
	"zonoscope/app/model"
	"zonoscope/poly/format"
	"zonoscope/poly/parts"
)

// Format is a kind of file to export, by its ending.
type Format string

// The formats.
const (
	OBJ  Format = "obj"
	OFF  Format = "off"
	STL  Format = "stl"
	PLY  Format = "ply"
	SVG  Format = "svg"
	PNG  Format = "png"
	CSV  Format = "csv"
	Zono Format = "zono"
	PDF  Format = "pdf"
	DXF  Format = "dxf"
	GIF  Format = "gif"
	XLSX Format = "xlsx"
	GLB  Format = "glb"
	HTML Format = "html"

	ThreeMF Format = "3mf"
	FourOFF Format = "4off"
	XYZ     Format = "xyz"
)

// Feature is a set of things that a file can hold, and so of the options that suit it.
type Feature uint

// The features.
const (
	// Colors is a colour for each face.
	Colors Feature = 1 << iota
	// Look is all of a scene's look, its camera, and the zones' ribbons.
	Look
	// Pixels is a size, a backdrop, and keys beside the model.
	Pixels
	// Lengths is a scale, or a real size.
	Lengths
	// Polygons is faces of any number of sides, which can be split into triangles on request.
	Polygons
	// Triangles is faces that are always split.
	Triangles
	// Drawn says that the caller may draw the picture with OpenGL, and give it as Export.Image.
	Drawn
	// Whole is the scene itself, so that the file opens again.
	Whole
	// Pages is a size of paper.
	Pages
	// Units is a choice of the unit that real lengths are written in.
	Units
	// Upright is a choice of the axis that is up.
	Upright
	// Surfaces is a mesh, which can be the one that the picture shows: see Export.AsShown.
	Surfaces
	// Edges is a line for each edge, in its colour.
	Edges
	// Moving is a motion and a number of frames.
	Moving
	// Ribbons is the zones' ribbons, without the rest of the Look.
	Ribbons
	// Resolution is a size, without the rest of Pixels.
	Resolution
	// LabelledPoints is a choice of Export.PointLabels.
	LabelledPoints
	// Globe is texture coordinates and normals: see Export.UV and Export.Smooth.
	Globe
	// Live is a model that the reader can turn: a backdrop, a lesson's slides, and a motion as a slider.
	Live
)

// Kind declares a format. The command line, the dialog and the writers all come from these entries.
type Kind struct {
	Format Format
	// Label names it in a list of file types.
	Label string
	Holds Feature

	// materials says that the colours go into a file beside it.
	materials bool
	// alwaysColored says that even a plain model gets its surface's colour.
	alwaysColored bool
	// unit is the one that the file names, unless another can be chosen and is. If it is "", readers guess.
	unit  parts.Unit
	guess guess
	// up is the upright axis where there is no choice; "" stands for Z.
	up Axis
	// takes is the memory that its writer needs.
	takes memory.Need
	// refuse, if not nil, says why a model has no such file.
	refuse func(*model.Model) error
	// write is nil for a format that only holds tables.
	write func(context.Context, io.Writer, job) error
}

// plainMesh is what the mesh formats hold that name neither a unit nor an upright axis.
const plainMesh = Surfaces | Lengths | Units | Upright

// Kinds lists the formats. Do not change it.
var Kinds = []Kind{
	{Format: OBJ, Label: "OBJ with colours (.obj), for Blender and most others", takes: memory.Need{Each: 2}, Holds: plainMesh | Colors | Polygons | Globe, materials: true, alwaysColored: true, guess: blender, write: meshWriter(format.WriteOBJ)},
	{Format: OFF, Label: "OFF (.off), for Antiprism", takes: memory.Need{Each: 2}, Holds: plainMesh | Colors | Polygons, write: meshWriter(format.WriteOFF)},
	{Format: STL, Label: "STL (.stl), for slicers", takes: memory.Need{Each: 2}, Holds: plainMesh | Triangles, guess: slicers, write: meshWriter(format.WriteSTL)},
	{Format: PLY, Label: "PLY with colours (.ply)", takes: memory.Need{Each: 2}, Holds: plainMesh | Colors | Polygons, guess: blender, write: meshWriter(format.WritePLY)},
	{Format: SVG, Label: "Vector drawing (.svg)", takes: memory.Need{Each: 18}, Holds: Colors | Look | Pixels, write: writeSVG},
	{Format: PNG, Label: "Picture (.png), which can be opened again as a scene", takes: memory.Need{Each: 14}, Holds: Colors | Look | Pixels | Drawn | Whole, write: writePNG},
	{Format: CSV, Label: "Table (.csv)", Holds: Lengths | Units},
	{Format: XLSX, Label: "Workbook (.xlsx), for a spreadsheet in any language", Holds: Lengths | Units},
	{Format: Zono, Label: "Scene (.zono)", Holds: Colors | Look | Whole, write: writeScene},
	{Format: PDF, Label: "Figure, or pages to print (.pdf)", takes: memory.Need{Each: 64}, Holds: Colors | Look | Pixels, write: writePDF},
	{Format: DXF, Label: "Drawing for a laser cutter or CAD (.dxf)", Holds: Lengths | Units | Pages},
	{Format: GLB, Label: "glTF (.glb), for the web and Blender", takes: memory.Need{Each: 40}, Holds: Surfaces | Lengths | Colors | Triangles | Edges | Globe,
		alwaysColored: true, unit: parts.Metre, up: YUp, write: meshWriter(format.WriteGLB)},
	{Format: ThreeMF, Label: "3MF with colours (.3mf), for slicers", takes: memory.Need{Each: 8}, Holds: Surfaces | Lengths | Units | Colors | Triangles,
		unit: parts.Millimetre, guess: slicers, write: meshWriter(format.Write3MF)},
	{Format: GIF, Label: "Looping animation (.gif)", takes: memory.Need{Each: 30}, Holds: Colors | Look | Pixels | Moving, write: writeGIF},
	{Format: FourOFF, Label: "4D OFF (.4off), for Stella and Miratope once renamed .off", Holds: Lengths | Units, refuse: needsRankFour, write: writeFourOFF},
	{Format: XYZ, Label: "Carbon atoms (.xyz), for chemistry programs", takes: memory.Need{Each: 13}, refuse: needsEdges, write: meshWriter(format.WriteXYZ)},
	{Format: HTML, Label: "Web page (.html), which can be opened again as a scene", takes: memory.Need{Each: 50}, Holds: Colors | Look | Whole | Live, write: writeWebPage},
}

// Formats returns the formats, in the order of Kinds.
func Formats() (formats []Format) {
	for _, kind := range Kinds {
		formats = append(formats, kind.Format)
	}
	return formats
}

// kind returns the zero Kind for a format that is not known.
func (f Format) kind() Kind {
	for _, kind := range Kinds {
		if kind.Format == f {
			return kind
		}
	}
	return Kind{}
}

// FormatOf returns the format that a path's ending names, or "".
func FormatOf(path string) Format {
	return Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))).kind().Format
}

func writeScene(_ context.Context, w io.Writer, j job) error { return j.builtScene().Write(w) }
