package openapi

import (
	"maps"
	"slices"
)

// addRecords derives two schemas from those of the kinds: Record, as it is sent, and ClearData, as the log keeps it.
func addRecords(schemas object) {
	var sent, logged []any
	for _, kind := range slices.Sorted(maps.Keys(schemas)) {
		data := schemas[kind].(object)
		if data["x-record"] == nil {
			continue
		}
		logged = append(logged, object{
			"if":   object{"properties": object{"kind": object{"const": kind}, "data": object{"type": "object"}}},
			"then": object{"properties": object{"data": inTheClear(kind, data)}},
		})
		if data["x-record"] != "server" {
			sayRoles(data)
			sent = append(sent, object{
				"title": kind, "type": "object", "required": []any{"kind", "data"},
				"properties": object{"kind": object{"type": "string", "const": kind}, "data": ref(kind)},
			})
		}
	}
	schemas["Record"] = object{
		"description": "A record as its author sends it.", "allOf": []any{ref("Envelope"), object{"oneOf": sent}},
	}
	schemas["ClearData"] = object{
		"description": "A record's `data` as the log keeps it: its kind's fields, less the patient text. " +
			"It is null for a record in review.",
		"type": "object", "required": []any{"data"}, "allOf": logged,
		"properties": object{"data": object{"type": []any{"object", "null"}, "additionalProperties": true}},
	}
}

// inTheClear is a kind's data without its patient text.
func inTheClear(kind string, data object) object {
	all, _ := data["properties"].(object)
	fields := maps.Clone(all)
	maps.DeleteFunc(fields, func(_ string, field any) bool { return field.(object)["x-patient-text"] == true })
	if len(fields) == len(all) {
		return ref(kind)
	}
	required := slices.DeleteFunc(slices.Clone(data["required"].([]any)), func(name any) bool {
		return fields[name.(string)] == nil
	})
	return object{"type": "object", "required": required, "properties": fields}
}
