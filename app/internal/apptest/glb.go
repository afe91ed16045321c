package apptest

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"testing"
)

// The modes of a Primitive, as glTF numbers them.
const (
	Lines     = 1
	Triangles = 4
)

// A Primitive is the lines or triangles of one material in a GLB file.
type Primitive struct {
	Mode, Material int
	Points         [][3]float32
	Indices        []uint32
}

// PrimitivesInGLB follows glTF's specification, and shares no code with poly/format.
func PrimitivesInGLB(t testing.TB, data []byte) (primitives []Primitive) {
	t.Helper()
	const headerSize, chunkHeaderSize = 20, 8
	var file struct {
		Meshes []struct {
			Primitives []struct {
				Attributes              struct{ Position int }
				Indices, Material, Mode int
			}
		}
		Accessors   []struct{ BufferView, Count int }
		BufferViews []struct{ ByteOffset int }
	}
	end := headerSize + binary.LittleEndian.Uint32(data[12:])
	Check(t, json.Unmarshal(data[headerSize:end], &file))
	buffer := data[end+chunkHeaderSize:]
	read := func(view int, into any) {
		Check(t, binary.Read(bytes.NewReader(buffer[file.BufferViews[view].ByteOffset:]), binary.LittleEndian, into))
	}
	for _, mesh := range file.Meshes {
		for _, listed := range mesh.Primitives {
			points, indices := file.Accessors[listed.Attributes.Position], file.Accessors[listed.Indices]
			p := Primitive{listed.Mode, listed.Material, make([][3]float32, points.Count), make([]uint32, indices.Count)}
			read(points.BufferView, p.Points)
			read(indices.BufferView, p.Indices)
			primitives = append(primitives, p)
		}
	}
	return primitives
}
