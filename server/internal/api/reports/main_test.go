package reports_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/reports"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(reports.Handlers).Routes()) }
