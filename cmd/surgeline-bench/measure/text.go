package measure

import (
	"fmt"
	"io"
	"text/tabwriter"
)

// WriteText sets each figure beside its target.
func (r *Result) WriteText(w io.Writer) error {
	fmt.Fprintf(w, "%s; %s\n\n", r.Server, r.Platform)
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	row := func(work, target, format string, args ...any) {
		fmt.Fprintf(table, "%s\t%s\t%s\n", work, target, fmt.Sprintf(format, args...))
	}
	row("Work", "Target", "Measured")
	r.rateRows(row)
	r.socketRows(row)
	if r.Bodies != nil {
		r.Bodies.rows(row)
	}
	if r.Senders != nil {
		r.Senders.rows(row)
	}
	if h := r.History; h != nil {
		h.rows(row)
	}
	if r.Untidy != nil {
		r.Untidy.rows(row)
	}
	return table.Flush()
}

type rowWriter func(work, target, format string, args ...any)

func (r Rate) String() string {
	return fmt.Sprintf("%.0f/s at %.1f µs of CPU", r.PerSecond, r.ServerCPU)
}

func (c *Cost) String() string {
	return fmt.Sprintf("%.2f of the CPU: %v; empty %v", c.CPURatio, c.Larger, c.Empty)
}

func (r *Result) rateRows(row rowWriter) {
	if p := r.Single; p != nil {
		row("One record a request", "0.45 or more", "%.2f: %v; floor %v", r.SingleRatio, p.Ours, p.Floor)
	}
	if p := r.Batch; p != nil {
		row("50 records a request", "0.2 or more", "%.2f: %v; floor %v", r.BatchRatio, p.Ours, p.Floor)
	}
	if r.Fleet != nil {
		row("A record, with ten times the fleet", "the same", "%v", r.Fleet)
	}
}

func (r *Result) socketRows(row rowWriter) {
	if p := r.Fanout; p != nil {
		row(fmt.Sprintf("A level change to %d sockets", r.Size.Sockets), "1.5 or less",
			"%.2f: %.0f ms at %.0f ms of CPU; floor %.0f ms at %.0f",
			r.FanoutRatio, p.Ours.Millis, p.Ours.ServerCPU, p.Floor.Millis, p.Floor.ServerCPU)
		row("Peak memory with those sockets", "150 MiB", "%.0f MiB; floor %.0f MiB", p.Ours.PeakMiB, p.Floor.PeakMiB)
	}
	if s := r.Reconnect; s != nil {
		row(fmt.Sprintf("%d phones reconnect", s.Phones), "15 s",
			"%.1f s at %.1f s of CPU; %d records, none lost; %d sockets dropped",
			s.Seconds, s.ServerCPU, s.Records, s.Dropped)
		row("Peak memory as they do", "400 MiB", "%.0f MiB", s.PeakMiB)
	}
	if s := r.Shift; s != nil {
		row(fmt.Sprintf("A crew's data in %g hours", r.Size.ShiftHours), "2 MB",
			"%.2f MB with packet headers, %.2f MB without", s.MB, float64(s.Total.TCP)/1e6)
	}
}

func (b *Bodies) rows(row rowWriter) {
	row(fmt.Sprintf("Peak memory with %d hostile bodies", b.TooLarge+b.Busy), "400 MiB",
		"%.0f MiB; refused in %.1f s, %d with 413 and %d with 503",
		b.PeakMiB, b.Seconds, b.TooLarge, b.Busy)
}

func (s *Senders) rows(row rowWriter) {
	for _, one := range s.Each {
		row("A crew's longest wait beside "+one.Name, "2 or less",
			"%.2f: %.0f ms; tidy %.0f ms; %.0f records stored, %.0f in review",
			one.WaitRatio, one.Bad.WaitMillis, one.Tidy.WaitMillis, one.Bad.Stored, one.Bad.Review)
		row("The start after "+one.Name, "2 or less", "%.2f: %.0f ms; tidy %.0f ms",
			one.StartRatio, one.Bad.StartMillis, one.Tidy.StartMillis)
	}
}

func (u *Untidy) rows(row rowWriter) {
	const target = "1.5 or less"
	row(fmt.Sprintf("Start after %.0f untidy days", u.Untidy.Days), target, "%.2f: %.0f ms; tidy %.0f ms",
		u.StartRatio, u.Untidy.StartMillis, u.Tidy.StartMillis)
	row("Memory after that start", target, "%.2f: %.0f MiB; tidy %.0f MiB",
		u.MemoryRatio, u.Untidy.ResidentMiB, u.Tidy.ResidentMiB)
	row("An officer's state there", target, "%.2f: %.0f KB; tidy %.0f KB", u.StateRatio,
		u.Untidy.StateBytes/1000, u.Tidy.StateBytes/1000)
	row("A record there", target, "%.2f: %.0f µs of CPU; tidy %.0f µs",
		u.CPURatio, u.Untidy.ServerCPU, u.Tidy.ServerCPU)
}

func (h *History) rows(row rowWriter) {
	row(fmt.Sprintf("Start with %d records", h.Records), "2 s", "%.2f s and %.0f MiB; after a kill %.2f s",
		h.StartSeconds, h.StartPeakMiB, h.StartAfterKillSeconds)
	row("A record, with that log", "the same", "%v", h.Cost)
	row("A month's hospital report", "1 s", "%.2f s; the log's first month %.2f s", h.ReportSeconds, h.OldReportSeconds)
	row("Sync beside reports", "no slower", "%.2f of the rate: %v", h.BesideReportsRatio, h.BesideReports)
}
