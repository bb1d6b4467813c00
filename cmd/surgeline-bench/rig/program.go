package rig

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/floor"
	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/sync"
)

// Program is a server that can be started on a folder.
type Program struct {
	// Origin says where it came from.
	Origin string
	// Profile, if set, is the file for a CPU profile.
	Profile string
	path    string
	// role is set when the program is the benchmark itself, run again.
	role string
}

const roleVariable, floorRole, serverRole = "SURGELINE_BENCH_ROLE", "floor", "server"

// Floor is the floor.
func Floor() (Program, error) { return self("the floor", floorRole) }

// Linked is the server's own packages, as they are linked into the benchmark.
func Linked() (Program, error) { return self("the server linked into the benchmark", serverRole) }

func self(origin, role string) (Program, error) {
	path, err := os.Executable()
	return Program{Origin: origin, path: path, role: role}, err
}

// Surgeline is the binary given; else one built into dir from the source; else, with no source or no Go, Linked.
func Surgeline(ctx context.Context, binary, dir string) (Program, error) {
	if binary != "" {
		path, err := exec.LookPath(binary)
		return Program{Origin: binary, path: path}, err
	}
	source := findSource()
	if _, err := exec.LookPath("go"); err != nil || source == "" {
		return Linked()
	}
	path := filepath.Join(dir, "surgeline.exe")
	build := exec.CommandContext(ctx, "go", "build", "-o", path, ".")
	build.Dir = source
	if said, err := build.CombinedOutput(); err != nil {
		return Program{}, fmt.Errorf("building %s: %w\n%s", source, err, said)
	}
	return Program{Origin: "cmd/surgeline, built for this run", path: path}, nil
}

// findSource looks where this file was compiled, and then in the working folder.
func findSource() string {
	_, here, _, _ := runtime.Caller(0)
	for _, dir := range []string{filepath.Join(here, "../../../surgeline"), "cmd/surgeline"} {
		if _, err := os.Stat(filepath.Join(dir, "main.go")); err == nil {
			return dir
		}
	}
	return ""
}

// ServeIfChild runs a server, and never returns, in a process that Start began. The server stops when its standard
// input closes, so none outlives the benchmark.
func ServeIfChild() {
	servers := map[string]func(context.Context, string, net.Listener) error{
		floorRole: floor.Serve, serverRole: serveLinked,
	}
	serve := servers[os.Getenv(roleVariable)]
	if serve == nil {
		return
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	go func() {
		_, _ = io.Copy(io.Discard, os.Stdin) // An error is an end too.
		stop()
	}()
	listener, err := net.Listen("tcp", anyPort)
	if err == nil {
		err = serve(ctx, os.Getenv(dataVariable), announcing{listener, new(bool)})
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	os.Exit(0)
}

// announcing prints the line that "surgeline serve" does, once the server is ready to accept.
type announcing struct {
	net.Listener
	said *bool
}

func (l announcing) Accept() (net.Conn, error) {
	if !*l.said {
		*l.said = true
		fmt.Println("Listening on http://" + l.Addr().String())
	}
	return l.Listener.Accept()
}

func serveLinked(ctx context.Context, dir string, listener net.Listener) error {
	a, err := agency.Open(ctx, dir, sync.SystemClock{})
	if err != nil {
		return err
	}
	return errors.Join(server.New(server.Options{Agency: a}).Serve(ctx, listener), a.Close())
}
