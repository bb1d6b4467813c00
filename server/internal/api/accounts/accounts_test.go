package accounts_test

import (
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestRevokingADeviceChangingARoleOrRetiringEndsTheSignInAtOnce(t *testing.T) {
	s := NewSite(t)
	revoked, promoted, retired, renamed := s.Member("Crew 1"), s.Member("Crew 2"), s.Member("Crew 3"),
		s.Member("Crew 4")
	for _, device := range Decoded[struct{ Devices []account.Device }](s.Get("admin", "/devices")).Devices {
		if device.Name == "Crew 1" {
			Decoded[Data](s.Post("admin", "/devices/"+device.ID+"/revoke", nil))
		}
	}
	Decoded[Data](s.Post("admin", "/accounts/"+promoted.Account.ID, Data{"role": "officer"}))
	Decoded[Data](s.Post("admin", "/accounts/"+retired.Account.ID, Data{"retired": true}))
	Decoded[Data](s.Post("admin", "/accounts/"+renamed.Account.ID, Data{"name": "Relief crew"}))
	for _, session := range []account.Session{revoked, promoted, retired} {
		Same(t, session.Account.Name+" signed in", s.SignedIn(session), false)
		s.Refresh(session).Fails(http.StatusUnauthorized, "bad_token")
	}
	Same(t, "after a new name", Decoded[account.Session](s.Refresh(renamed)).Account.Name, "Relief crew")
	s.Public("/auth/login", Data{"user": "Crew 3", "password": Password}).Fails(http.StatusUnauthorized, "bad_login")
	Same(t, "the new role",
		Decoded[account.Session](s.Public("/auth/login", Data{"user": "Crew 2", "password": Password})).Account.Role,
		"officer")

	s.Post("admin", "/accounts/"+renamed.Account.ID, Data{"user": "crew 2"}).Fails(http.StatusConflict, "name_taken")
	self, err := s.Accounts.Named(t.Context(), "admin")
	Must(t, err)
	s.Post("admin", "/accounts/"+self.ID, Data{"retired": true}).Fails(http.StatusBadRequest, "invalid")
	Same(t, "the last admin is still signed in", s.Get("admin", "/accounts").Status, http.StatusOK)
}

func TestAnInvitedPersonIsSignedOutOfEveryDeviceAtOnce(t *testing.T) {
	s := NewSite(t)
	crew := s.Person("Crew 1", domain.Crew)
	enrolled := Decoded[account.Session](s.Public("/auth/enrol", Data{"code": s.Invite(crew.ID)}))
	other := s.Device(crew)
	Decoded[Data](s.Post("admin", "/accounts/"+crew.ID+"/sign-out", nil))
	Same(t, "signed in", []bool{s.SignedIn(enrolled), s.SignedIn(other)}, "[false false]")
}
