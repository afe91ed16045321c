package export

import (
	"context"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"zonoscope/app/internal/apptest"
	"zonoscope/app/model"
	"zonoscope/poly/view"
)

func shootFlat(ctx context.Context, p view.Picture, size image.Point) (*image.RGBA, error) {
	return view.Figure{Picture: p, Size: size}.Draw(ctx)
}

// foretold returns a preview, and all that is said before the file is written.
func foretold(t *testing.T, e Export) (*Preview, string, error) {
	p, err := e.Preview(t.Context())
	if err != nil {
		return nil, "", err
	}
	more, err := p.Rehearse(t.Context())
	return p, strings.Join(slices.Concat(e.Notices(), p.Notices, more), " "), err
}

func TestAPreviewForetellsEveryNoticeAndRefusal(t *testing.T) {
	files, folder := everyFile(), t.TempDir()
	for _, listing := range Listings {
		files = append(files, Export{Format: listing.Format, Table: listing.Table})
	}
	files = append(files, Export{Format: STL, Scale: 1e-40}, Export{Format: GIF, Frames: MaxFrames, Size: image.Pt(MaxImageSide, MaxImageSide)})
	for _, text := range []string{"Z[tetrahedron]", "Dissect[Z[tetrahedron]]", "Dome[Goldberg[1, 1]]", "Z[{{1, 0, 0}}]"} {
		s := unshaded(text, 1)
		m := apptest.Dressed(t, s)
		for _, e := range files {
			e.Scene, e.Model = s, m
			p, told, refusal := foretold(t, e)
			w, err := write(t, e, folder)
			if !strings.HasSuffix(fmt.Sprint(err), fmt.Sprint(refusal)) || err == nil && told != w.told {
				t.Errorf("%s as %s %s: the preview says %q (%v), and the writer %q (%v)", text, e.Format, e.Table, told, refusal, w.told, err)
			}
			if refusal != nil || p.Views == 0 {
				continue
			}
			room := image.Rect(0, 0, 40, 30)
			img, err := p.Draw(t.Context(), p.Views-1, room.Max, shootFlat)
			if err != nil || img.Rect.Dx() != room.Dx() && img.Rect.Dy() != room.Dy() || !img.Rect.In(room) {
				t.Errorf("%s as %s %s: the last view does not fill its room (%v)", text, e.Format, e.Table, err)
			}
		}
	}
}

func TestAPreviewHasTheFirstRowsAndCountsAll(t *testing.T) {
	s := unshaded("GC[icosahedron, 4, 0]")
	p, _, err := foretold(t, Export{Format: XLSX, Table: model.VertexTable, Scene: s, Model: apptest.Dressed(t, s)})
	apptest.Check(t, err)
	// There are 10·4² + 2 vertices.
	if len(p.Rows) != 1+previewRows || !slices.Equal(p.Rows[0], []string{"x", "y", "z"}) || p.Facts[0] != (Fact{"Rows", "162"}) {
		t.Errorf("%d rows under %q, and the facts are %v", len(p.Rows), p.Rows[0], p.Facts)
	}
}

func TestAPreviewHasLabelsAsTheFileDoes(t *testing.T) {
	path := filepath.Join(t.TempDir(), "star.csv")
	apptest.Check(t, os.WriteFile(path, []byte("label,x,y,z\n=A1,1,0,0\n'tis,0,1,0\n+z,0,0,1\n"), 0o666))
	s := unshaded(fmt.Sprintf("Z[File[%q]]", filepath.ToSlash(path))).WithInputs(os.ReadFile)
	m := apptest.Dressed(t, s)
	for format, want := range map[Format][]string{CSV: {"'=A1", "'tis", "'+z"}, XLSX: {"=A1", "'tis", "+z"}} {
		p, _, err := foretold(t, Export{Format: format, Scene: s, Model: m})
		apptest.Check(t, err)
		if got := []string{p.Rows[1][0], p.Rows[2][0], p.Rows[3][0]}; !slices.Equal(got, want) {
			t.Errorf("the %s preview has the labels %q, want %q", format, got, want)
		}
	}
}
