//go:build cgo

package render

import (
	"cmp"
	"fmt"
	"image/color"
	"strings"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/shaders"
)

// Renderer holds what all drawing in one OpenGL context shares.
type Renderer struct {
	// cache is a pointer, so that a Renderer stays comparable, as it was released.
	*cache
	// noAttributes has only quadIndices, as all shaders fetch their own data.
	noAttributes uint32
	// software is set where the processor does the drawing. It chooses how to draw, never how much.
	software bool
	// fault is the first since Err was last called.
	fault error
}

// A cache holds what has been compiled, made or asked for once.
type cache struct {
	programs map[programName]*program
	// blanks has a table of zeros for each unit that takes tables.
	blanks [units]table
	limits limits
	// debugging says that the driver's messages are faults.
	debugging bool
	// notice is the last since Notice was called.
	notice string
	// beforeDraw, if not nil, lets a test see the state of each draw.
	beforeDraw func()
}

// A programName is the shaders of a program.
type programName struct {
	vertex, fragment string
	variant          shaders.Variant
}

var (
	lineProgram   = programName{vertex: "stroke.vert", fragment: "line.frag"}
	strutProgram  = programName{vertex: "stroke.vert", fragment: "strut.frag"}
	shadowProgram = programName{vertex: "cover.vert", fragment: "shadow.frag"}
	gapProgram    = programName{vertex: "cover.vert", fragment: "gaps.frag"}
)

func faceProgram(variant shaders.Variant) programName {
	return programName{"face.vert", "face.frag", variant}
}

// New prepares the current context.
func New() (*Renderer, error) {
	if err := gl.Init(); err != nil {
		return nil, fmt.Errorf("OpenGL lacks %w", err)
	}
	name := strings.ToLower(gl.GoStr(gl.GetString(gl.RENDERER)))
	c := &cache{programs: map[programName]*program{}, debugging: startDebugging(), limits: askLimits(), blanks: newBlanks()}
	r := &Renderer{cache: c, software: strings.Contains(name, "llvmpipe") || strings.Contains(name, "soft")}
	// A driver that fails does so here. The other programs wait until a picture needs them.
	r.program(lineProgram)
	r.program(faceProgram(shaders.Variant{Ribboned: true, Woven: true}))
	if r.fault != nil {
		return nil, r.fault
	}
	gl.GenVertexArrays(1, &r.noAttributes)
	gl.BindVertexArray(r.noAttributes)
	upload(gl.ELEMENT_ARRAY_BUFFER, quadIndices())
	gl.BindVertexArray(0)
	return r, nil
}

// program links one when it is first asked for. If that fails, Err says why.
func (r *Renderer) program(name programName) *program {
	if r.programs[name] == nil {
		p := &program{id: gl.CreateProgram(), locations: map[string]int32{}}
		r.fail(p.link(name))
		r.programs[name] = p
	}
	return r.programs[name]
}

func (r *Renderer) fail(err error) { r.fault = cmp.Or(r.fault, err) }

// Err returns the first error in drawing since it was last called.
func (r *Renderer) Err() error {
	if r.debugging {
		r.fail(debugMessages())
	}
	switch code := gl.GetError(); code {
	case gl.NO_ERROR:
	case gl.OUT_OF_MEMORY:
		r.fail(fmt.Errorf("the graphics card is out of memory"))
	default:
		r.fail(fmt.Errorf("OpenGL error %#x", code))
	}
	err := r.fault
	r.fault = nil
	return err
}

// Notice says what the driver's limits have kept out of a picture since it was last called, or returns "".
func (r *Renderer) Notice() string {
	notice := r.notice
	r.notice = ""
	return notice
}

// drawArrays draws so many vertices. All drawing goes through it or drawQuads.
func (r *Renderer) drawArrays(mode uint32, vertices int32) {
	if r.beforeDraw != nil {
		r.beforeDraw()
	}
	gl.DrawArrays(mode, 0, vertices)
}

// drawQuads draws at most a chunk of them, by quadIndices.
func (r *Renderer) drawQuads(count int32) {
	if r.beforeDraw != nil {
		r.beforeDraw()
	}
	gl.DrawElementsWithOffset(gl.TRIANGLES, 6*count, gl.UNSIGNED_SHORT, 0)
}

// Clear fills the window, of that many pixels, with a colour.
func (r *Renderer) Clear(width, height int, c color.NRGBA) {
	(&target{width: width, height: height}).clear(c)
}

type program struct {
	id        uint32
	locations map[string]int32
}

func (p *program) link(of programName) error {
	var log [2048]byte
	var ok int32
	for name, kind := range map[string]uint32{of.vertex: gl.VERTEX_SHADER, of.fragment: gl.FRAGMENT_SHADER} {
		source, err := of.variant.Source(name)
		if err != nil {
			return err
		}
		shader := gl.CreateShader(kind)
		text, free := gl.Strs(source + "\x00")
		gl.ShaderSource(shader, 1, text, nil)
		free()
		gl.CompileShader(shader)
		gl.GetShaderiv(shader, gl.COMPILE_STATUS, &ok)
		if ok == gl.FALSE {
			gl.GetShaderInfoLog(shader, int32(len(log)), nil, &log[0])
			return fmt.Errorf("the graphics driver cannot compile %s: %s", name, gl.GoStr(&log[0]))
		}
		gl.AttachShader(p.id, shader)
		gl.DeleteShader(shader)
	}
	gl.LinkProgram(p.id)
	gl.GetProgramiv(p.id, gl.LINK_STATUS, &ok)
	if ok == gl.FALSE {
		gl.GetProgramInfoLog(p.id, int32(len(log)), nil, &log[0])
		return fmt.Errorf("the graphics driver cannot link %s: %s", of.fragment, gl.GoStr(&log[0]))
	}
	gl.UseProgram(p.id)
	for name, s := range samplers {
		gl.Uniform1i(p.at(name), int32(s.unit))
	}
	return nil
}

func (p *program) at(name string) int32 {
	location, known := p.locations[name]
	if !known {
		location = gl.GetUniformLocation(p.id, gl.Str(name+"\x00"))
		p.locations[name] = location
	}
	return location
}

// set sets a float, vec2, vec3 or vec4.
func (p *program) set(name string, values ...float64) {
	var v [4]float32
	for i, x := range values {
		v[i] = float32(x)
	}
	setters := [...]func(int32, int32, *float32){gl.Uniform1fv, gl.Uniform2fv, gl.Uniform3fv, gl.Uniform4fv}
	setters[len(values)-1](p.at(name), 1, &v[0])
}

func (p *program) setBool(name string, on bool) {
	var value int32
	if on {
		value = 1
	}
	gl.Uniform1i(p.at(name), value)
}

func (p *program) setColor(name string, c color.NRGBA) {
	p.set(name, float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
}
