package plan

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// mixedEncoding returns the line of the first bad byte in a file that also has valid UTF-8 accents, or 0. Reading such
// a file as Windows-1252 would garble the accents.
func mixedEncoding(content []byte) int {
	accented := bytes.ContainsFunc(content, func(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError })
	if utf8.Valid(content) || !accented || bytes.Contains(content, []byte{0}) {
		return 0
	}
	return 1 + bytes.Count(content[:bytes.IndexRune(content, utf8.RuneError)], []byte("\n"))
}

var plainWhitespace = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u00a0", " ", "\ufeff", "")

// asText undoes what editors do to a file: byte-order marks, UTF-16, Windows-1252 and line ends.
func asText(content []byte) string {
	fallback := encoding.Nop.NewDecoder()
	switch {
	case len(content) > 1 && content[0] == 0:
		fallback = unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder()
	case len(content) > 1 && content[1] == 0:
		fallback = unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewDecoder()
	case !utf8.Valid(content):
		fallback = charmap.Windows1252.NewDecoder()
	}
	if decoded, _, err := transform.Bytes(unicode.BOMOverride(fallback), content); err == nil {
		content = decoded
	}
	// A file with a UTF-8 byte-order mark can still hold bad bytes, which storing the text as JSON would change.
	return plainWhitespace.Replace(strings.ToValidUTF8(string(content), "\ufffd"))
}
