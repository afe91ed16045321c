package scene

import (
	"slices"

	"zonoscope/poly/format"
)

// FileKind is a kind of file that Open takes, for a file browser's filter.
type FileKind struct {
	// Name is a plural, such as "Meshes".
	Name string
	// Endings are in lower case, with the dot.
	Endings []string
}

// FileKinds returns all that can be opened, and then its parts: scenes, meshes and vectors.
func FileKinds() (all, scenes, meshes, vectors FileKind) {
	scenes = FileKind{Name: "Scenes", Endings: append([]string{".zono", ".png"}, pageEndings...)}
	all, meshes, vectors = FileKind{Name: "Models"}, FileKind{Name: "Meshes"}, FileKind{Name: "Vectors"}
	all.add(scenes.Endings)
	for _, input := range format.Inputs() {
		all.add(input.Endings)
		if input.Solids {
			meshes.add(input.Endings)
		}
		if input.Stars {
			vectors.add(input.Endings)
		}
	}
	return all, scenes, meshes, vectors
}

func (k *FileKind) add(endings []string) {
	for _, ending := range endings {
		if !slices.Contains(k.Endings, ending) {
			k.Endings = append(k.Endings, ending)
		}
	}
}
