package openapi

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/surgeline/surgeline/domain"
)

// catalogue is every problem, by its status and code, and the responses that operations share.
type catalogue struct{ known, responses object }

// addTo gives an operation one response for each status, with the codes that it can have.
func (c catalogue) addTo(operation object) error {
	own, _ := operation["x-problems"].([]any)
	delete(operation, "x-problems")
	for _, name := range own {
		if c.known[fmt.Sprint(name)] == nil {
			return fmt.Errorf("%v is not in the catalogue of problems", name)
		}
	}
	roles, guarded := operation["x-roles"].([]any)
	meets := map[any]bool{
		"every": true,
		"token": guarded,
		"role":  guarded && len(roles) < len(domain.Roles),
		"body":  operation["requestBody"] != nil,
	}
	byStatus := map[string][]string{}
	for _, name := range slices.Sorted(maps.Keys(c.known)) {
		if meets[c.known[name].(object)["on"]] || slices.Contains(own, any(name)) {
			status, code, _ := strings.Cut(name, " ")
			byStatus[status] = append(byStatus[status], code)
		}
	}
	for status, codes := range byStatus {
		name := status + "-" + strings.Join(codes, "-")
		c.responses[name] = c.response(status, codes)
		operation["responses"].(object)[status] = ref("#/components/responses/" + name)
	}
	return nil
}

func (c catalogue) response(status string, codes []string) object {
	var meanings []string
	for _, code := range codes {
		meanings = append(meanings, fmt.Sprintf("`%s`: %s", code, c.known[status+" "+code].(object)["meaning"]))
	}
	schema := object{"$ref": "Problem", "properties": object{"code": object{"type": "string", "enum": codes}}}
	response := object{
		"description": strings.Join(meanings, "\n\n"),
		"content":     object{"application/problem+json": object{"schema": schema}},
	}
	if status == "429" || status == "503" {
		response["headers"] = object{
			"Retry-After": object{"required": true, "description": "Seconds.", "schema": object{"type": "integer"}},
		}
	}
	return response
}
