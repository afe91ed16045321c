package unfold

import (
	"context"
	"math"
	"sync"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"zonoscope/poly/drawing"
)

// Sheet is a page that lies in the plane of a flat net.
type Sheet struct {
	// Corners start at the top left. Cuts are the outlines of the pieces with their tabs, and of the strips.
	Corners [4]r3.Vec
	Cuts    [][]r3.Vec
	// Maps has the middle of each part of the map of pieces.
	Maps []r3.Vec
}

// OnPages returns the net in the pieces that Draw prints, and the pages that they lie on
// when flat, seen from the model's outside. The pages of a tiled piece overlap as they are joined.
func (n *Net) OnPages(ctx context.Context, o DrawOptions) (*Net, []Sheet, error) {
	d, p, err := n.print(ctx, o)
	if err != nil {
		return nil, nil, err
	}
	middle, moves := p.Mesh.Bounds().Center(), make([]motion, len(p.spans))
	sheets, drawn := make([]Sheet, len(d.Pages)), map[*drawing.Page]bool{}
	for i, origin := range spread(d.Pages) {
		page := d.Pages[i]
		inPlane := func(at r2.Vec) r2.Vec {
			at = r2.Scale(1/p.Scale, r2.Add(origin.own, at))
			if o.Inside {
				at.X = origin.width/p.Scale - at.X
			}
			return r2.Vec{X: at.X + origin.group.X/p.Scale, Y: -at.Y - origin.group.Y/p.Scale}
		}
		inSpace := func(at r2.Vec) r3.Vec {
			at = inPlane(at)
			return r3.Add(middle, r3.Vec{X: at.X, Y: at.Y})
		}
		corners := [4]r2.Vec{{}, {X: page.Size.X}, page.Size, {Y: page.Size.Y}}
		for c, at := range corners {
			if o.Inside {
				at.X = page.Size.X - at.X
			}
			sheets[i].Corners[c] = inSpace(at)
		}
		for _, spot := range page.Spots {
			if drawn[spot.Figure] {
				continue
			}
			drawn[spot.Figure] = true
			if spot.Figure.Name == mapName {
				sheets[i].Maps = append(sheets[i].Maps, inSpace(spot.Move(r2.Scale(0.5, spot.Figure.Size))))
			}
			for _, cut := range spot.Figure.Layer(drawing.Cuts).Paths {
				var outline []r3.Vec
				for _, at := range cut.Points {
					outline = append(outline, inSpace(spot.Move(at)))
				}
				sheets[i].Cuts = append(sheets[i].Cuts, outline)
			}
			if piece, found := p.drawn[spot.Figure]; found {
				a, b := r2.Vec{}, r2.Vec{X: p.edge}
				moves[piece.number] = motionOnto(a, b, inPlane(spot.Move(piece.onPage(a))), inPlane(spot.Move(piece.onPage(b))))
			}
		}
	}
	printed := &Net{Solid: n.Solid, Creased: n.Creased, Pieces: len(p.spans), Parts: n.Parts, layout: p.layout}
	printed.flat = sync.OnceValue(func() *flatNet { return printed.layOut(moves) })
	return printed, sheets, nil
}

// A drawnPiece is a piece of a layout, and what takes its plane onto its figure.
type drawnPiece struct {
	number int32
	onPage func(r2.Vec) r2.Vec
}

// A pagePlace is where a page lies in its group, which is itself or all the tiles of one piece, and where that group lies.
type pagePlace struct {
	own, group r2.Vec
	width      float64
}

// spread lays pages in rows about the origin, in their order.
func spread(pages []*drawing.Page) []pagePlace {
	// The gap is a share of a page's width, and the rows are wider than high, as a screen is.
	const gapShare, aspect = 0.08, 1.5
	places, groups := make([]pagePlace, len(pages)), make([]int, len(pages))
	var boxes []r2.Box
	for i, page := range pages {
		spot := page.Spots[0]
		own := r2.Scale(-1, spot.Move(r2.Vec{}))
		box := r2.Box{Min: own, Max: r2.Add(own, page.Size)}
		if i > 0 && pages[i-1].Spots[0].Figure == spot.Figure {
			boxes[len(boxes)-1] = boxes[len(boxes)-1].Union(box)
		} else {
			boxes = append(boxes, box)
		}
		places[i].own, groups[i] = own, len(boxes)-1
	}
	gap, area := gapShare*pages[0].Size.X, 0.0
	for _, box := range boxes {
		area += (box.Size().X + gap) * (box.Size().Y + gap)
	}
	var at, used r2.Vec
	starts := make([]r2.Vec, len(boxes))
	for i, box := range boxes {
		size := box.Size()
		if at.X > 0 && at.X+size.X/2 > math.Sqrt(aspect*area) {
			at = r2.Vec{Y: used.Y + gap}
		}
		starts[i] = at
		used = r2.Vec{X: max(used.X, at.X+size.X), Y: max(used.Y, at.Y+size.Y)}
		at.X += size.X + gap
	}
	for i, group := range groups {
		box := boxes[group]
		places[i] = pagePlace{r2.Sub(places[i].own, box.Min), r2.Sub(starts[group], r2.Scale(0.5, used)), box.Size().X}
	}
	return places
}
