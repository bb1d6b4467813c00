package server_test

import (
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
)

type auditPage struct {
	Entries []account.AuditEntry
	Actions []string
}

func (s *site) trail(query string) auditPage {
	return decoded[auditPage](s.get("admin", "/audit?"+query))
}

// audited names who did something, newest first.
func (s *site) audited(action string) (names []string) {
	for _, entry := range s.trail("order=newest&action=" + url.QueryEscape(action)).Entries {
		names = append(names, entry.Name)
	}
	return names
}

func TestTheAuditTrailPagesBothWaysAndNarrowsByPersonAndAction(t *testing.T) {
	s := newSite(t)
	phone := s.member("Crew 1")
	decoded[data](s.request(phone.AccessToken, http.MethodPost, "/auth/logout", data{}))
	decoded[data](s.post("admin", "/accounts/"+phone.Account.ID, data{"role": domain.Chief}))
	for query, want := range map[string]string{
		"after=1&limit=2":                          "[signed in signed out]",
		"order=newest&limit=2":                     "[changed person changed role to chief]",
		"order=newest&before=4&limit=2":            "[signed out signed in]",
		"order=newest&account=" + phone.Account.ID: "[signed out signed in]",
		"action=added+person":                      "[added person]",
		"action=signed+in&account=nobody":          "[]",
	} {
		var actions []string
		for _, entry := range s.trail(query).Entries {
			actions = append(actions, entry.Action)
		}
		same(t, query, actions, want)
	}
	same(t, "actions", fmt.Sprintf("%q", s.trail("order=newest&limit=1").Actions), `["added person" "changed person" "changed role to chief" "signed in" "signed out"]`)
	for _, query := range []string{"before=0", "before=x", "order=sideways"} {
		s.get("admin", "/audit?"+query).fails(http.StatusBadRequest, "invalid")
	}
}

func TestTheTrailNamesWhatChangedOnTheRoster(t *testing.T) {
	s := newSite(t)
	last := func() string { return s.trail("order=newest&limit=1").Entries[0].Subject }
	units := []data{{"id": "A1", "type": "als"}, {"id": "M1", "type": "als"}, {"id": "E1", "type": "engine", "retired": true}}
	decoded[data](s.post("admin", "/roster", data{"units": units}))
	same(t, "by hand", last(), "unit E1 retired, unit A1 changed, unit M1 added")
	decoded[data](s.post("admin", "/roster", data{"units": []data{{"id": "E1", "type": "engine"}}}))
	same(t, "undone", last(), "unit E1 brought back")
	decoded[data](s.post("admin", "/import/stations", "station,name\n1,a\n2,b\n3,c\n4,d\n5,e\n6,f\n7,g\n8,h\n"))
	same(t, "by a file", strings.HasSuffix(last(), ", station 6 added, and 2 more"), true)
}
