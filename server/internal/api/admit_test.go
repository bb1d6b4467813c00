package api_test

import (
	"net/http"
	"testing"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/surgeline/surgeline/server/edge"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestATokenThatThisServerDidNotSignIsRefused(t *testing.T) {
	s := NewSite(t)
	claims := jwt.MapClaims{"sub": "someone", "role": "officer", "exp": Start.Add(time.Hour).Unix()}
	unsigned, err := jwt.NewWithClaims(jwt.SigningMethodNone, claims).SignedString(jwt.UnsafeAllowNoneSignatureType)
	Must(t, err)
	otherKey, err := jwt.NewWithClaims(jwt.SigningMethodHS256, claims).SignedString([]byte("secret"))
	Must(t, err)
	for _, token := range []string{unsigned, otherKey, s.Member("Crew 1").RefreshToken} {
		s.Request(token, http.MethodGet, "/state", nil).Fails(http.StatusUnauthorized, "bad_token")
	}
}

func TestARunawayDeviceIsSlowedAndItsNeighboursAreNot(t *testing.T) {
	s := SiteBehindProxy(t, edge.Limits{DeviceRate: 2, BadTokenRate: 2})
	for range 2 {
		Same(t, "status", s.PostFrom(HospitalWiFi, s.Token("A1"), "/sync", "{}").Status, http.StatusOK)
		s.PostFrom(HospitalWiFi, "guess", "/sync", "{}").Fails(http.StatusUnauthorized, "bad_token")
	}
	s.PostFrom(Elsewhere, s.Token("A1"), "/sync", "{}").RefusedBy(http.StatusTooManyRequests, "slow_down",
		"--max-device-rate")
	s.PostFrom(HospitalWiFi, "guess", "/sync", "{}").RefusedBy(http.StatusTooManyRequests, "slow_down",
		"--max-bad-tokens")
	s.PostFrom(Elsewhere, "guess", "/sync", "{}").Fails(http.StatusUnauthorized, "bad_token")
	Same(t, "a neighbour", s.PostFrom(HospitalWiFi, s.Token("A2"), "/sync", "{}").Status, http.StatusOK)
	Same(t, "from loopback", s.Post("A1", "/sync", "{}").Status, http.StatusOK)
	s.Clock.Set(Minute(1))
	Same(t, "a minute later", s.PostFrom(HospitalWiFi, s.Token("A1"), "/sync", "{}").Status, http.StatusOK)
}
