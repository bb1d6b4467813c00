package app_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/app"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(app.Handlers).Routes()) }
