package router_test

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/signin"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

// TestMain answers for the drill's routes, since the tests that run a drill are in this package.
func TestMain(m *testing.M) { Main(m, (&signin.Handlers{Drill: IdleDrill{}}).DrillRoutes()) }

func TestEveryNounChecksThatItsRoutesSucceedAsDescribed(t *testing.T) {
	entries, err := os.ReadDir("../api")
	Must(t, err)
	for _, entry := range entries {
		if !entry.IsDir() {
			continue
		}
		source, _ := os.ReadFile(filepath.Join("../api", entry.Name(), "main_test.go"))
		if !bytes.Contains(source, []byte("apitest.Main(")) {
			t.Errorf("%s needs a main_test.go that calls apitest.Main", entry.Name())
		}
	}
}
