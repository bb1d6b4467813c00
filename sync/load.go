package sync

import (
	"context"
	"database/sql"
	"encoding/json"
	"fmt"
	"reflect"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
)

// checkpoint is what the level's timers need beyond the records. Each commit stores it.
type checkpoint struct {
	Judged   time.Time      `json:"judged"`
	Standing level.Standing `json:"standing"`
}

// load folds the stored log, unless the state is already in memory.
func (l *Log) load() error {
	if l.state != nil {
		return nil
	}
	ctx, state := context.Background(), domain.NewState()
	l.head = cursor{}
	err := l.store.after(ctx, 0, -1, func(r Row) error {
		l.head = cursor{r.Seq, r.token}
		return state.Restore(r.Entry)
	})
	if err == nil && state.Plan() != nil {
		err = l.resume(ctx, state)
	}
	if err == nil {
		l.state = state
	}
	return err
}

func (l *Log) resume(ctx context.Context, state *domain.State) error {
	stored, err := Setting(ctx, l.folder.Read, "level")
	if err != nil {
		return err
	}
	var c checkpoint
	if err := json.Unmarshal([]byte(stored), &c); err != nil {
		return fmt.Errorf("the stored level cannot be read: %w", err)
	}
	state.Resume(c.Standing, c.Judged)
	l.saved = state.Standing()
	return nil
}

// saveStanding writes nothing for a tick that changed nothing, so that an idle server leaves its disk alone.
func (l *Log) saveStanding(tx *sql.Tx, now time.Time, appended bool) error {
	if l.state.Plan() == nil {
		return nil
	}
	standing := l.state.Standing()
	if !appended && reflect.DeepEqual(standing, l.saved) {
		return nil
	}
	l.saved = standing
	stored, _ := json.Marshal(checkpoint{now, standing}) // It is plain data.
	return SetSetting(context.Background(), tx, "level", string(stored))
}
