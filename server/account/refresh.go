package account

import (
	"context"
	"database/sql"
	"errors"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// idleLimit ends the sign-in of a device that has not been heard from.
const idleLimit = 30 * 24 * time.Hour

// renewal is the verdict on a refresh token, with the grant that succeeds it.
type renewal struct {
	outcome outcome
	next    grant
}

type outcome int

const (
	denied outcome = iota
	// reused is a token older than the one just replaced, which can only be a copy.
	reused
	// repeated is the token just replaced, whose reply may have been lost.
	repeated
	advanced
	// deviceRecovered and accountRecovered are tokens issued after the backup that the server was restored from.
	deviceRecovered
	accountRecovered
)

// Refresh exchanges a refresh token for its successor. The token just replaced gives the same
// successor again; an older one ends the sign-in. One newer than the database knows was issued
// before a restore, and is honoured unless its sign-in is known to have ended.
func (s *Store) Refresh(ctx context.Context, token string) (Session, error) {
	g, err := s.readRefreshToken(token)
	if err != nil || s.ended.revokes(g.ID, g.device, g.Epoch) {
		return Session{}, ErrDenied
	}
	var r renewal
	err = s.writes.do(ctx, func(ctx context.Context, tx *sql.Tx) (err error) {
		r, err = s.judge(ctx, tx, g)
		if err != nil {
			return err
		}
		return s.saveRenewal(ctx, tx, r)
	})
	// A full disk must not blank the boards, and a generation that was not stored is honoured later.
	if errors.Is(err, sync.ErrUnavailable) {
		r, err = s.judge(ctx, s.folder.Read, g)
	}
	switch {
	case err != nil:
		return Session{}, err
	case r.outcome == reused:
		return Session{}, errors.Join(ErrDenied, s.SignOut(ctx, g.device))
	case r.outcome == denied:
		return Session{}, ErrDenied
	}
	return s.session(r.next)
}

func (s *Store) judge(ctx context.Context, db sync.Querier, g grant) (r renewal, err error) {
	r.next = g
	r.next.generation++
	r.next.Issued = s.now().Unix()
	var current int
	var refreshed int64
	var over bool
	a := &r.next.Account
	err = db.QueryRowContext(ctx,
		`SELECT d.generation, d.refreshed, d.ended IS NOT NULL OR a.retired, a.user, a.name, a.role, a.hospital
		FROM devices d JOIN accounts a ON a.id = d.account WHERE d.id = ?`,
		g.device).Scan(&current, &refreshed, &over, &a.User, &a.Name, &a.Role, &a.Hospital)
	lastSeen := time.Unix(0, refreshed)
	if g.generation > current {
		lastSeen = g.issuedAt(s.now())
	}
	switch {
	case err != nil && !errors.Is(err, sql.ErrNoRows):
		return r, err
	case over || s.confirmed().Sub(lastSeen) > idleLimit:
	case err != nil:
		return s.judgeUnknownDevice(ctx, db, r.next)
	case g.generation < current-1:
		r.outcome = reused
	case g.generation == current-1:
		r.outcome = repeated
		r.next.Issued = lastSeen.Unix()
	default:
		r.outcome = advanced
	}
	return r, nil
}

// judgeUnknownDevice judges a token whose device is not in the database, as after a restore. An admin is accepted only
// if the account is known and needs no second factor, since the token does not say whether one was passed.
func (s *Store) judgeUnknownDevice(ctx context.Context, db sync.Querier, next grant) (renewal, error) {
	p, err := scanPerson(db.QueryRowContext(ctx, selectPeople+`WHERE id = ?1 OR login = ?2 ORDER BY id = ?1 DESC`,
		next.ID, Login(next.User)))
	switch {
	case errors.Is(err, ErrUnknown):
		if next.Role != domain.Admin && next.Check() == nil {
			return renewal{accountRecovered, next}, nil
		}
		return renewal{}, nil
	case err != nil || p.ID != next.ID || p.Retired || next.Epoch < p.epoch:
		return renewal{}, err
	// An epoch from a fast clock may be older than the account's, though it is higher.
	case p.epoch != 0 && next.Epoch > max(p.epoch, s.now().UnixNano()):
		return renewal{}, nil
	// The restore has undone a change of role, and neither role can be trusted.
	case next.Role != "" && (p.Role != next.Role || p.Hospital != next.Hospital):
		return renewal{}, nil
	}
	next.Account = p.Account
	if needed, err := s.needsFactor(ctx, db, p.Account); err != nil || needed {
		return renewal{}, err
	}
	return renewal{deviceRecovered, next}, nil
}

func (s *Store) saveRenewal(ctx context.Context, tx *sql.Tx, r renewal) (err error) {
	switch by := r.next.Author(); r.outcome {
	case denied, repeated:
		return nil
	case reused:
		return s.AuditIn(ctx, tx, by, "was signed out for a copied token", "An old refresh token was used again")
	case accountRecovered:
		_, err = s.insertWithID(ctx, tx, r.next.Account, Password{})
		err = errors.Join(err, s.AuditIn(ctx, tx, by, "came back after a restore",
			"The account was newer than the backup, and has no password"))
	case deviceRecovered:
		err = s.AuditIn(ctx, tx, by, "came back after a restore", "The device was newer than the backup")
	}
	return errors.Join(err, s.saveDevice(ctx, tx, r.next, "Signed in before a restore"))
}
