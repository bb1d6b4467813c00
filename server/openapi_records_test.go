package server_test

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

// describedSchema is as much of a schema as these tests read.
type describedSchema struct {
	Ref         string   `json:"$ref"`
	Record      string   `json:"x-record"`
	Roles       []string `json:"x-roles"`
	PatientText bool     `json:"x-patient-text"`
	ReadOnly    bool
	Enum        []any
	Examples    []any
	Properties  map[string]describedSchema
}

func encoded(t *testing.T, value any) []byte {
	text, err := json.Marshal(value)
	must(t, err)
	return text
}

// describedKinds gives each kind's schema, with the enums that its fields refer to.
func describedKinds(t *testing.T) (schemas map[string]describedSchema) {
	must(t, json.Unmarshal(encoded(t, description().Document["components"].(data)["schemas"]), &schemas))
	for _, schema := range schemas {
		for name, field := range schema.Properties {
			field.Enum = append(field.Enum, schemas[strings.TrimPrefix(field.Ref, "#/components/schemas/")].Enum...)
			schema.Properties[name] = field
		}
	}
	maps.DeleteFunc(schemas, func(_ string, schema describedSchema) bool { return schema.Record == "" })
	return schemas
}

func (kind describedSchema) author() string { return strings.Replace(kind.Roles[0], "crew", "A1", 1) }

func TestEveryKindOfRecordIsDescribedWithItsRoles(t *testing.T) {
	kinds, table := describedKinds(t), kindRoles("")
	same(t, "kinds in server/openapi/records", slices.Sorted(maps.Keys(kinds)), domain.Kinds())
	for name, kind := range kinds {
		roles := table[name].roles
		if name == "record.amended" {
			roles = everyRole // The table tries it on a crew's record, and any author may amend their own.
		}
		same(t, name, slices.Sorted(slices.Values(kind.Roles)), sortedWords(roles))
		same(t, name+" is the server's", kind.Record == "server", roles == "")
	}
}

func TestTheLogKeepsInTheClearEveryDescribedFieldButPatientText(t *testing.T) {
	s, kinds := newSite(t), describedKinds(t)
	sent := map[string]data{}
	amended := s.status("A1", "at_hospital") // An amendment keeps no data in the clear until its record's kind is known.
	amended["id"] = kinds["record.amended"].Examples[0].(data)["record"]
	s.sync("A1", amended)
	for _, name := range domain.Kinds() {
		kind, unused := kinds[name], maps.Clone(kinds[name].Properties)
		for _, example := range kind.Examples {
			record := s.record(name, example.(data))
			must(t, description().Check("Record", encoded(t, record)))
			sent[s.sync(kind.author(), record).Receipts[0].ID] = example.(data)
			maps.DeleteFunc(unused, func(name string, field describedSchema) bool { return field.ReadOnly || example.(data)[name] != nil })
		}
		if kind.Record != "server" {
			same(t, "fields in no example of "+name, slices.Collect(maps.Keys(unused)), "[]")
		}
	}
	for _, r := range decoded[struct{ Records []row }](s.get("officer", "/records?limit=1000")).Records {
		for name, value := range sent[r.ID] {
			if kinds[r.Kind].Properties[name].PatientText {
				value = nil
			}
			same(t, fmt.Sprint(r.Kind, " ", r.Result, ": ", name), r.Data[name], value)
		}
		delete(sent, r.ID)
	}
	same(t, "examples not in the log", len(sent), 0)
	s.readEverything()
}

// variants is an example with each field left out in turn, with each value of its enums, and with one that is in none.
func (kind describedSchema) variants(example data) (all []data) {
	for name := range example {
		values := append([]any{nil}, kind.Properties[name].Enum...)
		if len(values) > 1 {
			values = append(values, "unheard_of")
		}
		for _, value := range values {
			variant := maps.Clone(example)
			variant[name] = value
			if value == nil {
				delete(variant, name)
			}
			all = append(all, variant)
		}
	}
	return all
}

func TestTheServerAndTheDescriptionAgreeOnWhichRecordsAreInvalid(t *testing.T) {
	s := newSite(t)
	for name, kind := range describedKinds(t) {
		var records []any
		for _, example := range kind.Examples {
			for _, variant := range kind.variants(example.(data)) {
				records = append(records, s.record(name, variant))
			}
		}
		if len(records) == 0 {
			continue
		}
		for i, receipt := range s.sync(kind.author(), records...).Receipts {
			body := encoded(t, records[i].(data)["data"])
			if err := description().Check(name, body); (err != nil) != (receipt.Code == domain.Invalid) {
				t.Errorf("%s %s: the server says %s %q, and the description %v", name, body, receipt.Result, receipt.Message, err)
			}
		}
	}
}
