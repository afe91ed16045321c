package format

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"unsafe"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/table"
)

// MaxFileSize is the size, in bytes, of the largest file that is read.
const MaxFileSize = 2 << 30

// ErrNeedsOption matches, by errors.Is, a fault of Read that one of ReadOptions would settle.
var ErrNeedsOption = table.ErrNeedsOption

// Content is what a file holds: a mesh if it has faces, and otherwise a star.
type Content struct {
	// Mesh is a valid poly.Surface, wound outward wherever it is closed.
	Mesh *poly.Mesh
	Star *poly.Star
	// Notices say what was assumed, mended or left out.
	Notices []string
}

// ReadOptions settle what a file leaves open. The zero value works it out.
type ReadOptions struct {
	// Columns are the columns of a table that make the vector, from 1.
	Columns []int
	// Header says whether a table's first row heads its columns.
	Header *bool
	// Transpose says whether a table has a column, not a row, for each vector.
	Transpose *bool
	// Decimal is a table's decimal mark, "." or ",".
	Decimal string
	// Encoding names the text's encoding as web pages do, such as "windows-1251".
	Encoding string
	// Sheet is a workbook's sheet, by its name or its number from 1.
	Sheet string
	// Beside returns a file in the same folder, such as an OBJ file's materials. It may be nil.
	Beside func(name string) ([]byte, error)
}

// Read reads any of the Inputs: a mesh or a table of vectors. The content decides the
// format. The name starts every error; it may be "-" for standard input, or
// empty. Read neither changes nor keeps data.
func Read(ctx context.Context, name string, data []byte, o ReadOptions) (Content, error) {
	r := &reader{ctx: ctx, options: o, ending: strings.ToLower(filepath.Ext(name))}
	// The readers only look at the bytes, and a copy of them could be 2 GiB.
	err := r.read(unsafe.String(unsafe.SliceData(data), len(data)))
	if err != nil {
		return Content{}, named(name, err)
	}
	return r.Content, nil
}

func named(name string, err error) error {
	switch name {
	case "":
		return err
	case "-":
		name = "standard input"
	}
	return fmt.Errorf("%s: %w", name, err)
}

// reader holds what the readers of all formats share.
type reader struct {
	Content
	ctx     context.Context
	options ReadOptions
	ending  string
	draft
}

func (r *reader) notice(format string, args ...any) {
	r.Notices = append(r.Notices, fmt.Sprintf(format, args...))
}

// heed reports the share that is read, or −1, and returns the context's error, at every so many items.
func (r *reader) heed(item int, share float64) error {
	if item%(1<<14) != 0 {
		return nil
	}
	return job.Progress(r.ctx, "Reading", share)
}

func (r *reader) read(data string) error {
	if err := checkSize(int64(len(data))); err != nil {
		return err
	}
	if strings.HasPrefix(data, zipMark) {
		return r.readArchive(data)
	}
	in, data, err := r.recognize(data)
	if err != nil {
		return err
	}
	o := r.options
	if o.Sheet != "" {
		return errors.New("this is no workbook; sheet= is for .xlsx files")
	}
	if in.read == nil || in.orTable {
		if err := refuseText(data); err != nil {
			return err
		}
	}
	asTable := o.Columns != nil || o.Header != nil || o.Transpose != nil || o.Decimal != ""
	if in.read == nil || in.orTable && asTable {
		return r.readTable(data)
	}
	if asTable {
		return errors.New("this is a mesh file; columns=, header=, transpose= and decimal= are for tables")
	}
	switch err := in.read(r, data); {
	case err == errNoMesh:
		return r.readTable(data)
	case err != nil || r.Star != nil:
		return err
	}
	return r.finish(statedPrecision(data))
}

const unstated = -1

// statedPrecision returns the Mesh.Precision that a writer left in a comment, or unstated.
func statedPrecision(data string) float64 {
	_, rest, _ := strings.Cut(data[:min(len(data), 1<<20)], precisionMark)
	number, _, closed := strings.Cut(rest[:min(len(rest), 30)], ")")
	if x, err := strconv.ParseFloat(number, 64); err == nil && closed && x >= 0 && x < 1 {
		return x
	}
	return unstated
}

// cloudEndings are those of tables that hold points in space, whatever else their rows hold.
var cloudEndings = []string{".xyz", ".xyzn", ".xyzrgb", ".pts"}

func (r *reader) tableOptions() table.Options {
	o := r.options
	return table.Options{Columns: o.Columns, Header: o.Header, Transpose: o.Transpose, Decimal: o.Decimal, Points: slices.Contains(cloudEndings, r.ending)}
}

func (r *reader) readTable(text string) error {
	text, guessed := asUTF8(text)
	options := r.tableOptions()
	text, options.Columns = r.firstFrame(text)
	star, notices, err := table.Read(r.ctx, text, options)
	if solid, ok := errors.AsType[*table.Solid](err); ok {
		r.mesh, r.meter, r.Notices = *solid.Mesh, solid.Meter, solid.Notices
		if err := job.CheckFaces(r.ctx, float64(r.mesh.NumFaces())); err != nil {
			return err
		}
		return r.finish(unstated)
	}
	if err != nil {
		return err
	}
	if guessed && strings.ContainsFunc(strings.Join(star.Labels, ""), func(c rune) bool { return c >= 0x80 }) {
		r.notice(`The text is not Unicode, and was read as Windows-1252. If the labels look wrong, name its code page, such as encoding="windows-1251".`)
	}
	r.Star, r.Notices = star, append(r.Notices, notices...)
	return nil
}
