package sheet

import (
	"cmp"
	"strconv"
	"strings"
)

var resuscitationOrders = map[string]string{
	"full":    "Full resuscitation",
	"dnr":     "DNR: do not resuscitate",
	"limited": "Limited resuscitation",
	"unknown": "Unknown",
}

// patientName keeps the two names apart: joined, their order would depend on the script's direction.
type patientName struct{ last, first, unknown string }

func readName(form *answers) patientName {
	name := patientName{last: form.take("last_name"), first: form.take("first_name")}
	switch unknown := form.take("identity_unknown"); unknown {
	case "", "false":
	case "true":
		name.unknown = "Identity unknown"
	default:
		name.unknown = "Identity unknown: " + unknown
	}
	return name
}

func (n patientName) oneLine() string { return join(", ", n.last, n.first, n.unknown) }

// age assumes no unit: 6 with none given could be an infant's.
func age(form *answers) string {
	number, unit := form.take("age"), form.take("age_unit")
	if number == "" && unit != "" {
		return orNotRecorded("") + " (" + unit + ")"
	}
	if n, err := strconv.ParseFloat(number, 64); err == nil && n == 1 {
		unit = strings.TrimSuffix(unit, "s")
	}
	return join(" ", number, unit)
}

func (p *pages) patient(form *answers, name patientName) {
	p.heading("Patient")
	if name.unknown != "" {
		p.row(cell{share: 1, text: name.unknown, style: large})
	}
	p.row(field(1, "Last name", name.last, large), field(1, "First name", name.first, large))
	p.row(
		field(1, "Age", age(form), normal),
		field(1, "Birth date", form.take("birth_date"), normal),
		field(1, "Sex", form.take("sex"), normal),
		field(1, "Priority", form.take("priority"), strong),
	)
}

func (p *pages) assessment(form *answers) {
	orders := form.take("resuscitation")
	p.entry("Chief complaint", form.take("chief_complaint"), strong)
	p.entry("Onset", form.take("onset"), normal)
	p.entry("Allergies", form.take("allergies"), strong)
	p.entry("Resuscitation", cmp.Or(resuscitationOrders[orders], orders), strong)
	p.entry("History", form.take("history"), normal)
	p.entry("Medications", form.take("medications"), normal)
}

// care must be the last of the form's sections, since it prints every answer that the others left.
func (p *pages) care(form *answers, added []Field) {
	p.heading("Care given")
	p.entry("Treatments", form.take("treatments"), normal)
	p.entry("Notes", form.take("notes"), normal)
	p.entry("Clinician", form.take("clinician"), normal)
	extra := readAnswers(nil)
	for _, raw := range form.takeRaw("extra") {
		if !extra.addObject(raw) && plainText(raw) != "" {
			extra.add("extra", raw)
		}
	}
	var others []cell
	for _, f := range added {
		others = append(others, field(1, cmp.Or(f.Label, f.ID), extra.take(f.ID), normal))
	}
	for _, rest := range []*answers{extra, form} {
		for key, text := range rest.takeRest {
			others = append(others, field(1, key, text, normal))
		}
	}
	p.grid(others)
}
