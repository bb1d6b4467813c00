// Package metrics describes a running server to Prometheus. Every label's values are fixed by the program or the plan:
// none names a person, a patient, a unit or an address.
package metrics

import (
	"log/slog"
	"net/http"
	gosync "sync"
	"time"

	"github.com/prometheus/client_golang/prometheus"
	"github.com/prometheus/client_golang/prometheus/collectors"
	"github.com/prometheus/client_golang/prometheus/promhttp"

	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/server/socket"
)

// Load is what the web server is carrying now.
type Load struct {
	Ready                 bool
	Connections, Requests int
	Sockets               socket.Counts
}

// Metrics counts requests as they go by, and reads all else when it is scraped.
type Metrics struct {
	registry *prometheus.Registry
	requests *prometheus.HistogramVec
	refusals *prometheus.CounterVec
}

// New has a registry of its own, so that two servers can share a process.
func New(a *agency.Agency, version string, load func() Load) *Metrics {
	m := &Metrics{
		registry: prometheus.NewRegistry(),
		requests: prometheus.NewHistogramVec(prometheus.HistogramOpts{
			Name: "surgeline_request_seconds", Help: "Time to answer, by route.",
			Buckets: []float64{.002, .01, .05, .25, 1, 5, 30},
		}, []string{"route"}),
		refusals: prometheus.NewCounterVec(prometheus.CounterOpts{
			Name: "surgeline_refusals_total", Help: "Requests answered with an error, by its code.",
		}, []string{"code"}),
	}
	m.registry.MustRegister(m.requests, m.refusals, collector{a, version, load},
		collectors.NewGoCollector(), collectors.NewProcessCollector(collectors.ProcessCollectorOpts{}))
	return m
}

// Route gives the function that counts one request. A route has no series until it is first used.
func (m *Metrics) Route(name string) func(took time.Duration) {
	series := gosync.OnceValue(func() prometheus.Observer { return m.requests.WithLabelValues(name) })
	return func(took time.Duration) { series().Observe(took.Seconds()) }
}

// Refused counts an error by its stable code.
func (m *Metrics) Refused(code string) { m.refusals.WithLabelValues(code).Inc() }

// WatchCertificate reports when HTTPS would stop working.
func (m *Metrics) WatchCertificate(expires func() time.Time) {
	_ = m.registry.Register(prometheus.NewGaugeFunc(prometheus.GaugeOpts{ // It fails only if one is watched already.
		Name: "surgeline_certificate_expiry_timestamp_seconds",
		Help: "When the certificate runs out, or 0 while there is none.",
	}, func() float64 { return timestamp(expires()) }))
}

// Handler serves the metrics. If some cannot be read it serves the rest, since that is when they are most wanted.
func (m *Metrics) Handler() http.Handler {
	return promhttp.HandlerFor(m.registry, promhttp.HandlerOpts{
		ErrorHandling: promhttp.ContinueOnError, ErrorLog: slog.NewLogLogger(slog.Default().Handler(), slog.LevelWarn),
	})
}

func timestamp(at time.Time) float64 {
	if at.IsZero() {
		return 0
	}
	return float64(at.Unix())
}
