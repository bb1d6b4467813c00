package notice

import (
	"context"
	"database/sql"
	"encoding/base64"
	"encoding/json"
	"errors"

	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/keys"
)

const settingsName = "notices"

// The settings are sealed whole, since a webhook's URL can itself be a secret.
func (q *Queue) box() keys.Box { return q.folder.Keys.Box("notice settings") }

func (q *Queue) writeSettings(ctx context.Context, db sync.Querier, s *Settings) error {
	plain, _ := json.Marshal(s) // It is plain data.
	return sync.SetSetting(ctx, db, settingsName, base64.StdEncoding.EncodeToString(q.box().Seal(plain, nil)))
}

func (q *Queue) readSettings(ctx context.Context, db sync.Querier) (*Settings, error) {
	stored, err := sync.Setting(ctx, db, settingsName)
	if err != nil || stored == "" {
		return defaults(), err
	}
	sealed, err := base64.StdEncoding.DecodeString(stored)
	if err != nil {
		return nil, errors.New("they are damaged")
	}
	plain, err := q.box().Open(sealed, nil)
	if err != nil {
		return nil, err
	}
	s := &Settings{}
	return s, json.Unmarshal(plain, s)
}

// Reseal brings a folder's settings under its newest key. It may run while the folder is served.
func Reseal(ctx context.Context, f *sync.Folder) error {
	q := &Queue{folder: f}
	return sync.Transact(ctx, f.Write, func(tx *sql.Tx) error {
		stored, err := q.readSettings(ctx, tx)
		if err != nil {
			return err
		}
		return q.writeSettings(ctx, tx, stored)
	})
}
