package plan_test

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/surgeline/surgeline/domain/plan"
)

func TestAPlanAsEditorsSaveItReadsLikeACleanOne(t *testing.T) {
	clean, err := plan.Parse("p.yaml", []byte(sound))
	if err != nil {
		t.Fatal(err)
	}
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(sound)
	windows, _ := charmap.Windows1252.NewEncoder().String(sound)
	for name, text := range map[string]string{
		"byte-order mark": "\ufeff" + sound, "CRLF": strings.ReplaceAll(sound, "\n", "\r\n"), "UTF-16": utf16, "Windows-1252": windows,
		"document marker": "---\n" + sound, "units spelt out": strings.NewReplacer("30m", "30 minutes", "2h", "2 hours").Replace(sound),
		"anchors": strings.NewReplacer("id: 2", "id: &two 2", "sustained: 2", "sustained: *two ").Replace(sound),
	} {
		if p, err := plan.Parse("p.yaml", []byte(text)); err != nil || p.Describe() != clean.Describe() {
			t.Errorf("%s: %v", name, err)
		}
	}
}
