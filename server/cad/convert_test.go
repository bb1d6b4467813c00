package cad

import (
	"encoding/json"
	"errors"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/internal/fuzzseed"
	"github.com/surgeline/surgeline/sync/keys"
)

func FuzzAnyDeliveryIsRefusedOrGivesOnlyRecordsThatTheLogStores(f *testing.F) {
	add := func(mapping, delivery string) {
		for _, variant := range fuzzseed.Variants(delivery, 200) {
			f.Add(mapping, variant)
		}
		for _, variant := range fuzzseed.Variants(mapping, 100) {
			f.Add(variant, delivery)
		}
	}
	add("{}", `[{"unit": "A1", "status": "out_of_service", "reason": "detail", "at": "2026-01-05T13:00:00Z"}, {"event": "heartbeat"}]`)
	add("date_order: day-first", `{"incident": 7, "date": "2/11/2025", "received": "01:30", "closed": "01:10", "lat": 1, "lon": 2, "stations": 3, "travel": {"A1": 2}}`)
	add("time_format: YYYYMMDD HHmm\nmessages: c\nfields: {incident: '@n', unit: u.@id, cleared: 'u.t[k=x]'}\nunits: {'M*': A1}",
		`<a><c n="1"><u id="M1"><t k="x">20260105 0700</t></u></c><c`)
	p, err := plan.Builtin("charles")
	if err != nil {
		f.Fatal(err)
	}
	now, key := time.Date(2026, 1, 5, 14, 0, 0, 0, time.UTC), keys.Generate().For("test")
	roster := domain.Roster{Units: []domain.RosterUnit{{ID: "A1", Type: domain.BLS}}}
	f.Fuzz(func(t *testing.T, source, delivery string) {
		mapping, err := ParseMapping("cad.yaml", []byte(source))
		if err != nil {
			mapping = ownNames()
		}
		r := &converter{Mapping: mapping, localZone: p.Zone, now: now, key: key, recent: newRecentRecords()}
		r.unitNames, r.hospitalList = rosterNames(roster)
		d, err := parseDocument([]byte(delivery))
		if err == nil {
			err = r.read(d)
		}
		if _, refused := errors.AsType[*Refusal](err); refused {
			return
		}
		state := domain.NewState()
		state.Activate(p, domain.Server, now)
		if err := errors.Join(err, state.ChangeRoster(roster, domain.Server, now)); err != nil {
			t.Fatal(err)
		}
		for _, record := range append(r.records, restatements(key, r.recent, r.records)...) {
			raw, err := json.Marshal(record)
			if entry := state.Admit(domain.Read(raw), folderAuthor, now); err != nil || entry.Result != domain.Stored {
				t.Fatalf("%s: %v %s", raw, err, entry.Message)
			}
		}
	})
}
