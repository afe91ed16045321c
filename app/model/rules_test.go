package model_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/parts"
	"zonoscope/poly/recipe"
)

var nearly = cmp.Options{cmpopts.EquateApprox(1e-9, 1e-7), cmpopts.EquateNaNs(), cmpopts.IgnoreUnexported(parts.Cuts{}, parts.Hub{}, parts.List{})}

// scales returns the scale for each way to give a size, and 0 for one that is refused.
func scales(t *testing.T, m *model.Model) (all []float64) {
	for _, by := range []scene.Dimension{scene.Diameter, scene.Height, scene.Radius, scene.Edge} {
		size := scene.New("").Size
		size.By, size.Length = by, 20
		scale, _ := m.Scale(t.Context(), size)
		all = append(all, scale)
	}
	return all
}

func cutsOf(t *testing.T, m *model.Model) *parts.Cuts {
	t.Helper()
	// Lengths are rounded for the saw, so the model is made large.
	cuts, err := m.Cuts(t.Context(), scene.RealSize{}, 1e6)
	if err != nil {
		t.Fatalf("%s: %v", m.Recipe, err)
	}
	return cuts
}

type answers struct {
	Stats      model.Stats
	Dimensions parts.Size
	Scales     []float64
	Cuts       *parts.Cuts
	Zones      []model.Zone
	Dome       string
	Wall       float64
	Whole      bool
}

func answersOf(t *testing.T, m *model.Model) answers {
	stats, err := m.Stats(t.Context(), 0)
	apptest.Check(t, err)
	stats.Recipe = ""
	a := answers{stats, m.Dimensions(), scales(t, m), cutsOf(t, m), m.Zones, "", m.Wall, m.IsWholeZonohedron()}
	if m.Dome != nil {
		a.Dome = m.Dome.Name()
	}
	return a
}

func TestAStepThatChangesNothingChangesNoAnswer(t *testing.T) {
	mirror := parse(t, "Mirror[cube]")
	idle, tried := []chain{{parse(t, "Scale[cube, 1]")}, {mirror, mirror}}, 0
	forEachChain(t, func(c chain, m *model.Model) bool {
		want := answersOf(t, m)
		for place := min(2, len(c)-1); place <= len(c); place++ {
			tried++
			padded := slices.Concat(c[:place], idle[tried/3%2], c[place:])
			if other := padded.build(t); other == nil {
				t.Errorf("%s is refused", padded)
			} else if diff := cmp.Diff(want, answersOf(t, other), nearly); diff != "" {
				t.Errorf("%s differs:\n%.600s", padded, diff)
			}
		}
		return true
	})
}

func TestARealSizeIgnoresOpeningsAndFinishes(t *testing.T) {
	forEachChain(t, func(c chain, m *model.Model) bool {
		bare := c.without([]recipe.Role{recipe.Shapes}, recipe.Opens, recipe.Divides, recipe.Finishes)
		plain := bare.build(t)
		if len(bare) == len(c) || plain == nil {
			return false
		}
		if diff := cmp.Diff(scales(t, plain), scales(t, m), nearly); diff != "" {
			t.Errorf("%s has other scales than %s:\n%s", c, bare, diff)
		}
		return true
	})
}

// strutsByPlace describes each strut that is built, as seen from each face along it.
func strutsByPlace(t *testing.T, m *model.Model) map[string]bool {
	cuts, struts, i := cutsOf(t, m), map[string]bool{}, 0
	for e := range m.Mesh.Edges() {
		cut := cuts.Struts[cuts.EdgeCuts[i]]
		i++
		if !cuts.Types.Struts[cut.Type].Floor {
			middle := r3.Add(m.Mesh.Positions[e.A], m.Mesh.Positions[e.B])
			struts[fmt.Sprint(rounded(middle.X), rounded(middle.Y), rounded(middle.Z), cut.Length, cut.Ends, cut.Bevels, cut.OnFloor)] = true
		}
	}
	return struts
}

func rounded(x float64) float64 { return math.Round(x*1e5+0.123) + 0 }

func TestTakingFacesAwayChangesNoLengthOrAngle(t *testing.T) {
	forEachChain(t, func(c chain, m *model.Model) bool {
		closed := c.without([]recipe.Role{recipe.Shapes, recipe.Divides, recipe.Finishes}, recipe.Opens)
		if len(closed) == len(c) {
			return false
		}
		whole := closed.build(t)
		if whole == nil {
			return false
		}
		want := strutsByPlace(t, whole)
		for strut := range strutsByPlace(t, m) {
			if !want[strut] {
				t.Errorf("%s has a strut that %s has not: %s", c, closed, strut)
				break
			}
		}
		return true
	})
}

func TestAZoneHasOneNumber(t *testing.T) {
	forEachChain(t, func(c chain, m *model.Model) bool {
		if !m.Whole || m.Rank != 3 || len(m.Zones) > 9 {
			return false
		}
		along := func(a, b r3.Vec) bool { return r3.Norm(r3.Cross(poly.Unit(a), poly.Unit(b))) < 1e-9 }
		for zone, z := range m.Zones {
			if !along(z.Vector, m.Arrows[z.Place-1].Vector) || m.ZonesText([]int{zone}) != fmt.Sprint(z.Place) || m.NumberText(z.Number()) != fmt.Sprint(z.Place) {
				t.Errorf("%s: zone %d is not that vector of the star, or is shown by another number", c, z.Place)
			}
			stretched := append(slices.Clone(c), parse(t, fmt.Sprintf("Stretch[cube, 3, %d]", z.Place))).build(t)
			apptest.Near(t, "the stretched vector", r3.Norm(stretched.Arrows[z.Place-1].Vector), 3*r3.Norm(m.Arrows[z.Place-1].Vector))
			sheet := append(slices.Clone(c), parse(t, fmt.Sprintf("Dissect[cube, only={%d}]", z.Place))).build(t)
			for piece := range sheet.Mesh.NumPieces() {
				if !slices.Contains(sheet.Mesh.AppendPieceZones(nil, piece), uint16(zone)) {
					t.Errorf("%s shows a piece without that zone", sheet.Recipe)
				}
			}
			for _, kind := range cutsOf(t, sheet).Types.Pieces {
				if !slices.Contains(kind.Zones, z.Place) {
					t.Errorf("%s lists a piece with the zones %v", sheet.Recipe, kind.Zones)
				}
			}
		}
		return true
	})
}

func TestTablesAgreeWithEachOtherAndWithTheMesh(t *testing.T) {
	forEachChain(t, func(c chain, m *model.Model) bool {
		cuts := cutsOf(t, m)
		list := cuts.Types
		var onMesh, listed struct{ Edges, Cuts, Faces, PanelCuts, Vertices, Length, Area float64 }
		for e := range m.Mesh.Edges() {
			onMesh.Length += r3.Norm(r3.Sub(m.Mesh.Positions[e.A], m.Mesh.Positions[e.B]))
		}
		onMesh.Edges, onMesh.Faces = float64(m.Mesh.NumEdges()), float64(m.Mesh.NumFaces())
		onMesh.Cuts, onMesh.PanelCuts, onMesh.Vertices, onMesh.Area = onMesh.Edges, onMesh.Faces, float64(len(m.Mesh.Positions)), m.Mesh.Area()
		var cutEnds, hubEnds []float64
		for _, s := range list.Struts {
			listed.Edges += float64(s.Count)
			listed.Length += float64(s.Count) * s.Length / 1e6
		}
		for _, p := range list.Panels {
			listed.Faces += float64(p.Count)
			listed.Area += float64(p.Count) * p.Area / 1e12
		}
		for _, p := range cuts.Panels {
			listed.PanelCuts += float64(p.Count)
		}
		for _, h := range list.Hubs {
			listed.Vertices += float64(h.Count)
			hubEnds = append(hubEnds, slices.Repeat(h.EndAngles, h.Count)...)
		}
		// Cuts are rounded to a tenth of a degree.
		const sawn = 0.0501
		for _, cut := range cuts.Struts {
			listed.Cuts += float64(cut.Count)
			s := list.Struts[cut.Type]
			if s.Floor {
				continue
			}
			cutEnds = append(cutEnds, slices.Repeat(cut.Ends[:], cut.Count)...)
			if cut.Ends[0] < s.EndAngle.Min-sawn || cut.Ends[1] > s.EndAngle.Max+sawn {
				t.Errorf("%s: %s has the ends %v, outside %v", c, cut.Label, cut.Ends, s.EndAngle)
			}
			if b := cut.Bevels; b[0] == b[1] && b[0] != 0 && !cut.OnFloor && (b[0] < s.Bevel.Min-sawn || b[0] > s.Bevel.Max+sawn) {
				t.Errorf("%s: %s has the bevels %v, outside %v", c, cut.Label, b, s.Bevel)
			}
		}
		if diff := cmp.Diff(onMesh, listed, nearly); diff != "" {
			t.Errorf("%s: the tables do not add up to the mesh:\n%s", c, diff)
		}
		slices.Sort(cutEnds)
		slices.Sort(hubEnds)
		if diff := cmp.Diff(cutEnds, hubEnds, cmpopts.EquateApprox(0, sawn)); diff != "" {
			t.Errorf("%s: the hubs and the cuts have different end angles:\n%.400s", c, diff)
		}
		return true
	})
}

func built(t *testing.T, text string) *model.Model { return apptest.Dressed(t, scene.New(text)) }

// The icosahedron's 2V dome has 35 struts of the chord 1/φ, of which 10 lie on the floor.
func TestAnOpenedDomeKeepsItsBevelsWhenItIsMoved(t *testing.T) {
	for _, form := range []string{"%s", "Scale[%s, 1]", "Mirror[%s]", "Stand[%s]"} {
		cuts := cutsOf(t, built(t, fmt.Sprintf(form, "Open[Dome[GC[icosahedron, 2, 0, method=gnomonic]], 7]")))
		i := slices.IndexFunc(cuts.Struts, func(cut parts.StrutCut) bool { return cut.Label == "B.1" })
		if i < 0 || cuts.Struts[i].Count != 25 || cuts.Struts[i].Bevels != [2]float64{9, 9} {
			t.Errorf("%s: the cuts are %+v", form, cuts.Struts)
		}
	}
}

func TestZonesOfAnEarlierReleaseAreReadWithANotice(t *testing.T) {
	now, old := built(t, `Dissect[BilinskiDodecahedron, flips="1 2 3 4", only={4}]`), built(t, `Dissect[BilinskiDodecahedron, flips="3 4 5 6", only={6}]`)
	if !slices.Equal(now.Mesh.Positions, old.Mesh.Positions) || slices.Equal(now.Mesh.Positions, built(t, `Dissect[BilinskiDodecahedron, only={4}]`).Mesh.Positions) {
		t.Error("the two recipes do not make the same flip")
	}
	if len(now.AllNotices) != 0 || len(old.AllNotices) != 1 || !strings.Contains(old.AllNotices[0], "6 stands for zone 4") {
		t.Errorf("the notices are %q and %q", now.AllNotices, old.AllNotices)
	}
}
