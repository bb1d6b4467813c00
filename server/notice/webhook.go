package notice

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/surgeline/surgeline/sync/keys"
)

// Webhook is a URL that receives every bulletin as JSON.
type Webhook struct {
	URL string `json:"url"`
	Secret
}

const maxWebhooks, shortestSecret = 10, 16

// checkWebhooks tidies the webhooks that are to replace old, keeps their secrets, and says what is wrong.
func checkWebhooks(hooks, old []Webhook) error {
	if len(hooks) > maxWebhooks {
		return invalid("There can be %d webhooks at most.", maxWebhooks)
	}
	for i := range hooks {
		hook := &hooks[i]
		hook.URL = strings.TrimSpace(hook.URL)
		was, known := findWebhook(old, hook.target())
		hook.inherit(was.Secret, known)
		_, twice := findWebhook(hooks[:i], hook.target())
		switch _, secure := secureURL(hook.URL); {
		case !secure:
			return invalid("A webhook's address should start with https://, and hold no user name.")
		case twice:
			return invalid("That webhook is already listed.")
		case len(hook.Secret.Secret) < shortestSecret:
			return invalid("A webhook needs a secret of %d characters or more.", shortestSecret)
		}
	}
	return nil
}

func findWebhook(hooks []Webhook, target string) (Webhook, bool) {
	if i := slices.IndexFunc(hooks, func(h Webhook) bool { return h.target() == target }); i >= 0 {
		return hooks[i], true
	}
	return Webhook{}, false
}

// target identifies the webhook in the queue. It is a hash, since the queue is not encrypted and a URL can be a secret.
func (h Webhook) target() string {
	digest := sha256.Sum256([]byte(h.URL))
	return hex.EncodeToString(digest[:12])
}

func (h Webhook) delivery(m message) delivery {
	u, _ := secureURL(h.URL)
	return delivery{channel: ByWebhook, lane: h.target(), target: h.target(), label: u.Host, message: m}
}

func (h Webhook) send(ctx context.Context, d *delivery, now time.Time) error {
	timestamp := strconv.FormatInt(now.Unix(), 10)
	request := newPost(ctx, h.URL, "application/json", d.Body)
	request.Header.Set("Surgeline-Id", d.ID)
	request.Header.Set("Surgeline-Timestamp", timestamp)
	request.Header.Set("Surgeline-Signature",
		"sha256="+hex.EncodeToString(keys.Key(h.Secret.Secret).Sign([]byte(timestamp+"."+d.Body))))
	_, err := readResponse(httpClient.Do(request)) //nolint:bodyclose // readResponse closes it.
	return err
}
