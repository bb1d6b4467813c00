package domain

import (
	"reflect"
	"strings"
	"sync"
)

// name is a call, patient, handoff, assignment or task: a subject that comes to an end, and so can be shelved whole.
type name struct {
	of byte
	id string
}

const (
	ofIncident, ofHandoff, ofAssignment, ofTask = 'i', 'h', 'a', 't'
	// A report has its patient's id, and goes where the patient does.
	ofPatient = 'p'
	// These two are only in the catalogue. The first is a call that was shelved open. The second is the id of a record in
	// review, or that lost its own, or that a shelved record follows before it has arrived.
	ofOpenCall, ofRecord = 'o', 'r'
)

// namingFields is read from each body's JSON tags, so that a new kind is shelved and recalled with what it names.
var namingFields = map[string]byte{
	"incident": ofIncident, "for_incident": ofIncident, "patient": ofPatient, "patients": ofPatient, "report": ofPatient,
	"handoff": ofHandoff, "assignment": ofAssignment, "task": ofTask,
}

type namingField struct {
	of    byte
	index []int
}

var namingFieldsOf = sync.OnceValue(func() map[reflect.Type][]namingField {
	all := map[reflect.Type][]namingField{}
	for _, newOfKind := range kinds {
		t := reflect.TypeOf(newOfKind()).Elem()
		for _, field := range reflect.VisibleFields(t) {
			jsonName, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			if of := namingFields[jsonName]; of != 0 {
				all[t] = append(all[t], namingField{of, field.Index})
			}
		}
	}
	return all
})

// eachName visits what a record with this id and body names.
func eachName(id string, b body, visit func(name)) {
	if b == nil {
		return
	}
	if _, owes := b.(*responderDeparted); owes {
		visit(name{ofPatient, id})
	}
	value := reflect.ValueOf(b).Elem()
	for _, f := range namingFieldsOf()[value.Type()] {
		if field := value.FieldByIndex(f.index); field.Kind() == reflect.Slice {
			for i := range field.Len() {
				visit(name{f.of, field.Index(i).String()})
			}
		} else if id := field.String(); id != "" {
			visit(name{f.of, id})
		}
	}
}
