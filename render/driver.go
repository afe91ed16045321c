//go:build cgo

package render

import (
	"errors"
	"fmt"

	"github.com/go-gl/gl/v4.1-core/gl"

	"zonoscope/poly/view"
)

// limits are the driver's. OpenGL 4.1 promises 65,536 texels and a side of 16,384.
type limits struct {
	// texels is the most in a table, and side the most pixels along a target.
	texels, side int
}

func askInteger(name uint32) int {
	var value int32
	gl.GetIntegerv(name, &value)
	return int(value)
}

func askLimits() limits {
	var viewport [2]int32
	gl.GetIntegerv(gl.MAX_VIEWPORT_DIMS, &viewport[0])
	return limits{
		texels: askInteger(gl.MAX_TEXTURE_BUFFER_SIZE),
		side:   min(askInteger(gl.MAX_TEXTURE_SIZE), askInteger(gl.MAX_RENDERBUFFER_SIZE), int(viewport[0]), int(viewport[1])),
	}
}

// holds reports whether each of a shape's buffers fits in a table. A quad is one texel, and a wedge two.
func (l limits) holds(shape *view.Shape) bool {
	b := shape.Buffers()
	return max(len(b.Points), len(b.Quads)/4, 2*len(b.Wedges)) <= l.texels
}

func (l limits) tooManyFaces() string {
	return fmt.Sprintf("This graphics driver holds only %d vertices or faces, so the model is drawn coarsely or not at all.", l.texels)
}

// startDebugging has the driver log all that it has to say, if this is a debug context and it can.
func startDebugging() bool {
	if askInteger(gl.CONTEXT_FLAGS)&gl.CONTEXT_FLAG_DEBUG_BIT == 0 {
		return false
	}
	for i := range askInteger(gl.NUM_EXTENSIONS) {
		if gl.GoStr(gl.GetStringi(gl.EXTENSIONS, uint32(i))) == "GL_KHR_debug" {
			gl.Enable(gl.DEBUG_OUTPUT)
			gl.Enable(gl.DEBUG_OUTPUT_SYNCHRONOUS)
			gl.DebugMessageControl(gl.DONT_CARE, gl.DONT_CARE, gl.DONT_CARE, 0, nil, true)
			return true
		}
	}
	return false
}

// debugMessages empties the driver's log into an error, or returns nil.
func debugMessages() (all error) {
	for {
		length := askInteger(gl.DEBUG_NEXT_LOGGED_MESSAGE_LENGTH)
		if length == 0 {
			return all
		}
		text := make([]byte, length+1)
		gl.GetDebugMessageLog(1, int32(len(text)), nil, nil, nil, nil, nil, &text[0])
		all = errors.Join(all, fmt.Errorf("OpenGL says: %s", gl.GoStr(&text[0])))
	}
}
