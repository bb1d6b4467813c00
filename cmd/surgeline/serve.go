package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/surgeline/surgeline/server"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/server/edge"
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
	listening := c.listening(c.acme(c.Data))
	options, err := c.options()
	// Opening the folder can migrate it, so a mistyped flag is turned down first.
	err = cmp.Or(err, listening.Check())
	if err != nil {
		return err
	}
	limitMemory()
	c.startLogging(out)
	warnOfStrayVariables(parsed.Model)
	stopProfiling, err := c.startProfiling(out)
	if err != nil {
		return err
	}
	defer stopProfiling()
	options.Agency, err = agency.Open(ctx, c.Data, sync.SystemClock{})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, options.Agency.Close()) }()
	if err := c.startWork(ctx, options.Agency); err != nil {
		return err
	}
	return c.serve(ctx, out, listening, options)
}

func (c *serveCmd) startWork(ctx context.Context, a *agency.Agency) error {
	a.Log.CheckpointEvery(c.CheckpointEvery)
	if err := c.startCAD(ctx, a); err != nil {
		return err
	}
	return c.startKeeping(ctx, a)
}

func (c *serveCmd) serve(ctx context.Context, out *console, listening edge.Listening, options server.Options) error {
	code, err := options.Agency.Accounts.SetupCode(ctx)
	if err != nil {
		return err
	}
	entrance, err := listening.Open()
	if err != nil {
		return err
	}
	defer entrance.Close()
	options.Proxies = entrance.Proxies
	slog.Info("serving", "version", options.Version, "data", c.Data, "addr", entrance.Listener.Addr().String())
	announce(out, entrance)
	if code != "" {
		fmt.Fprintln(out.Err, "There is no admin yet. Create one at "+setupLink(entrance.PublicURL(), code))
	}
	return server.New(options).ServeAt(ctx, entrance.Door)
}
