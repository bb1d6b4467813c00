package apitest

import (
	"fmt"
	"time"

	"github.com/surgeline/surgeline/domain"
)

type State struct {
	Cursor   string
	Me       struct{ Unit string }
	Level    *domain.LevelView
	Units    []domain.UnitView
	Patients []domain.PatientView
	Inbox    []domain.InboxItem
	Removed  map[string][]string
}

func (s *Site) State(who string) State { return Decoded[State](s.Get(who, "/state")) }

func (st State) Unit(id string) (found domain.UnitView) {
	for _, u := range st.Units {
		if u.ID == id {
			found = u
		}
	}
	return found
}

type Row struct {
	ID, Kind, Author, Result string
	Seq                      int64
	At                       time.Time
	Data                     Data
}

// Logged reads every page, and keeps the records of one kind.
func (s *Site) Logged(kind string) (found []Row) {
	for after := int64(0); ; {
		page := Decoded[struct{ Records []Row }](s.Get("officer",
			fmt.Sprintf("/records?after=%d&limit=50", after))).Records
		if len(page) == 0 {
			return found
		}
		for _, r := range page {
			after = r.Seq
			if r.Kind == kind {
				found = append(found, r)
			}
		}
	}
}

func (s *Site) Levels() (changes []string) {
	for _, r := range s.Logged("level.changed") {
		changes = append(changes, fmt.Sprintf("%s@%g", r.Data["level"], r.At.Sub(Start).Minutes()))
	}
	return changes
}
