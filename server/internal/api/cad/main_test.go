package cad_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/cad"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(cad.Handlers).Routes()) }
