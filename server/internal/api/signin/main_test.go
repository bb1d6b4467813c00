package signin_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/signin"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(signin.Handlers).Routes()) }
