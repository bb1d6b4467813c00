package notices_test

import (
	"bytes"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/server/notice/noticetest"
)

func waitUntil(s *Site, until int) {
	s.T.Helper()
	s.Clock.Set(Minute(until))
	s.AwaitNotices()
}

func subjects(letters []noticetest.Letter) string {
	return SortedLines(letters, func(l noticetest.Letter) string {
		who, _, _ := strings.Cut(l.To[0], "@")
		return fmt.Sprint(who, " ", strings.TrimPrefix(l.Subject, "Example County: "))
	})
}

func TestSecretsAreSealedNeverGivenBackAndNeverSentSomewhereNew(t *testing.T) {
	s := NoticeSite(t)
	box, receiver := s.Postbox("none"), s.Webhooks("/private-path")
	shown := s.Get("admin", "/notices/settings")
	Same(t, "given back", shown.Mentions("relay's") || shown.Mentions(HookSecret), false)
	s.ConfigureNotices(Decoded[Data](shown))
	s.CommitAt(1, 4)
	Same(t, "sent with the secrets kept", fmt.Sprint(len(box.Take()), len(receiver.Take())), "1 1")

	elsewhere := noticetest.NewPostbox(t, "none")
	delete(elsewhere.Settings, "secret")
	ContainsAll(t, s.Post("admin", "/notices/settings", Data{"mail": elsewhere.Settings}).Fails(http.StatusBadRequest,
		"invalid"), "password again")
	ContainsAll(t, string(s.Get("admin", "/audit").Body), "changed the settings for notices", "saved a recipient")
	s.Restart(func() {
		stored, err := os.ReadFile(filepath.Join(s.Dir, "surgeline.db"))
		Must(t, err)
		for secret, wanted := range map[string]bool{
			noticetest.Password: false, HookSecret: false, "private-path": false, "command@ems": true,
		} {
			Same(t, secret+" on disk", bytes.Contains(stored, []byte(secret)), wanted)
		}
	})
}

func TestBadSettingsAreRefusedWholeWithTheirCause(t *testing.T) {
	s := NoticeSite(t)
	before, receiver := s.Get("admin", "/notices/settings").Body, noticetest.NewReceiver(t)
	good := []Data{{"url": receiver.URL, "secret": HookSecret}}
	for cause, settings := range map[string]Data{
		"no port":         {"webhooks": good, "mail": Data{"host": "localhost:25"}},
		"one of starttls": {"mail": Data{"host": "localhost", "security": "ssl"}},
		"to come from":    {"mail": Data{"host": "localhost"}},
		"PEM":             {"mail": Data{"host": "localhost", "authority": "x"}},
		"https://":        {"gateway": Data{"url": "sms"}},
		"16 characters":   {"webhooks": []Data{{"url": receiver.URL, "secret": "short"}}},
		"already listed":  {"webhooks": append(good, good...)},
		"service's host":  {"push": Data{"hosts": []string{"*"}}},
		"at least one":    {},
	} {
		ContainsAll(t, s.Post("admin", "/notices/settings", settings).Fails(http.StatusBadRequest, "invalid"), cause)
	}
	Same(t, "settings", string(s.Get("admin", "/notices/settings").Body), string(before))
}
