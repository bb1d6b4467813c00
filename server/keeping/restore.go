package keeping

import (
	"context"
	"database/sql"
	"errors"
	"os"
	"strings"

	"github.com/surgeline/surgeline/sync"
)

// Restore runs a restoration, and carries retired accounts and the retention period over from the folder's old
// database, so that it neither lets anyone back in nor keeps text for longer.
func Restore(ctx context.Context, r sync.Restoration) (sync.Restored, error) {
	r.Carry = func(ctx context.Context, old, restored sync.Querier) error {
		return errors.Join(carryRetirements(ctx, old, restored), carryRetention(ctx, old, restored))
	}
	return r.Run(ctx)
}

// carryRetirements stops a password from working again. Ended sign-ins are in a file that a restore leaves in place.
func carryRetirements(ctx context.Context, old, restored sync.Querier) error {
	return sync.Each(ctx, old, func(rows *sql.Rows) error {
		var id string
		if err := rows.Scan(&id); err != nil {
			return err
		}
		_, err := restored.ExecContext(ctx, `UPDATE accounts SET retired = 1 WHERE id = ?`, id)
		return err
	}, `SELECT id FROM accounts WHERE retired`)
}

// carryRetention has the first sweep erase again what had been erased since the backup.
func carryRetention(ctx context.Context, old, restored sync.Querier) error {
	days, err := sync.Setting(ctx, old, retentionSetting)
	if err != nil || days == "" {
		return err
	}
	return sync.SetSetting(ctx, restored, retentionSetting, days)
}

// SetAside names the folders in which restores have left old data. Retention does not reach into them.
func SetAside(f *sync.Folder) ([]string, error) {
	names := []string{}
	entries, err := os.ReadDir(f.Dir)
	for _, entry := range entries {
		if entry.IsDir() && strings.HasPrefix(entry.Name(), sync.AsidePrefix) {
			names = append(names, entry.Name())
		}
	}
	return names, err
}
