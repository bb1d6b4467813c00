package faults_test

import (
	"bytes"
	"encoding/json"
	"maps"
	"math/rand/v2"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

// hostileValues is what a client with a bug may put in any field.
var hostileValues = []string{
	`null`, `""`, `" "`, `0`, `-1`, `-0.0`, `1e308`, `1e999`, `9223372036854775807`, `0.5`, `true`, `[]`, `{}`,
	`[null]`, `[[]]`, `{"":null}`,
	`"\u0000"`, `"\ud800"`, `"\u2028<&>"`, "\"\xff\"", `"` + strings.Repeat("é", 65) + `"`,
	`"A1"`, `"A2"`, `"E1"`, `"H1"`, `"P1"`, `"C1"`, `["P1","P2"]`, `{"A1":1e308}`,
	`"01941f29-7c00-7000-8000-3f6a1c2b9d10"`,
	`"` + badOffset + `"`, `"2026-01-05T14:03:00-00:01"`, `"2026-01-05T14:03:00+23:60"`, `"0000-01-01T00:00:00Z"`,
	`"0001-01-01T00:00:00.000000001Z"`,
	`"0001-01-01T00:30:00+01:00"`, `"9999-12-31T23:59:59.999999999Z"`, `"9999-12-31T23:59:59-01:00"`,
	`"1970-01-01T00:00:00Z"`, `"2027-01-05T14:03:00-00:01"`,
}

// mutants is each kind's examples as they stand, and then with a hostile value in a field or two.
func mutants(s *Site, random *rand.Rand, each int) map[string][]json.RawMessage {
	kinds, byAuthor := DescribedKinds(s.T), map[string][]json.RawMessage{}
	var ids []string
	hostile := func() json.RawMessage { return json.RawMessage(hostileValues[random.IntN(len(hostileValues))]) }
	for _, name := range domain.Kinds() {
		kind := kinds[name]
		if kind.Record == "server" {
			kind.Roles = []string{"officer"}
			kind.Examples = []any{Data{}}
		}
		fields := slices.Sorted(maps.Keys(kind.Properties))
		for n := range each {
			body := maps.Clone(kind.Examples[n%len(kind.Examples)].(Data))
			record := s.Record(name, body)
			if _, follows := body["record"]; follows {
				body["record"] = ids[random.IntN(len(ids))]
			}
			for range min(n, 1+random.IntN(2)) {
				if i := random.IntN(len(fields) + 1); i < len(fields) {
					body[fields[i]] = hostile()
				} else {
					record[[]string{"at", "device_at"}[random.IntN(2)]] = hostile()
				}
			}
			ids = append(ids, record["id"].(string))
			byAuthor[kind.Author()] = append(byAuthor[kind.Author()], Encoded(s.T, record))
			if n%3 == 2 {
				change := Data{"record": ids[len(ids)-3], "reason": "Slip", "data": body, "at": hostile()}
				delete(change, []string{"data", "at"}[random.IntN(2)])
				byAuthor["officer"] = append(byAuthor["officer"], Encoded(s.T, s.Record("record.amended", change)))
			}
		}
	}
	return byAuthor
}

// postRaw goes round the check against the API's description, which these bodies are meant to break.
func postRaw(s *Site, who string, body []byte) *httptest.ResponseRecorder {
	r, w := httptest.NewRequest(http.MethodPost, "/api/v1/sync", bytes.NewReader(body)), httptest.NewRecorder()
	r.Header.Set("Authorization", "Bearer "+s.Token(who))
	s.Server.ServeHTTP(w, r)
	if w.Code >= http.StatusInternalServerError || bytes.Contains(w.Body.Bytes(), []byte("could not apply")) {
		s.T.Fatalf("status %d: %.2000s", w.Code, w.Body)
	}
	return w
}

// readRaw is an officer's successful GET, with no check against the API's description.
func readRaw(s *Site, path string) string {
	s.T.Helper()
	r, w := httptest.NewRequest(http.MethodGet, "/api/v1"+path, nil), httptest.NewRecorder()
	r.Header.Set("Authorization", "Bearer "+s.Token("officer"))
	s.Server.ServeHTTP(w, r)
	Same(s.T, path, w.Code, http.StatusOK)
	return w.Body.String()
}

// survivesRestart checks that all that was stored is read back, folds to the same state, and can be archived and
// reported.
func survivesRestart(s *Site) {
	s.T.Helper()
	before := readRaw(s, "/state")
	s.Restart(func() {})
	if after := readRaw(s, "/state"); after != before {
		i := 0
		for i < min(len(before), len(after)) && before[i] == after[i] {
			i++
		}
		s.T.Fatalf("a restart changed the state:\n%.400s\n%.400s", before[max(0, i-200):], after[max(0, i-200):])
	}
	Same(s.T, "set aside", strings.Contains(before, `"set_aside":0`), true)
	s.Log.CheckpointEvery(1)
	s.Clock.Set(Minute(47 * 60))
	s.Send("A10", "unit.confirmed", Data{"unit": "A10"})
	awaitCheckpoint(s)
	for _, path := range []string{
		"/report?from=2026-01-01", "/log.jsonl", "/records?limit=1000", "/inbox?limit=1000", "/loose-ends", "/desk",
		"/forecast",
	} {
		readRaw(s, path)
	}
	Same(s.T, "checkpoints", s.Count(`SELECT count(*) FROM checkpoint`), 1)
	Must(s.T, s.Verify())
}

// The seeds run with every test. "go test ./server/internal/faults -run NONE -fuzz FuzzEveryKind" goes on from them.
func FuzzEveryKindThroughARestart(f *testing.F) {
	for seed := range uint64(3) {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, seed uint64) {
		s := NewSite(t)
		s.Send("officer", "level.set", Data{"level": "I", "reason": "Test"})
		byAuthor, stored := mutants(s, rand.New(rand.NewPCG(seed, 0)), 12), 0
		for _, who := range slices.Sorted(maps.Keys(byAuthor)) {
			for records := range slices.Chunk(byAuthor[who], 100) {
				w := postRaw(s, who, Encoded(t, Data{"records": records}))
				Same(t, "status", w.Code, http.StatusOK)
				stored += bytes.Count(w.Body.Bytes(), []byte(`"result":"stored"`))
			}
		}
		if stored < len(domain.Kinds()) {
			t.Fatalf("only %d records were stored", stored)
		}
		survivesRestart(s)
	})
}

func FuzzRequestBytesThroughARestart(f *testing.F) {
	const id = `"id":"01941f29-7c00-7000-8000-3f6a1c2b9d1`
	f.Add([]byte(`{"records":[{` + id +
		`0","kind":"unit.status","at":"2026-01-05T13:00:00Z","data":{"unit":"A1","status":"at_hospital","hospital":"H1"}},
		{` + id + `1","kind":"record.amended","at":"2026-01-05T13:01:00Z","data":{"record":"01941f29-7c00-7000-8000-3f6a1c2b9d10","reason":"x","at":"` + badOffset + `"}}]}`))
	f.Add([]byte(`{"records":[{` + id +
		`2","kind":"level.set","at":"2026-01-05T13:00:00Z","data":{"level":"II","reason":"x","until":"2027-01-05T14:03:00-00:01"}}]}`))
	f.Add([]byte(`{"records":[{` + id +
		`3","kind":"incident.opened","at":"2026-01-05T13:00:00Z","data":{"incident":"C1","lat":38.9,"lon":-76.8,"travel":{"A1":3},"transfer":{"code":2,"miles":9}}},1,null]}`))
	f.Fuzz(func(t *testing.T, body []byte) {
		s := NewSite(t)
		postRaw(s, "officer", body)
		survivesRestart(s)
	})
}
