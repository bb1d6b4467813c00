package roster_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/roster"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(roster.Handlers).Routes()) }
