// Package report lays a report out as CSV, XLSX or PDF, and writes the log as JSON Lines.
//
//	csv.go, xlsx.go  the report for a spreadsheet
//	pdf*.go          the report for printing, with its tables and charts
//	log.go           the log's export
package report
