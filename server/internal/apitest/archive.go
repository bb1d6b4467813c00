package apitest

import (
	"fmt"
	"time"
)

// WorkDaysFrom has A1 finish a call on each day from one up to another, and gives the first day's records.
func (s *Site) WorkDaysFrom(from, days int) (first []any) {
	for _, who := range []string{"A1", "officer", "dispatcher"} {
		caller, err := s.Accounts.Verify(s.Token(who))
		Must(s.T, err)
		s.Tokens[who], err = s.Accounts.Issue(s.T.Context(), caller.Author, time.Duration(days+1)*24*time.Hour)
		Must(s.T, err)
	}
	for day := from; day < days; day++ {
		var records []any
		patient, call := fmt.Sprint("P", day), fmt.Sprint("C", day)
		for i, r := range []struct {
			kind string
			body Data
		}{
			{"unit.status", Data{"unit": "A1", "status": "on_scene", "incident": call}},
			{"patient.added", Data{"patient": patient, "unit": "A1", "incident": call, "care": "bls"}},
			{"unit.status", Data{"unit": "A1", "status": "at_hospital", "hospital": "H1"}},
			{"shortform.completed", Data{"patient": patient, "form": Data{"chief_complaint": "Fall " + patient}}},
			{"patient.transferred", Data{"patient": patient, "hospital": "H1"}},
			{"unit.status", Data{"unit": "A1", "status": "available"}},
			{"report.filed", Data{"report": patient}},
		} {
			s.Clock.Set(Minute(day*24*60 + i*10))
			records = append(records, s.Record(r.kind, r.body))
		}
		s.Sync("A1", records...)
		if day == from {
			first = records
		}
	}
	return first
}

// Verify checks the data folder, as the verify command does.
func (s *Site) Verify() error {
	_, err := s.Folder.Verify(s.T.Context(), func(int64, string) {})
	return err
}
