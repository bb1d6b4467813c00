package sheet

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"os/exec"
	"strings"
	"testing"
	"time"
)

const fullForm = `{"last_name":"Nguyễn","first_name":"Thị Hồng","age":67,"age_unit":"years","birth_date":"1958-03-02",
"sex":"female","priority":2,"chief_complaint":"Chest pain, spreading to the left arm","onset":"About 40 minutes before the call",
"history":"Hypertension, type 2 diabetes, atrial fibrillation, a stent in 2019, chronic kidney disease stage 3, hip replacement last spring",
"medications":"Metoprolol 50 mg, apixaban 5 mg, metformin 500 mg, lisinopril 10 mg, atorvastatin 40 mg, furosemide 20 mg, vitamin D",
"allergies":"Penicillin (hives)","resuscitation":"dnr","clinician":"Crew 1",
"vitals":[{"at":"2026-01-10T03:05:00Z","pulse":112,"systolic":168,"diastolic":94,"respirations":22,"spo2":93,"gcs":15,"glucose":182,"temperature_c":37.2,"pain":8},
{"at":"2026-01-10T03:15:00Z","pulse":104,"pain":5},{"at":"2026-01-10T03:25:00Z","pulse":98,"pain":0},{"at":"2026-01-10T03:55:00Z","pulse":90}],
"treatments":"Aspirin 324 mg by mouth\nOxygen 2 L/min\nNitroglycerin 0.4 mg twice",
"notes":"Found seated in the kitchen, pale and sweating. Pain eased after the second dose. Her daughter follows by car with the medicine bottles and the signed order. Speaks Vietnamese; needs an interpreter.",
"extra":{"tag":"T-0412"}}`

func dataURL(img image.Image) string {
	var file bytes.Buffer
	if err := png.Encode(&file, img); err != nil {
		panic(err)
	}
	return "data:image/png;base64," + base64.StdEncoding.EncodeToString(file.Bytes())
}

func fullSheet() Sheet {
	at := time.Date(2026, 1, 10, 2, 50, 0, 0, time.UTC)
	stroke := image.NewNRGBA64(image.Rect(0, 0, 300, 80))
	for x := range 900 {
		stroke.Set(x/3, 10+x%60, color.Black)
	}
	return Sheet{
		Agency: "Example County EMS", Zone: time.FixedZone("EST", -5*3600),
		Unit: "A819", Incident: "F26-001234", Hospital: "Example General", Care: "BLS",
		Dispatched: at, Arrived: at.Add(40 * time.Minute), Transferred: at.Add(3 * time.Hour), ReportDue: at.Add(24 * time.Hour),
		Custody:    []Holder{{Unit: "A819", At: at}, {Unit: "A830", At: at.Add(time.Hour), ApprovedBy: "Duty officer"}},
		ReceivedBy: "Charge nurse", Signature: dataURL(stroke), Form: []byte(fullForm),
		Added: []Field{{"tag", "Triage tag"}, {"isolation", "Isolation"}},
	}
}

func TestAFullFormIsOnePage(t *testing.T) {
	p := printSheet(t, fullSheet())
	p.expect("Last name|Nguyễn|First name|Thị Hồng", "67 years", "Allergies|Penicillin", "DNR", "Triage tag|T-0412|Isolation|not recorded",
		"2026-01-09 22:25 EST|98|–|–|–|–|–|–|–|0|", "Care transferred|2026-01-10 00:50 EST",
		"A830 from 2026-01-09 22:50 EST, handoff approved by Duty officer",
		"This is a short form. The full report is to follow, due by 2026-01-10 21:50 EST.", "Page 1 of 1")
	if p.pictures != 1 || strings.Contains(fmt.Sprint(p.texts), "DRILL") {
		t.Errorf("want a signature and no DRILL, got %d pictures and %q", p.pictures, p.texts)
	}
}

func TestEmptyFieldsReadNotRecorded(t *testing.T) {
	for _, empty := range []string{``, `,"allergies":" "`, `,"allergies":null`, `,"allergies":[]`, `,"allergies":{}`} {
		printSheet(t, Sheet{Form: []byte(`{"chief_complaint":"Fall"` + empty + `}`)}).expect(
			"Allergies|not recorded", "Vital signs|not recorded", "Dispatched|not recorded", "Signature|not recorded")
	}
}

func extractedText(t *testing.T, s Sheet) string {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext (poppler-utils) is not installed")
	}
	var file bytes.Buffer
	if err := Write(&file, s); err != nil {
		t.Fatal(err)
	}
	reader := exec.Command("pdftotext", "-", "-")
	reader.Stdin = &file
	text, err := reader.Output()
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func BenchmarkWrite(b *testing.B) {
	filled := func(open, unit, end string) string { return open + strings.Repeat(unit, 256<<10/len(unit)) + end }
	var varied strings.Builder
	for r := '一'; r < '龥'; r++ {
		varied.WriteRune(r)
	}
	for name, form := range map[string]string{
		"full":         fullForm,
		"Chinese name": `{"last_name":"王秀英"}`,
		"long words":   filled(`{"notes":"`, "chest pain ", `"}`),
		"long word":    filled(`{"notes":"`, "W", `"}`),
		"long Arabic":  filled(`{"notes":"`, "ألم في الصدر ", `"}`),
		"all Chinese":  `{"notes":"` + varied.String() + `"}`,
		"long lines":   filled(`{"notes":"`, `a\n`, `"}`),
		"long vitals":  filled(`{"vitals":[`, `{"pulse":80},`, `{}]}`),
	} {
		b.Run(name, func(b *testing.B) {
			s := fullSheet()
			s.Form = []byte(form)
			for b.Loop() {
				if err := Write(io.Discard, s); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
