package nemsis

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

const maxNarrative = 10_000

func (d Draft) narrative(notes []string) string {
	r := d.Response
	lines := []string{"Draft from Surgeline for " + r.Unit.ID + ", call " + r.Incident +
		". Check the type of service, the unit's equipment " +
		"and the dispatch reason: NEMSIS requires them, so they are set from the kind of call and of unit."}
	say := func(applies bool, line string) {
		if applies {
			lines = append(lines, line)
		}
	}
	say(d.Drill, "DRILL: this is not a real patient.")
	say(r.From != "",
		"Took the patient from "+r.From+" at the hospital. The time of that handoff stands as the dispatch time.")
	say(r.To != "", "Handed the patient to "+r.To+" at the hospital.")
	say(r.Acuity > 0, fmt.Sprintf("Left a level %d patient to answer another call.", r.Acuity))
	text := strings.Join(append(lines, notes...), "\n")
	if utf8.RuneCountInString(text) > maxNarrative {
		const cut = "\n[Cut at the NEMSIS limit. The short form has the rest.]"
		return fmt.Sprintf("%.*s%s", maxNarrative-len(cut), text, cut)
	}
	return text
}

// addedAnswers takes out the answers to the plan's own questions, and words each under its question.
func (d Draft) addedAnswers(form answers) (lines []string) {
	extra, _ := form["extra"].(map[string]any)
	for _, id := range slices.Sorted(maps.Keys(extra)) {
		lines = append(lines, answerLines(cmp.Or(d.Labels[id], id), extra[id])...)
		delete(extra, id)
	}
	return lines
}

// answerLines gives a line for each answer within a value.
func answerLines(label string, value any) (lines []string) {
	switch value := value.(type) {
	case map[string]any:
		for _, key := range slices.Sorted(maps.Keys(value)) {
			lines = append(lines, answerLines(label+" "+strings.ReplaceAll(key, "_", " "), value[key])...)
		}
	case []any:
		for _, item := range value {
			lines = append(lines, answerLines(label, item)...)
		}
	case float64:
		return answerLines(label, strconv.FormatFloat(value, 'f', -1, 64))
	default:
		if value != nil && value != "" {
			return []string{fmt.Sprintf("%s: %v", strings.TrimSpace(label), value)}
		}
	}
	return lines
}
