// Package noticetest has test servers that receive notices on loopback: a mail server, a web server and a push service.
package noticetest

import (
	"crypto/tls"
	"encoding/pem"
	"io"
	"log"
	"mime"
	"mime/quotedprintable"
	"net"
	"net/http/httptest"
	"net/mail"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
)

// Letter is a message as the mail server got it, decoded.
type Letter struct {
	To            []string
	Header        mail.Header
	Subject, Body string
	Encrypted     bool
}

// Postbox is an SMTP server that asks for a password, and knows no address that starts with "nobody".
type Postbox struct {
	// Settings is what an admin would enter to reach it.
	Settings map[string]any

	mu             sync.Mutex
	down, greylist bool
	letters, tried []Letter
}

// Password is the one that a Postbox asks for.
const Password = "the relay's password"

// NewPostbox starts a server whose security is "starttls", "tls" or "none".
func NewPostbox(t testing.TB, security string) *Postbox {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		t.Fatal(err)
	}
	p := &Postbox{Settings: map[string]any{
		"host": "127.0.0.1", "port": listener.Addr().(*net.TCPAddr).Port, "security": security,
		"user": "surgeline", "secret": Password, "from": "Surge desk <surge@ems.example.org>",
	}}
	server := smtp.NewServer(smtp.BackendFunc(func(c *smtp.Conn) (smtp.Session, error) {
		return &session{box: p, conn: c}, nil
	}))
	server.AllowInsecureAuth = security == "none"
	server.ErrorLog = log.New(io.Discard, "", 0)
	listener = downableListener{listener, p}
	if security != "none" {
		server.TLSConfig, p.Settings["authority"] = certificate()
	}
	if security == "tls" {
		listener = tls.NewListener(listener, server.TLSConfig)
	}
	go func() { _ = server.Serve(listener) }()
	t.Cleanup(func() { _ = server.Close() })
	return p
}

// certificate borrows httptest's, which is made out to 127.0.0.1.
func certificate() (*tls.Config, string) {
	web := httptest.NewTLSServer(nil)
	defer web.Close()
	authority := pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: web.Certificate().Raw})
	return &tls.Config{Certificates: web.TLS.Certificates}, string(authority)
}

// downableListener closes every connection while the server is down. It keeps the port, which another test could
// otherwise take.
type downableListener struct {
	net.Listener
	box *Postbox
}

func (d downableListener) Accept() (net.Conn, error) {
	for {
		conn, err := d.Listener.Accept()
		d.box.mu.Lock()
		down := d.box.down
		d.box.mu.Unlock()
		if err != nil || !down {
			return conn, err
		}
		_ = conn.Close()
	}
}

// SetDown takes the server down, or brings it back.
func (p *Postbox) SetDown(down bool) {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.down = down
}

// Greylist makes the server read the next message and then ask for it again later.
func (p *Postbox) Greylist() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.greylist = true
}

// Take gives the letters accepted since the last call.
func (p *Postbox) Take() (letters []Letter) {
	p.mu.Lock()
	defer p.mu.Unlock()
	letters, p.letters = p.letters, nil
	return letters
}

// Deferred gives the letters that were greylisted.
func (p *Postbox) Deferred() []Letter {
	p.mu.Lock()
	defer p.mu.Unlock()
	return slices.Clone(p.tried)
}

type session struct {
	box      *Postbox
	conn     *smtp.Conn
	signedIn bool
	to       []string
}

func (s *session) Reset()                 { s.to = nil }
func (*session) Logout() error            { return nil }
func (*session) AuthMechanisms() []string { return []string{sasl.Plain} }

func (s *session) Auth(string) (sasl.Server, error) {
	return sasl.NewPlainServer(func(_, user, password string) error {
		s.signedIn = user == "surgeline" && password == Password
		if !s.signedIn {
			return smtp.ErrAuthFailed
		}
		return nil
	}), nil
}

func (s *session) Mail(string, *smtp.MailOptions) error {
	if !s.signedIn {
		return smtp.ErrAuthRequired
	}
	return nil
}

func (s *session) Rcpt(to string, _ *smtp.RcptOptions) error {
	if strings.HasPrefix(to, "nobody") {
		return &smtp.SMTPError{Code: 550, Message: "No such mailbox"}
	}
	s.to = append(s.to, to)
	return nil
}

func (s *session) Data(r io.Reader) error {
	message, err := mail.ReadMessage(r)
	if err != nil {
		return err
	}
	body, err := io.ReadAll(quotedprintable.NewReader(message.Body))
	if err != nil {
		return err
	}
	letter := Letter{To: s.to, Header: message.Header, Body: strings.ReplaceAll(string(body), "\r\n", "\n")}
	_, letter.Encrypted = s.conn.TLSConnectionState()
	letter.Subject, err = new(mime.WordDecoder).DecodeHeader(message.Header.Get("Subject"))
	if err != nil {
		return err
	}
	return s.box.receive(letter)
}

func (p *Postbox) receive(letter Letter) error {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.greylist {
		p.greylist = false
		p.tried = append(p.tried, letter)
		return &smtp.SMTPError{Code: 451, Message: "Try again later"}
	}
	p.letters = append(p.letters, letter)
	return nil
}
