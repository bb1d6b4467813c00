package main

import (
	"fmt"

	"github.com/surgeline/surgeline/server/metrics"
)

type profileFlag struct {
	ProfileAddr string `group:"Monitoring" placeholder:"HOST:PORT" help:"Serve Go's CPU and heap profiles at /debug/pprof/ on this loopback address. They need no token."`
}

func (f profileFlag) startProfiling(out *console) (stop func(), err error) {
	if f.ProfileAddr == "" {
		return func() {}, nil
	}
	url, stop, err := metrics.ServeProfiles(f.ProfileAddr)
	if err != nil {
		return nil, fmt.Errorf("--profile-addr %w", err)
	}
	fmt.Fprintln(out.Err, "Profiles at "+url)
	return stop, nil
}
