package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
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

// The version that wrote this folder could not start on it, or verify it. It also stored patient text in the clear.
func TestAPoisonedFolderSaysWhatIsSetAsideAndWhatIsNotEncrypted(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	must(t, os.CopyFS(dir, os.DirFS("testdata/stored/3-poisoned")))
	server := serve(t, dir)
	officer := surgeline(t, "token", "--data", dir, "--user", "officer", "--role", "officer")
	var state struct {
		SetAside int `json:"set_aside"`
	}
	var records json.RawMessage
	must(t, errors.Join(server.call(officer, "/state", nil, &state), server.call(officer, "/records?limit=1000", nil, &records)))
	if state.SetAside != 2 {
		t.Errorf("%d records are set aside, want 2", state.SetAside)
	}
	for where, text := range map[string]string{"/records": string(records), "the export": surgeline(t, "export", "--data", dir)} {
		if strings.Contains(text, "Invented Lastname") || !strings.Contains(text, `"transfer":{"code":2`) {
			t.Errorf("%s has patient text, or lacks the rest of its amendment", where)
		}
	}
	said := surgeline(t, "verify", "--data", dir)
	for _, want := range []string{"are as they were stored", "Set aside: 2 records", "Not encrypted: 2 corrections"} {
		if !strings.Contains(said, want) {
			t.Errorf("verify does not say %q: %s", want, said)
		}
	}
	surgeline(t, "backup", "--data", dir, filepath.Join(t.TempDir(), "copy.db"))
}
