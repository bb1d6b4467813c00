package records

import (
	"context"
	"encoding/json"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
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
	// Erased says that the record had patient text, which has been erased.
	Erased bool `json:"erased,omitempty"`
}

func recordRowOf(r sync.Row) recordRow {
	if r.At.IsZero() {
		r.At = r.Received
	}
	return recordRow{
		ID: r.ID, Seq: r.Seq, Kind: r.Kind, At: r.At, DeviceAt: r.DeviceAt, ReceivedAt: r.Received,
		Author: r.Author.Name, Role: r.Author.Role, Unit: r.Author.Unit, Verdict: r.Verdict, Data: r.Data,
	}
}

func (h *Handlers) getRecords(c echo.Context) error {
	after, limit, err := api.ReadPage(c)
	if err != nil {
		return err
	}
	records := []recordRow{}
	if err := h.Log.Rows(c.Request().Context(), after, limit, func(r sync.Row) error {
		records = append(records, recordRowOf(r))
		return nil
	}); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"records": records})
}

func (h *Handlers) getRecord(c echo.Context) error {
	versions, err := h.versionsWithText(c.Request().Context(), api.PathID(c))
	if err != nil {
		return err
	}
	return h.Audit.Reply(c, "read record", api.PathID(c), struct {
		recordRow
		Amendments []recordRow `json:"amendments"`
	}{versions[0], versions[1:]})
}

// versionsWithText is a record and then its amendments.
func (h *Handlers) versionsWithText(ctx context.Context, id string) ([]recordRow, error) {
	seqs, err := api.Find(h.Log, func(state *domain.State) ([]int64, error) { return state.Versions(id) })
	versions := make([]recordRow, len(seqs))
	for i := 0; i < len(seqs) && err == nil; i++ {
		versions[i], err = h.recordWithText(ctx, seqs[i])
	}
	return versions, err
}

// recordWithText is a row with its patient text put back. If what was sent had no data field, all of it is given as the
// data.
func (h *Handlers) recordWithText(ctx context.Context, seq int64) (row recordRow, err error) {
	var hadText bool
	if err := h.Log.Rows(ctx, seq-1, 1, func(r sync.Row) error {
		row = recordRowOf(r)
		hadText = r.HasText
		return nil
	}); err != nil {
		return row, err
	}
	whole, err := h.Log.Whole(ctx, seq)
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
