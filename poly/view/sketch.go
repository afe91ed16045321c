package view

import (
	"cmp"
	"context"
	"image"
	"image/color"
	"iter"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/internal/depth"
	"zonoscope/poly/internal/flat"
	"zonoscope/poly/internal/job"
	"zonoscope/poly/internal/vec3"
)

// A sketch is a picture with its parts in the order of painting. It is never changed.
type sketch struct {
	Picture
	lens   Lens
	widths Widths
	// strokes are the wires, or the struts and balls. A solid has none.
	strokes []Stroke
	// bodies are the faces or the strokes, from back to front.
	bodies []depth.Body
	// depths knows what is nearest at each point. It is nil where nothing hides anything.
	depths *depth.Buffer
	// shadow and gaps may be nil.
	shadow *Grid
	gaps   *Gaps
	// inside is the sketch of Inside, or nil.
	inside *sketch
}

func (p Picture) showsFaces() bool { return p.Style == Solid && p.Shape.Mesh.NumFaces() > 0 }

func newSketch(ctx context.Context, p Picture, l Lens) (s *sketch, err error) {
	p.Lamp = cmp.Or(p.Lamp, Light)
	s = &sketch{Picture: p, lens: l, widths: p.Widths(l), shadow: p.GroundShadow(l), gaps: p.Gaps(l)}
	if p.Inside != nil {
		s.inside, err = newSketch(ctx, *p.Inside, l)
		if err != nil {
			return nil, err
		}
	}
	var outline depth.Outliner
	if p.showsFaces() {
		s.bodies, outline = s.facesByDepth(), s.faceOutline
	} else {
		s.listStrokes()
		outline = s.rodOutline
	}
	if p.Style == Struts || p.showsFaces() && !p.Translucent {
		view := depth.View{Width: l.Width, Height: l.Height, Near: l.Near, Far: l.Far, Eye: l.Eye}
		if l.Orthographic {
			view.Eye = math.Inf(1)
		}
		var shade func(r3.Vec) float64
		if s.gaps != nil {
			shade = s.gaps.Shade
		}
		s.depths = depth.NewBuffer(view, outline)
		s.bodies, err = s.depths.Order(ctx, s.bodies, shade)
	}
	return s, err
}

// listStrokes sorts the strokes by the depth of their middles.
func (s *sketch) listStrokes() {
	for _, e := range s.Shape.Edges() {
		e.Zone = s.litZone(e)
		s.strokes = append(s.strokes, s.EdgeStroke(e))
	}
	for v := 0; s.Style == Struts && v < len(s.Shape.Mesh.Positions); v++ {
		s.strokes = append(s.strokes, s.VertexStroke(v))
	}
	for i, stroke := range s.strokes {
		s.bodies = append(s.bodies, depth.Body{Index: i, Depth: s.lens.View(vec3.Between(stroke.A, stroke.B, 0.5)).Z})
	}
	slices.SortStableFunc(s.bodies, func(a, b depth.Body) int { return cmp.Compare(a.Depth, b.Depth) })
}

// A pen goes once through a sketch, and yields its flat shapes.
type pen struct {
	*sketch
	ctx     context.Context
	yield   func(flat.Shape) bool
	stopped bool
	// parts holds the shapes of one body. It is reused.
	parts []flat.Shape
}

func (p *pen) draw(shapes ...flat.Shape) {
	for _, s := range shapes {
		p.stopped = p.stopped || !p.yield(s)
	}
}

// drawBody draws shapes together, but not in the body's holes.
func (p *pen) drawBody(b depth.Body, opacity float64, shapes []flat.Shape) {
	if len(b.Holes) == 0 && opacity == 1 {
		p.draw(shapes...)
		return
	}
	p.draw(flat.Shape{Kind: flat.Group, Parts: slices.Clone(shapes), Opacity: opacity, Holes: b.Holes})
}

// eachBody stops early when the context ends, or no more shapes are wanted.
func (p *pen) eachBody(draw func(depth.Body)) {
	for i, b := range p.bodies {
		if p.stopped || i%1024 == 0 && job.Progress(p.ctx, "Drawing", float64(i)/float64(len(p.bodies))) != nil {
			return
		}
		draw(b)
	}
}

// around draws the bodies, and what is within them before the first that is near.
func (p *pen) around(near func(depth.Body) bool, draw func(depth.Body), within func()) {
	once := sync.OnceFunc(within)
	p.eachBody(func(b depth.Body) {
		if near(b) {
			once()
		}
		draw(b)
	})
	once()
}

func (p *pen) drawInside() {
	if p.inside != nil {
		inner := pen{sketch: p.inside, ctx: p.ctx, yield: p.yield, stopped: p.stopped}
		inner.model()
		p.stopped = inner.stopped
	}
}

func (p *pen) model() {
	p.groundShadow()
	switch {
	case p.showsFaces():
		p.solid()
	case p.Style == Struts:
		middle := p.lens.View(p.Shape.Center).Z
		p.around(func(b depth.Body) bool { return b.Depth > middle }, p.rod, p.drawInside)
		p.layers(true)
	default:
		p.drawInside()
		p.layers(true)
		p.eachBody(p.wire)
	}
	p.layers(false)
}

// groundShadow leaves out the cells round the shadow that it does not reach.
func (p *pen) groundShadow() {
	if p.shadow == nil {
		return
	}
	var reached image.Rectangle
	for i, cover := range p.shadow.Values {
		if x, y := i%p.shadow.Columns, i/p.shadow.Columns; 255*cover >= 0.5 {
			reached = reached.Union(image.Rect(x-1, y-1, x+2, y+2))
		}
	}
	if reached.Empty() {
		return
	}
	reached = reached.Intersect(image.Rect(0, 0, p.shadow.Columns, p.shadow.Rows))
	corner := func(cell image.Point) r2.Vec {
		return r2.Vec{X: p.lens.Width * float64(cell.X) / float64(p.shadow.Columns), Y: p.lens.Height * float64(cell.Y) / float64(p.shadow.Rows)}
	}
	p.draw(flat.Shape{
		Kind: flat.Wash, Points: []r2.Vec{corner(reached.Min), corner(reached.Max)}, Fill: p.ShadowColor(),
		Cover: func(at r2.Vec) float64 { return p.shadow.At(at.X, at.Y) },
		Size:  corner(image.Pt(1, 1)).X / 3, // so that a reader that does not smooth it shows no squares
	})
}

func (s *sketch) strokeColor(stroke Stroke, plain color.NRGBA) color.NRGBA {
	if s.IsLit(stroke.Zone) {
		return s.Zones[stroke.Zone]
	}
	if stroke.Color.A > 0 {
		return stroke.Color
	}
	return plain
}

// fading returns the colour and the width of a stroke that covers only so much at the far side.
func (s *sketch) fading(stroke Stroke, width, farCover float64) (color.NRGBA, float64) {
	if s.IsLit(stroke.Zone) {
		width *= LitWire
	}
	nearness := (s.lens.View(vec3.Between(stroke.A, stroke.B, 0.5)).Z - s.lens.Far) / (s.lens.Near - s.lens.Far)
	return flat.Faded(s.strokeColor(stroke, s.Ink), farCover+(1-farCover)*nearness), width
}

func (p *pen) wire(b depth.Body) {
	stroke := p.strokes[b.Index]
	c, width := p.fading(stroke, p.widths.Wire, FarWire)
	p.draw(p.line(stroke.A, stroke.B, c, width))
}

// layers draws the inner or the outer layers, as far as nothing hides them.
func (p *pen) layers(inner bool) {
	const farCover = 0.5 // of an inner stroke
	for _, layer := range p.Layers {
		if layer.Inner != inner {
			continue
		}
		for _, stroke := range layer.Strokes {
			if p.stopped || p.ctx.Err() != nil {
				return
			}
			c, width := p.strokeColor(stroke, p.Ink), layer.Width*p.widths.Line
			// A stroke that lies on the surface counts as so many pixels before it.
			lift := 2*width + 0.01*p.Shape.Radius*p.lens.Pixels()
			switch {
			case inner:
				c, width = p.fading(stroke, width, farCover)
				lift = 0
			case p.Style == Struts:
				lift += p.widths.Ball
			}
			for a, b := range p.partsInSight(stroke.A, stroke.B, lift) {
				p.draw(p.line(a, b, c, width))
			}
		}
	}
}

// partsInSight yields the ends of those parts of a line that no body hides, when it is
// lifted so many pixels towards the viewer.
func (s *sketch) partsInSight(a, b r3.Vec, lift float64) iter.Seq2[r3.Vec, r3.Vec] {
	return func(yield func(r3.Vec, r3.Vec) bool) {
		if s.depths == nil {
			yield(a, b)
			return
		}
		const maxSteps = 8192 // for a line that runs far beyond the image
		l := &s.lens
		steps := 1 + int(min(s.depths.Scale*r2.Norm(pixel(r3.Sub(l.Project(a), l.Project(b)))), maxSteps))
		at := func(step float64) r3.Vec { return vec3.Between(a, b, step/float64(steps)) }
		start := 0
		for step := 0; step <= steps; step++ {
			if step < steps && !s.depths.Hides(r3.Add(l.Project(at(float64(step)+0.5)), r3.Vec{Z: lift / l.unit()})) {
				continue
			}
			if start < step && !yield(at(float64(start)), at(float64(step))) {
				return
			}
			start = step + 1
		}
	}
}

// line returns the stroke between two points of the model.
func (s *sketch) line(from, to r3.Vec, c color.NRGBA, width float64) flat.Shape {
	return flat.Line(pixel(s.lens.Project(from)), pixel(s.lens.Project(to)), c, width)
}

func (s *sketch) pixels(points []r3.Vec) []r2.Vec {
	pixels := make([]r2.Vec, len(points))
	for i, point := range points {
		pixels[i] = pixel(s.lens.Project(point))
	}
	return pixels
}

// shadeGaps gives a body's shapes the shading at the depth that it has at each pixel.
func (s *sketch) shadeGaps(b depth.Body, shapes []flat.Shape, depthAt func(r2.Vec) float64) {
	if s.gaps == nil || b.Shade == 1 {
		return
	}
	shading := &flat.Shading{Mean: float64(b.Shade), At: func(at r2.Vec) float64 {
		return s.gaps.Shade(r3.Vec{X: at.X, Y: at.Y, Z: depthAt(at)})
	}}
	for i := range shapes {
		shapes[i].Shading = shading
	}
}
