package sync

import (
	"bytes"
	"context"
	"slices"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/internal/store"
)

// seenRows is the rows, stored or about to be, that decide whether a commit's records are repeats. It reads at most
// four rows for a record, however often its id has been used.
type seenRows struct {
	tx store.Writer
	// judged has, by id, the one row that is not in review.
	judged map[string]*store.Row
	// inReview has rows by id and author, then by digest. One author's row in review does not use up an id for another.
	inReview map[idAndAuthor]map[string]*store.Row
	// storedInReview is the ids that earlier commits sent to review, from any author.
	storedInReview map[string]bool
}

type idAndAuthor struct{ id, author string }

// findSeenRows looks up all of a group's ids in one query.
func findSeenRows(tx store.Writer, group []*job) (seenRows, error) {
	seen := seenRows{tx, map[string]*store.Row{}, map[idAndAuthor]map[string]*store.Row{}, map[string]bool{}}
	var ids []string
	for _, j := range group {
		for i := j.committed; i < len(j.records); i++ {
			ids = append(ids, j.records[i].ID)
		}
	}
	if len(ids) == 0 {
		return seen, nil
	}
	rows, err := tx.RowsWithIDs(context.Background(), slices.Compact(ids))
	seen.addAll(rows)
	for _, r := range rows {
		if r.Result == domain.Review {
			seen.storedInReview[r.ID] = true
		}
	}
	return seen, err
}

func (s seenRows) addAll(rows []store.Row) {
	for i := range rows {
		s.add(&rows[i])
	}
}

func (s seenRows) add(r *store.Row) {
	if r.Result != domain.Review {
		if s.judged[r.ID] == nil {
			s.judged[r.ID] = r
		}
		return
	}
	key := idAndAuthor{r.ID, r.Author.ID}
	if s.inReview[key] == nil {
		s.inReview[key] = map[string]*store.Row{}
	}
	s.inReview[key][string(r.Digest)] = r
}

// find gives the row that a record repeats, or nil, and whether its id has been used before.
func (s seenRows) find(id, author string, digest []byte) (same *store.Row, idUsed bool, err error) {
	// This query is made only when the record is reached, so that its time counts toward its own batch's turn.
	if s.storedInReview[id] {
		rows, err := s.tx.RowsInReview(context.Background(), id, author, digest)
		if err != nil {
			return nil, false, err
		}
		s.addAll(rows)
	}
	judged, inReview := s.judged[id], s.inReview[idAndAuthor{id, author}]
	same = inReview[string(digest)]
	if same == nil && judged != nil && bytes.Equal(judged.Digest, digest) {
		same = judged
	}
	return same, judged != nil || inReview != nil, nil
}
