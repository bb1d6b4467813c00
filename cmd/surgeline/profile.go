package main

import (
	"fmt"
	"net"
	"net/http"
	"net/http/pprof"
	"time"
)

type profileFlag struct {
	ProfileAddr string `group:"Monitoring" placeholder:"HOST:PORT" help:"Serve Go's CPU and heap profiles at /debug/pprof/ on this loopback address. They need no token."`
}

func (f profileFlag) startProfiling(out *console) (stop func(), err error) {
	if f.ProfileAddr == "" {
		return func() {}, nil
	}
	addr, err := net.ResolveTCPAddr("tcp", f.ProfileAddr)
	if err != nil || !addr.IP.IsLoopback() {
		return nil, fmt.Errorf("--profile-addr %q is not a loopback address with a port, such as 127.0.0.1:6060", f.ProfileAddr)
	}
	listener, err := net.ListenTCP("tcp", addr)
	if err != nil {
		return nil, fmt.Errorf("--profile-addr: %w", err)
	}
	routes := http.NewServeMux()
	routes.HandleFunc("GET /debug/pprof/", pprof.Index)
	routes.HandleFunc("GET /debug/pprof/profile", pprof.Profile)
	routes.HandleFunc("GET /debug/pprof/trace", pprof.Trace)
	// A profile adds its own length to the write deadline.
	web := &http.Server{Handler: routes, ReadTimeout: time.Minute, WriteTimeout: time.Minute}
	go func() { _ = web.Serve(listener) }() // It ends when it is closed.
	fmt.Fprintf(out.Err, "Profiles at http://%s/debug/pprof/\n", listener.Addr())
	return func() { _ = web.Close() }, nil
}
