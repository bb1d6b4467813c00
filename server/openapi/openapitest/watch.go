package openapitest

import (
	"bufio"
	"bytes"
	"cmp"
	"compress/gzip"
	"fmt"
	"io"
	"net"
	"net/http"
)

// Watch reports each of a handler's exchanges that is not as described.
func (d *Description) Watch(next http.Handler, report func(error)) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var sent bytes.Buffer
		copied, recorder := r.Clone(r.Context()), &recorder{ResponseWriter: w}
		copied.Body = teeBody{io.TeeReader(r.Body, &sent), r.Body}
		next.ServeHTTP(recorder, copied)
		if recorder.broken {
			return
		}
		x := Exchange{r, sent.Bytes(), cmp.Or(recorder.status, http.StatusOK), w.Header(), recorder.content()}
		if err := d.CheckExchange(x); err != nil {
			report(fmt.Errorf("%s %s gave %d, against the description in server/openapi: %w",
				r.Method, r.URL.Path, x.Status, err))
		}
	})
}

type teeBody struct {
	io.Reader
	io.Closer
}

// recorder keeps a copy of what passes through it.
type recorder struct {
	http.ResponseWriter
	status int
	body   bytes.Buffer
	// broken says that the client went before the end.
	broken bool
}

func (r *recorder) Unwrap() http.ResponseWriter { return r.ResponseWriter }

func (r *recorder) WriteHeader(status int) {
	r.status = status
	r.ResponseWriter.WriteHeader(status)
}

func (r *recorder) Write(p []byte) (int, error) {
	r.body.Write(p)
	n, err := r.ResponseWriter.Write(p)
	r.broken = r.broken || err != nil
	return n, err
}

func (r *recorder) Hijack() (net.Conn, *bufio.ReadWriter, error) {
	r.status = http.StatusSwitchingProtocols
	return http.NewResponseController(r.ResponseWriter).Hijack()
}

func (r *recorder) content() []byte {
	if r.Header().Get("Content-Encoding") != "gzip" {
		return r.body.Bytes()
	}
	var plain bytes.Buffer
	if packed, err := gzip.NewReader(&r.body); err == nil {
		_, _ = plain.ReadFrom(packed) // What is cut short then fails as JSON.
	}
	return plain.Bytes()
}
