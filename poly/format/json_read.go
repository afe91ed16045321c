package format

import (
	"bytes"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"image/color"
	"maps"
	"math"
	"slices"
	"strings"

	"zonoscope/poly"
	"zonoscope/poly/internal/arith"
	"zonoscope/poly/internal/digits"
)

// The keys that programs give a mesh's lists, the likeliest first.
var (
	jsonVertexKeys = strings.Fields("vertices vertex verts points positions coords coordinates nodes v")
	jsonFaceKeys   = strings.Fields("faces face panels polygons facets triangles cells indices f")
)

// errNoMesh says that a format which also holds tables has no mesh this time.
var errNoMesh = errors.New("no mesh")

// A jsonObject has its keys in lower case.
type jsonObject map[string]json.RawMessage

func asJSONObject(raw []byte) jsonObject {
	var members jsonObject
	if !bytes.HasPrefix(raw, []byte("{")) || json.Unmarshal(raw, &members) != nil {
		return nil
	}
	object := jsonObject{}
	for _, key := range slices.Sorted(maps.Keys(members)) {
		object[strings.ToLower(key)] = members[key]
	}
	return object
}

// list returns the list at the first of the keys that has one.
func (o jsonObject) list(keys []string) json.RawMessage {
	for _, key := range keys {
		if bytes.HasPrefix(o[key], []byte("[")) {
			return o[key]
		}
	}
	return nil
}

// eachMember calls visit with each member of a list of valid JSON, until it fails.
func eachMember(list []byte, visit func(i int, member json.RawMessage) error) error {
	decoder := json.NewDecoder(bytes.NewReader(list))
	if start, err := decoder.Token(); err != nil || start != json.Delim('[') {
		return fmt.Errorf("%.40s is not a list", list)
	}
	var member json.RawMessage
	for i := 0; decoder.More(); i++ {
		if err := decoder.Decode(&member); err != nil {
			return err
		}
		if err := visit(i, member); err != nil {
			return err
		}
	}
	return nil
}

// isFlat reports whether a list starts with a number, as one of all coordinates or all corners does.
func isFlat(list []byte) bool {
	return bytes.IndexAny(bytes.TrimSpace(list[1:])[:1], "-0123456789") == 0
}

func mayBeJSONMesh(l lines, _ string) bool {
	if !starts("{", "[", "//", "/*")(l.rest) || !strings.Contains(l.text, `"`) {
		return false
	}
	lower := strings.ToLower(l.text)
	return slices.ContainsFunc(append(slices.Clone(jsonFaceKeys), "field"), func(key string) bool { return strings.Contains(lower, `"`+key+`"`) })
}

// jsonMeshes appends the objects, down to a depth, that have vertices and either faces or vZome's field.
func jsonMeshes(found []jsonObject, raw []byte, depth int) []jsonObject {
	object := asJSONObject(raw)
	switch {
	case object.list(jsonVertexKeys) != nil && (object.list(jsonFaceKeys) != nil || object["field"] != nil):
		return append(found, object)
	case depth == 0:
	case object != nil:
		for _, key := range slices.Sorted(maps.Keys(object)) {
			found = jsonMeshes(found, object[key], depth-1)
		}
	case bytes.HasPrefix(raw, []byte("[")) && bytes.Contains(raw, []byte("{")):
		// The list is valid JSON, and the visit cannot fail.
		_ = eachMember(raw, func(_ int, member json.RawMessage) error {
			found = jsonMeshes(found, member, depth-1)
			return nil
		})
	}
	return found
}

// strictJSON mends what people and scripts write in JSON: comments, a comma after the last member, and a bare NaN.
func strictJSON(text string) []byte {
	strict := make([]byte, 0, len(text))
	for text != "" {
		n := 1
		switch c := text[0]; {
		case c == '"':
			n = quotedLength(text)
			strict = append(strict, text[:n]...)
		case c == '#' || strings.HasPrefix(text, "//"):
			n = strings.IndexAny(text, "\r\n")
			if n < 0 {
				n = len(text)
			}
		case strings.HasPrefix(text, "/*"):
			comment, _, _ := strings.Cut(text, "*/")
			n = min(len(comment)+len("*/"), len(text))
		case c == 'N' && strings.HasPrefix(text, "NaN"), c == 'I' && strings.HasPrefix(text, "Infinity"):
			n = len(text) - len(strings.TrimLeft(text, "NaInfity"))
			strict = append(bytes.TrimSuffix(strict, []byte("-")), `"`+text[:n]+`"`...)
		case c == ']' || c == '}':
			strict = append(bytes.TrimSuffix(bytes.TrimRight(strict, " \t\r\n"), []byte(",")), c)
		default:
			strict = append(strict, c)
		}
		text = text[n:]
	}
	return bytes.TrimSpace(strict)
}

func (r *reader) readJSON(text string) error {
	raw := strictJSON(text)
	if !json.Valid(raw) {
		return errNoMesh // as a script's literal, or with a fault that the table's reader can point to
	}
	meshes := jsonMeshes(nil, raw, 4)
	if len(meshes) == 0 {
		return errNoMesh
	}
	if len(meshes) > 1 {
		return fmt.Errorf("the JSON holds %s solids; save one of them in a file of its own", poly.Grouped(len(meshes)))
	}
	vertices, faces := meshes[0].list(jsonVertexKeys), meshes[0].list(jsonFaceKeys)
	if err := r.reserve(0, countJSONFaces(faces)); err != nil {
		return err
	}
	if facesListEdges(meshes[0]) {
		return errors.New("the faces list edges, not vertices, as in vZome's topological mesh; export it as mesh JSON or OFF")
	}
	dim, coords, err := r.jsonVertices(vertices, meshes[0]["field"])
	if err != nil {
		return err
	}
	if dim > 3 {
		return r.takeWideStar(dim, coords)
	}
	r.addPoints(dim, coords)
	if faces == nil {
		return nil
	}
	if err := r.jsonFaces(faces); err != nil {
		return err
	}
	return r.countFromZero()
}

// facesListEdges reports whether each face is a ring of edges: whether its entries, taken as edges, meet each vertex twice.
func facesListEdges(mesh jsonObject) bool {
	var edges [][2]int32
	var faces [][]int32
	if json.Unmarshal(mesh["edges"], &edges) != nil || json.Unmarshal(mesh["faces"], &faces) != nil {
		return false
	}
	for _, face := range faces {
		ends := map[int32]int{}
		for _, e := range face {
			if e < 0 || int(e) >= len(edges) {
				return false
			}
			ends[edges[e][0]]++
			ends[edges[e][1]]++
		}
		for _, meetings := range ends {
			if meetings != 2 {
				return false
			}
		}
	}
	// Polygons that share no edge have as many edges as vertices, and could be read either way.
	corners := slices.Concat(faces...)
	slices.Sort(corners)
	return len(faces) > 2 && len(slices.Compact(corners)) < len(corners)
}

func countJSONFaces(faces []byte) int {
	switch {
	case faces == nil:
		return 0
	case isFlat(faces):
		return bytes.Count(faces, []byte(","))/3 + 1
	case bytes.Contains(faces, []byte("{")):
		return bytes.Count(faces, []byte("{"))
	}
	return bytes.Count(faces, []byte("[")) - 1
}

// jsonVertices takes lists, objects with x, y and z, or one flat list of threes.
func (r *reader) jsonVertices(list, fieldName []byte) (dim int, coords []float64, err error) {
	flat := isFlat(list)
	dim = 3
	coordinate := r.jsonCoordinates(fieldName)
	add := func(_ int, raw json.RawMessage) error {
		x, err := coordinate(raw)
		coords = append(coords, x)
		return err
	}
	err = eachMember(list, func(i int, vertex json.RawMessage) (err error) {
		before := len(coords)
		if flat {
			i, err = i/3, add(i, vertex)
		} else if object := asJSONObject(vertex); object != nil {
			err = errors.Join(add(0, object["x"]), add(1, object["y"]), add(2, object["z"]))
			if err != nil {
				err = errors.New("it needs numbers for x, y and z")
			}
		} else {
			err = eachMember(vertex, add)
		}
		if i == 0 && !flat {
			dim = len(coords)
		}
		if got := len(coords) - before; err == nil && !flat && (got != dim || dim < 2 || dim > poly.MaxDimension) {
			err = fmt.Errorf("it has %s; all need as many, from 2 to %d", counted(got, "coordinate", "coordinates"), poly.MaxDimension)
		}
		if err != nil {
			return fmt.Errorf("vertex %d: %w", i, err)
		}
		return r.heed(i, -1)
	})
	if err == nil && len(coords)%dim != 0 {
		err = fmt.Errorf("the vertices are a list of %s numbers, which is not three for each", poly.Grouped(len(coords)))
	}
	return dim, coords, err
}

// jsonCoordinates returns the reader of a coordinate: a number, a formula in
// quotes, or vZome's terms with their divisor last.
func (r *reader) jsonCoordinates(fieldName []byte) func(raw []byte) (float64, error) {
	name := "golden" // as in vZome
	if fieldName != nil {
		name = strings.Trim(string(fieldName), `" `)
	}
	field, unknownField := numberFieldNamed(name)
	return func(raw []byte) (float64, error) {
		if !bytes.HasPrefix(raw, []byte("[")) {
			return jsonNumber(raw, &r.meter)
		}
		var terms []float64
		err := eachMember(raw, func(_ int, member json.RawMessage) error {
			x, err := jsonNumber(member, new(digits.Meter))
			terms = append(terms, x)
			return err
		})
		if err != nil || unknownField != nil {
			return 0, errors.Join(unknownField, err)
		}
		if len(terms) != len(field.units)+1 || fieldName == nil && slices.ContainsFunc(terms, func(x float64) bool { return x != math.Trunc(x) }) {
			return 0, fmt.Errorf("%.40s is not a number", raw)
		}
		divisor := terms[len(field.units)]
		for i := range terms {
			terms[i] /= divisor
		}
		return field.value(terms[:len(field.units)])
	}
}

func jsonNumber(raw []byte, meter *digits.Meter) (float64, error) {
	text := strings.Trim(string(raw), `"`)
	if x, plain, ok := digits.Parse(text); ok && x*0 == 0 {
		meter.Add(x, plain)
		return x, nil
	}
	x, err := arith.Eval(text)
	if err != nil {
		return 0, fmt.Errorf("%.40q is not a finite number", text)
	}
	return x, nil
}

// jsonFaces takes lists, objects with a list and perhaps a colour, or one flat list of triangles.
func (r *reader) jsonFaces(list []byte) error {
	flat, entries := isFlat(list), 0
	corner := func(_ int, raw json.RawMessage) error {
		v, _, ok := digits.Parse(strings.Trim(string(raw), `"`))
		if !ok || !(v >= 0 && v <= float64(len(r.mesh.Positions))) || v != math.Trunc(v) {
			return fmt.Errorf("%.40s is not one of the file's %s vertices", raw, poly.Grouped(len(r.mesh.Positions)))
		}
		r.mesh.Corners = append(r.mesh.Corners, int32(v))
		return nil
	}
	err := eachMember(list, func(i int, face json.RawMessage) (err error) {
		entries++
		var c color.NRGBA
		if object := asJSONObject(face); object != nil {
			c = r.webColor(object["color"])
			if corners := object.list(slices.Concat(jsonVertexKeys, jsonFaceKeys)); corners != nil {
				face = corners
			}
		}
		if flat {
			i, err = i/3, corner(i, face)
		} else {
			err = eachMember(face, corner)
		}
		if err != nil {
			return fmt.Errorf("face %d: %w", i, err)
		}
		if !flat || entries%3 == 0 {
			r.endPolygon(c)
		}
		return r.heed(i, -1)
	})
	if err == nil && flat && entries%3 != 0 {
		err = fmt.Errorf("the faces are a list of %s numbers, which is not three for each triangle; give each face a list of its own", poly.Grouped(entries))
	} else if flat {
		r.notice("The faces are one list of numbers, which is read as triangles.")
	}
	return err
}

// webColor reads "#rrggbb" or "#rrggbbaa", if the face has a colour.
func (d *draft) webColor(raw []byte) color.NRGBA {
	if raw == nil {
		return color.NRGBA{}
	}
	code, marked := strings.CutPrefix(strings.Trim(string(raw), `"`), "#")
	c, ok := hexColor(code)
	if !ok || !marked {
		d.badColors++
		return color.NRGBA{}
	}
	return c
}

// hexColor reads rrggbb or rrggbbaa.
func hexColor(code string) (color.NRGBA, bool) {
	b, err := hex.DecodeString(code + "ff")
	if err != nil || len(b) != 4 && len(b) != 5 {
		return color.NRGBA{}, false
	}
	return color.NRGBA{R: b[0], G: b[1], B: b[2], A: b[3]}, true
}

// countFromZero settles whether corners that run up to the number of vertices count from 0 or from 1.
func (r *reader) countFromZero() error {
	corners, vertices := r.mesh.Corners, len(r.mesh.Positions)
	if len(corners) == 0 {
		return nil
	}
	switch lowest, highest := slices.Min(corners), int(slices.Max(corners)); {
	case highest == vertices && lowest == 0:
		return fmt.Errorf("the faces use both vertex 0 and vertex %d, but the file has only %d", highest, vertices)
	case highest == vertices:
		r.notice("The faces count the vertices from 1.")
		for c := range corners {
			corners[c]--
		}
	case lowest > 0:
		r.notice("No face uses vertex 0, so the faces could count from 1. They are read as counting from 0.")
	}
	return nil
}
