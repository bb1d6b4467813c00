package router_test

import (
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
	"testing"
	"time"

	"github.com/gorilla/websocket"

	"github.com/surgeline/surgeline/server/edge"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

// selfSigned gives a PEM pair for 127.0.0.1, and a client's settings that trust only it.
func selfSigned(t *testing.T) (cert, key []byte, trusting *tls.Config) {
	private, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	Must(t, err)
	template := &x509.Certificate{
		IPAddresses: []net.IP{net.IPv4(127, 0, 0, 1)}, NotAfter: time.Now().Add(24 * time.Hour),
	}
	cert, err = x509.CreateCertificate(rand.Reader, template, template, &private.PublicKey, private)
	Must(t, err)
	key, err = x509.MarshalPKCS8PrivateKey(private)
	Must(t, err)
	cert = pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: cert})
	trusting = &tls.Config{RootCAs: x509.NewCertPool()}
	trusting.RootCAs.AppendCertsFromPEM(cert)
	return cert, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: key}), trusting
}

func TestHTTPSCarriesTheAppAndTheSocketAndTakesUpARenewal(t *testing.T) {
	s, dir := NewSite(t), t.TempDir()
	replace := func(name string, content []byte) string {
		Must(t, os.WriteFile(filepath.Join(dir, "new"), content, 0o600))
		Must(t, os.Rename(filepath.Join(dir, "new"), filepath.Join(dir, name)))
		return filepath.Join(dir, name)
	}
	cert, key, old := selfSigned(t)
	files, err := edge.LoadCertificateFiles(replace("cert.pem", cert), replace("key.pem", key))
	Must(t, err)
	plain := Loopback(t)
	addr := s.ServeAt(edge.Door{Certificates: files, Redirect: plain}).String()
	visit := func(trusting *tls.Config, url string) *http.Response {
		transport := &http.Transport{TLSClientConfig: trusting.Clone(), ForceAttemptHTTP2: true}
		defer transport.CloseIdleConnections()
		res, err := (&http.Client{Transport: transport}).Head(url)
		Must(t, err)
		return res
	}

	res := visit(old, "http://"+plain.Addr().String()+"/?from=poster")
	defer res.Body.Close()
	Same(t, "the page", []any{res.Status, res.Proto, res.Request.URL},
		"[200 OK HTTP/2.0 https://"+addr+"/?from=poster]")
	Same(t, "HSTS", res.Header.Get("Strict-Transport-Security"), "max-age=31536000")
	Same(t, "a token in the clear", Connect(t, plain.Addr()).Say(RequestHead("", "secret", "/sync", 0, "")).Status,
		http.StatusBadRequest)

	conn, upgrade, err := (&websocket.Dialer{TLSClientConfig: old}).Dial("wss://"+addr+"/api/v1/ws",
		http.Header{"Origin": {"https://" + addr}})
	Must(t, err)
	defer upgrade.Body.Close()
	defer conn.Close()
	Must(t, conn.WriteJSON(Data{"type": "hello", "token": s.Token("A1")}))
	Same(t, "first frame", Socket{T: t, Conn: conn}.Next().Type, "snapshot")

	cert, key, renewed := selfSigned(t)
	replace("cert.pem", cert)
	Must(t, visit(old, "https://"+addr).Body.Close()) // Half a renewal leaves the old pair in use.
	replace("key.pem", key)
	Must(t, visit(renewed, "https://"+addr).Body.Close())
}

func TestForwardedHeadersCountOnlyFromANamedProxy(t *testing.T) {
	for name, named := range map[string]bool{"named": true, "unnamed": false} {
		t.Run(name, func(t *testing.T) {
			s := SiteBehindProxy(t, edge.Limits{})
			if !named {
				s.Restart(func() { s.Options.Proxies = nil })
			}
			forwarded := s.PostFrom(Elsewhere+"\r\nX-Forwarded-Proto: https", s.Token("A1"), "/sync", "{}")
			Same(t, "status and HSTS", []any{forwarded.Status, forwarded.Header.Get("Strict-Transport-Security") != ""},
				[]any{http.StatusOK, named})
			_, err := s.Dial(s.Token("A1"),
				http.Header{"Origin": {"https://surge.example"}, "X-Forwarded-Host": {"surge.example"}})
			Same(t, "a socket by the forwarded host", err == nil, named)
			_, err = s.Dial(s.Token("A1"), http.Header{"Origin": {"https://surge.example"}, "Host": {"surge.example"}})
			Must(t, err)
		})
	}
}
