package rig

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

const (
	anyPort      = "127.0.0.1:0"
	dataVariable = "SURGELINE_DATA"
	startWithin  = 10 * time.Minute
)

// Process is a running server.
type Process struct {
	Port int
	Usage

	cmd    *exec.Cmd
	stderr bytes.Buffer

	profile     string
	profilePort int
}

// Start serves a folder on a free port of loopback, with every setting at its default, and returns once it listens.
func (p Program) Start(ctx context.Context, dir string) (*Process, error) {
	r, err := p.prepare(ctx, dir)
	if err != nil {
		return nil, err
	}
	output, err := r.cmd.StdoutPipe()
	if err == nil {
		_, err = r.cmd.StdinPipe() // See ServeIfChild.
	}
	if err == nil {
		err = r.cmd.Start()
	}
	if err != nil {
		return nil, err
	}
	r.Usage = Usage(r.cmd.Process.Pid)
	if !r.listens(output) {
		r.Kill()
		return nil, fmt.Errorf("%s did not start: %s", p.Origin, r.stderr.Bytes())
	}
	return r, nil
}

func (p Program) prepare(ctx context.Context, dir string) (r *Process, err error) {
	r = &Process{cmd: exec.CommandContext(ctx, p.path, "serve", "--addr", anyPort), profile: p.Profile}
	r.cmd.Env = slices.DeleteFunc(os.Environ(), func(setting string) bool {
		return strings.HasPrefix(setting, "SURGELINE_")
	})
	r.cmd.Env = append(r.cmd.Env, dataVariable+"="+dir, roleVariable+"="+p.role)
	r.cmd.Stderr = &r.stderr
	if p.Profile != "" {
		r.profilePort, err = freePort()
		r.cmd.Args = append(r.cmd.Args, "--profile-addr", fmt.Sprint("127.0.0.1:", r.profilePort))
	}
	return r, err
}

func (r *Process) listens(output io.Reader) bool {
	defer time.AfterFunc(startWithin, r.signalKill).Stop()
	for lines := bufio.NewScanner(output); lines.Scan(); {
		if n, _ := fmt.Sscanf(lines.Text(), "Listening on http://127.0.0.1:%d", &r.Port); n == 1 {
			return true
		}
	}
	return false
}

func (r *Process) signalKill() { _ = r.cmd.Process.Kill() } // It may have ended already.

// Kill gives the server no chance to write anything more. It may be called again.
func (r *Process) Kill() {
	r.signalKill()
	_ = r.cmd.Wait() // It reports the kill.
}

// Stop lets the server shut down as it would for an upgrade.
func (r *Process) Stop() error {
	defer time.AfterFunc(startWithin, r.signalKill).Stop()
	if r.cmd.Process.Signal(os.Interrupt) != nil {
		r.Kill() // Windows has no interrupt.
		return nil
	}
	if err := r.cmd.Wait(); err != nil {
		return errors.Join(err, errors.New(r.stderr.String()))
	}
	return nil
}
