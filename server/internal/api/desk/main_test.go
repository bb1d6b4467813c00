package desk_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/desk"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(desk.Handlers).Routes()) }
