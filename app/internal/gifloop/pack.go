package gifloop

import (
	"image"
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// Most of a GIF's bytes go on the smoothed pixels along edges, whose exact shades
// nobody can see. GIF's packing, LZW, gives one code to any string of pixels that it
// has met before. So a packer keeps the dictionary that the encoder will build, and
// of all the strings that look right it stores the longest that is in there.

// edgeSlack is the furthest, as place measures, that a pixel on an edge may be from its colour: 28 levels of grey.
const edgeSlack = 150

// The codes of a dictionary. Those below 256 are single pixels, the next two are
// signals, and the encoder starts afresh where it would need the last.
const (
	firstCode = 258
	lastCode  = 4095
)

// A packer turns frames into patches.
type packer struct {
	// apart holds the distances between the palette's entries. The clear one is far from all.
	apart [256][256]uint16
	// screen holds what the frames so far have left showing. It is nil where each frame starts clear.
	screen []uint8

	// wanted is the patch's pixels, row by row.
	wanted []wantedPixel
	// The strings that are one pixel longer than a code's are a list: its child, and then each sibling.
	child, sibling [lastCode]uint16
	last           [lastCode]uint8
	parent         [lastCode]uint16
}

// A wantedPixel is what one pixel should show.
type wantedPixel struct {
	index, beneath uint8
	// slack is how far it may be from that colour. It is 0 off an edge.
	slack uint8
}

func newPacker(colors *palette) *packer {
	p := new(packer)
	for a := range p.apart {
		for b := range p.apart {
			p.apart[a][b] = math.MaxUint16
			if min(a, b) != clearIndex && max(a, b) < len(colors.places) {
				p.apart[a][b] = uint16(r3.Norm(r3.Sub(colors.places[a], colors.places[b])))
			}
		}
	}
	return p
}

func (p *packer) allows(w wantedPixel, index uint8) bool {
	if index == clearIndex {
		index = w.beneath
	}
	return index == w.index || p.apart[w.index][index] < uint16(w.slack)
}

// wantedAt takes a pixel to be on an edge if it is unlike its neighbours on both sides, or above
// and below. Its slack is a part of the contrast there, so that a faint line does not break up.
func (p *packer) wantedAt(frame *image.Paletted, x, y int) wantedPixel {
	i := y*frame.Stride + x
	w := wantedPixel{index: frame.Pix[i]}
	if p.screen != nil {
		w.beneath = p.screen[i]
	}
	contrast := func(a, b uint8) uint16 {
		if a == w.index || b == w.index {
			return 0
		}
		return max(p.apart[w.index][a], p.apart[w.index][b])
	}
	if x > 0 && y > 0 && x+1 < frame.Rect.Max.X && y+1 < frame.Rect.Max.Y {
		most := max(contrast(frame.Pix[i-1], frame.Pix[i+1]), contrast(frame.Pix[i-frame.Stride], frame.Pix[i+frame.Stride]))
		w.slack = uint8(min(most/3, edgeSlack))
	}
	return w
}

// changed returns the box round the pixels that the screen does not show yet. It is never empty.
func (p *packer) changed(frame *image.Paletted) (box image.Rectangle) {
	for y := range frame.Rect.Max.Y {
		for x := range frame.Rect.Max.X {
			if !image.Pt(x, y).In(box) && !p.allows(p.wantedAt(frame, x, y), clearIndex) {
				box = box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	if box.Empty() {
		return image.Rect(0, 0, 1, 1)
	}
	return box
}

// patch returns the image that, laid over the screen, shows a frame.
func (p *packer) patch(frame *image.Paletted) *image.Paletted {
	box := p.changed(frame)
	p.wanted = p.wanted[:0]
	for y := box.Min.Y; y < box.Max.Y; y++ {
		for x := box.Min.X; x < box.Max.X; x++ {
			p.wanted = append(p.wanted, p.wantedAt(frame, x, y))
		}
	}
	patch := image.NewPaletted(box, frame.Palette)
	p.choose(patch.Pix)
	for i, index := range patch.Pix {
		if index != clearIndex && p.screen != nil {
			p.screen[frame.PixOffset(box.Min.X+i%box.Dx(), box.Min.Y+i/box.Dx())] = index
		}
	}
	return patch
}

// choose fills in the pixels string by string, and adds to the dictionary as the encoder will.
func (p *packer) choose(pixels []uint8) {
	clear(p.child[:])
	var before uint16
	for at, next := 0, uint16(firstCode); at < len(pixels); {
		first := p.bestStart(at)
		switch {
		case at == 0:
		case next == lastCode:
			clear(p.child[:])
			next = firstCode
		default:
			p.parent[next], p.last[next], p.sibling[next] = before, first, p.child[before]
			p.child[before] = next
			next++
		}
		code, end := p.longest(uint16(first), at+1)
		pixels[at] = first
		for k, c := end-1, code; k > at; k, c = k-1, p.parent[c] {
			pixels[k] = p.last[c]
		}
		before, at = code, end
	}
}

// bestStart returns the pixel from which the longest string goes on.
func (p *packer) bestStart(at int) uint8 {
	w := p.wanted[at]
	best, candidates := w.index, clearIndex+1
	_, furthest := p.longest(uint16(best), at+1)
	if w.slack > 0 {
		candidates = 256
	}
	for index := range candidates {
		if !p.allows(w, uint8(index)) {
			continue
		}
		if _, end := p.longest(uint16(index), at+1); end > furthest {
			best, furthest = uint8(index), end
		}
	}
	return best
}

// longest returns the longest string that begins with a code's and goes on as the pixels from at allow, and where it ends.
func (p *packer) longest(code uint16, at int) (best uint16, end int) {
	best, end = code, at
	for c := p.child[code]; c != 0 && at < len(p.wanted); c = p.sibling[c] {
		if !p.allows(p.wanted[at], p.last[c]) {
			continue
		}
		if longer, further := p.longest(c, at+1); further > end {
			best, end = longer, further
		}
	}
	return best, end
}
