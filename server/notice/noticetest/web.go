package noticetest

import (
	"io"
	"net/http"
	"net/http/httptest"
	"sync"
	"testing"
)

// Call is a request as a Receiver got it.
type Call struct {
	Path   string
	Header http.Header
	Body   []byte
}

// Receiver is a web server that keeps what it is sent, and answers 201 unless it is told otherwise.
type Receiver struct {
	URL string

	mu      sync.Mutex
	calls   []Call
	answers map[string]http.HandlerFunc
}

// NewReceiver starts one.
func NewReceiver(t testing.TB) *Receiver {
	r := &Receiver{answers: map[string]http.HandlerFunc{}}
	web := httptest.NewServer(http.HandlerFunc(r.serve))
	t.Cleanup(func() {
		web.CloseClientConnections()
		web.Close()
	})
	r.URL = web.URL
	return r
}

func (r *Receiver) serve(w http.ResponseWriter, request *http.Request) {
	body, _ := io.ReadAll(request.Body)
	r.mu.Lock()
	r.calls = append(r.calls, Call{request.URL.Path, request.Header, body})
	answer := r.answers[request.URL.Path]
	r.mu.Unlock()
	if answer == nil {
		answer = Status(http.StatusCreated)
	}
	answer(w, request)
}

// Status is an answer with no body.
func Status(code int) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(code) }
}

// Answer sets how a path answers from now on; nil is the default.
func (r *Receiver) Answer(path string, answer http.HandlerFunc) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.answers[path] = answer
}

// Take gives the calls since the last Take.
func (r *Receiver) Take() (calls []Call) {
	r.mu.Lock()
	defer r.mu.Unlock()
	calls, r.calls = r.calls, nil
	return calls
}
