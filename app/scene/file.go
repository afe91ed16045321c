package scene

import (
	"bytes"
	"cmp"
	"context"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"regexp"
	"strings"

	"zonoscope/app/internal/notepad"
	"zonoscope/app/internal/palette"
	"zonoscope/app/internal/safefile"
	"zonoscope/poly"
	"zonoscope/poly/format"
)

const (
	sceneFormat  = "zonoscope-scene"
	sceneVersion = 3
)

type sceneHeader struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
}

type sceneFile struct {
	sceneHeader
	Scene
}

// Save writes the scene whole, or leaves the old file as it was. Once it returns, the file is on the disk.
func (s Scene) Save(path string) error {
	return safefile.Write(context.Background(), safefile.File{Path: path, Write: s.Write, Durable: true})
}

// Write writes a scene file, with the files that the recipe reads.
func (s Scene) Write(w io.Writer) error {
	s.Files = s.WithInputs(format.ReadFile).usedFiles()
	// Whatever is written must open again.
	if err := s.check(); err != nil {
		return err
	}
	s.Look, s.Lesson = s.Look.respelt(true), s.Lesson.stored(s.Files)
	if err := checkSceneSize(s.storedSize()); err != nil {
		return err
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(sceneFile{sceneHeader{sceneFormat, sceneVersion}, s})
}

// storedSize returns the bytes that the recipes and their files take, which is nearly all of a large scene.
func (s Scene) storedSize() int64 {
	size := int64(len(s.Recipe))
	for _, data := range s.Files {
		size += int64(base64.StdEncoding.EncodedLen(len(data)))
	}
	for _, slide := range s.Lesson.Slides {
		size += slide.storedSize()
	}
	return size
}

func checkSceneSize(size int64) error {
	if size > format.MaxFileSize {
		return fmt.Errorf("the scene is too large: %w", &poly.LimitError{What: "bytes", Asked: size, Limit: format.MaxFileSize})
	}
	return nil
}

// sceneMark finds a scene's format, also where a tool has sorted the keys or put them on one line.
var sceneMark = regexp.MustCompile(`"format"\s*:\s*"` + sceneFormat + `"`)

func isScene(name string, data []byte) bool {
	if strings.EqualFold(filepath.Ext(name), ".zono") {
		return true
	}
	start := bytes.TrimSpace(notepad.AsUTF8(data[:min(len(data), 200)]))
	return bytes.HasPrefix(start, []byte("{")) && sceneMark.Match(notepad.AsUTF8(data))
}

// decodeScene fills in what a file leaves out from New.
func decodeScene(data []byte) (Scene, error) {
	data = notepad.AsUTF8(data)
	// The header comes first, since a newer version may mean anything by the rest.
	var header sceneHeader
	if err := json.Unmarshal(data, &header); err != nil {
		return Scene{}, explainJSON(data, err)
	}
	switch {
	case header.Format != sceneFormat || header.Version < 1:
		return Scene{}, errors.New("it is not a Zonoscope scene: it lacks the format and version")
	case header.Version > sceneVersion:
		return Scene{}, fmt.Errorf("the scene has format version %d, and this Zonoscope reads up to %d; open it with a newer one", header.Version, sceneVersion)
	}
	file := sceneFile{Scene: New("")}
	if header.Version <= 2 {
		file.Look.Palette, file.Look.Tint = palette.Classic, false
	}
	if header.Version == 1 {
		file.Look = versionOneLook(file.Look)
	}
	if err := json.Unmarshal(data, &file); err != nil {
		return Scene{}, explainJSON(data, err)
	}
	if header.Version == 1 {
		// Lights that were left over from a zonohedron did not show on another model.
		file.Zones.NoBelts = file.Zones.All || len(file.Zones.Lit) > 0
	}
	s := file.sealed()
	s.Look = s.Look.respelt(false)
	s.Lesson.restore(s.Files)
	if header.Version <= 2 {
		s = s.withZonesByPlace()
	}
	return s, s.check()
}

// versionOneLook takes from the usual look what version 1 did not have, so that an old scene gives its old picture.
func versionOneLook(l Look) Look {
	l.RibbonWidth = mitredWidth
	l.Weave, l.Shadow, l.GapShading, l.Landmarks = false, false, false, false
	return l
}

func explainJSON(data []byte, err error) error {
	line := func(offset int64) int { return 1 + bytes.Count(data[:min(int(offset), len(data))], []byte("\n")) }
	if fault, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("line %d: the scene is damaged: %w", line(fault.Offset), err)
	}
	if fault, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("line %d: the scene's %s cannot be a JSON %s", line(fault.Offset), fieldName(fault.Field), fault.Value)
	}
	return fmt.Errorf("the scene is damaged: %w", err)
}

func fieldName(field string) string {
	return cmp.Or(strings.TrimPrefix(field, "Scene."), "top level")
}
