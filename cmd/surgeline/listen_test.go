package main

import (
	"strings"
	"testing"
)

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
