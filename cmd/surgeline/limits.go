package main

import (
	"fmt"
	"strconv"

	"github.com/alecthomas/kong"

	"github.com/surgeline/surgeline/server/edge"
)

// limitFlags has the fields of edge.Limits, and converts to it.
type limitFlags struct {
	Connections  int `group:"Limits" name:"max-connections" default:"${connections}" help:"Open connections, sockets included. One address may hold half."`
	Sockets      int `group:"Limits" name:"max-sockets" default:"${sockets}" help:"Open sockets."`
	Requests     int `group:"Limits" name:"max-requests" default:"${requests}" help:"Requests under way. One device or address may hold half."`
	UploadMiB    int `group:"Limits" name:"max-upload-memory" default:"${uploads}" help:"MiB of large requests under way. One device may hold half."`
	DeviceRate   int `group:"Limits" name:"max-device-rate" default:"${device_rate}" help:"Requests a minute from one signed-in device."`
	BadTokenRate int `group:"Limits" name:"max-bad-tokens" default:"${bad_tokens}" help:"Bad tokens a minute from one address, after which they get 429."`
}

// edgeDefaults lets the flags' tags show the defaults that the server itself has.
var edgeDefaults = kong.Vars{
	"connections": strconv.Itoa(edge.DefaultLimits.Connections), "sockets": strconv.Itoa(edge.DefaultLimits.Sockets),
	"requests": strconv.Itoa(edge.DefaultLimits.Requests), "uploads": strconv.Itoa(edge.DefaultLimits.UploadMiB),
	"device_rate": strconv.Itoa(edge.DefaultLimits.DeviceRate),
	"bad_tokens":  strconv.Itoa(edge.DefaultLimits.BadTokenRate),
	"grace":       edge.DefaultGrace.String(), "authority": edge.LetsEncrypt,
}

func (f limitFlags) limits() (edge.Limits, error) {
	// One device's half of the upload memory must hold a full batch, or that batch could never be sent.
	const leastUploadMiB, most = 8, 1 << 30
	for _, limit := range []struct {
		flag         string
		value, least int
	}{
		{"connections", f.Connections, 1}, {"sockets", f.Sockets, 1}, {"requests", f.Requests, 1},
		{"upload-memory", f.UploadMiB, leastUploadMiB}, {"device-rate", f.DeviceRate, 1},
		{"bad-tokens", f.BadTokenRate, 1},
	} {
		if limit.value < limit.least || limit.value > most {
			return edge.Limits{}, fmt.Errorf("--max-%s must be from %d to %d, not %d",
				limit.flag, limit.least, most, limit.value)
		}
	}
	return edge.Limits(f), nil
}
