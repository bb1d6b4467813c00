package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"
)

// TestMain lets a test run this binary as the real command, so that it can be killed.
func TestMain(m *testing.M) {
	if os.Getenv("SURGELINE_TEST_AS_COMMAND") != "" {
		main()
	}
	os.Exit(m.Run())
}

type data = map[string]any

// surgeline runs a command that must succeed, and gives its standard output.
func surgeline(t *testing.T, args ...string) string {
	t.Helper()
	var out, diagnostics bytes.Buffer
	if status := run(t.Context(), args, &console{&out, &diagnostics}); status != 0 {
		t.Fatalf("%v: %s", args, &diagnostics)
	}
	return strings.TrimSpace(out.String())
}

// failure runs a command that must fail with no result, and gives its standard error.
func failure(t *testing.T, args ...string) string {
	t.Helper()
	var out, diagnostics bytes.Buffer
	if status := run(t.Context(), args, &console{&out, &diagnostics}); status == 0 || out.Len() > 0 {
		t.Fatalf("%v: status %d, output %q", args, status, &out)
	}
	return diagnostics.String()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func writeFile(t *testing.T, name, content string) string {
	path := filepath.Join(t.TempDir(), name)
	must(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func initialised(t *testing.T, plan string) (dir string) {
	dir = filepath.Join(t.TempDir(), "data")
	surgeline(t, "init", "--data", dir, "--plan", plan, "--units", writeFile(t, "units.csv", "unit,type,station\nA1,bls,1\nA2,als,2\n"))
	return dir
}

type process struct {
	t   *testing.T
	cmd *exec.Cmd
	url string
	// log is its standard error, to be read once it has ended.
	log bytes.Buffer
}

func serve(t *testing.T, dir string, flags ...string) *process {
	p := &process{t: t, cmd: exec.Command(os.Args[0], append([]string{"serve", "--data", dir, "--addr", "127.0.0.1:0"}, flags...)...)}
	p.cmd.Env, p.cmd.Stderr = append(os.Environ(), "SURGELINE_TEST_AS_COMMAND=1"), &p.log
	out, err := p.cmd.StdoutPipe()
	must(t, err)
	must(t, p.cmd.Start())
	t.Cleanup(p.kill)
	line, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		p.kill()
		t.Fatalf("serve did not start: %s", &p.log)
	}
	p.url = strings.TrimSpace(strings.TrimPrefix(line, "Listening on "))
	return p
}

// kill sends SIGKILL.
func (p *process) kill() {
	_ = p.cmd.Process.Kill()
	_ = p.cmd.Wait()
}

// call posts body, or with none gets, and decodes a 200.
func (p *process) call(token, path string, body, into any) error {
	method, content := http.MethodGet, []byte(nil)
	if body != nil {
		method = http.MethodPost
		content, _ = json.Marshal(body)
	}
	req, _ := http.NewRequest(method, p.url+"/api/v1"+path, bytes.NewReader(content))
	req.Header.Set("Authorization", "Bearer "+token)
	res, err := http.DefaultClient.Do(req)
	if err != nil {
		return err
	}
	defer res.Body.Close()
	content, err = io.ReadAll(res.Body)
	if err != nil || res.StatusCode != http.StatusOK {
		return fmt.Errorf("%s: %d %s: %w", path, res.StatusCode, content, err)
	}
	return json.Unmarshal(content, into)
}

func record(kind string, body data) data {
	return data{"id": uuid.Must(uuid.NewV7()).String(), "kind": kind, "at": time.Now(), "data": body}
}

func (p *process) sync(token string, records ...data) error {
	return p.call(token, "/sync", data{"records": records}, &data{})
}

type logged struct {
	ID, Kind string
	Seq      int64
	At       time.Time
}

func (p *process) records(token string) (all []logged) {
	for after := int64(0); ; after = all[len(all)-1].Seq {
		var page struct{ Records []logged }
		must(p.t, p.call(token, fmt.Sprintf("/records?after=%d&limit=1000", after), nil, &page))
		all = append(all, page.Records...)
		if len(page.Records) == 0 {
			return all
		}
	}
}
