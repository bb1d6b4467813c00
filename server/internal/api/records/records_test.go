package records_test

import (
	"fmt"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

const secret = "Invented Lastname"

// inTheClear reports whether the secret can be read with no key, or is given out with no audit.
func inTheClear(s *Site) bool {
	return s.Count(`SELECT count(*) FROM records WHERE instr(data || message, ?)`, secret) > 0 ||
		s.Get("officer", "/records?limit=1000").Mentions(secret) || s.Get("officer", "/log.jsonl").Mentions(secret)
}

func TestAnAmendmentKeepsInTheClearOnlyWhatItsRecordsKindDoes(t *testing.T) {
	for _, early := range []bool{false, true} {
		t.Run(fmt.Sprint("before its record: ", early), func(t *testing.T) {
			s := NewSite(t)
			status := s.Status("A1", "en_route")
			call := s.Record("incident.opened", Data{"incident": "C1"})
			amendments := []any{
				s.Record("record.amended", Data{
					"record": status["id"], "reason": "Slip",
					"data": Data{"unit": "A1", "status": "on_scene", "patient": secret, "route": secret},
				}),
				s.Record("record.amended", Data{"record": call["id"], "reason": "Slip", "data": Data{
					"incident": "C1", "location": "2 New Street",
					"transfer": Data{"code": 2, "miles": 9, "diagnosis": secret},
				}}),
			}
			if early {
				s.Sync("officer", amendments...)
				Same(t, "while they wait", inTheClear(s), false)
				s.Restart(func() {})
			}
			s.Sync("officer", status, call)
			s.Sync("officer", amendments...)
			for range 2 {
				Same(t, "in the clear", inTheClear(s), false)
				Same(t, "their effect", []any{
					s.State("officer").Unit("A1").Status, s.Get("officer", "/incidents/C1").Mentions("2 New Street"),
				}, "[on_scene true]")
				Same(t, "kept whole", s.Get("officer", fmt.Sprint("/records/", call["id"])).Mentions(secret), true)
				s.Restart(func() {})
			}
			Must(t, s.Verify())
		})
	}
}

func TestAnAmendmentTakesEffectOnARecordLaterInItsOwnBatch(t *testing.T) {
	s := NewSite(t)
	status := s.Status("A1", "en_route")
	s.Sync("A1", s.Record("record.amended",
		Data{"record": status["id"], "reason": "Slip", "data": Data{"unit": "A1", "status": "on_scene"}}), status)
	Same(t, "status", s.State("officer").Unit("A1").Status, "on_scene")
}

func TestAnUnlistedFieldInsideAListedOneIsKeptEncrypted(t *testing.T) {
	s := NewSite(t)
	call := s.Send("dispatcher", "incident.opened",
		Data{"incident": "C1", "transfer": Data{"code": 2, "miles": 9, "diagnosis": secret}})
	Same(t, "in the clear, and kept", []any{inTheClear(s), s.Get("officer", "/records/"+call.ID).Mentions(secret)},
		"[false true]")
}
