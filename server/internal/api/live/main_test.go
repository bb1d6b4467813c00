package live_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/live"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(live.Handlers).Routes()) }
