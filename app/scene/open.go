package scene

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"zonoscope/app/fault"
	"zonoscope/app/internal/ops"
	"zonoscope/poly/format"
	"zonoscope/poly/recipe"
)

// Source is a scene and where it came from.
type Source struct {
	Scene Scene
	// Path is the scene file that Save writes to, or "".
	Path string
	// Present asks the window to start by presenting it.
	Present bool
	// Failure, unless nil, is why this scene stands in for the file that was asked for. The window tells it.
	Failure error
}

// Open reads a command's MODEL: a recipe, a file, or "-" for a file on standard input.
func Open(model string, stdin io.Reader) (Source, error) {
	if model == "-" {
		data, err := format.ReadAll("standard input", stdin)
		if err != nil {
			return Source{}, err
		}
		source, err := openData("-", data)
		return Source{Scene: source.Scene.sealed()}, err
	}
	_, err := recipe.Parse(model)
	if err == nil {
		return Source{Scene: New(model).WithInputs(format.ReadFile)}, nil
	}
	looksLikePath := strings.ContainsAny(model, `./\`) && !strings.ContainsAny(model, "[({")
	if _, statErr := os.Stat(model); statErr == nil || looksLikePath {
		return openFile(model)
	}
	return Source{}, &fault.RecipeError{Text: model, Err: err}
}

// openFile reads a scene, a picture or a web page that carries one, a mesh or a table of vectors.
func openFile(path string) (Source, error) {
	data, err := format.ReadFile(path)
	if err != nil {
		return Source{}, err
	}
	return openData(path, data)
}

// OpenChecked opens a file as Open does, but also refuses a mesh or a table that
// cannot be read. A table that an option would settle is let through, since the option is set on its step.
func OpenChecked(path string) (Source, error) {
	source, err := openFile(path)
	data, isData := source.Scene.Files[path]
	if !isData || source.Path != "" || isPNG(data) {
		return source, err
	}
	_, err = format.Read(context.Background(), path, data, format.ReadOptions{})
	if errors.Is(err, format.ErrNeedsOption) {
		return source, nil
	}
	return source, err
}

func openData(path string, data []byte) (source Source, err error) {
	switch {
	case isPNG(data):
		data, err = scenePNG(data)
		if err == nil {
			source.Scene, err = decodeScene(data)
		}
	case isPage(path, data):
		data, err = sceneOfPage(data)
		if err == nil {
			source.Scene, err = decodeScene(data)
		}
	case isScene(path, data):
		source.Path = path
		source.Scene, err = decodeScene(data)
	default:
		source.Scene = embedded(path, data).WithInputs(format.ReadFile)
	}
	if err != nil {
		return Source{}, fmt.Errorf("%s: %w", path, err)
	}
	return source, nil
}

// embedded returns the scene that shows a mesh file or a table.
func embedded(path string, data []byte) Scene {
	s := New(ops.FileStep(path).String())
	s.Files = map[string][]byte{path: data}
	return s
}

// Pasted returns the scene for text from the clipboard: a recipe, vectors or a
// mesh. Plain vectors become an editable star; anything more is kept as a file.
func Pasted(text string) (Scene, error) {
	_, err := recipe.Parse(text)
	if err == nil {
		return New(text), nil
	}
	if len(fault.Meant(err)) > 0 {
		return Scene{}, err
	}
	content, err := format.Read(context.Background(), "the clipboard", []byte(text), format.ReadOptions{})
	if err != nil {
		return Scene{}, err
	}
	if star := content.Star; star != nil && star.Labels == nil && star.Precision == 0 && content.Notices == nil {
		return New(ops.Apply(ops.Z, recipe.LiteralOf(star)).String()), nil
	}
	return embedded(fmt.Sprintf("pasted-%.3x", sha256.Sum256([]byte(text))), []byte(text)).sealed(), nil
}
