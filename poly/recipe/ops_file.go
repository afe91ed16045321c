package recipe

import (
	"fmt"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/format"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/placement"
)

func fileOps() []*Op {
	return []*Op{{
		Name: "File", Group: groupSolids, Gives: Model, takes: need{made: 28}, ReadsFile: true, run: file, Example: `Z[File["vectors.csv", columns={2, 3, 4}]]`,
		Help: "A mesh file, such as OBJ, OFF, STL, PLY or VRML, gives a solid. A table or a workbook of vectors, or a mesh file without faces, gives a star.",
		Params: []*Param{
			{Name: "path", Kind: Text, Default: `"vectors.csv"`, Help: "The file. Its content decides how it is read, not its ending."},
			{Name: "columns", Kind: Integers, Option: true, Limits: Range{1, maxInteger}, Help: "The columns of a table that make the vector, counted from 1."},
			{Name: "header", Kind: Bool, Option: true, Help: "Whether a table's first row heads its columns."},
			{Name: "transpose", Kind: Bool, Option: true, Help: "Whether a table has a column for each vector, not a row."},
			{Name: "decimal", Kind: Text, Option: true, Help: `A table's decimal mark: "." or ",".`},
			{Name: "encoding", Kind: Text, Option: true, Help: `The code page of text that is not Unicode, such as "windows-1251".`},
			{Name: "up", Kind: Choice, Option: true, Default: "z", Choices: []string{"z", "y"},
				Help: "The axis that is up in the file. Blender's OBJ and most files for the web have y up."},
			{Name: "center", Label: "centre", Kind: Bool, Option: true, Default: "false",
				Help: "Moves the model's middle to the origin: the centre of an open dome's sphere, or else the mean of the vertices."},
			{Name: "sheet", Kind: Text, Option: true, Help: "A workbook's sheet, by its name or its number. Without it, the first that has numbers."},
		},
	}}
}

// Path returns the path of the file that this step reads, and whether it reads one. The step may be nil.
func (e *Expr) Path() (path string, reads bool) {
	if e == nil || e.Op == nil || !e.Op.ReadsFile {
		return "", false
	}
	return e.Args[0][0].Text, true
}

// Companions returns the paths of the other files that this step asks for, given the bytes of its own.
func (e *Expr) Companions(data []byte) (paths []string) {
	path, _ := e.Path()
	for _, name := range format.Companions(data, readOptions(&call{step: e})) {
		paths = append(paths, beside(path, name))
	}
	return paths
}

// beside gives the same path on every system, since a scene carries its files under their paths.
func beside(path, name string) string { return path[:strings.LastIndexAny(path, `/\`)+1] + name }

func file(c *call) (*Value, error) {
	path, open := c.text("path"), c.open
	if open == nil {
		open = format.ReadFile
	}
	data, err := open(path)
	if err != nil {
		return nil, err
	}
	options := readOptions(c)
	options.Beside = func(name string) ([]byte, error) { return open(beside(path, name)) }
	content, err := format.Read(c.ctx, path, data, options)
	if err != nil {
		return nil, err
	}
	for _, notice := range content.Notices {
		job.Notice(c.ctx, notice)
	}
	if content.Mesh == nil {
		return placedStar(c, content.Star)
	}
	return &Value{Mesh: placedMesh(c, content.Mesh)}, nil
}

func placedMesh(c *call, m *poly.Mesh) *poly.Mesh {
	if c.text("up") == "y" {
		m = placement.Moved(m, placement.FromYUp)
	} else if !c.given("up") && placement.LiesOnItsSide(m) {
		job.Notice(c.ctx, "The model seems to lie on its side. If y is up in the file, use up=y.")
	}
	if c.text("center") == "true" {
		middle := placement.Middle(m)
		m = placement.Moved(m, func(p r3.Vec) r3.Vec { return r3.Sub(p, middle) })
	} else if !c.given("center") && placement.IsOffCenter(m) {
		job.Notice(c.ctx, "The model is far off centre, and steps such as Z, GC and Dual work from the origin. To move it there, use center=true.")
	}
	return m
}

func placedStar(c *call, star *poly.Star) (*Value, error) {
	if c.text("up") == "y" {
		if star.Dim != 3 {
			return nil, fmt.Errorf("up=y is for three dimensions, and the file's vectors have %d", star.Dim)
		}
		star = placement.StarFromYUp(star)
	}
	if c.text("center") == "true" {
		star = placement.CenteredStar(star)
	}
	return &Value{Star: star}, nil
}

func readOptions(c *call) (o format.ReadOptions) {
	if c.given("columns") {
		o.Columns = []int{}
		for _, column := range c.step.Arg("columns").Floats() {
			o.Columns = append(o.Columns, int(column))
		}
	}
	if c.given("header") {
		o.Header = new(c.text("header") == "true")
	}
	if c.given("transpose") {
		o.Transpose = new(c.text("transpose") == "true")
	}
	if c.given("decimal") {
		o.Decimal = c.text("decimal")
	}
	if c.given("encoding") {
		o.Encoding = c.text("encoding")
	}
	if c.given("sheet") {
		o.Sheet = c.text("sheet")
	}
	return o
}
