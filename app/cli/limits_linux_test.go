package cli

import (
	"flag"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"

	"zonoscope/app/export"
	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

var atSize = flag.Bool("at-size", false, "also build and write the largest models that fit in memory")

// nearlyFull can be built, and then leaves hardly any memory.
const nearlyFull = "Scale[Scale[Prism[15000000], 2], 2]"

// isCapped reports whether the process is one of its own with a cap of 3 GiB. Otherwise it runs the test in such a one.
func isCapped(t *testing.T) bool {
	const mark, most = "ZONOSCOPE_TEST_CAPPED", 3 << 30
	if os.Getenv(mark) != "" {
		if err := syscall.Setrlimit(syscall.RLIMIT_DATA, &syscall.Rlimit{Cur: most, Max: most}); err != nil {
			t.Fatal(err)
		}
		return true
	}
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
	child.Env = append(os.Environ(), mark+"=1", "GOMEMLIMIT=")
	if out, err := child.CombinedOutput(); err != nil {
		t.Errorf("%v: %.5000s", err, out)
	}
	return false
}

// withLittleWork runs a command, and fails if that allocates as much as a mesh of a million faces has.
func withLittleWork(t *testing.T, args ...string) outcome {
	t.Helper()
	const little = 30e6
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	o := runIn(t.Context(), "", args...)
	runtime.ReadMemStats(&after)
	if taken := after.TotalAlloc - before.TotalAlloc; taken > little {
		t.Errorf("%q allocated %d bytes: %s", args, taken, o.errors)
	}
	return o
}

var sizeAndLimit = regexp.MustCompile(`[\d,]+ [\w ]+ asked for; the limit is [\d,]+`)

func refusedAtOnce(t *testing.T, step string, args ...string) {
	t.Helper()
	o := withLittleWork(t, args...)
	if o.status != 1 || !sizeAndLimit.MatchString(o.errors) || !strings.HasPrefix(o.errors, "zonoscope: "+step) {
		t.Errorf("%q: status %d: %s", args, o.status, o.errors)
	}
}

func TestOversizedStepsAreRefusedUnderACap(t *testing.T) {
	if !isCapped(t) {
		return
	}
	large, err := recipe.Parse(nearlyFull)
	if err != nil {
		t.Fatal(err)
	}
	manyZones, err := recipe.Parse("Vertices[Z[Random[1100]]]")
	if err != nil {
		t.Fatal(err)
	}
	for _, op := range recipe.Ops() {
		step := op.New()
		switch input := op.Input(); {
		case op.Role == recipe.Divides:
			// Pieces are made from a star, not from a mesh.
		case input != nil && input.Kind == recipe.Star:
			refusedAtOnce(t, "", "stats", step.With(input.Name, manyZones).String())
		case input != nil:
			refusedAtOnce(t, op.Name+":", "stats", step.With(input.Name, large).String())
		case input == nil && len(op.Params) > 0 && op.Params[0].Kind == recipe.Integer:
			for _, p := range op.Params {
				if p.Kind == recipe.Integer && !p.Option {
					step = step.With(p.Name, recipe.Num(poly.MaxFaces+1))
				}
			}
			if o := withLittleWork(t, "stats", step.String()); o.status != 1 || strings.Contains(o.errors, "internal") {
				t.Errorf("%s: status %d: %s", step, o.status, o.errors)
			}
		}
	}
	refusedAtOnce(t, "Frame:", "stats", "Frame[Geodesic[400, 0]]")
	refusedAtOnce(t, "Sum:", "stats", "Sum[cube, Random[4900]]")
	refusedAtOnce(t, "Z:", "stats", "Z[Z[Random[1100]]]")
	for _, step := range []string{"Z", "Vertices", "Edges", "FaceCenters", "EdgeMidpoints"} {
		refusedAtOnce(t, step+":", "stats", step+"[Geodesic[100, 0]]")
	}
	refusedAtOnce(t, "Dissect:", "stats", "Dissect[Random[300], kinds=true]")
}

func TestOversizedExportsAreRefusedUnderACap(t *testing.T) {
	if !isCapped(t) {
		return
	}
	refused := func(input string, f export.Format, flags ...string) {
		t.Helper()
		refusedAtOnce(t, "", append([]string{"export", input, "-o", "-", "--format", string(f)}, flags...)...)
	}
	// These hold no mesh, or write it as they read it.
	freeFormats := []export.Format{export.Zono, export.FourOFF, export.OBJ, export.OFF, export.STL, export.PLY, export.CSV, export.XLSX, export.DXF}
	freeTables := []model.Table{model.StarTable, model.VertexTable, model.FacetTable, model.MasterTable, model.Handout}
	for _, kind := range export.Kinds {
		if !slices.Contains(freeFormats, kind.Format) {
			refused(nearlyFull, kind.Format)
		}
		if kind.Holds&export.Surfaces != 0 {
			refused("Geodesic[400, 0]", kind.Format, "--style", "struts", "--as-shown")
			refused("Geodesic[1000, 0]", kind.Format, "--on-bed")
			refused("Geodesic[1000, 0]", kind.Format, "--color", "struts")
		}
		if kind.Holds&export.Globe != 0 {
			refused("Geodesic[1000, 0]", kind.Format, "--uv")
		}
	}
	for _, listing := range export.Listings {
		if !slices.Contains(freeTables, listing.Table) {
			refused(nearlyFull, listing.Format, "--table", string(listing.Table))
		}
	}
	refused("Geodesic[224, 0]", export.PDF, "--table", "net")
	refused("Geodesic[224, 0]", export.PDF, "--table", "plan")
	refused("Geodesic[600, 0]", export.SVG, "--style", "struts")
	refused("Geodesic[2, 0]", export.GIF, "--animate", "a=2:1150", "--size", "64x64")
	refused("Z[Random[340]]", export.SVG, "--table", "templates")
}

func TestTheLargestModelsAreWrittenUnderACap(t *testing.T) {
	if !*atSize && os.Getenv("ZONOSCOPE_TEST_CAPPED") == "" {
		t.Skip("needs -at-size")
	}
	for name, args := range map[string][]string{
		"zones":  {"Z[Random[5000]]", "--format", "ply"},
		"faces":  {"Geodesic[1224, 0]", "--format", "stl"},
		"struts": {"Geodesic[224, 0]", "--format", "stl", "--style", "struts", "--as-shown"},
		"glb":    {"Z[Random[3700]]", "--format", "glb"},
	} {
		t.Run(name, func(t *testing.T) {
			if isCapped(t) {
				succeed(t, append([]string{"export", "-o", os.DevNull}, args...)...)
			}
		})
	}
}
