package sync

import (
	"bytes"
	"cmp"
	"database/sql"

	"github.com/surgeline/surgeline/domain"
)

// known is the rows, stored or about to be, that bear on whether a commit's records are repeats.
type known struct {
	// judged has, by id, the one row that is not in review.
	judged map[string]*Row
	// inReview is by id and author. What someone else sent to review does not speak for this author.
	inReview map[sentBy]map[string]*Row
}

type sentBy struct{ id, author string }

func newKnown() known { return known{map[string]*Row{}, map[sentBy]map[string]*Row{}} }

func (k known) add(r *Row) {
	if r.Result != domain.Review {
		k.judged[r.ID] = cmp.Or(k.judged[r.ID], r)
		return
	}
	by := sentBy{r.ID, r.Author.ID}
	if k.inReview[by] == nil {
		k.inReview[by] = map[string]*Row{}
	}
	k.inReview[by][string(r.digest)] = r
}

// find gives the row that a record repeats, or nil, and whether its id has been used before.
func (k known) find(id, author string, digest []byte) (same *Row, used bool) {
	judged, inReview := k.judged[id], k.inReview[sentBy{id, author}]
	if same = inReview[string(digest)]; same == nil && judged != nil && bytes.Equal(judged.digest, digest) {
		same = judged
	}
	return same, judged != nil || inReview != nil
}

// The queries name each index's own condition, as SQLite uses a partial index only then.
const (
	// withIDsQuery gives, for each id in a list, the row that is not in review, and the first that is.
	withIDsQuery = `SELECT ` + columns + ` FROM records WHERE seq IN (
		SELECT (SELECT seq FROM records WHERE id = value AND result <> 'review') FROM json_each(?1) UNION ALL
		SELECT (SELECT seq FROM records INDEXED BY records_in_review WHERE id = value AND result = 'review' LIMIT 1) FROM json_each(?1))`
	// inReviewQuery gives one of an author's rows in review with an id, and the one with this digest.
	inReviewQuery = `SELECT ` + columns + ` FROM records WHERE seq IN (
		(SELECT seq FROM records INDEXED BY records_in_review_by_content WHERE id = ?1 AND author = ?2 AND result = 'review' LIMIT 1),
		(SELECT seq FROM records INDEXED BY records_in_review_by_content WHERE id = ?1 AND author = ?2 AND digest = ?3 AND result = 'review'))`
)

// known reads at most four rows for each of a group's records, however often its id has been used.
func (a *appender) known(tx *sql.Tx, group []*job) (known, error) {
	clear(a.found.judged)
	clear(a.found.inReview)
	list := a.ids[:0]
	list = append(list, '[')
	for _, j := range group {
		for i := j.stored; i < len(j.offers); i++ {
			list = append(append(append(list, '"'), j.offers[i].ID...), `",`...) // It is in the standard form, so needs no escaping.
		}
	}
	if len(list) == 1 {
		return a.found, nil
	}
	list[len(list)-1], a.ids = ']', list
	if err := a.addKnown(tx.Stmt(a.withIDs), string(list)); err != nil || len(a.found.inReview) == 0 { //nolint:sqlclosecheck // The transaction's end closes the statement.
		return a.found, err
	}
	return a.found, a.addInReview(tx.Stmt(a.inReview), group) //nolint:sqlclosecheck // As above.
}

// addInReview looks closer at the records whose ids are in review.
func (a *appender) addInReview(query *sql.Stmt, group []*job) error {
	ids := map[string]bool{}
	for by := range a.found.inReview {
		ids[by.id] = true
	}
	for _, j := range group {
		for i := j.stored; i < len(j.offers); i++ {
			if o := &j.offers[i]; ids[o.ID] {
				if err := a.addKnown(query, o.ID, j.author.ID, o.digest[:]); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func (a *appender) addKnown(query *sql.Stmt, args ...any) error {
	rows, err := query.Query(args...)
	if err != nil {
		return err
	}
	defer rows.Close()
	for rows.Next() {
		r, err := scanRow(rows)
		if err != nil {
			return err
		}
		a.found.add(&r)
	}
	return rows.Err()
}
