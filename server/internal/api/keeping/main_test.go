package keeping_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/keeping"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(keeping.Handlers).Routes()) }
