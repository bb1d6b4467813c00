package router_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/surgeline/surgeline/domain"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestEveryKindOfRecordIsDescribedWithItsRoles(t *testing.T) {
	kinds, table := DescribedKinds(t), kindRoles("")
	Same(t, "kinds in server/openapi/records", slices.Sorted(maps.Keys(kinds)), domain.Kinds())
	for name, kind := range kinds {
		roles := table[name].roles
		if name == "record.amended" {
			roles = everyRole // The table tries it on a crew's record, and any author may amend their own.
		}
		Same(t, name, slices.Sorted(slices.Values(kind.Roles)), sortedWords(roles))
		Same(t, name+" is the server's", kind.Record == "server", roles == "")
	}
}

func TestTheLogKeepsInTheClearEveryDescribedFieldButPatientText(t *testing.T) {
	s, kinds := NewSite(t), DescribedKinds(t)
	sent := map[string]Data{}
	// An amendment keeps no data in the clear until its record's kind is known.
	amended := s.Status("A1", "at_hospital")
	amended["id"] = kinds["record.amended"].Examples[0].(Data)["record"]
	s.Sync("A1", amended)
	for _, name := range domain.Kinds() {
		kind, unused := kinds[name], maps.Clone(kinds[name].Properties)
		for _, example := range kind.Examples {
			record := s.Record(name, example.(Data))
			Must(t, Description().Check("Record", Encoded(t, record)))
			sent[s.Sync(kind.Author(), record).Receipts[0].ID] = example.(Data)
			maps.DeleteFunc(unused, func(name string, field DescribedSchema) bool {
				return field.ReadOnly || example.(Data)[name] != nil
			})
		}
		if kind.Record != "server" {
			Same(t, "fields in no example of "+name, slices.Collect(maps.Keys(unused)), "[]")
		}
	}
	for _, r := range Decoded[struct{ Records []Row }](s.Get("officer", "/records?limit=1000")).Records {
		for name, value := range sent[r.ID] {
			if kinds[r.Kind].Properties[name].PatientText {
				value = nil
			}
			Same(t, fmt.Sprint(r.Kind, " ", r.Result, ": ", name), r.Data[name], value)
		}
		delete(sent, r.ID)
	}
	Same(t, "examples not in the log", len(sent), 0)
	readEverything(s)
}

// variants is an example with each field left out in turn, with each value of its enums, and with one that is in none.
func variants(kind DescribedSchema, example Data) (all []Data) {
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
	s := NewSite(t)
	for name, kind := range DescribedKinds(t) {
		var records []any
		for _, example := range kind.Examples {
			for _, variant := range variants(kind, example.(Data)) {
				records = append(records, s.Record(name, variant))
			}
		}
		if len(records) == 0 {
			continue
		}
		for i, receipt := range s.Sync(kind.Author(), records...).Receipts {
			body := Encoded(t, records[i].(Data)["data"])
			if err := Description().Check(name, body); (err != nil) != (receipt.Code == domain.Invalid) {
				t.Errorf("%s %s: the server says %s %q, and the description %v", name, body, receipt.Result,
					receipt.Message, err)
			}
		}
	}
}
