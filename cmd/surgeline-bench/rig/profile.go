package rig

import (
	"context"
	"fmt"
	"net"
	"os"

	"golang.org/x/sync/errgroup"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
)

// freePort is needed because the server would name its own choice only on its standard error.
func freePort() (int, error) {
	listener, err := net.Listen("tcp", anyPort)
	if err != nil {
		return 0, err
	}
	return listener.Addr().(*net.TCPAddr).Port, listener.Close()
}

// Profile records the next three seconds of CPU, and then the heap, if the program was given a file for them.
func (r *Process) Profile(ctx context.Context) (wait func() error) {
	var saving errgroup.Group
	if r.profile != "" {
		saving.Go(func() error {
			if err := r.save(ctx, "profile?seconds=3", r.profile); err != nil {
				return err
			}
			return r.save(ctx, "heap", r.profile+".heap")
		})
	}
	return saving.Wait
}

func (r *Process) save(ctx context.Context, name, file string) error {
	c, err := load.Dial(ctx, r.profilePort, "")
	if err != nil {
		return fmt.Errorf("--profile: %w", err)
	}
	defer c.Close()
	profile, err := c.Do("GET /debug/pprof/" + name)
	if err != nil {
		return err
	}
	return os.WriteFile(file, profile, 0o600)
}
