package apitest

import (
	"fmt"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

type SyncReply struct {
	Receipts []sync.Receipt
	Cursor   string
	Resend   bool
}

func (s *Site) Record(kind string, body Data) Data {
	return Data{"id": uuid.Must(uuid.NewV7()).String(), "kind": kind, "at": s.Clock.Now(), "data": body}
}

// Status makes a unit.status record, and does not send it.
func (s *Site) Status(unit, status string) Data {
	return s.Record("unit.status", Data{"unit": unit, "status": status})
}

func (s *Site) Sync(who string, records ...any) SyncReply {
	s.T.Helper()
	return Decoded[SyncReply](s.Post(who, "/sync", Data{"records": records}))
}

// Send stores one record, which must be stored.
func (s *Site) Send(who, kind string, body Data) sync.Receipt {
	s.T.Helper()
	receipt := s.Sync(who, s.Record(kind, body)).Receipts[0]
	if receipt.Result != domain.Stored {
		s.T.Fatalf("%s: %+v", kind, receipt)
	}
	return receipt
}

// CommitUnits puts the first n ambulances on calls, and frees the rest, in one commit.
func (s *Site) CommitUnits(n int) {
	var records []any
	for i := 1; i <= 10; i++ {
		records = append(records,
			s.Status(fmt.Sprint("A", i), map[bool]string{true: "on_scene", false: "available"}[i <= n]))
	}
	s.Sync("dispatcher", records...)
}

// WaitAtHospital puts a unit at H1 with a patient, "P" and the unit's id, who has this last name.
func (s *Site) WaitAtHospital(unit, lastName string) {
	s.Send(unit, "patient.added", Data{"patient": "P" + unit, "unit": unit, "incident": "C" + unit, "care": "bls"})
	s.Send(unit, "unit.status", Data{"unit": unit, "status": "at_hospital", "hospital": "H1", "incident": "C" + unit})
	s.Send(unit, "shortform.completed",
		Data{"patient": "P" + unit, "form": Data{"chief_complaint": "Fall", "last_name": lastName}})
}
