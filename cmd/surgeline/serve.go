package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/sync"
)

type serveCmd struct {
	dataFlag
	listenFlags
	acmeFlags
	limitFlags
	CheckpointEvery int `default:"10000" help:"Records between checkpoints: fewer make a start quicker, and late records slower."`
	cadFlags
	keepingFlags
	MetricsToken string `group:"Monitoring" placeholder:"SECRET" help:"A bearer token of 16 characters or more that opens /metrics and nothing else. Prefer the variable, which other users cannot list."`
	logFlags
	profileFlag
}

func (c *serveCmd) options() (server.Options, error) {
	if c.MetricsToken != "" && (len(c.MetricsToken) < 16 || strings.ContainsAny(c.MetricsToken, " \t\r\n")) {
		return server.Options{}, errors.New("--metrics-token must have 16 characters or more, and no spaces")
	}
	if c.CheckpointEvery < 1 {
		return server.Options{}, errors.New("--checkpoint-every must be at least 1")
	}
	limits, err := c.limits()
	return server.Options{Limits: limits, MetricsToken: c.MetricsToken, Version: version()}, err
}

func (c *serveCmd) Run(ctx context.Context, out *console, parsed *kong.Context) (err error) {
	options, err := c.options()
	if err != nil {
		return err
	}
	c.startLogging(out)
	warnOfStrayVariables(parsed.Model)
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
	a.Log.CheckpointEvery(c.CheckpointEvery)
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
	entrance, err := c.listen(c.acme(c.Data))
	if err != nil {
		return err
	}
	defer entrance.close()
	options.Agency, options.Proxies = a, entrance.proxies
	slog.Info("serving", "version", options.Version, "data", c.Data, "addr", entrance.Listener.Addr().String())
	if url := entrance.announce(out); code != "" {
		fmt.Fprintln(out.Err, "There is no admin yet. Create one at "+setupLink(url, code))
	}
	return server.New(options).ServeAt(ctx, entrance.Door)
}
