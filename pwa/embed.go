// Package pwa holds the built app, so that the server is one file and building it needs no Node.
package pwa

import (
	"embed"
	"io/fs"
)

//go:embed dist
var dist embed.FS

// Files returns the built app, with index.html at its root.
func Files() fs.FS {
	files, err := fs.Sub(dist, "dist")
	if err != nil {
		panic(err) // Only an invalid path fails, and this one is a constant.
	}
	return files
}
