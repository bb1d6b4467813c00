package account

import (
	"context"
	"crypto/hmac"
	"database/sql"
	"encoding/base64"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

const (
	accessLasts = 15 * time.Minute
	// idleLimit ends the sign-in of a device that has not been heard from.
	idleLimit = 30 * 24 * time.Hour
)

// Session is what a device is given at sign-in and at each refresh.
type Session struct {
	AccessToken  string  `json:"access_token"`
	ExpiresIn    int     `json:"expires_in"`
	RefreshToken string  `json:"refresh_token"`
	Account      Account `json:"account"`
	// HandoffKey encrypts the codes that crews exchange with no signal.
	HandoffKey []byte `json:"handoff_key,omitempty"`
}

// SignIn starts a new device's sign-in to an account that the caller has authenticated.
func (s *Store) SignIn(ctx context.Context, a Account, label string) (Session, error) {
	device := uuid.NewString()
	if err := s.saveDevice(ctx, s.folder.Write, device, a.ID, label, 1); err != nil {
		return Session{}, err
	}
	return s.session(a, device, 1)
}

// Issue makes an access token alone, for a program or a test. It has no refresh token.
func (s *Store) Issue(ctx context.Context, as domain.Author, lasts time.Duration) (string, error) {
	device := uuid.NewString()
	if err := s.saveDevice(ctx, s.folder.Write, device, as.ID, "Token", 0); err != nil {
		return "", err
	}
	return s.accessToken(as, device, lasts)
}

func (s *Store) saveDevice(ctx context.Context, db sync.Querier, device, account, label string, generation int) error {
	_, err := db.ExecContext(ctx,
		`INSERT INTO devices (id, account, generation, created, refreshed, label) VALUES (?1, ?2, ?3, ?4, ?4, ?5)
		 ON CONFLICT (id) DO UPDATE SET generation = ?3, refreshed = ?4`, device, account, generation, s.now().UnixNano(), label)
	return err
}

func (s *Store) session(a Account, device string, generation int) (Session, error) {
	access, err := s.accessToken(a.Author(), device, accessLasts)
	session := Session{AccessToken: access, ExpiresIn: int(accessLasts.Seconds()), RefreshToken: s.refreshToken(a.ID, device, generation), Account: a}
	if a.Role == domain.Crew {
		session.HandoffKey = s.folder.Keys.For("handoff codes")
	}
	return session, err
}

func (s *Store) refreshToken(account, device string, generation int) string {
	text := fmt.Sprintf("%s.%s.%d", account, device, generation)
	return text + "." + base64.RawURLEncoding.EncodeToString(s.refreshKey.Sign([]byte(text)))
}

// Refresh exchanges a refresh token for its successor. The token just replaced gives the same
// successor again, as its reply may have been lost; an older one has been copied, and ends the
// sign-in. One newer than the database knows was issued before a restore, and is honoured.
func (s *Store) Refresh(ctx context.Context, token string) (Session, error) {
	parts := strings.Split(token, ".")
	if len(parts) != 4 {
		return Session{}, ErrDenied
	}
	account, device := parts[0], parts[1]
	generation, _ := strconv.Atoi(parts[2]) // Anything else fails the comparison below.
	if !hmac.Equal([]byte(token), []byte(s.refreshToken(account, device, generation))) {
		return Session{}, ErrDenied
	}
	var p Person
	err := sync.Transact(ctx, s.folder.Write, func(tx *sql.Tx) (err error) {
		if p, err = active(ctx, tx, "id", account); err != nil {
			return err
		}
		if err := s.checkDevice(ctx, tx, device, generation); err != nil {
			return err
		}
		return s.saveDevice(ctx, tx, device, account, "Signed in before a restore", generation+1)
	})
	switch {
	case errors.Is(err, errReused):
		return Session{}, errors.Join(ErrDenied, s.SignOut(ctx, device))
	case errors.Is(err, ErrUnknown):
		return Session{}, ErrDenied
	case err != nil:
		return Session{}, err
	}
	return s.session(p.Account, device, generation+1)
}

var errReused = errors.New("an old refresh token was used again")

func (s *Store) checkDevice(ctx context.Context, tx *sql.Tx, device string, generation int) error {
	var current int
	var refreshed int64
	var ended sql.NullInt64
	err := tx.QueryRowContext(ctx, `SELECT generation, refreshed, ended FROM devices WHERE id = ?`, device).Scan(&current, &refreshed, &ended)
	switch {
	case errors.Is(err, sql.ErrNoRows):
		return nil
	case err != nil:
		return err
	case ended.Valid || generation <= current && s.now().Sub(time.Unix(0, refreshed)) > idleLimit:
		return ErrDenied
	case generation < current-1:
		return errReused
	}
	return nil
}
