package main

import (
	"fmt"
	"reflect"
	"time"

	"github.com/alecthomas/kong"
	"github.com/xhit/go-str2duration/v2"
)

// withDays lets every length of time be written in days or weeks too, which Go's own parser refuses.
var withDays = kong.TypeMapper(reflect.TypeFor[time.Duration](), kong.MapperFunc(decodeDuration))

func decodeDuration(ctx *kong.DecodeContext, target reflect.Value) error {
	var text string
	if err := ctx.Scan.PopValueInto("length of time", &text); err != nil {
		return err
	}
	length, err := str2duration.ParseDuration(text)
	if err != nil {
		return fmt.Errorf("%q is not a length of time such as 90s, 30m, 12h or 365d", text)
	}
	target.SetInt(int64(length))
	return nil
}
