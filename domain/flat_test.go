package domain

import (
	"encoding/json"
	"fmt"
	"reflect"
	"strings"
	"testing"
)

func FuzzTheQuickDecoderAgreesWithEncodingJSON(f *testing.F) {
	for _, seed := range []string{
		`{"unit":"A1","status":"available","location":{"unit":"A2"}}`, ` { "UNIT" : "A1", "unit":"A2", "\u0075nit":"A3" } `, `{"unit":null}`, `{"unit":7}`,
		`{"unit":"\u00e9"}`, "{\"unit\":\"\xff\"}", `{"ſtatuſ":"x"}`, `{"unit":"A1",}`, `{"unit":"A1"} x`, `{"plan":"x","Source":"y"}`, `{}`,
	} {
		f.Add([]byte(seed))
	}
	for t := range jsonFields() {
		for _, field := range reflect.VisibleFields(t) {
			tag, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			f.Add(fmt.Appendf(nil, `{%q:"by tag"}`, tag))
			f.Add(fmt.Appendf(nil, `{%q:"by name"}`, field.Name))
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if !inPlace(data).IsObject() {
			t.Skip("decode refuses it first")
		}
		for name, k := range kinds {
			quick, slow := k.new(), k.new()
			if decodeFlat(data, quick) && (json.Unmarshal(data, slow) != nil || !reflect.DeepEqual(quick, slow)) {
				t.Errorf("%s from %s is %+v, and by encoding/json %+v", name, data, quick, slow)
			}
		}
	})
}

func FuzzTheQuickEncoderAgreesWithEncodingJSON(f *testing.F) {
	for _, seed := range []string{"", "A1", `a"b`, "a\\b", "<é>", "a\nb", "\x7f", "\xff"} {
		f.Add(seed, uint64(0))
		f.Add(seed, ^uint64(0))
		f.Add(seed, uint64(0b0101))
	}
	f.Fuzz(func(t *testing.T, text string, filled uint64) {
		for name, k := range kinds {
			b := k.new()
			into := reflect.ValueOf(b).Elem()
			for i, field := range reflect.VisibleFields(into.Type()) {
				if value := into.FieldByIndex(field.Index); value.Kind() == reflect.String && value.CanSet() && filled>>i&1 == 1 {
					value.SetString(text)
				}
			}
			slow, _ := json.Marshal(b)
			if quick := encodeFlat(b); quick != nil && string(quick) != string(slow) {
				t.Errorf("%s is %s, and by encoding/json %s", name, quick, slow)
			}
		}
	})
}

func TestTheQuickEncoderTakesAStatusChange(t *testing.T) {
	if text := encodeFlat(&unitStatus{Unit: "A1", Status: EnRoute}); string(text) != `{"unit":"A1","status":"en_route"}` {
		t.Errorf("it wrote %s", text)
	}
}

func TestTheQuickDecoderTakesAStatusChange(t *testing.T) {
	var b unitStatus
	if !decodeFlat([]byte(`{"unit":"A1","status":"en_route","note":[1]}`), &b) || b != (unitStatus{Unit: "A1", Status: EnRoute}) {
		t.Errorf("it read %+v", b)
	}
}
