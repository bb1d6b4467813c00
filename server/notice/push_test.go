package notice

import (
	"testing"

	"github.com/surgeline/surgeline/sync"
)

// These are names alone: nothing is sent.
func TestAnEndpointMustBeHTTPSOnAListedHost(t *testing.T) {
	p := &Push{Hosts: []string{"push.test", "*.many.test", "localhost:8090"}}
	for endpoint, allowed := range map[string]bool{
		"https://push.test/a": true, "https://PUSH.test:443/a": true, "https://a.b.many.test/a": true, "http://localhost:8090/a": true,
		"http://push.test/a": false, "https://push.test:8443/a": false, "https://a.push.test/a": false, "https://push.test.other.test/a": false,
		"https://notmany.test/a": false, "https://push.test@other.test/a": false, "https://other.test/.many.test": false,
		"https://other.test#.many.test": false, "http://localhost:8091/a": false, "": false,
	} {
		if _, got := p.service(endpoint); got != allowed {
			t.Errorf("%q: %v", endpoint, got)
		}
	}
}

func TestABadSubjectFoundAtStartTurnsPushOffAndNothingElse(t *testing.T) {
	folder, err := sync.CreateFolder(t.Context(), t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	defer folder.Close()
	for subject, on := range map[string]bool{"ops@ems.example.org": true, "ops@localhost": false} {
		stored := defaults()
		stored.Push.Subject = subject
		if err := (&Queue{folder: folder}).writeSettings(t.Context(), folder.Write, stored); err != nil {
			t.Fatal(err)
		}
		if q, err := Open(t.Context(), folder, sync.SystemClock{}); err != nil || (q.PushKey() != "") != on {
			t.Errorf("%s: %v", subject, err)
		}
	}
}
