package sysfont

import (
	"bytes"
	"encoding/binary"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"golang.org/x/image/font/gofont/goregular"
)

func TestAFontIsFoundByALetterThatItHas(t *testing.T) {
	root := t.TempDir()
	for name, data := range map[string][]byte{"BrokenSans.ttf": goregular.TTF[:300], "go.TTF": goregular.TTF, "notes.txt": goregular.TTF[:9]} {
		if err := os.WriteFile(filepath.Join(root, name), data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	files := filesIn([]string{filepath.Join(root, "absent"), root})
	if font, err := find('Ж', files); err != nil || !bytes.Equal(font.Data, goregular.TTF) || !font.Has('ж') {
		t.Errorf("for Cyrillic came %d bytes and %v", len(font.Data), err)
	}
	if _, err := find('星', files); err == nil {
		t.Error("the Go font passed for a Chinese one")
	}
}

func TestAFontIsFoundWithinACollection(t *testing.T) {
	// The first of the two fonts starts at the header, and so is broken. A table's place counts from the start of the file.
	const header = "ttcf\x00\x01\x00\x00\x00\x00\x00\x02\x00\x00\x00\x00\x00\x00\x00\x14"
	font := slices.Clone(goregular.TTF)
	for table := range int(binary.BigEndian.Uint16(font[4:])) {
		place := font[20+16*table:]
		binary.BigEndian.PutUint32(place, binary.BigEndian.Uint32(place)+uint32(len(header)))
	}
	root := t.TempDir()
	if err := os.WriteFile(filepath.Join(root, "two.ttc"), append([]byte(header), font...), 0o600); err != nil {
		t.Fatal(err)
	}
	if found, err := find('Ω', filesIn([]string{root})); err != nil || found.Index != 1 {
		t.Errorf("font %d was found, and %v", found.Index, err)
	}
}
