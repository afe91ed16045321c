package ops

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"zonoscope/poly/recipe"
)

var namedOp = regexp.MustCompile(`^(ops\.[A-Z]\w*|recipe\.Lookup\(".*"\))(\.Name)?$`)

// namesAnOp reports whether an expression is a particular operation, or its name.
func namesAnOp(e ast.Expr) bool {
	text := types.ExprString(ast.Unparen(e))
	name, err := strconv.Unquote(text)
	return namedOp.MatchString(text) || err == nil && recipe.Lookup(name) != nil && recipe.Lookup(name).Name == name
}

// comparisons returns the places where a file tests for a particular operation, or keeps one to test for.
func comparisons(file *ast.File) (found []token.Pos) {
	ast.Inspect(file, func(node ast.Node) bool {
		var operands []ast.Expr
		switch n := node.(type) {
		case *ast.BinaryExpr:
			if n.Op == token.EQL || n.Op == token.NEQ {
				operands = []ast.Expr{n.X, n.Y}
			}
		case *ast.CaseClause:
			operands = n.List
		case *ast.CompositeLit:
			if n.Type != nil && strings.Contains(types.ExprString(n.Type), "*recipe.Op") {
				operands = n.Elts
			}
		case *ast.KeyValueExpr:
			if _, isText := n.Key.(*ast.BasicLit); !isText {
				operands = []ast.Expr{n.Key}
			}
		case *ast.CallExpr:
			method, ok := n.Fun.(*ast.SelectorExpr)
			if ok && slices.Contains([]string{"Is", "Outermost", "EqualFold", "Contains", "Index"}, method.Sel.Name) {
				operands = n.Args
			}
		}
		if slices.ContainsFunc(operands, namesAnOp) {
			found = append(found, node.Pos())
		}
		return true
	})
	return found
}

func TestEachKindOfComparisonIsFound(t *testing.T) {
	for code, want := range map[string]int{
		`_ = e.Op == ops.Z`: 1, `_ = ops.Z != e.Op`: 1, `_ = e.Op.Name == "Frame"`: 1, `_ = recipe.Lookup("GC") == op`: 1,
		`switch e.Op { case ops.Open: }`: 1, `switch op.Name { case "Dome": }`: 1, `s.Outermost(ops.Z.Name)`: 1, `step.Is("Cut")`: 1,
		`_ = []*recipe.Op{ops.Frame}`: 1, `_ = map[*recipe.Op]bool{ops.Frame: true}`: 1,
		`ops.Apply(ops.Z, e)`: 0, `_ = e.Op == op`: 0, `_ = recipe.Lookup(word) != nil`: 0,
	} {
		file, err := parser.ParseFile(token.NewFileSet(), "", "package p\nfunc _() {"+code+"}", 0)
		if err != nil {
			t.Fatal(err)
		}
		if got := len(comparisons(file)); got != want {
			t.Errorf("%s has %d comparisons, want %d", code, got, want)
		}
	}
}

func TestNoStepIsAskedForByName(t *testing.T) {
	files := token.NewFileSet()
	check := func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".go" || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(files, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		for _, place := range comparisons(file) {
			t.Errorf("%s names an operation; ask its role, its card, its parameters or its value", files.Position(place))
		}
		return nil
	}
	for _, folder := range []string{"../../../app", "../../../ui"} {
		if err := filepath.WalkDir(folder, check); err != nil {
			t.Fatal(err)
		}
	}
}
