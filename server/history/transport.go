package history

import (
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/table"
)

// A type is matched as lower-case words. What does not transport is tried first: an "ALS Engine" is an engine.
var (
	otherKind = regexp.MustCompile(
		`engine|\beng\b|pumper|truck|ladder|tower|quint|aerial|tanker|tender|brush|chief|battalion|captain|` +
			`lieutenant|officer|supervisor|command|chase|fly ?car|squad|non ?transport|first respon|` +
			`rapid respon|\b(qrv|rrv|bus)\b|` +
			`support (unit|vehicle)|^support$|hazmat|boat|marine|bike|cycle|police|heavy|helicopter|` +
			`\bair\b|investigat|utility`)
	ambulanceKind = regexp.MustCompile(
		`ambulance|\b(amb|ambo|medic|paramedic|als|bls|ils|cct|micu|mict|ems|ra|aid|dca|private)\b|` +
			`transport|life support|critical care|^(medic|als|bls)unit$`)
	notLetters = regexp.MustCompile(`[^a-z]+`)
)

func words(text string) string {
	return strings.TrimSpace(notLetters.ReplaceAllString(strings.ToLower(text), " "))
}

func isAmbulanceKind(kind string) bool {
	for _, spelling := range []string{words(kind), table.Key(kind)} {
		if otherKind.MatchString(spelling) {
			return false
		}
		if ambulanceKind.MatchString(spelling) {
			return true
		}
	}
	return false
}

func mostlyKindsOfUnit(values []string) bool {
	known := 0
	for _, value := range values {
		if isAmbulanceKind(value) || otherKind.MatchString(words(value)) {
			known++
		}
	}
	return known*2 > len(values)
}

// verdict says whether a unit is an ambulance. Its rows are counted under the label, and each gets the problem as a
// warning.
type verdict struct {
	ambulance bool
	label     string
	problem   string
}

// unitClassifier tells ambulances from other units: by the roster, else by the map, else by the type, else by the name.
type unitClassifier struct {
	mapping Map
	typed   bool
	roster  map[string]bool
	decided map[[2]string]verdict
}

func newUnitClassifier(l *layout, roster []domain.RosterUnit) *unitClassifier {
	s := &unitClassifier{mapping: l.mapping, typed: l.has(unitType), decided: map[[2]string]verdict{}}
	if len(roster) > 0 && l.has(unit) {
		s.roster = map[string]bool{}
		for _, listed := range roster {
			s.roster[unitKey(listed.ID)] = listed.Type.Transports()
		}
	}
	return s
}

func unitKey(name string) string { return strings.ToUpper(strings.ReplaceAll(name, " ", "")) }

func (s *unitClassifier) judge(name, kind string) verdict {
	v, ok := s.decided[[2]string{name, kind}]
	if !ok {
		name, kind = strings.Clone(name), strings.Clone(kind)
		v = s.decide(name, kind)
		s.decided[[2]string{name, kind}] = v
	}
	return v
}

// kinds is every unit type that has been judged.
func (s *unitClassifier) kinds() (kinds []string) {
	for judged := range s.decided {
		kinds = append(kinds, judged[1])
	}
	slices.Sort(kinds)
	return slices.Compact(kinds)
}

func (s *unitClassifier) decide(name, kind string) verdict {
	transports, listed := s.roster[unitKey(name)]
	if listed {
		return verdict{ambulance: transports, label: "on the roster"}
	}
	v := s.byFile(name, kind)
	if v.ambulance && s.roster != nil && name != "" {
		return verdict{
			label: "not on the roster", problem: "the unit " + quote(name) + " is not on the roster, so it is left out",
		}
	}
	return v
}

func (s *unitClassifier) byFile(name, kind string) verdict {
	switch {
	case s.mapping.transportUnits != nil && name != "":
		matches := slices.ContainsFunc(s.mapping.transportUnits, func(p string) bool {
			matched, _ := path.Match(unitKey(p), unitKey(name))
			return matched
		})
		return verdict{label: "by transport_units", ambulance: matches}
	case !s.typed:
		return verdict{label: "by name", ambulance: !otherKind.MatchString(words(name))}
	case kind == "":
		return verdict{label: "with no type", problem: "the unit has no type, so it is left out"}
	case s.mapping.transportTypes != nil:
		sameType := func(t string) bool { return table.Key(t) == table.Key(kind) }
		listed := slices.ContainsFunc(s.mapping.transportTypes, sameType)
		return verdict{label: quote(strings.ToUpper(kind)), ambulance: listed}
	}
	return verdict{label: quote(strings.ToUpper(kind)), ambulance: isAmbulanceKind(kind)}
}

var callSigns = regexp.MustCompile(`^([A-Za-z]+\d+[A-Za-z]? )+[A-Za-z]+\d+[A-Za-z]?$`)

// split separates the units in one cell. Spaces separate them only in a run of call signs: "Medic 5" is one unit.
func (s *unitClassifier) split(into []string, cell string) []string {
	separators := s.mapping.unitSeparator
	if separators == "" {
		separators = ",;|"
		if strings.Contains(cell, " ") && callSigns.MatchString(cell) {
			separators = " "
		}
	}
	for name := range strings.FieldsFuncSeq(cell, func(r rune) bool { return strings.ContainsRune(separators, r) }) {
		name = strings.TrimSpace(name)
		if name != "" {
			into = append(into, table.Identifier(name))
		}
	}
	if len(into) == 0 {
		return append(into, "")
	}
	return into
}
