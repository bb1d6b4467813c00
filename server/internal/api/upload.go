package api

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"net/http"
	"reflect"

	"github.com/labstack/echo/v4"
)

// MaxUploadBytes is the limit for a file, and for a roster sent as JSON.
const MaxUploadBytes = 8 << 20

// ImportSummary is what a file does, or would do.
type ImportSummary struct {
	Added     []string `json:"added"`
	Changed   []string `json:"changed"`
	Unchanged int      `json:"unchanged"`
}

// Counts is the summary for the audit trail.
func (s ImportSummary) Counts() string {
	return fmt.Sprintf("added: %d, changed: %d", len(s.Added), len(s.Changed))
}

// Upload is a file in a request's body.
type Upload struct {
	Name    string
	Content []byte
	// Preview asks what the file would change, with nothing stored.
	Preview bool
	// Summary is filled in by Merge.
	Summary ImportSummary
}

// ReadUpload reads the body, with the file's name from ?name= and the choice of ?preview=.
func ReadUpload(c echo.Context, limit int64) (*Upload, error) {
	content, err := ReadBody(c, limit)
	return &Upload{
		Name:    cmp.Or(c.QueryParam("name"), "the file"),
		Content: content,
		Preview: c.QueryParam("preview") != "",
		Summary: ImportSummary{Added: []string{}, Changed: []string{}},
	}, err
}

// HandleImport gives the request's file to apply, and replies with the summary.
func HandleImport(c echo.Context, apply func(echo.Context, *Upload) error) error {
	u, err := ReadUpload(c, MaxUploadBytes)
	if err != nil {
		return err
	}
	if err := apply(c, u); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, u.Summary)
}

// ParseUpload reads the rows of a file. A mistake in it is a 400.
func ParseUpload[T any](u *Upload, parse func(string, io.Reader) ([]T, error)) ([]T, error) {
	rows, err := parse(u.Name, bytes.NewReader(u.Content))
	return rows, AsBadRequest(err)
}

// Merge gives the rows that are new or changed, and notes them in the upload's summary. fillIn copies from the old
// entry what a row leaves out.
func Merge[T any](u *Upload, old, rows []T, id func(T) string, fillIn func(row *T, old T)) (changes []T) {
	known := map[string]T{}
	for _, entry := range old {
		known[id(entry)] = entry
	}
	for _, row := range rows {
		was, exists := known[id(row)]
		if exists {
			fillIn(&row, was)
		}
		switch {
		case !exists:
			u.Summary.Added = append(u.Summary.Added, id(row))
			changes = append(changes, row)
		case !reflect.DeepEqual(row, was):
			u.Summary.Changed = append(u.Summary.Changed, id(row))
			changes = append(changes, row)
		default:
			u.Summary.Unchanged++
		}
	}
	return changes
}
