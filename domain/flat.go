package domain

import (
	"bytes"
	"reflect"
	"strings"
	"sync"

	"github.com/tidwall/gjson"
)

// jsonField is a field of a body, by the name that it has in a record's data.
type jsonField struct {
	name  string
	index []int
	text  bool
	// optional is whether it is left out when it is empty.
	optional bool
}

var jsonFields = sync.OnceValue(func() map[reflect.Type][]jsonField {
	all := map[reflect.Type][]jsonField{}
	for _, k := range kinds {
		t := reflect.TypeOf(k.new()).Elem()
		for _, field := range reflect.VisibleFields(t) {
			if name, option, _ := strings.Cut(field.Tag.Get("json"), ","); name != "" {
				all[t] = append(all[t], jsonField{name, field.Index, field.Type.Kind() == reflect.String, option != ""})
			}
		}
	}
	return all
})

// decodeFlat does what json.Unmarshal would, in a third of the time, for the usual data: an object that gives the
// body nothing but plain strings. Anything else it leaves half done, and reports false.
func decodeFlat(data []byte, b body) (flat bool) {
	if TooDeep(data) || !gjson.ValidBytes(data) {
		return false
	}
	into := reflect.ValueOf(b).Elem()
	fields, flat := jsonFields()[into.Type()], true
	inPlace(data).ForEach(func(key, value gjson.Result) bool {
		for _, f := range fields {
			if !strings.EqualFold(f.name, key.Str) {
				continue
			}
			if flat = f.text && value.Type == gjson.String && plain(value.Raw); flat {
				into.FieldByIndex(f.index).SetString(strings.Clone(value.Str))
			}
			break
		}
		return flat
	})
	return flat
}

// encodeFlat gives what json.Marshal would for a body that has nothing to write but plain strings, and otherwise nil.
func encodeFlat(b body) []byte {
	from := reflect.ValueOf(b).Elem()
	text := make([]byte, 0, 256)
	for _, f := range jsonFields()[from.Type()] {
		value := from.FieldByIndex(f.index)
		if f.optional && value.IsZero() && value.Kind() != reflect.Struct {
			continue
		}
		if !f.text || !unescaped(value.String()) {
			return nil
		}
		text = append(append(append(append(append(text, `,"`...), f.name...), `":"`...), value.String()...), '"')
	}
	if len(text) == 0 {
		return nil
	}
	text[0] = '{'
	return bytes.Clone(append(text, '}'))
}

// unescaped reports whether encoding/json writes each byte of a string as it is.
func unescaped(text string) bool {
	for i := range len(text) {
		if text[i] < ' ' || text[i] == '"' {
			return false
		}
	}
	return plain(text)
}
