//go:build cgo && linux

package ui

import (
	"flag"
	"fmt"
	"image"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/.ci/twin"
	"zonoscope/app/scene"
	"zonoscope/assets"
)

var (
	monkeySeed    = flag.Uint64("seed", 1, "the seed of the random input")
	monkeyActions = flag.Int("actions", 300, "how many random clicks, drags and keys to send")

	monkeyKeys = strings.Fields(`a n s z shift+z f x o t r g l v 1 2 3 Left Right Escape Escape Return Tab BackSpace F1 F2 F12 F9 F9 ctrl+m Prior Next
		ctrl+z ctrl+z ctrl+y ctrl+c ctrl+v ctrl+a ctrl+n ctrl+o ctrl+s ctrl+e ctrl+p ctrl+g ctrl+equal ctrl+minus ctrl+minus`)
	// None of these is a path, so files stay in the test's own folder.
	monkeyTexts = strings.Fields(`0 -1 2 7 0.5 1e300 -1e-300 NaN phi 6m 20ft %s%n ## {1,2} Z[cube] Z[{{1,0},{0,1}}] Z[{{1,2,3}}]`)
)

// A monkey uses the window at random. It aims at controls more often than chance would.
type monkey struct {
	*driver
	*rand.Rand
	size image.Point
	id   string // of the X window
	last []string
}

func pickOne[T any](m *monkey, all []T) T { return all[m.IntN(len(all))] }

func (m *monkey) anywhere() image.Point { return image.Pt(m.IntN(m.size.X), m.IntN(m.size.Y)) }

// aim returns a point on some control, with the control's name.
func (m *monkey) aim() (image.Point, string) {
	places := m.places()
	names := slices.Sorted(maps.Keys(places))
	if m.IntN(8) == 0 || len(names) == 0 {
		return m.anywhere(), "anywhere"
	}
	// Each part of the window gets a like share, however many rows it has.
	kinds := map[string][]string{}
	for _, name := range names {
		kind := strings.Map(func(c rune) rune { return c * rune(oneIf(c < '0' || c > '9')) }, name)
		kinds[kind] = append(kinds[kind], name)
	}
	name := pickOne(m, kinds[pickOne(m, slices.Sorted(maps.Keys(kinds)))])
	place := places[name]
	p := pixelOf(place.Min.Add(imgui.Vec2{X: m.Float32() * place.Size().X, Y: m.Float32() * place.Size().Y}))
	return image.Pt(min(max(p.X, 0), m.size.X-2), min(max(p.Y, 0), m.size.Y-2)), name
}

func (m *monkey) note(action string) { m.last = append(m.last[max(len(m.last)-10, 0):], action) }

func (m *monkey) act() {
	at, name := m.aim()
	line := fmt.Sprint("mousemove ", at.X, " ", at.Y)
	switch roll := m.IntN(200); {
	case roll < 100:
		line += "\nclick --delay 0 " + pickOne(m, []string{"1", "1", "1", "1", "1", "3"})
	case roll < 130:
		button, to := pickOne(m, []string{"1", "1", "1", "2", "3"}), m.anywhere()
		line += fmt.Sprintf("\nmousedown %[1]s\nmousemove %[2]d %[3]d\nmouseup %[1]s", button, (3*at.X+to.X)/4, (3*at.Y+to.Y)/4)
	case roll < 150:
		line += "\nclick --repeat 3 --delay 0 " + pickOne(m, []string{"4", "5", "5"})
	case roll < 186:
		line = "key --delay 0 " + pickOne(m, monkeyKeys)
	case roll < 194:
		line += "\nclick --delay 0 1\ntype --delay 0 -- " + pickOne(m, monkeyTexts) + "\nkey Return"
	case roll < 198:
		exhibit := pickOne(m, assets.Gallery)
		m.note(exhibit.Name)
		m.ask(func(v *viewer) { v.gallery.Load(v.Frame, exhibit) })
		return
	case roll < 199:
		m.size = image.Pt(640+m.IntN(400), 420+m.IntN(400))
		line = fmt.Sprint("windowsize --sync ", m.id, " ", m.size.X, " ", m.size.Y)
	default:
		line = fmt.Sprintf("windowunmap --sync %[1]s\nwindowmap --sync %[1]s\nwindowmove --sync %[1]s 0 0\nwindowfocus --sync %[1]s", m.id)
	}
	m.note(name + ": " + strings.ReplaceAll(line, "\n", "; "))
	m.send(line)
	m.moveTo(m.anywhere().Div(2).Add(image.Pt(1, 1))) // GLFW reports no move to the very corner
}

func TestRandomInputBreaksNothing(t *testing.T) {
	newHome(t)
	folder, _ := os.Getwd()
	m := &monkey{driver: startWindow(t, scene.Welcome()), Rand: rand.New(rand.NewPCG(*monkeySeed, uint64(oneIf(twin.OnCard())))), size: image.Pt(900, 800)}
	recipes := map[string]bool{}
	m.ask(func(v *viewer) {
		m.id = fmt.Sprint(v.GetX11Window())
		v.SetSize(m.size.X, m.size.Y)
		m.onFrame = func(v *viewer) {
			v.files.quitting, v.dialogs.Folder, recipes[v.Scene.Recipe] = false, folder, true
			v.NoteBug(v.doc.Failure())
			// Large models and pictures would only slow the run.
			c := &v.exporter.Choices
			c.Size, c.GIFSize, c.Frames = image.Pt(200, 200), image.Pt(64, 64), 4
			if v.Model.Mesh.NumFaces() > 20_000 && v.doc.CanUndo() {
				v.doc.Undo()
			}
		}
	})
	defer func() {
		if t.Failed() {
			t.Logf("the last actions:\n%s", strings.Join(m.last, "\n"))
		}
	}()
	actions := *monkeyActions / twin.Count()
	for range actions {
		m.act()
		if fault := read(m.driver, func(v *viewer) error { return v.Fault }); fault != nil {
			t.Fatalf("%v, on %.300s", fault, read(m.driver, func(v *viewer) string { return v.Scene.Recipe }))
		}
	}
	if count := read(m.driver, func(*viewer) int { return len(recipes) }); count < actions/50 {
		t.Errorf("the input reached only %d recipes", count)
	}
}
