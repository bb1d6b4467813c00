package main

import (
	"context"
	"errors"
	"fmt"
	"net"

	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/sync"
)

// addrFlag is embedded by the commands that listen.
type addrFlag struct {
	Addr string `default:"127.0.0.1:8080" placeholder:"HOST:PORT" env:"SURGELINE_ADDR" help:"Where to listen (default: ${default})."`
}

func (f addrFlag) listen(out *console) (net.Listener, error) {
	listener, err := net.Listen("tcp", f.Addr)
	if err != nil {
		return nil, fmt.Errorf("cannot listen on --addr %s: %w", f.Addr, err)
	}
	if !listener.Addr().(*net.TCPAddr).IP.IsLoopback() {
		fmt.Fprintln(out.Err, "Warning: this is plain HTTP. Phones need HTTPS to run the app, so put a TLS proxy in front.")
	}
	return listener, nil
}

func announce(out *console, listener net.Listener) (url string) {
	url = "http://" + listener.Addr().String()
	fmt.Fprintln(out.Out, "Listening on "+url)
	return url
}

type serveCmd struct {
	dataFlag
	addrFlag
	cadFlags
	keepingFlags
	profileFlag
}

func (c *serveCmd) Run(ctx context.Context, out *console) (err error) {
	stopProfiling, err := c.startProfiling(out)
	if err != nil {
		return err
	}
	defer stopProfiling()
	a, err := agency.Open(ctx, c.Data, sync.SystemClock{})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, a.Close()) }()
	code, err := a.Accounts.SetupCode(ctx)
	if err != nil {
		return err
	}
	stopWatching, err := c.startCAD(ctx, a)
	if err != nil {
		return err
	}
	defer stopWatching()
	stopKeeping, err := c.startKeeping(ctx, a)
	if err != nil {
		return err
	}
	defer stopKeeping()
	listener, err := c.listen(out)
	if err != nil {
		return err
	}
	if url := announce(out, listener); code != "" {
		fmt.Fprintln(out.Err, "There is no admin yet. Create one at "+setupLink(url, code))
	}
	return server.New(server.Options{Agency: a}).Serve(ctx, listener)
}
