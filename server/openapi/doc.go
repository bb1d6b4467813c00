// Package openapi is the API's description, kept as YAML with one subject to a file.
//
// Each file is a part of one OpenAPI 3.1 document, and the parts are merged. So that nothing is
// written twice, they use four short forms, which Document expands:
//
//   - "$ref: Name" names a schema of any file.
//   - An operation's x-roles, a list or "anyone", gives its security.
//   - An operation's x-problems gives its error responses, from the catalogue in problems.yaml.
//   - The schemas with x-record are the kinds of record, and give the Record and ClearData schemas.
//
// The server's tests hold every response to it, and the app's wire types are generated from it.
//
//	openapi.go     reading and merging the parts
//	operations.go  each operation's security
//	problems.go    each operation's error responses
//	records.go     the Record and ClearData schemas
package openapi
