package mend

import (
	"cmp"
	"encoding/binary"
	"slices"

	"zonoscope/poly"
	"zonoscope/poly/internal/unionfind"
)

// dropDoubled keeps one of the faces that have the same vertices. The two faces
// of a dihedron crowd no edge, and stay.
func (s *surface) dropDoubled() {
	twins := s.twins()
	if !slices.Contains(twins, poly.Crowded) {
		return
	}
	seen, doubled := map[string]bool{}, make([]bool, s.NumFaces())
	var key []byte
	for f := range doubled {
		if slices.Contains(twins[s.Offsets[f]:s.Offsets[f+1]], poly.Crowded) {
			key = appendCycle(key[:0], s.Face(f))
			doubled[f], seen[string(key)] = seen[string(key)], true
		}
	}
	s.report.Doubled = s.rewriteFaces(func(f int, face []int32) []int32 {
		if doubled[f] {
			return nil
		}
		return face
	})
}

// appendCycle spells a face the same wherever it starts and whichever way it runs.
func appendCycle(key []byte, face []int32) []byte {
	n, at, step := len(face), slices.Index(face, slices.Min(face)), 1
	if face[(at+n-1)%n] < face[(at+1)%n] {
		step = n - 1
	}
	for range n {
		key, at = binary.LittleEndian.AppendUint32(key, uint32(face[at])), (at+step)%n
	}
	return key
}

// splitFans parts surfaces that touch at a vertex or along an edge.
func (s *surface) splitFans() {
	faces := s.CornerFaces()
	if !slices.Contains(s.twins(), poly.Crowded) {
		s.copyForEachFan(faces)
		return
	}
	s.pairCrowded(faces)
	s.copyForEachFan(faces)
	// An edge stays crowded where its faces also meet by other ways round both
	// its ends. Only cutting those faces loose then helps.
	s.known = nil
	if slices.Contains(s.twins(), poly.Crowded) {
		for _, corners := range s.crowdedEdges(faces) {
			for _, extra := range corners[2:] {
				s.cutLoose(int(faces[extra]))
			}
		}
		s.copyForEachFan(faces)
		s.known = nil
	}
}

func (s *surface) cutLoose(f int) {
	for c := s.Offsets[f]; c < s.Offsets[f+1]; c++ {
		if twin := s.known[c]; twin >= 0 {
			s.known[c], s.known[twin] = poly.Boundary, poly.Boundary
		}
	}
}

// crowdedEdges returns the corners along each edge that has more than two.
func (s *surface) crowdedEdges(faces []int32) [][]int32 {
	var edges [][]int32
	index := map[[2]int32]int{}
	for c, twin := range s.twins() {
		if twin != poly.Crowded {
			continue
		}
		a, b := s.Corners[c], s.Corners[s.Next(int(faces[c]), int32(c))]
		ends := [2]int32{min(a, b), max(a, b)}
		if _, ok := index[ends]; !ok {
			index[ends], edges = len(edges), append(edges, nil)
		}
		edges[index[ends]] = append(edges[index[ends]], int32(c))
	}
	return edges
}

// pairCrowded makes twins on crowded edges: first of faces that hang together
// by sound edges, which keeps touching solids whole, then of the largest pieces.
func (s *surface) pairCrowded(faces []int32) {
	twins, pieces := s.twins(), unionfind.New(s.NumFaces())
	miswound := false
	for c, twin := range twins {
		if twin >= 0 {
			pieces.Join(faces[c], faces[twin])
			miswound = miswound || s.Corners[c] == s.Corners[twin]
		}
	}
	sizes := make([]int32, s.NumFaces())
	for f := range sizes {
		sizes[pieces.Root(int32(f))]++
	}
	pieceOf := func(c int32) int32 { return pieces.Root(faces[c]) }
	for _, corners := range s.crowdedEdges(faces) {
		slices.SortStableFunc(corners, func(a, b int32) int {
			return cmp.Or(cmp.Compare(sizes[pieceOf(b)], sizes[pieceOf(a)]), cmp.Compare(pieceOf(a), pieceOf(b)))
		})
		for _, anyPiece := range []bool{false, true} {
			for i, a := range corners {
				for _, b := range corners[i+1 : min(i+partners, len(corners))] {
					// Where the file's winding can be trusted, a pair must keep to it.
					if twins[a] < 0 && twins[b] < 0 && (anyPiece || pieceOf(a) == pieceOf(b)) && (miswound || s.Corners[a] != s.Corners[b]) {
						twins[a], twins[b] = b, a
					}
				}
			}
		}
	}
}

// partners bounds the search for a twin on an edge with very many faces.
const partners = 8

// copyForEachFan gives every fan of faces about a vertex, after the first, a copy of it.
func (s *surface) copyForEachFan(faces []int32) {
	fans := unionfind.New(len(s.Corners))
	for c, atA := range s.twins() {
		if atA < int32(c) {
			continue
		}
		atB := s.Next(int(faces[atA]), atA)
		if s.Corners[atA] != s.Corners[c] {
			atA, atB = atB, atA
		}
		fans.Join(int32(c), atA)
		fans.Join(s.Next(int(faces[c]), int32(c)), atB)
	}
	taken := make([]bool, len(s.Positions))
	for c, v := range s.Corners {
		if first := fans.Root(int32(c)); first != int32(c) {
			s.Corners[c] = s.Corners[first]
		} else if taken[v] {
			s.Corners[c] = s.copyVertex(v)
		}
		taken[v] = true
	}
}
