package keys_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/sync/keys"
)

func TestASpoiltCopyOfTheKeysSaysHowAndShowsNoSecret(t *testing.T) {
	const secret = "c2VjcmV0c2VjcmV0c2VjcmV0c2VjcmV0c2VjcmV0c2U="
	path := filepath.Join(t.TempDir(), "copy.json")
	for content, want := range map[string]string{
		"\ufeff\r\n":                                  "it is empty",
		`{"version":1,"secret":"` + secret:            "it is not JSON, at byte 67",
		`{"version":3,"secret":"` + secret + `"}`:     "a later version wrote it",
		`{"version":1,"secret":"` + secret[4:] + `"}`: "missing or has been changed",
		`{"version":"1","secret":"` + secret + `"}`:   "missing or has been changed",
	} {
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := keys.Load(path); err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), secret[4:12]) {
			t.Errorf("%q: %v", content, err)
		}
	}
}
