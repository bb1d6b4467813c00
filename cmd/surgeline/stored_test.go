package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"testing"
)

// Each folder in testdata/stored is a data folder of one format, with an invented patient and keys that guard nothing
// else. Its answers.json is what that version told an officer, by path. Add a folder for a new format; never edit one.
func TestEveryStoredFormatOpensAndRestoresWhole(t *testing.T) {
	t.Parallel()
	formats, _ := filepath.Glob("testdata/stored/*")
	if len(formats) == 0 {
		t.Fatal("no stored formats")
	}
	for _, format := range formats {
		var answers data
		content, err := os.ReadFile(filepath.Join(format, "answers.json"))
		must(t, err)
		must(t, json.Unmarshal(content, &answers))

		opened, backup, restored := t.TempDir(), t.TempDir(), t.TempDir()
		must(t, os.CopyFS(opened, os.DirFS(format)))
		must(t, os.CopyFS(backup, os.DirFS(format)))
		surgeline(t, "restore", "--data", restored, "--keys", filepath.Join(backup, "keys.json"), filepath.Join(backup, "surgeline.db"))

		for how, dir := range map[string]string{"opened": opened, "restored": restored} {
			surgeline(t, "verify", "--data", dir)
			server := serve(t, dir)
			officer := surgeline(t, "token", "--data", dir, "--user", "officer", "--role", "officer")
			for path, want := range answers {
				var got any
				must(t, server.call(officer, path, nil, &got))
				stillHolds(t, fmt.Sprintf("%s %s, %s", format, how, path), got, want)
			}
		}
	}
}

// stillHolds checks that got has all of want. An object may have gained fields, and a list may have grown at its end.
func stillHolds(t *testing.T, where string, got, want any) {
	t.Helper()
	switch want := want.(type) {
	case data:
		object, _ := got.(data)
		for key, value := range want {
			stillHolds(t, where+"."+key, object[key], value)
		}
	case []any:
		list, _ := got.([]any)
		if len(list) < len(want) {
			t.Errorf("%s has %d entries, want %d", where, len(list), len(want))
			return
		}
		for i, value := range want {
			stillHolds(t, fmt.Sprintf("%s[%d]", where, i), list[i], value)
		}
	default:
		if got != want {
			t.Errorf("%s is %v, want %v", where, got, want)
		}
	}
}
