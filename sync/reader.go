package sync

import (
	"context"
	"errors"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/internal/store"
)

// maxReaderRecalls is how many archived records a Reader brings into memory before it starts again without them.
const maxReaderRecalls = 200_000

// Reader has a state of its own, for a long read that holds up no commit. It works while another process serves the
// folder, and holds no transaction between calls. It is for one goroutine.
type Reader struct {
	*Folder
	// current is the transaction of the View under way. The state keeps a pointer to it, to read the archive through.
	current struct{ store.Reader }
	state   *domain.State
	// archiveVersion is that of the archive that the state came from, and loadedRecords is how many it held then.
	archiveVersion string
	loadedRecords  int
}

// Reader reads nothing until it is used.
func (f *Folder) Reader() *Reader { return &Reader{Folder: f} }

// View calls look with the state as of the first call, or later. It may be another State each time.
func (r *Reader) View(look func(*domain.State) error) error {
	ctx := context.Background()
	return r.store.Read(ctx, func(db store.Reader) error {
		r.current.Reader = db
		version, err := db.ArchiveVersion(ctx)
		if err != nil {
			return err
		}
		if r.state == nil || version != r.archiveVersion || r.state.InMemory() > r.loadedRecords+maxReaderRecalls {
			state, err := loadReadOnly(ctx, &r.current)
			if err != nil {
				return err
			}
			r.state, r.archiveVersion, r.loadedRecords = state, version, state.InMemory()
		}
		return errors.Join(look(r.state), r.state.Err())
	})
}
