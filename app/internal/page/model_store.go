package page

import (
	"crypto/sha256"
	"encoding/binary"
	"image/color"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/view"
)

// Store collects the arrays of a page's models in one blob, and keeps equal ones once. Its zero value is ready.
type Store struct {
	blob   []byte
	starts map[[sha256.Size]byte]int
}

// Bytes returns the blob, which deflates well.
func (st *Store) Bytes() []byte { return st.blob }

// A Span is an array of integers in the blob: its first byte, its length and its stride. Each entry
// is a signed varint, the difference from the entry a stride before. An empty array is the zero Span.
type Span [3]int

func put[T int32 | uint16](st *Store, values []T, stride int) Span {
	if len(values) == 0 {
		return Span{}
	}
	var coded []byte
	for i, value := range values {
		difference := int64(value)
		if i >= stride {
			difference -= int64(values[i-stride])
		}
		coded = binary.AppendVarint(coded, difference)
	}
	key := sha256.Sum256(coded)
	start, known := st.starts[key]
	if !known {
		if st.starts == nil {
			st.starts = map[[sha256.Size]byte]int{}
		}
		start = len(st.blob)
		st.starts[key], st.blob = start, append(st.blob, coded...)
	}
	return Span{start, len(values), stride}
}

// stepsPerRadius is the grid that points are rounded to. It is fine enough for the normals of the slivers of a large zonohedron.
const stepsPerRadius = 1 << 20

// putPoints stores points relative to a shape's ball.
func (st *Store) putPoints(points []r3.Vec, ball *view.Shape) Span {
	values := make([]int32, 0, 3*len(points))
	for _, p := range points {
		p = r3.Scale(stepsPerRadius, ball.Local(p))
		values = append(values, int32(math.Round(p.X)), int32(math.Round(p.Y)), int32(math.Round(p.Z)))
	}
	return put(st, values, 3)
}

func (st *Store) putColors(colors []color.NRGBA) Span {
	values := make([]int32, len(colors))
	for i, c := range colors {
		values[i] = packed(c)
	}
	return put(st, values, 1)
}

// packed returns a colour as 0xRRGGBB, or −1 for none.
func packed(c color.NRGBA) int32 {
	if c.A == 0 {
		return -1
	}
	return int32(c.R)<<16 | int32(c.G)<<8 | int32(c.B)
}

// Lists holds a list of integers for each face, one after another.
type Lists struct {
	Lengths Span `json:"lengths"`
	Values  Span `json:"values"`
}

// putLists stores the lists that appendList gives. Its stride is their usual length, since neighbouring faces are alike.
func (st *Store) putLists(count int, appendList func(values []int32, f int) []int32) Lists {
	lengths := make([]int32, count)
	var values []int32
	for f := range lengths {
		before := len(values)
		values = appendList(values, f)
		lengths[f] = int32(len(values) - before)
	}
	return Lists{put(st, lengths, 1), put(st, values, usualLength(len(values), count))}
}

func usualLength(total, count int) int { return max((total+count/2)/max(count, 1), 1) }
