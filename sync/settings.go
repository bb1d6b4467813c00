package sync

import (
	"cmp"
	"context"
	"database/sql"
	"encoding/json"
	"errors"
)

// Setting is a stored value, or "" if it was never set.
func Setting(ctx context.Context, db Querier, name string) (value string, err error) {
	err = db.QueryRowContext(ctx, `SELECT value FROM settings WHERE name = ?`, name).Scan(&value)
	if errors.Is(err, sql.ErrNoRows) {
		return "", nil
	}
	return value, err
}

// SetSetting stores a value.
func SetSetting(ctx context.Context, db Querier, name, value string) error {
	_, err := db.ExecContext(ctx, `INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)`, name, value)
	return err
}

// readJSONSetting leaves an object as it is if the setting was never set.
func readJSONSetting(ctx context.Context, db Querier, name string, into any) error {
	stored, err := Setting(ctx, db, name)
	if err != nil {
		return err
	}
	return json.Unmarshal([]byte(cmp.Or(stored, "{}")), into)
}

func setJSONSetting(ctx context.Context, db Querier, name string, value any) error {
	stored, _ := json.Marshal(value) // It is plain data.
	return SetSetting(ctx, db, name, string(stored))
}
