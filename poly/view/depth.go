package view

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/depth"
)

// Grid is a smooth function over an image, known at the centres of a few cells.
type Grid struct {
	Columns, Rows int
	// Values run from the top left, row by row.
	Values []float32
	// width and height are those of the image, in pixels.
	width, height float64
}

// gridCells is the number of cells along the longer side of an image.
const gridCells = 256

func newGrid(width, height float64) *Grid {
	cell := max(width, height) / gridCells
	g := &Grid{Columns: max(int(width/cell+0.5), 1), Rows: max(int(height/cell+0.5), 1), width: width, height: height}
	g.Values = make([]float32, g.Columns*g.Rows)
	return g
}

// At returns the value at a pixel, which is linear between the cells' centres and level beyond them.
func (g *Grid) At(x, y float64) float64 {
	x = min(max(x/g.width*float64(g.Columns)-0.5, 0), float64(g.Columns-1))
	y = min(max(y/g.height*float64(g.Rows)-0.5, 0), float64(g.Rows-1))
	column, row := int(x), int(y)
	along := func(row int) float64 {
		values := g.Values[min(row, g.Rows-1)*g.Columns:]
		left, right := float64(values[column]), float64(values[min(column+1, g.Columns-1)])
		return left + (x-float64(column))*(right-left)
	}
	upper := along(row)
	return upper + (y-float64(row))*(along(row+1)-upper)
}

// scan visits the cells whose centres each face covers, with its z there. Place counts x and y in cells, from the first one's centre.
func (g *Grid) scan(m *poly.Mesh, place func(r3.Vec) r3.Vec, visit func(cell int, z float32)) {
	points := make([][3]float32, len(m.Positions))
	inParallel(len(points), func(from, to int) {
		for v := from; v < to; v++ {
			points[v] = single(place(m.Positions[v]))
		}
	})
	var triangles [][3]int
	for f := range m.NumFaces() {
		// Most faces of a large mesh lie between two rows or two columns, and are not worth cutting into triangles.
		face := m.Face(f)
		spans := func(axis int) bool {
			first := math.Ceil(float64(points[face[0]][axis]))
			return slices.ContainsFunc(face[1:], func(v int32) bool { return math.Ceil(float64(points[v][axis])) != first })
		}
		if !spans(0) || !spans(1) {
			continue
		}
		triangles = m.AppendTriangles(triangles[:0], f)
		for _, t := range triangles {
			var corners [3]r3.Vec
			for k := range corners {
				p := points[face[t[k]]]
				corners[k] = r3.Vec{X: float64(p[0]), Y: float64(p[1]), Z: float64(p[2])}
			}
			depth.ScanTriangle(corners, g.Columns, g.Rows, visit)
		}
	}
}

// blur takes three running means each way, which is nearly a Gaussian whose deviation is the radius.
// Beyond the grid, the values go on as at its border.
func (g *Grid) blur(radius int) {
	line := make([]float32, max(g.Columns, g.Rows))
	mean := func(first, stride, count int) {
		for i := range count {
			line[i] = g.Values[first+i*stride]
		}
		at := func(i int) float64 { return float64(line[min(max(i, 0), count-1)]) }
		var sum float64
		for i := -radius; i < radius; i++ {
			sum += at(i)
		}
		for i := range count {
			sum += at(i + radius)
			g.Values[first+i*stride] = float32(sum / float64(2*radius+1))
			sum -= at(i - radius)
		}
	}
	for range 3 {
		for row := range g.Rows {
			mean(row*g.Columns, 1, g.Columns)
		}
		for column := range g.Columns {
			mean(column, g.Columns, g.Rows)
		}
	}
}

const (
	// shadowCover is how much the darkest shadow covers.
	shadowCover = 0.42
	// shadowHeight is the height above the ground, in radii, from which a part casts no more shadow.
	shadowHeight = 0.38
	// groundReach is half the side of the square of ground that a shadow may fall on, in radii.
	groundReach = 1.4
)

// GroundShadow returns how much black covers the background, from 0 to 1, or nil if there
// is no shadow. The ground is level with the model's lowest point, and cannot be seen from below.
func (p Picture) GroundShadow(l Lens) *Grid {
	s, strength := p.Shape, p.shadowStrength(l)
	if strength == 0 {
		return nil
	}
	ground, shadow := s.ground(), newGrid(l.Width, l.Height)
	for i := range shadow.Values {
		x := (float64(i%shadow.Columns) + 0.5) / float64(shadow.Columns) * l.Width
		y := (float64(i/shadow.Columns) + 0.5) / float64(shadow.Rows) * l.Height
		origin, direction := l.ray(x, y)
		origin = s.Local(origin)
		if distance := (ground.level - origin.Z) / direction.Z; distance > 0 && direction.Z < 0 {
			at := r3.Add(origin, r3.Scale(distance, direction))
			// The image's border must not cut the shadow off.
			fade := min(min(x, l.Width-x, y, l.Height-y)/(0.06*min(l.Width, l.Height)), 1)
			shadow.Values[i] = float32(fade * fade * (3 - 2*fade) * strength * ground.shadow.At(groundReach+at.X, groundReach+at.Y))
		}
	}
	return shadow
}

// shadowStrength returns how much the darkest shadow covers, which is 0 if there is none.
func (p Picture) shadowStrength(l Lens) float64 {
	s := p.Shape
	// Seen edge on, the shadow would be a hard line.
	strength := shadowCover * min(5*l.ToView(r3.Vec{Z: 1}).Z, 1)
	if !p.Shadow || p.Style == Wireframe || s.plane != (r3.Vec{}) || s.Mesh.NumFaces() == 0 || strength <= 0 {
		return 0
	}
	if p.Style == Struts || p.Translucent {
		strength /= 2
	}
	return strength
}

// A ground is the plane under a shape, in Local coordinates.
type ground struct {
	level  float64
	shadow *Grid
}

// findGround darkens each point by how near the shape comes above it, as an overcast sky does.
func (s *Shape) findGround() ground {
	g := ground{level: s.Local(s.Mesh.Bounds().Min).Z, shadow: newGrid(2*groundReach, 2*groundReach)}
	const scale = gridCells / (2 * groundReach)
	place := func(p r3.Vec) r3.Vec {
		p = s.Local(p)
		return r3.Vec{X: scale*(groundReach+p.X) - 0.5, Y: scale*(groundReach+p.Y) - 0.5, Z: 1 - (p.Z-g.level)/shadowHeight}
	}
	g.shadow.scan(s.Mesh, place, func(cell int, nearness float32) {
		g.shadow.Values[cell] = max(g.shadow.Values[cell], nearness*max(nearness, 0))
	})
	g.shadow.blur(gridCells / 50)
	const trace = 1e-4 // of full shadow: far less than one of 255 shades
	// The running sums leave a trace of rounding, which must not go on past the border.
	for i, value := range g.shadow.Values {
		g.shadow.Values[i] = max(value-trace, 0)
	}
	return g
}

// GapShade is the factor on the colour of a point at the bottom of a deep gap.
const GapShade = 0.5

// Gaps darkens the points that lie behind what is seen around them.
type Gaps struct {
	// A point with the depth z in view space has the share Front − Cover·z of the full shading.
	Front, Cover *Grid
}

// Shade returns the factor on the colour of a point, from GapShade to 1. The point is as Lens.Project gives it.
func (g *Gaps) Shade(at r3.Vec) float64 {
	share := g.Front.At(at.X, at.Y) - g.Cover.At(at.X, at.Y)*at.Z
	return 1 - (1-GapShade)*min(max(share, 0), 1)
}

// HasGaps reports whether Gaps has anything to return: on struts, pieces, and solids with holes through them.
func (p Picture) HasGaps() bool {
	s := p.Shape
	if !p.GapShading || s.plane != (r3.Vec{}) || s.Mesh.NumFaces() == 0 {
		return false
	}
	holed := s.Mesh.Sealed && s.Mesh.Euler() < 2
	return p.Style == Struts || p.Style == Solid && !p.Translucent && (s.Mesh.NumPieces() > 1 || holed)
}

// Gaps returns the shading, or nil if there is none. It takes time linear in the mesh.
//
// It compares a point's depth with the mean depth around it, so a plane or a convex solid stays as it is.
func (p Picture) Gaps(l Lens) *Gaps {
	if !p.HasGaps() {
		return nil
	}
	g := &Gaps{Front: newGrid(l.Width, l.Height), Cover: newGrid(l.Width, l.Height)}
	columns, rows := g.Front.Columns, g.Front.Rows
	m := p.Shape.Mesh
	place := func(position r3.Vec) r3.Vec {
		at := l.Project(position)
		return r3.Vec{X: at.X/l.Width*float64(columns) - 0.5, Y: at.Y/l.Height*float64(rows) - 0.5, Z: at.Z}
	}
	see := func(cell int, z float32) {
		if g.Cover.Values[cell] == 0 || z > g.Front.Values[cell] {
			g.Front.Values[cell], g.Cover.Values[cell] = z, 1
		}
	}
	// The full shading is reached at this depth, in view space.
	full := 1.3 * (l.Near - l.Far)
	if p.Style == Solid {
		full = min(0.8*p.Shape.grain/l.Radius, 0.15*(l.Near-l.Far))
		if m.Pieces == nil {
			// A frame's faces are narrow, but its inside is wide.
			full = (l.Near - l.Far) / 5
		}
	}
	// Struts count as their faces, so those of the far side are shaded alike wherever they are.
	g.Front.scan(m, place, see)
	blurCells := 0.3 * min(full, 0.15*(l.Near-l.Far)) * l.unit() / l.Width * float64(columns)
	for _, grid := range []*Grid{g.Front, g.Cover} {
		grid.blur(int(math.Ceil(min(blurCells, gridCells/8))))
	}
	// Near a silhouette the mean is one-sided, and would shade a slope that is no gap.
	const allowance = 0.12
	for i := range g.Front.Values {
		g.Front.Values[i] = g.Front.Values[i]/float32(full) - allowance
		g.Cover.Values[i] /= float32(full)
	}
	return g
}
