package main

import (
	"iter"
	"log/slog"
	"os"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
	"github.com/alecthomas/kong"
)

func ourVariables() iter.Seq2[string, string] {
	return func(yield func(name, value string) bool) {
		for _, variable := range os.Environ() {
			name, value, _ := strings.Cut(variable, "=")
			if strings.HasPrefix(name, "SURGELINE_") && !yield(name, value) {
				return
			}
		}
	}
}

// dropEmptyVariables lets a settings file leave a line blank. The parser would take that as a value.
func dropEmptyVariables() {
	for name, value := range ourVariables() {
		if value == "" {
			_ = os.Unsetenv(name) // The name came from the environment.
		}
	}
}

// warnOfStrayVariables warns of a misspelt variable, which would otherwise silently leave a server without, say, its
// backups.
func warnOfStrayVariables(model *kong.Application) {
	var known []string
	_ = kong.Visit(model, func(node kong.Visitable, next kong.Next) error { // The visit has no error of its own.
		if flag, ok := node.(*kong.Flag); ok {
			known = append(known, flag.Envs...)
		}
		return next(nil)
	})
	for name := range ourVariables() {
		nearest := slices.MinFunc(known, func(a, b string) int {
			return levenshtein.ComputeDistance(name, a) - levenshtein.ComputeDistance(name, b)
		})
		if nearest != name {
			slog.Warn("a variable is ignored, as no flag has it", "name", name, "nearest", nearest)
		}
	}
}
