package metrics

import (
	"context"
	"strings"
	"time"

	"github.com/prometheus/client_golang/prometheus"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/server/agency"
)

// collector reads the server's figures at each scrape, so it costs nothing in between.
type collector struct {
	*agency.Agency
	version string
	load    func() Load
}

// Describe declares no series, which lets them change with the plan.
func (collector) Describe(chan<- *prometheus.Desc) {}

func (r collector) Collect(into chan<- prometheus.Metric) {
	out := scrape(into)
	out.add("build_info", "The program's version.", 1, "version", r.version)
	for _, read := range []func(scrape) error{r.web, r.log, r.surge, r.notices, r.cad, r.keeping} {
		if err := read(out); err != nil {
			into <- prometheus.NewInvalidMetric(prometheus.NewInvalidDesc(err), err)
		}
	}
}

func (r collector) web(out scrape) error {
	load := r.load()
	out.add("ready", "1 while /readyz answers 200.", oneIf(load.Ready))
	out.add("connections", "Open connections, sockets included.", float64(load.Connections))
	out.add("requests_under_way", "API requests being answered.", float64(load.Requests))
	for _, role := range domain.Roles {
		out.add("sockets", "Signed-in sockets, by role.", float64(load.Sockets.ByRole[role]), "role", string(role))
	}
	out.add("sockets_dropped_total", "Sockets closed for being slow, silent or over a limit.",
		float64(load.Sockets.Dropped))
	return nil
}

func (r collector) log(out scrape) error {
	h := r.Log.Health()
	out.add("log_position", "The last record's sequence number.", float64(h.Seq))
	out.add("commits_total", "Commits that reached the disk.", float64(h.Commits))
	out.add("commit_seconds_total", "Time spent in those commits.", h.Committing.Seconds())
	out.add("commit_failures_total", "Commits that failed, and gave no receipt.", float64(h.Failures))
	results := map[domain.Result]int64{domain.Stored: h.Stored, domain.Refused: h.Refused, domain.Review: h.Review}
	for result, n := range results {
		out.add("records_total", "New records, by result.", float64(n), "result", string(result))
	}
	out.add("clock_unconfirmed_seconds", "Time that the server did not see pass, and that no admin has confirmed.",
		float64(r.Log.ClockStatus().UnconfirmedSeconds))
	return nil
}

func (r collector) surge(out scrape) error {
	var levels []string
	var inForce string
	var m level.Measures
	var setAside int
	err := r.Log.View(func(s *domain.State) error {
		levels = s.Plan().LevelIDs()
		inForce = s.Level()
		m = s.Measures(r.Log.Now())
		setAside = len(s.SetAsideRecords())
		return nil
	})
	if err != nil {
		return err
	}
	for _, id := range levels {
		out.add("level", "1 for the level in force, and 0 for the plan's others.", oneIf(id == inForce), "level", id)
	}
	for status, n := range map[string]int{"available": m.Available, "committed": m.Committed} {
		out.add("units", "Transport units in service, by status.", float64(n), "status", status)
	}
	out.add("pending_calls", "Calls that wait for a transport unit.", float64(m.Pending))
	out.add("records_set_aside", "Stored records that cannot be read or applied.", float64(setAside))
	return nil
}

func (r collector) notices(out scrape) error {
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Second)
	defer cancel()
	waiting, failed, err := r.Notices.Backlog(ctx)
	if err != nil {
		return err
	}
	for state, n := range map[string]int{"waiting": waiting, "failed": failed} {
		out.add("notices", "Deliveries that wait to be sent, or have failed for good.", float64(n), "state", state)
	}
	return nil
}

func (r collector) cad(out scrape) error {
	out.add("cad_last_heard_timestamp_seconds", "When the CAD link last delivered, or 0 if it has not since the start.",
		timestamp(r.CAD.Status().LastHeard))
	return nil
}

func (r collector) keeping(out scrape) error {
	if backups := r.Backups.Status(); backups.Folder != "" {
		out.add("backup_last_timestamp_seconds", "When the newest scheduled backup was made, or 0 if there is none.",
			timestamp(backups.Last))
		out.add("backup_failures_total", "Scheduled backups that failed.", float64(backups.Failures))
	}
	out.add("retention_failing", "1 if the last try at erasing old patient text failed.",
		oneIf(r.Retention.Status().Fault != ""))
	return nil
}

type scrape chan<- prometheus.Metric

// add takes at most one label, as its name and value. By Prometheus's custom a counter's name ends in _total.
func (out scrape) add(name, help string, value float64, label ...string) {
	kind, labels := prometheus.GaugeValue, prometheus.Labels{}
	if strings.HasSuffix(name, "_total") {
		kind = prometheus.CounterValue
	}
	if len(label) == 2 {
		labels[label[0]] = label[1]
	}
	out <- prometheus.MustNewConstMetric(prometheus.NewDesc("surgeline_"+name, help, nil, labels), kind, value)
}

func oneIf(on bool) float64 {
	if on {
		return 1
	}
	return 0
}
