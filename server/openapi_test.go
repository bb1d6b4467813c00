package server_test

import (
	"flag"
	"fmt"
	"maps"
	"net/http"
	"os"
	"slices"
	"strings"
	gosync "sync"
	"testing"

	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/openapi"
	"github.com/surgeline/surgeline/server/openapi/openapitest"
)

func readDescription() *openapitest.Description {
	document, err := openapi.Document()
	if err != nil {
		panic(err)
	}
	d, err := openapitest.New(document)
	if err != nil {
		panic(err)
	}
	return d
}

var description = gosync.OnceValue(readDescription)

// described fails a test for any exchange with its server that is not as the description says.
func described(t *testing.T, next http.Handler) http.Handler {
	return description().Watch(next, func(err error) { t.Error(err) })
}

// TestMain fails a whole run in which some operation never succeeded, since its reply has then not been checked.
func TestMain(m *testing.M) {
	failed := m.Run() != 0
	partial := slices.ContainsFunc([]string{"run", "skip", "list"}, func(name string) bool { return flag.Lookup("test."+name).Value.String() != "" })
	if !partial && len(description().Unseen()) > 0 {
		fmt.Println("FAIL: no test saw these operations succeed:", strings.Join(description().Unseen(), ", "))
		failed = true
	}
	if failed {
		os.Exit(1)
	}
}

func sortedWords(text string) []string { return slices.Sorted(strings.FieldsSeq(text)) }

func TestEveryRouteIsDescribedWithItsRoles(t *testing.T) {
	s := newSite(t)
	inDrill, operations := server.New(server.Options{Agency: s.Agency, Drill: rehearsal{}}), maps.Clone(description().Operations)
	for _, route := range inDrill.Routes() {
		name, roles := strings.ReplaceAll(route, ":id", "{id}"), allRouteRoles()[route]
		if !slices.Contains(s.server.Routes(), route) {
			roles = anyone
		}
		if o := operations[name]; o == nil || !slices.Equal(sortedWords(o.Roles), sortedWords(roles)) {
			t.Errorf("%s should be described in server/openapi/routes, for %s", route, roles)
		}
		delete(operations, name)
	}
	for name, o := range operations {
		if o.Root != "" || !slices.Contains(s.server.OtherRoutes(), name) {
			t.Errorf("%s is described, and is not served", name)
		}
	}
}

func TestTheDescriptionAndThePlansSchemaAreServedToAnyone(t *testing.T) {
	s := newSite(t)
	served := decoded[struct {
		OpenAPI string
		Paths   map[string]map[string]any
	}](s.request("", http.MethodGet, "/openapi.json", nil))
	same(t, "version", served.OpenAPI, "3.1.0")
	same(t, "security of /sync", served.Paths["/sync"]["post"].(data)["security"], "[map[bearer:[]]]")
	same(t, "security of /about", served.Paths["/about"]["get"].(data)["security"], "[]")
	same(t, "the plan's schema", decoded[data](s.request("", http.MethodGet, "/plan.schema.json", nil))["title"], "Surgeline plan")
}
