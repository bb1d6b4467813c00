package notice

import (
	"net/mail"
	"net/netip"
	"net/url"
	"regexp"
	"strings"
	"unicode"

	"github.com/surgeline/surgeline/server/edge"
)

var (
	hostName = regexp.MustCompile(`^(?i)[a-z0-9_]([a-z0-9_-]*[a-z0-9])?(\.[a-z0-9_]([a-z0-9_-]*[a-z0-9])?)*$`)
	e164     = regexp.MustCompile(`^\+[1-9][0-9]{7,14}$`)
	// northAmerican is a number written with no country code, or with a bare 1.
	northAmerican = regexp.MustCompile(`^1?([2-9][0-9]{9})$`)
	punctuation   = regexp.MustCompile(`[\p{Zs}().\p{Pd}]`)
)

// oneLine keeps a name from starting a new header, or a new line of a message.
func oneLine(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	return strings.Join(words, " ")
}

// clip cuts text to at most limit characters.
func clip(text string, limit int) string {
	if letters := []rune(text); len(letters) > limit {
		return string(letters[:limit-3]) + "..."
	}
	return text
}

func isHost(host string) bool {
	_, err := netip.ParseAddr(host)
	return err == nil || len(host) <= 253 && hostName.MatchString(host)
}

// mailbox reads one address, with or without a name before it.
func mailbox(text string) (*mail.Address, error) {
	a, err := mail.ParseAddress(text)
	if err != nil || len(a.Address) > 254 || strings.ContainsAny(a.Address, " \t\"<>,") ||
		!isHost(domainOf(a.Address)) {
		return nil, invalid("%q is not a mail address.", clip(text, 80))
	}
	return a, nil
}

func domainOf(address string) string { return address[strings.LastIndex(address, "@")+1:] }

// phoneNumber gives a number in the international form that gateways take.
func phoneNumber(text string) (string, error) {
	number := northAmerican.ReplaceAllString(punctuation.ReplaceAllString(text, ""), "+1$1")
	if !e164.MatchString(number) {
		return "", invalid("%q is not a phone number. Give ten digits, or + and the country code first.",
			clip(text, 80))
	}
	return number, nil
}

// secureURL is edge.SecureURL for an address that is to be stored.
func secureURL(text string) (*url.URL, bool) {
	u, secure := edge.SecureURL(text)
	return u, secure && len(text) <= 2048 && isHost(u.Hostname())
}
