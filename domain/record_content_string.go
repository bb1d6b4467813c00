package domain

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// appendCanonicalString appends a valid JSON string, given with its quotes, as encoding/json would write it back.
func appendCanonicalString(to []byte, raw string) []byte {
	if isCanonical(raw) {
		return append(to, raw...)
	}
	return appendEscapedString(to, decodeString(raw))
}

// isCanonical reports whether encoding/json would write a string just as it was sent.
func isCanonical(raw string) bool {
	return !strings.ContainsFunc(raw, func(r rune) bool {
		return r > '~' || r == '\\' || r == '<' || r == '>' || r == '&'
	})
}

// decodeString reads a valid JSON string as encoding/json does: a bad byte or half a surrogate pair is U+FFFD.
func decodeString(raw string) string {
	rest := raw[1 : len(raw)-1]
	if !strings.Contains(rest, `\`) && utf8.ValidString(rest) {
		return rest
	}
	var text strings.Builder
	text.Grow(len(rest))
	for rest != "" {
		r, size := utf8.DecodeRuneInString(rest)
		if r == '\\' {
			r, size = decodeEscape(rest)
		}
		text.WriteRune(r)
		rest = rest[size:]
	}
	return text.String()
}

// Each of escapeLetters, after a backslash, stands for the character at the same place in escapedCharacters.
const escapeLetters, escapedCharacters = `"\bfnrt`, "\"\\\b\f\n\r\t"

const unicodeEscapeBytes = len(`\u0000`)

func decodeEscape(text string) (r rune, size int) {
	if i := strings.IndexByte(escapeLetters, text[1]); i >= 0 {
		return rune(escapedCharacters[i]), 2
	}
	if text[1] == '/' {
		return '/', 2
	}
	r = unicodeEscapeAt(text)
	if !utf16.IsSurrogate(r) {
		return r, unicodeEscapeBytes
	}
	if pair := utf16.DecodeRune(r, unicodeEscapeAt(text[unicodeEscapeBytes:])); pair != utf8.RuneError {
		return pair, 2 * unicodeEscapeBytes
	}
	return utf8.RuneError, unicodeEscapeBytes
}

// unicodeEscapeAt is the value of the \uXXXX that text starts with, or -1.
func unicodeEscapeAt(text string) rune {
	if !strings.HasPrefix(text, `\u`) {
		return -1
	}
	n, _ := strconv.ParseUint(text[2:unicodeEscapeBytes], 16, 16) // Valid JSON has four digits here.
	return rune(n)
}

// appendEscapedString appends valid UTF-8 as a JSON string, with the escapes that encoding/json uses.
func appendEscapedString(to []byte, text string) []byte {
	const digits = "0123456789abcdef"
	// Room is made once, since growing by steps would take five times the memory.
	escapes := strings.Count(text, "<") + strings.Count(text, ">") + strings.Count(text, "&")
	to = append(slices.Grow(to, len(text)+escapes*(unicodeEscapeBytes-1)+len(`""}`)), '"')
	for _, r := range text {
		switch {
		case (r < ' ' || r == '"' || r == '\\') && strings.ContainsRune(escapedCharacters, r):
			to = append(to, '\\', escapeLetters[strings.IndexRune(escapedCharacters, r)])
		case r < ' ' || r == '<' || r == '>' || r == '&' || r == '\u2028' || r == '\u2029':
			to = append(to, '\\', 'u', digits[r>>12], digits[r>>8&0xf], digits[r>>4&0xf], digits[r&0xf])
		default:
			to = utf8.AppendRune(to, r)
		}
	}
	return append(to, '"')
}
