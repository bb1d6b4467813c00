package shift

import (
	"bytes"
	"context"
	"crypto/tls"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/feed"
)

// keptAlive is how long the server keeps an idle connection.
const keptAlive = 2 * time.Minute

// browserHeaders are about what a phone's browser adds to each request.
var browserHeaders = http.Header{
	"User-Agent": {
		"Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) " +
			"Chrome/140.0.0.0 Mobile Safari/537.36",
	},
	"Accept": {"*/*"}, "Accept-Language": {"en-US,en;q=0.9"}, "Content-Type": {"application/json"},
	"Cache-Control":  {"no-cache"},
	"Sec-Fetch-Site": {"same-origin"}, "Sec-Fetch-Mode": {"cors"}, "Sec-Fetch-Dest": {"empty"},
}

// phone has one server for its socket and one for its requests, so that each has a meter.
type phone struct {
	Tally
	county     *rig.Maker
	server     *server.Server
	live, post *site

	session                   account.Session
	cursor                    string
	renewed, connected, asked time.Time
	socket                    *load.Socket
	// expected says which frames the socket owes, and reached how far it has come.
	expected *feed.Subscription
	reached  int64
	// latest is the type of the last frame.
	latest string
}

// site is a TLS server on loopback, speaking HTTP/1.1.
type site struct {
	*httptest.Server
	load.Meter
}

func newSite(h http.Handler) *site {
	s := &site{Server: httptest.NewUnstartedServer(h)}
	s.Server.Listener = s.Meter.Listener(s.Server.Listener)
	s.StartTLS()
	s.transport().DialContext = s.dial
	s.transport().TLSClientConfig.ClientSessionCache = tls.NewLRUClientSessionCache(1)
	return s
}

func (s *site) transport() *http.Transport { return s.Client().Transport.(*http.Transport) }

func (s *site) dial(ctx context.Context, network, address string) (net.Conn, error) {
	conn, err := (&net.Dialer{}).DialContext(ctx, network, address)
	if err != nil {
		return nil, err
	}
	return s.Dialled(conn), nil
}

func newPhone(ctx context.Context, m *rig.Maker) (*phone, error) {
	crew, err := m.Accounts.Named(ctx, fmt.Sprint(domain.Crew, " ", ownUnit+1))
	if err != nil {
		return nil, err
	}
	p := &phone{county: m, server: server.New(server.Options{Agency: m.Agency}), renewed: m.Log.Now()}
	p.session, err = m.Accounts.SignIn(ctx, crew, "Phone")
	if err == nil {
		p.live, p.post = newSite(p.server), newSite(p.server)
	}
	return p, err
}

func (p *phone) close() {
	p.closeSocket()
	p.server.CloseSockets()
	p.live.Close()
	p.post.Close()
}

func (p *phone) renew(ctx context.Context) error {
	p.renewed = p.county.Log.Now()
	body := map[string]string{"refresh_token": p.session.RefreshToken}
	if err := p.request(ctx, "/auth/refresh", body, &p.session); err != nil {
		return err
	}
	return p.resendHello()
}

func (p *phone) sync(ctx context.Context, records ...json.RawMessage) error {
	var reply sync.Reply
	err := p.request(ctx, "/sync", map[string]any{"cursor": p.cursor, "records": records}, &reply)
	p.cursor = reply.Cursor
	if err == nil && len(records) > 0 && reply.Receipts[0].Result != domain.Stored {
		err = fmt.Errorf("a record was not stored: %s", reply.Receipts[0].Message)
	}
	return err
}

// request posts if there is a body. After an idle spell it pays for a new connection.
func (p *phone) request(ctx context.Context, path string, body, into any) error {
	now := p.county.Log.Now()
	if now.Sub(p.asked) > keptAlive {
		p.post.transport().CloseIdleConnections()
	}
	p.asked = now
	method, text := http.MethodGet, []byte(nil)
	if body != nil {
		method = http.MethodPost
		text, _ = json.Marshal(body) // It is plain data.
	}
	req, err := http.NewRequestWithContext(ctx, method, p.post.URL+"/api/v1"+path, bytes.NewReader(text))
	if err != nil {
		return err
	}
	req.Header = browserHeaders.Clone()
	req.Header.Set("Authorization", "Bearer "+p.session.AccessToken)
	res, err := p.post.Client().Do(req)
	if err != nil {
		return err
	}
	defer res.Body.Close()
	text, err = io.ReadAll(res.Body)
	if err != nil || res.StatusCode != http.StatusOK {
		return fmt.Errorf("%s: %s: %s", path, res.Status, text)
	}
	p.Requests = p.Requests.Plus(1, p.post.Take())
	return json.Unmarshal(text, into)
}
