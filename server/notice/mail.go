package notice

import (
	"cmp"
	"context"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"net"
	netmail "net/mail"
	"slices"
	"strings"

	"github.com/wneessen/go-mail"

	"github.com/surgeline/surgeline/server/edge"
)

// Mail is an SMTP server. With no host, mail is off.
type Mail struct {
	Host string `json:"host"`
	Port int    `json:"port"`
	// Security is "starttls", "tls" or "none".
	Security string `json:"security"`
	User     string `json:"user"`
	Secret
	From string `json:"from"`
	// Authority is a PEM certificate to trust in place of the public ones, for an agency's own relay.
	Authority string `json:"authority"`
}

const startTLS, implicitTLS, noTLS = "starttls", "tls", "none"

// check tidies settings that are to replace old, keeps its secret if it may, and says what is wrong.
func (m *Mail) check(old *Mail) error {
	m.Host, m.User, m.From = strings.TrimSpace(m.Host), strings.TrimSpace(m.User), strings.TrimSpace(m.From)
	if m.Host == "" {
		*m = *defaults().Mail
		return nil
	}
	m.Security = cmp.Or(m.Security, startTLS)
	m.Port = cmp.Or(m.Port, map[string]int{startTLS: 587, implicitTLS: 465, noTLS: 25}[m.Security])
	samePlace := m.Host == old.Host && m.Port == old.Port && m.User == old.User && m.Authority == old.Authority
	m.inherit(old.Secret, samePlace)
	switch {
	case !isHost(m.Host):
		return invalid("%q is not a mail server's name. Give it with no port, as smtp.example.org.", clip(m.Host, 80))
	case !slices.Contains([]string{startTLS, implicitTLS, noTLS}, m.Security):
		return invalid("Mail security is one of starttls, tls and none.")
	case m.Port < 1 || m.Port > 65535:
		return invalid("The mail server's port is from 1 to 65535.")
	case (m.User != "") != m.HasSecret:
		return invalid("Give both a user name and a password for mail, or neither. " +
			"A new server or user needs the password again.")
	case m.HasSecret && m.Security == noTLS && !edge.IsLoopback(m.Host):
		return invalid("The mail password would cross the network unencrypted. Choose STARTTLS or TLS.")
	case m.Authority != "" && !x509.NewCertPool().AppendCertsFromPEM([]byte(m.Authority)):
		return invalid("The certificate should be PEM text that starts with -----BEGIN CERTIFICATE-----.")
	case m.From == "":
		return invalid("Mail needs an address to come from.")
	}
	_, err := mailbox(m.From)
	return err
}

func (m *Mail) send(ctx context.Context, d *delivery) error {
	from, err := mailbox(m.From)
	if err != nil {
		return err
	}
	msg := mail.NewMsg(mail.WithNoDefaultUserAgent())
	msg.FromMailAddress(from)
	msg.ToMailAddress(&netmail.Address{Name: d.Name, Address: d.target})
	// A carrier puts the subject before the text, which already starts with it.
	msg.Subject(oneLine(d.Subject))
	if d.Short {
		msg.Subject("Surgeline")
	}
	msg.SetMessageIDWithValue(d.ID + "@" + domainOf(from.Address))
	msg.SetDateWithValue(d.created)
	msg.SetGenHeader("Auto-Submitted", "auto-generated")
	msg.SetBodyString(mail.TypeTextPlain, d.Body)
	client, err := mail.NewClient(m.Host, m.options(ctx)...)
	if err != nil {
		return err
	}
	// A server that took the message and then hung up rudely must not get it twice.
	err = client.DialAndSendWithContext(ctx, msg)
	if msg.IsDelivered() {
		return nil
	}
	refusal, ok := errors.AsType[*mail.SendError](err)
	if ok && refusal.Reason == mail.ErrSMTPRcptTo && refusal.ErrorCode() >= 500 {
		return permanentError{failed, err}
	}
	return err
}

func (m *Mail) options(ctx context.Context) []mail.Option {
	config := &tls.Config{ServerName: m.Host, MinVersion: tls.VersionTLS12}
	if m.Authority != "" {
		config.RootCAs = x509.NewCertPool()
		config.RootCAs.AppendCertsFromPEM([]byte(m.Authority))
	}
	policy := mail.NoTLS
	if m.Security == startTLS {
		policy = mail.TLSMandatory
	}
	options := []mail.Option{
		mail.WithPort(m.Port), mail.WithTimeout(sendTimeout), mail.WithTLSPolicy(policy), mail.WithTLSConfig(config),
		mail.WithDialContextFunc(m.dialer(ctx, config)),
	}
	if m.User != "" {
		options = append(options, mail.WithUsername(m.User), mail.WithPassword(m.Secret.Secret),
			mail.WithOpportunisticSMTPAuth(mail.SMTPAuthPlain, mail.SMTPAuthLogin))
	}
	return options
}

// dialer closes its connection when the send ends. The library obeys a context only while it dials, and leaves the
// connection open after a failed greeting or sign-in.
func (m *Mail) dialer(send context.Context, config *tls.Config) mail.DialContextFunc {
	return func(ctx context.Context, network, address string) (net.Conn, error) {
		conn, err := new(net.Dialer).DialContext(ctx, network, address)
		if err != nil {
			return nil, err
		}
		context.AfterFunc(send, func() { _ = conn.Close() })
		if m.Security == implicitTLS {
			return tls.Client(conn, config), nil
		}
		return conn, nil
	}
}
