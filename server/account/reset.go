package account

import (
	"context"
	"database/sql"
	"errors"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// ResetPassword gives a person a new, random password, for whoever can run commands on the server.
func (s *Store) ResetPassword(ctx context.Context, user string) (string, error) {
	text := strings.ToLower(newCode() + "-" + newCode())
	password, err := NewPassword(text)
	if err != nil {
		return "", err
	}
	return text, s.reset(ctx, user, "reset password", func(tx *sql.Tx, id string) error {
		return savePassword(ctx, tx, id, password)
	})
}

// ResetFactor takes a person's second factor away. No route does: one admin must not get past another's.
func (s *Store) ResetFactor(ctx context.Context, user string) error {
	return s.reset(ctx, user, "reset second factor", func(tx *sql.Tx, id string) error {
		return dropSecret(ctx, tx, factorPrefix+id)
	})
}

// reset also signs the person out everywhere, and returns once a running server would refuse their tokens.
func (s *Store) reset(ctx context.Context, user, action string, change func(tx *sql.Tx, id string) error) error {
	err := s.transactRevoking(ctx, func(tx *sql.Tx) ([]revocation, error) {
		p, err := active(ctx, tx, "login", Login(user))
		if err != nil {
			return nil, err
		}
		ended, err := s.endAll(ctx, tx, p.ID)
		return ended, errors.Join(err, change(tx, p.ID), s.AuditIn(ctx, tx, domain.Server, action, p.User))
	})
	if err == nil {
		time.Sleep(Noticed)
	}
	return err
}
