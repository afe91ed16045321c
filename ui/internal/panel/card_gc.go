//go:build cgo

package panel

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/AllenDang/cimgui-go/imgui"

	"zonoscope/app/model"
	"zonoscope/poly"
	"zonoscope/poly/gc"
	"zonoscope/poly/measure"
	"zonoscope/poly/recipe"
	"zonoscope/ui/internal/frame"
	"zonoscope/ui/internal/offer"
	"zonoscope/ui/internal/widget"
)

// gcCard is the state of a Goldberg–Coxeter step's card.
type gcCard struct {
	// goal is what Optimise minimises.
	goal       measure.Goal
	comparison comparison
	methods    methodList
	standIn    offer.StandIn
	number     numberSearch
}

func (s *steps) gcState(c card) *gcCard {
	if s.gc == nil {
		s.gc = map[string]*gcCard{}
	}
	if s.gc[c.name] == nil {
		s.gc[c.name] = &gcCard{goal: measure.Energy, comparison: comparison{plotted: measure.Edges}}
	}
	return s.gc[c.name]
}

func (g *gcCard) draw(c card, d *drawer) {
	g.drawSteps(c, c.param("a"))
	g.drawSteps(c, c.param("b"))
	options, err := recipe.GCOptions(c.Expr)
	base := c.Base()
	if base == nil {
		return
	}
	z := gc.Operator{Lattice: gc.LatticeOf(base), A: options.A, B: options.B}
	if picked, ok := drawMaster(z); ok {
		g.regrid(c, picked)
	}
	imgui.SameLineV(0, widget.Px(10))
	imgui.BeginGroup()
	c.drawOperator(z)
	imgui.EndGroup()
	g.drawNumber(c, base, z)

	g.drawMethod(c, options, z.Lattice)
	widget.Unless(options.Flat, "The methods are ways onto the sphere. Tick On a sphere, under More options.", func() {
		name := c.name
		title := "Methods of " + strings.Replace(strings.TrimSuffix(name, " 1"), "start", "the solid", 1)
		d.drawSwitch("Compare the methods", "Measures the model as each method would make it, in a table under the picture, with plots against k and by class.", title,
			func(f *frame.Frame) bool { return g.comparison.draw(f, name) })
	})
	widget.Fold("More options", options.Flat || options.Factor || options.Tweak || err != nil || options.Quad != [2]int{}, func() {
		c.drawParams(c.param("sphere"), c.param("tweak"), c.param("factor"))
		if quad := c.param("quad"); quad != nil {
			c.drawParams(quad)
		}
	})
	if wanted := g.standIn.For(c.Expr); wanted != "" {
		widget.Notices([]string{fmt.Sprintf("The method %s has no rule for (%d,%d), so %s stands in until a and b suit it again.", wanted, z.A, z.B, options.Method)})
	}
}

// drawSteps draws the slider for a or b.
func (g *gcCard) drawSteps(c card, p *recipe.Param) {
	widget.Label(labelOf(p), p.Help)
	text, changed := numberFor(p, c.Expr.Arg(p.Name)).Slider(p.Name)
	if !changed {
		return
	}
	step, err := c.With(p, text)
	if err != nil {
		c.f.Complain(c.name, err)
		return
	}
	c.replace(g.standIn.Regrid(c.Expr, step))
}

func (g *gcCard) regrid(c card, z gc.Operator) {
	c.replace(g.standIn.Regrid(c.Expr, withOperator(c.Expr, z)))
}

// withOperator also drops quad=, which suits only the old pair.
func withOperator(step *recipe.Expr, z gc.Operator) *recipe.Expr {
	return step.With("a", recipe.Num(float64(z.A))).With("b", recipe.Num(float64(z.B))).With("quad")
}

func (c card) drawOperator(z gc.Operator) {
	title, class := "", ""
	if normal := z.Normal(); z.Norm() > 0 && z.Norm() <= poly.MaxFaces {
		factors := model.FactorsText(model.Factors(normal))
		if normal.IsPrime() {
			factors = "prime"
		}
		title = fmt.Sprintf("%v   T = %s", normal, poly.Grouped(z.Norm()))
		class = fmt.Sprintf("Class %s, %s", strings.Repeat("I", normal.Class()), cmp.Or(factors, "the identity"))
	}
	widget.Strong(title)
	widget.Tip("Each face becomes T faces.")
	widget.Small(func() { widget.Text(widget.Colors.Dim, widget.Fit(class, imgui.ContentRegionAvail().X)) })
	widget.Tip(class)
	c.drawOffer(c.SwapHand(), widget.Button)
	c.drawCheck(c.Dual())
	c.drawMasterSwitch()
}

func (g *gcCard) drawMethod(c card, options gc.Options, lattice gc.Lattice) {
	used := &recipe.Subdivision{Method: options.Method}
	if c.Value != nil {
		used = c.Value.GC
	}
	shown := options.Method.Label()
	if options.Method == gc.Auto && used.Method != gc.Auto {
		shown = "Auto: " + used.Method.Label()
	}
	if wanted := g.standIn.For(c.Expr); wanted != "" {
		shown = fmt.Sprintf("%s, in place of %s", options.Method, wanted)
	}
	g.methods.draw(c, lattice, shown)
	// The rows for k stay, greyed out, so that a choice of method moves nothing. After a failure k may be the cause.
	widget.Unless(used.K == nil && c.Err == nil, "This method has no k. Blended arcs, Multiplied arcs and Inflated disk have.", func() { g.drawK(c, used.K, options.Minimize) })
}

func (g *gcCard) drawK(c card, used *float64, minimized measure.Goal) {
	p, value := c.param("k"), c.Expr.Arg("k")
	if minimized != "" && used != nil {
		value, g.goal = recipe.Num(*used), minimized
	}
	n := numberFor(p, value)
	n.Stops = []float64{1}
	c.drawSlider(p, n)
	widget.Label("", "")
	widget.Unless(minimized != "", "The best k is in use. Drag the slider to set another.", func() {
		c.drawOffer(c.Set("Optimise", "Finds the k that makes this measure least, and keeps finding it as a and b change.", p, string(g.goal)), widget.Button)
	})
	imgui.SameLine()
	imgui.SetNextItemWidth(-1)
	goal, changed := widget.Choose("goal", g.goal, goalOptions()...)
	g.goal = goal
	if changed && minimized != "" {
		c.set(p, string(goal))
	}
}

func goalOptions() (options []widget.Option[measure.Goal]) {
	for _, goal := range measure.Goals() {
		options = append(options, widget.Option[measure.Goal]{Value: goal, Label: goal.Label(), Tip: goal.Help()})
	}
	return options
}
