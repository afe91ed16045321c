package table

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

// three is the star that every spelling below holds.
var three = []float64{0.5, 0, -1, 0, 1.5, 2, -0.25, 1, 0}

func TestSpellings(t *testing.T) {
	for name, c := range map[string]struct{ text, labels string }{
		"spaces":                {"0.5 0 -1\n0 1.5 2\n-0.25 1 0", ""},
		"aligned":               {"   .5   0.  -1\r\n  +0  15e-1  2\r\n\r\n -0.25  1   0  \r\n", ""},
		"old Mac":               {"0.5\t0\t-1\r0\t1.5\t2\r-0.25\t1\t0\r", ""},
		"tabs that align":       {"0.5\t\t0\t-1\n0\t\t1.5\t\t2\n-0.25\t1\t0\n", ""},
		"tabs and spaces":       {"0.5\t0 -1\n0\t1.5\t2\n-0.25 1\t0\n", ""},
		"commas":                {"0.5, 0, -1,\n0, 1.5, 2,\n-0.25, 1, 0\n", ""},
		"typed in several ways": {"0.5,0,-1\n0 1.5 2\n-0.25; 1; 0\n", ""},
		"closing semicolons":    {"0.5, 0, -1;\n0, 1.5, 2;\n-0.25, 1, 0;\n", ""},
		"one line":              {"0.5 0 -1; 0 1.5 2; -0.25 1 0", ""},
		"decimal commas":        {"Titel;;\nx;y;z\n0,5;0;-1\n;;\n0;1,5;2\n-0,25;1;0\n", ""},
		"commas and spaces":     {"0,5 0 -1\n0 1,5 2\n-0,25 1 0\n", ""},
		"commas and tabs":       {"0,5\t0\t-1\n0\t1,5\t2\n-0,25\t1\t0\n", ""},
		"commas in quotes":      {"\"0,5\",0,-1\n0,\"1,5\",2\n\"-0,25\",1,0\n", ""},
		"all quoted":            {"\"x\",\"y\",\"z\"\n\"0.5\",\"0\",\"-1\"\n\"0\",\"1.5\",\"2\"\n\"-0.25\",\"1\",\"0\"\n", ""},
		"declared separator":    {"sep=;\n0.5;0;-1\n0;1.5;2\n-0.25;1;0\n", ""},
		"typeset":               {"0.5\u00a00\u00a0−1\n\u200b0 1.5 2\n–0.25 1 0\n", ""},
		"comments":              {"# a\n% b 1 2 3\n0.5 0 -1 # red\n// c\n0 1.5 2 // 4\n/* 1 2\n3 */\n-0.25 1 0#\n", ""},
		"comments after commas": {"0.5,0,-1 # red, 2\n0,1.5,2\n-0.25,1,0, # blue\n", ""},
		"titles with numbers":   {"Table 1\nStar 6 of 12, made in 2024\n\n0.5 0 -1\n0 1.5 2\n-0.25 1 0\n", ""},
		"title in brackets":     {"Vectors (1, 2)\n0.5 0 -1\n0 1.5 2\n-0.25 1 0\n", ""},
		"footnote and total":    {"n,x,y,z\na,0.5,0,-1\nb,0,1.5,2\nc,-0.25,1,0\nTotal,0.25,2.5,1\nSource: a survey\n", "a b c"},
		"repeated head":         {"x y z\n0.5 0 -1\nx y z\n0 1.5 2\n\nmore\n-0.25 1 0\n", ""},
		"counts first":          {"3\n3\n0.5 0 -1\n0 1.5 2\n-0.25 1 0\n", ""},
		"heads out of order":    {"Z (mm),note,X (mm),Y (mm),weight\n-1,a,0.5,0,9\n2,b,0,1.5,3\n0,c,-0.25,1,4\n", "a b c"},
		"heads and units":       {"nm x (m) y (m) z (m)\n7 0.5 0 -1\n2 0 1.5 2\n4 -0.25 1 0\n", "7 2 4"},
		"row of units":          {"w;x;y;z\nnm;m;m;m\n7;0.5;0;-1\n2;0;1.5;2\n4;-0.25;1;0\n", "7 2 4"},
		"heads like numbers":    {"theta phi pi\n0.5 0 -1\n0 1.5 2\n-0.25 1 0\n", ""},
		"heads in a comment":    {"# t x y z\n7 0.5 0 -1\n2 0 1.5 2\n4 -0.25 1 0\n", "7 2 4"},
		"empty first column":    {",x,y,z\n,0.5,0,-1\n,0,1.5,2\n,-0.25,1,0\n", ""},
		"empty cells":           {"0.5,,-1\n,1.5,2\n-0.25,1\n", ""},
		"rising labels":         {"380 0.5 0 -1\n385 0 1.5 2\n390 -0.25 1 0\n", "380 385 390"},
		"words for labels":      {"deep red 0.5 0 -1\npi 0 1.5 2\nvery pale blue -0.25 1 0\n", "deep red pi very pale blue"},
		"labels with numbers":   {"chip 1\t0.5\t0\t-1\nchip 2\t0\t1.5\t2\nchip 3\t-0.25\t1\t0\n", "chip 1 chip 2 chip 3"},
		"ranges for labels":     {"1-2,0.5,0,-1\n1-3,0,1.5,2\n2-3,-0.25,1,0\n", "1-2 1-3 2-3"},
		"labels last":           {"0.5 0 -1 a\n0 1.5 2 b\n-0.25 1 0 c\n", "a b c"},
		"R table":               {"\"a\" \"b\" \"c\"\n\"7\" 0.5 0 -1\n\"2\" 0 1.5 2\n\"4\" -0.25 1 0\n", "7 2 4"},
		"R matrix":              {"      [,1] [,2] [,3]\n[1,]  0.50  0.0   -1\n[2,]  0.00  1.5    2\n[3,] -0.25  1.0    0\n", "[1,] [2,] [3,]"},
		"R list":                {"rbind(c(0.5, 0, -1), c(0, 1.5, 2), c(-0.25, 1, 0))", ""},
		"pandas CSV":            {",0,1,2\n0,0.5,0,-1\n1,0,1.5,2\n2,-0.25,1,0\n", "0 1 2"},
		"pandas without index":  {"0,1,2\n0.5,0.0,-1.0\n0.0,1.5,2.0\n-0.25,1.0,0.0\n", ""},
		"pandas print":          {"      0    1  2\n0  0.50  0.0 -1\n1  0.00  1.5  2\n2 -0.25  1.0  0\n\n[3 rows x 3 columns]", "0 1 2"},
		"Markdown":              {"| x | y | z |\n|---|--:|---|\n| 0.5 | 0 | -1 |\n| 0 | 1.5 | 2 |\n| -0.25 | 1 | 0 |\n", ""},
		"LaTeX":                 {"\\begin{pmatrix}\n0.5 & 0 & $-1$ \\\\\n0 & 1.5 & 2 \\\\\n-0.25 & 1 & 0\n\\end{pmatrix}", ""},
		"keys out of order":     {"{'z': -1, 'y': 0, 'x': 0.5}, {'z': 2, 'y': 1.5, 'x': 0}, {'z': 0, 'y': 1, 'x': -0.25}", ""},
		"full width":            {"０．５,0,－１\n0,1.5,2\n-0.25,1,0", ""},
		"counter last":          {"long,medium,short,Step\n0.5,0,-1,1\n0,1.5,2,2\n-0.25,1,0,3", "1 2 3"},
		"numbered rows":         {"(1) 0.5 0 -1\n(2) 0 1.5 2\n(3) -0.25 1 0", "(1) (2) (3)"},
		"one line of commas":    {"0.5,0,-1 0,1.5,2 -0.25,1,0", ""},
		"commas both ways":      {"0,5, 0,0, -1\n0, 1,5, 2\n-0,25, 1, 0", ""},
		"fractions":             {"½ 0 -1\n0 3/2 √4\n-¼ 1 0", ""},
		"names and commas":      {"v1: 0.5, 0, -1\nv2: 0, 1.5, 2\nv3 = -0.25, 1, 0", "v1 v2 v3"},
		"names and spaces":      {"v1: 0.5 0 -1\nv2: 0 1.5 2\nv3 = -0.25 1 0", "v1 v2 v3"},
		"numbered tuples":       {"1) (0.5, 0, -1)\n2) (0, 1.5, 2)\n3) (-0.25, 1, 0)", ""},
		"tuples in cells":       {"name,vector\na,\"(0.5, 0, -1)\"\nb,\"(0, 1.5, 2)\"\nc,\"(-0.25, 1, 0)\"", "a b c"},
		"tuples for labels":     {"\"(1,1,0)\",0.5,0,-1\n\"(1,0,1)\",0,1.5,2\n\"(0,1,1)\",-0.25,1,0", "(1,1,0) (1,0,1) (0,1,1)"},
		"keys in cells":         {"x=0.5 y=0 z=-1\nx=0 y=1.5 z=2\nx=-0.25 y=1 z=0", ""},
		"expressions":           {"1/2,0,cos(pi)\n0,1 + 1/2,Sqrt[4]\n-1/4,1,0\n", ""},
		"Mathematica":           {"Out[3]= {{1/2, 0, GoldenRatio - (3 + Sqrt[5])/2}, (* b, 1 *)\n {0``9., 1.5`16., 2 Sqrt[1]}, {-2.\\\n5*^-1, 1, 0}};", ""},
		"association":           {`<|"a" -> {0.5, 0, -1}, "b" -> {0, 1.5, 2}, "c" -> {-0.25, 1, 0}|>`, "a b c"},
		"tuples":                {"(0.5, 0, -1)\n(0, 1.5, 2)\n(-0.25, 1, 0)", ""},
		"named tuples":          {"u = (0.5, 0, -1)\nv = Vector((0, 1.5, 2))\nw: <-0.25, 1, 0>", "u v w"},
		"school points":         {"A(0,5|0|-1)\nB(0|1,5|2)\nC(-0,25; 1; 0)", "A B C"},
		"tuples without commas": {"(0.5 0 -1) (0 1.5 2) (-0.25 1 0)", ""},
		"NumPy print":           {"[[ 0.5   0.   -1.  ]\n [ 0.    1.5\n   2.  ]\n [-0.25  1.    0.  ]]", ""},
		"NumPy repr":            {"array([[ 0.5 ,  0.  , -1.  ],\n [ 0.  ,  1.5 ,  2.  ],\n [-0.25,  1.  ,  0.  ]], shape=(3, 3), dtype=float32)", ""},
		"NumPy scalars":         {"[(np.float64(0.5), 0, np.int64(-1)), (0, 1.5, np.sqrt(2)**2), (-0.25, 1, 0,),]", ""},
		"MATLAB":                {"A = [0.5 0 -1; 0, 1.5, 2\n -0.25 1 0];", ""},
		"Julia":                 {"3×3 Matrix{Float64}:\n  0.5   0.0  -1.0\n  0.0   1.5   2.0\n -0.25  1.0   0.0", ""},
		"YAML":                  {"star:\n  - [0.5, 0, -1]\n  - [0, 1.5, 2]\n  - [-0.25, 1, 0]\n", ""},
		"C":                     {"float s[3][3] = {{0.5f, 0, -1}, {0, 1.5f, 2}, {-0.25f, 1, 0}};", ""},
		"Python dicts":          {"[{'x': 0.5, 'y': 0, 'z': -1}, {'x': 0, 'y': 1.5, 'z': 2}, {'x': -0.25, 'y': 1, 'z': 0}]", ""},
		"JSON":                  {"[\n [\n  0.5,\n  0,\n  -1\n ],\n [0, 1.5, 2], [-0.25, 1, 0]\n]", ""},
		"JSON with labels":      {`[["a, b", 0.5, 0, -1], ["c", 0, 1.5, 2], ["d", -0.25, 1, 0]]`, "a, b c d"},
		"JSON under a key":      {`{"name": "s", "n": 3, "v2": 1, "faces": [[0,1,2],[0,2,1],[1,2,0],[1,0,2]], "vectors": [[0.5,0,-1],[0,1.5,2],[-0.25,1,0]]}`, ""},
		"JSON records":          {`[{"x":0.5,"y":0,"z":-1,"id":"a"},{"z":2,"y":1.5,"x":0,"id":"b"},{"x":-0.25,"y":1,"z":0,"id":"\u00e9"}]`, "a b é"},
		"JSON records of lists": {`[{"name":"a","color":[1,1,1],"vector":[0.5,0,-1]},{"name":"b","vector":[0,1.5,2]},{"name":"c","vector":[-0.25,1,0]}]`, "a b c"},
		"JSON names":            {`{"a": [0.5,0,-1], "b": [0,1.5,2], "c": [-0.25,1,0]}`, "a b c"},
		"JSON with heads":       {`[["z","y","x"],[-1,0,0.5],[2,1.5,0],[0,1,-0.25]]`, ""},
		"JSON Lines":            {"{\"x\":0.5,\"y\":0,\"z\":-1}\n{\"x\":0,\"y\":1.5,\"z\":2}\n{\"x\":-0.25,\"y\":1,\"z\":0}\n", ""},
	} {
		star, _, err := Read(t.Context(), c.text, Options{})
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if labels := strings.Join(star.Labels, " "); star.Dim != 3 || !cmp.Equal(star.Coords, three, cmpopts.EquateApprox(0, 1e-15)) || labels != c.labels || star.Precision != 0 {
			t.Errorf("%s: read %+v", name, star)
		}
	}
}

func TestGuessesAreNamedAndOptionsSettleThem(t *testing.T) {
	const counting = "1 1 0 0\n2 0 1 0\n3 0 0 1\n4 1 1 1"
	for _, c := range []struct {
		text    string
		options Options
		want    string // the dimension and the first vector
		notice  string
	}{
		{"1 0 0", Options{}, "[1 0 0]", ""},
		{"{1, 2, 3}", Options{}, "[1 2 3]", ""},
		{"[1 2 3]", Options{}, "[1 2 3]", ""},
		{"1,0\n0,1", Options{}, "[1 0]", ""},
		{"2\n3.5", Options{}, "[2]", ""},
		{"{{2}, {3}}", Options{}, "[2]", ""},
		{"1,,\n,1,\n,,1", Options{}, "[1 0 0]", "6 empty cells, the first on line 1"},
		{"1,,2\n0,,1", Options{}, "[1 0 2]", "2 empty cells"},
		{"V = [[1,0,0],[0,1,0]]\nF = [[0,1,2]]", Options{Columns: []int{1, 2, 3}}, "[1 0 0]", "Another list starts on line 2"},
		{"? ? 0\n0 1 0", Options{}, "[0 1 0]", "Line 1 is mostly text"},
		{"1,0,0,0\n0,1,0,0\n0,0,1,0\n0,0,0,1", Options{}, "[1 0 0 0]", ""},
		{"x,y,z,w\n1,2,3,4", Options{}, "[1 2 3 4]", ""},
		{"x1 x2 x3 x4\n" + counting, Options{}, "[1 1 0 0]", ""},
		{"x,y,height\n1,2,3", Options{}, "[1 2 3]", ""},
		{counting, Options{}, "[1 0 0]", "Column 1 is read as labels. If it is a coordinate, use columns={1,2,3,4}."},
		{counting, Options{Columns: []int{1, 2, 3, 4}}, "[1 1 0 0]", ""},
		{counting, Options{Columns: []int{4, 2}}, "[0 1]", ""},
		{counting, Options{Header: new(true), Columns: []int{2, 3, 4}}, "[0 1 0]", ""},
		{"1 0 0\n2 1 0\n3 0 1", Options{}, "[1 0 0]", "use columns={2,3}"},
		{"400 1 0\n410 2 1\n420 1 2\n430 0 1", Options{}, "[1 0]", "use columns={1,2,3}"},
		{"1 1 0 0\n2 0 1 0\n5 0 0 1\n9 1 1 1", Options{}, "[1 1 0 0]", "use columns={2,3,4}"},
		{"x y z t\n1 2 3 4", Options{}, "[1 2 3]", "Column 4 (t) is left out"},
		{"0,1,2\n1,0,0", Options{}, "[0 1 2]", "use header=true"},
		{"0,1,2\n1.5,0.5,0.5", Options{}, "[1.5 0.5 0.5]", "use header=false"},
		{"0,1,2\n1.5,0.5,0.5", Options{Header: new(false)}, "[0 1 2]", "use transpose=true"},
		{"x,y,z\n1,2,3", Options{Header: new(true)}, "[1 2 3]", ""},
		{"1,250;2;0", Options{}, "[1.25 2 0]", `use decimal="."`},
		{"1,250;2;0", Options{Decimal: "."}, "[1250 2 0]", ""},
		{"\"1,250.5\",\"2,000\",0", Options{}, "[1250.5 2000 0]", "thousands"},
		{"1.250,5;2;0", Options{}, "[1250.5 2 0]", ""},
		{"1'250.5;2\u202f000;0", Options{}, "[1250.5 2000 0]", ""},
		{"0,5\n1,5", Options{Decimal: ","}, "[0.5]", ""},
		{"[2 0 1; 0 3 1]", Options{}, "[2 0 1]", "use transpose=true"},
		{"1 0 0 1\n2 1 0 1\n3 0 1 1", Options{}, "[0 0 1]", "use transpose=true"},
		{strings.Repeat("1 0 0 1 0 2\n", 5), Options{}, "[1 0 0 1 0 2]", "use transpose=true"},
		{"1 0 0 1 5\n0 1 0 1 5\n0 0 1 1 5", Options{}, "[1 0 0 1 5]", "use transpose=true"},
		{"1 0 0 1 5\n0 1 0 1 5\n0 0 1 1 5", Options{Transpose: new(true)}, "[1 0 0]", ""},
		{"x,1,0,0,1\ny,2,1,0,1\nz,3,0,1,1", Options{}, "[1 2 3]", "use transpose=false"},
		{"x,1,0,0\ny,2,1,0\nz,3,0,1", Options{}, "[1 0 0]", "use transpose=true"},
		{`{"x": [1,0,0,1], "y": [2,1,0,1], "z": [3,0,1,1]}`, Options{}, "[1 2 3]", "use transpose=false"},
		{`{"x":{"0":1,"1":0,"2":0},"y":{"0":2,"1":1,"2":5}}`, Options{}, "[1 2]", "use transpose=false"},
		{`{"x": 1, "y": 2, "z": 3}`, Options{}, "[1 2 3]", ""},
		{strings.Repeat("1 ", 20) + "\n" + strings.Repeat("2 ", 20), Options{}, "[1 2]", "use transpose=false"},
	} {
		star, notices, err := Read(t.Context(), c.text, c.options)
		said := strings.Join(notices, " ")
		if err != nil || fmt.Sprint(star.Vector(0)) != c.want || !strings.Contains(said, c.notice) || c.notice == "" && said != "" {
			t.Errorf("%q: read %v, %q, %v; want %s and %q", c.text, star, said, err, c.want, c.notice)
		}
	}
}

func TestFaultsGetTheirLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		"hello\nworld":                    "no vectors found",
		"x,y,z\n":                         "no vectors found",
		"1 0 0\n0 O 1\n0 0 1":             `line 2: "O" in column 2 is not a number`,
		"1 O 0\n0 1 0\n0 0 1":             `line 1: "O" in column 2`,
		"1 0 0\n0 1 0\n0 0 l":             `line 3: "l" in column 3`,
		"1,0,0\nO,1,0\n0,0,1":             `line 2: "O" in column 1`,
		"1,0,0\n0,(1.5),0\n0,0,1":         "write it with a minus",
		"x=1 y=0\ny=1 x=0":                "line 2: the coordinates are not named and ordered",
		`[["n/a",0,0],[0,1,0],[0,0,1]]`:   `"n/a" in column 1`,
		"1,0,0 0,1,0\n1,0,0 0,1,0":        `"0 0" in column 3 is several numbers`,
		"x,y,z\n0,5,0,5,0\n1,0,0":         "line 2: the row has 5 columns under 3 heads",
		"A =\n\n  1.0e+03 *\n\n  1.5 0 0": `line 3: "1.0e+03 *"`,
		"{{Root[1 - 2 #1^2 &, 1], 0, 1}}": "apply N[",
		"1 0 0\n0 1 x":                    `line 2: "x" in column 3`,
		"1 0 0\nfoo bar baz\n0 0 1":       `line 2: "foo"`,
		"1 0 0\n0 1 0\nfoo bar baz":       `line 3: "foo"`,
		"1 0 0\noops\n0 0 1":              `line 2: "oops" is not a number`,
		"1 0 0\r\n0 1\r\n0 0 1":           "line 2: the row ends at column 2, but the one on line 1 at column 3",
		"1 0\n0 1 0\n0 0 1":               "line 1: the row ends at column 2",
		"1,0,0\n0,1,0,5\n0,0,1":           "line 2: the row ends at column 4",
		"1 0 0\n0 1 0 5":                  "the row ends at",
		"1 0 NaN\n0 1 NaN":                `line 1: "NaN" in column 3 is not a finite number`,
		"1\t0\t0\n0\t#DIV/0!\t1":          `line 2: "#DIV/0!" in column 2 is not a finite`,
		"1,0,0\nnan,nan,nan\n":            `line 2: "nan" in column 1 is not a finite`,
		"1 0 0\n1e999 0 1/0":              `line 2: "1e999"`,
		"{{1,0,0},\n{0,1}, {0,0,1}}":      "line 2: the row ends at column 2",
		"{{1,0,0},\n{0,1,0":               "line 2: { is never closed",
		"{{1,0,0},\n{0,1,0)}":             "line 2: ) has no opening bracket",
		"{{1,0,0},\n{0,1,a}}":             `line 2: "a" in column 3`,
		"{{1,0,0},\n{a,b,c}, {0,0,1}}":    `line 2: "a" in column 1`,
		"{{1,0,0},\n{0,1,0}}/2":           "line 2: arithmetic on a whole list",
		"{{1,0,0},\n-{0,1,0}}":            "line 2: arithmetic on a whole list",
		"{{1,0,0},\nphi {0,1,0}}":         "line 2: arithmetic on a whole list",
		"(1,0,0)\n0 1 0\n(0,0,1)":         "line 2: these numbers are outside",
		"[[1 0 0]\n ...\n [0 0 1]]":       "line 2: the print leaves numbers out",
		`{"a": "b"}`:                      "no list of vectors",
		"{\"v\": [[1,0,0],\n[0,null,1]]}": `line 2: "null"`,

		strings.Repeat(strings.Repeat("1 ", 13)+"\n", 5): "at most 12 dimensions",
	} {
		if star, notices, err := Read(t.Context(), text, Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, %q, %v; want %q", text, star, notices, err, want)
		}
	}
	if _, _, err := Read(t.Context(), "1 2 3", Options{Columns: []int{2, 4}}); err == nil || !strings.Contains(err.Error(), "column 4") {
		t.Errorf("a column past the last: %v", err)
	}
}

func TestPrecisionBoundsTheTurnOfAVector(t *testing.T) {
	star, _, err := Read(t.Context(), "0 0.525731 0.850651\n0.000001 0 0.000002", Options{})
	if err != nil {
		t.Fatal(err)
	}
	if turn := math.Abs(math.Atan2(star.Coords[2], star.Coords[1]) - math.Atan(math.Phi)); star.Precision < turn || star.Precision > 2e-6 {
		t.Errorf("precision %g for a turn of %g", star.Precision, turn)
	}
}
