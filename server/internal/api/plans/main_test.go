package plans_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/plans"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(plans.Handlers).Routes()) }
