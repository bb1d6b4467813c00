package sheet

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
)

// answers is a JSON object whose members are taken out as they are printed,
// so that whatever the layout does not know is still there at the end.
type answers struct {
	keys   []string // as sent
	values map[string][]json.RawMessage
}

// readAnswers keeps every value of a repeated key, and anything but an object as one answer.
func readAnswers(raw json.RawMessage) *answers {
	a := &answers{values: map[string][]json.RawMessage{}}
	if !a.addObject(raw) && plainText(raw) != "" {
		a.add("As sent", raw)
	}
	return a
}

func (a *answers) add(key string, value json.RawMessage) {
	if a.values[key] == nil {
		a.keys = append(a.keys, key)
	}
	a.values[key] = append(a.values[key], value)
}

func (a *answers) addObject(raw json.RawMessage) bool {
	members := json.NewDecoder(bytes.NewReader(raw))
	if open, _ := members.Token(); open != json.Delim('{') || !json.Valid(raw) {
		return false
	}
	for members.More() {
		var value json.RawMessage
		key, err := members.Token()
		if err != nil || members.Decode(&value) != nil {
			return false
		}
		a.add(fmt.Sprint(key), value)
	}
	return true
}

func (a *answers) takeRaw(key string) []json.RawMessage {
	values := a.values[key]
	delete(a.values, key)
	return values
}

func (a *answers) take(key string) string {
	var texts []string
	for _, value := range a.takeRaw(key) {
		texts = append(texts, plainText(value))
	}
	return join("; ", texts...)
}

// takeRest yields, and takes, what has not been taken yet.
func (a *answers) takeRest(yield func(key, text string) bool) {
	for _, key := range a.keys {
		if a.values[key] != nil && !yield(key, a.take(key)) {
			return
		}
	}
}

// join leaves out the empty parts.
func join(separator string, parts ...string) string {
	var kept []string
	for _, part := range parts {
		part = strings.TrimSpace(part)
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, separator)
}

// plainText words any JSON value; numbers stay as they were written. Null and empty values give "".
func plainText(raw json.RawMessage) string {
	if !json.Valid(raw) {
		return strings.TrimSpace(string(raw))
	}
	tokens := json.NewDecoder(bytes.NewReader(raw))
	tokens.UseNumber()
	return nextValue(tokens, false)
}

// nextValue reads from valid JSON, so no token can fail.
func nextValue(tokens *json.Decoder, nested bool) string {
	token, _ := tokens.Token()
	if token == nil {
		return ""
	}
	open, isGroup := token.(json.Delim)
	if !isGroup {
		return strings.TrimSpace(fmt.Sprint(token))
	}
	var parts []string
	for tokens.More() {
		key := ""
		if open == '{' {
			key = nextValue(tokens, true) + ": "
		}
		parts = append(parts, key+nextValue(tokens, true))
	}
	_, _ = tokens.Token()
	if nested && len(parts) > 1 {
		return "(" + join(", ", parts...) + ")"
	}
	return join(", ", parts...)
}
