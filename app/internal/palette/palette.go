// Package palette holds the colours that zones have until the user picks others.
package palette

// Zones is Okabe and Ito's set for colour-blind readers, without its black, and
// then three colours from Paul Tol's muted set, as 0xrrggbb.
var Zones = usual[:10]

// The palettes' names in a scene and on the command line.
const (
	Usual       = "usual"
	ColourBlind = "colour-blind"
	Grey        = "grey"
	Jewel       = "jewel"
	Dusk        = "dusk"
	// Classic is Zones over and over, as scenes of versions 1 and 2 have it.
	Classic = "classic"
)

// Past the tenth, each colour of usual is as far in OKLab from all the others as
// a middling lightness and chroma allow. The furthest come first.
var usual = []uint32{
	0xd55e00, 0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xf0e442, 0xaa4499, 0x999933, 0x44aa99,
	0xa80000, 0x7850cc, 0x007800, 0xfc9084, 0x2440b4, 0x3cc860, 0x900060, 0x90e0fc, 0x6c480c, 0xe488fc, 0x006054,
	0xfcc89c, 0x604878, 0x24f8b4, 0x9c5854, 0x9c78fc, 0xa8c090, 0x0090fc, 0x847000, 0xf0c0fc, 0x8478a8,
}

var named = map[string][]uint32{
	Usual: usual,
	// After four of Okabe and Ito's, each is the furthest from those before it for
	// whichever eye finds it nearest: a normal one, a protanope's or a deuteranope's.
	ColourBlind: {
		0xd55e00, 0x0072b2, 0xf0e442, 0x56b4e9, 0x840000, 0xc0b884, 0x30406c, 0x309890, 0x3c88fc, 0xa8403c,
		0x1840b4, 0xc0d0fc, 0x0c7878, 0xf08800, 0xd8d890, 0x3c98cc, 0xe4c000, 0x54d0c0, 0x006084, 0x781048, 0x54b0a8,
		0x549054, 0xa8a06c, 0x903048, 0x0c88a8, 0x3c60d8, 0x9c2000, 0xc04800, 0x48a0fc, 0x482890, 0x5478d8,
	},
	// Five even steps between the ink and the usual surface, and then the steps between those.
	Grey: {0x646464, 0xa0a0a0, 0x484848, 0x828282, 0xbfbfbf, 0x565656, 0xafafaf, 0x737373, 0x919191},
	Jewel: {
		0xc2184b, 0x0f8b8d, 0xf2a516, 0x2748b0, 0x7b3fa8, 0x1d7a43, 0xee6a3c, 0x3fa7e0, 0xe273ae, 0x9bbf30,
		0x7a1f3d, 0x5fd0b5, 0x9a6a1e,
	},
	Dusk: {
		0xe8604c, 0x45458f, 0xf7b538, 0xa8327d, 0x4f93b8, 0xf59c8a, 0x6d2a5c, 0x9d84c9, 0x1f6372, 0xb5763a,
		0x93cbc8, 0xa82f35, 0xe07ab0,
	},
}

// Color returns the colour at a place, from 0, in a palette. Any other name stands for Classic.
//
// Past a palette's end its colours come again, each lap blended with the next of
// their companions. So a list of n gives about n² before any is repeated.
func Color(name string, place int) (r, g, b uint8) {
	list, lap := named[name], 0
	if list == nil {
		list = Zones
	} else {
		lap = place / len(list) % len(list)
	}
	own := place % len(list)
	channel := func(shift int) uint8 {
		first, second := list[own]>>shift&0xff, list[(own+lap)%len(list)]>>shift&0xff
		return uint8((7*first + 3*second) / 10)
	}
	return channel(16), channel(8), channel(0)
}
