package domain

import (
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"testing"
)

var optionalInterfaces = []reflect.Type{
	reflect.TypeFor[textChecker](),
	reflect.TypeFor[textSeparator](),
	reflect.TypeFor[limitChecker](),
	reflect.TypeFor[request](),
	reflect.TypeFor[command](),
	reflect.TypeFor[levelRequest](),
	reflect.TypeFor[follower](),
	reflect.TypeFor[uncorrectable](),
	reflect.TypeFor[subjectLister](),
	reflect.TypeFor[unitUpdater](),
	reflect.TypeFor[callUpdater](),
	reflect.TypeFor[handoffReport](),
	reflect.TypeFor[handoffEnder](),
	reflect.TypeFor[flagger](),
	reflect.TypeFor[inboxNoter](),
	reflect.TypeFor[inboxTitler](),
	reflect.TypeFor[periodContributor](),
	reflect.TypeFor[replayClassifier](),
	reflect.TypeFor[seriesMember](),
	reflect.TypeFor[memoryResident](),
}

// matchesIn gives the groups of each match of a pattern in some source files.
func matchesIn(t *testing.T, glob, pattern string) (matches [][]string) {
	t.Helper()
	files, err := filepath.Glob(glob)
	if err != nil {
		t.Fatal(err)
	}
	compiled := regexp.MustCompile(pattern)
	for _, file := range files {
		source, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		matches = append(matches, compiled.FindAllStringSubmatch(string(source), -1)...)
	}
	return matches
}

func TestAKindAssertsEveryOptionalInterfaceThatItImplements(t *testing.T) {
	// The one that is not optional is body.
	if declared := len(matchesIn(t, "kind.go", `(?m)^type \w+ interface`)) - 1; declared != len(optionalInterfaces) {
		t.Fatalf("kind.go has %d optional interfaces, and this test lists %d", declared, len(optionalInterfaces))
	}
	asserted := map[[2]string]bool{}
	for _, match := range matchesIn(t, "*.go", `_ (\w+) += \(\*(\w+)\)\(nil\)`) {
		asserted[[2]string{match[1], match[2]}] = true
	}
	for _, newOfKind := range kinds {
		pointer := reflect.TypeOf(newOfKind())
		name := pointer.Elem().Name()
		for _, optional := range optionalInterfaces {
			if pointer.Implements(optional) && !asserted[[2]string{optional.Name(), name}] {
				t.Errorf("add beside its struct: var _ %s = (*%s)(nil)", optional.Name(), name)
			}
		}
	}
}

func TestEveryKindThatHasAConstantIsRegistered(t *testing.T) {
	constants := matchesIn(t, "*.go", `(?m)^const (Kind\w+) = "(.*)"`)
	for _, match := range constants {
		if kinds[match[2]] == nil {
			t.Errorf("add %s to the table in kinds.go", match[1])
		}
	}
	if len(constants) != len(kinds) {
		t.Errorf("%d kinds have constants, and %d are registered", len(constants), len(kinds))
	}
}
