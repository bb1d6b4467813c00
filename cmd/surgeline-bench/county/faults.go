package county

import (
	"fmt"
	"slices"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
)

// Faulty is a client with a bug, about to send records of one unit. Each method gives n records of one fault, after
// any that they depend on.
type Faulty struct {
	County County
	Unit   int
	// At is the next record's instant. They are a millisecond apart.
	At time.Time
}

func (f *Faulty) next(kind, format string, args ...any) Record {
	f.At = f.At.Add(time.Millisecond)
	return NewRecord(f.At, kind, fmt.Sprintf(format, args...))
}

func repeat(n int, record func(i int) Record) []Record {
	records := make([]Record, n)
	for i := range records {
		records[i] = record(i)
	}
	return records
}

// statuses follow the unit through call after call.
func (f *Faulty) statuses(n int) []Record {
	script := f.County.script(f.Unit, status)
	return repeat(n, func(int) Record {
		f.At = f.At.Add(time.Millisecond)
		return script.Next(f.At)
	})
}

func (f *Faulty) atHospital(hospital string) string {
	return fmt.Sprintf(`{"unit":%q,"status":"at_hospital","hospital":%q}`, Unit(f.Unit), hospital)
}

func (f *Faulty) addPatient(patient string) Record {
	return f.next(domain.KindPatientAdded, `{"patient":%q,"unit":%q,"care":"bls"}`, patient, Unit(f.Unit))
}

// Amendments replace the data of one status.
func (f *Faulty) Amendments(n int) []Record {
	first := f.next(domain.KindUnitStatus, "%s", f.atHospital(Hospital(0)))
	return append([]Record{first}, repeat(n, func(i int) Record {
		data := f.atHospital(Hospital((i + 1) % f.County.Hospitals()))
		return f.next(domain.KindRecordAmended, `{"record":%q,"reason":"Wrong hospital","data":%s}`, first.ID, data)
	})...)
}

// ReusedID is statuses that differ in all but their id.
func (f *Faulty) ReusedID(n int) []Record {
	id := newID(f.At)
	return repeat(n, func(i int) Record {
		return f.next(domain.KindUnitStatus, `{"unit":%q,"status":"en_route","incident":"F%d"}`,
			Unit(f.Unit), i).withID(id)
	})
}

// StuckClock is statuses that share one instant. Equal times go by id, so random ids put each anywhere among the rest.
func (f *Faulty) StuckClock(n int) []Record {
	script := f.County.script(f.Unit, status)
	return repeat(n, func(int) Record { return script.Next(f.At).withID(uuid.NewString()) })
}

// NewestFirst is statuses that each come before all those already sent.
func (f *Faulty) NewestFirst(n int) []Record {
	records := f.statuses(n)
	slices.Reverse(records)
	return records
}

// Updates are a dispatcher's, of one call.
func (f *Faulty) Updates(n int) []Record {
	const details = `{"incident":"F1","determinant":%q,"location":"%d Example Drive"}`
	opened := f.next(domain.KindIncidentOpened, details, determinants[0], 100)
	return append([]Record{opened}, repeat(n, func(i int) Record {
		return f.next(domain.KindIncidentUpdated, details, determinants[(i+1)%len(determinants)], 101+i)
	})...)
}

// OpenPatients are never transferred. A tenth as many statuses follow them.
func (f *Faulty) OpenPatients(n int) []Record {
	patients := repeat(n, func(int) Record { return f.addPatient(newID(f.At)) })
	return append(patients, f.statuses(max(1, n/10))...)
}

// Forms are all of one patient.
func (f *Faulty) Forms(n int) []Record {
	patient, k := newID(f.At), &call{random: seeded(f.Unit), now: f.At}
	added := f.addPatient(patient)
	return append([]Record{added}, repeat(n, func(int) Record {
		return f.next(domain.KindShortFormCompleted, `{"patient":%q,"form":%s}`, patient, k.form())
	})...)
}

// malformed have no such kind, a missing field, a field of the wrong type, no such status, and data that is no object.
var malformed = []struct{ kind, data string }{
	{"unit.invented", `{"unit":%q}`},
	{domain.KindUnitStatus, `{"unit":%q}`},
	{domain.KindUnitStatus, `{"unit":%q,"status":7}`},
	{domain.KindUnitStatus, `{"unit":%q,"status":"invented"}`},
	{domain.KindUnitStatus, `[%q]`},
}

// Malformed records are JSON with an id, and no more use than that.
func (f *Faulty) Malformed(n int) []Record {
	return repeat(n, func(i int) Record {
		m := malformed[i%len(malformed)]
		return f.next(m.kind, m.data, Unit(f.Unit))
	})
}

// NewHospitals is statuses that each name a hospital that is not on the roster.
func (f *Faulty) NewHospitals(n int) []Record {
	return repeat(n, func(i int) Record {
		return f.next(domain.KindUnitStatus, "%s", f.atHospital(Hospital(f.County.Hospitals()+i)))
	})
}
