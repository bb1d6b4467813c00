package nemsis

import (
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"
)

// answers is part of a form. Each answer that finds its element is taken out; what is left goes in the narrative, so nothing is lost.
type answers map[string]any

// take moves an answer to an element, if as can spell it in the way that NEMSIS wants.
func (a answers) take(key string, into values, name string, as func(any) string) {
	if text := as(a[key]); text != "" {
		into[name] = text
		delete(a, key)
	}
}

func textUpTo(longest int) func(any) string {
	return func(v any) string { text, _ := v.(string); return fitting(text, 1, longest) }
}

func coded(codes map[string]string) func(any) string {
	return func(v any) string { text, _ := v.(string); return codes[text] }
}

func numberWithin(low, high float64, decimals int) func(any) string {
	return func(v any) string {
		n, ok := v.(float64)
		if !ok || n < low || n > high || decimals == 0 && n != math.Trunc(n) {
			return ""
		}
		return strconv.FormatFloat(math.Abs(n), 'f', decimals, 64)
	}
}

func date(v any) string {
	text, _ := v.(string)
	if day, err := time.Parse(time.DateOnly, text); err != nil || day.Year() < 1890 || day.Year() >= 2050 {
		return ""
	}
	return text
}

func (d Draft) addForm(report values) (vitals []values, notes []string) {
	form := answers{}
	_ = json.Unmarshal(d.Form, &form) // With no form, nothing was recorded.
	form.take("last_name", report, "ePatient.02", textUpTo(60))
	form.take("first_name", report, "ePatient.03", textUpTo(50))
	form.take("birth_date", report, "ePatient.17", date)
	form.take("sex", report, "ePatient.25", coded(map[string]string{"female": "9919001", "male": "9919003", "unknown": "9919005"}))
	if form.take("age", report, "ePatient.15", numberWithin(1, 120, 0)); report["ePatient.15"] != "" {
		form.take("age_unit", report, "ePatient.16", coded(map[string]string{"days": "2516001", "months": "2516007", "years": "2516009"}))
	}
	if form.take("chief_complaint", report, "eSituation.04", textUpTo(255)); report["eSituation.04"] != "" {
		report["eSituation.03"] = "2803001"
	}
	sets, _ := form["vitals"].([]any)
	for i, entry := range sets {
		if set, ok := entry.(map[string]any); ok {
			vitals = append(vitals, d.vitals(set))
		}
		delete(form, "vitals")
		notes = append(notes, d.worded(fmt.Sprint("Vitals ", i+1), entry)...)
	}
	return vitals, append(d.worded("", map[string]any(form)), notes...)
}

func (d Draft) vitals(set answers) values {
	v := values{}
	set.take("at", v, "eVitals.01", func(value any) string {
		text, _ := value.(string)
		at, _ := time.Parse(time.RFC3339, text) // The zero time is not recorded.
		return d.time(at)
	})
	for _, sign := range []struct {
		key, name string
		low, high float64
	}{
		{"systolic", "06", 0, 500}, {"diastolic", "07", 0, 500}, {"pulse", "10", 0, 500}, {"spo2", "12", 0, 100},
		{"respirations", "14", 0, 300}, {"glucose", "18", 0, 2000}, {"gcs", "23", 3, 15}, {"pain", "27", 0, 10},
	} {
		set.take(sign.key, v, "eVitals."+sign.name, numberWithin(sign.low, sign.high, 0))
	}
	set.take("temperature_c", v, "eVitals.24", numberWithin(0, 50, 1))
	return v
}

// worded gives a line for each answer within a value.
func (d Draft) worded(label string, value any) (lines []string) {
	group, isGroup := value.(map[string]any)
	if !isGroup {
		if value == nil || value == "" {
			return nil
		}
		return []string{fmt.Sprintf("%s: %v", strings.TrimSpace(label), value)}
	}
	for _, key := range slices.Sorted(maps.Keys(group)) {
		name := strings.ReplaceAll(key, "_", " ")
		if label == " extra" {
			lines = append(lines, d.worded(cmp.Or(d.Labels[key], name), group[key])...)
		} else {
			lines = append(lines, d.worded(label+" "+name, group[key])...)
		}
	}
	return lines
}

const maxNarrative = 10_000

func (d Draft) narrative(notes []string) string {
	r := d.Response
	lines := []string{"Draft from Surgeline for " + r.Unit.ID + ", call " + r.Incident + ". Check the type of service, the unit's equipment " +
		"and the dispatch reason: NEMSIS requires them, so they are set from the kind of call and of unit."}
	say := func(applies bool, line string) {
		if applies {
			lines = append(lines, line)
		}
	}
	say(d.Drill, "DRILL: this is not a real patient.")
	say(r.From != "", "Took the patient from "+r.From+" at the hospital. The time of that handoff stands as the dispatch time.")
	say(r.To != "", "Handed the patient to "+r.To+" at the hospital.")
	say(r.Acuity > 0, fmt.Sprintf("Left a level %d patient to answer another call.", r.Acuity))
	text := strings.Join(append(lines, notes...), "\n")
	if utf8.RuneCountInString(text) > maxNarrative {
		const cut = "\n[Cut at the NEMSIS limit. The short form has the rest.]"
		return fmt.Sprintf("%.*s%s", maxNarrative-len(cut), text, cut)
	}
	return text
}
