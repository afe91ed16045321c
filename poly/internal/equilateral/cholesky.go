package equilateral

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// A block is a 3×3 matrix, by rows.
type block [3]r3.Vec

// cholesky is a sparse symmetric matrix of blocks, and after factor its lower
// factor. A shell bends far more easily than it stretches, which would stall an
// iterative solver. Nodes are held in their order of elimination.
type cholesky struct {
	place   []int32   // each node's place in that order
	rows    [][]int32 // the places that each column holds, rising from its diagonal
	columns [][]block
}

// newCholesky makes room for a matrix that links each node to its neighbours, which
// are used up. Eliminating the node with the fewest first keeps the factor sparse.
func newCholesky(ctx context.Context, neighbours [][]int32) (*cholesky, error) {
	n := len(neighbours)
	c := &cholesky{place: slices.Repeat([]int32{-1}, n), rows: make([][]int32, 0, n)}
	byCount, fewest := make([][]int32, n), 0
	enlist := func(node int32) {
		count := len(neighbours[node])
		byCount[count] = append(byCount[count], node)
		fewest = min(fewest, count)
	}
	for node := range int32(n) {
		enlist(node)
	}
	seenBy, visit := make([]int, n), 0
	for len(c.rows) < n {
		if len(byCount[fewest]) == 0 {
			fewest++
			continue
		}
		node := byCount[fewest][0]
		byCount[fewest] = byCount[fewest][1:]
		if c.place[node] >= 0 || len(neighbours[node]) != fewest {
			continue // it has been listed again since
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		c.place[node] = int32(len(c.rows))
		c.rows = append(c.rows, append(neighbours[node], node))
		for _, a := range neighbours[node] {
			visit++
			seenBy[a] = visit
			list := neighbours[a]
			list[slices.Index(list, node)] = list[len(list)-1]
			list = list[:len(list)-1]
			for _, b := range list {
				seenBy[b] = visit
			}
			for _, b := range neighbours[node] {
				if seenBy[b] != visit {
					list = append(list, b)
				}
			}
			neighbours[a] = list
			enlist(a)
		}
	}
	for _, rows := range c.rows {
		for i, node := range rows {
			rows[i] = c.place[node]
		}
		slices.Sort(rows)
		c.columns = append(c.columns, make([]block, len(rows)))
	}
	return c, nil
}

// reset makes the matrix diagonal.
func (c *cholesky) reset(diagonal func(node int) float64) {
	for node, place := range c.place {
		d := diagonal(node)
		clear(c.columns[place])
		c.columns[place][0] = block{{X: d}, {Y: d}, {Z: d}}
	}
}

// add adds u·vᵀ to the block of nodes a and b, and so its transpose to that of b and a.
func (c *cholesky) add(a, b int32, u, v r3.Vec) {
	row, column := c.place[a], c.place[b]
	if row < column {
		row, column, u, v = column, row, v, u
	}
	i, _ := slices.BinarySearch(c.rows[column], row)
	to := &c.columns[column][i]
	*to = block{r3.Add(to[0], r3.Scale(u.X, v)), r3.Add(to[1], r3.Scale(u.Y, v)), r3.Add(to[2], r3.Scale(u.Z, v))}
}

// factor replaces the matrix by L, where L·Lᵀ is the matrix. One that is not positive definite gives NaN.
func (c *cholesky) factor(ctx context.Context) error {
	for j, column := range c.columns {
		if err := ctx.Err(); err != nil {
			return err
		}
		d := &column[0]
		d[0].X = math.Sqrt(d[0].X)
		d[1].X /= d[0].X
		d[2].X /= d[0].X
		d[1].Y = math.Sqrt(d[1].Y - d[1].X*d[1].X)
		d[2].Y = (d[2].Y - d[2].X*d[1].X) / d[1].Y
		d[2].Z = math.Sqrt(d[2].Z - d[2].X*d[2].X - d[2].Y*d[2].Y)
		for i := 1; i < len(column); i++ {
			column[i] = block{d.forward(column[i][0]), d.forward(column[i][1]), d.forward(column[i][2])}
		}
		for i := 1; i < len(column); i++ {
			c.eliminate(c.rows[j][i:], column[i:])
		}
	}
	return nil
}

// eliminate takes the tail of a finished column from the column of its first row, which has all its rows.
func (c *cholesky) eliminate(rows []int32, tail []block) {
	laterRows, later := c.rows[rows[0]], c.columns[rows[0]]
	x, y, z := tail[0][0], tail[0][1], tail[0][2]
	k := 0
	for i, row := range rows {
		for laterRows[k] != row {
			k++
		}
		from, to := &tail[i], &later[k]
		for r := range 3 {
			v := from[r]
			to[r].X -= r3.Dot(v, x)
			to[r].Y -= r3.Dot(v, y)
			to[r].Z -= r3.Dot(v, z)
		}
		k++
	}
}

// forward divides v by the block's lower triangle.
func (d *block) forward(v r3.Vec) r3.Vec {
	x := v.X / d[0].X
	y := (v.Y - d[1].X*x) / d[1].Y
	return r3.Vec{X: x, Y: y, Z: (v.Z - d[2].X*x - d[2].Y*y) / d[2].Z}
}

// backward divides v by the transpose of the block's lower triangle.
func (d *block) backward(v r3.Vec) r3.Vec {
	z := v.Z / d[2].Z
	y := (v.Y - d[2].Y*z) / d[1].Y
	return r3.Vec{X: (v.X - d[1].X*y - d[2].X*z) / d[0].X, Y: y, Z: z}
}

// solve divides a vector, given by node, by the factored matrix.
func (c *cholesky) solve(vector []r3.Vec) {
	x := make([]r3.Vec, len(vector))
	for node, place := range c.place {
		x[place] = vector[node]
	}
	for j, column := range c.columns {
		v := column[0].forward(x[j])
		x[j] = v
		for i := 1; i < len(column); i++ {
			b, row := &column[i], c.rows[j][i]
			x[row] = r3.Sub(x[row], r3.Vec{X: r3.Dot(b[0], v), Y: r3.Dot(b[1], v), Z: r3.Dot(b[2], v)})
		}
	}
	for j, column := range slices.Backward(c.columns) {
		v := x[j]
		for i := 1; i < len(column); i++ {
			b, known := &column[i], x[c.rows[j][i]]
			v = r3.Sub(v, r3.Add(r3.Add(r3.Scale(known.X, b[0]), r3.Scale(known.Y, b[1])), r3.Scale(known.Z, b[2])))
		}
		x[j] = column[0].backward(v)
	}
	for node, place := range c.place {
		vector[node] = x[place]
	}
}
