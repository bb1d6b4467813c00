package drill

import (
	"fmt"
	"time"
)

var (
	streets = []string{
		"Drill Street", "Practice Avenue", "Exercise Road", "Sample Lane", "Rehearsal Court", "Example Drive",
	}
	determinants = []string{
		"26-A-1", "26-A-5", "17-A-2", "17-B-1", "1-A-1", "30-A-2", "26-O-2", "6-C-1",
		"10-C-2", "31-C-1", "6-D-2", "10-D-4", "9-E-1",
	}
	complaints = []string{
		"Fall at home, hip pain", "Abdominal pain since morning", "Fever and weakness",
		"Ankle injury", "Nausea and vomiting",
		"Back pain, no trauma", "Dizzy on standing", "Cut to forearm, bleeding controlled",
	}
)

func (d *Drill) address() string {
	return fmt.Sprintf("%d %s", 100+d.random.IntN(9000), pick(d, streets))
}

// inventedForm names nobody: the patient is a number.
func (d *Drill) inventedForm(takenAt time.Time) data {
	between := func(low, high int) int { return low + d.random.IntN(high-low+1) }
	return data{
		"last_name": "Drill", "first_name": fmt.Sprint("Patient ", between(100, 999)),
		"age": between(19, 92), "age_unit": "years",
		"sex": pick(d, []string{"female", "male"}), "priority": 3, "chief_complaint": pick(d, complaints),
		"allergies": pick(d, []string{"None known", "None known", "Penicillin"}), "resuscitation": "full",
		"vitals": []data{{
			"at": takenAt, "pulse": between(62, 104), "systolic": between(108, 158), "diastolic": between(64, 92),
			"respirations": between(12, 20), "spo2": between(94, 99), "gcs": 15,
		}},
	}
}

func pick[T any](d *Drill, list []T) T { return list[d.random.IntN(len(list))] }
