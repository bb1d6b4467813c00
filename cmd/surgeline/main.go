package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"github.com/alecthomas/kong"
)

type commands struct {
	Demo     demoCmd     `cmd:"" help:"Run a simulated county in a surge, with one-tap entry. Nothing is kept."`
	Init     initCmd     `cmd:"" help:"Make a data folder, and print the link that creates the first admin."`
	Serve    serveCmd    `cmd:"" help:"Serve a data folder."`
	Token    tokenCmd    `cmd:"" help:"Print an access token, creating the account if need be."`
	Plan     planCmd     `cmd:"" help:"List, explain or check plans."`
	Replay   replayCmd   `cmd:"" help:"Run a CAD export, or records as JSON Lines, through a plan."`
	Forecast forecastCmd `cmd:"" help:"Try the forecast of units clearing on a CAD export."`
	Export   exportCmd   `cmd:"" help:"Print the log as JSON Lines that replay reads, without patient text."`
	Verify   verifyCmd   `cmd:"" help:"Check the hash chain, and rebuild the state from the log. It works while the folder is being served."`
	Backup   backupCmd   `cmd:"" help:"Copy the database to a file. It works while the folder is being served."`
	Restore  restoreCmd  `cmd:"" help:"Put a backup in place, setting any old database aside."`
	Keys     keysCmd     `cmd:"" help:"Rotate the keys, or retire the old ones. Stop the server first."`
	Reset    resetCmd    `cmd:"" help:"Let someone back in who has lost a password or a second factor. It works while the folder is being served."`
	Version  versionCmd  `cmd:"" help:"Print the version."`
}

// console is a command's output. Results go to Out, and everything else to Err.
type console struct{ Out, Err io.Writer }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // A second signal ends the process at once.
	os.Exit(run(ctx, os.Args[1:], &console{os.Stdout, os.Stderr}))
}

// newParser gives each flag its variable: --cad-folder is SURGELINE_CAD_FOLDER.
func newParser(ctx context.Context, out *console) *kong.Kong {
	return kong.Must(&commands{},
		kong.Name("surgeline"), kong.Description("Surgeline runs an ambulance service's surge plan."),
		kong.Writers(out.Out, out.Err), kong.Bind(out), kong.BindTo(ctx, (*context.Context)(nil)),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}), kong.DefaultEnvars("SURGELINE"), edgeDefaults, withDays,
	)
}

func run(ctx context.Context, args []string, out *console) (status int) {
	dropEmptyVariables()
	command, err := newParser(ctx, out).Parse(expandAliases(args))
	if err != nil {
		fmt.Fprintf(out.Err, "surgeline: %v\nSee \"%s --help\".\n", err, commandIn(err))
		return 2
	}
	if err := command.Run(); err != nil {
		fmt.Fprintf(out.Err, "surgeline: %v\n", err)
		return 1
	}
	return 0
}

// expandAliases accepts the other ways in which people ask for help or the version.
func expandAliases(args []string) []string {
	switch {
	case len(args) == 0:
		return []string{"--help"}
	case args[0] == "help":
		return slices.Concat(args[1:], []string{"--help"})
	case args[0] == "--version":
		return []string{"version"}
	}
	return args
}

// commandIn is the command whose flags a mistake was in, as only its own help lists them.
func commandIn(mistake error) string {
	parsing, ok := errors.AsType[*kong.ParseError](mistake)
	if ok && parsing.Context != nil && parsing.Context.Selected() != nil {
		return parsing.Context.Selected().FullPath()
	}
	return "surgeline"
}
