package patients_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/patients"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(patients.Handlers).Routes()) }
