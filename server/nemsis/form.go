package nemsis

import (
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"
	"time"
)

// answers is part of a form. Each answer that has a NEMSIS element is taken out. What is left goes in the narrative, so
// nothing is lost.
type answers map[string]any

// take moves an answer to an element, unless as returns "" because NEMSIS would not accept it.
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
	form.take("sex", report, "ePatient.25", coded(map[string]string{
		"female": "9919001", "male": "9919003", "unknown": "9919005",
	}))
	form.take("age", report, "ePatient.15", numberWithin(1, 120, 0))
	if report["ePatient.15"] != "" {
		form.take("age_unit", report, "ePatient.16", coded(map[string]string{
			"days": "2516001", "months": "2516007", "years": "2516009",
		}))
	}
	form.take("chief_complaint", report, "eSituation.04", textUpTo(255))
	if report["eSituation.04"] != "" {
		report["eSituation.03"] = "2803001"
	}
	sets, _ := form["vitals"].([]any)
	for i, entry := range sets {
		if set, ok := entry.(map[string]any); ok {
			vitals = append(vitals, d.vitals(set))
		}
		delete(form, "vitals")
		notes = append(notes, answerLines(fmt.Sprint("Vitals ", i+1), entry)...)
	}
	added := d.addedAnswers(form)
	return vitals, slices.Concat(answerLines("", map[string]any(form)), added, notes)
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
