package health_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) {
	apitest.Main(m, []api.Route{
		{Method: "GET", Path: "/healthz"}, {Method: "GET", Path: "/readyz"}, {Method: "GET", Path: "/metrics"},
	})
}
