package main

import (
	"io"
	"os"
	"os/exec"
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

func TestVersionNamesTheProgramAndItsPlatform(t *testing.T) {
	if got := surgeline(t, "version"); !strings.HasPrefix(got, "surgeline "+version()+" (go") || got != surgeline(t, "--version") {
		t.Error(got)
	}
}

func TestAMistakeInHowToListenNamesItsFlag(t *testing.T) {
	t.Parallel()
	// Should a check ever let one of these through, it still reaches no port or authority but this machine's.
	common := []string{"serve", "--data", initialised(t, "charles"), "--addr", "127.0.0.1:0", "--acme-ca", "https://127.0.0.1:1/"}
	notes := writeFile(t, "notes.txt", "notes")
	for want, flags := range map[string][]string{
		"--tls-key":                       {"--tls-cert", notes},
		"notes.txt should be a PEM":       {"--tls-cert", notes, "--tls-key", notes},
		"--tls-cert and --domain":         {"--tls-cert", notes, "--tls-key", notes, "--domain", "surge.test"},
		"no scheme, port or wildcard":     {"--domain", "https://surge.test"},
		"127.0.0.1:8080 for this machine": {"--addr", "8080"},
		"a port with no http://":          {"--addr", "http://127.0.0.1:0"},
		`--addr "localhost" should be`:    {"--addr", "localhost"},
		"--redirect-addr 80 needs a host": {"--tls-cert", notes, "--tls-key", notes, "--redirect-addr", "80"},
		`--backup-every: "6" is not a le`: {"--backup-every", "6"},
		`See "surgeline serve --help"`:    {"--drain-delay", "1y"},
		"--redirect-addr needs HTTPS":     {"--redirect-addr", "127.0.0.1:0"},
		`--trusted-proxy: "nginx" is`:     {"--trusted-proxy", "nginx"},
		"anyone claim any address":        {"--trusted-proxy", "0.0.0.0/0"},
		"--max-sockets must be from 1":    {"--max-sockets", "0"},
		"--metrics-token must have 16":    {"--metrics-token", "short"},
		`--profile-addr ":0" is not a lo`: {"--profile-addr", ":0"},
	} {
		if got := failure(t, append(common, flags...)...); !strings.Contains(got, want) {
			t.Errorf("%v: %s", flags, got)
		}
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

func TestHelpIsACommandToo(t *testing.T) {
	t.Parallel()
	help := exec.Command(os.Args[0], "help", "plan", "show") // The parser ends the process once it has printed.
	help.Env = append(os.Environ(), "SURGELINE_TEST_AS_COMMAND=1")
	if got, err := help.Output(); err != nil || !strings.Contains(string(got), "--yaml") {
		t.Errorf("%v: %s", err, got)
	}
}
