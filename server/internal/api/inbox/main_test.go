package inbox_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/inbox"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(inbox.Handlers).Routes()) }
