package sync

import (
	"cmp"
	"context"
	"encoding/json"

	"github.com/surgeline/surgeline/sync/internal/store"
)

// Setting is a stored value, or "" if it was never set.
func Setting(ctx context.Context, db Querier, name string) (value string, err error) {
	return store.Queries{DB: db}.Setting(ctx, name)
}

// SetSetting stores a value.
func SetSetting(ctx context.Context, db Querier, name, value string) error {
	return store.Queries{DB: db}.SetSetting(ctx, name, value)
}

type settingWriter interface {
	SetSetting(ctx context.Context, name, value string) error
}

// readJSONSetting leaves an object as it is if the setting was never set.
func readJSONSetting(ctx context.Context, db store.Reader, name string, into any) error {
	stored, err := db.Setting(ctx, name)
	if err != nil {
		return err
	}
	return json.Unmarshal([]byte(cmp.Or(stored, "{}")), into)
}

func setJSONSetting(ctx context.Context, db settingWriter, name string, value any) error {
	stored, _ := json.Marshal(value) // It is plain data.
	return db.SetSetting(ctx, name, string(stored))
}
