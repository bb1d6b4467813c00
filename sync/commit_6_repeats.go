package sync

import (
	"bytes"
	"context"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/internal/store"
)

// seenRows is the rows, stored or about to be, that decide whether a commit's records are repeats.
type seenRows struct {
	// judged has, by id, the one row that is not in review.
	judged map[string]*store.Row
	// inReview has rows by id and author, then by digest. One author's row in review does not use up an id for another.
	inReview map[idAndAuthor]map[string]*store.Row
}

type idAndAuthor struct{ id, author string }

// findSeenRows reads at most four rows for each of a group's records, however often its id has been used.
func findSeenRows(tx store.Writer, group []*job) (seenRows, error) {
	ctx := context.Background()
	seen := seenRows{map[string]*store.Row{}, map[idAndAuthor]map[string]*store.Row{}}
	var ids []string
	for _, j := range group {
		for _, r := range j.uncommitted() {
			ids = append(ids, r.ID)
		}
	}
	if len(ids) == 0 {
		return seen, nil
	}
	rows, err := tx.RowsWithIDs(ctx, ids)
	if err != nil || len(rows) == 0 {
		return seen, err
	}
	seen.addAll(rows)

	// The row in review that came with an id may be anyone's, so the author's own are looked up too.
	idsInReview := map[string]bool{}
	for key := range seen.inReview {
		idsInReview[key.id] = true
	}
	for _, j := range group {
		for _, r := range j.uncommitted() {
			if !idsInReview[r.ID] {
				continue
			}
			rows, err := tx.RowsInReview(ctx, r.ID, j.author.ID, r.digest)
			if err != nil {
				return seen, err
			}
			seen.addAll(rows)
		}
	}
	return seen, nil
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
func (s seenRows) find(id, author string, digest []byte) (same *store.Row, idUsed bool) {
	judged, inReview := s.judged[id], s.inReview[idAndAuthor{id, author}]
	same = inReview[string(digest)]
	if same == nil && judged != nil && bytes.Equal(judged.Digest, digest) {
		same = judged
	}
	return same, judged != nil || inReview != nil
}
