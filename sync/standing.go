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

// standing is what the level's timers need beyond the records. A commit that changes it stores it.
type standing struct {
	// Judged is the time of that commit. The level was last judged then, or at the last record's receipt if that is later.
	Judged   time.Time      `json:"judged"`
	Standing level.Standing `json:"standing"`
}

// resume ends the folding of a log.
func (s *store) resume(ctx context.Context, state *domain.State) error {
	if state.Plan() == nil {
		return nil
	}
	stored, err := Setting(ctx, s.read, "level")
	if err != nil {
		return err
	}
	var last standing
	if err := json.Unmarshal([]byte(stored), &last); err != nil {
		return fmt.Errorf("the stored level cannot be read: %w", err)
	}
	if state.Now().After(last.Judged) {
		last.Judged = state.Now()
	}
	state.Resume(last.Standing, last.Judged)
	return state.Err()
}

// saveStanding writes nothing that the rows already tell, so that an idle server leaves its disk alone.
func (w *writer) saveStanding(tx *sql.Tx) error {
	if w.state.Plan() == nil {
		return nil
	}
	now, timed := w.state.Standing(), len(w.written) == 0 || w.written[len(w.written)-1].Received.Equal(w.now)
	if timed && reflect.DeepEqual(now, w.saved) {
		return nil
	}
	w.saved = now
	stored, _ := json.Marshal(standing{w.now, now}) // It is plain data.
	return SetSetting(context.Background(), tx, "level", string(stored))
}
