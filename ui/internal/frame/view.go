//go:build cgo

package frame

import (
	"zonoscope/app/edit"
	"zonoscope/app/model"
	"zonoscope/ui/internal/widget"
)

// View is how the window shows the scene, as far as more than one part needs to know.
type View struct {
	Arrangement Arrangement
	// Master shows the master polygon beside a subdivided solid. PointLabels are for that and for its export.
	Master      bool
	PointLabels model.PointLabels
	Turntable   bool
	// LargeArrows draws the star beside the model, not in a corner.
	LargeArrows bool
	// Alone edits one vector of a symmetric star without its images.
	Alone bool
	// Unlocked lets a vector leave or join an axis or a mirror with its images.
	Unlocked bool
	// Drag is the arrow that is held, or nil.
	Drag *edit.Drag
	// Failure is the Frame's once it has lasted long enough to be shown over the picture, or nil.
	Failure error
	// HideFlips takes the marks off the places of a dissection that can be flipped.
	HideFlips bool
	// Opening makes a click take a face away.
	Opening bool
	// SecondPane shows the model twice, from two cameras.
	SecondPane bool
	// Spotlight lights the parts of the row that is chosen in a table.
	Spotlight model.Spotlight
	// Inspecting says that the Inspector is in sight, and Inspect asks for it to be.
	Inspecting, Inspect bool
	// StepsInSight says that the page of steps is shown, and ShowSteps asks for it to be.
	StepsInSight, ShowSteps bool
	// Naming says that a click is to find a part in a list, and not to light its zone.
	Naming bool
	// NoPanel gives the model the panel's room, and Presenting the whole screen.
	NoPanel, Presenting bool
	// Table is the table of parts that was last shown, or "".
	Table model.Table
}

// Arrangement is how the solid's dual is shown beside it.
type Arrangement int

// The ways to show it.
const (
	NoArrangement Arrangement = iota
	OnSphere
	InPlane
)

// Status is the last thing that the program had to say, such as where a file went.
type Status struct {
	Text string
	// Ink points into the theme, and so follows it.
	Ink *widget.Color
	// Notices go with Text, and float above it until the next click.
	Notices []string
	// about is the recipe that Text describes, or "".
	about string
}

// Say replaces the status.
func (s *Status) Say(ink *widget.Color, text string) { *s = Status{Text: text, Ink: ink} }

// follow drops a caption once its model has gone.
func (s *Status) follow(recipe string) {
	if s.about != "" && s.about != recipe {
		*s = Status{}
	}
}

// ResetStarSwitches puts Alone and Unlocked back, since they were chosen for a star that has been replaced.
func (v *View) ResetStarSwitches() { v.Alone, v.Unlocked = false, false }
