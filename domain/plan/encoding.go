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

// mixedEncoding is the line of the first bad byte in a file that is otherwise UTF-8 with accents, or 0. To read it as Windows-1252 would garble those.
func mixedEncoding(content []byte) int {
	accented := bytes.ContainsFunc(content, func(r rune) bool { return r >= utf8.RuneSelf && r != utf8.RuneError })
	if utf8.Valid(content) || !accented || bytes.Contains(content, []byte{0}) {
		return 0
	}
	return 1 + bytes.Count(content[:bytes.IndexRune(content, utf8.RuneError)], []byte("\n"))
}

var typedSpace = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\u00a0", " ", "\ufeff", "")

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
	// After a UTF-8 byte-order mark bad bytes are still there, and storing the text as JSON would change them.
	return typedSpace.Replace(strings.ToValidUTF8(string(content), "\ufffd"))
}
