package app_test

import (
	"net/http"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestTheDescriptionAndThePlansSchemaAreServedToAnyone(t *testing.T) {
	s := NewSite(t)
	served := Decoded[struct {
		OpenAPI string
		Paths   map[string]map[string]any
	}](s.Request("", http.MethodGet, "/openapi.json", nil))
	Same(t, "version", served.OpenAPI, "3.1.0")
	Same(t, "security of /sync", served.Paths["/sync"]["post"].(Data)["security"], "[map[bearer:[]]]")
	Same(t, "security of /about", served.Paths["/about"]["get"].(Data)["security"], "[]")
	Same(t, "the plan's schema", Decoded[Data](s.Request("", http.MethodGet, "/plan.schema.json", nil))["title"],
		"Surgeline plan")
}

func TestAboutAsksForSetupUntilTheSetupLinkIsUsed(t *testing.T) {
	s := NewSite(t)
	needsSetup := func() any { return Decoded[Data](s.Request("", http.MethodGet, "/about", nil))["needs_setup"] }
	Same(t, "at first", needsSetup(), true)
	code, err := s.Accounts.SetupCode(t.Context())
	Must(t, err)
	Decoded[Data](s.Public("/auth/setup", Data{"code": code, "user": "first", "password": Password}))
	Same(t, "afterwards", needsSetup(), false)
}
