package domain

import (
	"reflect"
	"strings"
	"sync"
)

// operationalFields is the name of every field that a fact keeps in the clear.
var operationalFields = sync.OnceValue(func() []string {
	var names []string
	for name, k := range kinds {
		if !amendable(name) {
			continue
		}
		for _, field := range reflect.VisibleFields(reflect.TypeOf(k.new()).Elem()) {
			if tag, _, _ := strings.Cut(field.Tag.Get("json"), ","); tag != "" {
				names = appendNew(names, tag)
			}
		}
	}
	return names
})
