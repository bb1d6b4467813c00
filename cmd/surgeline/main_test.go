package main

import (
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/alecthomas/kong"
)

func TestEveryFlagHasAVariableAndEverythingHasHelp(t *testing.T) {
	flags := 0
	var walk func(*kong.Node)
	walk = func(command *kong.Node) {
		sentence := func(what, help string) {
			if len(strings.Fields(help)) < 2 || !strings.HasSuffix(help, ".") {
				t.Errorf("%s %s needs a sentence of help, not %q", command.Path(), what, help)
			}
		}
		sentence("itself", command.Help)
		for _, argument := range command.Positional {
			sentence(argument.Name, argument.Help)
		}
		for _, flag := range command.Flags {
			sentence("--"+flag.Name, flag.Help)
			want := "SURGELINE_" + strings.ToUpper(strings.ReplaceAll(flag.Name, "-", "_"))
			flags++
			if flag.Name != "help" && (len(flag.Envs) == 0 || flag.Envs[0] != want) {
				t.Errorf("%s --%s has the variables %v, want %s", command.Path(), flag.Name, flag.Envs, want)
			}
		}
		for _, child := range command.Children {
			walk(child)
		}
	}
	walk(newParser(t.Context(), &console{io.Discard, io.Discard}).Model.Node)
	if flags < 50 {
		t.Errorf("the walk saw only %d flags", flags)
	}
}

func TestHelpIsACommandToo(t *testing.T) {
	t.Parallel()
	help := exec.Command(os.Args[0], "help", "plan", "show") // The parser ends the process once it has printed.
	help.Env = append(os.Environ(), "SURGELINE_TEST_AS_COMMAND=1")
	if got, err := help.Output(); err != nil || !strings.Contains(string(got), "--yaml") {
		t.Errorf("%v: %s", err, got)
	}
}

func TestACommandThatFailsNamesTheFileRowOrFlag(t *testing.T) {
	t.Parallel()
	dir, fresh := initialised(t, "charles"), filepath.Join(t.TempDir(), "fresh")
	for want, args := range map[string][]string{
		"already holds surgeline.db": {"init", "--data", dir, "--plan", "charles"},
		`plan "howard" is neither`:   {"init", "--data", fresh, "--plan", "howard"},
		"units.csv":                  {"init", "--data", fresh, "--plan", "charles", "--units", writeFile(t, "units.csv", "unit,type,station\nA1,boat,1\n")},
		"holds no Surgeline data":    {"serve", "--data", fresh},
		"--role":                     {"token", "--data", dir, "--user", "x", "--role", "system"},
		"needs --hospital":           {"token", "--data", dir, "--user", "x", "--role", "hospital"},
		"plan.yaml:5: unknown key":   {"plan", "check", writeFile(t, "plan.yaml", strings.Replace(quickPlan, "when_any", "when", 1))},
		"--fleet":                    {"demo", "--history", "night.csv"},
	} {
		if got := failure(t, args...); !strings.Contains(got, want) {
			t.Errorf("%v: %s", args, got)
		}
	}
	if _, err := os.Stat(fresh); err == nil {
		t.Error("a failed init left a folder behind")
	}
}
