//go:build cgo && linux

package render

import (
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/poly/view"
)

// samplerFaults asks OpenGL what is behind each sampler of the program in use.
func samplerFaults(seen map[string]bool) (faults []string) {
	formats := map[uint32][]int32{
		gl.SAMPLER_BUFFER: {gl.FLOAT, gl.UNSIGNED_NORMALIZED}, gl.INT_SAMPLER_BUFFER: {gl.INT}, gl.UNSIGNED_INT_SAMPLER_BUFFER: {gl.UNSIGNED_INT},
	}
	program, kindOn := uint32(askInteger(gl.CURRENT_PROGRAM)), map[int32]uint32{}
	var count int32
	gl.GetProgramiv(program, gl.ACTIVE_UNIFORMS, &count)
	for i := range uint32(count) {
		var text [64]byte
		var size, unit, width, number, filter int32
		var kind uint32
		gl.GetActiveUniform(program, i, int32(len(text)), nil, &size, &kind, &text[0])
		if formats[kind] == nil && kind != gl.SAMPLER_2D {
			continue
		}
		name := gl.GoStr(&text[0])
		seen[name] = true
		gl.GetUniformiv(program, gl.GetUniformLocation(program, &text[0]), &unit)
		if other, taken := kindOn[unit]; unit == spareUnit || taken && other != kind {
			faults = append(faults, name+" has no unit of its own")
		}
		kindOn[unit] = kind
		gl.ActiveTexture(gl.TEXTURE0 + uint32(unit))
		complete := false
		if kind == gl.SAMPLER_2D {
			gl.GetTexLevelParameteriv(gl.TEXTURE_2D, 0, gl.TEXTURE_WIDTH, &width)
			gl.GetTexParameteriv(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, &filter)
			complete = filter == gl.LINEAR || filter == gl.NEAREST
		} else {
			gl.GetTexLevelParameteriv(gl.TEXTURE_BUFFER, 0, gl.TEXTURE_WIDTH, &width)
			gl.GetTexLevelParameteriv(gl.TEXTURE_BUFFER, 0, gl.TEXTURE_RED_TYPE, &number)
			complete = slices.Contains(formats[kind], number)
		}
		if !complete || width == 0 {
			faults = append(faults, name+" has no complete texture of its type")
		}
	}
	return faults
}

func TestEverySamplerHasATextureOfItsTypeAtEveryDraw(t *testing.T) {
	r, seen := useRenderer(t), map[string]bool{}
	for _, text := range []string{"Z[Axes[cube]]", "GC[cube, 2, 1]", "Dissect[Z[icosahedron], gap=0.3]"} {
		for _, style := range []view.Style{view.Solid, view.Wireframe, view.Struts} {
			for _, lit := range []int{0, 5} {
				p := pictureOf(t, text, lit)
				p.Style, p.Shadow, p.GapShading = style, true, true
				r.beforeDraw = func() {
					if faults := samplerFaults(seen); faults != nil {
						t.Errorf("%s as %s with %d lit: %q", text, style, lit, faults)
					}
				}
				for _, r.software = range []bool{true, false} {
					shoot(r, p, 100)
				}
			}
		}
	}
	if len(seen) != len(samplers) {
		t.Errorf("only %v were drawn with", seen)
	}
}

func TestADriversMessageIsAFault(t *testing.T) {
	r := useRenderer(t)
	gl.DebugMessageInsert(gl.DEBUG_SOURCE_APPLICATION, gl.DEBUG_TYPE_PERFORMANCE, 1, gl.DEBUG_SEVERITY_LOW, -1, gl.Str("slow\x00"))
	if err := r.Err(); err == nil || !strings.Contains(err.Error(), "slow") {
		t.Errorf("the fault is %v", err)
	}
}

// pretendTables lowers the limit on tables, and fails the test if a longer one is drawn with.
func pretendTables(t *testing.T, r *Renderer, texels int) {
	r.limits.texels = texels
	r.beforeDraw = func() {
		for unit := range uint32(units) {
			var width int32
			gl.ActiveTexture(gl.TEXTURE0 + unit)
			gl.GetTexLevelParameteriv(gl.TEXTURE_BUFFER, 0, gl.TEXTURE_WIDTH, &width)
			if unit != spareUnit && int(width) > texels {
				t.Errorf("unit %d has %d texels, of %d allowed", unit, width, texels)
			}
		}
	}
}

func TestShortTablesDrawTheSamePicture(t *testing.T) {
	r := useRenderer(t)
	for _, text := range []string{"Z[Random[20]]", "GC[cube, 7, 2]", "Z[Axes[cube]]"} {
		for _, style := range []view.Style{view.Solid, view.Wireframe, view.Struts} {
			p := pictureOf(t, text, 13)
			p.Style, r.limits, r.beforeDraw = style, askLimits(), nil
			want := shoot(r, p, 200)
			pretendTables(t, r, 800)
			if share := shareThatDiffers(shoot(r, p, 200), want); share > 0.001 {
				t.Errorf("%s as %s: %g of the pixels differ", text, style, share)
			}
		}
	}
}

func TestAMeshTooLargeForTheDriverIsDrawnCoarselyWithANotice(t *testing.T) {
	r, p := useRenderer(t), pictureOf(t, "Z[Random[260]]", 2)
	pretendTables(t, r, 65_536)
	middle := shoot(r, p, 200).RGBAAt(100, 100)
	if notice := r.Notice(); !strings.Contains(notice, "65536") || middle.R == 255 && middle.G == 255 {
		t.Errorf("the middle is %v, and the notice %q", middle, notice)
	}
}

func TestAWidePaneIsAntialiased(t *testing.T) {
	r, p, size := useRenderer(t), pictureOf(t, "Z[icosahedron]", 0), image.Pt(2701, 200)
	// Without edges, only the doubled size can cover a pixel in part.
	p.EdgeWidth, p.Background.A = 0, 0
	canvas := r.NewCanvas()
	for unfinished := true; unfinished; {
		_, unfinished = canvas.Update(p, size, false)
	}
	img, partly := canvas.image(), 0
	for i := 3; i < len(img.Pix); i += 4 {
		if img.Pix[i] > 0 && img.Pix[i] < 255 {
			partly++
		}
	}
	if img.Rect.Max != size || partly < 100 {
		t.Errorf("the image is %v, with %d pixels partly covered", img.Rect, partly)
	}
}

func TestTargetsKeepWithinTheDriversSize(t *testing.T) {
	r, p := useRenderer(t), pictureOf(t, "Z[icosahedron]", 2)
	p.Shadow = true
	want := shoot(r, p, 251)
	r.limits.side = 251
	r.beforeDraw = func() {
		var viewport [4]int32
		gl.GetIntegerv(gl.VIEWPORT, &viewport[0])
		if max(viewport[2], viewport[3]) > 251 {
			t.Errorf("the viewport is %v", viewport)
		}
	}
	shot, fitting := shareThatDiffers(shoot(r, p, 251), want), shareThatDiffers(r.NewCanvas().rest(p, 251), want)
	if notice := r.Notice(); shot > 0.001 || fitting > 0.001 || notice != "" {
		t.Errorf("%g of the shot differs, and %g of the pane; the notice is %q", shot, fitting, notice)
	}
	larger := shareThatDiffers(r.NewCanvas().rest(p, 600), want)
	if notice := r.Notice(); larger > 0.001 || !strings.Contains(notice, "251") {
		t.Errorf("%g of a larger pane differs, and the notice is %q", larger, notice)
	}
}
