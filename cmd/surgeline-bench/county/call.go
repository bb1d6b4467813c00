package county

import (
	"fmt"
	"math"
	"math/rand/v2"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// author is who records a step.
type author int

const (
	desk   author = 1 << iota // The dispatcher alone.
	crew                      // The crew alone.
	answer                    // The crew, about an assignment.
	status                    // The crew, or a CAD for it.
)

type step struct {
	at         time.Time
	by         author
	kind, data string
}

// call is one ambulance's work on one incident, as it is being generated.
type call struct {
	random         *rand.Rand
	unit, incident string
	now            time.Time
	steps          []step
}

var (
	determinants = []string{
		"26-A-1", "17-A-2", "17-B-1", "1-A-1", "30-A-2", "6-C-1", "10-C-2", "31-C-1", "6-D-2", "9-E-1",
	}
	complaints = []string{
		"Fall at home, hip pain", "Abdominal pain since morning", "Fever and weakness", "Dizzy on standing",
	}
)

// newNumber is a call number that is never used again.
func newNumber(opened time.Time) string {
	return fmt.Sprintf("F%s-%08x", opened.Format("060102"), rand.Uint32())
}

// newCall generates a whole call. Four in five end at a hospital.
func (c County) newCall(random *rand.Rand, unit int, number string, opened, dispatched time.Time) *call {
	k := &call{random: random, unit: Unit(unit), incident: number, now: opened}
	k.add(0, desk, domain.KindIncidentOpened, `{"incident":%q,"determinant":%q,"location":"%d Example Drive"}`,
		k.incident, k.pick(determinants), 100+random.IntN(9000))
	k.now = dispatched
	k.respond()
	if random.IntN(5) > 0 {
		k.transport(Hospital(random.IntN(c.Hospitals())))
	}
	k.add(12, status, domain.KindUnitStatus, `{"unit":%q,"status":"available"}`, k.unit)
	k.add(0.2, desk, domain.KindIncidentClosed, `{"incident":%q}`, k.incident)
	return k
}

func (k *call) respond() {
	assignment := newID(k.now)
	k.add(0.7, desk, domain.KindAssignmentMade, `{"assignment":%q,"unit":%q,"incident":%q}`,
		assignment, k.unit, k.incident)
	k.add(0.3, answer, domain.KindAssignmentAcknowledged, `{"assignment":%q}`, assignment)
	k.add(0.7, status, domain.KindUnitStatus, `{"unit":%q,"status":"en_route","incident":%q}`, k.unit, k.incident)
	k.add(7, status, domain.KindUnitStatus, `{"unit":%q,"status":"on_scene","incident":%q}`, k.unit, k.incident)
}

func (k *call) transport(hospital string) {
	const bound = `{"unit":%q,"status":%q,"incident":%q,"hospital":%q}`
	patient := newID(k.now)
	k.add(12, crew, domain.KindPatientAdded, `{"patient":%q,"unit":%q,"incident":%q,"care":"bls"}`,
		patient, k.unit, k.incident)
	k.add(3, status, domain.KindUnitStatus, bound, k.unit, "transporting", k.incident, hospital)
	k.add(12, status, domain.KindUnitStatus, bound, k.unit, "at_hospital", k.incident, hospital)
	k.add(6, crew, domain.KindShortFormCompleted, `{"patient":%q,"form":%s}`, patient, k.form())
	k.add(22, crew, domain.KindPatientTransferred, `{"patient":%q,"hospital":%q,"received_by":"Charge nurse"}`,
		patient, hospital)
	k.add(5, crew, domain.KindReportFiled, `{"report":%q}`, patient)
}

// form names nobody: the patient is a number.
func (k *call) form() string {
	n := k.random.IntN
	const form = `{"last_name":"Invented","first_name":"Patient %d","age":%d,"age_unit":"years","priority":3,` +
		`"chief_complaint":%q,"allergies":"None known","vitals":[{"at":%q,"pulse":%d,"systolic":%d,"diastolic":%d,` +
		`"respirations":%d,"spo2":%d,"gcs":15}]}`
	return fmt.Sprintf(form, 100+n(900), 19+n(70), k.pick(complaints), k.now.UTC().Format(time.RFC3339),
		62+n(40), 108+n(50), 64+n(28), 12+n(8), 94+n(6))
}

// add appends a step, from half to twice the given minutes after the one before.
func (k *call) add(minutes float64, by author, kind, format string, args ...any) {
	delay := time.Duration(minutes * math.Exp2(2*k.random.Float64()-1) * float64(time.Minute))
	k.now = k.now.Add(delay).Truncate(time.Second)
	k.steps = append(k.steps, step{k.now, by, kind, fmt.Sprintf(format, args...)})
}

func (k *call) pick(from []string) string { return from[k.random.IntN(len(from))] }
