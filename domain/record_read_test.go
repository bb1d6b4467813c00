package domain_test

import (
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
)

func TestARecordThatIsNotWellFormedNamesItsCause(t *testing.T) {
	const head = `{"id":"01941f29-7c00-7000-8000-3f6a1c2b9d10","at":"2026-01-05T14:00:00Z",`
	for raw, want := range map[string]string{
		`7`:                          "A record must be an object with an id, a kind, a time and data.",
		`{"id":7}`:                   "The record's id is missing or is not a UUID.",
		head + `"kind":"unit.flew"}`: `This server does not know the kind of record "unit.flew".`,
		head + `"kind":"unit.status","at":"noon"}`:                                                             "The record's time (at) is missing or is not like 2026-01-05T14:03:00Z.",
		head + `"kind":"unit.status","data":null}`:                                                             "The record's data is missing or is not an object.",
		head + `"kind":"unit.status","data":{"unit":5}}`:                                                       "unit should be text.",
		head + `"kind":"unit.status","data":{"unit":"Z9","status":"on_scene"}}`:                                "Z9 is not on the roster.",
		head + `"kind":"level.set","data":{"level":"2","reason":"Storm","until":"9999-12-31T23:00:00-05:00"}}`: "until is not a real time.",
		head + `"kind":"handoff.decided","data":{"handoff":"X"}}`:                                              "approved is missing. It should be true or false.",
	} {
		entry := newCounty(t, "charles").Admit(domain.Read([]byte(raw)), officer, start.Add(time.Minute))
		same(t, raw, entry.Verdict, domain.Verdict{Result: domain.Review, Code: domain.Invalid, Message: want})
	}
}
