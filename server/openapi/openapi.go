package openapi

import (
	"embed"
	"encoding/json"
	"fmt"
	"io/fs"
	"strings"
	"sync"

	"github.com/goccy/go-yaml"
)

//go:embed *.yaml */*.yaml
var parts embed.FS

type object = map[string]any

// Document is the description as JSON. It is made at the first call.
var Document = sync.OnceValues(func() ([]byte, error) {
	document, err := read(parts)
	if err != nil {
		return nil, err
	}
	if err := completeOperations(document); err != nil {
		return nil, err
	}
	addRecords(document["components"].(object)["schemas"].(object))
	expandReferences(document)
	return json.Marshal(document)
})

func read(files fs.FS) (object, error) {
	document := object{}
	return document, fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		part, err := readPart(files, name)
		if err == nil {
			err = merge(document, part)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		return nil
	})
}

// readPart goes by way of JSON, so that what a YAML alias shares is copied and can be changed apart.
func readPart(files fs.FS, name string) (part object, err error) {
	text, err := fs.ReadFile(files, name)
	if err == nil {
		text, err = yaml.YAMLToJSON(text)
	}
	if err == nil {
		err = json.Unmarshal(text, &part)
	}
	return part, err
}

func merge(into, part object) error {
	for key, value := range part {
		old, wasObject := into[key].(object)
		more, isObject := value.(object)
		switch {
		case into[key] == nil:
			into[key] = value
		case !wasObject || !isObject:
			return fmt.Errorf("%s is also in another file", key)
		default:
			if err := merge(old, more); err != nil {
				return fmt.Errorf("%s: %w", key, err)
			}
		}
	}
	return nil
}

func expandReferences(value any) {
	switch value := value.(type) {
	case object:
		if name, ok := value["$ref"].(string); ok && !strings.HasPrefix(name, "#") {
			value["$ref"] = "#/components/schemas/" + name
		}
		for _, inner := range value {
			expandReferences(inner)
		}
	case []any:
		for _, inner := range value {
			expandReferences(inner)
		}
	}
}

func ref(schema string) object { return object{"$ref": schema} }
