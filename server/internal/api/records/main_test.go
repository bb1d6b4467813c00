package records_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/records"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(records.Handlers).Routes()) }
