package store

import "context"

func (q Queries) Setting(ctx context.Context, name string) (value string, err error) {
	err = q.DB.QueryRowContext(ctx, `SELECT value FROM settings WHERE name = ?`, name).Scan(&value)
	return value, orNone(err)
}

// SetSetting needs a connection that may write.
func (q Queries) SetSetting(ctx context.Context, name, value string) error {
	_, err := q.DB.ExecContext(ctx, `INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)`, name, value)
	return err
}
