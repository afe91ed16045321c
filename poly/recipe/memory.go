package recipe

import "zonoscope/poly"

// A need is the memory that a step takes at its peak, beside the meshes that were built before it. It is in
// bytes for each corner of a face, in the mesh that the step is given and in the one that it makes.
type need struct{ given, made float64 }

// The bytes that a mesh has for each of its parts, with its zones or its faces' origins.
const (
	vertexBytes = 24
	faceBytes   = 8
	cornerBytes = 5
)

// Size is how large a model is at least, for work that must tell beforehand whether it can take the model.
type Size struct {
	// Corners is the sum of the faces' sides.
	Vertices, Faces, Corners float64
	// Held is the bytes that the meshes of all its steps take.
	Held float64
}

// Edges is exact for a closed surface.
func (s Size) Edges() float64 { return s.Corners / 2 }

func (s Size) meshBytes() float64 {
	return vertexBytes*s.Vertices + faceBytes*s.Faces + cornerBytes*s.Corners
}

func sizeOf(m *poly.Mesh) Size {
	if m == nil {
		return Size{}
	}
	return Size{Vertices: float64(len(m.Positions)), Faces: float64(m.NumFaces()), Corners: float64(len(m.Corners))}
}

// Size returns that of the model.
func (r *Result) Size() Size {
	size := sizeOf(r.Mesh)
	size.Held = max(r.held(), size.meshBytes())
	return size
}

// held adds up the meshes of the steps. Those that share their faces, as after a move, count them once.
func (r *Result) held() (bytes float64) {
	seen := map[*int32]bool{}
	for _, value := range r.Steps {
		size := sizeOf(value.Mesh)
		if size.Corners == 0 {
			continue
		}
		if seen[&value.Mesh.Corners[0]] {
			size.Faces, size.Corners = 0, 0
		}
		seen[&value.Mesh.Corners[0]] = true
		bytes += size.meshBytes()
	}
	return bytes
}

// bytesFor returns the memory that a step takes, given the corners of its input and of its result.
func bytesFor(step *Expr, given, made float64) float64 {
	bytes := step.Op.takes.given*given + step.Op.takes.made*made
	for _, p := range step.Op.Params {
		if p.takes == (need{}) {
			continue
		}
		if word := step.Arg(p.Name).Text; word != "" && word != p.Default {
			bytes += p.takes.given*given + p.takes.made*made
		}
	}
	return bytes
}

func (c *call) givenCorners() float64 {
	if len(c.inputs) == 0 {
		return 0
	}
	return sizeOf(c.solid()).Corners
}

// checkMade checks the memory of a step that has no counts, at its start and whenever it learns its faces.
func (c *call) checkMade(faces float64) error {
	const usualSides = 4
	if faces > poly.MaxFaces {
		return nil // that is the plainer reason
	}
	return poly.CheckMemory(c.held + bytesFor(c.step, c.givenCorners(), usualSides*faces))
}

// foreseeMemory follows the step's counts through the later steps as far as they can be told, and returns a
// *refusal for the first that has not the memory. If they can be told to the end, the model must be accepted.
func (c *call) foreseeMemory(n counts) error {
	steps, sizes := c.counted(), []Size(nil)
	for i, step := range steps {
		if i > 0 {
			n = step.Op.counts(step, n)
		}
		if n.faces.total() > poly.MaxFaces {
			return nil // that is the plainer reason
		}
		sizes = append(sizes, Size{Vertices: n.vertices.total(), Faces: n.faces.total(), Corners: n.corners})
	}
	reachesEnd := len(steps) > len(c.above)
	if !reachesEnd {
		// Of the next step, only what it is given is known.
		steps, sizes = append(steps, c.above[len(steps)-1]), append(sizes, Size{})
	}
	held, given := c.held, c.givenCorners()
	for i, step := range steps {
		if err := poly.CheckMemory(held + bytesFor(step, given, sizes[i].Corners)); err != nil {
			return &refusal{step, err}
		}
		if sizes[0].Faces <= cheapFaces {
			return nil
		}
		added := sizes[i]
		if step.Role() == Moves {
			added = Size{Vertices: added.Vertices}
		}
		held, given = held+added.meshBytes(), sizes[i].Corners
	}
	if !reachesEnd || c.accept == nil {
		return nil
	}
	last := len(steps) - 1
	sizes[last].Held = held
	if err := c.accept(sizes[last]); err != nil {
		return &refusal{steps[last], err}
	}
	return nil
}
