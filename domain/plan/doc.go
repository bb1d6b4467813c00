// Package plan reads and checks an agency's surge plan, which is one YAML file.
//
// The struct tags of a setting give its YAML key (yaml), its line in the schema (doc), whether it is required (need),
// and the list of values that it may take (of).
//
//	plan.go, condition.go             the plan, its levels and their triggers
//	action.go                         tasks, notices and watches
//	dispatch.go, determinant.go       responses to calls, and mutual aid
//	deployment.go                     posting, transfers, call-backs, surge units and staffing
//	field.go                          handoffs, the short form and hospitals
//	hours.go, duration.go             times of day, and lengths of time
//	parse.go, encoding.go, decode.go  reading a file into a Plan
//	check*.go, mistake.go             finding its mistakes, each with its line
//	defaults.go                       what a setting is when it is left out
//	describe*.go, differences.go      the plan in sentences, and what a new version changes
//	schema.go, builtin.go             the JSON Schema, and the plans in the binary
package plan
