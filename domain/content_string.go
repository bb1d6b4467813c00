package domain

import "encoding/json"

// appendCanonicalString appends a valid JSON string, given with its quotes, as encoding/json would write it back.
func appendCanonicalString(to []byte, raw string) []byte {
	if plain(raw) {
		return append(to, raw...)
	}
	return appendEscapedString(to, decodeString(raw))
}

// decodeString reads a valid JSON string.
func decodeString(raw string) string {
	if plain(raw) {
		return raw[1 : len(raw)-1]
	}
	return stringOf(raw)
}

func appendEscapedString(to []byte, text string) []byte {
	if unescaped(text) {
		return append(append(append(to, '"'), text...), '"')
	}
	written, _ := json.Marshal(text) // Any string can be written.
	return append(to, written...)
}
