package sync

import "github.com/surgeline/surgeline/domain"

// memoryArchive keeps its volumes in memory, and reads only records from the database. It lets Verify rebuild a long
// log without trusting the stored archive.
type memoryArchive struct {
	storedArchive
	volumes map[int64]domain.Volume
}

const memoryArchivePace domain.Pace = 100_000

func (a *memoryArchive) checkpointIfLarge(state *domain.State) {
	if state.InMemory() < 2*int(memoryArchivePace) || !state.CheckpointDue(memoryArchivePace) {
		return
	}
	c := state.Checkpoint(memoryArchivePace)
	for _, v := range c.Dropped {
		delete(a.volumes, v.ID)
	}
	for _, v := range c.Added {
		a.volumes[v.ID] = v
	}
}

func (a *memoryArchive) Page(volume int64, page domain.Page) ([]byte, error) {
	return a.volumes[volume].Pages[page], nil
}

func (a *memoryArchive) Spans(series string) (spans []domain.Span, _ error) {
	for _, v := range a.volumes {
		for _, span := range v.Spans {
			if span.Series == series {
				spans = append(spans, span)
			}
		}
	}
	return spans, nil
}
