package format

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"image/color"
	"io"
	"math"

	"zonoscope/poly"
)

// The numbers by which glTF, after OpenGL, names things.
const (
	gltfLines        = 1
	gltfTriangles    = 4
	gltfUint32       = 5125
	gltfFloat        = 5126
	gltfVertexBuffer = 34962
	gltfIndexBuffer  = 34963
)

const gltfUnlit = "KHR_materials_unlit"

// gltf is a glTF document with its one buffer, as far as WriteGLB needs it.
type gltf struct {
	Asset struct {
		Version   string `json:"version"`
		Generator string `json:"generator"`
		Extras    struct {
			Comment string `json:"comment"`
		} `json:"extras,omitzero"`
	} `json:"asset"`
	ExtensionsUsed []string `json:"extensionsUsed,omitempty"`
	Scene          int      `json:"scene"`
	Scenes         [1]struct {
		Nodes []int `json:"nodes"`
	} `json:"scenes"`
	Nodes       []gltfNode     `json:"nodes"`
	Meshes      []gltfMesh     `json:"meshes"`
	Materials   []gltfMaterial `json:"materials"`
	Accessors   []gltfAccessor `json:"accessors"`
	BufferViews []gltfView     `json:"bufferViews"`
	Buffers     [1]struct {
		ByteLength int64 `json:"byteLength"`
	} `json:"buffers"`

	// data has the bytes of each view. Their lengths are multiples of four, so none needs padding.
	data      [][]byte
	materials map[gltfPaint]int
}

type gltfNode struct {
	Name     string `json:"name"`
	Mesh     int    `json:"mesh"`
	Children []int  `json:"children,omitempty"`
}

type gltfMesh struct {
	Name       string          `json:"name"`
	Primitives []gltfPrimitive `json:"primitives"`
}

type gltfPrimitive struct {
	Attributes struct {
		Position int  `json:"POSITION"`
		Normal   *int `json:"NORMAL,omitempty"`
		UV       *int `json:"TEXCOORD_0,omitempty"`
		Color    *int `json:"COLOR_0,omitempty"`
	} `json:"attributes"`
	Indices  int `json:"indices"`
	Material int `json:"material"`
	Mode     int `json:"mode"`
}

type gltfMaterial struct {
	Name string `json:"name"`
	PBR  struct {
		BaseColor [4]float32 `json:"baseColorFactor"`
		Metallic  float32    `json:"metallicFactor"`
		Roughness float32    `json:"roughnessFactor"`
	} `json:"pbrMetallicRoughness"`
	AlphaMode   string              `json:"alphaMode,omitempty"`
	DoubleSided bool                `json:"doubleSided"`
	Extensions  map[string]struct{} `json:"extensions,omitempty"`
}

type gltfAccessor struct {
	BufferView    int      `json:"bufferView"`
	ComponentType int      `json:"componentType"`
	Count         int      `json:"count"`
	Type          string   `json:"type"`
	Min           *point32 `json:"min,omitempty"`
	Max           *point32 `json:"max,omitempty"`
}

type gltfView struct {
	Buffer     int   `json:"buffer"`
	ByteOffset int64 `json:"byteOffset"`
	ByteLength int   `json:"byteLength"`
	Target     int   `json:"target"`
}

func newGLTF(comment string) *gltf {
	doc := &gltf{materials: map[gltfPaint]int{}}
	doc.Asset.Version, doc.Asset.Generator, doc.Asset.Extras.Comment = "2.0", "Zonoscope", comment
	return doc
}

// addPiece puts a piece's nodes into the scene. Either may be -1, for none.
func (g *gltf) addPiece(faces, lines int) {
	roots := &g.Scenes[0].Nodes
	switch {
	case faces >= 0 && lines >= 0:
		g.Nodes[faces].Children = []int{lines}
		*roots = append(*roots, faces)
	case faces >= 0 || lines >= 0:
		*roots = append(*roots, max(faces, lines))
	}
}

// gltfPaint is what tells one material from another.
type gltfPaint struct {
	color          color.NRGBA
	blended, unlit bool
}

func (g *gltf) material(paint gltfPaint) int {
	if index, found := g.materials[paint]; found {
		return index
	}
	// Both sides show, or a dome would vanish from within.
	m := gltfMaterial{Name: string(appendMaterialName(nil, paint.color)), DoubleSided: true}
	m.PBR.BaseColor, m.PBR.Roughness = linear(paint.color), 0.7
	if paint.blended {
		m.AlphaMode = "BLEND"
	}
	if paint.unlit {
		m.Name = "edges_" + m.Name
		m.Extensions, g.ExtensionsUsed = map[string]struct{}{gltfUnlit: {}}, []string{gltfUnlit}
	}
	g.materials[paint] = len(g.Materials)
	g.Materials = append(g.Materials, m)
	return len(g.Materials) - 1
}

func (g *gltf) addIndices(indices []uint32) int {
	data := make([]byte, 0, 4*len(indices))
	for _, index := range indices {
		data = binary.LittleEndian.AppendUint32(data, index)
	}
	return g.addAccessor(gltfAccessor{ComponentType: gltfUint32, Count: len(indices), Type: "SCALAR"}, gltfIndexBuffer, data)
}

func (g *gltf) addPositions(points []point32) int {
	data := make([]byte, 0, 12*len(points))
	low, high := points[0], points[0]
	for _, p := range points {
		data = appendFloat32s(data, p[:])
		for axis, x := range p {
			low[axis], high[axis] = min(low[axis], x), max(high[axis], x)
		}
	}
	return g.addAccessor(gltfAccessor{ComponentType: gltfFloat, Count: len(points), Type: "VEC3", Min: &low, Max: &high}, gltfVertexBuffer, data)
}

func (g *gltf) addColors(colors [][4]float32) int {
	data := make([]byte, 0, 16*len(colors))
	for _, c := range colors {
		data = appendFloat32s(data, c[:])
	}
	return g.addAccessor(gltfAccessor{ComponentType: gltfFloat, Count: len(colors), Type: "VEC4"}, gltfVertexBuffer, data)
}

func appendFloat32s(b []byte, values []float32) []byte {
	for _, x := range values {
		b = binary.LittleEndian.AppendUint32(b, math.Float32bits(x))
	}
	return b
}

func (g *gltf) addAccessor(a gltfAccessor, target int, data []byte) int {
	a.BufferView = len(g.BufferViews)
	g.BufferViews = append(g.BufferViews, gltfView{ByteOffset: g.Buffers[0].ByteLength, ByteLength: len(data), Target: target})
	g.Buffers[0].ByteLength += int64(len(data))
	g.data = append(g.data, data)
	g.Accessors = append(g.Accessors, a)
	return len(g.Accessors) - 1
}

// writeBinary writes the GLB container: a header, then the document and the buffer, each as a chunk.
func (g *gltf) writeBinary(w io.Writer) error {
	text, err := json.Marshal(g)
	if err != nil {
		return err
	}
	text = append(text, bytes.Repeat([]byte{' '}, -len(text)&3)...)
	const header, chunkHeader = 12, 8
	size := header + 2*chunkHeader + int64(len(text)) + g.Buffers[0].ByteLength
	if size > math.MaxUint32 {
		return &poly.LimitError{What: "bytes of GLB", Asked: size, Limit: math.MaxUint32}
	}
	number := binary.LittleEndian.AppendUint32
	out := output{w: w}
	out.write(number(number([]byte("glTF"), 2), uint32(size)))
	out.write(append(number(nil, uint32(len(text))), "JSON"...))
	out.write(text)
	out.write(append(number(nil, uint32(g.Buffers[0].ByteLength)), "BIN\x00"...))
	for _, data := range g.data {
		out.write(data)
	}
	return out.err
}
