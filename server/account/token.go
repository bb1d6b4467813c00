package account

import (
	"slices"
	"time"

	"github.com/golang-jwt/jwt/v5"

	"github.com/surgeline/surgeline/domain"
)

// tokensCached is well above the phones that one server is meant to carry.
const tokensCached = 8192

// Caller is what a valid access token says.
type Caller struct {
	domain.Author
	Device  string
	Expires time.Time

	epoch int64
	// renewed is whether the token is of the short kind that a device renews.
	renewed bool
}

type claims struct {
	jwt.RegisteredClaims
	Name     string      `json:"name"`
	Role     domain.Role `json:"role"`
	Unit     string      `json:"unit,omitempty"`
	Hospital string      `json:"hospital,omitempty"`
	Device   string      `json:"device"`
	Epoch    int64       `json:"epoch,omitempty,string"`
}

func (s *Store) accessToken(a domain.Author, device string, epoch int64, lasts time.Duration) (string, error) {
	now := s.now()
	return jwt.NewWithClaims(jwt.SigningMethodHS256, claims{
		RegisteredClaims: jwt.RegisteredClaims{
			Subject: a.ID, IssuedAt: jwt.NewNumericDate(now), ExpiresAt: jwt.NewNumericDate(now.Add(lasts)),
		},
		Name: a.Name, Role: a.Role, Unit: a.Unit, Hospital: a.Hospital, Device: device, Epoch: epoch,
	}).SignedString([]byte(s.accessKeys[0]))
}

// Verify checks an access token. It needs no row in the database, so a token newer than a restored
// backup still works. Only the signature is remembered: expiry and revocation are checked each time.
func (s *Store) Verify(token string) (Caller, error) {
	caller, known := s.verified.Get(token)
	if !known {
		var err error
		caller, err = s.readAccessToken(token)
		if err != nil {
			return Caller{}, err
		}
		s.verified.Add(token, caller)
	}
	if !s.Current(caller) {
		return Caller{}, ErrDenied
	}
	return caller, nil
}

func (s *Store) readAccessToken(token string) (Caller, error) {
	var c claims
	_, err := jwt.ParseWithClaims(token, &c, s.verificationKeys,
		jwt.WithValidMethods([]string{jwt.SigningMethodHS256.Alg()}),
		jwt.WithExpirationRequired(), jwt.WithTimeFunc(s.now))
	if err != nil || !slices.Contains(domain.Roles, c.Role) {
		return Caller{}, ErrDenied
	}
	author := domain.Author{ID: c.Subject, Name: c.Name, Role: c.Role, Unit: c.Unit, Hospital: c.Hospital}
	renewed := c.IssuedAt != nil && c.ExpiresAt.Sub(c.IssuedAt.Time) == accessLifetime
	return Caller{author, c.Device, c.ExpiresAt.Time, c.Epoch, renewed}, nil
}

func (s *Store) verificationKeys(*jwt.Token) (any, error) {
	var set jwt.VerificationKeySet
	for _, key := range s.accessKeys {
		set.Keys = append(set.Keys, []byte(key))
	}
	return set, nil
}

// Current reports whether a caller's token has neither expired nor been revoked. A device's token from a fast clock
// counts as expired, or it would last that much longer.
func (s *Store) Current(c Caller) bool {
	if c.renewed && s.fromTheFuture(c.Expires, accessLifetime) {
		return false
	}
	return !s.ended.revokes(c.ID, c.Device, c.epoch) && s.now().Before(c.Expires)
}
