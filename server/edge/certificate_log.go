package edge

import (
	"context"
	"log/slog"
	"maps"
	"slices"

	"go.uber.org/zap/zapcore"
)

// zapToSlog puts certmagic's lines in our log, in our format.
type zapToSlog struct{ fields []zapcore.Field }

// The two scales name the same levels, and slog's steps are four times as wide.
func slogLevel(level zapcore.Level) slog.Level { return slog.Level(level) * 4 }

func (zapToSlog) Enabled(level zapcore.Level) bool {
	return slog.Default().Enabled(context.Background(), slogLevel(level))
}

func (z zapToSlog) With(fields []zapcore.Field) zapcore.Core {
	return zapToSlog{slices.Concat(z.fields, fields)}
}

func (z zapToSlog) Check(entry zapcore.Entry, checked *zapcore.CheckedEntry) *zapcore.CheckedEntry {
	if z.Enabled(entry.Level) {
		return checked.AddCore(entry, z)
	}
	return checked
}

func (z zapToSlog) Write(entry zapcore.Entry, fields []zapcore.Field) error {
	values := zapcore.NewMapObjectEncoder()
	for _, field := range slices.Concat(z.fields, fields) {
		field.AddTo(values)
	}
	var attrs []slog.Attr
	for _, key := range slices.Sorted(maps.Keys(values.Fields)) {
		attrs = append(attrs, slog.Any(key, values.Fields[key]))
	}
	slog.LogAttrs(context.Background(), slogLevel(entry.Level), "certificates: "+entry.Message, attrs...)
	return nil
}

func (zapToSlog) Sync() error { return nil }
