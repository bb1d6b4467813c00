package sync

import (
	"context"
	"encoding/json"
	"fmt"
	"reflect"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/sync/internal/store"
)

const standingSetting = "level"

// storedStanding is what the level's timers need beyond the records. A commit that changes it stores it.
type storedStanding struct {
	// Judged is the time of that commit. The level was last judged then, or when the last record came, if that is
	// later.
	Judged   time.Time      `json:"judged"`
	Standing level.Standing `json:"standing"`
}

// resumeLevel gives the level's timers to a state that has folded the whole log.
func resumeLevel(ctx context.Context, db store.Reader, state *domain.State) error {
	if state.Plan() == nil {
		return nil
	}
	stored, err := db.Setting(ctx, standingSetting)
	if err != nil {
		return err
	}
	var last storedStanding
	if err := json.Unmarshal([]byte(stored), &last); err != nil {
		return fmt.Errorf("the stored level cannot be read: %w", err)
	}
	if state.Now().After(last.Judged) {
		last.Judged = state.Now()
	}
	state.Resume(last.Standing, last.Judged)
	return state.Err()
}

// saveStanding writes only what the rows do not already tell, so that an idle server leaves its disk alone.
func (t *transaction) saveStanding() error {
	if t.state.Plan() == nil {
		return nil
	}
	standing := t.state.Standing()
	rowsTellTime := len(t.entries) == 0 || t.entries[len(t.entries)-1].Received.Equal(t.now)
	if rowsTellTime && reflect.DeepEqual(standing, t.savedStanding) {
		return nil
	}
	t.savedStanding = standing
	return setJSONSetting(context.Background(), t.tx, standingSetting, storedStanding{t.now, standing})
}
