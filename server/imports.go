package server

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/http"
	"reflect"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/roster"
)

// importSummary is what a file does, or would do.
type importSummary struct {
	Added     []string `json:"added"`
	Changed   []string `json:"changed"`
	Unchanged int      `json:"unchanged"`
}

// upload is a file in a request's body, and what importing it comes to.
type upload struct {
	name    string
	content []byte
	preview bool
	summary importSummary
}

func readUpload(c echo.Context, limit int64) (*upload, error) {
	content, err := readBody(c, limit)
	return &upload{
		name: cmp.Or(c.QueryParam("name"), "the file"), content: content, preview: c.QueryParam("preview") != "",
		summary: importSummary{Added: []string{}, Changed: []string{}},
	}, err
}

func parseUpload[T any](u *upload, parse func(string, io.Reader) ([]T, error)) ([]T, error) {
	rows, err := parse(u.name, bytes.NewReader(u.content))
	return rows, refusal(err)
}

// merge gives the rows that add to or differ from what is there. keep fills in from the old entry what a row leaves out.
func merge[T any](u *upload, old, rows []T, id func(T) string, keep func(row *T, old T)) (changes []T) {
	known := map[string]T{}
	for _, entry := range old {
		known[id(entry)] = entry
	}
	for _, row := range rows {
		was, exists := known[id(row)]
		if exists {
			keep(&row, was)
		}
		switch {
		case !exists:
			u.summary.Added, changes = append(u.summary.Added, id(row)), append(changes, row)
		case !reflect.DeepEqual(row, was):
			u.summary.Changed, changes = append(u.summary.Changed, id(row)), append(changes, row)
		default:
			u.summary.Unchanged++
		}
	}
	return changes
}

func (s *Server) postImport(c echo.Context) error {
	u, err := readUpload(c, maxUpload)
	if err != nil {
		return err
	}
	if pathID(c) == "people" {
		err = s.importPeople(c, u)
	} else {
		err = s.importRoster(c, u)
	}
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, u.summary)
}

func (s *Server) importRoster(c echo.Context, u *upload) error {
	old, err := look(s, (*domain.State).WholeRoster)
	if err != nil {
		return err
	}
	var change domain.Roster
	switch pathID(c) {
	case "units":
		change.Units, err = parseUpload(u, roster.ParseUnits)
	case "stations":
		change.Stations, err = parseUpload(u, roster.ParseStations)
	case "hospitals":
		change.Hospitals, err = parseUpload(u, roster.ParseHospitals)
	case "run_cards":
		change.RunCards, err = parseUpload(u, roster.ParseRunCards)
	default:
		return errNotFound
	}
	change.Units = merge(u, old.Units, change.Units, func(r domain.RosterUnit) string { return r.ID }, func(r *domain.RosterUnit, was domain.RosterUnit) {
		r.Station, r.Lat, r.Lon, r.Retired = cmp.Or(r.Station, was.Station), cmp.Or(r.Lat, was.Lat), cmp.Or(r.Lon, was.Lon), was.Retired
	})
	change.Stations = merge(u, old.Stations, change.Stations, func(r domain.RosterStation) string { return r.ID }, func(r *domain.RosterStation, was domain.RosterStation) {
		r.Lat, r.Lon, r.Retired = cmp.Or(r.Lat, was.Lat), cmp.Or(r.Lon, was.Lon), was.Retired
	})
	change.Hospitals = merge(u, old.Hospitals, change.Hospitals, func(r domain.RosterHospital) string { return r.ID }, func(r *domain.RosterHospital, was domain.RosterHospital) {
		r.Lat, r.Lon, r.Retired = cmp.Or(r.Lat, was.Lat), cmp.Or(r.Lon, was.Lon), was.Retired
	})
	change.RunCards = merge(u, old.RunCards, change.RunCards, func(r domain.RunCard) string { return r.ID }, func(r *domain.RunCard, was domain.RunCard) { r.Retired = was.Retired })
	if err != nil {
		return err
	}
	if u.preview {
		return s.log.View(func(state *domain.State) error { return refusal(state.CheckRunCards(change)) })
	}
	return s.changeRoster(c, change)
}

// errPreview rolls a preview's transaction back.
var errPreview = errors.New("only a preview")

func (s *Server) importPeople(c echo.Context, u *upload) error {
	rows, err := parseUpload(u, roster.ParsePeople)
	if err != nil {
		return err
	}
	people := make([]account.Person, len(rows))
	for i, row := range rows {
		people[i].Account = account.Account{User: row.User, Name: row.Name, Role: row.Role, Hospital: row.Hospital}
		if err := people[i].Check(); err != nil {
			return badRequest("%s:%d: %v", u.name, row.Line, err)
		}
	}
	err = s.accounts.Revise(c.Request().Context(), func(everyone []account.Person) ([]account.Person, error) {
		changes := merge(u, everyone, people, func(p account.Person) string { return account.Login(p.User) }, keepPerson)
		if u.preview {
			return nil, errPreview
		}
		return changes, nil
	})
	if errors.Is(err, errPreview) {
		return nil
	} else if err != nil {
		return err
	}
	return s.accounts.Audit(c.Request().Context(), callerOf(c).Author, "imported people", fmt.Sprintf("added: %d, changed: %d", len(u.summary.Added), len(u.summary.Changed)))
}

func keepPerson(row *account.Person, was account.Person) {
	if row.Name != row.User {
		was.Name = row.Name
	}
	was.Role, was.Hospital = row.Role, row.Hospital
	*row = was
}
