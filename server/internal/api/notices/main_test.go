package notices_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/notices"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(notices.Handlers).Routes()) }
