package format

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/grid"
	"zonoscope/poly/internal/vec3"
)

// Lengths between carbon atoms, in ångströms.
const (
	// meanBond is that of graphene.
	meanBond = 1.42
	// bondReach is the distance under which Open Babel takes two atoms for bonded: two covalent radii, and 0.45.
	bondReach = 1.97
	// Real bonds lie between a triple bond and a strained single one.
	shortestBond, longestBond = 1.2, 1.65
)

// WriteXYZ writes a chemist's XYZ file with a carbon atom at each vertex, in ångströms,
// at the size that makes the mean edge 1.42. Of the options it reads Comment and Notify.
func WriteXYZ(ctx context.Context, w io.Writer, m *poly.Mesh, o WriteOptions) error {
	var sum, bonds float64
	for edge := range m.Edges() {
		sum += vec3.Distance(m.Positions[edge.A], m.Positions[edge.B])
		bonds++
	}
	if !(sum > 0) {
		return errors.New("XYZ takes its size from the edges, and the model has none")
	}
	atoms := vec3.Map(m.Positions, func(p r3.Vec) r3.Vec { return r3.Scale(meanBond*bonds/sum, p) })
	o.notify(bondNotices(m, atoms)...)
	out := output{ctx: ctx, w: w, total: len(atoms)}
	// The comment must be one line, and fit the buffers of old programs.
	out.printf("%d\n%.200s\n", len(atoms), strings.Join(strings.Fields(commentLines("", o.Comment)), " "))
	out.blocks(len(atoms), func(b []byte, from, to int) []byte {
		for _, p := range atoms[from:to] {
			b = fmt.Appendf(b, "C %15.10f %15.10f %15.10f\n", p.X, p.Y, p.Z)
		}
		return b
	})
	return out.err
}

// bondNotices says where the atoms are no cage of carbon with the mesh's edges for bonds.
func bondNotices(m *poly.Mesh, atoms []r3.Vec) (notices []string) {
	valences, bonds := make([]int, len(atoms)), 0
	shortest, longest := math.Inf(1), 0.0
	for edge := range m.Edges() {
		length := vec3.Distance(atoms[edge.A], atoms[edge.B])
		shortest, longest = min(shortest, length), max(longest, length)
		valences[edge.A]++
		valences[edge.B]++
		bonds++
	}
	odd := 0
	for _, valence := range valences {
		if valence != 3 {
			odd++
		}
	}
	if odd > 0 {
		notices = append(notices, fmt.Sprintf("Each atom of a carbon cage has three bonds, but %s of these %s have another number. No hydrogen is added.",
			poly.Grouped(odd), poly.Grouped(len(atoms))))
	}
	const misread = "An .xyz file lists no bonds, so a program will find other bonds than the edges"
	unequal := fmt.Sprintf("The bonds are from %.2f to %.2f Å long", shortest, longest)
	const remedy = "Equilateral[…] makes them equal."
	switch uneven := shortest < shortestBond || longest > longestBond; {
	case longest < bondReach && !hasMorePairs(atoms, bonds):
		if uneven {
			notices = append(notices, unequal+", which is too unequal for carbon. "+remedy)
		}
	case uneven:
		notices = append(notices, misread+". "+unequal+"; "+remedy)
	default:
		notices = append(notices, fmt.Sprintf("%s: some atoms that share no edge are under %g Å apart.", misread, bondReach))
	}
	return notices
}

// hasMorePairs reports whether more than so many pairs of atoms are within bondReach.
func hasMorePairs(atoms []r3.Vec, most int) bool {
	earlier, pairs := grid.New(2*bondReach, len(atoms)), 0
	// The grid may yield an atom twice, so each keeps the last that it was paired with.
	partners := make([]int, len(atoms))
	for i, p := range atoms {
		for other := range earlier.Near(p, bondReach) {
			if partners[other] != i && vec3.Distance(p, atoms[other]) < bondReach {
				partners[other] = i
				pairs++
			}
		}
		if pairs > most {
			return true
		}
		earlier.Add(earlier.CellOf(p))
	}
	return false
}
