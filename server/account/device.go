package account

import (
	"context"
	"database/sql"
	"errors"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

const accessLifetime = 15 * time.Minute

// Session is what a device is given at sign-in and at each refresh.
type Session struct {
	AccessToken  string  `json:"access_token"`
	ExpiresIn    int     `json:"expires_in"`
	RefreshToken string  `json:"refresh_token"`
	Account      Account `json:"account"`
	// HandoffKey encrypts the codes that crews exchange with no signal.
	HandoffKey []byte `json:"handoff_key,omitempty"`
	// RecoveryCodes are given once, by the sign-in that sets up a second factor.
	RecoveryCodes []string `json:"recovery_codes,omitempty"`
}

// SignIn starts a new device's sign-in to an account that the caller has authenticated.
func (s *Store) SignIn(ctx context.Context, a Account, label string) (Session, error) {
	return s.SignInOn(ctx, Proof{Account: a, Complete: true}, label)
}

// SignInOn starts a new device's sign-in, if the proof is still enough at the moment that it is stored.
func (s *Store) SignInOn(ctx context.Context, proof Proof, label string) (Session, error) {
	g := grant{Account: proof.Account, Issued: s.now().Unix(), device: uuid.NewString(), generation: 1}
	var stale bool
	err := s.writes.do(ctx, func(ctx context.Context, tx *sql.Tx) error {
		p, err := s.recheckWithFactor(ctx, tx, proof)
		stale = errors.Is(err, ErrDenied)
		if stale {
			return nil
		}
		if err != nil {
			return err
		}
		g.Epoch = max(p.epoch, s.ended.epoch(proof.ID))
		return s.saveDevice(ctx, tx, g, label)
	})
	if err != nil {
		return Session{}, err
	}
	if stale {
		return Session{}, ErrDenied
	}
	return s.session(g)
}

// Issue makes an access token alone, for a program or a test. It has no refresh token.
func (s *Store) Issue(ctx context.Context, as domain.Author, lasts time.Duration) (string, error) {
	g := grant{Account: Account{ID: as.ID}, device: uuid.NewString()}
	if err := s.saveDevice(ctx, s.folder.Write, g, "Token"); err != nil {
		return "", err
	}
	s.ended.catchUp()
	return s.accessToken(as, g.device, s.ended.epoch(as.ID), lasts)
}

func (s *Store) saveDevice(ctx context.Context, db sync.Querier, g grant, label string) error {
	_, err := db.ExecContext(ctx,
		`INSERT INTO devices (id, account, generation, created, refreshed, label) VALUES (?1, ?2, ?3, ?4, ?4, ?5)
		 ON CONFLICT (id) DO UPDATE SET generation = ?3, refreshed = ?4`,
		g.device, g.ID, g.generation, g.issuedAt(s.now()).UnixNano(), label)
	return err
}

func (s *Store) session(g grant) (Session, error) {
	access, err := s.accessToken(g.Author(), g.device, g.Epoch, accessLifetime)
	session := Session{
		AccessToken: access, ExpiresIn: int(accessLifetime.Seconds()),
		RefreshToken: s.refreshToken(g), Account: g.Account,
	}
	if g.Role == domain.Crew {
		session.HandoffKey = s.handoffKey
	}
	return session, err
}
