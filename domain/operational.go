package domain

import (
	"reflect"
	"sync"
)

// operationalFields is the name of every field that a fact keeps in the clear.
var operationalFields = sync.OnceValue(func() []string {
	var names []string
	for name, k := range kinds {
		if !amendable(name) {
			continue
		}
		for _, field := range jsonFields()[reflect.TypeOf(k.new()).Elem()] {
			names = appendNew(names, field.name)
		}
	}
	return names
})
