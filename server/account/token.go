package account

import (
	"slices"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/surgeline/surgeline/domain"
)

// Caller is what a valid access token says.
type Caller struct {
	domain.Author
	Device  string
	Expires time.Time
}

type claims struct {
	jwt.RegisteredClaims
	Name     string      `json:"name"`
	Role     domain.Role `json:"role"`
	Unit     string      `json:"unit,omitempty"`
	Hospital string      `json:"hospital,omitempty"`
	Device   string      `json:"device"`
}

func (s *Store) accessToken(a domain.Author, device string, lasts time.Duration) (string, error) {
	now := s.now()
	return jwt.NewWithClaims(jwt.SigningMethodHS256, claims{
		RegisteredClaims: jwt.RegisteredClaims{Subject: a.ID, IssuedAt: jwt.NewNumericDate(now), ExpiresAt: jwt.NewNumericDate(now.Add(lasts))},
		Name:             a.Name, Role: a.Role, Unit: a.Unit, Hospital: a.Hospital, Device: device,
	}).SignedString([]byte(s.accessKey))
}

// Verify checks an access token. It needs no row in the database, so a token newer than a restored backup still works.
func (s *Store) Verify(token string) (Caller, error) {
	var c claims
	_, err := jwt.ParseWithClaims(token, &c, func(*jwt.Token) (any, error) { return []byte(s.accessKey), nil },
		jwt.WithValidMethods([]string{jwt.SigningMethodHS256.Alg()}), jwt.WithExpirationRequired(), jwt.WithTimeFunc(s.now))
	if err != nil || !slices.Contains(domain.Roles, c.Role) {
		return Caller{}, ErrDenied
	}
	caller := Caller{domain.Author{ID: c.Subject, Name: c.Name, Role: c.Role, Unit: c.Unit, Hospital: c.Hospital}, c.Device, c.ExpiresAt.Time}
	if !s.Current(caller) {
		return Caller{}, ErrDenied
	}
	return caller, nil
}

// Current reports whether a caller's token has neither expired nor been revoked.
func (s *Store) Current(c Caller) bool {
	_, ended := s.ended.Load(c.Device)
	return !ended && s.now().Before(c.Expires)
}
