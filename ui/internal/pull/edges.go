package pull

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

const (
	// Exact is the angle within which a vector lies on an axis or a mirror, but for rounding.
	// As the angle of Drag.To it keeps a vector on its mirror, and draws no other there.
	Exact = 1e-6
	// maxFaces is the size of mesh above which the solid could not follow the pointer.
	maxFaces = 60_000
)

// Zone is a zone of a model, with the edges that its handle can lie on.
type Zone struct {
	Handles []Handle

	model  *model.Model
	star   edit.StarEditor
	number int
	// nudge is a small change of the vector, in the star's own axes, of the kind that a pull makes.
	nudge r3.Vec
	// images holds the turns that take the vector to those that move with it, itself among them.
	images []*r3.Mat
}

// Of returns one of a model's Zones, given the model's star. It has no handles if its vector cannot be
// dragged. Unless IsSure says so, the steps after Z may move the edges otherwise; see Tried.
func Of(m *model.Model, star *edit.StarEditor, zone int) Zone {
	z := Zone{model: m, star: *star, number: m.Zones[zone].Number(), images: []*r3.Mat{r3.Eye()}}
	mesh, drag := surface(m), z.Grab(scene.Lights{})
	if drag == nil || mesh == nil || mesh.Zones == nil || m.Mesh.NumFaces() > maxFaces {
		return z
	}
	if s := drag.Symmetry; s != nil {
		// Putting the tip where it is finds its axis or mirror. On an axis it could not turn without making more images.
		_, _, err := drag.Put(drag.Tip.Vector)
		if drag.Tip.Axis.Order > 0 && !star.Locked {
			return z // unlocked it must take its images along, and no edge outlasts their parting
		}
		z.star.Alone = err != nil || drag.Tip.Axis.Order > 0
		for i := 1; i < s.Group.Order() && !z.star.Alone; i++ {
			z.images = append(z.images, s.Group.Rotation(i))
		}
	}
	own, mirror := drag.Tip.Vector, drag.Tip.Mirror
	if star.Rows.Dim == 2 {
		mirror = r3.Vec{Z: 1}
	}
	aslant := r3.Vec{X: 0.48, Y: 0.6, Z: 0.64} // on no axis or mirror of a group
	z.nudge = r3.Scale(nudgeShare, r3.Add(own, r3.Cross(orElse(mirror, aslant), own)))

	vector := m.Turned(own)
	handles := edgesOf(mesh, zone, vector, 1)
	if len(z.images) > 1 {
		// The images may carry every tip in sight backwards as the vector grows. The other ends then go forwards.
		handles = append(handles, edgesOf(mesh, zone, vector, -1)...)
	}
	for _, h := range handles {
		plane := orElse(poly.Unit(m.Turned(mirror)), h.normal)
		h.ways = [2]r3.Vec{h.arrow, r3.Cross(plane, h.arrow)}
		for k, way := range h.ways {
			h.moves[k] = z.tipMove(h, way)
		}
		z.Handles = append(z.Handles, h)
	}
	return z
}

func orElse(v, other r3.Vec) r3.Vec {
	if v == (r3.Vec{}) {
		return other
	}
	return v
}

// Grab takes hold of the zone's vector, with the images that the handles reckon with.
func (z Zone) Grab(l scene.Lights) *edit.Drag { return z.star.Grab(z.number, l) }

// surface returns the mesh whose edges are seen as the zones', or nil for a net.
func surface(m *model.Model) *poly.Mesh {
	switch {
	case m.Subject.Form != recipe.Finishes:
		return m.Mesh
	case m.Wall > 0:
		return m.Subject.Solid
	}
	return nil
}

// edgesOf returns a handle, as yet without its ways, for each edge of a zone that has room for the vector.
func edgesOf(mesh *poly.Mesh, zone int, vector r3.Vec, sign float64) (handles []Handle) {
	const whole = 0.99 // of the vector's length; an edge that was cut is shorter
	arrow, byTip := r3.Scale(sign, vector), map[int32]int{}
	for f := range mesh.NumFaces() {
		for c := mesh.Offsets[f]; c < mesh.Offsets[f+1]; c++ {
			if int(mesh.Zones[c]) != zone {
				continue
			}
			tail, tip := mesh.Corners[c], mesh.Corners[mesh.Next(f, c)]
			share := r3.Dot(r3.Sub(mesh.Positions[tip], mesh.Positions[tail]), poly.Unit(arrow)) / poly.Length(arrow)
			if !(math.Abs(share) > whole) {
				continue
			}
			if share < 0 {
				tip = tail
			}
			if i, found := byTip[tip]; found {
				handles[i].normal = poly.Unit(r3.Add(handles[i].normal, mesh.Normal(f)))
				continue
			}
			byTip[tip] = len(handles)
			handles = append(handles, Handle{Tip: mesh.Positions[tip], arrow: arrow, sign: sign, normal: mesh.Normal(f)})
		}
	}
	return handles
}

// tipMove returns how a change of its arrow moves a handle's tip: by half of each image's change, signed
// by the side of the touching plane that the image points to. On a mirror two turns give each image.
func (z Zone) tipMove(h Handle, change r3.Vec) r3.Vec {
	m := z.model
	own, normal := poly.Unit(m.Unturned(h.arrow)), m.Unturned(h.normal)
	change = m.Unturned(change)
	var sum r3.Vec
	var repeats float64
	for _, turn := range z.images {
		image := turn.MulVec(own)
		side := r3.Dot(image, normal)
		if r3.Norm(r3.Cross(image, own)) <= 2*Exact {
			side = r3.Dot(image, own)
			repeats++
		}
		sum = r3.Add(sum, r3.Scale(math.Copysign(0.5, side), turn.MulVec(change)))
	}
	return m.Turned(r3.Scale(1/repeats, sum))
}

// IsSure reports whether the handles need not be Tried.
func (z Zone) IsSure() bool {
	return len(z.Handles) == 0 || z.model.IsWholeZonohedron() && z.model.Rank == 3
}

const (
	// nudgeShare is the size of a trial's change, as a share of the vector. It is well above the rounding of a drag.
	nudgeShare = 0.02
	// slack is how far from its reckoned place a tip may end, as a share of that change.
	slack = 0.02
)

// Tried returns the zone with the handles that work. A vector that is locked to a mirror moves alone, but where that
// would upset a later step, as it topples a zome, its images go with it. It keeps to the mirror, so they stay as many.
func (z Zone) Tried(ctx context.Context) (Zone, error) {
	tried, err := z.nudged(ctx)
	if len(tried.Handles) > 0 || !z.star.Locked || ctx.Err() != nil {
		return tried, err
	}
	z.star.Locked = false
	return Of(z.model, &z.star, z.model.ZoneOf(z.number)).nudged(ctx)
}

// nudged builds the model with the vector nudged, and keeps the handles whose tips have gone where they
// should. So there is none where a later step would turn the model anew, or lay its pieces out otherwise.
func (z Zone) nudged(ctx context.Context) (Zone, error) {
	handles := z.Handles
	z.Handles = nil
	drag := z.Grab(scene.Lights{})
	before := drag.Tip.Vector
	root, _, err := drag.To(r3.Add(before, z.nudge), Exact)
	if err != nil {
		return z, err
	}
	s := z.model.Source()
	s.Recipe, s.Zones = root.String(), scene.Lights{}
	builder := model.Builder{MaxFaces: 2 * maxFaces}
	nudged, err := builder.Build(ctx, s)
	if err != nil {
		return z, err
	}
	change := z.model.Turned(r3.Sub(drag.Tip.Vector, before))
	for _, h := range handles {
		want, within := r3.Add(h.Tip, z.tipMove(h, r3.Scale(h.sign, change))), slack*poly.Length(change)
		if slices.ContainsFunc(surface(nudged).Positions, func(p r3.Vec) bool { return r3.Norm(r3.Sub(p, want)) < within }) {
			z.Handles = append(z.Handles, h)
		}
	}
	return z, nil
}
