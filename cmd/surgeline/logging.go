package main

import "log/slog"

type logFlags struct {
	LogLevel  string `group:"Monitoring" enum:"debug,info,warn,error" default:"info" help:"The least that is logged: debug, info, warn or error. At debug, each API request has a line."`
	LogFormat string `group:"Monitoring" enum:"text,json" default:"text" help:"The log on standard error, as text or json."`
}

func (f logFlags) startLogging(out *console) {
	level := map[string]slog.Level{
		"debug": slog.LevelDebug, "info": slog.LevelInfo, "warn": slog.LevelWarn, "error": slog.LevelError,
	}[f.LogLevel]
	options := &slog.HandlerOptions{Level: level}
	var handler slog.Handler = slog.NewTextHandler(out.Err, options)
	if f.LogFormat == "json" {
		handler = slog.NewJSONHandler(out.Err, options)
	}
	slog.SetDefault(slog.New(handler))
}
