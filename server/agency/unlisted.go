package agency

import (
	"context"
	"encoding/json"
	"errors"
	"slices"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// rosterWithin is as much of the log as is worth reading for a warning.
const rosterWithin = 20_000

var errListed = errors.New("it is on the roster")

// Unlisted reports whether an author's unit or hospital has certainly never been on the roster. It
// works while another process serves the folder, and gives up on a long log.
func Unlisted(ctx context.Context, f *sync.Folder, a domain.Author) bool {
	if a.Unit == "" && a.Hospital == "" {
		return false
	}
	read := 0
	err := f.Rows(ctx, 0, rosterWithin, func(r sync.Row) error {
		if read++; (r.Kind == "roster.changed" || r.Kind == "unit.joined") && lists(r.Data, a) {
			return errListed
		}
		return nil
	})
	return err == nil && read < rosterWithin
}

func lists(data json.RawMessage, a domain.Author) bool {
	var change struct {
		domain.Roster
		Unit string
	}
	return json.Unmarshal(data, &change) == nil && (a.Unit != "" && change.Unit == a.Unit ||
		slices.ContainsFunc(change.Units, func(u domain.RosterUnit) bool { return u.ID == a.Unit }) ||
		slices.ContainsFunc(change.Hospitals, func(h domain.RosterHospital) bool { return h.ID == a.Hospital }))
}
