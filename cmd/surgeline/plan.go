package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"
	"text/tabwriter"

	"github.com/surgeline/surgeline/domain/plan"
)

type planCmd struct {
	List   planListCmd   `cmd:"" help:"List the built-in plans."`
	Show   planShowCmd   `cmd:"" help:"Print a plan in plain sentences."`
	Check  planCheckCmd  `cmd:"" help:"Check a plan file, naming the line and the mend for each mistake."`
	Schema planSchemaCmd `cmd:"" help:"Print the JSON Schema of a plan file, for editors."`
}

// loadPlan takes a built-in plan's name or a file's path.
func loadPlan(name string) (*plan.Plan, error) {
	if p, err := plan.Builtin(name); !errors.Is(err, fs.ErrNotExist) {
		return p, err
	}
	file, err := os.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("plan %q is neither a file nor a built-in plan (%s)",
			name, strings.Join(plan.BuiltinNames(), ", "))
	}
	if err != nil {
		return nil, err
	}
	defer file.Close()
	content, err := io.ReadAll(io.LimitReader(file, plan.MaxBytes+1))
	if err != nil {
		return nil, err
	}
	p, err := plan.Parse(name, content)
	if err != nil {
		return nil, fmt.Errorf("the plan has mistakes:\n%w", err)
	}
	return p, nil
}

type planListCmd struct{}

func (planListCmd) Run(out *console) error {
	table := tabwriter.NewWriter(out.Out, 0, 0, 2, ' ', 0)
	for _, name := range plan.BuiltinNames() {
		p, err := plan.Builtin(name)
		if err != nil {
			return err
		}
		fmt.Fprintf(table, "%s\t%s\t%s\n", name, p.Name, strings.Join(p.LevelIDs(), ", "))
	}
	return table.Flush()
}

type planShowCmd struct {
	Plan string `arg:"" help:"A YAML file, or a built-in plan from \"surgeline plan list\"."`
	YAML bool   `name:"yaml" help:"Print the file itself, to start a plan of your own from."`
}

func (c *planShowCmd) Run(out *console) error {
	p, err := loadPlan(c.Plan)
	if err != nil {
		return err
	}
	text := p.Describe()
	if c.YAML {
		text = p.Source
	}
	_, err = io.WriteString(out.Out, text)
	return err
}

type planCheckCmd struct {
	Plan string `arg:"" help:"A YAML file, or a built-in plan from \"surgeline plan list\"."`
}

func (c *planCheckCmd) Run(out *console) error {
	p, err := loadPlan(c.Plan)
	if err == nil {
		fmt.Fprintf(out.Out, "%s is a sound plan: %s, with levels %s.\n",
			c.Plan, p.Name, strings.Join(p.LevelIDs(), ", "))
	}
	return err
}

type planSchemaCmd struct{}

func (planSchemaCmd) Run(out *console) error {
	_, err := out.Out.Write(plan.Schema())
	return err
}
