// Package report turns a period's facts into one model of words and tables. The screen, CSV, XLSX and PDF
// only lay it out, so they cannot disagree.
//
//	report.go, table.go        the model, and the list of its sections
//	dates.go                   the period's days
//	levels.go                  the section on time at each level
//	hospitals.go, handoffs.go  those on offload, turnaround and handoffs
//	calls.go, owed.go          those on held calls, departures, transfers, exceptions and reports owed
//	episode*.go                the after-action report
package report
