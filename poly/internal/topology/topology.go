// Package topology follows how the faces of a mesh hang together: it checks for a
// surface, walks round its vertices, and keeps it one when faces come or go.
package topology

import (
	"errors"
	"fmt"

	"zonoscope/poly"
)

// RequireSurface refuses a mesh that is anything but a surface made of faces.
func RequireSurface(m *poly.Mesh) error {
	switch {
	case m.NumFaces() == 0:
		return errors.New("the model has no faces")
	case len(m.Wires) > 0:
		return fmt.Errorf("the model is not a surface: edge %d-%d is in no face", m.Wires[0].A, m.Wires[0].B)
	case m.Sealed:
		return nil
	}
	if err := m.Validate(poly.Surface); err != nil {
		return fmt.Errorf("the model is not a surface: %w", err)
	}
	return nil
}
