package server

import (
	"context"
	"encoding/json"

	"github.com/surgeline/surgeline/sync"
)

// readSetting leaves into as it is while nothing is stored under the name.
func (s *Server) readSetting(ctx context.Context, name string, into any) error {
	stored, err := sync.Setting(ctx, s.folder.Read, name)
	if err != nil || stored == "" {
		return err
	}
	return json.Unmarshal([]byte(stored), into)
}

func (s *Server) keepSetting(ctx context.Context, name string, value any) error {
	stored, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return sync.SetSetting(ctx, s.folder.Write, name, string(stored))
}
