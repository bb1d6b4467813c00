package apitest

import (
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"net/http"
	"os"
	"slices"
	"strings"
	gosync "sync"
	"testing"

	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/openapi"
	"github.com/surgeline/surgeline/server/openapi/openapitest"
)

// DescribedSchema is as much of a schema as these tests read.
type DescribedSchema struct {
	Ref         string   `json:"$ref"`
	Record      string   `json:"x-record"`
	Roles       []string `json:"x-roles"`
	PatientText bool     `json:"x-patient-text"`
	ReadOnly    bool
	Enum        []any
	Examples    []any
	Properties  map[string]DescribedSchema
}

// DescribedKinds gives each kind's schema, with the enums that its fields refer to.
func DescribedKinds(t *testing.T) (schemas map[string]DescribedSchema) {
	Must(t, json.Unmarshal(Encoded(t, Description().Document["components"].(Data)["schemas"]), &schemas))
	for _, schema := range schemas {
		for name, field := range schema.Properties {
			field.Enum = append(field.Enum, schemas[strings.TrimPrefix(field.Ref, "#/components/schemas/")].Enum...)
			schema.Properties[name] = field
		}
	}
	maps.DeleteFunc(schemas, func(_ string, schema DescribedSchema) bool { return schema.Record == "" })
	return schemas
}

func (kind DescribedSchema) Author() string { return strings.Replace(kind.Roles[0], "crew", "A1", 1) }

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

var Description = gosync.OnceValue(readDescription)

// Described fails a test for any exchange with its server that is not as the description says.
func Described(t *testing.T, next http.Handler) http.Handler {
	return Description().Watch(next, func(err error) { t.Error(err) })
}

// Main runs a noun's tests. It fails a whole run in which one of the noun's routes never succeeded, since that route's
// reply has then not been checked against the description.
func Main(m *testing.M, routes []api.Route) {
	if status := m.Run(); status != 0 || partialRun() {
		os.Exit(status)
	}
	unseen := Description().Unseen()
	status := 0
	for _, route := range routes {
		if slices.Contains(unseen, strings.ReplaceAll(route.Name(), ":id", "{id}")) {
			fmt.Println("FAIL: no test in this package saw this route succeed:", route.Name())
			status = 1
		}
	}
	os.Exit(status)
}

func partialRun() bool {
	return slices.ContainsFunc([]string{"run", "skip", "list"}, func(name string) bool {
		return flag.Lookup("test."+name).Value.String() != ""
	})
}
