package metrics

import (
	"fmt"
	"net"
	"net/http"
	"net/http/pprof"
	"time"
)

// ServeProfiles serves Go's profiles until stop is called. They need no token, so addr must be on loopback.
func ServeProfiles(addr string) (url string, stop func(), err error) {
	at, err := net.ResolveTCPAddr("tcp", addr)
	if err != nil || !at.IP.IsLoopback() {
		return "", nil, fmt.Errorf("%q is not a loopback address with a port, such as 127.0.0.1:6060", addr)
	}
	listener, err := net.ListenTCP("tcp", at)
	if err != nil {
		return "", nil, fmt.Errorf("%s cannot be listened on: %w", addr, err)
	}
	routes := http.NewServeMux()
	routes.HandleFunc("GET /debug/pprof/", pprof.Index)
	routes.HandleFunc("GET /debug/pprof/profile", pprof.Profile)
	routes.HandleFunc("GET /debug/pprof/trace", pprof.Trace)
	// A profile adds its own length to the write deadline.
	web := &http.Server{Handler: routes, ReadTimeout: time.Minute, WriteTimeout: time.Minute}
	go func() { _ = web.Serve(listener) }() // It ends when it is closed.
	return fmt.Sprintf("http://%s/debug/pprof/", listener.Addr()), func() { _ = web.Close() }, nil
}
