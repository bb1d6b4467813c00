package sync

import (
	"context"
	"encoding/json"

	"github.com/google/uuid"
	"github.com/surgeline/surgeline/domain"
)

// shownPage is how many rows shown reads at a time, so that it holds no connection while it looks one up.
const shownPage = 1000

// shown is after, for readers outside the fold. It leaves out data that is not JSON, and what a legacy amendment holds
// in the clear that may be patient text.
func (s *store) shown(ctx context.Context, after int64, limit int, visit func(Row) error) error {
	for limit != 0 {
		size := shownPage
		if limit > 0 {
			size = min(size, limit)
			limit -= size
		}
		page := make([]Row, 0, size)
		if err := s.after(ctx, after, size, func(r Row) error { page = append(page, r); return nil }); err != nil {
			return err
		}
		for _, r := range page {
			if _, err := s.clear(ctx, &r); err != nil {
				return err
			}
			if err := visit(r); err != nil {
				return err
			}
			after = r.Seq
		}
		if len(page) < size {
			break
		}
	}
	return nil
}

// clear cuts a row's data to what may be shown, and reports whether it held what may be patient text.
func (s *store) clear(ctx context.Context, r *Row) (hadText bool, err error) {
	if r.Data != nil && !json.Valid(r.Data) {
		r.Data = nil
	}
	var amendment struct{ Record string }
	if !r.Legacy || r.Kind != "record.amended" {
		return false, nil
	}
	_ = json.Unmarshal(r.Data, &amendment) // One that cannot be read names no record.
	var kind string
	id, _ := uuid.Parse(amendment.Record) // No record has the id that a failure gives.
	seqs, err := s.positions(ctx, id.String())
	if err == nil && len(seqs) > 0 {
		err = s.read.QueryRowContext(ctx, `SELECT kind FROM records WHERE seq = ?`, seqs[0]).Scan(&kind)
	}
	r.Data, hadText = domain.ClearAmendment(r.Data, kind)
	return hadText, err
}

// TextInTheClear gives the positions of the legacy amendments whose stored data holds fields that their records' kinds keep
// encrypted. No route or export shows those fields, but they are in the database and its backups.
func (f *Folder) TextInTheClear(ctx context.Context) (seqs []int64, err error) {
	s := &store{f.Read}
	var amendments []Row
	if err := s.each(ctx, func(r Row) error { amendments = append(amendments, r); return nil }, `WHERE legacy AND kind = 'record.amended' ORDER BY seq`); err != nil {
		return nil, err
	}
	for _, r := range amendments {
		hadText, err := s.clear(ctx, &r)
		if err != nil {
			return nil, err
		}
		if hadText {
			seqs = append(seqs, r.Seq)
		}
	}
	return seqs, nil
}
