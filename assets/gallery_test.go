package assets_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"zonoscope/assets"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

type counts struct{ vertices, edges, faces int }

// general gives the counts for n zones, no three of them in a plane.
func general(n int) counts { return counts{n*(n-1) + 2, 2 * n * (n - 1), n * (n - 1)} }

// triangles, quads and trivalent complete a sphere's counts by Euler's formula.
func triangles(faces int) counts    { return counts{faces/2 + 2, 3 * faces / 2, faces} }
func quads(faces int) counts        { return counts{faces + 2, 2 * faces, faces} }
func trivalent(vertices int) counts { return counts{vertices, 3 * vertices / 2, vertices/2 + 2} }

// dome gives the counts of a disk from the sides of all its faces, and those on its rim.
func dome(sides, rim, faces int) counts {
	return counts{(sides+rim)/2 - faces + 1, (sides + rim) / 2, faces}
}

func copies(n int, of counts) counts { return counts{n * of.vertices, n * of.edges, n * of.faces} }

// framed gives the counts of a frame: three strips along each side of a face, and one on each edge of the rim.
func framed(of counts, rim int) counts {
	sides := 2*of.edges - rim
	return counts{2*of.vertices + 2*sides, 2 * (3*sides + rim), 3*sides + rim}
}

// unfolded gives the counts of a net in one piece, whose outline has each of V − 1 cut edges twice.
func unfolded(of counts) counts {
	return counts{2 * (of.vertices - 1), of.edges + of.vertices - 1, of.faces}
}

var wantCounts = map[string]counts{
	"Cube":                   {8, 12, 6},
	"Hexagonal prism":        {12, 18, 8},
	"Rhombic dodecahedron":   {14, 24, 12},
	"Elongated dodecahedron": {18, 28, 12},
	"Truncated octahedron":   {24, 36, 14},

	"Octagonal prism":                        {16, 24, 10},
	"Truncated rhombic dodecahedron":         {32, 48, 18},
	"Truncated cuboctahedron":                {48, 72, 26},
	"Truncated small rhombicuboctahedron":    {96, 144, 50},
	"Rhombic enneacontahedron":               general(10),
	"Truncated icosidodecahedron":            {120, 180, 62},
	"Truncated small rhombicosidodecahedron": {240, 360, 122},

	"Rhombic triacontahedron": {32, 60, 30},
	"Rhombic icosahedron":     {22, 40, 20},
	"Bilinski dodecahedron":   {14, 24, 12},
	"Parallelepiped":          {8, 12, 6},

	"Octahedron, three times over":          {32, 48, 18},
	"Square pyramid, seen from below":       {18, 28, 12},
	"Zonohedrified triacontahedron":         {152, 240, 90},
	"31 zones":                              {480, 720, 242},
	"Zonohedrified truncated cuboctahedron": general(24),

	"Polar zonohedron":             general(10),
	"Polar zonohedron of a prism":  general(8),
	"Polar zonohedron of 36 zones": general(36),
	"Ukrainian Easter egg":         general(16),

	"Skewed rhombic dodecahedron":  {14, 24, 12},
	"Irregular hexagonal prism":    {12, 18, 8},
	"Tesseract":                    general(4),
	"Slice of the tesseract":       {12, 18, 8},
	"Hexagon in a cube":            {6, 6, 1},
	"Slice of a 4D zonotope":       {240, 478, 240}, // by Qhull, from the edges of the 14-cube
	"Slice of the 5-cube":          {12, 18, 8},
	"6-cube":                       general(6),
	"Permutation polytope":         {24, 36, 14},
	"Permutation polytope of five": {72, 120, 50},

	"Geodesic sphere, class I":    triangles(20 * 49),
	"Geodesic sphere, class II":   triangles(20 * 48),
	"Geodesic sphere, class III":  triangles(20 * 49),
	"Gnomonic dome":               triangles(20 * 36),
	"Great-circle dome":           triangles(20 * 36),
	"Dome by repeated halving":    triangles(20 * 64),
	"Octahedral geodesic sphere":  triangles(8 * 36),
	"Tetrahedral geodesic sphere": triangles(4 * 39),

	"2V garden dome":        dome(3*40, 10, 40),
	"3V 3/8 Kruschke dome":  dome(3*75, 15, 75),
	"3V 5/8 greenhouse":     {61 - 1, 165 - 7, 105 - 6},
	"4V hemisphere":         dome(3*160, 20, 160),
	"4V 7/12 Kruschke dome": dome(3*200, 20, 200),
	"6V event dome":         dome(3*360, 30, 360),
	"Zome of eight zones":   dome(4*32+3*8, 8, 40),
	"Zome with a door":      {161 - 2, 320 - 10, 160 - 9},
	"Zome of twelve zones":  dome(4*72+3*12, 12, 84),

	"Goldberg polyhedron, class I":   trivalent(20 * 16),
	"Goldberg polyhedron, class II":  trivalent(20 * 27),
	"Goldberg polyhedron, class III": trivalent(20 * 49),
	"Virus capsid, T = 7":            triangles(60 * 7),
	"Equilateral cage":               trivalent(20 * 19),

	"Quad sphere, class I":         quads(6 * 64),
	"Quad sphere, class II":        quads(6 * 32),
	"Quad sphere, class III":       quads(6 * 29),
	"Canonical quad sphere":        quads(6 * 13),
	"Propellers":                   {92 + 2*150, 5 * 150, 60 + 2*150},
	"Snub torus":                   {2 * 224, 5 * 224, 112 + 2*224 + 112},
	"Triangles and quads together": {162, (8*3 + 6*4) * 16 / 2, 14 * 16},

	"Woven enneacontahedron":       general(10),
	"Three belts of a quad sphere": quads(6 * 13),
	"Zigzags of a geodesic sphere": triangles(20 * 3),
	"Belts between pentagons":      trivalent(20 * 19),

	"Triangular dihedron":        triangles(2 * 64),
	"Square dihedron":            quads(2 * 36),
	"Whoopi Goldberg polyhedron": trivalent(2 * 64),
	"Balloon":                    triangles(2*(13*12/2+1) - 4),
	"Equidistant balloon":        triangles(2*(13*12/2+1) - 4),
	"Quad balloon":               {11*11 + 1, 260, 12*12 - 4},

	// Each of the rim's 10 edges cuts 4 cells, which adds their outer halves and 4 vertices.
	"Subdivided grid":   {12 + 6*12 + 10*4, 221, 6*13 + 10*4/2},
	"Subdivided torus":  {24 * 12 * 5, 2 * 24 * 12 * 5, 24 * 12 * 5},
	"Torus of hexagons": {2 * 240, 3 * 240, 240},
	"Möbius strip":      {54 * 4, 54 * 7, 54 * 3},
	"Triangle to disk":  dome(3*144, 3*12, 144),
	"Square to disk":    dome(4*144, 4*12, 144),
	"Concentric disk":   dome(4*144, 4*12, 144),

	"Tetrahedron":          {4, 6, 4},
	"Octahedron":           {6, 12, 8},
	"Dodecahedron":         {20, 30, 12},
	"Icosahedron":          {12, 30, 20},
	"Cuboctahedron":        {12, 24, 14},
	"Icosidodecahedron":    {30, 60, 32},
	"Tetrakis cube":        {14, 36, 24},
	"Square pyramid":       {5, 8, 5},
	"Octagonal pyramid":    {9, 16, 9},
	"Pentagonal antiprism": {10, 20, 12},

	"Hart's sign vectors":         {12, 18, 8},
	"Truncated icosahedron":       trivalent(60),
	"Snub cube":                   {24, 60, 38},
	"Snub cube of the other hand": {24, 60, 38},
	"Pentagonal hexecontahedron":  {92, 150, 60},
	"Zonish octahedron":           {24, 48, 26},
	"Zonish tetrahedron":          {16, 24, 10},
	"Zonish icosidodecahedron":    {120, (20*3 + 12*5 + 90*4) / 2, 122},

	// From the planes that pairs of zones span: one with m zones gives two faces of 2m sides.
	"Icosahedral orbit":                   {3542, 7080, 3540},
	"Octahedral orbit":                    {482, 912, 432},
	"Pyrite symmetry":                     {92, 180, 90},
	"Zonohedrified truncated icosahedron": {872, 1740, 870},

	"Zonohedrified tetrahedron":          general(4),
	"Square pyramid, seen from its base": general(3),
	"Sign vectors in general position":   general(4),
	"Gnomonic (5, 3)":                    triangles(20 * 49),
	"Great circles (5, 3)":               triangles(20 * 49),
	"Areal (5, 3)":                       triangles(20 * 49),
	"Antiprism's (5, 3)":                 triangles(20 * 49),
	"Naive slerp of least energy":        triangles(20 * 49),
	"Tweaked great circles (7, 0)":       triangles(20 * 49),
	"Second naive slerp":                 quads(6 * 29),
	"(16, 4) in prime steps":             quads(6 * 272),
	"Master triangle (3, 2)":             triangles(20 * 19),
	"Master square (3, 2)":               quads(6 * 13),
	"(1, 1) twice":                       triangles(20 * 9),
	"(1, 2) twice":                       quads(6 * 25),
	"(1, 2) and its mirror image":        quads(6 * 25),
	"Class II triangles beside quads":    {12 + 24 + 8*4 + 6*17, 384, 8*12 + 6*20},
	"Dihedron by the disk map":           quads(2 * 36),

	"Centroids of four points":     general(4),
	"Centroids of a known total":   {12, 24, 14},
	"Centroids of a bounded total": {24, 48, 26},
	"The Easter egg's centroids":   {144, 144, 1},
	"The Easter egg, cut open":     {265, 456, 193},

	"Cube within a cube":               general(3),
	"Permutations in perspective":      trivalent(24),
	"Hull of random points":            triangles(2*60 - 4),
	"Hull of a cube and an octahedron": general(4),

	"Exploded rhombic dodecahedron": copies(4, general(3)),
	"Exploded triacontahedron":      copies(20, general(3)),
	"Exploded enneacontahedron":     copies(120, general(3)),
	"One sheet of pieces":           copies(9*8/2, general(3)),
	"Penrose tiling":                copies(10*9*9, counts{4, 4, 1}),
	"Penrose patch":                 copies(425, counts{4, 4, 1}),
	"Ammann–Beenker tiling":         copies(6*12*12, counts{4, 4, 1}),
	"Ammann–Kramer tiling":          copies(1059, general(3)), // of 2,500; no formula gives those that the cut keeps

	"Cubes":                 copies(25, general(3)),
	"Hexagonal prisms":      copies(35, counts{12, 18, 8}),
	"Rhombic dodecahedra":   copies(55, general(4)),
	"Elongated dodecahedra": copies(13, counts{18, 28, 12}),
	"Truncated octahedra":   copies(65, counts{24, 36, 14}),

	"Enneacontahedron frame":  framed(general(10), 0),
	"Leonardo's dodecahedron": framed(trivalent(20), 0),
	"Dome frame":              framed(counts{26, 65, 40}, 10),
	"Triacontahedron net":     unfolded(general(6)),
	"Football, half folded":   unfolded(trivalent(60)),
}

// notConvex lists the exhibits that have bent faces or inward edges.
var notConvex = []string{
	"Tetrahedral geodesic sphere",
	"Quad sphere, class I",
	"Quad sphere, class II",
	"Quad sphere, class III",
	"Triangles and quads together",
	"Three belts of a quad sphere",
	"Square dihedron",
	"Balloon",
	"Equidistant balloon",
	"Quad balloon",
	"Second naive slerp",
	"(16, 4) in prime steps",
	"Master triangle (3, 2)",
	"Master square (3, 2)",
	"(1, 2) twice",
	"(1, 2) and its mirror image",
	"Class II triangles beside quads",
	"Dihedron by the disk map",
}

// otherSurfaces says what those exhibits are that are no spheres.
var otherSurfaces = map[string]poly.Property{
	"Snub torus":       poly.Solid,
	"Subdivided torus": poly.Solid, "Torus of hexagons": poly.Solid, "Möbius strip": poly.Surface,
	"Subdivided grid": poly.Oriented | poly.Flat, "Triangle to disk": poly.Oriented | poly.Flat,
	"Square to disk": poly.Oriented | poly.Flat, "Concentric disk": poly.Oriented | poly.Flat,
}

func TestEveryExhibitBuildsWithItsCounts(t *testing.T) {
	seen := map[string]bool{}
	for _, exhibit := range assets.Gallery {
		seen[exhibit.Name] = true
		t.Run(exhibit.Name, func(t *testing.T) {
			result, err := recipe.Build(t.Context(), exhibit.Recipe)
			if err != nil {
				t.Fatal(err)
			}
			m, want := result.Mesh, poly.Convex
			if slices.Contains(notConvex, exhibit.Name) {
				want = poly.Sphere
			}
			if m.NumFaces() == 1 || result.Zono != nil && result.Zono.Rank == 2 {
				want = poly.Oriented | poly.Flat
			}
			if result.Dome != nil || result.Net != nil {
				want = poly.Oriented | poly.Flat
			}
			if result.Frame != nil {
				want = poly.Solid
			}
			if other, listed := otherSurfaces[exhibit.Name]; listed {
				want = other
			}
			if err := m.Validate(want); err != nil {
				t.Error(err)
			}
			if got := (counts{len(m.Positions), m.NumEdges(), m.NumFaces()}); got != wantCounts[exhibit.Name] {
				t.Errorf("counts %v, want %v", got, wantCounts[exhibit.Name])
			}
			checkLook(t, exhibit, result)
		})
	}
	if len(seen) != len(assets.Gallery) || len(seen) != len(wantCounts) {
		t.Errorf("%d exhibits with %d names, and %d known counts", len(assets.Gallery), len(seen), len(wantCounts))
	}
}

func checkLook(t *testing.T, exhibit assets.Exhibit, result *recipe.Result) {
	if exhibit.Group == "" || exhibit.About == "" {
		t.Error("no group or no explanation")
	}
	if e, _ := recipe.Parse(exhibit.Recipe); e.String() != exhibit.Recipe {
		t.Errorf("the recipe prints as %s", e)
	}
	applies := map[string]bool{"": true, "sides": true, "shape": true, "valence": true, "area": result.Mesh.NumFaces() > 1, "struts": true, "panels": true, "orbit": true, "asymmetric-unit": true, "zone-orbit": result.Zono != nil, "zones": result.Mesh.Zones != nil, "base": result.Mesh.Source != nil}
	if !applies[exhibit.Coloring] {
		t.Errorf("the colouring %q does not apply", exhibit.Coloring)
	}
}

func TestEveryNamedZonohedronIsShown(t *testing.T) {
	expand := func(text string) string {
		e, err := recipe.Parse(text)
		if err != nil {
			t.Fatal(err)
		}
		return e.Expand().String()
	}
	for _, op := range recipe.Ops() {
		if op.Group == recipe.Lookup("EasterEgg").Group &&
			!slices.ContainsFunc(assets.Gallery, func(e assets.Exhibit) bool { return expand(e.Recipe) == expand(op.Name) }) {
			t.Errorf("%s is not in the gallery", op.Name)
		}
	}
}

func Example() {
	first := assets.Gallery[0]
	fmt.Printf("%s: %s is %s\n", first.Group, first.Name, first.Recipe)
	// Output: The five space-fillers: Cube is Z[octahedron]
}

func TestASearchFindsAPuzzle(t *testing.T) {
	for _, exhibit := range assets.Gallery {
		if strings.Contains(exhibit.About, "puzzle") {
			return
		}
	}
	t.Error("no exhibit is called a puzzle")
}
