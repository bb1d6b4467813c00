package openapitest

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"mime"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
)

// Operation is one method on one path.
type Operation struct {
	// Roles is x-roles, in order and with spaces between.
	Roles string
	// Root is what comes before its path.
	Root string

	http.Handler // The router takes only handlers. It is never called.
	place        place
	// success is the lowest of its statuses.
	success   string
	succeeded atomic.Bool
}

// Exchange is a request and its response.
type Exchange struct {
	Request *http.Request
	Sent    []byte
	Status  int
	Header  http.Header
	Body    []byte
}

func rootOf(holder object) (root string, given bool) {
	if servers, ok := holder["servers"].([]any); ok {
		return strings.TrimSuffix(servers[0].(object)["url"].(string), "/"), true
	}
	return "", false
}

func (d *Description) findOperations() {
	for path, item := range d.Document["paths"].(object) {
		root, given := rootOf(item.(object))
		if !given {
			root, _ = rootOf(d.Document)
		}
		for method, value := range item.(object) {
			if fields, ok := value.(object); ok {
				o := &Operation{
					Roles: strings.Trim(fmt.Sprint(fields["x-roles"]), "[]"), Root: root,
					place: place{"paths", path, method},
				}
				o.success = slices.Min(slices.Collect(maps.Keys(fields["responses"].(object))))
				d.Operations[strings.ToUpper(method)+" "+path] = o
				d.router.Handle(strings.ToUpper(method)+" "+root+path, o)
			}
		}
	}
}

// Unseen lists the operations that no exchange has yet shown to succeed as described.
func (d *Description) Unseen() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(d.Operations)), func(name string) bool {
		return d.Operations[name].succeeded.Load()
	})
}

// CheckExchange validates a response against the description, and the request too if the server accepted it.
func (d *Description) CheckExchange(x Exchange) error {
	handler, _ := d.router.Handler(x.Request)
	o, described := handler.(*Operation)
	if !described {
		return d.checkUndescribed(x)
	}
	if err := d.checkResponse(o, x); err != nil || x.Status >= http.StatusMultipleChoices {
		return err
	}
	if err := d.checkRequest(o, x); err != nil {
		return fmt.Errorf("the request: %w", err)
	}
	if fmt.Sprint(x.Status) == o.success {
		o.succeeded.Store(true)
	}
	return nil
}

// checkUndescribed lets the app's files pass. Under the API's root, a route that is not described must not exist.
func (d *Description) checkUndescribed(x Exchange) error {
	if root, _ := rootOf(d.Document); !strings.HasPrefix(x.Request.URL.Path, root+"/") {
		return nil
	}
	if x.Status != http.StatusNotFound && x.Status != http.StatusMethodNotAllowed {
		return errors.New("the route is not described")
	}
	return d.Check("Problem", x.Body)
}

func (d *Description) checkResponse(o *Operation, x Exchange) error {
	response, p := d.at(o.place.to("responses", fmt.Sprint(x.Status)))
	if response == nil {
		return fmt.Errorf("the status is not described: %.200s", x.Body)
	}
	headers, _ := response["headers"].(object)
	for name := range headers {
		if x.Header.Get(name) == "" {
			return fmt.Errorf("it has no %s", name)
		}
	}
	if response["content"] == nil && len(x.Body) == 0 || x.Request.Method == http.MethodHead {
		return nil
	}
	mediaType, _, _ := mime.ParseMediaType(x.Header.Get("Content-Type"))
	return d.checkContent(p.to("content"), mediaType, x.Body)
}

func (d *Description) checkContent(content place, mediaType string, body []byte) (err error) {
	switch media, p := d.at(content.to(mediaType)); {
	case media == nil:
		return fmt.Errorf("the content type %q is not described", mediaType)
	case media["schema"] == nil:
		return nil
	case mediaType == "application/jsonl":
		for line := range bytes.Lines(body) {
			err = d.checkAt(p.to("schema"), line)
			if err != nil {
				break
			}
		}
		return err
	default:
		return d.checkAt(p.to("schema"), body)
	}
}

func (d *Description) checkRequest(o *Operation, x Exchange) error {
	operation, _ := d.at(o.place)
	parameters, _ := operation["parameters"].([]any)
	for name := range x.Request.URL.Query() {
		if !slices.ContainsFunc(parameters, func(parameter any) bool { return d.nameOf(parameter.(object)) == name }) {
			return fmt.Errorf("the parameter %q is not described", name)
		}
	}
	// A batch is taken whatever its records hold, so success says nothing of their shape.
	media, p := d.at(o.place.to("requestBody", "content", "application/json"))
	if media == nil || strings.HasPrefix(o.place[1], "/sync") {
		return nil
	}
	return d.checkAt(p.to("schema"), bytes.TrimPrefix(x.Sent, []byte("\ufeff")))
}

func (d *Description) nameOf(parameter object) any {
	if target, ok := parameter["$ref"].(string); ok {
		parameter, _ = d.at(strings.Split(target, "/")[1:])
	}
	return parameter["name"]
}
