package accounts_test

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/domain"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestTheAuditTrailPagesBothWaysAndNarrowsByPersonAndAction(t *testing.T) {
	s := NewSite(t)
	phone := s.Member("Crew 1")
	Decoded[Data](s.Request(phone.AccessToken, http.MethodPost, "/auth/logout", Data{}))
	Decoded[Data](s.Post("admin", "/accounts/"+phone.Account.ID, Data{"role": domain.Chief}))
	for query, want := range map[string]string{
		"after=1&limit=2":                          "[signed in signed out]",
		"order=newest&limit=2":                     "[changed person changed role to chief]",
		"order=newest&before=4&limit=2":            "[signed out signed in]",
		"order=newest&account=" + phone.Account.ID: "[signed out signed in]",
		"action=added+person":                      "[added person]",
		"action=signed+in&account=nobody":          "[]",
	} {
		var actions []string
		for _, entry := range s.Trail(query).Entries {
			actions = append(actions, entry.Action)
		}
		Same(t, query, actions, want)
	}
	Same(t, "actions", fmt.Sprintf("%q", s.Trail("order=newest&limit=1").Actions),
		`["added person" "changed person" "changed role to chief" "signed in" "signed out"]`)
	for _, query := range []string{"before=0", "before=x", "order=sideways"} {
		s.Get("admin", "/audit?"+query).Fails(http.StatusBadRequest, "invalid")
	}
}
