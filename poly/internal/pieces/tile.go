package pieces

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/similarity"
	"zonoscope/poly/zono"
)

// MaxShells keeps a site within its integers.
const MaxShells = 5000

// A site is the centre of a copy, as a whole multiple of each zone. A space-filler
// has at most six. Two ways to one copy give the same site, since the steps
// across its faces span a lattice of only its own rank.
type site [6]int16

// Tile returns z and its copies within that many steps across faces, nearest
// first. It refuses a z that does not fill the space, the plane or the line that it spans.
func Tile(ctx context.Context, z *zono.Zonohedron, shells int, view View) (*poly.Mesh, error) {
	switch {
	case z.Rank == 3 && !z.FillsSpace():
		zone, faces := z.LongestBelt()
		return nil, fmt.Errorf("this zonohedron does not fill space: the belt of zone %d has %d faces, and each belt must have 4 or 6", slices.Index(z.ZoneOf, zone)+1, faces)
	case z.Rank == 2 && len(z.Zones) > 3:
		return nil, fmt.Errorf("this zonogon does not fill the plane: it has %d sides, and must have 4 or 6", 2*len(z.Zones))
	}
	steps := stepsAcross(z)
	count := countCopies(z.Rank, len(steps), float64(shells))
	if err := checkPieces(ctx, count, max(z.Mesh.NumFaces(), 1)); err != nil {
		return nil, err
	}
	sites, err := spread(ctx, steps, shells, int(count))
	if err != nil {
		return nil, err
	}
	model := z.Mesh
	if view.Turn != nil {
		model = (&similarity.Move{Turn: view.Turn}).Mesh(model)
	}
	m := newCopies(model, len(sites))
	err = job.Parallel(ctx, len(sites), 1024, func(from, to int) {
		for i := from; i < to; i++ {
			var center r3.Vec
			for zone, v := range z.Zones {
				center = r3.Add(center, r3.Scale(float64(sites[i][zone]), v))
			}
			center = view.Center(center)
			vertices := setCopy(m, model, i, []uint16{0, 1, 2, 3, 4, 5})
			for v, p := range model.Positions {
				vertices[v] = r3.Add(center, p)
			}
		}
	})
	return m, err
}

// stepsAcross returns the step to the neighbour across each face, or each side
// of a flat tile. It is twice the face's centre, and so the face's sign vector.
func stepsAcross(z *zono.Zonohedron) (steps []site) {
	m := z.Mesh
	add := func(vertex int32, own []uint16) {
		var step site
		for zone, sign := range z.Signs(int(vertex)) {
			if !slices.Contains(own, uint16(zone)) {
				step[zone] = int16(sign)
			}
		}
		steps = append(steps, step)
	}
	switch z.Rank {
	case 1:
		return []site{{1}, {-1}}
	case 2:
		for c, v := range m.Corners {
			add(v, m.Zones[c:c+1])
		}
	default:
		for f := range m.NumFaces() {
			add(m.Face(f)[0], m.Zones[m.Offsets[f]:m.Offsets[f+1]])
		}
	}
	return steps
}

// countCopies returns how many copies lie within s steps, if each has that many neighbours.
func countCopies(rank, neighbours int, s float64) float64 {
	switch {
	case rank == 1:
		return 2*s + 1
	case rank == 2:
		return 1 + float64(neighbours)*s*(s+1)/2
	}
	// Shell k holds a·k² + 2 copies, and the first is the neighbours.
	return 1 + float64(neighbours-2)*s*(s+1)*(2*s+1)/6 + 2*s
}

// spread returns the sites within that many steps of the origin, shell by shell.
func spread(ctx context.Context, steps []site, shells, count int) ([]site, error) {
	sites := make([]site, 1, count)
	// A step leads to the shell before, the same one or the next, so older ones can be forgotten.
	older, start := 0, 0
	for range shells {
		if err := job.Progress(ctx, "Tiling", float64(len(sites))/float64(count)); err != nil {
			return nil, err
		}
		end := len(sites)
		seen := make(map[site]bool, 2*(end-older))
		for _, s := range sites[older:] {
			seen[s] = true
		}
		for _, from := range sites[start:end] {
			for _, next := range steps {
				for zone := range next {
					next[zone] += from[zone]
				}
				if !seen[next] {
					seen[next] = true
					sites = append(sites, next)
				}
			}
		}
		older, start = start, end
	}
	return sites, nil
}
