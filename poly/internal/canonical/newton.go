package canonical

import "gonum.org/v1/gonum/floats"

// newtonStep returns the change of the log radii that would close the gaps if
// they were linear, to the given relative error. The matrix is the graph's
// weighted Laplacian. No two vertices are linked, so they are eliminated, and
// conjugate gradients run on the faces alone.
func (p *pattern) newtonStep(accuracy float64, progress func() error) ([]float64, error) {
	m, vertices := p.Mesh, len(p.Mesh.Positions)
	degrees, inverses := make([]float64, p.size()), make([]float64, p.size())
	for c, v := range m.Corners {
		degrees[v] += p.weights[c]
		degrees[p.faceNode(int32(c))] += p.weights[c]
	}
	for node, degree := range degrees {
		if degree > 0 {
			inverses[node] = 1 / degree
		}
	}
	step := make([]float64, p.size())
	atVertices, atFaces := step[:vertices], step[vertices:]
	faceDegrees, faceInverses := degrees[vertices:], inverses[vertices:]
	// follow moves each vertex to the weighted mean of its faces, plus what is there.
	follow := func(faces []float64) {
		for f, value := range faces {
			weights := p.weights[m.Offsets[f]:m.Offsets[f+1]]
			for i, v := range m.Face(f) {
				atVertices[v] += weights[i] * value
			}
		}
		floats.Mul(atVertices, inverses[:vertices])
	}
	// apply sets dst to the faces' rows of the Laplacian, taken of faces and atVertices.
	apply := func(dst, faces []float64) {
		for f, value := range faces {
			weights, sum := p.weights[m.Offsets[f]:m.Offsets[f+1]], faceDegrees[f]*value
			for i, v := range m.Face(f) {
				sum -= weights[i] * atVertices[v]
			}
			dst[f] = sum
		}
	}
	settle := func() {
		floats.ScaleTo(atVertices, -1, p.gaps[:vertices])
		follow(atFaces)
	}

	n := len(atFaces)
	rest, eased, direction, image := make([]float64, n), make([]float64, n), make([]float64, n), make([]float64, n)
	settle()
	apply(rest, atFaces)
	floats.Add(rest, p.gaps[vertices:])
	floats.Scale(-1, rest)
	// Scaling all circles changes nothing, so rounding must not ask for it.
	floats.AddScaled(rest, -floats.Sum(rest)/floats.Sum(faceDegrees), faceDegrees)
	size := floats.Dot(floats.MulTo(direction, rest, faceInverses), rest)
	const finestSquare = 1e-18 // of the relative error: one step is asked for nine digits at most
	for i, goal := 0, size*max(accuracy*accuracy, finestSquare); size > goal && i < 100+4*n; i++ {
		if i%16 == 0 {
			if err := progress(); err != nil {
				return nil, err
			}
		}
		clear(atVertices)
		follow(direction)
		apply(image, direction)
		curvature := floats.Dot(direction, image)
		if !(curvature > 0) {
			break
		}
		floats.AddScaled(atFaces, size/curvature, direction)
		floats.AddScaled(rest, -size/curvature, image)
		next := floats.Dot(floats.MulTo(eased, rest, faceInverses), rest)
		floats.AddScaledTo(direction, eased, next/size, direction)
		size = next
	}
	settle()
	return step, nil
}
