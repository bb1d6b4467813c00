// Package openapitest checks HTTP exchanges and JSON values against the API's description.
//
// It is stricter than the description, whose objects are open so that fields can be added: here a
// field that is not described is an error.
package openapitest

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync"

	"github.com/santhosh-tekuri/jsonschema/v6"
)

type object = map[string]any

const address = "urn:surgeline:openapi"

// Description is safe for concurrent use.
type Description struct {
	// Document is not to be changed.
	Document object
	// Operations are named "METHOD /path", as in the description.
	Operations map[string]*Operation

	router *http.ServeMux

	mu       sync.Mutex
	compiler *jsonschema.Compiler
	compiled map[string]*jsonschema.Schema
}

// New reads an OpenAPI document.
func New(document []byte) (*Description, error) {
	value, err := jsonschema.UnmarshalJSON(bytes.NewReader(document))
	if err != nil {
		return nil, err
	}
	d := &Description{
		Document: value.(object), Operations: map[string]*Operation{},
		router: http.NewServeMux(), compiler: jsonschema.NewCompiler(), compiled: map[string]*jsonschema.Schema{},
	}
	closeObjects(d.Document)
	d.findOperations()
	d.compiler.AssertFormat()
	return d, d.compiler.AddResource(address, d.Document)
}

// closeObjects closes each schema where it is used, not where it is named, so that allOf can still extend one.
func closeObjects(value any) {
	switch value := value.(type) {
	case []any:
		for _, inner := range value {
			closeObjects(inner)
		}
	case object:
		properties, _ := value["properties"].(object)
		uses := slices.Collect(maps.Values(properties))
		uses = append(uses, value["schema"], value["items"], value["additionalProperties"])
		for _, use := range uses {
			if schema, ok := use.(object); ok && saysShape(schema) {
				schema["unevaluatedProperties"] = false
			}
		}
		for key, inner := range value {
			switch key {
			case "properties":
				closeObjects(slices.Collect(maps.Values(properties)))
			case "if", "examples":
			default:
				closeObjects(inner)
			}
		}
	}
}

// saysShape is false for a schema that takes any JSON.
func saysShape(schema object) bool {
	return slices.ContainsFunc([]string{"type", "$ref", "allOf", "anyOf", "oneOf"}, func(key string) bool {
		return schema[key] != nil
	})
}

// place is where something is in the document, as the steps of a JSON pointer.
type place []string

func (p place) to(steps ...string) place { return slices.Concat(p, steps) }

var pointerEscapes = strings.NewReplacer("~", "~0", "/", "~1")

func (p place) pointer() (text string) {
	for _, step := range p {
		text += "/" + url.PathEscape(pointerEscapes.Replace(step))
	}
	return text
}

// at follows any reference that it finds there, and gives nil where there is nothing.
func (d *Description) at(p place) (object, place) {
	found := d.Document
	for _, step := range p {
		found, _ = found[step].(object)
	}
	if target, ok := found["$ref"].(string); ok {
		return d.at(strings.Split(target, "/")[1:])
	}
	return found, p
}

// Check validates JSON against one of the description's named schemas.
func (d *Description) Check(schema string, text []byte) error {
	source := object{"$ref": address + "#/components/schemas/" + schema, "unevaluatedProperties": false}
	return d.validate(address+":"+schema, source, text)
}

func (d *Description) checkAt(p place, text []byte) error {
	return d.validate(address+"#"+p.pointer(), nil, text)
}

func (d *Description) validate(location string, source object, text []byte) error {
	schema, err := d.compile(location, source)
	if err != nil {
		return err
	}
	value, err := jsonschema.UnmarshalJSON(bytes.NewReader(text))
	if err != nil {
		return fmt.Errorf("it is not JSON: %w", err)
	}
	if err := schema.Validate(value); err != nil {
		return fmt.Errorf("%.1500s", strings.ReplaceAll(err.Error(), "false schema", "is not described"))
	}
	return nil
}

// compile takes a source for a schema that is not in the document.
func (d *Description) compile(location string, source object) (schema *jsonschema.Schema, err error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.compiled[location] == nil {
		if source != nil {
			err = d.compiler.AddResource(location, source)
		}
		schema, failure := d.compiler.Compile(location)
		d.compiled[location] = schema
		err = errors.Join(err, failure)
	}
	return d.compiled[location], err
}
