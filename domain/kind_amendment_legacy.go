package domain

import (
	"encoding/json"
	"reflect"
)

// ClearAmendment removes from a Legacy amendment's data whatever its record's kind does not store in the clear, and
// reports whether there was any. Such an amendment kept every field of every kind, so it may hold patient text. With no
// kind, all of the new data is removed.
func ClearAmendment(data json.RawMessage, kind string) (cleared json.RawMessage, hadMore bool) {
	var b recordAmended
	if json.Unmarshal(data, &b) != nil || b.Data == nil {
		return data, false
	}
	had, _ := json.Marshal(b.Data) // It came from JSON.
	kept := []byte("{}")
	if replacement, p := decode(kind, had); p == nil {
		kept, _ = json.Marshal(replacement) // A fact holds no time, so this cannot fail.
	}
	if !losesText(had, kept) {
		return data, false
	}
	b.Data = &amendedData{}
	_ = json.Unmarshal(kept, b.Data) // It has just been written.
	cleared, _ = json.Marshal(&b)    // It has been stored once.
	return cleared, true
}

// losesText reports whether some JSON has a value, other than an empty one, that is missing from what is kept of it.
func losesText(had, kept []byte) bool {
	var a, b any
	_ = json.Unmarshal(had, &a) // Both have just been written.
	_ = json.Unmarshal(kept, &b)
	return lacks(b, a)
}

func lacks(kept, had any) bool {
	members, isObject := had.(map[string]any)
	if !isObject {
		list, isList := had.([]any)
		return kept == nil && had != nil && !reflect.ValueOf(had).IsZero() && (!isList || len(list) > 0)
	}
	keptMembers, _ := kept.(map[string]any)
	for key, value := range members {
		if lacks(keptMembers[key], value) {
			return true
		}
	}
	return false
}
