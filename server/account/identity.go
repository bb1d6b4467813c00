package account

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"strings"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

const (
	// maxSubject is the limit that OpenID Connect sets.
	maxSubject = 255
	// maxNewcomers bounds the list of those who wait to be linked. The oldest leave it.
	maxNewcomers = 500
)

// idClaims is what a verified ID token says.
type idClaims struct {
	Subject  string `json:"sub"`
	Party    string `json:"azp"`
	Name     string `json:"name"`
	UserName string `json:"preferred_username"`
	Email    string `json:"email"`
	// Authenticated is in Unix seconds.
	Authenticated float64 `json:"auth_time"`
	// Verified is true, or with some providers "true".
	Verified any `json:"email_verified"`
}

func (v idClaims) verified() bool { return v.Email != "" && fmt.Sprint(v.Verified) == "true" }

func (v idClaims) hint() string {
	address := v.UserName
	if v.verified() {
		address = v.Email
	} else if v.Email != "" {
		address = v.Email + " (address not verified)"
	}
	return strings.Join(strings.Fields(fmt.Sprintf("%.64s %.128s", v.Name, address)), " ")
}

// accountFor spends a single sign-on step and returns the linked account. It records the identity even if there is
// none, so that an admin can link it.
func (s *Store) accountFor(ctx context.Context, c SSO, signIn step[flow], who idClaims) (Account, error) {
	var id string
	if err := sync.Transact(ctx, s.folder.Write, func(tx *sql.Tx) error {
		if err := signIn.spend(ctx, s, tx); err != nil {
			return err
		}
		var unlinked bool
		err := tx.QueryRowContext(ctx, `INSERT INTO identities (issuer, subject, hint, seen) VALUES (?1, ?2, ?3, ?4)
			ON CONFLICT (issuer, subject) DO UPDATE SET hint = ?3, seen = ?4 RETURNING coalesce(account, ''), unlinked`,
			c.Issuer, who.Subject, who.hint(), s.now().UnixNano()).Scan(&id, &unlinked)
		if err == nil && id == "" && !unlinked && c.MatchEmail && who.verified() {
			id, err = s.linkByEmail(ctx, tx, c.Issuer, who)
		}
		return errors.Join(err, trimNewcomers(ctx, tx))
	}); err != nil {
		return Account{}, err
	}
	p, err := active(ctx, s.folder.Read, "id", id)
	if errors.Is(err, ErrUnknown) {
		err = ErrUnlinked
	}
	return p.Account, err
}

// linkByEmail links an identity to the account whose user name is its address. It never moves an existing link, since a
// provider may give a leaver's address to someone else. The address must match apart from ASCII case, since Unicode
// folding can make different addresses equal.
func (s *Store) linkByEmail(ctx context.Context, tx *sql.Tx, issuer string, who idClaims) (id string, err error) {
	err = tx.QueryRowContext(ctx, `UPDATE OR IGNORE identities SET account = a.id FROM accounts a
		WHERE issuer = ? AND subject = ? AND a.login = ? AND a.user = ? COLLATE NOCASE AND a.role != 'admin'
			AND NOT a.retired RETURNING account`,
		issuer, who.Subject, Login(who.Email), who.Email).Scan(&id)
	if errors.Is(err, sql.ErrNoRows) {
		return "", nil
	}
	return id, errors.Join(err,
		s.AuditIn(ctx, tx, domain.Server, "linked single sign-on", who.Email+", by verified address"))
}

func trimNewcomers(ctx context.Context, tx *sql.Tx) error {
	_, err := tx.ExecContext(ctx, `DELETE FROM identities WHERE rowid IN
		(SELECT rowid FROM identities WHERE account IS NULL AND NOT unlinked
			ORDER BY seen DESC LIMIT -1 OFFSET ?)`, maxNewcomers)
	return err
}
