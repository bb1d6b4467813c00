package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/server/roster"
	"github.com/surgeline/surgeline/sync"
)

type initCmd struct {
	dataFlag
	Plan      string `required:"" placeholder:"P" help:"A YAML file, or a built-in plan from \"surgeline plan list\"."`
	Units     string `placeholder:"FILE" help:"A table of unit, type and station, optionally with lat and lon."`
	Hospitals string `placeholder:"FILE" help:"A table of hospital and name, optionally with lat and lon."`
	URL       string `name:"url" default:"http://127.0.0.1:8080" placeholder:"URL" help:"The address at which people will reach the server, for the link. The default is ${default}."`
}

func (c *initCmd) Run(ctx context.Context, out *console) (err error) {
	p, err := loadPlan(c.Plan)
	if err != nil {
		return err
	}
	listed, err := c.readRoster()
	if err != nil {
		return err
	}
	a, err := agency.Create(ctx, c.Data, sync.SystemClock{}, p, listed)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, a.Close()) }()
	code, err := a.Accounts.SetupCode(ctx)
	if err != nil {
		return err
	}
	fmt.Fprintf(out.Err, "Made %s for %s, with %s and %s.\n",
		c.Data, p.Name, level.Count(len(listed.Units), "unit"), level.Count(len(listed.Hospitals), "hospital"))
	fmt.Fprintf(out.Err, "Keep a copy of %s somewhere safe. Backups do not hold it, and cannot be read without it.\n",
		filepath.Join(c.Data, sync.KeysFile))
	fmt.Fprintf(out.Err,
		"Run \"surgeline serve --data %s\", then open this link to create the first admin. It works once:\n", c.Data)
	fmt.Fprintln(out.Out, setupLink(c.URL, code))
	return nil
}

func setupLink(url, code string) string { return strings.TrimSuffix(url, "/") + "/#setup=" + code }

func (c *initCmd) readRoster() (listed domain.Roster, err error) {
	if c.Units != "" {
		listed.Units, err = roster.ReadUnits(c.Units)
	}
	if c.Hospitals != "" && err == nil {
		listed.Hospitals, err = roster.ReadHospitals(c.Hospitals)
	}
	return listed, err
}
