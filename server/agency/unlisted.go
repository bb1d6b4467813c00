package agency

import (
	"slices"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// Unlisted reports whether an author's unit or hospital is retired, or was never on the roster. It works
// while another process serves the folder.
func Unlisted(f *sync.Folder, a domain.Author) (unlisted bool, err error) {
	if a.Unit == "" && a.Hospital == "" {
		return false, nil
	}
	err = f.Reader().View(func(s *domain.State) error {
		roster := s.Roster()
		unlisted = !slices.ContainsFunc(roster.Units, func(u domain.RosterUnit) bool { return u.ID == a.Unit }) &&
			!slices.ContainsFunc(roster.Hospitals, func(h domain.RosterHospital) bool { return h.ID == a.Hospital })
		return nil
	})
	return unlisted, err
}
