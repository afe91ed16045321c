package parts

import (
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// Strut is a type of edge. Struts are grouped by length alone, so their angles
// are ranges. Types run from the shortest up.
type Strut struct {
	Label string
	// Length is the mean over the type, from hub centre to hub centre.
	Length float64
	Count  int
	// EndAngle is how far a strut dips below the plane square to a hub's axis.
	EndAngle Range
	// Bevel is half the fold between the two panels on a strut, negative in a
	// valley. It is empty where no strut of the type has two panels, or had them before an opening.
	Bevel Range
	// Floor marks the seams inside a floor, which are not built.
	Floor bool
}

// Range is an interval, ends included.
type Range struct{ Min, Max float64 }

// Empty reports whether the range holds nothing.
func (r Range) Empty() bool { return r.Min > r.Max }

func (r *Range) add(value float64) { r.Min, r.Max = min(r.Min, value), max(r.Max, value) }

// edgesInBatch is how many edges are measured at once, on all cores.
const edgesInBatch = 1 << 15

type measuredEdge struct {
	poly.Edge
	strut int32
	// dips is empty on a seam, and bevel unless there are two panels.
	dips, bevel Range
}

var noRange = Range{math.Inf(1), math.Inf(-1)}

func (r *Range) join(other Range) { r.Min, r.Max = min(r.Min, other.Min), max(r.Max, other.Max) }

// listStruts takes the edges' sortedLengths.
func (l *lister) listStruts(lengths []float64, zoneNames []string) error {
	edges := len(lengths)
	struts, seams := l.takeSeams(lengths)
	struts, seams = l.groupLengths(struts, false), l.groupLengths(seams, true)

	zones := make([]int, len(l.Struts)) // each type's one zone, from 1, or -1 for several
	l.EdgeTypes, l.CornerTypes = make([]int32, 0, edges), make([]int32, len(l.Mesh.Corners))
	batch := make([]measuredEdge, 0, min(edges, edgesInBatch))
	for e := range l.Mesh.Edges() {
		batch = append(batch, measuredEdge{Edge: e})
		if len(batch) < cap(batch) && len(l.EdgeTypes)+len(batch) < edges {
			continue
		}
		if err := job.Progress(l.ctx, "Sorting struts", float64(len(l.EdgeTypes))/float64(edges)); err != nil {
			return err
		}
		err := job.Parallel(l.ctx, len(batch), edgesInBatch/32, func(from, to int) {
			for i := from; i < to; i++ {
				l.measure(&batch[i], struts, seams)
			}
		})
		if err != nil {
			return err
		}
		l.addEdges(batch, zones)
		batch = batch[:0]
	}
	l.labelStruts(zones, zoneNames)
	return nil
}

// takeSeams splits the sorted lengths into those of struts and those of seams. It overwrites them.
func (l *lister) takeSeams(lengths []float64) (struts, seams []float64) {
	if !slices.Contains(l.floor, true) {
		return lengths, nil
	}
	struts = lengths[:0]
	for e := range l.Mesh.Edges() {
		if e.Corner >= 0 && l.panelsAt(e.Corner) == 0 {
			seams = append(seams, poly.Length(l.along(e)))
		}
	}
	slices.Sort(seams)
	left := seams
	for _, length := range lengths {
		if len(left) > 0 && left[0] <= length {
			left = left[1:]
		} else {
			struts = append(struts, length)
		}
	}
	return struts, seams
}

func (l *lister) along(e poly.Edge) r3.Vec {
	return r3.Sub(l.Mesh.Positions[e.B], l.Mesh.Positions[e.A])
}

// measure finds an edge's type and angles, given the longest length of each type of strut and of seam.
// It writes only what belongs to that edge, so edges can be measured at once.
func (l *lister) measure(e *measuredEdge, struts, seams []float64) {
	along := l.along(e.Edge)
	e.dips, e.bevel = noRange, noRange
	panels := -1 // on a wire
	if e.Corner >= 0 {
		panels = l.panelsAt(e.Corner)
	}
	if panels == 0 {
		e.strut = int32(len(struts) + sort.SearchFloat64s(seams, poly.Length(along)))
	} else {
		e.strut = int32(sort.SearchFloat64s(struts, poly.Length(along)))
		e.dips.add(l.dip(e.A, along))
		e.dips.add(l.dip(e.B, r3.Scale(-1, along)))
	}
	if panels > 0 {
		if bevel, ok := l.joints.halfFold(e.Corner); ok {
			e.bevel.add(bevel)
		}
	}
	if e.Corner >= 0 {
		l.CornerTypes[e.Corner] = e.strut
		if twin := l.Twins[e.Corner]; twin >= 0 {
			l.CornerTypes[twin] = e.strut
		}
	}
}

func (l *lister) addEdges(edges []measuredEdge, zones []int) {
	for _, e := range edges {
		l.EdgeTypes = append(l.EdgeTypes, e.strut)
		l.Struts[e.strut].EndAngle.join(e.dips)
		l.Struts[e.strut].Bevel.join(e.bevel)
		if zones[e.strut] == 0 {
			zones[e.strut] = int(e.Zone) + 1
		} else if zones[e.strut] != int(e.Zone)+1 {
			zones[e.strut] = -1
		}
	}
}

// groupLengths adds a type for each run of the sorted lengths that spans no more than
// the tolerance, and returns the longest length of each.
func (l *lister) groupLengths(lengths []float64, floor bool) (longest []float64) {
	rounding := atLeastRounding(l.Mesh, 0)
	const equalShare = 1e-3 // of that bound, which is generous: a run must not creep on through lengths that really differ
	for len(lengths) > 0 {
		count := sort.Search(len(lengths), func(i int) bool { return lengths[i]-lengths[0] > l.tolerance })
		// Lengths that are equal but for rounding stay together at the end of a run.
		for count < len(lengths) && lengths[count]-lengths[count-1] <= rounding*equalShare {
			count++
		}
		var excess float64
		for _, length := range lengths[:count] {
			excess += length - lengths[0]
		}
		l.Struts = append(l.Struts, Strut{Length: l.scale * (lengths[0] + excess/float64(count)), Count: count, EndAngle: noRange, Bevel: noRange, Floor: floor})
		longest, lengths = append(longest, lengths[count-1]), lengths[count:]
	}
	return longest
}

func (l *lister) labelStruts(zones []int, zoneNames []string) {
	name := func(t int) string {
		if zones[t] < 1 || zones[t] > len(zoneNames) {
			return ""
		}
		return zoneNames[zones[t]-1]
	}
	uses := map[string]int{}
	for t := range l.Struts {
		uses[name(t)]++
	}
	for t := range l.Struts {
		switch strut := &l.Struts[t]; {
		case strut.Floor:
			strut.Label = floorLabel
		case name(t) == "":
			strut.Label = letters(t)
		case uses[name(t)] == 1:
			strut.Label = name(t)
		default:
			strut.Label = name(t) + " " + letters(t)
		}
	}
}

const floorLabel = "floor"

// letters counts A, B, … Z, AA, AB, … from 0.
func letters(i int) string {
	if i < 0 {
		return ""
	}
	return letters(i/26-1) + string(rune('A'+i%26))
}
