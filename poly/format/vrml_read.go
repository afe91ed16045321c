package format

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/digits"
)

func isVRML(l lines, _ string) bool {
	head := strings.TrimSpace(l.text[:min(len(l.text), headSize)])
	if strings.HasPrefix(head, "#VRML") {
		return true
	}
	// A paste may lack the header, and a comment may come before it.
	return strings.Contains(head, "{") && !strings.ContainsAny(head[:1], "<{[") && !strings.HasPrefix(head, "#X3D") && !strings.HasPrefix(head, "#Inventor") &&
		(strings.Contains(head, "#VRML V") || strings.Contains(l.text, "IndexedFaceSet") && strings.Contains(l.text, "coordIndex"))
}

// vrmlReader walks the scene twice: to count its faces and vertices, and to take them.
type vrmlReader struct {
	*reader
	*vrmlText
	version1 bool
	counting bool
	visits   int
	// What the count has found.
	vertices, faces, corners int
	leftOut                  map[string]bool

	numbers map[*vrmlField][]float64
	indices map[*vrmlField][]int32
	// placed gives the first vertex of a list of points in one place, so that the shapes on it share them.
	placed map[vrmlPlacing]int
	// withLines takes the points of lines too, for a file that has no faces.
	withLines bool
}

type vrmlPlacing struct {
	points *vrmlField
	place  affine
}

// A vrmlUse is a node in the scene. Within a PROTO, copy is the node that stands for the PROTO.
type vrmlUse struct {
	*vrmlNode
	copy *vrmlUse
}

// vrmlState is what a shape takes from the nodes round it or, in VRML 1, before it.
type vrmlState struct {
	place     affine
	points    *vrmlField
	material  vrmlUse
	binding   string
	clockwise bool
}

func (r *reader) readVRML(text string) error {
	v := vrmlReader{
		reader: r, vrmlText: &vrmlText{ctx: r.ctx, text: text}, leftOut: map[string]bool{},
		numbers: map[*vrmlField][]float64{}, indices: map[*vrmlField][]int32{},
	}
	head := text[:min(len(text), headSize)]
	v.version1 = strings.Contains(head, "#VRML V1") || !strings.Contains(head, "#VRML V2") && strings.Contains(text, "Coordinate3")
	root := vrmlUse{vrmlNode: parseVRML(v.vrmlText)}
	v.walk(root, true)
	if v.faces == 0 {
		v.withLines = true
		v.walk(root, true)
	}
	if v.err != nil {
		return v.err
	}
	leftOut := strings.Join(slices.Sorted(maps.Keys(v.leftOut)), ", ")
	if v.vertices == 0 && leftOut != "" {
		return fmt.Errorf("the VRML has no IndexedFaceSet, only %.200s; export it as OBJ or STL", leftOut)
	} else if v.vertices == 0 {
		return errors.New("the VRML has no IndexedFaceSet")
	}
	if err := r.reserve(v.vertices, v.faces); err != nil {
		return err
	}
	v.walk(root, false)
	if leftOut != "" {
		r.notice("Only IndexedFaceSet is read. Left out: %.200s.", leftOut)
	}
	return v.err
}

func (v *vrmlReader) walk(root vrmlUse, counting bool) {
	v.counting, v.visits, v.placed = counting, 0, map[vrmlPlacing]int{}
	v.visit(root, &vrmlState{place: unmoved}, 0)
}

// value returns a node's field, or the one that IS takes it from, and the copy of a PROTO that it stands in.
func (n vrmlUse) value(name string) (*vrmlField, *vrmlUse) {
	if n.vrmlNode == nil {
		return nil, nil
	}
	f := n.field(name)
	if f == nil && n.proto != nil {
		return n.proto.field(name), nil
	}
	if f != nil && f.is != "" && n.copy != nil {
		return n.copy.value(f.is)
	}
	return f, n.copy
}

func (n vrmlUse) plain(name string) *vrmlField {
	f, _ := n.value(name)
	return f
}

// nodesIn returns a field's nodes, with the first node of its body in the place of a PROTO's copy.
func (n vrmlUse) nodesIn(name string) (nodes []vrmlUse) {
	f, within := n.value(name)
	if f == nil {
		return nil
	}
	for _, node := range f.nodes {
		use := vrmlUse{node, within}
		for depth := 0; use.proto != nil && len(use.proto.fields[0].nodes) > 0 && depth < maxVRMLDepth; depth++ {
			use = vrmlUse{use.proto.fields[0].nodes[0], new(use)}
		}
		nodes = append(nodes, use)
	}
	return nodes
}

func (n vrmlUse) nodeIn(name string) vrmlUse { return append(n.nodesIn(name), vrmlUse{})[0] }

// children returns the nodes of a group. In VRML 1 they follow its fields, under no name.
func (v *vrmlReader) children(n vrmlUse) (nodes []vrmlUse) {
	if !v.version1 {
		return slices.Concat(n.nodesIn(""), n.nodesIn("children"), n.nodesIn("choice"), n.nodesIn("level"))
	}
	for _, f := range n.fields {
		for _, node := range f.nodes {
			nodes = append(nodes, vrmlUse{vrmlNode: node})
		}
	}
	return nodes
}

var vrmlGroups = strings.Fields("Group Separator TransformSeparator Transform Anchor WWWAnchor Billboard Collision Switch LOD")

// vrmlScenery starts the names of the nodes that have no shape, and so are passed over in silence.
var vrmlScenery = strings.Fields(`Info Light Camera Sensor Interpolator Viewpoint Background Fog Script Sound Texture Normal FontStyle`)

func (v *vrmlReader) visit(n vrmlUse, state *vrmlState, depth int) {
	if n.vrmlNode == nil || !v.step() {
		return
	}
	v.visits++
	if v.visits > maxVRMLNodes || depth > maxVRMLDepth {
		v.failAt(n.at, "the scene has too many copies of its nodes, or nests them too deeply")
	}
	switch {
	case v.version1 && v.setsState(n, state):
	case slices.Contains(vrmlGroups, n.kind):
		v.visitGroup(n, state, depth)
	case n.kind == "Shape":
		inner := *state
		inner.material = n.nodeIn("appearance").nodeIn("material")
		v.visit(n.nodeIn("geometry"), &inner, depth+1)
	case n.kind == "IndexedFaceSet":
		v.faceSet(n, *state)
	case n.kind == "IndexedLineSet" || n.kind == "PointSet":
		if v.withLines {
			v.placePoints(v.pointsOf(n, *state), state.place)
		} else {
			v.leftOut[n.kind] = true
		}
	case !slices.ContainsFunc(vrmlScenery, func(word string) bool { return strings.Contains(n.kind, word) }):
		v.leftOut[n.kind] = true
	}
}

func (v *vrmlReader) visitGroup(n vrmlUse, state *vrmlState, depth int) {
	children, before := v.children(n), *state
	switch n.kind {
	case "Transform":
		state.place = state.place.after(v.transform(n, "scale"))
	case "LOD":
		children = children[:min(len(children), 1)] // the finest
	case "Switch":
		const every = -3 // in VRML 1
		which := v.fixed(n, "whichChoice", v.fixed(n, "whichChild", -1)...)[0]
		if which >= 0 && which < float64(len(children)) {
			children = children[int(which):][:1]
		} else if which != every {
			children = nil
		}
	}
	for _, child := range children {
		v.visit(child, state, depth+1)
	}
	switch {
	case n.kind == "TransformSeparator":
		state.place = before.place
	case !v.version1 || n.kind != "Group" && n.kind != "Switch":
		*state = before
	}
}

// setsState applies a node of VRML 1 that changes the shapes after it, and reports whether it is one.
func (v *vrmlReader) setsState(n vrmlUse, state *vrmlState) bool {
	switch n.kind {
	case "Coordinate3":
		state.points = n.plain("point")
	case "Material":
		state.material = n
	case "MaterialBinding":
		state.binding = v.word(n, "value")
	case "ShapeHints":
		state.clockwise = v.word(n, "vertexOrdering") == "CLOCKWISE"
	case "Transform", "Translation", "Rotation", "Scale":
		state.place = state.place.after(v.transform(n, "scaleFactor"))
	case "MatrixTransform":
		m := v.fixed(n, "matrix", 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)
		state.place = state.place.after(affine{vec(m), vec(m[4:]), vec(m[8:]), vec(m[12:])})
	default:
		return false
	}
	return true
}

func (v *vrmlReader) word(n vrmlUse, name string) string {
	for word := range v.words(n.plain(name)) {
		return word
	}
	return ""
}

// fixed returns a field that has as many numbers as its default.
func (v *vrmlReader) fixed(n vrmlUse, name string, fallback ...float64) []float64 {
	f := n.plain(name)
	if f == nil {
		return fallback
	}
	numbers := v.finite(f, nil)
	if len(numbers) != len(fallback) {
		v.failAt(n.at, "the %s of this %.40s needs %s", name, n.kind, counted(len(fallback), "number", "numbers"))
		return fallback
	}
	return numbers
}

// finite returns a field's numbers, and shows them once to the meter if there is one.
func (v *vrmlReader) finite(f *vrmlField, meter *digits.Meter) []float64 {
	return v.numbersOf(f, meter, func(word string, at int) { v.failAt(at, "%.40q is not a finite number", word) })
}

// lenient returns a field's numbers, with NaN for what is none.
func (v *vrmlReader) lenient(f *vrmlField) []float64 {
	return v.numbersOf(f, nil, func(string, int) {})
}

func (v *vrmlReader) numbersOf(f *vrmlField, meter *digits.Meter, fault func(word string, at int)) []float64 {
	numbers, known := v.numbers[f]
	if known {
		return numbers
	}
	for word, at := range v.words(f) {
		x, plain, ok := digits.Parse(word)
		if !ok || x*0 != 0 {
			x = math.NaN()
			fault(word, at)
		} else if meter != nil {
			meter.Add(x, plain)
		}
		numbers = append(numbers, x)
	}
	v.numbers[f] = numbers
	return numbers
}

// transform scales about the centre along turned axes, then turns about the centre, and then moves.
func (v *vrmlReader) transform(n vrmlUse, scaleName string) affine {
	center, scale := vec(v.fixed(n, "center", 0, 0, 0)), vec(v.fixed(n, scaleName, 1, 1, 1))
	turn, axes := v.fixed(n, "rotation", 0, 0, 1, 0), v.fixed(n, "scaleOrientation", 0, 0, 1, 0)
	return shifted(r3.Add(vec(v.fixed(n, "translation", 0, 0, 0)), center)).
		after(turned(vec(turn), turn[3])).
		after(turned(vec(axes), axes[3])).
		after(affine{x: r3.Vec{X: scale.X}, y: r3.Vec{Y: scale.Y}, z: r3.Vec{Z: scale.Z}}).
		after(turned(vec(axes), -axes[3])).
		after(shifted(r3.Scale(-1, center)))
}

func vec(c []float64) r3.Vec { return r3.Vec{X: c[0], Y: c[1], Z: c[2]} }

// affine is a map of space, given by the images of the axes and of the origin.
type affine struct{ x, y, z, origin r3.Vec }

var unmoved = shifted(r3.Vec{})

func shifted(by r3.Vec) affine { return affine{r3.Vec{X: 1}, r3.Vec{Y: 1}, r3.Vec{Z: 1}, by} }

func turned(axis r3.Vec, angle float64) affine {
	if angle == 0 || axis == (r3.Vec{}) {
		return unmoved
	}
	turn := r3.NewRotation(angle, axis)
	return affine{x: turn.Rotate(unmoved.x), y: turn.Rotate(unmoved.y), z: turn.Rotate(unmoved.z)}
}

func (a affine) vector(v r3.Vec) r3.Vec {
	return r3.Add(r3.Add(r3.Scale(v.X, a.x), r3.Scale(v.Y, a.y)), r3.Scale(v.Z, a.z))
}

func (a affine) point(p r3.Vec) r3.Vec { return r3.Add(a.vector(p), a.origin) }

func (a affine) after(b affine) affine {
	return affine{a.vector(b.x), a.vector(b.y), a.vector(b.z), a.point(b.origin)}
}

func (a affine) mirrors() bool { return r3.Dot(a.x, r3.Cross(a.y, a.z)) < 0 }
