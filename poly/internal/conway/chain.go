package conway

import (
	"context"
	"fmt"
	"slices"

	"zonoscope/poly"
)

// Apply returns what the notation makes of m.
func Apply(ctx context.Context, m *poly.Mesh, notation string) (*poly.Mesh, error) {
	steps, fault := Parse(notation)
	if fault != nil {
		return nil, fault
	}
	for _, step := range steps {
		for _, primitive := range slices.Backward([]byte(step.word)) {
			var err error
			switch primitive {
			case 'd':
				m, err = Dual(ctx, m)
			case 'a':
				m, err = Ambo(ctx, m)
			case 'k':
				m, err = Kis(ctx, m, 1)
			default:
				err = fmt.Errorf("%s cannot be built", step.Name)
			}
			if err != nil {
				return nil, err
			}
		}
	}
	return m, nil
}
