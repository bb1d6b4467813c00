package sync

import "github.com/surgeline/surgeline/domain"

// scratchArchive takes nothing from the stored archive. It lets a log too long for memory be rebuilt.
type scratchArchive struct {
	archive
	volumes map[int64]domain.Volume
}

const scratchPace domain.Pace = 100_000

func (a *scratchArchive) relieve(state *domain.State) {
	if state.InMemory() < 2*int(scratchPace) || !state.CheckpointDue(scratchPace) {
		return
	}
	c := state.Checkpoint(scratchPace)
	for _, v := range c.Dropped {
		delete(a.volumes, v.ID)
	}
	for _, v := range c.Added {
		a.volumes[v.ID] = v
	}
}

func (a *scratchArchive) Page(volume int64, page domain.Page) ([]byte, error) {
	return a.volumes[volume].Pages[page], nil
}

func (a *scratchArchive) Spans(series string) (spans []domain.Span, _ error) {
	for _, v := range a.volumes {
		for _, span := range v.Spans {
			if span.Series == series {
				spans = append(spans, span)
			}
		}
	}
	return spans, nil
}
