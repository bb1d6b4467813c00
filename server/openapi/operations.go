package openapi

import (
	"fmt"
	"strings"
)

func completeOperations(document object) error {
	problems := catalogue{document["x-problems"].(object), document["components"].(object)["responses"].(object)}
	for path, item := range document["paths"].(object) {
		for method, value := range item.(object) {
			operation, ok := value.(object)
			if !ok {
				continue
			}
			if err := problems.addTo(operation); err != nil {
				return fmt.Errorf("%s %s: %w", method, path, err)
			}
			addSecurity(operation)
		}
	}
	for name, problem := range problems.known {
		problems.known[name] = problem.(object)["meaning"]
	}
	return nil
}

func addSecurity(operation object) {
	if operation["security"] != nil {
		return
	}
	operation["security"] = []any{}
	if _, guarded := operation["x-roles"].([]any); guarded {
		operation["security"] = []any{object{"bearer": []any{}}}
		sayRoles(operation)
	}
}

// sayRoles repeats x-roles in the description, since most viewers hide extensions.
func sayRoles(thing object) {
	description, _ := thing["description"].(string)
	roles := strings.ReplaceAll(strings.Trim(fmt.Sprint(thing["x-roles"]), "[]"), " ", ", ")
	thing["description"] = strings.TrimSpace(strings.TrimSpace(description) + "\n\nRoles: " + roles + ".")
}
