// Package floor is the least that a server could do with the same requests: Echo, gorilla and SQLite,
// with the same durability, and no accounts, rules, views or encryption.
package floor

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"net"
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"
)

// Serve answers until ctx ends.
func Serve(ctx context.Context, dir string, listener net.Listener) error {
	s, err := openStore(dir)
	if err != nil {
		return err
	}
	go s.run()
	e, all := echo.New(), &sockets{}
	e.POST("/api/v1/sync", func(c echo.Context) error { return postSync(c, s, all) })
	e.GET("/api/v1/ws", all.join)
	e.POST(FramePath, all.arm)
	web := &http.Server{Handler: e}
	context.AfterFunc(ctx, func() { web.Close() })
	if err := web.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// record keeps the bytes as they were sent, and looks in them only for the id.
type record struct {
	id   string
	body []byte
}

// UnmarshalJSON keeps a part of the request's body, which is never reused.
func (r *record) UnmarshalJSON(text []byte) error {
	_, rest, _ := bytes.Cut(text, []byte(`"id":"`))
	id, _, found := bytes.Cut(rest, []byte(`"`))
	if !found {
		return errors.New("a record has no id")
	}
	r.id, r.body = string(id), text
	return nil
}

func postSync(c echo.Context, s *store, all *sockets) error {
	text := make([]byte, max(0, c.Request().ContentLength))
	if _, err := io.ReadFull(c.Request().Body, text); err != nil {
		return err
	}
	var body struct{ Records []record }
	if err := json.Unmarshal(text, &body); err != nil {
		return err
	}
	first, err := s.append(body.Records)
	if err != nil {
		return err
	}
	all.fire()
	reply := receipts(body.Records, first)
	c.Response().Header().Set(echo.HeaderContentLength, strconv.Itoa(len(reply)))
	return c.JSONBlob(http.StatusOK, reply)
}

func receipts(records []record, first int64) []byte {
	text := append(make([]byte, 0, 64+80*len(records)), `{"receipts":[`...)
	for i, r := range records {
		if i > 0 {
			text = append(text, ',')
		}
		text = append(append(append(text, `{"id":"`...), r.id...), `","result":"stored","seq":`...)
		text = append(strconv.AppendInt(text, first+int64(i), 10), '}')
	}
	return append(strconv.AppendInt(append(text, `],"cursor":"`...), first, 10), `"}`...)
}
