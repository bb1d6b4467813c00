package domain

import (
	"reflect"
	"strings"
	"sync"
)

// subjectName identifies a call, patient, handoff, assignment or task: a subject that comes to an end, and so can be
// archived whole.
type subjectName struct {
	of byte
	id string
}

const (
	ofIncident   = 'i'
	ofHandoff    = 'h'
	ofAssignment = 'a'
	ofTask       = 't'
	// A report has its patient's id, and is archived with the patient.
	ofPatient = 'p'
	// These two appear only in the catalogue. ofOpenCall is a call that was archived while open. ofRecord is a record
	// that is in review, or was given a second id, or has not arrived though an archived record refers to it.
	ofOpenCall = 'o'
	ofRecord   = 'r'
)

// namingFields gives, by JSON tag, the fields that name an archivable subject. A new kind that uses these tags is
// archived and recalled with its subjects, with no more code.
var namingFields = map[string]byte{
	"incident":     ofIncident,
	"for_incident": ofIncident,
	"patient":      ofPatient,
	"patients":     ofPatient,
	"report":       ofPatient,
	"handoff":      ofHandoff,
	"assignment":   ofAssignment,
	"task":         ofTask,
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
func eachName(id string, b body, visit func(subjectName)) {
	if b == nil {
		return
	}
	if _, owes := b.(*responderDeparted); owes {
		visit(subjectName{ofPatient, id})
	}
	value := reflect.ValueOf(b).Elem()
	for _, f := range namingFieldsOf()[value.Type()] {
		if field := value.FieldByIndex(f.index); field.Kind() == reflect.Slice {
			for i := range field.Len() {
				visit(subjectName{f.of, field.Index(i).String()})
			}
		} else if id := field.String(); id != "" {
			visit(subjectName{f.of, id})
		}
	}
}
