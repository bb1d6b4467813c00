package sheet

import (
	"cmp"
	"encoding/json"
	"time"
)

const (
	timeShare = 2.5
	noReading = "–"
)

var vitalColumns = []struct{ key, label string }{
	{"pulse", "Pulse"},
	{"systolic", "Systolic"},
	{"diastolic", "Diastolic"},
	{"respirations", "Resp."},
	{"spo2", "SpO2 %"},
	{"gcs", "GCS"},
	{"glucose", "Glucose"},
	{"temperature_c", "Temp. °C"},
	{"pain", "Pain"},
}

func (p *pages) vitals(form *answers, s Sheet) {
	sets := vitalSets(form)
	if len(sets) == 0 {
		p.entry("Vital signs", "", normal)
		return
	}
	p.heading("Vital signs (" + noReading + " means not recorded)")
	p.vitalsHeader()
	p.repeat = p.vitalsHeader
	for _, set := range sets {
		p.vitalsRow(set, s)
	}
	p.repeat = nil
}

// vitalSets reads anything but a list as a list of one, and passes over entries that hold nothing.
func vitalSets(form *answers) []*answers {
	var sets []*answers
	for _, raw := range form.takeRaw("vitals") {
		var list []json.RawMessage
		if json.Unmarshal(raw, &list) != nil {
			list = []json.RawMessage{raw}
		}
		for _, item := range list {
			if set := readAnswers(item); len(set.keys) > 0 {
				sets = append(sets, set)
			}
		}
	}
	return sets
}

func (p *pages) vitalsHeader() {
	cells := []cell{{share: timeShare, label: "Time"}}
	for _, c := range vitalColumns {
		cells = append(cells, cell{share: 1, label: c.label})
	}
	p.row(cells...)
}

func (p *pages) vitalsRow(set *answers, s Sheet) {
	at := set.take("at")
	if t, err := time.Parse(time.RFC3339, at); err == nil {
		at = s.clock(t)
	}
	cells, anything := []cell{field(timeShare, "", at, normal)}, at != ""
	for _, c := range vitalColumns {
		reading := set.take(c.key)
		anything = anything || reading != ""
		cells = append(cells, cell{share: 1, text: cmp.Or(reading, noReading), style: normal})
	}
	if anything {
		p.row(cells...)
	}
	var others []string
	for key, text := range set.takeRest {
		others = append(others, key+": "+orNotRecorded(text))
	}
	if len(others) > 0 {
		p.row(cell{share: 1, text: join("; ", others...), style: normal})
	}
}
