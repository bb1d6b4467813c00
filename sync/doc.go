// Package sync is the durable log. It recognises repeats, has domain judge new records, commits them in groups, and
// only then gives receipts and tells the feed. All of its SQL is in internal/store.
//
// A Folder is a data folder's database and keys, which any process may open. A Log is the one writer of a Folder, with
// the state folded from its records.
//
// A record's way in, in order:
//
//	commit_1_submit.go       the caller's entry points
//	commit_2_share.go        the limit on one author's share of the writer
//	commit_3_parse.go        parsing and hashing, on the caller's goroutine
//	commit_4_group.go        the writer's goroutine, which groups waiting batches
//	commit_5_transaction.go  one transaction, and what follows its success or failure
//	commit_6_repeats.go      finding the records that were sent before
//	commit_7_apply.go        applying the others to the state, and making their rows
//	commit_8_receipt.go      signing receipts, on the caller's goroutine
//
// The rest:
//
//	log.go, folder*.go       opening and closing
//	load*.go                 rebuilding the state at a start, or after a failed commit
//	checkpoint*.go           storing the state, so that a start need not read the whole log
//	backup*.go, restore*.go  copying the database, and putting a copy back
//	verify*.go, chain.go     the hash chain, and checking a folder against it
//	text*.go                 encrypted patient text
//	clock*.go                time, and jumps of the server's clock
//	rows.go, reader.go       reading records, or a state of one's own, without holding up commits
//	cursor.go, health.go     positions given to clients; counters for monitoring
//	query.go, settings.go    helpers for other packages' tables in the same database
package sync
