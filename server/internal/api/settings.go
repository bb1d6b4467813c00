package api

import (
	"context"
	"encoding/json"

	"github.com/surgeline/surgeline/sync"
)

// Settings stores values as JSON, each under a name.
type Settings struct{ Folder *sync.Folder }

// Read leaves into unchanged if nothing is stored under the name.
func (s Settings) Read(ctx context.Context, name string, into any) error {
	stored, err := sync.Setting(ctx, s.Folder.Read, name)
	if err != nil || stored == "" {
		return err
	}
	return json.Unmarshal([]byte(stored), into)
}

// Write replaces what is stored under the name.
func (s Settings) Write(ctx context.Context, name string, value any) error {
	stored, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return sync.SetSetting(ctx, s.Folder.Write, name, string(stored))
}
