package domain

import (
	"iter"
	"reflect"
	"slices"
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

// digest is FNV-1a with its bits mixed. Two names that share one only cost a needless recall.
func (n name) digest() uint64 {
	const prime = 1099511628211
	h := (14695981039346656037 ^ uint64(n.of)) * prime
	for i := range len(n.id) {
		h = (h ^ uint64(n.id[i])) * prime
	}
	h = (h ^ h>>32) * 0x9e3779b97f4a7c15
	return h ^ h>>29
}

// catalogue finds the volumes that hold a name, in eight bytes a name. A digest's low bits choose a
// bucket, whose entries have the volume's id in their place.
type catalogue [][]uint64

const bucketMask, volumeMask = 1<<16 - 1, 1<<28 - 1

func (c *catalogue) add(digests []uint64, volume int64) {
	if *c == nil && len(digests) > 0 {
		*c = make(catalogue, bucketMask+1)
	}
	for _, d := range digests {
		(*c)[d&bucketMask] = append((*c)[d&bucketMask], d&^volumeMask|uint64(volume))
	}
}

// volumes visits those that may hold a name, the latest first.
func (c catalogue) volumes(digest uint64) iter.Seq[int64] {
	return func(yield func(int64) bool) {
		if c == nil {
			return
		}
		for _, entry := range slices.Backward(c[digest&bucketMask]) {
			if (entry^digest)&^volumeMask == 0 && !yield(int64(entry&volumeMask)) {
				return
			}
		}
	}
}

// series is the name of the event's series, or "". See seriesMember.
func (e *event) series() string {
	if b, ok := e.body.(seriesMember); ok {
		return b.series(e)
	}
	return ""
}

func personSeries(id string) string { return "person " + id }

func unitSeries(id string) string { return "unit " + id }

// callPrefix starts the name of the series that is a call's number.
const callPrefix = "call "
