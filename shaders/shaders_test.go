package shaders

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"unicode"
)

// GLSL 4.10 allows no other characters, even in a comment.
func TestShadersAreASCII(t *testing.T) {
	names, _ := fs.Glob(files, "*")
	for _, name := range names {
		text, err := Source(name, true)
		if err != nil {
			t.Fatal(err)
		}
		if i := strings.IndexFunc(text, func(r rune) bool { return r > unicode.MaxASCII }); i >= 0 {
			t.Errorf("%s has %.20q", name, text[i:])
		}
	}
}

func TestGlslangLinksEveryVariant(t *testing.T) {
	if _, err := exec.LookPath("glslangValidator"); err != nil {
		t.Skip("glslang is not installed")
	}
	vertexOf := map[string]string{"face.frag": "face.vert", "line.frag": "stroke.vert", "strut.frag": "stroke.vert", "shadow.frag": "cover.vert", "gaps.frag": "cover.vert"}
	fragments, _ := fs.Glob(files, "*.frag")
	for _, fragment := range fragments {
		variants := []Variant{{}, {Direct: true}}
		for i := 1; i < 32 && fragment == "face.frag"; i++ {
			variants = append(variants, Variant{Ribboned: i&1 != 0, Woven: i&2 != 0, Crowded: i&4 != 0, Wedged: i&8 != 0, Direct: i&16 != 0})
		}
		for _, variant := range variants {
			if err := link(t.TempDir(), variant, vertexOf[fragment], fragment); err != nil {
				t.Errorf("%s, %+v: %v", fragment, variant, err)
			}
		}
	}
}

func link(folder string, variant Variant, names ...string) error {
	for _, name := range names {
		text, err := variant.Source(name)
		if err == nil {
			err = os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666)
		}
		if err != nil {
			return err
		}
	}
	command := exec.Command("glslangValidator", append([]string{"-l"}, names...)...)
	command.Dir = folder
	if out, err := command.CombinedOutput(); err != nil {
		return fmt.Errorf("%w\n%s", err, out)
	}
	return nil
}
