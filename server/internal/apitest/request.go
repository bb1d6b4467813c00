package apitest

import (
	"bytes"
	"encoding/json"
	"io"
	"net/http"
	"strings"
	"testing"
)

type Data = map[string]any

type Reply struct {
	T      *testing.T
	Status int
	Header http.Header
	Body   []byte
}

// Request sends a string as it is, and anything else as JSON.
func (s *Site) Request(token, method, path string, body any) Reply {
	s.T.Helper()
	return s.Exchange(token, method, "/api/v1"+path, body)
}

// Exchange is Request with a path from the root.
func (s *Site) Exchange(token, method, path string, body any) Reply {
	s.T.Helper()
	text, isText := body.(string)
	if !isText && body != nil {
		encoded, err := json.Marshal(body)
		Must(s.T, err)
		text = string(encoded)
	}
	req, err := http.NewRequest(method, s.Web.URL+path, strings.NewReader(text))
	Must(s.T, err)
	if token != "" {
		req.Header.Set("Authorization", "Bearer "+token)
	}
	res, err := s.Web.Client().Do(req)
	Must(s.T, err)
	defer res.Body.Close()
	content, err := io.ReadAll(res.Body)
	Must(s.T, err)
	return Reply{s.T, res.StatusCode, res.Header, content}
}

func (s *Site) Get(who, path string) Reply { return s.Request(s.Token(who), http.MethodGet, path, nil) }

func (s *Site) Post(who, path string, body any) Reply {
	return s.Request(s.Token(who), http.MethodPost, path, body)
}

// Public posts with no token.
func (s *Site) Public(path string, body any) Reply { return s.Request("", http.MethodPost, path, body) }

// Decoded is the body of a reply, which must be a success.
func Decoded[T any](r Reply) (value T) {
	r.T.Helper()
	if r.Status >= 300 {
		r.T.Fatalf("status %d: %s", r.Status, r.Body)
	}
	Must(r.T, json.Unmarshal(r.Body, &value))
	return value
}

// Fails checks that a reply is this problem.
func (r Reply) Fails(status int, code string) (detail string) {
	r.T.Helper()
	var problem struct{ Code, Detail string }
	_ = json.Unmarshal(r.Body, &problem)
	if r.Status != status || problem.Code != code || problem.Detail == "" ||
		r.Header.Get("Content-Type") != "application/problem+json" {
		r.T.Fatalf("got %d %s, want %d %s", r.Status, r.Body, status, code)
	}
	return problem.Detail
}

func (r Reply) Mentions(text string) bool { return bytes.Contains(r.Body, []byte(text)) }

// Fetch gets a path from the root, outside the API.
func (s *Site) Fetch(token, path string) Reply { return s.Exchange(token, http.MethodGet, path, nil) }

// Shows checks that the body has each of these whole lines.
func (r Reply) Shows(lines ...string) {
	r.T.Helper()
	for _, line := range lines {
		if !r.Mentions("\n" + line + "\n") {
			r.T.Errorf("no line %s in %s", line, r.Body)
		}
	}
}

// RefusedBy checks that a reply is a problem that names a flag and says when to try again.
func (r Reply) RefusedBy(status int, code, flag string) {
	r.T.Helper()
	if detail := r.Fails(status, code); !strings.Contains(detail, flag) || r.Header.Get("Retry-After") == "" {
		r.T.Fatalf("%s, with Retry-After %q", detail, r.Header.Get("Retry-After"))
	}
}

func Encoded(t *testing.T, value any) []byte {
	text, err := json.Marshal(value)
	Must(t, err)
	return text
}
