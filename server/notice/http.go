package notice

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"strings"
)

// httpClient follows no redirect: one could lead anywhere, and would take the credentials there.
var httpClient = &http.Client{CheckRedirect: func(*http.Request, []*http.Request) error {
	return http.ErrUseLastResponse
}}

// httpResult is the receiver's response. Its status is 0 if there was none.
type httpResult struct {
	status int
	body   []byte
}

func newPost(ctx context.Context, address, contentType, body string) *http.Request {
	// It was checked when it was saved.
	request, _ := http.NewRequestWithContext(ctx, http.MethodPost, address, strings.NewReader(body))
	request.Header.Set("Content-Type", contentType)
	request.Header.Set("User-Agent", "Surgeline")
	return request
}

// readResponse fails for anything but a 2xx. Its errors leave the URL out, since a path can be a secret.
func readResponse(response *http.Response, err error) (httpResult, error) {
	if failure, ok := errors.AsType[*url.Error](err); ok {
		err = failure.Err
	}
	if err != nil {
		return httpResult{}, err
	}
	defer response.Body.Close()
	body, _ := io.ReadAll(io.LimitReader(response.Body, 4<<10)) // The status is the answer.
	a := httpResult{response.StatusCode, body}
	switch a.status / 100 {
	case 2:
		return a, nil
	case 3:
		return a, fmt.Errorf("it answered %d, a redirect, which is not followed", a.status)
	}
	return a, fmt.Errorf("it answered %d %s", a.status, http.StatusText(a.status))
}
