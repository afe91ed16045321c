package folder

import "testing"

func TestAnEndingIsToldFromANumber(t *testing.T) {
	for name, want := range map[string]string{
		"c140.xyz": ".xyz", "a.JPEG": ".JPEG", "c60.3ds": ".3ds", "a.7z": ".7z", "a.tar.gz": ".gz", "clip.mp4": ".mp4", "v1.2.step": ".step", "a.x_t": ".x_t",
		"v1.2": "", "dome 5.5m": "", "ball 2.25cm": "", "1.5in": "", "no.7": "", "Dr. Hart": "", "plain": "", "a.": "", "my.files/dome": "", "v1.2b": "",
	} {
		if got := Ending(name); got != want {
			t.Errorf("%q has the ending %q, want %q", name, got, want)
		}
	}
}
