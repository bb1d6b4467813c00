// Package migrations holds the database's schema as forward-only steps. A released step is never edited.
package migrations

import "embed"

// Files is every step, in goose's format.
//
//go:embed *.sql
var Files embed.FS
