package accounts_test

import (
	"testing"

	"github.com/surgeline/surgeline/server/internal/api/accounts"
	"github.com/surgeline/surgeline/server/internal/apitest"
)

func TestMain(m *testing.M) { apitest.Main(m, new(accounts.Handlers).Routes()) }
