package offer

import (
	"slices"
	"strings"
	"testing"
	"time"

	"zonoscope/app/edit"
	"zonoscope/app/fault"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/assets"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

// document returns a recipe's document once it is built, or has failed.
func document(text string) *edit.Document {
	d := edit.NewDocument(scene.Source{Scene: scene.New(text)}, func() {})
	for d.Trial() == nil {
		d.Update(false, time.Minute)
	}
	return d
}

func stepOps() []*recipe.Op {
	return slices.DeleteFunc(slices.Clone(recipe.Ops()), func(op *recipe.Op) bool { return op.Input() == nil })
}

// recipeOffers lists those of the toolbar, the picker, and the Explore and Make pages.
func recipeOffers(steps edit.Steps) []Offer {
	all := []Offer{AddZ(steps), RemoveZ(steps), AddGC(steps)}
	for _, op := range stepOps() {
		all = append(all, Add(steps, op))
	}
	for _, op := range slices.Concat(edit.Inside, edit.Making) {
		all = append(all, Toggle(steps, op))
	}
	return all
}

// cardOffers lists every button, box and choice of a card.
func cardOffers(c Card) []Offer {
	all, op := c.Moves(), c.Expr.Op
	if len(c.Expr.Inputs()) == 0 {
		all = append(all, c.Start(recipe.Lookup("tetrahedron")), c.Start(recipe.Lookup("Hypercube")))
	}
	if op == nil {
		return all
	}
	for _, p := range op.Params {
		switch {
		case p.Kind == recipe.Bool && p.Default != "":
			all = append(all, c.Switch(p.Name, p))
		case p.Kind == recipe.Bool || p.Kind == recipe.Choice:
			all = append(all, c.Choices(p)...)
		case p.Kind.IsModel() && p.Repeats:
			all = append(all, c.Branch())
		}
	}
	switch op.Card {
	case recipe.SubdivisionCard:
		all = append(all, c.SwapHand(), c.Dual())
	case recipe.CutCard:
		all = slices.Concat(all, c.Sides(), c.Crowns())
		for i := -1; c.Value != nil && i < min(len(c.Value.Section.Rings), 4); i++ {
			all = append(all, c.CutRing("ring", c.Value.Section.Rings, i))
		}
	case recipe.NotationCard:
		all = append(append(all, c.DropOperator()), c.Operators()...)
	case recipe.WeightsCard:
		all = slices.Concat(all, c.Weights(), c.Totals())
	case recipe.DomeCard:
		all = append(all, c.Crowns()...)
		for i := -1; c.Value != nil && i <= len(c.Value.Dome.Rings); i++ {
			all = append(all, c.DomeRing(c.Value.Dome, i))
		}
	}
	return all
}

// modelOffers lists some of those on the model itself: the ends of each kind.
func modelOffers(t *testing.T, m *model.Model) []Offer {
	all := []Offer{OpenFace(m, 0), OpenFace(m, m.Mesh.NumFaces()-1)}
	for _, opening := range edit.Openings(m) {
		all = append(all, CloseFace(m, opening))
	}
	if m.Dissection == nil {
		return all
	}
	flips, err := m.Flips(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if len(flips) > 0 {
		all = append(all, Flip(m, flips[0]), Flip(m, flips[len(flips)-1]))
	}
	return all
}

// stepOffers lists those of the cards, and those on the model.
func stepOffers(t *testing.T, d *edit.Document) (all []Offer) {
	steps := d.Steps()
	for _, step := range steps {
		all = append(all, cardOffers(Card{step, steps})...)
	}
	return append(all, modelOffers(t, d.Model())...)
}

// A presser takes offers, and builds each recipe that comes of one only once.
type presser struct {
	*testing.T
	// growth is the most faces that an offer may add. One that needs more is left at its size check, to save time.
	growth                int64
	seen                  map[string]bool
	built, refused, large int
}

// relaxedFaces is the size above which Relax alone would take longer than all else together.
const relaxedFaces = 100

// press takes each offer. It must give a valid mesh, or else have had a reason.
func (p *presser) press(d *edit.Document, offers []Offer) {
	var shown model.Builder
	m, err := shown.Build(p.Context(), d.Scene())
	if err != nil {
		p.Fatal(err)
	}
	shown.MaxFaces = int64(m.Mesh.NumFaces()) + p.growth
	for _, o := range offers {
		root := o.Edit()
		if root == nil && o.Otherwise == "" {
			p.Errorf("on %s, %q is disabled with no reason", d.Root(), o.Label)
		}
		if root == nil || p.seen[root.String()] {
			continue
		}
		p.seen[root.String()] = true
		if o.Label == "Relax" && m.Mesh.NumFaces() > relaxedFaces {
			p.large++
			continue
		}
		builder := shown
		m, err := builder.Build(p.Context(), scene.New(root.String()))
		switch limit := fault.IsLimit(err); {
		case err == nil:
			p.built++
			if err := m.Mesh.Validate(poly.Surface); err != nil {
				p.Errorf("on %s, %q gives %s: %v", d.Root(), o.Label, root, err)
			}
		case limit != nil && limit.Limit == shown.MaxFaces:
			p.large++
		default:
			p.refused++
			reason := o.Reason(p.Context(), d.Trial())
			if !strings.Contains(reason, " would fail: ") || strings.Contains(reason, "internal error") {
				p.Errorf("on %s, %q gives %v, and has the reason %q", d.Root(), o.Label, err, reason)
			}
		}
	}
}

func (p *presser) report() {
	p.Logf("%d offers were built, %d refused, and %d left as large", p.built, p.refused, p.large)
	if p.built < p.refused+p.large {
		p.Error("most offers were not built")
	}
}

func TestEveryOfferOnTheGalleryWorksOrHasAReason(t *testing.T) {
	p := presser{T: t, growth: 1000, seen: map[string]bool{}}
	for _, exhibit := range assets.Gallery {
		d := document(exhibit.Recipe)
		p.press(d, append(stepOffers(t, d), recipeOffers(d.Steps())...))
	}
	p.report()
}

// Each pair is also written by hand, in an order that the panel might not choose.
func TestEveryOfferOnEveryPairOfStepsWorksOrHasAReason(t *testing.T) {
	const fewFaces = 12 // a third step is added only to these, since triples are many
	p := presser{T: t, growth: 40, seen: map[string]bool{}}
	cube, tesseract, paired := document("cube").Steps(), document("Z[Hypercube[4]]").Steps(), map[string]bool{}
	for _, first := range stepOps() {
		one := document(cube.Add(first).String())
		if one.Failure() != nil {
			one = document(tesseract.Add(first).String())
		}
		p.press(one, recipeOffers(one.Steps()))
		for _, second := range stepOps() {
			for _, root := range []*recipe.Expr{one.Steps().Add(second), second.New().WithInput(0, one.Root())} {
				if paired[root.String()] {
					continue
				}
				paired[root.String()] = true
				switch d := document(root.String()); {
				case d.Failure() != nil:
				case d.Model().Mesh.NumFaces() <= fewFaces:
					p.press(d, append(stepOffers(t, d), recipeOffers(d.Steps())...))
				default:
					p.press(d, stepOffers(t, d))
				}
			}
		}
	}
	p.report()
}

func choice(d *edit.Document, name, word string) Offer {
	c := Card{d.Steps().Find(d.Root()), d.Steps()}
	offers := c.Choices(c.Expr.Op.Param(name))
	return offers[slices.IndexFunc(offers, func(o Offer) bool { return o.Label == word })]
}

func TestKnownOffers(t *testing.T) {
	toggle := func(name string) func(*edit.Document) Offer {
		return func(d *edit.Document) Offer { return Toggle(d.Steps(), recipe.Lookup(name)) }
	}
	set := func(name, word string) func(*edit.Document) Offer {
		return func(d *edit.Document) Offer { return choice(d, name, word) }
	}
	addZ := func(d *edit.Document) Offer { return AddZ(d.Steps()) }
	for _, c := range []struct {
		recipe        string
		offer         func(*edit.Document) Offer
		gives, reason string
	}{
		{"Dissect[Z[cube]]", toggle("Dome"), "", "not a whole zonohedron"},
		{"Dissect[Z[cube]]", toggle("Frame"), "", "not a whole zonohedron"},
		{"Dissect[Z[cube]]", toggle("Unfold"), "Unfold[Dissect[Z[cube]]]", ""},
		{"Z[icosahedron]", toggle("Tile"), "", "does not fill space"},
		{"GC[icosahedron, 5, 3]", set("method", "kruschke"), "", "needs (3,0) or (4,0)"},
		{"GC[icosahedron, 60, 3]", set("method", "kruschke"), "", "needs (3,0) or (4,0)"},
		{"GC[icosahedron, 60, 3]", set("method", "areal"), "GC[icosahedron, 60, 3, method=areal]", ""},
		{"GC[icosahedron, 4, 0, k=2]", set("method", "kruschke"), "GC[icosahedron, 4, 0, method=kruschke]", ""},
		{"GC[cube, 2, 0, method=nslerp, k=2]", set("sphere", "false"), "GC[cube, 2, 0, sphere=false]", ""},
		{"GC[icosahedron, 9, 0]", addZ, "Z[GC[icosahedron, 9, 0]]", ""}, // large, but within the limit
		{"GC[icosahedron, 40, 0]", addZ, "", "5,000"},

		// These have failed already.
		{"GC[cube, 2, 0, method=nslerp, sphere=false]", set("method", "auto"), "GC[cube, 2, 0, sphere=false]", ""},
		{"GC[cube, 2, 0, method=nslerp, sphere=false]", set("sphere", "true"), "GC[cube, 2, 0, method=nslerp]", ""},
		{"GC[cube, 2, 0, method=areal]", set("method", "slerp"), "GC[cube, 2, 0, method=slerp]", ""},
		{"GC[cube, 2, 0, method=areal]", set("method", "subgrid"), "", "needs every face to be a triangle"},
		{"Tile[Dissect[GC[cube, 2, 0]]]", func(d *edit.Document) Offer { return Toggle(d.Steps(), d.Root().Op) }, "Dissect[GC[cube, 2, 0]]", ""}, // one fault of two
	} {
		d := document(c.recipe)
		o := c.offer(d)
		reason := o.Reason(t.Context(), d.Trial())
		if (reason == "") != (c.reason == "") || !strings.Contains(reason, c.reason) {
			t.Errorf("on %s, %q has the reason %q, want %q", c.recipe, o.Label, reason, c.reason)
		}
		if got := o.Edit().String(); c.gives != "" && got != c.gives {
			t.Errorf("on %s, %q gives %s, want %s", c.recipe, o.Label, got, c.gives)
		}
	}
}
