package main

import (
	"fmt"
	"runtime"
	"runtime/debug"
)

// release is set by the linker in a release's builds.
var release string

// version falls back on what Go itself stamps from the module's version or the checkout.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

type versionCmd struct{}

func (versionCmd) Run(out *console) error {
	_, err := fmt.Fprintf(out.Out, "surgeline %s (%s, %s/%s)\n", version(),
		runtime.Version(), runtime.GOOS, runtime.GOARCH)
	return err
}
