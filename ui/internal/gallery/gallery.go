//go:build cgo

// Package gallery shows the models to start from, and the guided tours.
package gallery

import (
	"slices"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/scene"
	"zonoscope/assets"
	"zonoscope/ui/internal/dialog"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/menu"
	"zonoscope/ui/internal/widget"
)

// Gallery is the models to start from, and the guided tours.
type Gallery struct {
	thumbnails Thumbnails
	search     string
}

// Commands returns the gallery's menu.
func (g *Gallery) Commands(f *frame.Frame, dialogs *dialog.Host) []menu.Command {
	commands := []menu.Command{{Label: "Browse with pictures…", Keys: menu.Keys(menu.Ctrl | imgui.KeyG), Run: func() { g.show(f, dialogs) }}}
	for i, tour := range scene.Tours() {
		commands = append(commands, menu.Command{Label: "Tour: " + tour.Lesson.Title, Apart: i == 0, Run: func() { f.StartTour(tour) }})
	}
	for i, first := range assets.Gallery {
		if i > 0 && assets.Gallery[i-1].Group == first.Group {
			continue
		}
		commands = append(commands, menu.Command{Label: first.Group, Apart: i == 0, Submenu: func() {
			for _, exhibit := range assets.Gallery {
				if exhibit.Group == first.Group {
					menu.Command{Label: exhibit.Name, Run: func() { g.Load(f, exhibit) }}.Draw()
					widget.Tip(exhibit.About)
				}
			}
		}})
	}
	return commands
}

// Load shows a model of the gallery.
func (g *Gallery) Load(f *frame.Frame, exhibit assets.Exhibit) {
	f.Dialogs.AskToLeave(func() {
		f.Replace(scene.OfExhibit(exhibit), exhibit.Name+": "+exhibit.About)
	})
}

// A tile is a tour or a model, as the dialog lists it.
type tile struct {
	assets.Exhibit
	shown scene.Scene
	open  func()
}

func (g *Gallery) show(f *frame.Frame, dialogs *dialog.Host) {
	var tiles []tile
	for _, tour := range scene.Tours() {
		cover := assets.Exhibit{Group: "Guided tours", Name: tour.Lesson.Title, About: tour.Lesson.About, Recipe: tour.Recipe}
		tiles = append(tiles, tile{cover, tour, func() { f.StartTour(tour) }})
	}
	for _, exhibit := range assets.Gallery {
		tiles = append(tiles, tile{exhibit, scene.OfExhibit(exhibit), func() { g.Load(f, exhibit) }})
	}
	dialogs.Show("Gallery", 1460, 1000, func() {
		widget.Search("Search", &g.search, widget.Px(300))
		found := slices.DeleteFunc(slices.Clone(tiles), func(t tile) bool { return !widget.Matches(g.search, t.Group, t.Name, t.About, t.Recipe) })
		if imgui.BeginChildStrV("exhibits", imgui.Vec2{}, 0, imgui.WindowFlagsAlwaysVerticalScrollbar) {
			if clicked := g.drawTiles(f, found); clicked != nil {
				clicked.open()
				dialogs.Close()
			}
		}
		imgui.EndChild()
	})
}

func (g *Gallery) drawTiles(f *frame.Frame, tiles []tile) (clicked *tile) {
	gap, room := widget.Px(6), imgui.ContentRegionAvail().X
	across := max(int((room+gap)/widget.Px(340)), 1)
	size := imgui.Vec2{X: max((room+gap)/float32(across)-gap, 1), Y: widget.Px(ThumbnailSide)}
	if len(tiles) == 0 {
		widget.Text(widget.Colors.Dim, "Nothing matches.")
	}
	column := 0
	for i, t := range tiles {
		if i == 0 || tiles[i-1].Group != t.Group {
			imgui.Spacing()
			widget.Text(widget.Colors.Dim, t.Group)
			column = 0
		} else if column%across != 0 {
			imgui.SameLine()
		}
		column++
		if imgui.InvisibleButton(t.Name, size) {
			clicked = &tiles[i]
		}
		widget.Name(t.Name)
		widget.Tip(widget.Shorten(t.Recipe, 200))
		if imgui.IsItemVisible() {
			drawExhibit(t.Exhibit, g.thumbnails.Of(t.Name, t.shown))
		}
	}
	g.thumbnails.DrawNext(f, ThumbnailSide)
	return clicked
}

func drawExhibit(exhibit assets.Exhibit, thumbnail *imgui.TextureRef) {
	place, list, ground := widget.Item(), imgui.WindowDrawList(), widget.Colors.Card
	if imgui.IsItemHovered() {
		ground = widget.Colors.Control
	}
	list.AddRectFilledV(place.Min, place.Max, ground, widget.Px(6), 0)
	if thumbnail != nil {
		list.AddImage(*thumbnail, place.Min, place.Min.Add(widget.Size(ThumbnailSide, ThumbnailSide)))
	}
	at := place.Min.Add(widget.Size(ThumbnailSide+2, 12))
	width := place.Max.X - at.X - widget.Px(10)
	list.PushClipRectV(place.Min, place.Max, true)
	defer list.PopClipRect()
	at.Y += widget.Paragraph(at, width, widget.Colors.Text, exhibit.Name) + widget.Px(5)
	widget.Small(func() { widget.Paragraph(at, width, widget.Colors.Dim, exhibit.About) })
}
