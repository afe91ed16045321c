package format

import (
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

func (v *vrmlReader) pointsOf(n vrmlUse, state vrmlState) *vrmlField {
	if v.version1 {
		return state.points
	}
	return n.nodeIn("coord").plain("point")
}

// placePoints adds a list of points unless it is in that place already. It returns its first vertex and its length.
func (v *vrmlReader) placePoints(points *vrmlField, place affine) (first, count int) {
	coords := v.finite(points, &v.meter)
	if len(coords)%3 != 0 {
		v.failAt(points.from, "the points have %s numbers, which is not three for each", poly.Grouped(len(coords)))
		return 0, 0
	}
	first, known := v.placed[vrmlPlacing{points, place}]
	if known {
		return first, len(coords) / 3
	}
	first = len(v.mesh.Positions)
	v.placed[vrmlPlacing{points, place}] = first
	if v.counting {
		v.vertices += len(coords) / 3
		return first, len(coords) / 3
	}
	v.stretch = max(v.stretch, poly.Length(place.x), poly.Length(place.y), poly.Length(place.z))
	for c := range slices.Chunk(coords, 3) {
		p := place.point(vec(c))
		if (p.X+p.Y+p.Z)*0 != 0 {
			v.failAt(points.from, "a Transform takes these points out of range")
		}
		v.addVertex(p, color.NRGBA{})
	}
	return first, len(coords) / 3
}

// whole returns a field of indices. All that are negative end a face, and become −1.
func (v *vrmlReader) whole(f *vrmlField) []int32 {
	indices, known := v.indices[f]
	if known {
		return indices
	}
	for word, at := range v.words(f) {
		n, err := strconv.ParseInt(word, 10, 32)
		if err != nil && strings.ContainsAny(word, "xX") {
			n, err = strconv.ParseInt(word, 0, 32)
		}
		if err != nil {
			v.failAt(at, "%.40q is not an index", word)
		}
		indices = append(indices, int32(max(n, -1)))
	}
	v.indices[f] = indices
	return indices
}

func (v *vrmlReader) faceSet(n vrmlUse, state vrmlState) {
	indices := v.whole(n.plain("coordIndex"))
	if len(indices) == 0 {
		return
	}
	first, count := v.placePoints(v.pointsOf(n, state), state.place)
	if v.counting {
		v.countFaces(n, indices, count)
		return
	}
	colors := v.colorsOf(n, state)
	backward := (state.clockwise || v.word(n, "ccw") == "FALSE") != state.place.mirrors()
	for face, from := 0, 0; from < len(indices) && v.step(); face++ {
		to := from
		for ; to < len(indices) && indices[to] >= 0; to++ {
			v.mesh.Corners = append(v.mesh.Corners, int32(first)+indices[to])
		}
		if backward {
			slices.Reverse(v.mesh.Corners[len(v.mesh.Corners)-(to-from):])
		}
		if to > from {
			v.endPolygon(v.checked(colors.ofFace(face, from, indices[from:to])))
		}
		from = to + 1
	}
}

func (v *vrmlReader) countFaces(n vrmlUse, indices []int32, vertices int) {
	for i, index := range indices {
		if int(index) >= vertices {
			v.failAt(n.at, "a face of this IndexedFaceSet uses vertex %d, but it has only %d, counted from 0", index, vertices)
			return
		}
		if index >= 0 && (i == 0 || indices[i-1] < 0) {
			v.faces++
		}
	}
	// Copies of copies can make a scene of any size from a small file, so the count must end early.
	v.corners += len(indices)
	if v.err == nil && v.faces > poly.MaxFaces {
		v.err = job.CheckFaces(v.reader.ctx, float64(v.faces))
	} else if limit := 7 * poly.MaxFaces; v.err == nil && v.corners > limit {
		v.err = &poly.LimitError{What: "corners", Asked: int64(v.corners), Limit: int64(limit)}
	}
}

// vrmlColors says how the faces of a set get their colours.
type vrmlColors struct {
	rgb, transparency []float64 // NaN where the file has no number
	per               colorBinding
	index             []int32 // nil where the colours are taken in order
}

type colorBinding int

const (
	perSet colorBinding = iota
	perFace
	perVertex
)

func (v *vrmlReader) colorsOf(n vrmlUse, state vrmlState) vrmlColors {
	c := vrmlColors{rgb: v.lenient(state.material.plain("diffuseColor")), transparency: v.lenient(state.material.plain("transparency"))}
	if v.version1 && len(c.rgb) > 3 {
		if strings.HasPrefix(state.binding, "PER_VERTEX") {
			c.per = perVertex
		} else if strings.HasPrefix(state.binding, "PER_") {
			c.per = perFace
		}
		// A lone −1 is the field's default.
		if index := v.whole(n.plain("materialIndex")); strings.HasSuffix(state.binding, "_INDEXED") && len(index) > 0 && index[0] >= 0 {
			c.index = index
		}
	}
	if own := v.lenient(n.nodeIn("color").plain("color")); len(own) > 0 {
		c.rgb, c.per, c.index = own, perVertex, v.whole(n.plain("colorIndex"))
		if v.word(n, "colorPerVertex") == "FALSE" {
			c.per = perFace
		}
	}
	return c
}

// ofFace returns the channels of a face whose corners start at that place in coordIndex, or none.
func (c vrmlColors) ofFace(face, place int, corners []int32) []float64 {
	switch {
	case len(c.rgb) == 0:
		return nil
	case c.per == perSet:
		return c.channels(0)
	case c.per == perFace:
		return c.channels(c.lookUp(face, face))
	}
	mean := make([]float64, 4)
	for i, vertex := range corners {
		for k, x := range c.channels(c.lookUp(place+i, int(vertex))) {
			mean[k] += x / float64(len(corners))
		}
	}
	return mean
}

// lookUp returns the index's entry at a place, or the fallback where there is no index.
func (c vrmlColors) lookUp(place, fallback int) int {
	if len(c.index) == 0 {
		return fallback
	}
	if place >= len(c.index) {
		return -1
	}
	return int(c.index[place])
}

func (c vrmlColors) channels(i int) []float64 {
	if i < 0 || 3*i+3 > len(c.rgb) {
		return []float64{math.NaN(), 0, 0, 0}
	}
	alpha := 1.0
	if len(c.transparency) > 0 {
		alpha -= c.transparency[min(i, len(c.transparency)-1)]
	}
	return []float64{c.rgb[3*i], c.rgb[3*i+1], c.rgb[3*i+2], alpha}
}
