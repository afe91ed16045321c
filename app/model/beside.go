package model

import (
	"cmp"
	"context"
	"slices"

	"zonoscope/app/scene"
)

// Redressed returns a dressed model in the look and at the real size of another scene. No step is built again.
func (m *Model) Redressed(ctx context.Context, s scene.Scene) (*Model, error) {
	bare := *m
	bare.Paint, bare.Legend, bare.Labels, bare.Remarks, bare.heat = nil, Legend{}, nil, nil, nil
	bare.layers, bare.struts, bare.translucent, bare.nest = nil, nil, false, nil
	bare.landmarks, bare.unlit, bare.source.Size = nil, nil, s.Size
	return &bare, (&Builder{shape: m.Shape}).Dress(ctx, &bare, s.Look)
}

// OnOneScale returns two models of one look with their heat maps spread over one range, and
// with one legend that counts the faces of both. Models without heat maps come back as they are.
func OnOneScale(a, b *Model) [2]*Model {
	if a.heat == nil || b.heat == nil {
		return [2]*Model{a, b}
	}
	low, high := min(a.Legend.Low, b.Legend.Low), max(a.Legend.High, b.Legend.High)
	a, b = new(*a), new(*b)
	painter{a}.paintHeat(low, high)
	painter{b}.paintHeat(low, high)
	for bar, count := range b.Legend.Histogram {
		a.Legend.Histogram[bar] += count
	}
	b.Legend = a.Legend
	return [2]*Model{a, b}
}

// PairedReading is one measure of two models. A model that lacks it has a dash, and a heading has no values.
type PairedReading struct {
	Name   string
	Values [2]string
}

// SideBySide joins two lists of readings, and keeps the order of each.
func SideBySide(a, b []Reading) (rows []PairedReading) {
	add := func(name, first, second string) {
		row := PairedReading{Name: name}
		if first != "" || second != "" {
			row.Values = [2]string{cmp.Or(first, "–"), cmp.Or(second, "–")}
		}
		rows = append(rows, row)
	}
	addOnlyInB := func(readings []Reading) {
		for _, r := range readings {
			add(r.Name, "", r.Value)
		}
	}
	for _, r := range a {
		at := slices.IndexFunc(b, func(other Reading) bool { return other.Name == r.Name })
		if at < 0 {
			add(r.Name, r.Value, "")
			continue
		}
		addOnlyInB(b[:at])
		add(r.Name, r.Value, b[at].Value)
		b = b[at+1:]
	}
	addOnlyInB(b)
	return rows
}
