package model

import (
	"context"
	"fmt"
	"image/color"

	"zonoscope/app/scene"
	"zonoscope/poly/symmetry"
	"zonoscope/poly/view"
)

// paintFaceOrbits gives one colour to the faces that the model's symmetries carry into one another.
func (m painter) paintFaceOrbits(ctx context.Context) error {
	orbits, _, err := symmetry.FaceOrbits(ctx, m.Mesh)
	if err != nil {
		return err
	}
	m.Paint = &view.Paint{Faces: m.classify(orbits, numbered("Orbit"))}
	return nil
}

// legendPositions lets the legend of a capsid be whole up to T = 25.
const legendPositions = 25

// paintUnit gives one colour to the faces that the whole solid's rotations carry into one another.
func (m painter) paintUnit(ctx context.Context) error {
	whole, faces := m.wholeSolid()
	orbits, count, err := symmetry.AsymmetricUnit(ctx, whole)
	if err != nil {
		return err
	}
	if count > 1 && count == whole.NumFaces() {
		m.Remarks = append(m.Remarks, "Each face has its own colour: no rotation carries it into another.")
	}
	for i, f := range faces {
		if f >= 0 {
			faces[i] = orbits[f]
		}
	}
	m.Paint = &view.Paint{Faces: m.classifyListing(legendPositions, faces, func(i int32) (string, scene.Color) {
		return fmt.Sprint("Position ", i+1), unitColor(int(i))
	})}
	return nil
}

// paintZoneOrbits gives one colour to the zones that the star's symmetries carry into one another.
func (m painter) paintZoneOrbits(ctx context.Context) error {
	m.Paint = &view.Paint{}
	if m.Zono == nil {
		m.Remarks = append(m.Remarks, "No zones are coloured by orbit: the model has no star.")
		return nil
	}
	families, err := symmetry.Families(ctx, m.Zono.Zones, m.Mesh.Precision)
	if err != nil {
		return err
	}
	orbits := make([]int32, len(m.Zones))
	for orbit, family := range families {
		for _, zone := range family {
			orbits[zone] = int32(orbit)
		}
	}
	m.unlit = m.classify(orbits, numbered("Orbit"))
	return nil
}

// zoneColors returns the colour of each zone's ribbons, or alpha 0 where it has none.
func zoneColors(m *Model, s scene.Scene) []color.NRGBA {
	colors := litColors(m, s)
	for zone, c := range m.unlit {
		if colors[zone].A == 0 {
			colors[zone] = c
		}
	}
	return colors
}
