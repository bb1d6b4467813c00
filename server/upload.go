package server

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"net/http"
	"reflect"

	"github.com/labstack/echo/v4"
)

// maxUpload is the limit for a file, and for a roster sent as JSON.
const maxUpload = 8 << 20

// importSummary is what a file does, or would do.
type importSummary struct {
	Added     []string `json:"added"`
	Changed   []string `json:"changed"`
	Unchanged int      `json:"unchanged"`
}

func (s importSummary) counts() string {
	return fmt.Sprintf("added: %d, changed: %d", len(s.Added), len(s.Changed))
}

// upload is a file in a request's body, and what importing it comes to.
type upload struct {
	name    string
	content []byte
	preview bool
	summary importSummary
}

func readUpload(c echo.Context, limit int64) (*upload, error) {
	content, err := readBody(c, limit)
	return &upload{
		name: cmp.Or(c.QueryParam("name"), "the file"), content: content, preview: c.QueryParam("preview") != "",
		summary: importSummary{Added: []string{}, Changed: []string{}},
	}, err
}

// answerImport hands the request's file to take, and answers with what that came to.
func answerImport(c echo.Context, take func(echo.Context, *upload) error) error {
	u, err := readUpload(c, maxUpload)
	if err != nil {
		return err
	}
	if err := take(c, u); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, u.summary)
}

func parseUpload[T any](u *upload, parse func(string, io.Reader) ([]T, error)) ([]T, error) {
	rows, err := parse(u.name, bytes.NewReader(u.content))
	return rows, refusal(err)
}

// merge gives the rows that add to or differ from what is there. keep fills in from the old entry what a row leaves out.
func merge[T any](u *upload, old, rows []T, id func(T) string, keep func(row *T, old T)) (changes []T) {
	known := map[string]T{}
	for _, entry := range old {
		known[id(entry)] = entry
	}
	for _, row := range rows {
		was, exists := known[id(row)]
		if exists {
			keep(&row, was)
		}
		switch {
		case !exists:
			u.summary.Added, changes = append(u.summary.Added, id(row)), append(changes, row)
		case !reflect.DeepEqual(row, was):
			u.summary.Changed, changes = append(u.summary.Changed, id(row)), append(changes, row)
		default:
			u.summary.Unchanged++
		}
	}
	return changes
}
