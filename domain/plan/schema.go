package plan

import (
	"encoding/json"
	"maps"
	"reflect"
	"slices"
	"time"
)

type schema = map[string]any

// choices are the lists that a field's "of" tag can name.
var choices = map[string]any{
	"roles": TaskRoles, "facts": TaskFacts, "fields": FormFields, "measures": slices.Sorted(maps.Keys(measureWords)),
	"field types": fieldTypes, "clock ends": clockEnds, "unit kinds": UnitKinds, "determinant levels": determinantNames,
}

// Schema is a JSON Schema of the plan file, for editors. It comes from the same types that Parse
// fills. It knows the file's shape; only Parse knows whether the plan makes sense.
func Schema() []byte {
	defs := schema{}
	root := structSchema(reflect.TypeFor[Plan](), defs)
	root["$schema"] = "https://json-schema.org/draft/2020-12/schema"
	root["title"] = "Surgeline plan"
	root["$defs"] = defs
	text, _ := json.MarshalIndent(root, "", "  ") // It is plain data.
	return append(text, '\n')
}

func structSchema(t reflect.Type, defs schema) schema {
	properties, required := schema{}, []string{}
	for field := range t.Fields() {
		key := field.Tag.Get("yaml")
		if key == "-" || key == "" {
			continue
		}
		property := typeSchema(field.Type, choices[field.Tag.Get("of")], defs)
		property["description"] = field.Tag.Get("doc")
		properties[key] = property
		if field.Tag.Get("need") != "" {
			required = append(required, key)
		}
	}
	return schema{"type": "object", "properties": properties, "required": required, "additionalProperties": false}
}

func typeSchema(t reflect.Type, choice any, defs schema) schema {
	switch {
	case t == reflect.TypeFor[time.Duration]():
		return schema{"type": "string", "pattern": `^(\d+(\.\d+)? ?[hmsHMS][a-zA-Z]* ?)+$`}
	case t == reflect.TypeFor[TimeOfDay]():
		return schema{"type": "string", "pattern": `^([01]?\d|2[0-3]):?[0-5]\d$`}
	case t.Kind() == reflect.Pointer:
		return typeSchema(t.Elem(), choice, defs)
	case t.Kind() == reflect.Slice:
		return schema{"type": "array", "items": typeSchema(t.Elem(), choice, defs)}
	case t.Kind() == reflect.Map:
		return schema{"type": "object", "additionalProperties": typeSchema(t.Elem(), choice, defs)}
	case t.Kind() == reflect.Struct:
		if _, begun := defs[t.Name()]; !begun {
			defs[t.Name()] = nil
			defs[t.Name()] = structSchema(t, defs)
		}
		return schema{"$ref": "#/$defs/" + t.Name()}
	case choice != nil:
		return schema{"enum": choice}
	case t.Kind() == reflect.Int:
		return schema{"type": "integer", "minimum": 0}
	case t.Kind() == reflect.Float64:
		return schema{"type": "number"}
	case t.Kind() == reflect.Bool:
		return schema{"type": "boolean"}
	}
	return schema{"type": []string{"string", "number"}} // A level's id may be written as 2.
}
