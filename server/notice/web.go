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

// web follows no redirect: one could lead anywhere, and would take the credentials there.
var web = &http.Client{CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}

// answer is what the far end said. Its status is 0 if it said nothing.
type answer struct {
	status int
	body   []byte
}

func newPost(ctx context.Context, address, contentType, body string) *http.Request {
	request, _ := http.NewRequestWithContext(ctx, http.MethodPost, address, strings.NewReader(body)) // It was checked when it was saved.
	request.Header.Set("Content-Type", contentType)
	request.Header.Set("User-Agent", "Surgeline")
	return request
}

// answerOf fails for anything but a 2xx. Its errors leave the URL out, since a path can be a secret.
func answerOf(response *http.Response, err error) (answer, error) {
	if failure, ok := errors.AsType[*url.Error](err); ok {
		err = failure.Err
	}
	if err != nil {
		return answer{}, err
	}
	defer response.Body.Close()
	body, _ := io.ReadAll(io.LimitReader(response.Body, 4<<10)) // The status is the answer.
	a := answer{response.StatusCode, body}
	switch a.status / 100 {
	case 2:
		return a, nil
	case 3:
		return a, fmt.Errorf("it answered %d, a redirect, which is not followed", a.status)
	}
	return a, fmt.Errorf("it answered %d %s", a.status, http.StatusText(a.status))
}
