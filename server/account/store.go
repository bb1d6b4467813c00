package account

import (
	"context"
	"database/sql"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/keys"
)

// Store is a data folder's accounts. It is safe for concurrent use.
type Store struct {
	folder *sync.Folder
	// confirmed is the time to use for what cannot be undone. It is never after now.
	now, confirmed func() time.Time

	accessKeys, refreshKeys, enrolmentKeys, stepKeys keys.Ring
	handoffKey                                       keys.Key
	secrets                                          keys.Box

	writes    batcher
	ended     *revocationList
	verified  *lru.Cache[string, Caller]
	failures  failures
	discovery discovery
}

// Open reads the accounts of a data folder.
func Open(ctx context.Context, f *sync.Folder, now func() time.Time) (*Store, error) {
	return OpenConfirmed(ctx, f, now, now)
}

// OpenConfirmed is Open for a clock that may be wrong. Sign-ins lapse, and codes are deleted, only by confirmed time.
func OpenConfirmed(ctx context.Context, f *sync.Folder, now, confirmed func() time.Time) (*Store, error) {
	ended, err := openRevocationList(f.Dir)
	if err != nil {
		return nil, err
	}
	s := &Store{
		folder: f, now: now, confirmed: confirmed, writes: batcher{db: f.Write}, ended: ended,
		accessKeys:    f.Keys.Ring("access tokens"),
		refreshKeys:   f.Keys.Ring("refresh tokens"),
		enrolmentKeys: f.Keys.Ring("enrolment codes"),
		stepKeys:      f.Keys.Ring("sign-in steps"),
		handoffKey:    f.Keys.Ring("handoff codes").Oldest(),
		secrets:       f.Keys.Box(secretsPurpose),
	}
	s.verified, _ = lru.New[string, Caller](tokensCached) // It fails only for a size of zero.
	return s, s.loadRevocations(ctx)
}

// queryStrings runs a query of one column.
func queryStrings(ctx context.Context, db sync.Querier, query string, args ...any) ([]string, error) {
	found := []string{}
	err := sync.Each(ctx, db, func(rows *sql.Rows) error {
		var text string
		err := rows.Scan(&text)
		found = append(found, text)
		return err
	}, query, args...)
	return found, err
}
