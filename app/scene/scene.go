// Package scene is what a user's work consists of: a recipe, the files that it
// reads, a camera, a look and a real size. It opens and saves scenes, and builds nothing.
package scene

import (
	"cmp"
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/assets"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
	"zonoscope/poly/view"
)

// Scene is all that a .zono file holds. Its slices and maps are replaced, never
// changed, so a copy of a Scene stays as it was.
type Scene struct {
	Recipe string      `json:"recipe"`
	Camera view.Camera `json:"camera"`
	Look   Look        `json:"look"`
	Zones  Lights      `json:"zones"`
	Size   RealSize    `json:"size"`
	// Files holds what the recipe's File steps read, so that the scene opens anywhere.
	Files map[string][]byte `json:"files,omitempty"`
	// Lesson has no slides in most scenes.
	Lesson Lesson `json:"lesson,omitzero"`

	// inputs says how each path that the recipe names came to be in Files, or why it did not.
	inputs map[string]input
}

// New returns a recipe in the usual look, with no zone lit.
func New(text string) Scene {
	return Scene{Recipe: text, Camera: view.NewCamera(), Look: usualLook, Size: defaultSize}
}

// Welcome returns what the window opens on.
func Welcome() Scene {
	s := New("Z[dodecahedron]")
	s.Zones.Lit = []int{1, 2}
	return s
}

// OfExhibit returns a model of the gallery, with named zonohedra spelt out for editing.
func OfExhibit(exhibit assets.Exhibit) Scene {
	s := New(exhibit.Recipe)
	if e, err := recipe.Parse(exhibit.Recipe); err == nil {
		s.Recipe = e.Expand().String()
	}
	s.Zones.Lit, s.Look.Coloring = exhibit.Zones, cmp.Or(Coloring(exhibit.Coloring), ByZones)
	s.Look.InnerEdges, s.Look.Labels, s.Look.Source = exhibit.InnerEdges, exhibit.Labels, exhibit.Source
	if length, unit, err := parts.ParseLength(exhibit.Size); err == nil {
		s.Size = RealSize{By: Dimension(exhibit.SizeBy), Length: length, Unit: unit, Timber: exhibit.Timber}
	}
	if from := exhibit.From; from != [3]float64{} {
		s.Camera = s.Camera.Along(r3.Vec{X: from[0], Y: from[1], Z: from[2]})
	}
	return s
}

// check names the first value that no scene can have.
func (s Scene) check() error {
	if _, err := recipe.Parse(s.Recipe); err != nil {
		return fmt.Errorf("its recipe: %w", err)
	}
	const unitSlack = 1e-3 // lets a rotation be typed with a few digits
	switch {
	case math.Abs(floats.Norm(s.Camera.Rotation[:], 2)-1) > unitSlack:
		return fmt.Errorf("the camera's rotation %v is not a unit quaternion", s.Camera.Rotation)
	case s.Camera.Radius < 0:
		return fmt.Errorf("the camera's radius %g is negative", s.Camera.Radius)
	}
	return cmp.Or(s.Look.check(), s.Size.Check(), s.Lesson.check())
}
