package cli

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"strings"
	"testing"
)

func TestOpenBabelFindsTheBondsOfFullerenes(t *testing.T) {
	if _, err := exec.LookPath("obabel"); err != nil {
		t.Skip("skipped: obabel is not installed")
	}
	t.Chdir(t.TempDir())
	for recipe, atoms := range map[string]int{"Goldberg[1, 1]": 60, "Goldberg[2, 1]": 140, "Goldberg[3, 3]": 540} {
		succeed(t, "export", recipe, "--diameter", "5m", "-o", "cage.xyz")
		out, err := exec.Command("obabel", "cage.xyz", "-omol").Output()
		if counts := fmt.Sprintf("\n%3d%3d ", atoms, 3*atoms/2); err != nil || !bytes.Contains(out, []byte(counts)) {
			t.Errorf("%s: %v; want the counts %q in %.200s", recipe, err, counts, out)
		}
	}
}

func TestAtomsHaveTheirOwnSize(t *testing.T) {
	t.Chdir(t.TempDir())
	succeed(t, "export", "Z[{{1,0,0},\n{0,1,0},{0,0,1}}]", "--edge", "3m", "-o", "cubane.xyz")
	file, err := os.ReadFile("cubane.xyz")
	if text := string(file); err != nil || !strings.HasPrefix(text, "8\nZ[") || strings.Count(text, "\n") != 10 || strings.Count(text, "0.7100000000") != 24 {
		t.Errorf("wrote %s, %v", file, err)
	}
}
