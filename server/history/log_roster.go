package history

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"

	"github.com/surgeline/surgeline/domain"
)

// ErrNoFleet means that Options.NeedsRoster was set, and the file lists no fleet.
var ErrNoFleet = errors.New("the file does not list a fleet")

// loggedRoster is what a server's log says of its roster. A unit keeps its last listing before any retirement.
type loggedRoster struct {
	units     map[string]domain.RosterUnit
	hospitals map[string]string
}

func (l loggedRoster) take(data json.RawMessage) {
	var change domain.Roster
	if json.Unmarshal(data, &change) != nil || change.Check() != nil {
		return
	}
	for _, unit := range change.Units {
		if !unit.Retired {
			l.units[unit.ID] = unit
		}
	}
	for _, hospital := range change.Hospitals {
		l.hospitals[hospital.ID] = hospital.Name
	}
}

// roster is nil unless some unit transports.
func (l loggedRoster) roster() (units []domain.RosterUnit) {
	for _, id := range slices.Sorted(maps.Keys(l.units)) {
		units = append(units, l.units[id])
	}
	if !slices.ContainsFunc(units, func(u domain.RosterUnit) bool { return u.Type.Transports() }) {
		return nil
	}
	return units
}
