package recipe

import (
	"cmp"

	"zonoscope/poly"
	"zonoscope/poly/internal/slice"
	"zonoscope/poly/zono"
	"zonoscope/poly/zonotope"
)

func sliceOps() []*Op {
	return []*Op{{
		Name: "Slice", Group: groupSolidSteps, Gives: Solid, Card: SliceCard, addsZones: true, run: sliced, suit: suitSlice,
		Example: "Slice[Hypercube[4], {1, 1, 1, 1}, offset=0.25]",
		Help:    "The section of a star's centred zonotope where unit(normal)·x = offset, undistorted. Each face has the zones of the cell that it cuts.",
		Params: []*Param{
			{Name: "S", Kind: Star, Default: "Hypercube[4]", Help: "The star whose zonotope is cut, of rank 3 or more."},
			{Name: "normal", Kind: Numbers, orList: true, Default: "{1, 1, 1, 1}", Slider: Range{-1, 1},
				Help: "The hyperplane's normal, with as many coordinates as the star's vectors. Rank 5 and up takes a list of normals, one for each dimension above 3."},
			{Name: "offset", Kind: Number, orList: true, Option: true, Default: "0", Slider: Range{-1, 1},
				Help: "The hyperplane's distance from the centre, or a list with one for each normal."},
		},
	}}
}

func sliced(c *call) (*Value, error) {
	normals := c.step.Arg("normal")
	if normals.Kind != Star {
		normals = Literal(normals)
	}
	if len(normals.Items[0].Items) == 0 {
		normals = Literal()
	}
	offsets := make([]float64, len(normals.Items))
	switch given := c.step.Arg("offset"); {
	case given.Kind == Numbers:
		offsets = given.Floats()
	case given.Number != 0:
		offsets = []float64{given.Number}
	}
	star := c.star()
	if full := c.inputs[0].unshadowed; full != nil && normals.Star().Dim != star.Dim {
		star = full
	}
	// The zones are numbered as on Z[S].
	view, err := zonotope.NewView(star, zonotope.Auto, nil)
	if err != nil {
		return nil, err
	}
	z, err := zono.Build(c.ctx, view.Star, zono.Tolerance(view.Star))
	if err != nil {
		return nil, err
	}
	noticeMerges(c, z)
	if isSolid := view.Rank-len(offsets) == 3; isSolid {
		const bytesPerFace = 900 // of the shadow, with which a solid slice grows
		if err := poly.CheckMemory(c.held + bytesPerFace*float64(z.Mesh.NumFaces())); err != nil {
			return nil, err
		}
	}
	section, err := slice.Of(c.ctx, star, view, z.ZoneOf, normals.Star(), offsets)
	var ranges []Range
	for _, reach := range section.Reach {
		spared := (reach[1] - reach[0]) / 400 // at the very end there may be only a point
		ranges = append(ranges, Range{reach[0] + spared, reach[1] - spared})
	}
	c.works("offset", ranges...)
	if err != nil {
		return nil, err
	}
	return &Value{Mesh: section.Mesh, Star: star, Zono: z, Orbit: c.inputs[0].Orbit, Around: section.Shadow, seen: view.Star}, nil
}

// suitSlice gives as many normals as the star's rank needs.
func suitSlice(step *Expr, input *Value) *Expr {
	if input.AsStar().Kind != Star {
		return step.With("normal", List(1, 1, 1))
	}
	star := cmp.Or(input.AsStar().unshadowed, input.AsStar().Star)
	view, err := zonotope.NewView(star, zonotope.Auto, nil)
	if err != nil {
		return step
	}
	var normals []*Expr
	for _, normal := range slice.Normals(star, view) {
		normals = append(normals, List(normal...))
	}
	if len(normals) == 1 {
		return step.With("normal", normals[0])
	}
	return step.With("normal", Literal(normals...))
}
