package export

import (
	"archive/zip"
	"bytes"
	"encoding/binary"
	"encoding/json"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/lucasb-eyer/go-colorful"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/format"
)

// everyFile returns an export for each format that any model has, each mesh format as shown too, and each drawing of the painted model.
func everyFile() (all []Export) {
	for _, kind := range Kinds {
		e := Export{Format: kind.Format}
		if kind.Holds&Pixels != 0 {
			e.Size = image.Pt(screenSide, screenSide)
		}
		if kind.Holds&Moving != 0 {
			e.Frames = 2
		}
		if _, isTable := e.table(); isTable || kind.write != nil && kind.refuse == nil {
			all = append(all, e)
		}
		if kind.Holds&Surfaces != 0 {
			e.AsShown = true
			all = append(all, e)
		}
		if e := (Export{Format: kind.Format, Table: model.NetTable}); e.Holds(Pages) {
			all = append(all, e)
		}
	}
	return all
}

// A written file is its path, its content, and all that the user was told.
type written struct {
	path    string
	content []byte
	told    string
}

var pdfDate = regexp.MustCompile(`D:\d{14}`)

// write leaves out of the content what would differ whatever the file showed: a PDF's date, and the scene in a PNG.
func write(t *testing.T, e Export, folder string) (written, error) {
	t.Helper()
	told := e.Notices()
	e.Notify = func(more ...string) { told = append(told, more...) }
	w := written{path: filepath.Join(folder, "a."+string(e.Format))}
	if err := e.WriteFile(t.Context(), w.path); err != nil {
		return w, err
	}
	for _, path := range e.Paths(w.path) {
		data, err := os.ReadFile(path)
		apptest.Check(t, err)
		w.content = append(w.content, data...)
	}
	switch e.Format {
	case PDF:
		w.content = pdfDate.ReplaceAll(w.content, nil)
	case HTML:
		w.content = notLive.ReplaceAll(w.content, nil)
	case PNG:
		img, err := png.Decode(bytes.NewReader(w.content))
		apptest.Check(t, err)
		pixels := image.NewRGBA(img.Bounds())
		draw.Draw(pixels, pixels.Rect, img, image.Point{}, draw.Src)
		w.content = pixels.Pix
	}
	w.told = strings.Join(told, " ")
	return w, nil
}

// notLive finds a page's scene and its still pictures, which change with a setting whether its live model does or not.
var notLive = regexp.MustCompile(`zonoscope-scene:[\w-]+\.|src="data:image/[^"]*"`)

var hexColor = regexp.MustCompile(`"(#[0-9a-fA-F]{6})(?:FF)?"`)

// colorsIn reads back the colours of a mesh file, a scene or a net. Where the format has whole faces there is one for each.
func (w written) colorsIn(t *testing.T, f Format) (colors []color.NRGBA) {
	t.Helper()
	text := w.content
	switch f {
	case OBJ, OFF, PLY, STL:
		data, err := os.ReadFile(w.path)
		apptest.Check(t, err)
		beside := func(name string) ([]byte, error) {
			return os.ReadFile(filepath.Join(filepath.Dir(w.path), filepath.Base(name)))
		}
		content, err := format.Read(t.Context(), w.path, data, format.ReadOptions{Beside: beside})
		apptest.Check(t, err)
		apptest.Check(t, content.Mesh.Validate(poly.Surface))
		return content.Mesh.Colors
	case GLB:
		return colorsInGLB(t, text)
	case ThreeMF:
		archive, err := zip.NewReader(bytes.NewReader(text), int64(len(text)))
		apptest.Check(t, err)
		text, err = fs.ReadFile(archive, "3D/3dmodel.model")
		apptest.Check(t, err)
	}
	for _, found := range hexColor.FindAllSubmatch(text, -1) {
		var c scene.Color
		apptest.Check(t, c.UnmarshalText(found[1]))
		colors = append(colors, c.NRGBA())
	}
	return colors
}

func colorsInGLB(t *testing.T, data []byte) (colors []color.NRGBA) {
	const headerSize = 20
	var file struct {
		Materials []struct {
			PBR struct{ BaseColorFactor [4]float64 } `json:"pbrMetallicRoughness"`
		}
	}
	apptest.Check(t, json.Unmarshal(data[headerSize:][:binary.LittleEndian.Uint32(data[12:])], &file))
	for _, material := range file.Materials {
		linear := material.PBR.BaseColorFactor
		r, g, b := colorful.LinearRgb(linear[0], linear[1], linear[2]).RGB255()
		colors = append(colors, color.NRGBA{r, g, b, 255})
	}
	return colors
}
