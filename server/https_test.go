package server_test

import (
	"context"
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"

	"github.com/surgeline/surgeline/server/edge"
)

func loopback(t *testing.T) net.Listener {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	return listener
}

// open serves the site as the command does, until the test ends.
func (s *site) open(door edge.Door) net.Addr {
	door.Listener, door.Grace = loopback(s.t), time.Millisecond
	ctx, stop := context.WithCancel(context.Background())
	ended := make(chan error)
	go func() { ended <- s.server.ServeAt(ctx, door) }()
	s.t.Cleanup(func() { stop(); must(s.t, <-ended) })
	return door.Listener.Addr()
}

// selfSigned gives a PEM pair for 127.0.0.1, and a client's settings that trust only it.
func selfSigned(t *testing.T) (cert, key []byte, trusting *tls.Config) {
	private, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	must(t, err)
	template := &x509.Certificate{IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)}, NotAfter: time.Now().Add(24 * time.Hour)}
	cert, err = x509.CreateCertificate(rand.Reader, template, template, &private.PublicKey, private)
	must(t, err)
	key, err = x509.MarshalPKCS8PrivateKey(private)
	must(t, err)
	cert, trusting = pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: cert}), &tls.Config{RootCAs: x509.NewCertPool()}
	trusting.RootCAs.AppendCertsFromPEM(cert)
	return cert, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key}), trusting
}

func TestHTTPSCarriesTheAppAndTheSocketAndTakesUpARenewal(t *testing.T) {
	s, dir := newSite(t), t.TempDir()
	replace := func(name string, content []byte) string {
		must(t, os.WriteFile(filepath.Join(dir, "new"), content, 0o600))
		must(t, os.Rename(filepath.Join(dir, "new"), filepath.Join(dir, name)))
		return filepath.Join(dir, name)
	}
	cert, key, old := selfSigned(t)
	files, err := edge.LoadCertificateFiles(replace("cert.pem", cert), replace("key.pem", key))
	must(t, err)
	plain := loopback(t)
	addr := s.open(edge.Door{Certificates: files, Redirect: plain}).String()
	visit := func(trusting *tls.Config, url string) *http.Response {
		transport := &http.Transport{TLSClientConfig: trusting.Clone(), ForceAttemptHTTP2: true}
		defer transport.CloseIdleConnections()
		res, err := (&http.Client{Transport: transport}).Head(url)
		must(t, err)
		return res
	}

	res := visit(old, "http://"+plain.Addr().String()+"/?from=poster")
	defer res.Body.Close()
	same(t, "the page", []any{res.Status, res.Proto, res.Request.URL}, "[200 OK HTTP/2.0 https://"+addr+"/?from=poster]")
	same(t, "HSTS", res.Header.Get("Strict-Transport-Security"), "max-age=31536000")
	same(t, "a token in the clear", connect(t, plain.Addr()).say(head("", "secret", "/sync", 0, "")).status, http.StatusBadRequest)

	conn, upgrade, err := (&websocket.Dialer{TLSClientConfig: old}).Dial("wss://"+addr+"/api/v1/ws", http.Header{"Origin": {"https://" + addr}})
	must(t, err)
	defer upgrade.Body.Close()
	defer conn.Close()
	must(t, conn.WriteJSON(data{"type": "hello", "token": s.token("A1")}))
	same(t, "first frame", line{t, conn}.next().Type, "snapshot")

	cert, key, renewed := selfSigned(t)
	replace("cert.pem", cert)
	must(t, visit(old, "https://"+addr).Body.Close()) // Half a renewal leaves the old pair in use.
	replace("key.pem", key)
	must(t, visit(renewed, "https://"+addr).Body.Close())
}

func TestForwardedHeadersCountOnlyFromANamedProxy(t *testing.T) {
	for name, named := range map[string]bool{"named": true, "unnamed": false} {
		t.Run(name, func(t *testing.T) {
			s := siteBehindProxy(t, edge.Limits{})
			if !named {
				s.restart(func() { s.options.Proxies = nil })
			}
			forwarded := s.postFrom(elsewhere+"\r\nX-Forwarded-Proto: https", s.token("A1"), "/sync", "{}")
			same(t, "status and HSTS", []any{forwarded.status, forwarded.header.Get("Strict-Transport-Security") != ""}, []any{http.StatusOK, named})
			_, err := s.dial(s.token("A1"), http.Header{"Origin": {"https://surge.example"}, "X-Forwarded-Host": {"surge.example"}})
			same(t, "a socket by the forwarded host", err == nil, named)
			_, err = s.dial(s.token("A1"), http.Header{"Origin": {"https://surge.example"}, "Host": {"surge.example"}})
			must(t, err)
		})
	}
}

func TestNoReplyMayRunAnythingButTheAppsOwnFiles(t *testing.T) {
	s := newSite(t)
	for path, want := range map[string]string{"/": "default-src 'self';", "/sw.js": "default-src 'self';", "/api/v1/about": "default-src 'none';", "/nothing": "default-src 'none';"} {
		h := s.fetch("", path).header
		policy := h.Get("Content-Security-Policy")
		if !strings.HasPrefix(policy, want) || strings.Contains(policy, "unsafe") || !strings.Contains(policy, "frame-ancestors 'none'") || h.Get("X-Content-Type-Options") != "nosniff" {
			t.Errorf("%s: %v", path, h)
		}
	}
}
