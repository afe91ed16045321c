package model_test

import (
	"testing"

	"zonoscope/app/internal/palette"
	"zonoscope/app/model"
)

func TestASampleOfZonesHasEveryColourOfAPalette(t *testing.T) {
	const most = 160
	lengths := map[string]int{palette.Classic: 10, palette.Usual: 31, palette.ColourBlind: 31, palette.Grey: 9, palette.Jewel: 13, palette.Dusk: 13}
	for count := most; count <= 40*most; count += most {
		stride := model.SampleStride(count, most)
		for name, length := range lengths {
			places := map[int]bool{}
			for zone := 0; zone < count; zone += stride {
				places[zone%length] = true
			}
			if len(places) != length || count > most*stride {
				t.Errorf("every %dth of %d zones has %d of the %d colours of %s", stride, count, len(places), length, name)
			}
		}
	}
}
