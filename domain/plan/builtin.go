package plan

import (
	"embed"
	"io/fs"
	"strings"
)

//go:embed builtin/*.yaml
var builtin embed.FS

// BuiltinNames lists the plans that ship in the binary.
func BuiltinNames() []string {
	files, _ := fs.Glob(builtin, "builtin/*.yaml") // The pattern is well formed.
	for i, file := range files {
		files[i] = strings.TrimSuffix(strings.TrimPrefix(file, "builtin/"), ".yaml")
	}
	return files
}

// Builtin returns a plan that ships in the binary. The error is fs.ErrNotExist when there is none of that name.
func Builtin(name string) (*Plan, error) {
	content, err := builtin.ReadFile("builtin/" + name + ".yaml")
	if err != nil {
		return nil, fs.ErrNotExist
	}
	return Parse(name, content)
}
