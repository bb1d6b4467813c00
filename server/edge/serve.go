package edge

import (
	"cmp"
	"context"
	"errors"
	"log"
	"log/slog"
	"net"
	"net/http"
	"strings"
	gosync "sync"
	"time"
)

const (
	maxHeaderBytes = 32 << 10
	// DefaultGrace is well inside the 30 s or more that service managers wait before they kill.
	DefaultGrace = 10 * time.Second
)

// Door is a server's listeners, with its certificates and its times for shutting down.
type Door struct {
	Listener net.Listener
	// Certificates is nil for plain HTTP.
	Certificates Certificates
	// Redirect, if not nil, is a plain HTTP listener that sends browsers to the other.
	Redirect net.Listener
	// Linger is how long to go on serving once told to stop, so that a load balancer sees that first.
	// Grace is how long the requests under way then have to finish.
	Linger, Grace time.Duration
}

// Service is the handler that a Door serves.
type Service interface {
	http.Handler
	// Draining is called when the server is told to stop, and CloseSockets when it stops listening.
	Draining()
	CloseSockets()
}

// Serve answers until ctx ends, and then drains.
func (d Door) Serve(ctx context.Context, service Service, connections *Connections) error {
	server, failed := newHTTPServer(service), make(chan error, 2)
	if d.Certificates == nil {
		go func() { failed <- server.Serve(limitedListener{d.Listener, connections, nil}) }()
	} else {
		server.TLSConfig = d.Certificates.config()
		listener := limitedListener{d.Listener, connections, d.Certificates.config()}
		go func() { failed <- server.ServeTLS(listener, "", "") }()
	}
	if d.Redirect != nil {
		plain := newHTTPServer(d.Certificates.withChallenges(redirectTo(d.Listener)))
		plain.ReadTimeout, plain.WriteTimeout = plain.ReadHeaderTimeout, plain.ReadHeaderTimeout
		plain.IdleTimeout = time.Second
		defer plain.Close()
		go func() { failed <- plain.Serve(limitedListener{d.Redirect, connections, nil}) }()
	}
	select {
	case err := <-failed:
		return errors.Join(err, d.drain(server, service))
	case <-ctx.Done():
	}
	slog.Info("draining")
	service.Draining()
	time.Sleep(d.Linger)
	return d.drain(server, service)
}

func (d Door) drain(server *http.Server, service Service) error {
	var sockets gosync.WaitGroup
	sockets.Go(service.CloseSockets)
	defer sockets.Wait()
	grace, cancel := context.WithTimeout(context.Background(), cmp.Or(d.Grace, DefaultGrace))
	defer cancel()
	if err := server.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	slog.Warn("some requests did not finish in time and were cut off; phones will send their records again")
	return server.Close()
}

// The body deadlines allow for a full batch over a poor signal. The header's also bounds the TLS handshake.
func newHTTPServer(handler http.Handler) *http.Server {
	return &http.Server{
		Handler: handler, ReadHeaderTimeout: 15 * time.Second, ReadTimeout: 3 * time.Minute,
		WriteTimeout: 4 * time.Minute,
		IdleTimeout:  2 * time.Minute, MaxHeaderBytes: maxHeaderBytes, ErrorLog: log.New(httpErrorLog{}, "", 0),
		HTTP2: &http.HTTP2Config{MaxConcurrentStreams: 100, WriteByteTimeout: time.Minute},
	}
}

// httpErrorLog logs at debug level the errors that anyone can cause, such as a broken handshake.
type httpErrorLog struct{}

func (httpErrorLog) Write(line []byte) (int, error) {
	level, text := slog.LevelWarn, strings.TrimSpace(string(line))
	if strings.Contains(text, "TLS handshake error") || strings.HasPrefix(text, "http2: ") ||
		strings.HasPrefix(text, "timeout waiting for") {
		level = slog.LevelDebug
	}
	slog.Log(context.Background(), level, text)
	return len(line), nil
}
