package frame

import (
	"context"
	"fmt"

	"zonoscope/poly"
	"zonoscope/poly/internal/job"
)

// tell gives notice of where the frame of a mesh differs from what was asked.
func (frame *Frame) tell(ctx context.Context, m *poly.Mesh) {
	if frame.Closed > 0 {
		job.Notice(ctx, fmt.Sprintf("No hole fits in %s of %s faces, which stay closed. A smaller width opens more.", poly.Grouped(frame.Closed), poly.Grouped(m.NumFaces())))
	}
	// Where more than three faces meet, some are always a little deeper than was asked.
	if frame.Thinnest < 0.99*frame.Thickness || frame.Thickest > 2*frame.Thickness {
		depth := fmt.Sprintf("%.3g", frame.Thinnest)
		if frame.Thickest > 1.01*frame.Thinnest {
			depth = fmt.Sprintf("from %s to %.3g", depth, frame.Thickest)
		}
		job.Notice(ctx, fmt.Sprintf("An even thickness of %.3g does not fit this model, so it is %s.", frame.Thickness, depth))
	}
}
