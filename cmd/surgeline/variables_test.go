package main

import (
	"strings"
	"testing"
)

func TestAVariableStandsForItsFlagUnlessItIsEmptyOrTheFlagIsGiven(t *testing.T) {
	t.Setenv("SURGELINE_YAML", "true")
	if shown := surgeline(t, "plan", "show", "charles"); !strings.Contains(shown, "time_zone:") {
		t.Errorf("with the variable: %.80s", shown)
	}
	if shown := surgeline(t, "plan", "show", "charles", "--yaml=false"); strings.Contains(shown, "time_zone:") {
		t.Errorf("with the flag: %.80s", shown)
	}
	t.Setenv("SURGELINE_YAML", "")
	if shown := surgeline(t, "plan", "show", "charles"); strings.Contains(shown, "time_zone:") {
		t.Errorf("with it empty: %.80s", shown)
	}
}

func TestAMisspeltVariableIsNamedWithoutItsValue(t *testing.T) {
	t.Setenv("SURGELINE_RETENTION_DAY", "thirty")
	t.Setenv("SURGELINE_BACKUP_KEEP", "3")
	server := serve(t, initialised(t, "charles"))
	server.kill()
	got := server.log.String()
	if !strings.Contains(got, "name=SURGELINE_RETENTION_DAY nearest=SURGELINE_RETENTION_DAYS") ||
		strings.Contains(got, "thirty") || strings.Contains(got, "name=SURGELINE_BACKUP_KEEP") {
		t.Error(got)
	}
}
