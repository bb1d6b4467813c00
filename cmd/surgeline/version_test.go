package main

import (
	"strings"
	"testing"
)

func TestVersionNamesTheProgramAndItsPlatform(t *testing.T) {
	if got := surgeline(t, "version"); !strings.HasPrefix(got, "surgeline "+version()+" (go") || got != surgeline(t, "--version") {
		t.Error(got)
	}
}
