package conway

import (
	"context"
	"errors"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/bulk"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/lineage"
	"zonoscope/poly/internal/similarity"
	"zonoscope/poly/internal/topology"
	"zonoscope/poly/internal/vec3"
)

const stage = "Conway"

// A smoothMesh is a closed mesh whose vertices lie on a smooth surface, with that surface's normal at each.
// New vertices go on the surface too, so a chain of operators neither shrinks the model nor grows spikes.
type smoothMesh struct {
	*poly.Mesh
	normals []r3.Vec
	// bulge is how far new vertices rise from the old faces to that surface, from 0 to 1.
	bulge float64
}

// A blend is a weighted mean of a smoothMesh's vertices: of their places, their normals, and the products of the two.
type blend struct {
	place, normal r3.Vec
	product       float64
}

func (s smoothMesh) vertex(v int32) blend {
	return blend{s.Positions[v], s.normals[v], r3.Dot(s.Positions[v], s.normals[v])}
}

func (s smoothMesh) center(f int32) blend {
	var place, normal r3.Vec
	var product float64
	face := s.Face(int(f))
	for _, v := range face {
		p, n := s.Positions[v], s.normals[v]
		place, normal, product = r3.Add(place, p), r3.Add(normal, n), product+r3.Dot(p, n)
	}
	share := 1 / float64(len(face))
	return blend{r3.Scale(share, place), r3.Scale(share, normal), share * product}
}

func (p blend) toward(q blend, share float64) blend {
	return blend{vec3.Between(p.place, q.place, share), vec3.Between(p.normal, q.normal, share), p.product + share*(q.product-p.product)}
}

// A weaver builds what one primitive makes of a smoothMesh.
type weaver struct {
	*builder
	from    smoothMesh
	normals []r3.Vec
}

// lift returns a blend's place on the smooth surface, and the normal there. At full bulge it is exact on a sphere.
func (s smoothMesh) lift(p blend) (place, normal r3.Vec) {
	rise := s.bulge * (p.product - r3.Dot(p.place, p.normal)) / (1 + poly.Length(p.normal))
	normal = poly.Unit(p.normal)
	return r3.Add(p.place, r3.Scale(rise, normal)), normal
}

// add lifts a blend to be the next vertex.
func (w *weaver) add(p blend) {
	place, normal := w.from.lift(p)
	w.result.Positions = append(w.result.Positions, place)
	w.normals = append(w.normals, normal)
}

// next returns the number that the next vertex will have.
func (w *weaver) next() int32 { return int32(len(w.normals)) }

func (w *weaver) keepVertices() {
	w.result.Positions = append(w.result.Positions, w.from.Positions...)
	w.normals = append(w.normals, w.from.normals...)
}

// eachSide visits every side, with its face and the side before it there.
func (w *weaver) eachSide(visit func(f, before, side int32)) {
	offsets := w.from.Offsets
	for f := range int32(w.from.NumFaces()) {
		before := offsets[f+1] - 1
		for side := offsets[f]; side < offsets[f+1]; side++ {
			visit(f, before, side)
			before = side
		}
	}
}

// weave applies a primitive other than r.
func (s smoothMesh) weave(ctx context.Context, p primitive) (smoothMesh, error) {
	made := sizeOf(s.Mesh).after(p)
	w := &weaver{builder: newBuilder(ctx, s.Mesh, int(made.Faces), int(2*made.Edges)), from: s}
	w.result.Positions = bulk.Make[r3.Vec](0, int(made.Vertices))
	w.normals = bulk.Make[r3.Vec](0, int(made.Vertices))
	var err error
	switch p.letter {
	case 'd':
		err = w.dual()
	case 'a':
		midpoint := w.addMidpoints()
		w.innerFaces(midpoint)
		err = w.vertexFaces(stage, midpoint)
	case 'k':
		w.kis(p.order)
	case 'u':
		w.subdivide()
	default:
		w.twist(p.letter)
	}
	if err != nil {
		return smoothMesh{}, err
	}
	colored := len(w.parents)
	switch p.letter {
	case 'd':
		colored = 0
	case 'a':
		colored = s.NumFaces()
	}
	return smoothMesh{w.finish(colored), w.normals, s.bulge}, job.Progress(ctx, stage, -1)
}

func (w *weaver) dual() error {
	if w.facesMeetTwice() {
		return errors.New("two faces meet along separate edges, so the dual is not a surface; apply k first")
	}
	count := w.from.NumFaces()
	w.result.Positions, w.normals = w.result.Positions[:count], w.normals[:count]
	const batch = 4096
	err := job.Parallel(w.ctx, count, batch, func(from, to int) {
		for f := from; f < to; f++ {
			w.result.Positions[f], w.normals[f] = w.from.lift(w.from.center(int32(f)))
		}
	})
	if err != nil {
		return err
	}
	return w.vertexFaces(stage, w.Face)
}

// addMidpoints adds a vertex for each edge, and returns a side's.
func (w *weaver) addMidpoints() func(side int32) int32 {
	first := w.next()
	edges, _ := w.EdgeNumbers()
	for side, twin := range w.Twins {
		if int32(side) < twin {
			w.add(w.from.vertex(w.from.Corners[side]).toward(w.from.vertex(w.from.Corners[twin]), 0.5))
		}
	}
	return func(side int32) int32 { return first + edges(side) }
}

// kis raises the faces with that many sides, or all for 0.
func (w *weaver) kis(order int) {
	w.keepVertices()
	for f := range int32(w.from.NumFaces()) {
		face := w.from.Face(int(f))
		if order != 0 && len(face) != order {
			w.face(f, face...)
			continue
		}
		for i, v := range face {
			w.face(f, v, face[(i+1)%len(face)], w.next())
		}
		w.add(w.from.center(f))
	}
}

func (w *weaver) subdivide() {
	w.keepVertices()
	midpoint := w.addMidpoints()
	w.innerFaces(midpoint)
	w.eachSide(func(f, before, side int32) { w.face(f, midpoint(before), w.from.Corners[side], midpoint(side)) })
}

// twist makes g, p or w. Each turns every edge into a zigzag through a new vertex on either
// side, and they differ in what fills a face. The hand is that of the Goldberg–Coxeter (2, 1),
// and the shares keep its grids regular: squares for p, and hexagons for g and w.
func (w *weaver) twist(letter byte) {
	inward := 1.0 / 7
	if letter == 'p' {
		inward = 2.0 / 5
	}
	s := w.from
	centers := make([]blend, s.NumFaces())
	for f := range centers {
		centers[f] = s.center(int32(f))
	}
	beside := func(f, side int32) blend {
		return s.vertex(s.Corners[side]).toward(s.vertex(s.Corners[w.Twins[side]]), 2.0/3).toward(centers[f], inward)
	}
	w.keepVertices()
	if s.bulge < 1 {
		w.sink(centers)
	}
	outer := w.next()
	w.eachSide(func(f, _, side int32) { w.add(beside(f, side)) })
	inner := w.next()
	switch letter {
	case 'g':
		for _, center := range centers {
			w.add(center)
		}
	case 'p':
		w.innerFaces(func(side int32) int32 { return outer + side })
	case 'w':
		w.eachSide(func(f, _, side int32) { w.add(beside(f, side).toward(centers[f], 0.5)) })
		w.innerFaces(func(side int32) int32 { return inner + side })
	}
	w.eachSide(func(f, before, side int32) {
		w.result.Corners = append(w.result.Corners, outer+before, s.Corners[side], outer+w.Twins[side], outer+side)
		switch letter {
		case 'g':
			w.face(f, inner+f)
		case 'p':
			w.face(f)
		case 'w':
			w.face(f, inner+side, inner+before)
		}
	})
}

// sink lowers the old vertices toward their faces' centres, as far as the mesh lacks bulge.
// A twist cuts across the old edges, and would leave the corners standing as spikes.
func (w *weaver) sink(centers []blend) {
	const deepest = 0.3
	var blades []topology.Blade
	for v, p := range w.from.Positions {
		blades, _ = w.About(blades, int32(v))
		var mean blend
		for i, blade := range blades {
			mean = mean.toward(centers[blade.Face], 1/float64(i+1))
		}
		w.result.Positions[v] = vec3.Between(p, mean.place, deepest*(1-w.from.bulge))
	}
}

// mirrored reflects the mesh in the plane through its centre that is square to x.
func (s smoothMesh) mirrored() smoothMesh {
	mirror := similarity.Stretch(-1, 1, 1)
	normals := mirror.Points(s.normals)
	mirror.Center = vec3.Mean(s.Positions)
	return smoothMesh{mirror.Mesh(lineage.Moved(s.Mesh, s.Positions)), normals, s.bulge}
}
