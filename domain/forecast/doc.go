// Package forecast estimates how many committed units will soon clear, from how an agency's earlier jobs went.
//
//	model.go              learning each unit's chance of clearing
//	estimate.go           turning those chances into a count and its range
//	trial.go, summary.go  testing the forecast on a history, and reporting how it did
package forecast
