package roster

import (
	"fmt"
	"slices"
	"strings"

	"github.com/surgeline/surgeline/domain"
)

// maxNamed keeps a large import to one short line of the trail. The log has the whole change.
const maxNamed = 6

// rosterEntry is a unit, station, hospital or run card, as the audit trail names it.
type rosterEntry struct {
	name    string
	retired bool
}

func entriesOf(r domain.Roster) (entries []rosterEntry) {
	for _, u := range r.Units {
		entries = append(entries, rosterEntry{"unit " + u.ID, u.Retired})
	}
	for _, station := range r.Stations {
		entries = append(entries, rosterEntry{"station " + station.ID, station.Retired})
	}
	for _, h := range r.Hospitals {
		entries = append(entries, rosterEntry{"hospital " + h.ID, h.Retired})
	}
	for _, card := range r.RunCards {
		entries = append(entries, rosterEntry{"run card " + card.ID, card.Retired})
	}
	return entries
}

// describeRosterChange names retirements first, so that they are the last to be left out of a long list.
func describeRosterChange(old, change domain.Roster) string {
	wasRetired := map[string]bool{}
	for _, e := range entriesOf(old) {
		wasRetired[e.name] = e.retired
	}
	var retirements, rest []string
	for _, e := range entriesOf(change) {
		switch was, known := wasRetired[e.name]; {
		case e.retired && !was:
			retirements = append(retirements, e.name+" retired")
		case !known:
			rest = append(rest, e.name+" added")
		case was && !e.retired:
			rest = append(rest, e.name+" brought back")
		default:
			rest = append(rest, e.name+" changed")
		}
	}
	all := slices.Concat(retirements, rest)
	if more := len(all) - maxNamed; more > 0 {
		all = append(all[:maxNamed], fmt.Sprintf("and %d more", more))
	}
	return strings.Join(all, ", ")
}
