package patients

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/sync"
)

var errErased = api.NewProblem(http.StatusGone, "erased",
	"The patient text was erased after the agency's retention period. Times and counts are kept.")

// sendDocument audits a read of patient text, and then sends the document that holds it.
func (h *Handlers) sendDocument(c echo.Context, action, contentType, disposition string, document []byte) error {
	if err := h.Audit.Write(c, action, api.PathID(c)); err != nil {
		return err
	}
	c.Response().Header().Set("Content-Disposition", disposition)
	return c.Blob(http.StatusOK, contentType, document)
}

// checkNotErased refuses a document whose text was erased, which would otherwise look as if none had been written.
func (h *Handlers) checkNotErased(ctx context.Context, text domain.Text) error {
	erased, err := h.Log.Erased(ctx, text)
	if erased {
		return errErased
	}
	return err
}

// textReader decrypts several texts, and remembers whether any was erased or could not be read.
type textReader struct {
	log    *sync.Log
	erased bool
	err    error
}

// first gives the first of these fields that a text has.
func (r *textReader) first(ctx context.Context, text domain.Text, keys ...string) (found string) {
	fields, err := r.log.Fields(ctx, text, keys...)
	if fields == nil && err == nil && !r.erased {
		r.erased, err = r.log.Erased(ctx, text)
	}
	r.err = errors.Join(r.err, err)
	for _, key := range keys {
		found = cmp.Or(found, textOf(fields[key]))
	}
	return found
}

// textOf is a JSON string's text. Any other value is given as it was written, so that it is not lost.
func textOf(raw json.RawMessage) (text string) {
	if json.Unmarshal(raw, &text) != nil {
		return string(raw)
	}
	return text
}
