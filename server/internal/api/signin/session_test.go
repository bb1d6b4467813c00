package signin_test

import (
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestARefreshTokenRotatesSurvivesALostReplyAndEndsTheDeviceWhenReused(t *testing.T) {
	s := NewSite(t)
	first := s.Member("Crew 1")
	otherDevice := Decoded[account.Session](s.Public("/auth/login", Data{"user": "Crew 1", "password": Password}))
	s.Clock.Set(Minute(16))
	Same(t, "after 15 minutes", s.SignedIn(first), false)

	lost, second := Decoded[account.Session](s.Refresh(first)), Decoded[account.Session](s.Refresh(first))
	Same(t, "rotated, and the same after a lost reply",
		second.RefreshToken != first.RefreshToken && second.RefreshToken == lost.RefreshToken, true)
	third := Decoded[account.Session](s.Refresh(second))
	Same(t, "signed in", s.SignedIn(third), true)

	s.Refresh(first).Fails(http.StatusUnauthorized, "bad_token")
	s.Restart(func() {})
	Same(t, "signed in after the reuse", s.SignedIn(third), false)
	s.Refresh(third).Fails(http.StatusUnauthorized, "bad_token")
	Decoded[account.Session](s.Refresh(otherDevice))
}

func TestSigningOutEndsOnlyThatDevice(t *testing.T) {
	s := NewSite(t)
	crew := s.Person("Crew 1", domain.Crew)
	here, other := s.Device(crew), s.Device(crew)
	Decoded[Data](s.PostAs(here, "/auth/logout", Data{}))
	Same(t, "signed in", []bool{s.SignedIn(here), s.SignedIn(other)}, "[false true]")
}
