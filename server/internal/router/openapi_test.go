package router_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func sortedWords(text string) []string { return slices.Sorted(strings.FieldsSeq(text)) }

func TestEveryRouteIsDescribedWithItsRoles(t *testing.T) {
	s := NewSite(t)
	inDrill, operations := server.New(server.Options{Agency: s.Agency, Drill: IdleDrill{}}),
		maps.Clone(Description().Operations)
	for _, route := range inDrill.Routes() {
		name, roles := strings.ReplaceAll(route, ":id", "{id}"), routeRoles[route]
		if !slices.Contains(s.Server.Routes(), route) {
			roles = anyone
		}
		if o := operations[name]; o == nil || !slices.Equal(sortedWords(o.Roles), sortedWords(roles)) {
			t.Errorf("%s should be described in server/openapi/routes, for %s", route, roles)
		}
		delete(operations, name)
	}
	for name, o := range operations {
		if o.Root != "" || !slices.Contains(s.Server.OtherRoutes(), name) {
			t.Errorf("%s is described, and is not served", name)
		}
	}
}
