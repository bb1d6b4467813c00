// Package whatif turns a replay's comparison into words and charts, for both the page that the replay command writes
// and the app's screen.
//
//	upload.go    replaying a file that was uploaded
//	report.go    the report, and its HTML page
//	findings.go  its sentences
//	charts.go    its charts, as SVG paths
package whatif
