package server

import (
	"context"
	"encoding/json"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

type recordRow struct {
	ID         string      `json:"id"`
	Seq        int64       `json:"seq"`
	Kind       string      `json:"kind"`
	At         time.Time   `json:"at"`
	DeviceAt   time.Time   `json:"device_at,omitzero"`
	ReceivedAt time.Time   `json:"received_at"`
	Author     string      `json:"author"`
	Role       domain.Role `json:"role"`
	Unit       string      `json:"unit,omitempty"`
	domain.Verdict
	Data json.RawMessage `json:"data"`
	// Erased is set on a whole record whose patient text is past its time.
	Erased bool `json:"erased,omitempty"`
}

func recordRowOf(r sync.Row) recordRow {
	if r.At.IsZero() {
		r.At = r.Received
	}
	return recordRow{r.ID, r.Seq, r.Kind, r.At, r.DeviceAt, r.Received, r.Author.Name, r.Author.Role, r.Author.Unit, r.Verdict, r.Data, false}
}

func (s *Server) getRecords(c echo.Context) error {
	after, limit, err := pageOf(c)
	if err != nil {
		return err
	}
	records := []recordRow{}
	if err := s.log.Rows(c.Request().Context(), after, limit, func(r sync.Row) error {
		records = append(records, recordRowOf(r))
		return nil
	}); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"records": records})
}

func (s *Server) getRecord(c echo.Context) error {
	versions, err := s.wholeVersions(c.Request().Context(), pathID(c))
	if err != nil {
		return err
	}
	return s.audited(c, "read record", pathID(c), struct {
		recordRow
		Amendments []recordRow `json:"amendments"`
	}{versions[0], versions[1:]})
}

// wholeVersions is a record and then its amendments.
func (s *Server) wholeVersions(ctx context.Context, id string) ([]recordRow, error) {
	seqs, err := lookUp(s, func(state *domain.State) ([]int64, error) { return state.Versions(id) })
	versions := make([]recordRow, len(seqs))
	for i := 0; i < len(seqs) && err == nil; i++ {
		versions[i], err = s.wholeRecord(ctx, seqs[i])
	}
	return versions, err
}

// wholeRecord is a row with its patient text put back. What is not even a record stands as its own data.
func (s *Server) wholeRecord(ctx context.Context, seq int64) (row recordRow, err error) {
	var hadText bool
	if err := s.log.Rows(ctx, seq-1, 1, func(r sync.Row) error { row, hadText = recordRowOf(r), r.HasText; return nil }); err != nil {
		return row, err
	}
	whole, err := s.log.Whole(ctx, seq)
	row.Erased = hadText && whole == nil
	if whole == nil {
		return row, err
	}
	var sent struct{ Data json.RawMessage }
	row.Data = whole
	if json.Unmarshal(whole, &sent) == nil && sent.Data != nil {
		row.Data = sent.Data
	}
	return row, nil
}
