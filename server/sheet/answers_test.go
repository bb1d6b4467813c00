package sheet

import (
	"testing"
)

func TestUnexpectedAnswersArePrintedAsText(t *testing.T) {
	for form, want := range map[string]string{
		`{"allergies":["latex",{"drug":"codeine","severe":true}]}`: "Allergies|latex, (drug: codeine, severe: true)",
		`{"allergies":"latex","allergies":"eggs"}`:                 "Allergies|latex; eggs",
		`{"age":"about 40","identity_unknown":true}`:               "Identity unknown|Last name|not recorded|First name|not recorded|Age|about 40",
		`{"identity_unknown":"maybe"}`:                             "Identity unknown: maybe",
		`{"resuscitation":"ask family"}`:                           "Resuscitation|ask family",
		`{"record":12345678901234567890}`:                          "record|12345678901234567890",
		`{"vitals":"stable"}`:                                      "As sent: stable",
		`{"vitals":{"at":"noon","pulse":"weak"}}`:                  "noon|weak|",
		`{"vitals":[{"pulse":80,"etco2":35}]}`:                     "etco2: 35",
		`{"extra":{"retired":7}}`:                                  "retired|7",
		`{"extra":["loose"]}`:                                      "extra|loose",
		`{"notes":"torn`:                                           `As sent|{"notes":"torn`,
	} {
		printSheet(t, Sheet{Form: []byte(form)}).expect(want)
	}
}
