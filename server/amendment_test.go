package server_test

import (
	"fmt"
	"testing"
)

const secret = "Invented Lastname"

// inTheClear reports whether the secret can be read with no key, or is given out with no audit.
func (s *site) inTheClear() bool {
	return s.count(`SELECT count(*) FROM records WHERE instr(data || message, ?)`, secret) > 0 ||
		s.get("officer", "/records?limit=1000").mentions(secret) || s.get("officer", "/log.jsonl").mentions(secret)
}

func TestAnAmendmentKeepsInTheClearOnlyWhatItsRecordsKindDoes(t *testing.T) {
	for _, early := range []bool{false, true} {
		t.Run(fmt.Sprint("before its record: ", early), func(t *testing.T) {
			s := newSite(t)
			status := s.status("A1", "en_route")
			call := s.record("incident.opened", data{"incident": "C1"})
			amendments := []any{
				s.record("record.amended", data{"record": status["id"], "reason": "Slip", "data": data{"unit": "A1", "status": "on_scene", "patient": secret, "route": secret}}),
				s.record("record.amended", data{"record": call["id"], "reason": "Slip", "data": data{
					"incident": "C1", "location": "2 New Street", "transfer": data{"code": 2, "miles": 9, "diagnosis": secret},
				}}),
			}
			if early {
				s.sync("officer", amendments...)
				same(t, "while they wait", s.inTheClear(), false)
				s.restart(func() {})
			}
			s.sync("officer", status, call)
			s.sync("officer", amendments...)
			for range 2 {
				same(t, "in the clear", s.inTheClear(), false)
				same(t, "their effect", []any{s.state("officer").unit("A1").Status, s.get("officer", "/incidents/C1").mentions("2 New Street")}, "[on_scene true]")
				same(t, "kept whole", s.get("officer", fmt.Sprint("/records/", call["id"])).mentions(secret), true)
				s.restart(func() {})
			}
			must(t, s.verified())
		})
	}
}

func TestAnAmendmentTakesEffectOnARecordLaterInItsOwnBatch(t *testing.T) {
	s := newSite(t)
	status := s.status("A1", "en_route")
	s.sync("A1", s.record("record.amended", data{"record": status["id"], "reason": "Slip", "data": data{"unit": "A1", "status": "on_scene"}}), status)
	same(t, "status", s.state("officer").unit("A1").Status, "on_scene")
}

func TestAnUnlistedFieldInsideAListedOneIsKeptEncrypted(t *testing.T) {
	s := newSite(t)
	call := s.send("dispatcher", "incident.opened", data{"incident": "C1", "transfer": data{"code": 2, "miles": 9, "diagnosis": secret}})
	same(t, "in the clear, and kept", []any{s.inTheClear(), s.get("officer", "/records/"+call.ID).mentions(secret)}, "[false true]")
}
