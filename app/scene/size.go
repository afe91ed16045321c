package scene

import (
	"fmt"
	"slices"
	"strings"

	"zonoscope/poly/parts"
)

// Dimension is the length of a model by which its real size is given.
type Dimension string

// The dimensions. Unsized leaves a model in its own units.
const (
	Unsized  Dimension = ""
	Diameter Dimension = "diameter"
	Height   Dimension = "height"
	Edge     Dimension = "edge"
	// Radius is that of the sphere that the hubs lie on.
	Radius Dimension = "radius"
)

// Dimensions and Units list what a RealSize can have.
var (
	Dimensions = []Dimension{Unsized, Diameter, Height, Edge, Radius}
	Units      = []parts.Unit{parts.Millimetre, parts.Metre, parts.Inch, parts.Centimetre, parts.Foot}
)

// RealSize is how large a model is to be built.
type RealSize struct {
	By     Dimension  `json:"by"`
	Length float64    `json:"length"`
	Unit   parts.Unit `json:"unit"`
	// Strut is the type of strut that Edge means, from 0 for the shortest.
	Strut int `json:"strut"`
	// Tolerance is the real length by which equal parts may differ.
	Tolerance float64 `json:"tolerance"`
	// The allowances of the cut lists are real lengths, as in parts.Workshop.
	Hub       float64 `json:"hub,omitempty"`
	Thickness float64 `json:"thickness,omitempty"`
	Stock     float64 `json:"stock,omitempty"`
	Kerf      float64 `json:"kerf,omitempty"`
	// Timber is a width and a depth.
	Timber [2]float64 `json:"timber,omitzero"`
	// Net is how a paper model of this size is printed.
	Net NetPrint `json:"net,omitzero"`
}

var defaultSize = RealSize{Length: 5, Unit: parts.Metre}

// MaxLength keeps a real volume finite.
const MaxLength = 1e12

// Check names the first value that no size can have.
func (s RealSize) Check() error {
	switch {
	case !slices.Contains(Dimensions, s.By):
		return fmt.Errorf("unknown dimension %.40q", s.By)
	case !slices.Contains(Units, s.Unit):
		return fmt.Errorf("unknown unit %.40q; use mm, cm, m, in or ft", s.Unit)
	case !(s.Length > 0 && s.Length <= MaxLength):
		return fmt.Errorf("a real length must be above 0 and at most %g, not %g", MaxLength, s.Length)
	case s.Strut < 0:
		return fmt.Errorf("there is no strut %d", s.Strut)
	}
	for _, length := range s.Timber {
		if !(length >= 0 && length <= MaxLength) {
			return fmt.Errorf("the timber's width and depth must be from 0 to %g, not %g", MaxLength, length)
		}
	}
	for _, a := range s.Allowances() {
		least := 0.0
		if a.Signed() {
			least = -MaxLength
		}
		if !(*a.Length >= least && *a.Length <= MaxLength) {
			return fmt.Errorf("the %s must be from %g to %g, not %g", a.Name, least, MaxLength, *a.Length)
		}
	}
	return s.Net.check()
}

// Allowance is one of a size's further lengths, which may be 0.
type Allowance struct {
	// Name is its key in a scene, and its flag.
	Name, Help string
	Length     *float64
}

// Signed reports whether the length may be negative: conduit is cut longer than from hub to hub.
func (a Allowance) Signed() bool { return a.Name == "hub" }

// CutSign takes a minus off a typed length, if the allowance may have one. The sign is 1 or −1.
func (a Allowance) CutSign(text string) (rest string, sign float64) {
	for _, minus := range []string{"-", "−", "–"} {
		rest, found := strings.CutPrefix(strings.TrimSpace(text), minus)
		if found && a.Signed() {
			return rest, -1
		}
	}
	return text, 1
}

// Allowances lists them, the tolerance first. They point into the size.
func (s *RealSize) Allowances() []Allowance {
	return []Allowance{
		{"tolerance", "how much equal parts may differ, such as 1mm", &s.Tolerance},
		{"hub", "what each end of a strut loses to its hub, such as 40mm; a negative length is added, as for conduit", &s.Hub},
		{"thickness", "the panels' thickness, inward from the model's surface", &s.Thickness},
		{"stock", "the length that struts are sawn from, such as 8ft", &s.Stock},
		{"kerf", "the width of the saw's cut, such as 3mm", &s.Kerf},
	}
}

// HasWorkshop reports whether any allowance of the cut lists is set.
func (s RealSize) HasWorkshop() bool { return s.Hub != 0 || max(s.Thickness, s.Stock, s.Kerf) > 0 }

// In returns the same size in another unit, as far as MaxLength allows.
func (s RealSize) In(unit parts.Unit) RealSize {
	factor := s.Unit.Millimetres() / unit.Millimetres()
	s.Length, s.Unit = min(s.Length*factor, MaxLength), unit
	for _, a := range s.Allowances() {
		*a.Length = max(-MaxLength, min(*a.Length*factor, MaxLength))
	}
	for i, length := range s.Timber {
		s.Timber[i] = min(length*factor, MaxLength)
	}
	return s
}
