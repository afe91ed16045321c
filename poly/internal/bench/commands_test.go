//go:build unix

package bench

import (
	"bufio"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"gonum.org/v1/gonum/spatial/r3"
)

// A contest is one job, as a command of ours and of any peer. Both run in the
// folder of input files, and write any mesh to outputFile.
type contest struct {
	job  string
	ours []string
	peer peer
	// faster is how many times faster than the peer ours must be, and leaner the same for memory; 0 asks nothing.
	faster, leaner float64
	// mostB is faster as a multiple of B, for where the peer is not installed.
	mostB float64
}

type peer struct {
	name    string
	command []string
	// probe succeeds only where the peer is installed.
	probe []string
	// timesItself means that it prints the seconds that its work took, without starting and reading.
	timesItself bool
}

const outputFile = "out.off"

// inputFiles gives each file that the contests read its recipe.
var inputFiles = [][2]string{{"1000.csv", "Random[1000]"}, {"100.csv", "Random[100]"}, {"goldberg.off", goldberg}, {"geodesic.obj", geodesic}}

func antiprism(command ...string) peer {
	return peer{name: "Antiprism's " + command[0], command: command, probe: []string{command[0], "--version"}}
}

var contests = []contest{{
	job: "stats of a file of 1,000 vectors", ours: []string{"stats", "1000.csv"}, faster: 30, mostB: 1.15,
	peer: peer{
		name: "R's zonohedra", probe: []string{"Rscript", "-e", "zonohedra::zonohedron(diag(3))"}, timesItself: true,
		command: []string{"Rscript", "-e", `library(zonohedra); star <- t(read.csv("1000.csv"))`,
			"-e", `cat(system.time(stopifnot(!is.null(zonohedron(star))))[["elapsed"]])`},
	},
}, {
	job: "A file of 100 vectors to OFF", ours: []string{"export", "100.csv", "-o", outputFile},
	peer: antiprism("zono", "-o", outputFile, "100.txt"),
}, {
	job: geodesic + " to OFF", ours: []string{"export", geodesic, "-o", outputFile}, faster: 25, leaner: 3, mostB: 4,
	peer: antiprism("geodesic", "-f", "224", "-o", outputFile, "ico"),
}, {
	job: "Canonical of " + goldberg, ours: []string{"export", `Canonical[File["goldberg.off"]]`, "-o", outputFile}, faster: 5, mostB: 22,
	peer: antiprism("canonical", "-z", "-1", "-o", outputFile, "goldberg.off"),
}, {
	job: "The struts of " + geodesic, ours: []string{"export", geodesic, "--table", "struts", "--format", "csv", "-o", outputFile}, mostB: 18,
}, {
	job: "stats of an OBJ file of a million faces", ours: []string{"stats", "geodesic.obj"}, faster: 2, mostB: 7,
	peer: peer{name: "assimp info -r", command: []string{"assimp", "info", "geodesic.obj", "-r"}, probe: []string{"assimp", "version"}},
}, {
	job: "The hull of a file of 300,000 points to OFF", ours: []string{"export", `Hull[File["sphere.txt"]]`, "-o", outputFile}, faster: 2,
	peer: peer{name: "qconvex o", command: []string{"qconvex", "o", "TI", "sphere.txt", "TO", outputFile}, probe: []string{"qconvex", "-V"}},
}}

// programs returns the builds of zonoscope that follow -args. The first must draw with OpenGL.
func programs(b *testing.B) []string {
	if flag.NArg() == 0 {
		b.Skip("name at least one build of zonoscope after -args")
	}
	return flag.Args()
}

// BenchmarkCommands needs a process of its own, as Linux counts this one's peak memory in a child's.
func BenchmarkCommands(b *testing.B) {
	b.Chdir(b.TempDir())
	writeInputs(b, programs(b)[0])
	for _, c := range contests {
		var worst usage
		for _, program := range programs(b) {
			b.Run(c.job+"/"+filepath.Base(program), func(b *testing.B) {
				ours := measure(b, append([]string{program}, c.ours...), false)
				withinB(b, ours.time, c.mostB)
				worst = usage{max(worst.time, ours.time), max(worst.peak, ours.peak)}
			})
		}
		if c.peer.command == nil {
			continue
		}
		if exec.Command(c.peer.probe[0], c.peer.probe[1:]...).Run() != nil {
			fmt.Println(c.peer.name, "is not installed")
			continue
		}
		b.Run(c.job+"/"+c.peer.name, func(b *testing.B) {
			theirs := measure(b, c.peer.command, c.peer.timesItself)
			atLeast(b, float64(theirs.time)/float64(worst.time), "times-our-time", c.faster)
			atLeast(b, float64(theirs.peak)/float64(worst.peak), "times-our-memory", c.leaner)
		})
	}
}

// BenchmarkSum sets a sum's time and peak memory against those of its star's zonohedron.
func BenchmarkSum(b *testing.B) {
	run := func(b *testing.B, text string) usage {
		return measure(b, []string{programs(b)[0], "stats", text}, false)
	}
	var alone usage
	b.Run("Z[Random[2000]]", func(b *testing.B) { alone = run(b, "Z[Random[2000]]") })
	for _, text := range []string{"Sum[cube, Random[2000]]", "Sum[Geodesic[20, 0], Random[2000]]"} {
		b.Run(text, func(b *testing.B) {
			sum := run(b, text)
			atMost(b, float64(sum.time)/float64(alone.time), "times-Z's-time", 4)
			atMost(b, float64(sum.peak)/float64(alone.peak), "times-Z's-memory", 4)
		})
	}
}

// The target is a third of the 7.6 s of release 0.1.0, when B was 74 ms.
func BenchmarkLargePNG(b *testing.B) {
	b.Chdir(b.TempDir())
	command := []string{programs(b)[0], "export", "Z[dodecahedron]", "--zones", "1,2", "--size", "8192", "--format", "png", "-o", outputFile}
	if runtime.GOOS == "linux" && os.Getenv("DISPLAY") == "" {
		if _, err := exec.LookPath("xvfb-run"); err != nil {
			fmt.Println("There is no display, and xvfb-run is not installed")
			b.SkipNow()
		}
		command = append([]string{"xvfb-run", "-a"}, command...)
	}
	withinB(b, measure(b, command, false).time, 34)
}

func writeInputs(b *testing.B, program string) {
	for _, file := range inputFiles {
		if out, err := exec.Command(program, "export", file[1], "-o", file[0]).CombinedOutput(); err != nil {
			b.Fatalf("%s: %v: %s", program, err, out)
		}
	}
	// Antiprism takes bare coordinates.
	table, err := os.ReadFile("100.csv")
	check(b, err)
	_, rows, _ := strings.Cut(string(table), "\n")
	check(b, os.WriteFile("100.txt", []byte(strings.ReplaceAll(rows, ",", " ")), 0o666))
	writeSphere(b, "sphere.txt", 300_000)
}

// writeSphere writes random points on the unit sphere, as Qhull's rbox does.
func writeSphere(b *testing.B, name string, n int) {
	file, err := os.Create(name)
	check(b, err)
	out, random := bufio.NewWriter(file), rand.New(rand.NewPCG(1, 1))
	fmt.Fprintf(out, "3\n%d\n", n)
	for range n {
		p := r3.Unit(r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()})
		fmt.Fprintf(out, "%.16g %.16g %.16g\n", p.X, p.Y, p.Z)
	}
	check(b, errors.Join(out.Flush(), file.Close()))
}

// usage is a command's shortest time, and the most bytes that it had in memory in any run.
type usage struct {
	time time.Duration
	peak int64
}

func measure(b *testing.B, command []string, timesItself bool) (u usage) {
	u.time = fastest(b, func() time.Duration {
		// Replacing a file would time the disk, as Zonoscope then waits for it.
		check(b, os.RemoveAll(outputFile))
		var complaints strings.Builder
		process := exec.Command(command[0], command[1:]...)
		process.Stderr = &complaints
		start := time.Now()
		out, err := process.Output()
		took := time.Since(start)
		if err != nil {
			b.Fatalf("%s: %v: %s", command[0], err, &complaints)
		}
		u.peak = max(u.peak, peakOf(process.ProcessState))
		if !timesItself {
			return took
		}
		seconds, err := strconv.ParseFloat(string(out), 64)
		check(b, err)
		return time.Duration(seconds * float64(time.Second))
	})
	b.ReportMetric(float64(u.peak>>20), "MiB")
	return u
}

func peakOf(state *os.ProcessState) int64 {
	peak := int64(state.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS == "darwin" {
		return peak
	}
	return peak << 10
}
