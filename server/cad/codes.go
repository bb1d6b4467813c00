package cad

import (
	"regexp"
	"strings"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/table"
)

// ignore is the meaning of a code that is of no interest.
const ignore = "ignore"

// The meanings of an event code.
const (
	opened    = "opened"
	updated   = "updated"
	closed    = "closed"
	status    = "status"
	heartbeat = "heartbeat"
)

// stillAtHospital is a unit that is free for a call but has not left. A plain "available" drops any
// hospital, since a CAD often leaves the destination on the message that clears a unit.
const stillAtHospital = "available_at_hospital"

var (
	eventMeanings  = []string{opened, updated, closed, status, heartbeat, ignore}
	reasons        = []string{"staffing", "training", "detail", "logistics", "mechanical", "reserve"}
	statusMeanings = func() []string {
		all := []string{
			"available", "dispatched", "en_route", "on_scene", "transporting", "at_hospital",
			stillAtHospital, "driver_only", "out_of_service",
		}
		for _, reason := range reasons {
			all = append(all, "out_of_service "+reason)
		}
		return append(all, ignore)
	}()

	ourStatuses = namesOf(statusMeanings)
	ourReasons  = namesOf(reasons)
	ourEvents   = namesOf(eventMeanings).with(map[string]string{
		"incidentopened": opened, "incidentupdated": updated, "incidentclosed": closed, "unitstatus": status,
	})
	ourAnswers = namesOf([]string{"yes", "no"}).with(map[string]string{
		"true": "yes", "y": "yes", "1": "yes", "false": "no", "n": "no", "0": "no",
	})
)

// names finds one of our words or ids, whatever its case, spacing and punctuation.
type names struct{ exact, loose map[string]string }

func namesOf(words []string) names {
	n := names{map[string]string{}, map[string]string{}}
	for _, word := range words {
		n.add(word, word)
	}
	return n
}

func (n names) with(loose map[string]string) names {
	for spelling, meaning := range loose {
		n.add(spelling, meaning)
	}
	return n
}

// add registers a spelling. One that is ambiguous between two meanings matches neither.
func (n names) add(spelling, meaning string) {
	if spelling == meaning {
		n.exact[spelling] = meaning
	}
	key := table.Key(spelling)
	if other, taken := n.loose[key]; taken && other != meaning || key == "" {
		meaning = ""
	}
	n.loose[key] = meaning
}

func (n names) find(text string) string {
	if meaning, ok := n.exact[text]; ok {
		return meaning
	}
	return n.loose[table.Key(table.Identifier(text))]
}

func rosterNames(roster domain.Roster) (units, hospitals names) {
	units, hospitals = namesOf(nil), namesOf(nil)
	for _, u := range roster.Units {
		units.add(u.ID, u.ID)
	}
	for _, h := range roster.Hospitals {
		hospitals.add(h.ID, h.ID)
		hospitals.add(h.Name, h.ID)
	}
	return units, hospitals
}

// codes is one of a mapping's tables, from the CAD's words to ours.
type codes struct {
	listed   map[string]string
	patterns []codePattern
}

type codePattern struct {
	shape   *regexp.Regexp
	meaning string
}

func codeKey(code string) string {
	return strings.ToUpper(strings.ReplaceAll(table.Identifier(tidy(code)), " ", ""))
}

func (c *codes) add(code, meaning string) (fresh bool) {
	key := codeKey(code)
	if _, repeated := c.listed[key]; repeated {
		return false
	}
	if c.listed == nil {
		c.listed = map[string]string{}
	}
	c.listed[key] = meaning
	if strings.Contains(key, "*") {
		shape := regexp.MustCompile("^" + strings.ReplaceAll(regexp.QuoteMeta(key), `\*`, ".*") + "$")
		c.patterns = append(c.patterns, codePattern{shape, meaning})
	}
	return true
}

// meaning translates a CAD's code. It tries the table, then our own names, and last the table's patterns, so that "*"
// means everything else. It returns "" if the code, or what the table turns it into, is unknown.
func (c *codes) meaning(code string, ours names) string {
	if len(code) > 4*domain.MaxNameLength {
		return ""
	}
	key := codeKey(code)
	meaning, listed := c.listed[key]
	if own := ours.find(code); !listed && own != "" {
		return own
	}
	for i := 0; !listed && i < len(c.patterns); i++ {
		listed = c.patterns[i].shape.MatchString(key)
		if listed {
			meaning = c.patterns[i].meaning
		}
	}
	if meaning == ignore {
		return ignore
	}
	return ours.find(meaning)
}
