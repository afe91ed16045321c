package model_test

import (
	"context"
	"math/rand/v2"
	"os"
	"slices"
	"strconv"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/app/scene"
	"zonoscope/poly"
	"zonoscope/poly/recipe"
)

// A chain is a model and the steps that are applied to it in turn.
type chain []*recipe.Expr

func (c chain) String() string {
	root := c[0]
	for _, step := range c[1:] {
		root = step.WithInput(0, root)
	}
	return root.String()
}

// without leaves out the steps of some roles that follow the last step of any other role in last.
func (c chain) without(last []recipe.Role, roles ...recipe.Role) chain {
	from := len(c)
	for from > 1 && !slices.Contains(last, c[from-1].Role()) {
		from--
	}
	return slices.Concat(c[:from], slices.DeleteFunc(slices.Clone(c[from:]), func(step *recipe.Expr) bool { return slices.Contains(roles, step.Role()) }))
}

// build returns nil for a recipe that is refused, or too large to be quick.
func (c chain) build(t *testing.T) *model.Model {
	t.Helper()
	b := model.Builder{MaxFaces: 700}
	m, err := b.Build(context.Background(), scene.New(c.String()))
	if err != nil {
		return nil
	}
	if err := m.Mesh.Validate(poly.Surface); err != nil {
		t.Fatalf("%s: %v", c, err)
	}
	return m
}

func parse(t *testing.T, text string) *recipe.Expr {
	t.Helper()
	e, err := recipe.Parse(text)
	apptest.Check(t, err)
	return e
}

// allSteps returns a step of each operation that works on a model, with the arguments of its example.
func allSteps(t *testing.T) (steps []*recipe.Expr) {
	for _, op := range recipe.Ops() {
		if op.Input() == nil {
			continue
		}
		step := parse(t, op.Example)
		for step.Op != op && len(step.Inputs()) > 0 {
			step = step.Inputs()[len(step.Inputs())-1]
		}
		if step.Op != op {
			t.Fatalf("the example of %s does not use it", op.Name)
		}
		steps = append(steps, step)
	}
	return steps
}

// forEachChain tries every step and every ordered pair of steps on a zonohedron whose star lacks some
// vectors. It tries those that keep a subject on other models too, and in seeded longer chains.
// The rule returns whether it applied.
func forEachChain(t *testing.T, rule func(chain, *model.Model) bool) {
	t.Parallel()
	steps := allSteps(t)
	keeping := slices.DeleteFunc(slices.Clone(steps), func(step *recipe.Expr) bool { return step.Role() == recipe.Shapes })
	var chains []chain
	var bases []*recipe.Expr
	for i, text := range []string{"BilinskiDodecahedron", "Z[Polar[5]]", "GC[octahedron, 2, 0, method=gnomonic]", "Kis[Prism[5]]"} {
		base, tried := parse(t, text), keeping
		if i == 0 {
			tried = steps
		}
		bases = append(bases, base)
		for _, first := range tried {
			chains = append(chains, chain{base, first})
			for _, second := range tried {
				chains = append(chains, chain{base, first, second})
			}
		}
	}
	// A step that cannot work on that zonohedron, or that starts a model, has its example.
	for _, op := range recipe.Ops() {
		example := parse(t, op.Example)
		if example.Op == op && op.Role == recipe.Shapes && len(op.Params) > 0 && (op.Input() == nil || chain{bases[0], example}.build(t) == nil) {
			for _, step := range keeping {
				chains = append(chains, chain{example, step})
			}
		}
	}
	seed, _ := strconv.ParseUint(os.Getenv("RAPID_SEED"), 10, 64)
	random := rand.New(rand.NewPCG(seed, 1))
	for range 200 {
		c := chain{bases[random.IntN(len(bases))]}
		for range 3 + random.IntN(3) {
			c = append(c, keeping[random.IntN(len(keeping))])
		}
		chains = append(chains, c)
	}
	applied := 0
	for _, c := range chains {
		if m := c.build(t); m != nil && rule(c, m) {
			applied++
		}
	}
	if applied < 50 {
		t.Errorf("the rule applied to only %d of %d recipes", applied, len(chains))
	}
}
