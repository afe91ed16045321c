package cli

import (
	"strings"
	"testing"
)

func TestTheMasterPolygonIsAFigure(t *testing.T) {
	figure := func(text string, flags ...string) string {
		return succeed(t, append([]string{"export", text, "--table", "master", "-o", "-"}, flags...)...)
	}
	// By Pick's theorem Δ(3,2), with T = 19, has 9 points inside it, and its corners.
	if svg := figure("Goldberg[3, 2]", "--format", "svg", "--points", "indexes"); strings.Count(svg, "</text>") != 12 || !strings.Contains(svg, ">5,0,3<") {
		t.Errorf("the labels are wrong in %s", svg)
	}
	if pdf := figure("Disk[3, 2]", "--format", "pdf"); !strings.HasPrefix(pdf, "%PDF") {
		t.Errorf("the PDF starts with %.10q", pdf)
	}
	if size := pngOf(t, figure("GC[cuboctahedron, 2, 1]", "--format", "png", "--size", "630")).Bounds().Max; size.X != 630 || size.Y != 320 {
		t.Errorf("two polygons side by side have %v pixels", size)
	}
	if notes := withoutOpenGL(t, "export", "Disk[30, 0]", "--table", "master", "--size", "100", "-o", t.TempDir()+"/a.png"); !strings.Contains(notes, "labels of Δ(30,0) are left out") {
		t.Errorf("a crowded figure says %q", notes)
	}
}
