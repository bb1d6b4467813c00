// Package load is the benchmark's phones. They share the cores with the server, so they do as little as they can while
// timed.
//
//	client.go, refusal.go   posting records, and a body that should be refused
//	ledger.go, receipts.go  checking the receipts against what is on disk
//	socket.go, crowd.go     one socket, and many
//	meter.go                counting the bytes on a connection
package load
