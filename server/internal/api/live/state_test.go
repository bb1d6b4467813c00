package live_test

import (
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestTheStateGivesTheServersTimeAndSaysItIsNoDrill(t *testing.T) {
	s := NewSite(t)
	state := Decoded[Data](s.Get("A1", "/state"))
	Same(t, "time and drill", []any{state["server_time"], state["drill"]}, "[2026-01-05T14:00:00Z false]")
}
